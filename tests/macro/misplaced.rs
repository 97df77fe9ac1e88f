//! A form in the wrong place or order gets an error that has the user's line and says what to write.

use crate::support::{sweep, Project, Sweep, Way};

/// Gives the first of the compiler's messages, once one error has `advice` and each has line 2.
#[track_caller]
fn assert_advised(project: &Project, code: &str, advice: &str) -> String {
    let outcome = project.main(&format!("fn main() {{}}\n{code}")).cargo("check").fails();
    let has_the_line = |error: &str| error.contains("src/main.rs:2:");
    let errors = outcome.errors();
    let helps = errors.iter().any(|error| error.contains(advice) && has_the_line(error));
    assert!(helps && has_the_line(errors[0]), "{:?}, {code}:\n{}", project.way, outcome.stderr);
    let is_a_message = |line: &&str| line.starts_with("error") || line.starts_with("warning");
    outcome.stderr.lines().find(is_a_message).unwrap().into()
}

sweep!(items_where_they_cannot_be_chosen);
fn items_where_they_cannot_be_chosen(sweep: Sweep) {
    let arms = r#"default => { fn a() {} } "os==windows" => {}"#;
    for project in sweep.at_most(3, Way::ALL).map(Project::new) {
        for header in ["", "strip;"] {
            let site = format!("versiondispatch! {{ {header} {arms} }}");
            assert_advised(&project, &site, "`items;`");
        }
        let advice = match project.way {
            Way::Dependency | Way::DependencyWithHook => "in_an_impl_write_when",
            _ => "write `when`",
        };
        let site = format!(r#"versiondispatch! {{ items; {arms} "os==macos" => {{}} }}"#);
        assert_advised(&project, &format!("struct S; impl S {{ {site} }}"), advice);
    }
}

#[test]
fn the_lines_above_default_in_the_small_file() {
    let project = Project::new(Way::SmallFile);
    for site in [
        "strip; static F: fn(); default => main",
        "strip; /** Docs. */ pub static F: fn(); default => main",
        "items; strip; default => {}",
        "strip; items; default => {}",
        "strip, default => 1",
        "items default => {}",
    ] {
        let advice = "or else `static NAME: fn();` and then `strip;`, with their semicolons";
        let first = assert_advised(&project, &format!("versiondispatch! {{ {site} }}"), advice);
        assert!(first.contains(advice), "{first}");
    }
}

sweep!(a_head_that_is_no_condition);
fn a_head_that_is_no_condition(sweep: Sweep) {
    for project in
        sweep.at_most(2, [Way::Copy, Way::Dependency, Way::CopyWithHook]).map(Project::new)
    {
        for site in ["default => 1, 1.70 => 2", "strip; default => 1, true => 2"] {
            let code = format!("const _: u8 = versiondispatch! {{ {site} }};");
            assert_advised(&project, &code, r#"Write, for example, "rustc<1.70""#);
        }
        let site = r#"versiondispatch! { when "nightly"; struct S; }"#;
        let first = assert_advised(&project, site, r#""channel==nightly""#);
        // The hook lists its conditions, so the compiler first warns of this one, by name.
        assert!(first.starts_with("error") || project.way == Way::CopyWithHook, "{first}");
    }
}
