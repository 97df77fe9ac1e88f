//! The manual's recipes for a copy, as it prints them. `.ci/compilers` runs `on_any_compiler`.

use crate::support::cargo::rustc_pair;
use crate::support::compiler::{compiler_under_test, minor_of};
use crate::support::Edited;
use crate::support::{manual, Outcome, Project, Toolchain, Way};
use std::{env, path::PathBuf, process::Command};

const SHIM: &str = r#"pub fn arm() -> u8 { versiondispatch! { default => 1, "rustc<1.61" => 0 } }"#;

/// The code in the table's row that starts with `purpose`.
fn advice(purpose: &str) -> &'static str {
    let (_, row) =
        include_str!("../../docs/recipes.md").split_once(&format!("| {purpose}")).unwrap();
    row.split_once(" | `").unwrap().1.split_once('`').unwrap().0
}

mod on_any_compiler {
    use super::*;

    /// Compiles a recipe with the small file, and a `main` with this body.
    fn rustc(project: &Project, recipe: &str, main: &str) -> Command {
        project
            .write("src/main.rs", format!("mod versiondispatch; {recipe} fn main() {{ {main} }}"));
        let mut rustc = Command::new(compiler_under_test());
        rustc.args(["--edition=2021", "-Dwarnings", "src/main.rs"]).current_dir(&project.root);
        rustc
    }

    fn printed(project: &Project, mut rustc: Command) -> String {
        Outcome::of(&mut rustc, true);
        Outcome::of(&mut Command::new(project.root.join("main")), true).stdout
    }

    #[test]
    fn a_variant_and_a_match_arm() {
        let [recipe] = manual::blocks("recipes.md", "A field, a variant or a match arm", "rust");
        let main =
            "print!(\"{} {}\", is_known(&Value::Known(1)), std::mem::size_of::<Value>() > 1)";
        let (project, is_new) =
            (Project::new(Way::SmallFile), minor_of(&compiler_under_test()) >= 70);
        assert_eq!(printed(&project, rustc(&project, &recipe, main)), format!("true {is_new}"));
    }

    #[test]
    fn a_polyfill() {
        let [recipe] = manual::blocks("recipes.md", "A polyfill of a macro from `std`", "rust");
        let (project, main) = (Project::new(Way::SmallFile), "print!(\"{}\", IS_UNIX)");
        assert_eq!(printed(&project, rustc(&project, &recipe, main)), cfg!(unix).to_string());
        if (89..=94).contains(&minor_of(&compiler_under_test())) {
            let by_its_real_name =
                recipe.edited("use select as cfg_select;", "").edited("! select", "! cfg_select");
            Outcome::of(&mut rustc(&project, &by_its_real_name, main), false).says("is ambiguous");
        }
    }
}

#[test]
fn in_modules_and_in_tests() {
    let project = Project::new(Way::SmallFile);
    project
        .write("src/lib.rs", format!("{} pub mod shims {{ {SHIM} }}", advice("spare each module")));
    let (declaration, import) =
        (advice("use it in `tests/`"), "use versiondispatch::versiondispatch;");
    let test = "#[test] fn both() { assert_eq!([arm(), app::shims::arm()], [1, 1]) }";
    project.write("tests/it.rs", format!("{declaration} {import} {SHIM} {test}"));
    assert!(project.cargo("test --test it").clean().contains("1 passed"));
}

#[test]
#[cfg(unix)]
fn in_a_workspace() {
    let project = Project::offline(Toolchain::Current, Way::SmallFile);
    project.write("../Cargo.toml", "[workspace]\nmembers = ['app']\nresolver = '2'");
    project
        .write("../shared/versiondispatch.rs", project.way.file())
        .manifest(".", "app", "0.1.0", "");
    let (source, package) =
        (format!("{} {SHIM}", project.way.import()), "package --offline --registry crates-io");

    project.write("src/lib.rs", format!("#[path = \"../../shared/versiondispatch.rs\"] {source}"));
    project.cargo(package).fails().says("shared/versiondispatch.rs");
    project.write("src/lib.rs", source);
    let mut link = Command::new("sh");
    Outcome::of(
        link.args(["-c", advice("share it in a workspace")]).current_dir(&project.root),
        true,
    );
    project.cargo(package).succeeds().says("Compiling app");
}

#[test]
#[ignore = "needs cargo-llvm-cov and cargo-mutants: run .ci/run"]
fn out_of_coverage_and_mutation_reports() {
    let tools =
        env::var_os("REPORTERS").expect("REPORTERS is not set: run this test through .ci/run");
    let tools = PathBuf::from(tools).join("bin");
    let path = format!("{}:{}", tools.display(), env::var("PATH").unwrap());
    for project in Way::BARE.map(Project::new) {
        let test = "#[test] fn it() { assert_eq!(arm(), 1) }";
        project.write("src/lib.rs", format!("{} {SHIM} {test}", project.way.import()));
        let report = |command: &str| {
            let cargo = project.cargo(command.strip_prefix("cargo ").unwrap()).env("PATH", &path);
            let cargo = cargo.env("RUSTC", &rustc_pair()[0]).env("RUSTC_WRAPPER", "");
            let cargo = cargo.env("LLVM_COV", tools.join("llvm-cov"));
            cargo.env("LLVM_PROFDATA", tools.join("llvm-profdata")).succeeds().stdout
        };
        for (plain, excluding) in [
            ("cargo llvm-cov", advice("keep it out of a coverage").to_owned()),
            ("cargo mutants --list", format!("{} --list", advice("keep it out of mutation"))),
        ] {
            assert!(report(plain).contains("versiondispatch.rs"));
            let without = report(&excluding);
            assert!(
                without.contains("lib.rs") && !without.contains("versiondispatch.rs"),
                "{without}"
            );
        }
    }
}
