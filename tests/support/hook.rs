//! The hook in a made-up build: quick enough to try many layouts, since nothing is compiled.

use super::{Outcome, Project, Toolchain, Way};
use std::process;

/// The hook's own modules, as `build!` expands them.
pub mod parts {
    use versiondispatch::__private as library;
    library::hook! { @modules }
}

/// A package called `app`, with an empty `lib.rs` and this much more in its manifest.
pub fn package(more: &str) -> Project {
    let project = Project::empty(Toolchain::Current, Way::Copy);
    project.manifest(".", "app", "0.1.0", more).write("lib.rs", "");
    project
}

/// The hook's process, with the variables that Cargo would set.
pub fn command(project: &Project) -> process::Command {
    let mut command = process::Command::new(env!("CARGO_BIN_EXE_hook-alone"));
    command.env_clear().envs([
        ("RUSTC", env!("CARGO_BIN_EXE_hook-alone")),
        ("HOOK_RUSTC", "release: 1.80.0"),
        ("PATH", env!("PATH")),
        ("CARGO_PKG_NAME", "app"),
        ("CARGO_PKG_VERSION", "0.1.0"),
        ("TARGET", "this-triple"),
        ("CARGO_CFG_UNIX", ""),
        ("CARGO_CFG_TARGET_OS", "linux"),
        ("CARGO_CFG_TARGET_ARCH", "x86_64"),
        ("CARGO_CFG_TARGET_ENV", ""),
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

/// The paths that the hook asks Cargo to watch, from the package's root if they lie in it.
#[track_caller]
pub fn watched(project: &Project, command: &mut process::Command) -> Vec<String> {
    let root = format!("{}/", project.root.display());
    printed(command, "rerun-if-changed=").iter().map(|path| path.replace(&root, "")).collect()
}

/// What a record that the hook printed says of `name`: a version, `on`, `absent`, and so on.
#[track_caller]
pub fn recorded(command: &mut process::Command, record: &str, name: &str) -> String {
    use versiondispatch::__private::{Ignore, Recorded};
    let record = printed(command, &format!("rustc-env=VERSIONDISPATCH_HOOK_{record}_RECORD="));
    match Recorded::read(record.concat().as_bytes(), name.as_bytes(), Ignore::Nothing) {
        None => "no key",
        Some((Recorded::Present(""), _)) => "on",
        Some((Recorded::Present(text) | Recorded::Unknown(text), _)) => text,
        Some((Recorded::Absent, _)) => "absent",
        Some((Recorded::NotLookedUp, _)) => "not looked up",
    }
    .into()
}
