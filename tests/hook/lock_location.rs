//! The hook reads the lock that governs this build, or none.

use crate::support::applications::*;
use crate::support::prebuilt::copy_with_times;
use crate::support::{Project, Toolchain, Way};

fn assert_path_dependency_follows_the_application(toolchain: Toolchain) {
    let project = with_path_dependency(toolchain);
    assert_eq!(project.cargo("run").clean(), right("1.1.0"));
    project.lock(".", "db", "1.2.0");
    assert_eq!(project.cargo("run").clean(), right("1.2.0"));
    assert_eq!(
        project.cargo_in("..", "run --manifest-path app/Cargo.toml").clean(),
        right("1.2.0")
    );
    let elsewhere = project.sandbox.join("build output");
    assert_eq!(
        project.cargo_in("src", "run").env("CARGO_TARGET_DIR", elsewhere).clean(),
        right("1.2.0")
    );
}

#[test]
fn a_path_dependency() {
    assert_path_dependency_follows_the_application(Toolchain::Current);
}

#[test]
#[ignore = "needs Rust 1.63: run .ci/run"]
fn on_the_oldest_cargo() {
    assert_path_dependency_follows_the_application(Toolchain::Old);
}

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn a_git_dependency() {
    let project = bare(Toolchain::Current, Way::CopyWithHook);
    library(&project, "../shim");
    application(&project, &format!("git = {:?}", project.git_repository("../shim")));
    assert_eq!(project.cargo("run").clean(), right("1.1.0"));
}

#[test]
fn a_vendored_registry_dependency() {
    assert_eq!(with_published_library().cargo("run").clean(), right("1.1.0"));
}

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn a_workspace_member_that_inherits_the_dependency() {
    let project = bare(Toolchain::Current, Way::DependencyWithHook);
    library(&project, "../crates/shim");
    let workspace =
        "[workspace]\nresolver = '2'\nmembers = ['crates/*']\n[workspace.dependencies]\n\
        db = { package = 'real-db', version = '1' }";
    project.publish("real-db", &["1.1.0"]).write("../Cargo.toml", workspace);
    project.edit("../crates/shim/Cargo.toml", "db = '1'", "db.workspace = true");
    assert_eq!(project.cargo_in("../crates/shim", "run").clean(), right("1.1.0"));
    let from_afar =
        project.cargo_in("../vendor", "run --manifest-path ../crates/shim/Cargo.toml --target-dir");
    let far = Project::empty(Toolchain::Current, Way::Copy);
    assert_eq!(from_afar.arg(&far.root).env("PWD", &far.root).clean(), right("1.1.0"));
}

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn a_package_that_its_workspace_excludes() {
    let project = bare(Toolchain::Current, Way::DependencyWithHook);
    project.write("../Cargo.toml", "[workspace]\nexclude = ['shim']");
    library(&project, "../shim");
    assert_eq!(project.cargo_in("../shim", "run").clean(), right("1.0.0"));
}

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn applications_may_share_a_target_folder() {
    let project = with_two_applications();
    for (folder, release) in [(".", "1.1.0"), ("../other", "1.2.0"), (".", "1.1.0")] {
        let run = project.cargo_in(folder, "run --target-dir").arg(project.sandbox.join("out"));
        assert_eq!(run.clean(), right(release));
    }
}

