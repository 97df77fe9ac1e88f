//! With a made-up next release, the command's output needs no edit by hand.

use crate::support::project::{copy_folder, library_version};
use crate::support::rows::{newest, table};
use crate::support::{checkout, Outcome, Project, Toolchain, Way};
use add_rust_version::table::{Link, Row};
use add_rust_version::{names::Name, rewrite, version, COPIED};
use std::process::Command;

/// A checkout after this many runs, each of which adds a release with a row and a link.
fn after_runs(runs: u32) -> Project {
    let project = Project::empty(Toolchain::Current, Way::Copy);
    copy_folder(checkout(), &project.root);
    let mut table = table();
    for minor in (newest() + 1..).take(runs as usize) {
        // Each kind of name has its own place in rustfmt's order.
        let (module, word) = [("core", "gone"), ("core::cell", "Gone")][minor as usize % 2];
        table.rows.push(Row { minor, name: Name::new("core::mem", &format!("Came{minor}")) });
        table
            .links
            .push(Link { until: minor - 1, name: Name::new(module, &format!("{word}{minor}")) });
        for (file, text) in rewrite(&project.root, &table).unwrap() {
            project.write(file, text);
        }
    }
    project
}

#[test]
fn the_version_rises_everywhere() {
    let project = after_runs(1);
    let (_, next) = version::current_and_next(include_str!("../../Cargo.toml")).unwrap();
    for file in COPIED.map(|file| project.read(file)) {
        let first_line = file.lines().next().unwrap();
        assert!(first_line.starts_with(&format!("// versiondispatch {next}, ")), "{first_line}");
        assert!(first_line.ends_with(&format!(" to 1.{}", newest() + 1)), "{first_line}");
        assert!(file.contains(&format!("version {next}")) && !file.contains(library_version()));
    }
    let package = project.cargo("pkgid --locked --offline -p versiondispatch").clean();
    assert!(package.ends_with(&next), "{package}");
}

#[test]
#[cfg(unix)]
fn the_files_stay_formatted_when_both_numbers_gain_a_digit() {
    let project = after_runs(10);
    for file in COPIED.map(|file| project.read(file)) {
        assert_eq!(file.lines().find(|line| line.len() > 100), None);
    }
    Outcome::of(Command::new(project.root.join(".ci/rustfmt")).arg("--check"), true);
}
