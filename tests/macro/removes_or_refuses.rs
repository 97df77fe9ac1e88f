//! Under `strip;` and `items;`, a condition either removes arms or is refused.

use crate::support::refusals::assert_refused;
use crate::support::Edited;
use crate::support::{sweep, Project, Sweep, Toolchain, Way};

const CANNOT_REMOVE: &str = r#"": write a plain condition, like "rustc<1.70" or "os==windows""#;

/// Conditions that fail on every test machine and are not plain.
const NOT_PLAIN: &[&str] = &[
    "rustc<1.1 || os==vita",
    "rustc>=1.201",
    "rustc<1.1.1",
    "rustc^2",
    "rustc==1.1.0",
    "rustc_date<2000-01-01",
    "target_env==msvcc",
    "os=='newer'",
    "rustc <1.1",
    "OS=Vita",
    "os=vita",
    "os==macOS",
    "os==win32",
];

/// Both forms, with an arm that compiles only if it is removed.
fn both_forms(condition: &str) -> [String; 2] {
    [
        format!("strip; default => (), {condition:?} => {{ compile_error!(\"kept\") }}"),
        format!("items; default => {{}} {condition:?} => {{ compile_error!(\"kept\"); }}"),
    ]
}

fn refusals(condition: &str, message: &str) -> [(String, String); 2] {
    both_forms(condition).map(|site| (site.edited("compile_error!(\"kept\")", ""), message.into()))
}

/// Old compilers stop between their passes, so each form gets a run of its own.
fn assert_each_form_is_refused(project: &Project, cases: Vec<(String, String)>) {
    let (items, others): (Vec<_>, _) = cases.into_iter().partition(|it| it.0.starts_with("items"));
    assert_refused(project, &items);
    assert_refused(project, &others);
}

fn assert_not_plain_is_refused(toolchain: Toolchain) {
    let mut cases = Vec::new();
    for condition in NOT_PLAIN {
        for message in [CANNOT_REMOVE, "versiondispatch::build!();"] {
            cases.extend(refusals(condition, message));
        }
    }
    // The refusal does not depend on whether the condition holds, or its arm could win, here.
    cases.extend(refusals("rustc>=1.1, os!=vita", CANNOT_REMOVE));
    for site in [
        r#"strip; default => (), "rustc<1.1, $A==b" => ()"#,
        r#"strip; default => (), cfg(any()) && "rustc^1" => ()"#,
        r#"items; default => {} "rustc^1" => {} cfg(all()) => {}"#,
    ] {
        cases.push((site.into(), CANNOT_REMOVE.into()));
    }
    assert_each_form_is_refused(&Project::on(toolchain, Way::Dependency), cases);
}

#[test]
fn a_dependency_refuses_what_is_not_plain() {
    assert_not_plain_is_refused(Toolchain::Current);
}

#[test]
fn a_bare_copy_refuses_what_has_no_row() {
    let message = "this copy cannot remove code by that string";
    let cases = ["os==vita", "os==vita || os==psp", "rustc<1.1"].map(|it| refusals(it, message));
    let cases = cases.concat();
    assert_refused(&Project::new(Way::Copy), &cases);
}

const JOIN: &str = r#"For items, join plain conditions as in `when "a" && "b"`"#;

