//! The hook in a made-up build: quick enough to try many layouts, since nothing is compiled.

use super::{Outcome, Project, Toolchain, Way};
use std::process;
use versiondispatch::__private as library;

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

/// What the hook says of a feature: `on`, `absent`, `in doubt` or `no key`.
#[track_caller]
pub fn feature(command: &mut process::Command, name: &str) -> &'static str {
    use library::{find_feature, list_of_feature, Ignore, FEATURE_LISTS, OFF, ON};
    let variable = format!("HOOK_FEATURES_{}=", list_of_feature(name.as_bytes()));
    let list = printed(command, &format!("rustc-env=VERSIONDISPATCH_{variable}")).concat();
    match find_feature(&[&*list; FEATURE_LISTS], name.as_bytes(), Ignore::Nothing) {
        (_, 0) => "no key",
        (ON, _) => "on",
        (OFF, _) => "absent",
        _ => "in doubt",
    }
}

/// What the hook says of a dependency: a version, `absent`, a reason, and so on.
#[track_caller]
pub fn dependency(command: &mut process::Command, name: &str) -> String {
    let list = printed(command, "rustc-env=VERSIONDISPATCH_HOOK_VERSIONS=").concat();
    let entry = library::entry_in(list.as_bytes(), name.as_bytes(), library::Key::Named);
    match entry.map(|entry| library::as_str(entry.text)) {
        None => "no key",
        Some("") => "absent",
        Some("?") => "not looked up",
        Some(text) => text,
    }
    .into()
}
