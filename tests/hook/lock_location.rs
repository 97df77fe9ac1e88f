//! The hook reads the lock that governs this build, or none.

use crate::support::{Cargo, Project, Toolchain, Way};

const PRINT: &str = "fn main() { print!(\"{}\", shim::report()) }";
const NO_LOCK: &str = "`db` has no known version: no Cargo.lock for this build was found";
const REMEDY: &str = "VERSIONDISPATCH_PRETEND=\"db=";

/// Writes a library that reports which `db` it sees. Its own lock says 1.0.0; the newest is 1.2.0.
fn library(project: &Project, folder: &str) {
    project.publish("db", &["1.0.0", "1.1.0", "1.2.0"]);
    project.package(folder, "shim", "db = '1'");
    let arms = r#"default => "1.0.0", "db>=1.1" => "1.1.0", "db>=1.2" => "1.2.0""#;
    let report =
        format!("format!(\"built {{}}, saw {{}}\", db::VERSION, versiondispatch! {{ {arms} }})");
    let source = format!("{} pub fn report() -> String {{ {report} }}", project.way.import());
    project.write(&format!("{folder}/src/lib.rs"), source);
    project.write(&format!("{folder}/src/main.rs"), PRINT);
    lock(project, folder, "1.0.0");
}

fn lock(project: &Project, folder: &str, release: &str) {
    project.cargo_in(folder, "generate-lockfile").succeeds();
    project.lock(folder, "db", release);
}

/// Makes `app` an application that gets the library from `source`, and locks `db` to 1.1.0.
fn application(project: &Project, source: &str) {
    project.manifest(".", "app", "0.1.0", &format!("[dependencies]\nshim = {{ {source} }}"));
    project.write("src/main.rs", PRINT);
    lock(project, ".", "1.1.0");
}

/// A project whose `app` does not use versiondispatch itself.
fn bare(toolchain: Toolchain, way: Way) -> Project {
    let project = Project::on(toolchain, way);
    std::fs::remove_file(project.root.join("build.rs")).unwrap();
    project
}

fn with_path_dependency(toolchain: Toolchain) -> Project {
    let project = bare(toolchain, Way::DependencyWithHook);
    library(&project, "../shim");
    application(&project, "path = '../shim'");
    project
}

fn right(release: &str) -> String {
    format!("built {release}, saw {release}")
}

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
fn a_git_dependency() {
    let project = bare(Toolchain::Current, Way::CopyWithHook);
    library(&project, "../shim");
    application(&project, &format!("git = {:?}", project.git_repository("../shim")));
    assert_eq!(project.cargo("run").clean(), right("1.1.0"));
}

fn with_published_library() -> Project {
    let project = bare(Toolchain::Current, Way::CopyWithHook);
    library(&project, "../shim");
    std::fs::rename(project.sandbox.join("shim"), project.sandbox.join("vendor/shim")).unwrap();
    project.mark_vendored("../vendor/shim");
    application(&project, "version = '0.1'");
    project
}

#[test]
fn a_vendored_registry_dependency() {
    assert_eq!(with_published_library().cargo("run").clean(), right("1.1.0"));
}

#[test]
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
fn a_package_that_its_workspace_excludes() {
    let project = bare(Toolchain::Current, Way::DependencyWithHook);
    project.write("../Cargo.toml", "[workspace]\nexclude = ['shim']");
    library(&project, "../shim");
    assert_eq!(project.cargo_in("../shim", "run").clean(), right("1.0.0"));
}

/// Beside `app` stands `other`, which locks `db` to 1.2.0.
fn with_two_applications() -> Project {
    let project = with_path_dependency(Toolchain::Current);
    project.manifest("../other", "other", "0.1.0", "[dependencies]\nshim = { path = '../shim' }");
    project.write("../other/src/main.rs", PRINT);
    lock(&project, "../other", "1.2.0");
    project
}

#[test]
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
fn the_librarys_own_lock_never_answers_for_an_application() {
    let project = with_path_dependency(Toolchain::Current);
    let run = "run --manifest-path ../app/Cargo.toml";
    assert_eq!(project.cargo_in("../shim", run).clean(), right("1.1.0"));
    let unled =
        || project.cargo_in("../shim", run).env("CARGO_TARGET_DIR", project.sandbox.join("out"));
    unled().fails().says(NO_LOCK).says(REMEDY);
    assert_eq!(unled().pretend("db=1.1.0").succeeds().stdout, right("1.1.0"));
}

/// `cargo install` reads no project's configuration, so the sandbox becomes Cargo's home.
fn install(project: &Project) -> Cargo {
    let install = project.cargo("install --offline --debug --force shim --root ../installed");
    install.env("CARGO_HOME", project.sandbox.join(".cargo"))
}

#[test]
fn cargo_install_from_a_registry_needs_a_fallback() {
    let project = with_published_library();
    // It starts inside an application whose lock lists the library, but does not govern the build.
    install(&project).fails().says(NO_LOCK).says(REMEDY);
    project.edit("../vendor/shim/build.rs", "build!()", "build!(assume = \"db=1.0.5\")");
    install(&project).succeeds();
    let mut installed = std::process::Command::new(project.sandbox.join("installed/bin/shim"));
    assert_eq!(crate::support::Outcome::of(&mut installed, true).stdout, "built 1.2.0, saw 1.0.0");
    assert_eq!(project.cargo("run").clean(), right("1.1.0"), "a lock beats the fallback");
}

#[test]
fn without_dependency_conditions_no_lock_is_needed() {
    let project = with_published_library();
    project.edit("../vendor/shim/src/lib.rs", "\"db>=", "\"rustc>=");
    project.write("../vendor/shim/src/unrelated.rs", "const TEXT: &str = \"db>=1\";");
    install(&project).succeeds().says("Installed package `shim v0.1.0`");
}

#[test]
fn a_malformed_fallback_is_refused() {
    let project = Project::new(Way::DependencyWithHook);
    project.publish("db", &["1.0.0"]).package(".", "app", "db = '1'").main("fn main() {}");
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
