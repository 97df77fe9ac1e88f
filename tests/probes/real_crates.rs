//! The example `dependency_version`, as a published library, with real releases on both sides.

use crate::support::applications::run_installed;
use crate::support::{sweep, Edited, Project, Sweep, Toolchain, Way};
use std::fs;

const MANIFEST: &str = include_str!("../../examples/dependency_version/Cargo.toml");
const SOURCE: &str = include_str!("../../examples/dependency_version/src/lib.rs");

const OLDEST: &[&str] = &["base64-0.13.0", "rand_core-0.6.4"];
const NEWEST: &[&str] = &["base64-0.22.1", "rand_core-0.9.3"];
const BY_THE_OLDEST: &str = "AQAAAAAAAAA encode_config_slice";
const BY_THE_NEWEST: &str = "AQAAAAAAAAA Engine::encode_slice";

/// Puts the example into the registry under `name`.
fn publish(project: &Project, name: &str, manifest: &str) {
    let folder = format!("../vendor/{name}");
    let source = SOURCE.edited("../../../micro/", "");
    project.write(&format!("{folder}/Cargo.toml"), manifest.edited("dependency_version", name));
    project.write(&format!("{folder}/src/lib.rs"), source).mark_vendored(&folder);
    project.write(&format!("{folder}/src/versiondispatch.rs"), Way::SmallFile.file());
}

/// A program that prints a line with the help of each library.
fn program(libraries: &[&str]) -> String {
    let line = |library: &&str| {
        format!(
            "{library}::count_into(0, &mut bytes);
            let (length, function) = {library}::encode(&bytes, &mut text);
            println!(\"{{}} {{}}\", std::str::from_utf8(&text[..length]).unwrap(), function);"
        )
    };
    let lines: String = libraries.iter().map(line).collect();
    format!("fn main() {{ let (mut bytes, mut text) = ([0; 8], [0; 16]); {lines} }}")
}

/// An application of the library `shim`, and a registry that has only these releases.
fn application(releases: &[&str]) -> Project {
    let project = Project::offline(Toolchain::Current, Way::SmallFile);
    publish(project.add_releases(releases), "shim", MANIFEST);
    project.manifest(".", "app", "0.1.0", "[dependencies]\nshim = '0.1'");
    project.write("src/main.rs", program(&["shim"]));
    project
}

sweep!(each_release_gets_its_arm);
fn each_release_gets_its_arm(sweep: Sweep) {
    let cases = [
        (OLDEST, BY_THE_OLDEST),
        (NEWEST, BY_THE_NEWEST),
        (&["base64-0.20.0", "rand_core-0.9.3"], "AQAAAAAAAAA encode_engine_slice"),
        (&["base64-0.21.0", "rand_core-0.6.4"], BY_THE_NEWEST),
    ];
    for (releases, printed) in sweep.at_most(2, cases) {
        assert_eq!(application(releases).cargo("run --offline").clean(), printed);
    }
}

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn under_cargo_install_with_and_without_the_lock() {
    let project = application(OLDEST);
    project.cargo("generate-lockfile --offline").succeeds();
    project.add_releases(NEWEST).mark_vendored(".");
    fs::rename(&project.root, project.sandbox.join("vendor/app")).unwrap();
    fs::create_dir(&project.root).unwrap();
    for (option, printed) in [(" --locked", BY_THE_OLDEST), ("", BY_THE_NEWEST)] {
        let install = format!("install --offline --debug --force app --root ../installed{option}");
        // `cargo install` reads no project's configuration.
        project.cargo(&install).env("CARGO_HOME", project.sandbox.join(".cargo")).succeeds();
        assert_eq!(run_installed(&project, "app"), printed);
    }
}

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn two_libraries_get_different_releases_in_one_build() {
    let project = application(&[OLDEST, NEWEST].concat());
    publish(&project, "capped", &MANIFEST.edited("<0.23", "<0.14").edited("<0.10", "<0.7"));
    project.edit("Cargo.toml", "shim =", "capped = '0.1'\nshim =");
    project.write("src/main.rs", program(&["capped", "shim"]));
    assert_eq!(project.cargo("run --offline").clean(), format!("{BY_THE_OLDEST}\n{BY_THE_NEWEST}"));
}

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn in_an_application_without_std() {
    for project in [OLDEST, NEWEST].map(application) {
        let firmware = "[lib]\ncrate-type = ['staticlib']\n[profile.dev]\npanic = 'abort'\n[dep";
        fs::remove_file(project.edit("Cargo.toml", "[dep", firmware).root.join("src/main.rs"))
            .unwrap();
        // Had anything linked `std`, its panic handler would clash with this one.
        project.write(
            "src/lib.rs",
            "#![no_std] #[panic_handler] fn panic(_: &core::panic::PanicInfo) -> ! { loop {} }
            pub fn entry() -> usize { shim::encode(&[1], &mut [0; 4]).0 }",
        );
        project.cargo("build --offline").clean();
    }
}
