//! Where the hook looks for `resolver.lockfile-path`, in a made-up build.

use super::lookups::{db, lock, locked, DB};
use crate::support::hook::{command, printed};
use crate::support::Project;
use std::process::Command;

fn on_1_97(project: &Project) -> Command {
    let mut hook = command(project);
    hook.env("HOOK_RUSTC", "release: 1.97.0");
    hook
}

/// Makes `file` name a lock below `base` that has this release of `db`.
fn set(project: &Project, file: &str, base: &str, release: &str) {
    project.write(file, format!("resolver.lockfile-path = '{release}/Cargo.lock'"));
    project.write(&format!("{base}/{release}/Cargo.lock"), lock(&[release]));
}

#[test]
fn a_configured_lock_counts_where_cargo_knows_the_setting() {
    let project = locked(DB, &["1.0.0"]);
    project.write("../.cargo/config.toml", "[resolver]\nlockfile-path = 'locks/Cargo.lock'");
    project.write("../locks/Cargo.lock", lock(&["1.1.0"]));
    project.write("own/Cargo.lock", lock(&["1.2.0"]));
    let mut hook = command(&project);
    assert_eq!(db(hook.env("HOOK_RUSTC", "release: 1.96.0")), "1.0.0");
    assert_eq!(db(hook.env("HOOK_RUSTC", "release: 1.97.0-nightly")), "1.1.0");
    assert_eq!(db(hook.env("CARGO_RESOLVER_LOCKFILE_PATH", "own/Cargo.lock")), "1.2.0");
}

#[test]
fn a_configured_lock_may_come_from_an_included_file() {
    let project = locked(DB, &["1.0.0"]);
    for (folder, release) in [("first", "1.1.0"), ("last", "1.2.0"), ("own", "1.3.0")] {
        let setting = format!("resolver.lockfile-path = '{folder}/Cargo.lock'");
        project.write(&format!(".cargo/{folder}.toml"), setting);
        project.write(&format!("{folder}/Cargo.lock"), lock(&[release]));
    }
    for (config, expected) in [
        ("include = ['first.toml']", "1.1.0"),
        ("include = ['first.toml', { path = 'last.toml' }, { path = 'no.toml', optional = true }]", "1.2.0"),
        ("include = ['first.toml']\nresolver.lockfile-path = 'own/Cargo.lock'", "1.3.0"),
    ] {
        project.write(".cargo/config.toml", config);
        assert_eq!(db(&mut on_1_97(&project)), expected, "{config}");
    }
}

#[test]
fn it_is_cargos_release_that_counts() {
    let project = locked(DB, &["1.0.0"]);
    set(&project, ".cargo/config.toml", ".", "1.1.0");
    let found = |cargo: &str, rustc: &str| {
        let mut hook = command(&project);
        hook.env("CARGO", env!("CARGO_BIN_EXE_hook-alone")).env("HOOK_CARGO", cargo);
        db(hook.env("HOOK_RUSTC", format!("release: {rustc}")))
    };
    assert_eq!(found("cargo 1.100.0 (abc 2026-11-01)", "1.96.0"), "1.1.0");
    assert_eq!(found("cargo 1.96.0", "1.99.0"), "1.0.0");
    assert_eq!(found("another-tool 0.3.0", "1.99.0"), "1.1.0");
    // This may be an old Cargo that a new one has started.
    assert!(found("cargo 1.99.0", "1.86.0").contains("says \"1.1.0\", but"));
    assert_eq!(found("cargo 1.99.0", "1.78.0"), "1.0.0");
}

#[test]
fn each_file_overrides_those_that_cargo_reads_after_it() {
    let project = locked(DB, &["1.0.0"]);
    let mut hook = on_1_97(&project);
    hook.env("HOME", project.sandbox.join("user"));
    set(&project, "../user/.cargo/config.toml", "../user", "1.1.0");
    assert_eq!(db(&mut hook), "1.1.0");
    set(&project, "../cargo/home/config.toml", "../cargo", "1.2.0");
    assert_eq!(db(hook.env("CARGO_HOME", project.sandbox.join("cargo/home"))), "1.2.0");
    set(&project, "../.cargo/config.toml", "..", "1.3.0");
    assert_eq!(db(&mut hook), "1.3.0");
    set(&project, ".cargo/config.toml", ".", "1.4.0");
    assert_eq!(db(&mut hook), "1.4.0");
    project.write(".cargo/config", "");
    assert_eq!(db(&mut hook), "1.3.0", "`config` hides the `config.toml` beside it");
}

#[test]
fn an_included_path_loses_its_dots_and_a_cycle_ends() {
    let project = locked(DB, &["1.0.0"]);
    project.write(".cargo/config.toml", "include = ['./missing/../../shared.toml']");
    set(&project, "shared.toml", "..", "1.1.0");
    assert_eq!(db(&mut on_1_97(&project)), "1.1.0");
    project.write("shared.toml", "include = ['.cargo/config.toml']");
    assert_eq!(db(&mut on_1_97(&project)), "1.0.0");
}

#[test]
fn cargo_may_have_started_in_the_application_or_where_pwd_says() {
    let project = locked(DB, &["1.0.0"]);
    let from = |folder: &str| {
        let mut hook = on_1_97(&project);
        hook.env("PWD", project.sandbox.join(folder));
        hook
    };
    let follows_pwd =
        |mut hook| printed(&mut hook, "rerun-if-env-changed=").contains(&"PWD".into());
    assert!(!follows_pwd(from("app")));
    set(&project, "../other/.cargo/config.toml", "../other", "1.2.0");
    assert!(db(&mut from("other")).contains("app/Cargo.lock says \"1.0.0\", but"));
    set(&project, ".cargo/config.toml", ".", "1.1.0");
    assert_eq!([db(&mut from("app")), db(&mut from("app/src"))], ["1.1.0"; 2]);
    assert!(follows_pwd(from("app")));
    assert!(db(&mut from("")).contains("app/Cargo.lock says \"1.0.0\". Start Cargo in"));
    assert_eq!(db(&mut on_1_97(project.write("Cargo.lock", lock(&["1.1.0"])))), "1.1.0");
    assert_eq!(db(&mut from("")), "1.1.0", "locks that agree");
}

#[test]
fn a_lock_that_is_missing_was_not_used() {
    let project = locked(DB, &["1.0.0"]);
    project.write(".cargo/config.toml", "resolver.lockfile-path = 'none/Cargo.lock'");
    assert_eq!(db(&mut on_1_97(&project)), "1.0.0");
    // Cargo obeys the variable wherever it starts, so it has started somewhere else.
    let found = db(on_1_97(&project).env("CARGO_RESOLVER_LOCKFILE_PATH", "app/min/Cargo.lock"));
    assert!(found.contains("no Cargo.lock"), "{found}");
}
