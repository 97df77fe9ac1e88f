//! The manual's recipes for what a probe cannot ask, at both ends of real ranges.

use crate::support::{manual, Edited, Project, Toolchain, Way};

const PAGE: &str = "beyond-probes.md";

/// Runs the recipe under `heading` with each release of a real package.
fn assert_prints(heading: &str, package: &str, releases: &[&str], main: &str, expected: &str) {
    let [recipe] = manual::blocks(PAGE, heading, "rust");
    let project = Project::empty(Toolchain::Current, Way::SmallFile);
    project.write("src/main.rs", format!("{recipe} fn main() {{ {main} }}"));
    for release in releases {
        project.manifest(".", "app", "0.1.0", &format!("[dependencies]\n{package} = '{release}'"));
        assert_eq!(project.cargo("run").clean(), expected, "{release}");
    }
}

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn a_renamed_function() {
    let main =
        r#"let mut key = [0; 32]; random_bytes(&mut key).unwrap(); print!("{}", key != [0; 32])"#;
    assert_prints("A renamed function", "getrandom", &["0.2", "0.3", "0.4"], main, "true");
}

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn a_renamed_method() {
    let main = r#"let keys = Key::parse(" a ").unwrap(); print!("{}", has_prefix(&keys[0]))"#;
    assert_prints("A renamed method", "toml_edit", &["0.19", "0.22", "0.25"], main, "true");
}

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn a_type_that_moved() {
    let main = r#"print!("{}", Names::from_iter([("a".into(), 1)])["a"])"#;
    assert_prints("A type that moved", "hashbrown", &["0.14", "0.15", "0.17"], main, "1");
}

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn probes_in_tests_and_doctests() {
    let [test, library] = manual::blocks(PAGE, "Probes in tests and doctests", "rust");
    for (release, passed) in [("0.13.0", "0 passed"), ("0.22.1", "1 passed")] {
        for way in Way::BARE {
            let project = Project::offline(Toolchain::Current, way);
            project.add_releases(&[&format!("base64-{release}")]).package(
                ".",
                "app",
                "base64 = '*'",
            );
            let library = library.edited("use versiondispatch::versiondispatch;", way.import());
            project.write("src/lib.rs", library).write("tests/engine.rs", &test);
            for tests in ["test --test engine", "test --doc"] {
                assert!(project.cargo(tests).clean().contains(passed), "{release}: {tests}");
            }
        }
    }
}

mod on_any_compiler {
    use super::*;

    #[test]
    fn a_release_with_neither_name_of_a_function_does_not_build() {
        let [recipe] = manual::blocks(PAGE, "A renamed function", "rust");
        let project = Project::empty(Toolchain::UnderTest, Way::SmallFile);
        project.manifest(".", "app", "0.1.0", "[dependencies]\ngetrandom = { path = '../it' }");
        let main = r#"let mut byte = [0]; random_bytes(&mut byte).ok(); print!("{}", byte[0])"#;
        project.write("src/main.rs", format!("{recipe} fn main() {{ {main} }}"));
        project.manifest("../it", "getrandom", "0.1.0", "");
        for name in ["getrandom", "fill", "other"] {
            let function = format!(
                "pub fn {name}(it: &mut [u8]) -> Result<(), Error> {{ it[0] = 7; Ok(()) }}"
            );
            project.write("../it/src/lib.rs", format!("pub struct Error; {function}"));
            // Inlining, and the flag that coverage tools set, each make rustc look at dead code.
            for flags in ["", "-Copt-level=3", "-Clink-dead-code"] {
                let run = project.cargo("run --offline").env("RUSTFLAGS", flags);
                match name {
                    "other" => drop(run.fails().says("has neither `fill` nor `getrandom`")),
                    _ => assert_eq!(run.clean(), "7"),
                }
            }
        }
    }
}
