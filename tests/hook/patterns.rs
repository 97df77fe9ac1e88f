//! The hook watches all that `include` and `exclude` leave to Cargo, which asks the crate `ignore`.

use crate::support::hook::parts::{cargo::Build, sources::Sources, toml::Entry};
use crate::support::{hook::package, strategies::seeded, Project};
use ignore::gitignore::GitignoreBuilder;
use proptest::test_runner::TestRunner;
use proptest::{prelude::*, sample::select};
use std::{cell::Cell, collections::BTreeSet, path::Path};

const FOLDERS: [&str; 7] = ["", "a/", "a/b/", "a/b/a/", ".h/", "a/.h/", "src/"];
const NAMES: [&str; 13] =
    ["c", "ab", "a.c", "b.h", ".c", "-", "!c", "#c", "c ", "{c}", "[c]", "é", "a\\c"];

/// The syntax that the hook reads, and the rest.
const COMMON: &[&str] = &[
    "a", "b", "c", "ab", "a.c", ".h", ".c", "src", "é", "*", "*.c", "a*", "?", "??", "**", "a**",
    "[ac]", "[a-c]", "[a-c-]", "[!a].h",
];
const RARE: &[&str] = &[
    "{a,c}",
    "*.{c,h}",
    "{a/b,c}",
    "{,a}c",
    "{a,{b,c}}",
    "{**,a}",
    "\\!c",
    "\\#c",
    "#c",
    "!c",
    "\\{c\\}",
    "\\[c]",
    "[[]c]",
    "[c",
    "c ",
    "c\\ ",
    "c\t",
    "[^a]",
    "[!c]",
    "[]c]",
    "[a-]",
    "[-c]",
    "[a-b-c]",
    "[+-0]",
    "[[:alpha:]]",
    "[é]?",
    "a[!a]c",
    "\\c",
    "a\\\\c",
    "a\\",
    "***",
    "",
];

fn files() -> impl Iterator<Item = String> {
    FOLDERS.iter().flat_map(|folder| NAMES.map(|name| format!("{folder}{name}")))
}

fn lists(segment: impl Strategy<Value = &'static str>) -> impl Strategy<Value = Vec<String>> {
    let segments = prop_oneof![3 => Just(1), 2 => Just(2), 1 => Just(3)];
    let pattern = ("(||!)/?", prop::collection::vec(segment, 3), segments, "(|||/)");
    let pattern =
        pattern.prop_map(|(start, all, count, end)| start + &all[..count].join("/") + &end);
    prop::collection::vec(pattern, 1..=3)
}

/// The files that Cargo counts, unless it refuses a pattern.
fn by_cargo(key: &str, patterns: &[String], has_git: bool) -> Option<BTreeSet<String>> {
    let mut rules = GitignoreBuilder::new("");
    if key == "exclude" && !has_git {
        rules.add_line(None, ".*").unwrap();
    }
    for pattern in patterns {
        rules.add_line(None, pattern).ok()?;
    }
    let rules = rules.build().ok()?;
    let is_named = |file: &String| rules.matched_path_or_any_parents(file, false).is_ignore();
    Some(files().filter(|file| is_named(file) == (key == "include")).collect())
}

fn by_the_hook(root: &Path, key: &'static str, patterns: &[String]) -> BTreeSet<String> {
    let entry = |it: &String| Entry { path: vec!["package", key], value: it.clone().leak() };
    let build = Build {
        root: root.into(),
        out_dir: root.join("target/out"),
        manifest: patterns.iter().map(entry).collect(),
        primary: true,
        minor: 80,
        compiler_facts: String::new(),
        printed_cfgs: None,
    };
    let watched = Sources::of(&build, None).watched;
    files().filter(|file| watched.iter().any(|it| root.join(file).starts_with(it))).collect()
}

fn package_of_files(has_git: bool) -> Project {
    let project = package("");
    for file in files().chain(["src/lib.rs".into()]) {
        project.write(&file, "");
    }
    if has_git {
        project.git_repository(".");
    }
    project
}

/// Calls `check` with the files of Cargo and of the hook, for each key, with and without git.
fn compare(
    lists: impl Strategy<Value = Vec<String>>,
    check: fn(BTreeSet<String>, BTreeSet<String>) -> Result<(), TestCaseError>,
) {
    let cases = if cfg!(feature = "slow") { 4000 } else { 300 };
    // git makes no difference to `include` here, and is slow to start.
    for (key, has_git, cases) in
        [("include", false, cases), ("exclude", false, cases), ("exclude", true, cases / 4)]
    {
        let (project, compared) = (package_of_files(has_git), Cell::new(0));
        let outcome = TestRunner::new(seeded(cases)).run(&lists, |patterns| {
            let Some(expected) = by_cargo(key, &patterns, has_git) else { return Ok(()) };
            compared.set(compared.get() + 1);
            check(expected, by_the_hook(&project.root, key, &patterns))
        });
        assert_eq!(outcome, Ok(()), "{key}, with git: {has_git}");
        assert!(compared.get() * 4 > cases * 3, "Cargo took only {compared:?} of {cases} lists");
    }
}

#[test]
#[cfg(unix)]
fn no_syntax_makes_it_watch_less() {
    compare(lists(prop_oneof![select(COMMON), select(RARE)]), |of_cargo, of_the_hook| {
        prop_assert_eq!(Vec::from_iter(of_cargo.difference(&of_the_hook)), Vec::<&String>::new());
        Ok(())
    });
}

#[test]
#[cfg(unix)]
fn the_common_syntax_makes_it_watch_no_more() {
    compare(lists(select(COMMON)), |of_cargo, of_the_hook| {
        // `src` is watched even if it is not published.
        let more = of_the_hook.difference(&of_cargo).filter(|file| !file.starts_with("src/"));
        prop_assert_eq!(Vec::from_iter(more), Vec::<&String>::new());
        Ok(())
    });
}
