//! The `rustc` that `.ci/compilers` names in `RUSTC_UNDER_TEST`, or else the usual one.

use super::Outcome;
use std::{env, process::Command};

pub fn compiler_under_test() -> String {
    env::var("RUSTC_UNDER_TEST").unwrap_or_else(|_| "rustc".into())
}

pub fn minor_of(compiler: &str) -> u32 {
    let version = Outcome::of(Command::new(compiler).arg("-V"), true).stdout;
    version.split('.').nth(1).unwrap().parse().unwrap()
}
