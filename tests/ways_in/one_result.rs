//! One program gives one result with either file and with the dependency.

use crate::support::refusals::assert_refused;
use crate::support::{sweep, Project, Sweep, Toolchain, Way};

const PROGRAM: &str = include_str!("../programs/one_result.rs");

/// Sites whose winner is chosen at run time still drop the arms that the build rules out.
const AT_RUN_TIME: &str = r#"
    extern "C" { fn nowhere() -> i32; }
    versiondispatch! {
        static F: fn() -> i32;
        once db = 1;
        default => || unsafe { nowhere() }, "os!=android" => || 0, "db<2" => || 1, "os==android" => || unsafe { nowhere() },
    }
    fn main() {
        let once = unsafe { versiondispatch! { once db = 1; default => 0, "db<2" => 2, "os==android" => nowhere() } };
        let each = unsafe { versiondispatch! { let db = 1; default => nowhere(), "os!=android" => 0, "db<2" => 3 } };
        print!("{}{once}{each}", F());
    }"#;

fn assert_runs_alike(toolchain: Toolchain, sweep: Sweep) {
    for way in sweep.at_most(2, Way::ALL) {
        let project = Project::on(toolchain, way);
        assert_eq!(
            project.main(PROGRAM).cargo("run").clean(),
            "5 8192 ours 7 [1, 2, 3]",
            "{way:?}"
        );
    }
    assert_eq!(
        Project::on(toolchain, Way::Dependency).main(AT_RUN_TIME).cargo("run").clean(),
        "123"
    );
}

sweep!(on_this_compiler);
fn on_this_compiler(sweep: Sweep) {
    assert_runs_alike(Toolchain::Current, sweep);
}

// Rust 1.63 refuses this with either file, as it does under `if cfg!(...)`.
sweep!(an_index_in_a_losing_arm_may_be_out_of_range);
fn an_index_in_a_losing_arm_may_be_out_of_range(sweep: Sweep) {
    let site = r#"versiondispatch! { default => pair[1], "os==android" => pair[2] }"#;
    for project in sweep.over([Way::SmallFile, Way::Copy, Way::Dependency]).map(Project::new) {
        project.main(&format!("fn main() {{ let pair = [5, 6]; print!(\"{{}}\", {site}) }}"));
        assert_eq!(project.cargo("run").clean(), "6");
    }
}

/// Each of these is an error in `#[cfg(...)]` too.
const MALFORMED: [&str; 8] = [
    r#"target_os = "linux", target_os = "android""#,
    "unix, unix",
    "",
    "\"unix\"",
    "target_os = 1",
    "a::b",
    "not(unix, windows)",
    "either(unix)",
];

fn assert_malformed_predicates_are_refused(project: &Project) {
    let mut sites = Vec::new();
    for cfg in MALFORMED.map(|it| format!("cfg({it})")) {
        sites.extend([
            format!("items; default => {{}} {cfg} => {{}}"),
            format!("items; default => {{}} {cfg} && \"os==android\" => {{}}"),
            format!("items; default => {{}} {cfg} => {{}} cfg(all()) => {{}}"),
            format!("default => (), {cfg} => ()"),
            format!("strip; default => (), {cfg} && \"os==android\" => ()"),
            format!("static F: fn(); default => main, {cfg} => main"),
            format!("when {cfg}; struct S;"),
            format!("when \"os==android\" && {cfg} => #[inline]; fn f() {{}}"),
        ]);
    }
    assert_refused(project, &Vec::from_iter(sites.iter().map(|site| (site, ""))));
}

#[test]
fn a_malformed_predicate_is_an_error_in_every_form() {
    for way in [Way::SmallFile, Way::Copy, Way::Dependency] {
        assert_malformed_predicates_are_refused(&Project::new(way));
    }
}

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn a_malformed_predicate_is_an_error_with_the_hook() {
    for way in Way::HOOKED {
        assert_malformed_predicates_are_refused(&Project::new(way));
    }
}

#[test]
#[ignore = "needs Rust 1.63: run .ci/run"]
fn on_the_oldest_compiler() {
    assert_runs_alike(Toolchain::Old, Sweep::Whole);
    for way in Way::ALL {
        assert_malformed_predicates_are_refused(&Project::on(Toolchain::Old, way));
    }
}
