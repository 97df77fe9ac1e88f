//! All tests, as one program.

mod conditions;
mod hook;
mod r#macro;
mod small_file;
mod support;
mod ways_in;
