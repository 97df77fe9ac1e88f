//! `resolver.lockfile-path` with a real Cargo. `.ci/run` runs these tests on the newest it can get.

use crate::support::applications::*;
use crate::support::cargo::rustc_pair;
use crate::support::Edited;
use crate::support::{Project, Toolchain, Way};

const VARIABLE: &str = "CARGO_RESOLVER_LOCKFILE_PATH";
const SETTING: &str = "[resolver]\nlockfile-path = 'min/Cargo.lock'";
const FROM_ABOVE: &str = "run --manifest-path app/Cargo.toml";

/// `Cargo.lock` has 1.1.0 of `db`, and `min/Cargo.lock` has 1.0.0.
fn with_two_locks() -> Project {
    let project = with_path_dependency(Toolchain::Current);
    project.write("min/Cargo.lock", project.read("Cargo.lock")).lock("min", "db", "1.0.0");
    project
}

#[test]
#[ignore = "needs Cargo 1.97: run .ci/run"]
fn the_variable_is_relative_to_where_cargo_starts() {
    let project = with_two_locks();
    let from_above = || project.cargo_in("..", FROM_ABOVE).env(VARIABLE, "app/min/Cargo.lock");
    from_above().without_pwd().fails().says(NO_LOCK);
    assert_eq!(from_above().clean(), right("1.0.0"));
    let elsewhere = project.sandbox.join("out");
    assert_eq!(from_above().env("CARGO_TARGET_DIR", elsewhere).clean(), right("1.0.0"));
    let from_inside = project.cargo("run").env(VARIABLE, "min/Cargo.lock");
    assert_eq!(from_inside.without_pwd().clean(), right("1.0.0"));
}

#[test]
#[ignore = "needs Cargo 1.97: run .ci/run"]
fn a_file_counts_only_if_cargo_starts_below_it() {
    let project = with_two_locks();
    project.write(".cargo/config.toml", SETTING);
    assert_eq!(project.cargo("run").without_pwd().clean(), right("1.0.0"));
    assert_eq!(project.cargo_in("src", "run").clean(), right("1.0.0"));
    let refusal = project.cargo_in("..", FROM_ABOVE).fails();
    refusal.says("min/Cargo.lock says \"1.0.0\", but").says("app/Cargo.lock says \"1.1.0\"");
    refusal.says("Start Cargo in the application").says(VARIABLE);

    assert_eq!(project.cargo("run").clean(), right("1.0.0"));
    let named = project.cargo_in("..", FROM_ABOVE).env(VARIABLE, project.root.join("Cargo.lock"));
    assert_eq!(named.without_pwd().clean(), right("1.1.0"));
}

#[test]
#[ignore = "needs Cargo 1.97: run .ci/run"]
fn a_file_that_is_included_from_the_folder_above() {
    let project = with_two_locks();
    project.write(".cargo/config.toml", "include = ['../shared.toml']");
    project.write("shared.toml", SETTING.edited("min/", "app/min/"));
    assert_eq!(project.cargo("run").clean(), right("1.0.0"));
}

#[test]
#[ignore = "needs Cargo 1.97: run .ci/run"]
fn cargo_install_ignores_the_setting_and_the_variable_tells_the_hook_so() {
    let project = with_two_locks();
    project.write(".cargo/config.toml", SETTING);
    let install = project.cargo("install --offline --debug --locked --path . --root ../installed");
    install.env(VARIABLE, project.root.join("Cargo.lock")).succeeds();
    assert_eq!(run_installed(&project, "app"), right("1.1.0"));
}

#[test]
#[ignore = "needs Cargo 1.97: run .ci/run"]
fn an_older_compiler_does_not_turn_the_setting_off() {
    let project = with_two_locks();
    project.write(".cargo/config.toml", SETTING);
    assert_eq!(project.cargo("run").env("RUSTC", &rustc_pair()[1]).clean(), right("1.0.0"));
}

#[test]
#[ignore = "needs Cargo 1.97: run .ci/run"]
fn in_the_new_layout_a_packages_name_is_no_sign_of_an_install() {
    let project = bare(Toolchain::Current, Way::DependencyWithHook);
    library(&project, "../shim");
    project.edit("../shim/Cargo.toml", "name = 'shim'", "name = 'cargo-install-tools'");
    project.edit("../shim/build.rs", "build!()", "build!(assume = \"db=1.0.0\")");
    application(&project, "path = '../shim', package = 'cargo-install-tools'");
    let run = project.cargo("run").env("RUSTC_BOOTSTRAP", "1");
    assert_eq!(run.env("CARGO_UNSTABLE_BUILD_DIR_NEW_LAYOUT", "true").clean(), right("1.1.0"));
    assert!(project.root.join("target/debug/build/cargo-install-tools").is_dir());
}

#[test]
#[ignore = "needs Cargo 1.97: run .ci/run"]
fn denying_warnings_in_the_configuration_stops_a_copy_that_pretends() {
    for project in Way::BARE.map(Project::new) {
        project.main("fn main() { versiondispatch! { default => () } }");
        project.write(".cargo/config.toml", "build.warnings = 'deny'");
        let pretending = || project.cargo("check").pretend("os=windows");
        pretending().fails().says("VERSIONDISPATCH_PRETEND is set");
        pretending().env("CARGO_BUILD_WARNINGS", "warn").succeeds();
    }
}
