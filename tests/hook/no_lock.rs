//! Builds that have no lock, or one in an unusual place.

use super::lookups::{db, lock, locked, DB};
use crate::support::applications::*;
use crate::support::hook::{command, printed};
use crate::support::{Cargo, Project, Toolchain, Way};

const ASSUMING: &str = "assuming db 1.0.5, because this build has no Cargo.lock";

/// As Debian builds a package.
fn without_writing_a_lock(project: &Project) -> Cargo {
    std::fs::remove_file(project.root.join("Cargo.lock")).unwrap();
    project.cargo("run -Zavoid-dev-deps").env("RUSTC_BOOTSTRAP", "1")
}

#[test]
fn an_assumed_version_is_announced_only_where_it_decides() {
    let project = locked(DB, &["1.0.0"]);
    let warnings = |pretend: &str| -> Vec<String> {
        let mut hook = command(&project);
        hook.env("HOOK_ASSUME", "db=1.0.5").env("VERSIONDISPATCH_PRETEND", pretend);
        printed(&mut hook, "warning=").into_iter().filter(|it| it.contains("assuming")).collect()
    };
    let none: Vec<String> = Vec::new();
    assert_eq!(warnings(""), none);
    project.write("Cargo.lock", "");
    let [warning] = warnings("").try_into().unwrap();
    assert!(warning.starts_with(ASSUMING) && warning.contains(REMEDY), "{warning}");
    assert_eq!(warnings("db=1.2.0"), none);
    project.write("lib.rs", "\"rustc>1\"");
    assert_eq!(warnings(""), none);
}

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn an_install_that_fails_shows_what_was_assumed_and_the_remedy_works() {
    let project = with_published_library();
    project.edit("../vendor/shim/build.rs", "build!()", "build!(assume = \"db=1.0.5\")");
    project.edit("../vendor/shim/src/lib.rs", "default => \"1.0.0\"", "default => db::REMOVED");
    install(&project).fails().says(ASSUMING).says(REMEDY).says("`REMOVED`");
    install(&project).pretend("db=1.2.0").succeeds();
    assert_eq!(run_installed(&project, "shim"), right("1.2.0"));
}

/// From 1.100 on, Cargo follows that lock without `--locked`.
#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn assuming_the_newest_fails_an_install_that_follows_an_older_packaged_lock() {
    let project = with_published_library();
    project.edit("../vendor/shim/build.rs", "build!()", "build!(assume = \"db=1.2.0\")");
    project.edit("../vendor/shim/src/lib.rs", "=> \"1.2.0\"", "=> db::SINCE_1_2");
    project.write(
        "../vendor/db-1.2.0/src/lib.rs",
        "pub const VERSION: &str = \"1.2.0\"; pub use VERSION as SINCE_1_2;",
    );
    install(&project).arg("--locked").fails().says("`SINCE_1_2`").says(REMEDY);
    install(&project).arg("--locked").pretend("db=1.0.0").succeeds();
    assert_eq!(run_installed(&project, "shim"), right("1.0.0"));
    // With no lock in the package, the assumption holds.
    std::fs::remove_file(project.sandbox.join("vendor/shim/Cargo.lock")).unwrap();
    install(&project).succeeds();
    assert_eq!(run_installed(&project, "shim"), right("1.2.0"));
}

fn assert_the_cause_comes_first(project: &Project) {
    project.publish("db", &["1.0.0"]).package(".", "app", "db = '1'");
    let arms = r#"default => { missing(); } "db>=1" => {}"#;
    for site in [
        format!("fn main() {{ versiondispatch! {{ {arms} }} }}"),
        format!("fn main() {{ versiondispatch! {{ strip; let x = 1; {arms} \"x<1\" => {{}} }} }}"),
        r#"versiondispatch! { static F: fn(); default => missing, "db>=1" => main } fn main() {}"#
            .into(),
        r#"versiondispatch! { items; default => { use db::Missing; } "db>=1" => {} } fn main() {}"#
            .into(),
        r#"versiondispatch! { when "db>=1"; struct S; } use self::S as _; fn main() {}"#.into(),
    ] {
        project.main(&site).write("Cargo.lock", "");
        let outcome = without_writing_a_lock(project).fails();
        let first = outcome.errors()[0];
        assert!(first.contains(NO_LOCK) && first.contains(REMEDY), "{site}: {}", outcome.stderr);
    }
}

