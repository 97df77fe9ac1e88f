//! The key `feature` means exactly the features that Cargo turned on.

use crate::support::hook::{command, feature, package};
use crate::support::{Project, Toolchain, Way};

const FEATURES: &str = "[features]\n'cuda-11.8' = []\n'c++' = []\na-b = []\na_b = []\nx = []";

fn holding(toolchain: Toolchain, conditions: &[&str]) -> Project {
    let project = Project::on(toolchain, Way::CopyWithHook);
    project.package(".", "app", FEATURES).print_holding(conditions);
    project
}

const ODD: [&str; 3] = ["feature==cuda-11.8", "feature=='cuda-11.8'", "feature==c++"];

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn odd_names_twins_and_inherited_variables() {
    let twins = ["feature==a_b", "feature==a-b", "feature==x"];
    let project = holding(Toolchain::Current, &[ODD, twins].concat());
    assert_eq!(project.cargo("run --features cuda-11.8,c++").clean(), ODD.join("\n"));
    let inheriting = project.cargo("run --features a_b").env("CARGO_FEATURE_X", "1");
    assert_eq!(inheriting.clean(), "feature==a_b");
    project.print_holding(&["feature==A-B"]).cargo("check").fails().says("could mean two features");
}

#[test]
#[ignore = "needs Rust 1.63: run .ci/run"]
fn an_old_cargo_cannot_tell_twins_apart() {
    let project = holding(Toolchain::Old, &ODD);
    assert_eq!(project.cargo("run --features cuda-11.8,c++").clean(), ODD.join("\n"));
    assert_eq!(project.print_holding(&["feature==a-b"]).cargo("run").clean(), "");
    project.cargo("run --features a_b").fails().says("`a-b` may be on or off: before 1.85");
}

#[test]
fn an_old_cargo_only_passes_on_the_list_of_an_outer_one() {
    let project = package(FEATURES);
    for (release, expected) in [("release: 1.84.1", "absent"), ("release: 1.85.0", "on")] {
        let mut hook = command(&project);
        hook.env("HOOK_RUSTC", release).env("CARGO_CFG_FEATURE", "a-b,x");
        assert_eq!(feature(&mut hook, "x"), expected);
    }
}

fn assert_many_features_stay_within_the_step_limit(toolchain: Toolchain) {
    let name = |n: usize| format!("HtmlTableSectionElement{n:04}");
    let features: String = (0..1600).map(|n| format!("{} = []\n", name(n))).collect();
    let all_of =
        |clause: &dyn Fn(usize) -> String| (1584..1600).map(clause).collect::<Vec<_>>().join(", ");
    let conditions = [
        all_of(&|n| format!("feature!={}", name(n))),
        all_of(&|n| format!("feature!={}", name(n).to_lowercase())),
        all_of(&|n| format!("feature!='{}'", name(n + 1600))),
    ];
    let project = Project::on(toolchain, Way::CopyWithHook);
    project.package(".", "app", &format!("[features]\n{features}"));
    project.print_holding(&conditions.each_ref().map(String::as_str));
    assert_eq!(project.cargo("run").clean(), conditions.join("\n"));
    assert_eq!(project.cargo("run --features").arg(name(1599)).clean(), conditions[2]);
}

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn sixteen_clauses_among_1600_features() {
    assert_many_features_stay_within_the_step_limit(Toolchain::Current);
}

#[test]
#[ignore = "needs Rust 1.63: run .ci/run"]
fn sixteen_clauses_among_1600_features_on_the_oldest_compiler() {
    assert_many_features_stay_within_the_step_limit(Toolchain::Old);
}
