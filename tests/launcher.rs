//! Makes `cargo test` in the root run the tests' own package, with the same filters and options.
//!
//! That package cannot be a default member of the workspace: `cargo publish` would try to publish it.

use std::env;
use std::process::{Command, ExitCode};

fn main() -> ExitCode {
    let status = Command::new(env!("CARGO"))
        .args(["test", "--package", "versiondispatch-tests", "--test", "all", "--"])
        .args(env::args_os().skip(1))
        .status()
        .expect("cannot start Cargo");
    ExitCode::from(u8::from(!status.success()))
}
