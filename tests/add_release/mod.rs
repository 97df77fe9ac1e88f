//! The maintainer's command that adds a release to the table.

mod choosing;
mod real_compilers;
mod writing;
