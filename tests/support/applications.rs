//! Applications that use a library, `shim`, which reports the release of `db` that it sees.

use super::{Cargo, Outcome, Project, Toolchain, Way};
use std::process::Command;

pub const PRINT: &str = "fn main() { print!(\"{}\", shim::report()) }";
pub const NO_LOCK: &str = "`db` has no known version: no Cargo.lock for this build was found";
pub const REMEDY: &str = "VERSIONDISPATCH_PRETEND=\"db=";

/// Writes a library that reports which `db` it sees. Its own lock says 1.0.0; the newest is 1.2.0.
pub fn library(project: &Project, folder: &str) {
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

pub fn lock(project: &Project, folder: &str, release: &str) {
    project.cargo_in(folder, "generate-lockfile").succeeds();
    project.lock(folder, "db", release);
}

/// Makes `app` an application that gets the library from `source`, and locks `db` to 1.1.0.
pub fn application(project: &Project, source: &str) {
    project.manifest(".", "app", "0.1.0", &format!("[dependencies]\nshim = {{ {source} }}"));
    project.write("src/main.rs", PRINT);
    lock(project, ".", "1.1.0");
}

/// A project whose `app` does not use versiondispatch itself.
pub fn bare(toolchain: Toolchain, way: Way) -> Project {
    let project = Project::on(toolchain, way);
    std::fs::remove_file(project.root.join("build.rs")).unwrap();
    project
}

pub fn with_path_dependency(toolchain: Toolchain) -> Project {
    let project = bare(toolchain, Way::DependencyWithHook);
    library(&project, "../shim");
    application(&project, "path = '../shim'");
    project
}

pub fn right(release: &str) -> String {
    format!("built {release}, saw {release}")
}

/// `cargo install` reads no project's configuration, so the sandbox becomes Cargo's home.
pub fn install(project: &Project) -> Cargo {
    let install = project.cargo("install --offline --debug --force shim --root ../installed");
    install.env("CARGO_HOME", project.sandbox.join(".cargo"))
}

/// What a program prints that was installed with `--root ../installed`.
pub fn run_installed(project: &Project, name: &str) -> String {
    Outcome::of(&mut Command::new(project.sandbox.join("installed/bin").join(name)), true).stdout
}

pub fn with_published_library() -> Project {
    let project = bare(Toolchain::Current, Way::CopyWithHook);
    library(&project, "../shim");
    std::fs::rename(project.sandbox.join("shim"), project.sandbox.join("vendor/shim")).unwrap();
    project.mark_vendored("../vendor/shim");
    application(&project, "version = '0.1'");
    project
}

/// Beside `app` stands `other`, which locks `db` to 1.2.0.
pub fn with_two_applications() -> Project {
    let project = with_path_dependency(Toolchain::Current);
    project.manifest("../other", "other", "0.1.0", "[dependencies]\nshim = { path = '../shim' }");
    project.write("../other/src/main.rs", PRINT);
    lock(&project, "../other", "1.2.0");
    project
}
