//! Under `build.build-dir`, `OUT_DIR` lies outside the target folder.

use crate::support::applications::*;
use crate::support::{Cargo, Project, Toolchain, Way};

fn cargo(project: &Project, arguments: &str) -> Cargo {
    let home = project.sandbox.join(".cargo");
    let cargo = project.cargo(arguments).env("CARGO_HOME", home);
    cargo.env("CARGO_BUILD_BUILD_DIR", project.sandbox.join("build dir"))
}

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn an_install_from_git_and_the_application_that_it_starts_in_keep_their_own_answers() {
    let project = bare(Toolchain::Current, Way::CopyWithHook);
    library(&project, "../shim");
    let url = project.git_repository("../shim");
    application(&project, &format!("git = {url:?}"));
    // `--offline` would refuse even this local repository. The registry is a local folder too.
    let install = || cargo(&project, "install --debug --root ../installed shim --git").arg(&url);
    install().fails().says(NO_LOCK).says(REMEDY);
    assert_eq!(cargo(&project, "run").clean(), right("1.1.0"));
}
