//! The ways to get the library, and a build script that cannot do its work.

use crate::support::project::library_version;
use crate::support::{checkout, project::copy_folder, Project, Toolchain, Way};

const EXAMPLE: &str = include_str!("../../examples/compat.rs");
const ITS_OUTPUT: &str = "is_big(Some(10)) = true\ncargo (arm: default)";

fn assert_example_runs(project: &Project) {
    assert_eq!(project.write("src/main.rs", EXAMPLE).cargo("run").clean(), ITS_OUTPUT);
}

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn from_a_git_url() {
    let project = Project::new(Way::DependencyWithHook);
    copy_folder(checkout(), &project.sandbox.join("repository"));
    let url = project.git_repository("../repository");
    assert_example_runs(project.take_library_from(&format!("git = {url:?}")));
}

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn from_the_published_archive() {
    let project = Project::new(Way::DependencyWithHook);
    let (version, out) = (library_version(), project.sandbox.join("packaged"));
    let package = project.cargo_in(
        checkout().to_str().unwrap(),
        "package -p versiondispatch --allow-dirty --no-verify --target-dir",
    );
    package.arg(&out).succeeds();
    let mut tar = std::process::Command::new("tar");
    tar.arg("-xf").arg(out.join(format!("package/versiondispatch-{version}.crate")));
    crate::support::Outcome::of(tar.current_dir(project.own_registry()), true);
    let small_file =
        project.read(&format!("../vendor/versiondispatch-{version}/micro/versiondispatch.rs"));
    assert_eq!(small_file, Way::SmallFile.file());
    project.mark_vendored(&format!("../vendor/versiondispatch-{version}"));
    assert_example_runs(project.take_library_from(&format!("version = '{version}'")));
}

#[test]
fn under_another_name() {
    let project = Project::new(Way::DependencyWithHook);
    project.edit("Cargo.toml", "versiondispatch = {", "gate = { package = 'versiondispatch',");
    project.edit("build.rs", "versiondispatch::", "gate::");
    let shims = include_str!("../programs/shims.rs");
    project.write("src/main.rs", format!("use gate::versiondispatch;\n{shims}"));
    assert_eq!(project.cargo("run").clean(), "new default");
}

#[test]
#[cfg(unix)]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn an_unreadable_compiler_is_explained() {
    use std::{fs, os::unix::fs::PermissionsExt};
    for way in [Way::Dependency, Way::CopyWithHook] {
        let project = Project::offline(Toolchain::Current, way);
        project.package(".", "app", "");
        // Only build scripts have OUT_DIR, so Cargo itself still gets a real answer.
        let script = "#!/bin/sh\n\
            [ -n \"$OUT_DIR\" ] && [ \"$2\" = -vV ] && { echo out of order >&2; exit 1; }\n\
            exec \"$@\"\n";
        let wrapper = project.write("../wrapper", script).sandbox.join("wrapper");
        fs::set_permissions(&wrapper, fs::Permissions::from_mode(0o755)).unwrap();
        let outcome =
            project.main("fn main() {}").cargo("check").env("RUSTC_WRAPPER", wrapper).fails();
        outcome.says("versiondispatch: cannot read the compiler's version").says("out of order");
    }
}

#[test]
fn without_default_features_no_other_package_is_built_or_locked() {
    let project = Project::new(Way::DependencyWithHook);
    project.edit("Cargo.toml", "{ path", "{ default-features = false, features = ['std'], path");
    assert_example_runs(&project);
    let lock = project.read("Cargo.lock");
    let names: Vec<_> = lock.lines().filter_map(|line| line.strip_prefix("name = ")).collect();
    assert_eq!(names, ["\"app\"", "\"versiondispatch\""]);
}
