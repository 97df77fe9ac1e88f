//! Arms that start with `cfg(...)`.

use crate::support::{sweep, Project, Sweep, Toolchain, Way};
use versiondispatch::versiondispatch;

#[test]
fn a_false_predicate_removes_its_arm_and_a_true_one_those_above() {
    let arm = versiondispatch! {
        default => missing(),
        "rustc<1.70" => missing(),
        cfg(test) => "true",
        cfg(not(test)) => missing(),
        cfg(any()) && "rustc>=1.1" => missing(),
    };
    assert_eq!(arm, "true");
}

#[test]
fn a_predicate_with_a_condition_needs_both() {
    let pick = |api: u8| {
        versiondispatch! {
            let api = api;
            default => 0,
            cfg(test) && "api>=2" => 2,
            cfg(not(test)) && "api>=1" => missing(),
        }
    };
    assert_eq!([pick(1), pick(2)], [0, 2]);
}

#[test]
fn selected_gives_the_head() {
    versiondispatch! { static ALONE: fn(); default => missing, cfg(all(test, not(any()))) => || () }
    versiondispatch! {
        static BOTH: fn() -> u8;
        once api = 2;
        default => || 0,
        cfg(test) && "api==2" => || 2,
        cfg(not(test)) && "api>=1" => missing,
    }
    assert_eq!(ALONE.selected(), "cfg(all(test, not(any())))");
    assert_eq!((BOTH(), BOTH.selected()), (2, r#"cfg(test) && "api==2""#));
}

#[test]
fn an_arm_with_a_predicate_is_never_called_overriding() {
    let arm = versiondispatch! {
        default => 0,
        "rustc>=1.2" => 1,
        cfg(test) && "rustc>=1.1" => 2,
        cfg(not(test)) && "rustc>=1.1" => 3,
    };
    assert_eq!(arm, 2);
}

sweep!(the_compiler_checks_the_names_in_every_form);
fn the_compiler_checks_the_names_in_every_form(sweep: Sweep) {
    let sites = "fn main() { versiondispatch! { default => (), cfg(in_an_expression) => () }; F() }
        versiondispatch! { static F: fn(); default => main, cfg(in_a_static) => main }
        versiondispatch! { items; default => {} cfg(among_items) => {} }";
    for way in sweep.over([Way::SmallFile, Way::Dependency, Way::Copy]) {
        let outcome = Project::new(way).main(sites).cargo("check").succeeds();
        for name in ["in_an_expression", "in_a_static", "among_items"] {
            outcome.says(&format!("unexpected `cfg` condition name: `{name}`"));
        }
    }
}

const LADDER: &str = r#"
    versiondispatch! {
        items;
        default => { compile_error!("no such platform"); }
        cfg(windows) => { use std::os::windows::ffi::OsStrExt as _; const NAME: &str = "windows"; }
        cfg(unix) => { const NAME: &str = "unix"; }
        cfg(all(unix, feature = "extra")) => { const NAME: &str = "extra"; }
    }
    fn main() { print!("{NAME}") }
"#;

fn assert_ladder_works_in_a_bare_copy(toolchain: Toolchain) {
    let project = Project::on(toolchain, Way::Copy);
    project.package(".", "app", "[features]\nextra = []").main(LADDER);
    assert_eq!(project.cargo("run").pretend("family=windows").succeeds().stdout, "unix");
    assert_eq!(project.cargo("run --features extra").clean(), "extra");
}

#[test]
fn a_bare_copy_replaces_a_ladder_of_cfgs() {
    assert_ladder_works_in_a_bare_copy(Toolchain::Current);
}

#[test]
#[ignore = "needs Rust 1.63: run .ci/run"]
fn on_the_oldest_compiler() {
    assert_ladder_works_in_a_bare_copy(Toolchain::Old);
}
