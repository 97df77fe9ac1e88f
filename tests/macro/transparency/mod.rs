//! Code inside the macro is linted, reported and run as it is outside.

mod forms;
mod snippets;

use crate::support::Edited;
use crate::support::{Project, Way};
use forms::{cases, Case};
use snippets::{Tool, PRELUDE};
use std::collections::BTreeSet;

/// Every case gets a module of this many lines, so that a line number names its case.
const LINES: usize = 20;

const RUNS: [(Tool, &str); 5] = [
    (Tool::Clippy, "2021"),
    (Tool::Check, "2021"),
    (Tool::Rustdoc, "2021"),
    (Tool::Run, "2021"),
    (Tool::Run, "2024"),
];

fn library(way: Way, texts: &[&str]) -> String {
    let mut source = PRELUDE.to_owned() + "\n";
    for (at, text) in texts.iter().enumerate() {
        let text = text
            .replace('@', &at.to_string())
            .replace("HOLDS", r#""os!=android""#)
            .replace("FAILS_TOO", r#""target_env==musl""#)
            .replace("FAILS", r#""os==freebsd""#);
        let padding = "\n".repeat(LINES - text.matches('\n').count());
        source += &format!("pub mod m{at} {{ #[allow(unused)] use crate::*; {text} }}{padding}");
    }
    source + &way.import().edited("use ", "#[allow(unused)] use ")
}

/// A program that prints a line for each case: what it dropped, and where it panicked.
fn runner(count: usize) -> String {
    let call =
        |at| format!("drop(std::panic::catch_unwind(|| app::m{at}::f(None, &[]))); println!();");
    let hook = r#"std::panic::set_hook(Box::new(|it| print!("{}", it.location().unwrap())));"#;
    format!("fn main() {{ {hook} {} }}", (0..count).map(call).collect::<String>())
}

/// Cuts `src/lib.rs:LINE:COLUMN` and what follows into the line and the rest.
fn place(report: &str) -> Option<(usize, &str)> {
    let (line, rest) = report.strip_prefix("src/lib.rs:")?.split_once(':')?;
    Some((line.parse().ok()?, rest.trim_start_matches(|it: char| it.is_ascii_digit())))
}

/// For each text, what the tool or the program says of it. What is said of another file is lost.
fn observe(project: &Project, tool: Tool, texts: &[&str]) -> Vec<BTreeSet<String>> {
    project.write("src/lib.rs", library(project.way, texts));
    let reports = match tool {
        Tool::Clippy => {
            project.cargo("clippy --lib --message-format=short -- --cap-lints=warn").succeeds()
        }
        Tool::Check => project.cargo("check --lib --message-format=short").fails(),
        Tool::Rustdoc => project.cargo("doc --lib --no-deps --message-format=short").succeeds(),
        Tool::Run => {
            let printed = project.write("src/main.rs", runner(texts.len())).cargo("run").succeeds();
            let without_column = |line: &str| line.rsplit_once(':').map_or(line, |it| it.0).into();
            return printed.stdout.lines().map(|it| [without_column(it.trim())].into()).collect();
        }
    };
    let mut said = vec![BTreeSet::new(); texts.len()];
    for (line, message) in reports.stderr.lines().filter_map(place) {
        // The wording of a type error depends on the order of the arms, and a label on much else.
        let parts = if tool == Tool::Check { 2 } else { 3 };
        let message = Vec::from_iter(message.split(": ").take(parts)).join(": ");
        if tool != Tool::Check || message.contains("error") {
            said[(line - 2) / LINES].insert(format!("{line}{message}"));
        }
    }
    said
}

/// Asserts that only these snippets, in these forms, behave otherwise than their plain twins.
fn assert_differences(way: Way, expected: &[(&str, &str)]) {
    let (cases, mut differing, mut total) = (cases(), Vec::new(), 0);
    for (tool, edition) in RUNS {
        let project = Project::new(way);
        project.edit("Cargo.toml", "2021", edition).write("clippy.toml", "msrv = '1.63'");
        let cases: Vec<&Case> = cases.iter().filter(|case| case.tool == tool).collect();
        let plain = observe(&project, tool, &Vec::from_iter(cases.iter().map(|it| &*it.plain)));
        let gated = observe(&project, tool, &Vec::from_iter(cases.iter().map(|it| &*it.gated)));
        assert_eq!([plain.len(), gated.len()], [cases.len(); 2]);
        for ((case, plain), gated) in cases.iter().zip(plain).zip(gated) {
            assert!(plain.iter().any(|it| !it.is_empty()), "nothing objects to {}", case.plain);
            total += 1;
            if plain != gated {
                println!("{}\n  plain: {plain:?}\n  gated: {gated:?}", case.gated);
                differing.push((case.snippet, case.form));
            }
        }
    }
    let alike = total - differing.len();
    println!("{way:?}: {alike} of {total} cases are alike");
    assert_eq!(BTreeSet::from_iter(&differing), BTreeSet::from_iter(expected));
    assert!(alike * 100 >= total * 98, "only {alike} of {total}");
}

// The manual's "Lints and tools" names each of these.
const NEWER_FUNCTION: (&str, &str) = ("none.unwrap_or(1).div_ceil(2)", "strip;");
const REPORTED_AT_ITS_CONST: (&str, &str) = ("^unsafe fn private() {}", "when => const");
const CFG_IN_AN_EXPRESSION: (&str, &str) = ("u8::from(cfg!(misspelt))", "expression");
const CFG_IN_A_STATIC: (&str, &str) = ("u8::from(cfg!(misspelt))", "static");
const UNUSED_STATIC: (&str, &str) = ("static NEVER_USED", "static");

#[test]
fn as_a_dependency() {
    let expected = [
        NEWER_FUNCTION,
        REPORTED_AT_ITS_CONST,
        CFG_IN_AN_EXPRESSION,
        CFG_IN_A_STATIC,
        UNUSED_STATIC,
    ];
    assert_differences(Way::Dependency, &expected);
}

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn as_a_copy() {
    assert_differences(Way::Copy, &[NEWER_FUNCTION, REPORTED_AT_ITS_CONST]);
}

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn as_the_small_file() {
    assert_differences(Way::SmallFile, &[NEWER_FUNCTION, REPORTED_AT_ITS_CONST]);
}
