//! Probes, which ask whether a dependency has a name.

mod hosts;
mod limits;
mod on_any_compiler;
mod real_crates;
mod recipes;
mod tools;