sweep!(a_bare_copy_gives_one_error_with_the_nearest_thing_and_then_the_hook);
fn a_bare_copy_gives_one_error_with_the_nearest_thing_and_then_the_hook(sweep: Sweep) {
    let project = Project::new(Way::Copy);
    let cases = [
        ("rustc<1.72", r#"Nearest is "rustc<1.73""#),
        ("rustc>=1.72", r#"Nearest is "rustc>=1.73""#),
        ("rustc <= 1.70", r#"Nearest is "rustc<1.71""#),
        ("rustc==1.70", r#"`when "rustc>=1.70" && "rustc<1.71"`"#),
        ("rustc!=1.80", r#"`when "rustc<1.80" || "rustc>=1.81"`"#),
        ("rustc==1.68", r#"`when "rustc>=1.68" && "rustc<1.69"`"#),
        ("rustc==1.72", r#"Nearest are "rustc<1.73" and "rustc>=1.73""#),
        ("rustc<1.70.1", "as in `rustc<1.70`"),
        ("os==Haiku", r#"`cfg(target_os = "haiku")`"#),
        ("arch!=arm64", r#"`cfg(not(target_arch = "aarch64"))`"#),
        ("feature==fast", "`cfg(feature = ...)`"),
        ("rustc>=1.70, os==linux", JOIN),
        ("os==linux || os==macos", JOIN),
    ];
    for (at, (condition, nearest)) in sweep.over(cases).enumerate() {
        let site = [
            format!("items; default => {{ const F: fn() = || (); }} {condition:?} => {{}}"),
            format!("when {condition:?}; const F: fn() = || ();"),
            format!("static F: fn(); strip; default => || (), {condition:?} => || ()"),
        ];
        let site = format!("versiondispatch! {{ {} }}", site[at % 3]);
        let outcome = project.main(&format!("{site} fn main() {{ F() }}")).cargo("check").fails();
        assert_eq!(outcome.complaints(), 1, "{}", outcome.stderr);
        let place = |text: &str| outcome.says(text).stderr.find(text);
        assert!(place(&format!("in \"{condition}\"")) < place(nearest));
        assert!(place(nearest) < place("build hook"));
    }
}

#[test]
fn the_dependency_says_how_to_join_plain_conditions() {
    let mut cases = refusals("rustc>=1.70, os==linux", JOIN).to_vec();
    cases.push((
        r#"strip; default => (), "rustc<1.70, $A==b" => ()"#.into(),
        "an invocation of their own".into(),
    ));
    assert_each_form_is_refused(&Project::new(Way::Dependency), cases);
}

sweep!(the_hook_decides_them_all);
fn the_hook_decides_them_all(sweep: Sweep) {
    let conditions = NOT_PLAIN.iter().copied().chain(["os==vita"]);
    let mut sites: Vec<_> = conditions.flat_map(both_forms).collect();
    sites.push(r#"strip; default => (), "rustc<1.1, $A==b" => missing()"#.into());
    sites.push(r#"strip; default => (), "rustc>1.1, $A==b" => print!("stays")"#.into());
    let body: String = sites.iter().map(|it| format!("versiondispatch! {{ {it} }}\n")).collect();
    for way in sweep.over(Way::HOOKED) {
        let project = Project::new(way);
        project.main(&format!("fn main() {{ {body} }}"));
        assert_eq!(project.cargo("run").env("A", "b").clean(), "stays");
    }
}

sweep!(run_time_arms_stay_in_every_way);
fn run_time_arms_stay_in_every_way(sweep: Sweep) {
    let site = r#"versiondispatch! { strip; default => 0, "$A==b" => 1, cfg(any()) => missing() }"#;
    for way in sweep.over(Way::OF_LIB_RS) {
        let project = Project::new(way);
        project.main(&format!("fn main() {{ print!(\"{{}}\", {site}) }}"));
        assert_eq!(project.cargo("run").env("A", "b").clean(), "1");
    }
}

fn assert_mistakes_are_refused(project: &Project) {
    let mut cases = refusals("os==widnows", "`widnows` is not a known value").to_vec();
    cases.extend(refusals("rustc<1.60, >1.70", "can never hold"));
    cases.extend(refusals("rust<1.70", "`rust` is an unknown key"));
    assert_each_form_is_refused(project, cases);
    let overridden = [
        r#"strip; default => {} "rustc<1.60" => {} "rustc<1.70" => {}"#,
        r#"items; default => {} "rustc<1.60" => {} "rustc<1.70" => {}"#,
        r#"items; default => {} cfg(unix) && "rustc<1.60" => {} "rustc<1.70" => {}"#,
    ];
    assert_refused(project, &overridden.map(|site| (site, "always overrides it")));
    let at_run_time = [
        r#"items; default => {} "$A==b" => {}"#,
        r#"items; default => {} "os==vita" => {} "$A==b" => {}"#,
    ];
    for site in at_run_time {
        assert_refused(project, &[(site, "so it cannot choose items")]);
    }
}

sweep!(mistakes_get_the_same_messages_as_in_the_other_forms);
fn mistakes_get_the_same_messages_as_in_the_other_forms(sweep: Sweep) {
    for way in sweep.over([Way::Dependency, Way::CopyWithHook]) {
        assert_mistakes_are_refused(&Project::new(way));
    }
}

#[test]
fn the_hook_refuses_a_run_time_clause_that_does_not_matter_here() {
    let site = r#"items; default => {} "rustc<1.1, $A==b" => {}"#;
    assert_refused(&Project::new(Way::CopyWithHook), &[(site, "so it cannot choose items")]);
}

#[test]
#[ignore = "needs Rust 1.63: run .ci/run"]
fn on_the_oldest_compiler() {
    assert_not_plain_is_refused(Toolchain::Old);
    assert_mistakes_are_refused(&Project::on(Toolchain::Old, Way::Dependency));
}

#[test]
fn a_mistake_in_a_trait_impl_is_explained() {
    let project = Project::new(Way::Dependency);
    let site = r#"versiondispatch! { items; default => {} "os==widnows" => {} }"#;
    project.main(&format!("struct S; trait T {{}} impl T for S {{ {site} }} fn main() {{}}"));
    project.cargo("check").fails().says("`widnows` is not a known value");
}

#[test]
fn a_macro_must_forward_a_condition_as_a_token() {
    let project = Project::new(Way::Dependency);
    project.main(
        r#"macro_rules! unless { ($c:tt) => { versiondispatch! { strip; default => (), $c => missing() } } }
        fn main() { unless!("os==vita") }"#,
    );
    project.cargo("check").clean();
    project.edit("src/main.rs", "$c:tt", "$c:literal");
    project.cargo("check").fails().says("pass it on as `$c:tt`");
}
