//! A copy builds in a host that denies every lint, or forbids all that the file does not allow.

use crate::support::{Outcome, Project, Way};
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
    // The help also lists lints that only a nightly knows.
    let flags = every_lint().into_iter().map(|lint| format!(" {} {lint}", level(&lint)));
    let flags: String = flags.filter(|flag| !flag.ends_with(" unknown-lints")).collect();
    project.cargo(&format!("clippy -- -A unknown-lints{flags}")).clean();
}

#[test]
fn all_are_denied() {
    for way in [Way::Copy, Way::CopyWithHook, Way::SmallFile] {
        for edition in ["2018", "2021", "2024"] {
            assert_builds(way, edition, |_| "-D");
        }
    }
}

#[test]
fn all_of_rustcs_that_the_file_does_not_allow_are_forbidden() {
    let level = |lint: &str| {
        let is_exempt = ["warnings", "forbidden-lint-groups"].contains(&lint);
        let is_allowed = lint.starts_with("clippy::") || ALLOWED.contains(&lint);
        if is_exempt || is_allowed {
            "-D"
        } else {
            "-F"
        }
    };
    for way in [Way::Copy, Way::CopyWithHook, Way::SmallFile] {
        assert_builds(way, "2021", level);
    }
}
