//! The README's commands work as written, and each example in every way that it names.

use crate::support::{checkout, project::copy_folder, Outcome, Project, Toolchain, Way};
use std::process::Command;

const README: &str = include_str!("../../README.md");
const IMPORT: &str = "mod versiondispatch;\nuse crate::versiondispatch::versiondispatch;";

fn blocks(language: &str) -> Vec<&'static str> {
    let blocks = README.split("```").skip(1).step_by(2);
    blocks.filter_map(|block| block.strip_prefix(language)).map(str::trim).collect()
}

fn program(example: &str, way: Way) -> String {
    let example = example.replace(IMPORT, "");
    format!("#![allow(dead_code, unused_imports)] {}\n{example}\nfn main() {{}}", way.import())
}

#[test]
fn each_example_works_in_exactly_the_ways_that_it_names() {
    let every_way = [&[Way::SmallFile][..], &Way::ALL].concat();
    let projects = every_way.iter().map(|way| Project::empty(Toolchain::Current, *way));
    let projects: Vec<_> = projects.collect();
    assert_eq!(blocks("rust").len(), 4);
    for example in blocks("rust") {
        let named: &[Way] = match example.lines().next().unwrap() {
            "// Works every way in." => &every_way,
            "// Works with the dependency or a copy of `src/lib.rs`." => &Way::ALL,
            "// Works with either of those and the hook." => &Way::HOOKED,
            other => panic!("{other:?} does not say where the example works"),
        };
        for project in &projects {
            if !project.root.join("Cargo.toml").exists() {
                project.package(".", "app", "memchr = '2'");
            }
            let run = project.write("src/main.rs", program(example, project.way)).cargo("run");
            match named.contains(&project.way) {
                true => drop(run.clean()),
                false => drop(run.fails().says("versiondispatch: ")),
            }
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
    project.cargo("run --offline").clean();
}

#[test]
fn the_command_that_adds_the_dependency() {
    let project = beside_a_clone(Way::Dependency);
    let command = blocks("sh")[1].replace("URL", &project.git_repository("../versiondispatch"));
    project.cargo(command.strip_prefix("cargo ").unwrap()).succeeds();
    project.cargo("run").clean();
}
