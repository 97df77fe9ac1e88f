//! What the compiler prints for sites and for mistakes is checked in, so that a change of the rules
//! shows in review. `RECORD=1` writes the files anew. Each release words things differently, so
//! these tests use one: 1.95.

use crate::support::cargo::rustc_pair;
use crate::support::{checkout, Edited, Outcome, Project, Way};
use std::{env, fs};

const WAYS: [(Way, &str); 3] =
    [(Way::SmallFile, "small_file"), (Way::Copy, "copy"), (Way::Dependency, "dependency")];

fn output_of(way: Way, source: &str, arguments: &str) -> Result<Outcome, Outcome> {
    let project = Project::new(way);
    project.add_probed().write("src/lib.rs", format!("{}\n{source}", way.import()));
    let cargo = project.cargo(arguments).env("RUSTC", &rustc_pair()[0]).env("RUSTC_WRAPPER", "");
    cargo.env("RUSTC_BOOTSTRAP", "app").outcome()
}

#[track_caller]
fn assert_is_recorded(name: &str, text: &str) {
    let path = checkout().join("tests/macro/recorded").join(name);
    if env::var_os("RECORD").is_some() {
        fs::write(&path, text).unwrap();
    }
    let recorded = fs::read_to_string(path).unwrap();
    assert!(text == recorded, "{name} differs. Run with RECORD=1, and read the diff:\n{text}");
}

#[test]
#[ignore = "needs Rust 1.95: run .ci/run"]
fn expansions() {
    for (way, name) in WAYS {
        let command = "rustc --lib --profile check -- -Zunpretty=expanded";
        let expanded = output_of(way, include_str!("sites.rs"), command).unwrap().stdout;
        let (_, sites) = expanded.split_once("pub mod sites {").unwrap();
        assert_is_recorded(&format!("{name}.expanded.txt"), &format!("pub mod sites {{{sites}\n"));
    }
}

/// The lines of a copy move with every edit, and so lose their numbers.
fn without_line_numbers(line: &str) -> String {
    let line = line.trim_start_matches(|it: char| it.is_ascii_digit() || it == ' ');
    let end = line.find("versiondispatch.rs:").map_or(line.len(), |at| at + 18);
    format!("{}\n", &line[..end])
}

#[test]
#[ignore = "needs Rust 1.95: run .ci/run"]
fn errors() {
    for (way, name) in WAYS {
        let mut text = String::new();
        for mistake in include_str!("mistakes.txt").lines() {
            let said = output_of(way, mistake, "check --quiet").unwrap_err().stderr;
            let said = said.replace(&checkout().display().to_string(), "CHECKOUT");
            let said = said.edited("error: could not compile `app` (lib) due to", "In all:");
            text += &format!("==== {mistake}\n");
            text.extend(said.lines().map(without_line_numbers));
        }
        assert_is_recorded(&format!("{name}.errors.txt"), &text);
    }
}
