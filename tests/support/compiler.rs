//! The `rustc` that `.ci/compilers` names in `RUSTC_UNDER_TEST`, or else the usual one.

use super::project::{checkout, copy_folder, ONLY_STD};
use super::{Outcome, Project, Toolchain, Way};
use std::{env, process::Command};

pub fn compiler_under_test() -> String {
    env::var("RUSTC_UNDER_TEST").unwrap_or_else(|_| "rustc".into())
}

pub fn minor_of(compiler: &str) -> u32 {
    let version = Outcome::of(Command::new(compiler).arg("-V"), true).stdout;
    version.split('.').nth(1).unwrap().parse().unwrap()
}

/// A package for that compiler in each way that it supports, with no other package in reach. The
/// dependency is a copy of the checkout in `../library`, so that no tool can edit the real one.
pub fn projects_under_test() -> impl Iterator<Item = Project> {
    let minor = minor_of(&compiler_under_test());
    let is_supported = move |way: &Way| minor >= 63 || *way == Way::SmallFile;
    Way::ALL.into_iter().filter(is_supported).map(|way| {
        let project = Project::empty(Toolchain::UnderTest, way);
        project.package(".", "app", "").write("../.cargo/config.toml", "net.offline = true");
        if way.is_dependency() {
            copy_folder(checkout(), &project.sandbox.join("library"));
            project.take_library_from(&format!("path = '../library'{ONLY_STD}"));
        }
        project
    })
}
