//! The maintainer's command that adds a version of Rust to the table.

mod choosing;
mod real_compilers;
mod rehearsal;
mod writing;
