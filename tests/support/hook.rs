//! The hook in a made-up build: quick enough to try many layouts, since nothing is compiled.

use super::{Outcome, Project, Toolchain, Way};
use std::process;

/// A package called `app` with this much more in its manifest.
pub fn package(more: &str) -> Project {
    let project = Project::empty(Toolchain::Current, Way::Copy);
    project.manifest(".", "app", "0.1.0", more);
    project
}

/// The hook's process, with the variables that Cargo would set.
pub fn command(project: &Project) -> process::Command {
    let mut command = process::Command::new(env!("CARGO_BIN_EXE_hook-alone"));
    command.env_clear().envs([
        ("HOOK_RUSTC", "1.80.0"),
        ("CARGO_PKG_NAME", "app"),
        ("CARGO_PKG_VERSION", "0.1.0"),
        ("TARGET", "this-triple"),
        ("CARGO_CFG_UNIX", ""),
        ("CARGO_CFG_TARGET_OS", "linux"),
        ("CARGO_CFG_TARGET_FAMILY", "unix,wasm"),
    ]);
    command
        .env("CARGO_MANIFEST_DIR", &project.root)
        .env("OUT_DIR", project.root.join("target/out"));
    command
}

/// Runs the hook, and gives what follows `cargo:{prefix}` in each such line, sorted.
#[track_caller]
pub fn printed(command: &mut process::Command, prefix: &str) -> Vec<String> {
    let (output, prefix) = (Outcome::of(command, true).stdout, format!("cargo:{prefix}"));
    let mut lines: Vec<_> =
        output.lines().filter_map(|it| it.strip_prefix(&prefix)).map(String::from).collect();
    lines.sort();
    lines
}
