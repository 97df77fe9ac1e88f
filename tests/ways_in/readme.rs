//! The README's commands work as written, and each example in every way that it names.

use crate::support::Edited;
use crate::support::{checkout, sweep, Outcome, Project, Sweep, Toolchain, Way};
use crate::support::{manual, manual::fenced, project::copy_folder};
use std::process::Command;

const README: &str = include_str!("../../README.md");
const IMPORT: &str = "mod versiondispatch;\nuse crate::versiondispatch::versiondispatch;";

fn blocks(language: &str) -> Vec<&'static str> {
    fenced(README, language)
}

/// An example as a whole program.
fn program(example: &str, way: Way) -> String {
    manual::program(way.import(), &example.replace(IMPORT, ""))
}

sweep!(each_example_works_in_exactly_the_ways_that_it_names);
fn each_example_works_in_exactly_the_ways_that_it_names(sweep: Sweep) {
    assert_eq!(blocks("rust").len(), 3);
    for way in sweep.over(Way::ALL) {
        let project = Project::new(way);
        project.add_releases(&["base64-0.13.0"]).package(".", "app", "base64 = '0.13'");
        for example in blocks("rust") {
            let named: &[Way] = match example.lines().next().unwrap() {
                "mod versiondispatch;" => &Way::ALL,
                line if line.starts_with("// Works in all three ways") => &Way::ALL,
                "// Works with the dependency or a copy of `src/lib.rs`." => &Way::OF_LIB_RS,
                other => panic!("{other:?} does not say where the example works"),
            };
            let run = project.write("src/main.rs", program(example, way)).cargo("run");
            match named.contains(&way) {
                true => drop(run.clean()),
                false => drop(run.fails().says("versiondispatch: ")),
            }
        }
    }
}

#[test]
fn the_first_screen_has_the_example_and_the_commands() {
    let first_screen = README.lines().take(50).collect::<Vec<_>>().join("\n");
    for part in [blocks("rust")[0], blocks("rust")[1], blocks("sh")[0], blocks("sh")[1]] {
        assert!(first_screen.contains(part), "{part}");
    }
    assert_eq!(blocks("sh")[1], "cargo run --example compat\ncargo test");
}

#[test]
fn the_crates_page_shows_the_same_example() {
    let (_, example) = blocks("rust")[0].split_once("\n\n").unwrap();
    let (invocation, _) = example.split_once("\n\n").unwrap();
    let as_docs: String = invocation.lines().map(|line| format!("//! {line}\n")).collect();
    assert!(Way::Dependency.file().contains(&as_docs));
}

#[test]
fn only_clippy_warns_of_a_forgotten_strip() {
    let project = Project::new(Way::SmallFile);
    project.edit("Cargo.toml", "edition", "rust-version = '1.57'\nedition");
    project.write("src/main.rs", blocks("rust")[0]).cargo("clippy").clean();
    project.edit("src/main.rs", "strip;", "").cargo("check").clean();
    project.cargo("clippy").succeeds().says("incompatible_msrv");
}

#[test]
fn the_files_are_as_long_as_it_says() {
    for way in Way::BARE {
        let counts = [way.lines_of_code(), way.file().lines().count()];
        let start = if way == Way::SmallFile { "| **the small file**" } else { "| **a copy of" };
        let row = README.lines().find(|line| line.starts_with(start)).unwrap().replace(',', "");
        let (code, all) = row.split_once(" lines of code in your crate ").unwrap();
        let said = [code.rsplit(' ').next(), all.split(' ').next()];
        for (said, count) in said.into_iter().zip(counts) {
            let said: usize = said.unwrap().parse().unwrap();
            assert!(said.abs_diff(count) * 20 < count, "{said} is not within 5% of {count}");
        }
    }
}

/// A new crate, and beside it a clone of the repository.
fn beside_a_clone(way: Way) -> Project {
    let project = Project::offline(Toolchain::Current, way);
    copy_folder(checkout(), &project.sandbox.join("versiondispatch"));
    project.manifest(".", "app", "0.1.0", "").write("src/main.rs", program(blocks("rust")[0], way));
    project
}

#[test]
fn the_command_that_copies_the_small_file() {
    let project = beside_a_clone(Way::SmallFile);
    Outcome::of(Command::new("sh").args(["-c", blocks("sh")[0]]).current_dir(&project.root), true);
    assert!(project.cargo("run --offline").clean().contains(", by the arm "));
}

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn the_commands_that_add_the_dependency_and_the_hook() {
    let project = beside_a_clone(Way::Dependency);
    let url = project.git_repository("../versiondispatch");
    let [for_the_hook] = manual::blocks("hook.md", "Set-up", "sh");
    for command in [blocks("sh")[2], &for_the_hook] {
        project.cargo(command.edited("URL", &url).strip_prefix("cargo ").unwrap()).succeeds();
        project.cargo("run").clean();
    }
    project.write("build.rs", "fn main() { versiondispatch::build!(); }");
    project.cargo("run").clean();
}
