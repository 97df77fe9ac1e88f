//! All tests, as one program.

mod add_rust_version;
mod conditions;
mod hook;
mod r#macro;
mod probes;
mod small_file;
mod support;
mod ways_in;
