//! A copy builds in a host that denies every lint, or forbids all that the file does not allow.

use crate::support::Edited;
use crate::support::{sweep, Outcome, Project, Sweep, Toolchain, Way};
use std::process::Command;

/// The lints of rustc that a copy may allow. Each further one would break a host that forbids it.
const ALLOWED: [&str; 14] = [
    "dead-code",
    "edition-2024-expr-fragment-specifier",
    "missing-debug-implementations",
    "trivial-numeric-casts",
    "unexpected-cfgs",
    "unknown-lints",
    "unnameable-types",
    "unreachable-pub",
    "unused-attributes",
    "unused-extern-crates",
    "unused-imports",
    "unused-macros",
    "unused-qualifications",
    "unused-results",
];

/// What the host's own sites and script break. The copy stands outside its reach.
const OF_THE_HOST: &str = "#![allow(clippy::arithmetic_side_effects, clippy::implicit_return, \
    clippy::default_numeric_fallback, clippy::missing_docs_in_private_items, \
    clippy::missing_inline_in_public_items, clippy::single_call_fn, reason = \"the host's style\")]";

const PROBES: &str = r#"
    crate::versiondispatch::versiondispatch! { pub probe missing = probed::missing; probe there = probed::retired::Old; }
    use crate::versiondispatch::versiondispatch;
    /// Chosen by probes.
    pub const PROBED: u8 = versiondispatch! { default => 0, has(there) => 1, has(missing) => 2 };"#;

fn every_lint() -> Vec<String> {
    let help = Outcome::of(Command::new("clippy-driver").args(["-W", "help"]), true).stdout;
    let name = |line: &str| match line.split_whitespace().collect::<Vec<_>>()[..] {
        [name, "allow" | "warn" | "deny" | "forbid", ..] => Some(name.to_owned()),
        _ => None,
    };
    let lints: Vec<_> = help.lines().filter_map(name).collect();
    for known in ["redundant-imports", "clippy::std-instead-of-core"] {
        assert!(lints.iter().any(|it| it == known), "{known} is not listed in\n{help}");
    }
    lints
}

fn assert_builds(way: Way, edition: &str, level: impl Fn(&str) -> &'static str) {
    let project = Project::new(way);
    project.edit(
        "Cargo.toml",
        "edition = '2021'",
        &format!("edition = '{edition}'\npublish = false"),
    );
    let forms = way.every_form();
    let import = "use crate::versiondispatch::versiondispatch;";
    project.write("src/sites.rs", format!("//! Sites.\n{OF_THE_HOST}\n{import}\n{forms}"));
    project.write("src/lib.rs", "//! The host.\npub mod sites;\nmod versiondispatch;");
    // A probe allows this lint, since it may ask for a name that is on its way out.
    if level("deprecated") != "-F" {
        project.add_probed().edit(
            "src/lib.rs",
            "pub mod sites;",
            "pub mod probes;\npub mod sites;",
        );
        project.write("src/probes.rs", format!("//! Probes.\n{OF_THE_HOST}\n{PROBES}"));
    }
    // The help also lists lints that only a nightly knows.
    let flags = every_lint().into_iter().map(|lint| format!(" {} {lint}", level(&lint)));
    let flags: String = flags.filter(|flag| !flag.ends_with(" unknown-lints")).collect();
    project.cargo(&format!("clippy -- -A unknown-lints{flags}")).clean();
}

sweep!(all_are_denied);
fn all_are_denied(sweep: Sweep) {
    for way in sweep.over([Way::SmallFile, Way::Copy, Way::CopyWithHook]) {
        for edition in sweep.over(["2018", "2021", "2024"]) {
            assert_builds(way, edition, |_| "-D");
        }
    }
}

/// The lints of rustc in the `allow`s at the top of a file.
fn allowed_at_the_top(way: Way) -> Vec<String> {
    let lists =
        way.file().lines().filter_map(|it| it.strip_prefix("#![allow(")?.strip_suffix(")]"));
    let lints = lists.flat_map(|list| list.split(", ")).filter(|it| !it.starts_with("clippy::"));
    lints.map(|lint| lint.replace('_', "-")).collect()
}

sweep!(all_of_rustcs_that_the_file_does_not_allow_are_forbidden);
fn all_of_rustcs_that_the_file_does_not_allow_are_forbidden(sweep: Sweep) {
    for way in sweep.over([Way::SmallFile, Way::Copy, Way::CopyWithHook]) {
        let allowed = allowed_at_the_top(way);
        assert_eq!(allowed.iter().find(|lint| !ALLOWED.contains(&&***lint)), None);
        for exempt in sweep.over(["warnings", "deprecated"]) {
            assert_builds(way, "2021", |lint| {
                let is_exempt = ["warnings", "forbidden-lint-groups", exempt].contains(&lint);
                let is_allowed =
                    lint.starts_with("clippy::") || allowed.iter().any(|it| it == lint);
                if is_exempt || is_allowed {
                    "-D"
                } else {
                    "-F"
                }
            });
        }
    }
}

/// Hosts that use one form each, and one that uses none.
const ONE_FORM: [&str; 7] = [
    "",
    r#"pub const N: u8 = gate! { default => 1, "os==windows" => 2 };"#,
    r#"pub const N: u8 = gate! { strip; default => 1, "rustc<1.70" => 2 };"#,
    r#"gate! { static F: fn(); default => || (), "rustc<1.70" => || () } pub fn f() { F() }"#,
    r#"gate! { items; default => { pub const N: u8 = 1; } "rustc<1.70" => {} }"#,
    r#"gate! { when "rustc>=1.61"; pub const N: u8 = 1; }"#,
    r#"gate! { when "rustc>=1.83" => const; pub fn f() {} }"#,
];

fn assert_each_form_alone_builds(toolchain: Toolchain, ways: &[Way]) {
    for project in ways.iter().map(|way| Project::on(toolchain, *way)) {
        for form in ONE_FORM {
            let import = project.way.import().edited("use ", "#[allow(unused_imports)] use ");
            let source = format!(
                "#![deny(unused, warnings)] #![forbid(unused_macro_rules)] {import} {form}"
            );
            project.write("src/lib.rs", source.replace("gate!", "versiondispatch!"));
            project.cargo("check").clean();
        }
    }
}

#[test]
fn a_host_may_use_one_form_or_none() {
    assert_each_form_alone_builds(Toolchain::Current, &[Way::SmallFile]);
}

#[test]
#[ignore = "needs Rust 1.63: run .ci/run"]
fn a_host_may_use_one_form_or_none_in_every_way_and_on_the_oldest_compiler() {
    assert_each_form_alone_builds(Toolchain::Current, &Way::OF_LIB_RS);
    assert_each_form_alone_builds(Toolchain::Old, &Way::ALL);
}
