//! A site switches a lint off only where it must.

use crate::support::{Project, Way};

/// Whether clippy objects to a function that is newer than the package's `rust-version`.
fn clippy_objects(project: &Project, header: &str, head: &str) -> bool {
    let arms = format!("{header} default => |n| n.is_some_and(|n| n > 9), {head} => |_| true");
    let said = [
        format!("fn main() {{ let _: fn(Option<u8>) -> bool = versiondispatch! {{ {arms} }}; }}"),
        format!("versiondispatch! {{ static _F: fn(Option<u8>) -> bool; {arms} }} fn main() {{}}"),
    ]
    .map(|source| project.main(&source).cargo("clippy").succeeds().stderr);
    let [expression, pointer] = said.map(|it| it.contains("incompatible_msrv"));
    assert_eq!(expression, pointer, "{arms}");
    expression
}

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn newer_functions_pass_clippy_only_where_a_string_can_remove_them() {
    for way in [Way::Dependency, Way::CopyWithHook] {
        let project = Project::new(way);
        project.edit("Cargo.toml", "edition", "rust-version = '1.63'\nedition");
        assert!(!clippy_objects(&project, "strip;", r#""rustc<1.70""#));
        assert_eq!(clippy_objects(&project, "", r#""rustc<1.70""#), way == Way::Dependency);
        assert!(clippy_objects(&project, "strip;", r#""$OLD==1""#));
        assert!(clippy_objects(&project, "strip;", "cfg(windows)"));
    }
}

const NEED_NO_ALLOW: &str = r#"
    versiondispatch! { static A: fn() -> u8; default => || 1, cfg(windows) => || 1 }
    versiondispatch! { static B: fn() -> u8; strip; default => || 2, "os==vita" => || 0 }
    versiondispatch! { items; default => { const C: u8 = 4; } "os==vita" => {} "os==psp" => {} }
    versiondispatch! { when "os!=vita" => const; fn d() -> u8 { 8 } }
    fn main() {
        let e = versiondispatch! { strip; default => 16, "os==vita" => 0 };
        let f = versiondispatch! { strip; default => 32, "os==vita" => 0, "os==psp" => 0 };
        print!("{}", A() + B() + C + d() + e + f + versiondispatch! { default => 64, cfg(any()) => 0 });
    }"#;

#[test]
fn sites_that_need_no_allow_pass_under_forbid() {
    let project = Project::new(Way::Dependency);
    let forbid = "#![forbid(unexpected_cfgs, unknown_lints, clippy::type_complexity)]";
    project.write("src/main.rs", format!("{forbid} {} {NEED_NO_ALLOW}", project.way.import()));
    assert_eq!(project.cargo("run").clean(), "127");
    project.cargo("clippy").clean();
}

#[test]
fn no_site_allows_unknown_lints() {
    let project = Project::new(Way::Dependency);
    let (import, forms) = (project.way.import(), include_str!("../programs/every_form.rs"));
    project.write("src/lib.rs", format!("#![forbid(unknown_lints)] {import}\n{forms}"));
    project.cargo("clippy").clean();
}
