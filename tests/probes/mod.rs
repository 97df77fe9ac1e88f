//! Probes, which ask whether a dependency has a name.

mod hosts;
mod on_any_compiler;
mod real_crates;
