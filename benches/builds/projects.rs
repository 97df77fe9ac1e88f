//! Programs to build, with their dependencies downloaded.

use crate::support::cargo::Toolchain;
use crate::support::project::{Project, Way};

pub fn peer(dependency: &str, source: &str) -> Project {
    let project = Project::empty(Toolchain::Current, Way::Copy);
    project.manifest(".", "app", "0.1.0", &format!("[dependencies]\n{dependency}"));
    project.write("src/main.rs", source).cargo("fetch").succeeds();
    project
}

/// A program with one site.
pub fn ours(way: Way) -> Project {
    let project = Project::empty(Toolchain::Current, way);
    project.package(".", "app", "").main(
        r#"fn main() { print!("{}", versiondispatch! { default => 1, "os==windows" => 2 }) }"#,
    );
    project.cargo("fetch").succeeds();
    project
}

pub fn without_default_features(way: Way) -> Project {
    let project = ours(way);
    project.edit("Cargo.toml", " }", ", default-features = false, features = ['std'] }");
    project.cargo("fetch").succeeds();
    project
}