#[test]
fn the_missing_lock_is_the_first_error() {
    assert_the_cause_comes_first(&Project::new(Way::DependencyWithHook));
}

#[test]
#[ignore = "needs Rust 1.63: run .ci/run"]
fn the_missing_lock_is_the_first_error_on_the_oldest_compiler() {
    assert_the_cause_comes_first(&Project::on(Toolchain::Old, Way::CopyWithHook));
}

#[test]
fn the_answer_changes_once_there_is_a_lock_and_then_stays() {
    let project = with_path_dependency(Toolchain::Current);
    let usual = |arguments| project.cargo(arguments).env("RUSTC_BOOTSTRAP", "1");
    without_writing_a_lock(&project).fails().says(NO_LOCK);
    assert_eq!(usual("run").clean(), right("1.2.0"));

    project.edit("../shim/build.rs", "build!()", "build!(assume = \"db=1.0.5\")");
    let assumed = without_writing_a_lock(&project).succeeds();
    assert_eq!(assumed.says(ASSUMING).stdout, "built 1.2.0, saw 1.0.0");
    assert_eq!(usual("run").clean(), right("1.2.0"));
    usual("build -v").succeeds().says("Fresh shim");
}

#[test]
fn a_lock_that_is_out_of_sight_causes_no_rerun() {
    let project = with_path_dependency(Toolchain::Current);
    project.edit("../shim/build.rs", "build!()", "build!(assume = \"db=1.0.5\")");
    let elsewhere = project.sandbox.join("out");
    let build = || project.cargo("build -v --target-dir").arg(&elsewhere).without_pwd().succeeds();
    build().says(ASSUMING);
    build().says("Fresh shim");
}

#[test]
fn a_cargo_script_has_the_lock_in_its_build_folder() {
    let project = locked(DB, &["1.0.0"]);
    for (start, rest, expected) in [
        ("01", "23456789abcdef", "1.2.0"),
        ("web", "app", "1.0.0"),
        ("ab", "cdef", "1.0.0"),
        ("my", "-sixteen-chars", "1.0.0"),
    ] {
        let folder = project.sandbox.join(start).join(rest);
        project.write(&format!("../{start}/{rest}/{start}{rest}/Cargo.lock"), lock(&["1.2.0"]));
        let mut hook = command(&project);
        hook.env("OUT_DIR", folder.join("debug/build/app-1/out")).env("PWD", &project.root);
        assert_eq!(db(&mut hook), expected, "{start}/{rest}");
    }
}

#[test]
fn a_dependency_that_has_the_name_of_a_key_needs_no_lock_for_that_key() {
    let project = locked("[dependencies]\narch = '1'\ndb = '1'", &[]);
    project.write("Cargo.lock", "").write("lib.rs", r#""arch==x86_64" "$db==1" "db>1""#);
    let unknown = printed(&mut command(&project), "rustc-cfg=versiondispatch_no_version=");
    assert_eq!(unknown, [r#""db>1""#]);
}

#[test]
#[ignore = "needs Cargo 1.97: run .ci/run"]
fn a_cargo_script_that_starts_inside_an_application_takes_its_own_lock() {
    let project = with_path_dependency(Toolchain::Current);
    let manifest = "[package]\nedition = '2021'\n[dependencies]\nshim = { path = '../shim' }";
    project.write("tool.rs", format!("---\n{manifest}\n---\n{PRINT}"));
    let script = project.cargo("-Zscript run --manifest-path tool.rs").env("RUSTC_BOOTSTRAP", "1");
    let script = script.env("CARGO_HOME", project.sandbox.join(".cargo"));
    assert_eq!(script.succeeds().stdout, right("1.2.0"));
}