#[test]
fn locks_that_disagree_are_refused() {
    let project = with_two_applications();
    let outcome = project.cargo_in("../other", "run --manifest-path ../app/Cargo.toml").fails();
    outcome
        .says("app/Cargo.lock says \"1.1.0\", but")
        .says("other/Cargo.lock says \"1.2.0\"")
        .says(REMEDY);
    assert_eq!(project.cargo("run").clean(), right("1.1.0"));
}

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn the_librarys_own_lock_never_answers_for_an_application() {
    let project = with_path_dependency(Toolchain::Current);
    let run = "run --manifest-path ../app/Cargo.toml";
    assert_eq!(project.cargo_in("../shim", run).clean(), right("1.1.0"));
    let unled =
        || project.cargo_in("../shim", run).env("CARGO_TARGET_DIR", project.sandbox.join("out"));
    unled().fails().says(NO_LOCK).says(REMEDY);
    assert_eq!(unled().pretend("db=1.1.0").succeeds().stdout, right("1.1.0"));
}

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn cargo_install_from_a_registry_needs_a_fallback() {
    let project = with_published_library();
    // It starts inside an application whose lock lists the library, but does not govern the build.
    install(&project).fails().says(NO_LOCK).says(REMEDY);
    project.edit("../vendor/shim/build.rs", "build!()", "build!(assume = \"db=1.0.5\")");
    install(&project).succeeds();
    assert_eq!(run_installed(&project, "shim"), "built 1.2.0, saw 1.0.0");
    assert_eq!(project.cargo("run").clean(), right("1.1.0"), "a lock beats the fallback");
}

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn without_dependency_conditions_no_lock_is_needed() {
    let project = with_published_library();
    project.edit("../vendor/shim/src/lib.rs", "\"db>=", "\"rustc>=");
    project.write("../vendor/shim/src/unrelated.rs", "const TEXT: &str = \"db>=1\";");
    install(&project).succeeds().says("Installed package `shim v0.1.0`");
}

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn a_malformed_fallback_is_refused() {
    let project = Project::new(Way::DependencyWithHook);
    // With no dev-dependency, an unknown name may be one that a tool took out, and only warns.
    let dependencies = "db = '1'\n[dev-dependencies]\ndb = '1'";
    project.publish("db", &["1.0.0"]).package(".", "app", dependencies).main("fn main() {}");
    for (assume, message) in [
        ("db>=1", "is not `key=value`"),
        ("db=new", "`db=new` is not a direct dependency and its version"),
        ("db=1, rustc=1.70", "`rustc=1.70` is not a direct dependency"),
    ] {
        project.write(
            "build.rs",
            format!("fn main() {{ versiondispatch::build!(assume = {assume:?}); }}"),
        );
        project.cargo("check").fails().says("`assume` in").says(message);
    }
}

#[test]
fn very_verbose_builds_show_the_lock_and_the_version() {
    let outcome = with_path_dependency(Toolchain::Current).cargo("build -vv").succeeds();
    outcome.says("versiondispatch: for `db`, ").says("app/Cargo.lock says \"1.1.0\"");
}

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn a_copied_application_follows_its_own_lock() {
    let project = with_path_dependency(Toolchain::Current);
    assert_eq!(project.cargo("run").clean(), right("1.1.0"));
    copy_with_times(&project.root, &project.sandbox.join("copy"));
    project.lock("../copy", "db", "1.2.0");
    assert_eq!(project.cargo_in("../copy", "run").clean(), right("1.2.0"));
}

#[test]
#[cfg(unix)]
fn the_target_folder_may_be_a_link() {
    let project = with_path_dependency(Toolchain::Current);
    let (target, elsewhere) = (project.root.join("target"), project.sandbox.join("out"));
    std::fs::rename(&target, &elsewhere).unwrap();
    std::os::unix::fs::symlink(elsewhere, target).unwrap();
    assert_eq!(project.cargo("run").clean(), right("1.1.0"));
    project.cargo("build -v").succeeds().says("Fresh shim");
    assert_eq!(project.lock(".", "db", "1.2.0").cargo("run").clean(), right("1.2.0"));
}

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn a_member_that_is_installed_from_git_ignores_the_checkouts_lock() {
    let project = bare(Toolchain::Current, Way::CopyWithHook);
    library(&project, "../repository/shim");
    project.write("../repository/Cargo.toml", "[workspace]\nmembers = ['shim']\nresolver = '2'");
    lock(&project, "../repository", "1.0.0");
    let url = project.git_repository("../repository");
    // `--offline` would refuse even this local repository. The registry is a local folder too.
    let install = project.cargo_in("..", "install --debug --root installed shim --git").arg(url);
    let install = install.env("CARGO_HOME", project.sandbox.join(".cargo"));
    install.env("CARGO_TARGET_DIR", project.sandbox.join("out")).fails().says(NO_LOCK);
}

#[test]
fn cargo_package_verifies_against_the_lock_in_the_archive() {
    let project = bare(Toolchain::Current, Way::CopyWithHook);
    project.publish("db", &["1.2.0"]).manifest("../db", "db", "1.0.0", "");
    project.write("../db/src/lib.rs", "pub const VERSION: &str = \"1.0.0\";");
    project.package(".", "app", "db = { path = '../db', version = '1' }");
    project.main(
        r#"const SEEN: u8 = versiondispatch! { default => b'0', "db>=1.2" => b'2' };
        const _: () = assert!(db::VERSION.as_bytes()[2] == SEEN);
        fn main() {}"#,
    );
    project.cargo("check").clean();
    project.cargo("package --offline --registry crates-io").succeeds().says("Compiling db v1.2.0");
}
