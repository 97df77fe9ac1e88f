//! `strip;` and `items;` remove losing arms with no build script.

use crate::support::run::{run_alone, run_under_wine};
use crate::support::{checkout, Project, Toolchain, Way};

const PROGRAM: &str = include_str!("../programs/stripped.rs");

fn direct(toolchain: Toolchain, way: Way) -> Project {
    let project = Project::on(toolchain, way);
    let program = PROGRAM.replace("gate!", "versiondispatch!");
    project.write("src/main.rs", format!("#![deny(warnings)]\n{}\n{program}", way.import()));
    project
}

/// The whole program is a library's exported macro. The application knows only that library.
fn through_a_library(toolchain: Toolchain) -> Project {
    let project = Project::on(toolchain, Way::Dependency);
    let program = PROGRAM.replace("gate!", "$crate::gate!");
    let library = format!(
        "#![deny(warnings)]\npub use versiondispatch::versiondispatch as gate;\n\
        #[macro_export] macro_rules! program {{ () => {{\n{program}\n}} }}"
    );
    project.package("../shim", "shim", "").write("../shim/src/lib.rs", library);
    project.manifest(".", "app", "0.1.0", "[dependencies]\nshim = { path = '../shim' }");
    project.write("src/main.rs", "#![deny(warnings)]\nshim::program!();");
    project
}

fn projects(toolchain: Toolchain) -> [Project; 4] {
    [
        direct(toolchain, Way::Dependency),
        through_a_library(toolchain),
        direct(toolchain, Way::DependencyWithHook),
        direct(toolchain, Way::CopyWithHook),
    ]
}

#[test]
fn on_this_compiler_and_when_it_pretends_to_be_old() {
    for project in projects(Toolchain::Current) {
        assert_eq!(run_alone(&project), "new false default");
        let pretending = project.cargo("run").pretend("rustc=1.63").succeeds();
        assert_eq!(pretending.stdout, "old true rustc < 1.70.0");
    }
}

#[test]
#[ignore = "needs Rust 1.63 and Wine: run .ci/run"]
fn on_the_oldest_compiler_and_on_windows() {
    for project in projects(Toolchain::Old) {
        assert_eq!(run_alone(&project), "old true rustc < 1.70.0");
        assert_eq!(run_under_wine(&project), r#"windows true cfg(windows) && "target_env==gnu""#);
    }
}

#[test]
#[ignore = "needs Rust 1.63: run .ci/run"]
fn the_first_example_runs_on_the_oldest_compiler_with_no_other_package() {
    let project = Project::empty(Toolchain::Old, Way::Dependency);
    project.package(".", "app", "").write("src/main.rs", include_str!("../../examples/compat.rs"));
    let light = format!("path = {:?}, default-features = false, features = ['std']", checkout());
    project.take_library_from(&light);
    assert_eq!(run_alone(&project), "is_big(Some(10)) = true\ncargo (arm: default)");
}

#[test]
fn arms_on_run_time_facts_stay() {
    let pick = |api: u8| {
        versiondispatch::versiondispatch! {
            strip;
            once fast = true;
            let api = api;
            default => "default",
            "api<2, fast==true" => "old",
            "os==vita" => missing(),
            "$VERSIONDISPATCH_NEVER_SET==1" => "variable",
        }
    };
    assert_eq!([pick(1), pick(2)], ["old", "default"]);
}

#[test]
fn commas_between_arms_of_items_are_optional() {
    use versiondispatch::versiondispatch;
    versiondispatch! { items; default => { const A: u8 = 1; }, }
    versiondispatch! { items; default => {}, "rustc>=1.1" => { const B: u8 = 2; }, }
    versiondispatch! { items; default => {} "rustc>=1.1" => { const C: u8 = 3; }, }
    versiondispatch! { items; default => {}, cfg(test) => { const D: u8 = 4; }, "os==vita" => {} }
    assert_eq!([A, B, C, D], [1, 2, 3, 4]);
}

#[test]
fn a_stripped_site_works_in_a_const_fn() {
    const fn answer() -> u8 {
        versiondispatch::versiondispatch! { strip; default => missing(), "rustc>=1.1" => 42 }
    }
    const ANSWER: u8 = answer();
    assert_eq!(ANSWER, 42);
}

#[test]
fn without_strip_every_arm_still_counts_for_types_and_lints() {
    let project = Project::new(Way::Dependency);
    project.main(
        r#"fn only_for_vita() -> u8 { 1 }
        fn main() {
            let n = versiondispatch! { default => 0, "os==vita" => only_for_vita() };
            print!("{}", std::mem::size_of_val(&n));
        }"#,
    );
    assert_eq!(project.cargo("run").clean(), "1");
    let stripped = project.edit("src/main.rs", "default", "strip; default").cargo("run").succeeds();
    assert_eq!(stripped.says("`only_for_vita` is never used").stdout, "4");
}
