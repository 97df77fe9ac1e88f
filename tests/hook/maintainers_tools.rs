//! Tools that rewrite a package, or build it from a package of their own.

use super::lookups::{db, lock, locked, DB};
use crate::support::hook::{command, package, parts::sources::real, printed};
use crate::support::{Outcome, Project};

const WITH_DEV_DEPENDENCY: &str = "[dev-dependencies]\nother = '1'";

fn warnings_when_assuming(project: &Project, list: &str) -> String {
    printed(command(project).env("HOOK_ASSUME", list), "warning=").concat()
}

/// The hook's answer where a tool has written a package into `folder`, resolved it afresh, and
/// asked Cargo to build the library for it in `target`.
fn under_a_tool(project: &Project, folder: &str, target: &str) -> String {
    project.manifest(folder, "user", "1", "[workspace]");
    project.write(&format!("{folder}/Cargo.lock"), lock(&["1.0.1"]));
    let out_dir = real(&project.root.join(target)).join("debug/build/app-1/out");
    db(command(project).env("OUT_DIR", out_dir).env("PWD", &project.root).env("HOOK_PRIMARY", "1"))
}

#[test]
fn a_package_that_a_tool_wrote_in_a_target_folder_is_the_one_that_is_built() {
    let project = locked(DB, &["1.0.0"]);
    project.write("../cache/CACHEDIR.TAG", "");
    let building = |folder: &str| under_a_tool(&project, folder, &format!("{folder}/target"));
    assert_eq!(building("target/semver-checks/local-app"), "1.0.1");
    assert_eq!(building("../cache/of-another-tool"), "1.0.1");
    assert!(building("../other").contains("Start Cargo in the application"));
    project.write("../CACHEDIR.TAG", "");
    assert!(building("../other").contains("Start Cargo in the application"));
}

/// The manual states this limit. The tool then builds beside its package, and not inside it.
#[test]
fn with_a_target_folder_set_cargo_semver_checks_needs_an_updated_lock() {
    for target in ["target", "../cache"] {
        let project = locked(DB, &["1.0.0"]);
        let folder = format!("{target}/semver-checks/local-app");
        project.write(&format!("{target}/CACHEDIR.TAG"), "");
        assert_eq!(under_a_tool(&project, &folder, target), "1.0.0");
        project.write("Cargo.lock", lock(&["1.0.1"]));
        assert_eq!(under_a_tool(&project, &folder, target), "1.0.1");
    }
}

#[test]
fn a_cfg_on_a_dev_dependency_that_may_have_been_taken_out_gets_a_warning() {
    let cfg = r#"#[cfg(versiondispatch = "db>=1")] fn f() {}"#;
    for file in ["tests/a.rs", "examples/a.rs", "benches/a.rs"] {
        let warning = printed(&mut command(package("").write(file, cfg)), "warning=").concat();
        assert!(
            warning.starts_with(file) && warning.contains("`db` is an unknown key"),
            "{warning}"
        );
    }
    let project = package(WITH_DEV_DEPENDENCY);
    Outcome::of(&mut command(project.write("tests/a.rs", cfg)), false).says("unknown key");
    let published = project.write("Cargo.toml.orig", "");
    assert!(printed(&mut command(published), "warning=").concat().contains("unknown key"));

    Outcome::of(&mut command(package("").write("src/a.rs", cfg)), false).says("unknown key");
    let malformed = cfg.replace("db>=1", "os==linx");
    Outcome::of(&mut command(package("").write("tests/a.rs", malformed)), false).says("linx");
}

#[test]
fn so_does_assuming_one() {
    assert!(warnings_when_assuming(&package(""), "db=1").contains("`db`, which is no direct"));
    let project = package(WITH_DEV_DEPENDENCY);
    Outcome::of(command(&project).env("HOOK_ASSUME", "db=1"), false).says("`assume` in");
}

#[test]
fn an_assumed_version_that_cargo_cannot_take_gets_a_warning_even_with_a_lock() {
    let manifest = "[dependencies]\ndb = '>=0.22.1, <0.23'\n[dev-dependencies]\ndb = '*'";
    let project = locked(manifest, &["0.22.1"]);
    assert_eq!(warnings_when_assuming(&project, "db=0.22.1"), "");
    for version in ["0.99", "0.22"] {
        let warning = warnings_when_assuming(&project, &format!("db={version}"));
        let expected = format!(r#"gives db {version}, but Cargo.toml requires ">=0.22.1, <0.23""#);
        assert!(warning.contains(&expected), "{warning}");
    }
}
