//! `strip;` and `items;` remove losing arms with no build script.

use crate::support::removing::projects;
use crate::support::run::{run_alone, run_under_wine};
use crate::support::{checkout, sweep, Project, Sweep, Toolchain, Way};

const PROGRAM: &str = include_str!("../programs/stripped.rs");

sweep!(on_this_compiler_and_when_it_pretends_to_be_old);
fn on_this_compiler_and_when_it_pretends_to_be_old(sweep: Sweep) {
    for project in sweep.over(projects(Toolchain::Current, PROGRAM)) {
        assert_eq!(run_alone(&project), "new false default");
        let pretending = project.cargo("run").pretend("rustc=1.63").succeeds();
        assert_eq!(pretending.stdout, "old true rustc < 1.70.0");
    }
}

#[test]
#[ignore = "needs Rust 1.63 and Wine: run .ci/run"]
fn on_the_oldest_compiler_and_on_windows() {
    for project in projects(Toolchain::Old, PROGRAM) {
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

#[test]
fn one_plain_condition_takes_every_shape_of_arm() {
    use versiondispatch::versiondispatch;
    let text = "ab";
    let picked = [
        versiondispatch! { strip; default => { 1 } "os==vita" => { syntax of ~ the future } },
        versiondispatch! { strip; default => { syntax of ~ the future }, "os!=vita" => 1 + 1, },
        versiondispatch! { strip; default => text.missing(), "os!=vita" => { [2] }[0] + 1 },
        versiondispatch! { strip; default => { [3] }[0] + 1, "os==vita" => text.missing() },
        versiondispatch! { strip; default => 0, "os==vita" => { syntax ~ } "os!=vita" => 5 },
        versiondispatch! { strip; default => text.repeat(3).len(), "$NEVER_SET==1" => text.len() },
    ];
    assert_eq!(picked, [1, 2, 3, 4, 5, 6]);
}

#[test]
fn temporaries_end_with_the_arm() {
    use versiondispatch::versiondispatch;
    let cell = std::cell::Cell::new(0);
    let shared = std::cell::RefCell::new(&cell);
    let pair = (
        versiondispatch! { strip; default => shared.borrow_mut().get(), "os==vita" => 1 },
        versiondispatch! { strip; default => 1, "os!=vita" => 2 + shared.borrow_mut().get() },
        shared.try_borrow_mut().is_ok(),
    );
    assert_eq!(pair, (0, 2, true));
}
