//! What the tests share. Each test file uses a part of it.
#![allow(dead_code, unused_imports)]

pub mod cargo;
pub mod evaluate;
pub mod hook;
pub mod project;
pub mod strategies;

pub use cargo::{Cargo, Outcome, Toolchain};
pub use project::{Project, Way, CHECKOUT};
