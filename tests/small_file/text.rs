//! What the file holds.

use crate::support::project::library_version;
use crate::support::rows::{self, releases, TARGETS};
use crate::support::Edited;
use crate::support::{manual::fenced, Project, Toolchain, Way};

const SMALL: &str = Way::SmallFile.file();
const LARGE: &str = Way::Copy.file();

/// The module `rows`, apart from the rows themselves, and those.
fn table(file: &str) -> (String, &str) {
    let (_, rest) = file.split_once("/// The table of plain conditions, for a copy").unwrap();
    let (module, _) = rest.split_once("\n}\n").unwrap();
    let rows = &file[file.find("\n        targets {\n").unwrap()..];
    let (rows, _) = rows.split_once("\n    }").unwrap();
    let mechanism = module
        .replace("#[cfg(not(any(versiondispatch_crate, versiondispatch_hook)))]\n", "")
        .replace("__versiondispatch_with_rows! { __versiondispatch_rows $ }", "")
        .replace(&format!("__versiondispatch_rows! {{ ${rows}\n    }}"), "");
    (mechanism, rows)
}

#[test]
fn the_table_is_the_same_text_in_both_files() {
    let (mechanism, rows) = table(SMALL);
    assert!(mechanism.contains("mod guard") && rows.contains("\"rustc<1.70\""));
    assert_eq!(table(SMALL), table(LARGE));
}

#[test]
fn the_probes_are_the_same_text_in_both_files() {
    let macros = |file: &'static str| {
        let (_, rest) = file.split_once("// probe! {").unwrap();
        rest.split_once("() => { false };").unwrap().0
    };
    let unwrapped = macros(LARGE).edited("__versiondispatch_inner! { ", "").edited("\n}}", "\n}");
    assert_eq!(macros(SMALL), unwrapped);
}

#[test]
fn the_tests_know_every_row() {
    let rows = table(SMALL).1.lines().filter(|line| line.trim_start().starts_with('"')).count();
    assert_eq!(rows, releases().count() + TARGETS.len());
}

#[test]
fn no_line_is_wider_than_100_columns() {
    for file in [SMALL, LARGE] {
        assert_eq!(file.lines().find(|line| line.chars().count() > 100), None);
    }
}

#[test]
fn each_file_names_its_licence_for_tools() {
    for file in [SMALL, LARGE] {
        assert_eq!(file.lines().nth(1), Some("// SPDX-License-Identifier: MIT OR 0BSD"));
    }
}

#[test]
fn the_package_offers_the_same_licences_and_has_both_texts() {
    assert!(include_str!("../../Cargo.toml").contains("\nlicense = \"MIT OR 0BSD\"\n"));
    for grant in ["Permission is hereby granted, free of charge", "Permission to use, copy, modify"]
    {
        assert!(include_str!("../../LICENSE").contains(grant), "{grant}");
    }
}

/// A proposed lint of rustc's, `empty_cfg_predicate`, passes over what a macro has written.
#[test]
fn no_empty_predicate_stands_outside_a_macro() {
    for file in [SMALL, LARGE] {
        let mut attributes = file.lines().filter(|line| line.starts_with('#'));
        assert_eq!(attributes.find(|it| it.contains("any()") || it.contains("all()")), None);
    }
}

#[test]
fn each_file_gives_the_packages_version_and_the_tables_range() {
    let (version, range) = (library_version(), rows::table().range());
    for (file, which) in [(LARGE, ""), (SMALL, " the small file,")] {
        let first_line = format!("// versiondispatch {version},{which} which knows Rust {range}");
        assert_eq!(file.lines().next().unwrap(), first_line);
        // The messages give it too.
        assert!(file.contains(&format!("version {version}")));
        assert_eq!(file.matches(" 0.1.").count(), file.matches(&format!(" {version}")).count());
    }
}

#[test]
fn the_examples_in_its_header_compile() {
    let manual = SMALL.lines().filter_map(|line| line.strip_prefix("//!"));
    let manual: String = manual.map(|line| format!("{line}\n")).collect();
    let [import, forms] = fenced(&manual, "text").try_into().unwrap();
    let program =
        format!("{import} fn main() {{ let n = Some(1_u32); {forms} bump(&mut HALF(3)); }}");
    // The one expression stands there as a statement.
    let program = program.edited("n > Some(9) }", "n > Some(9) };");
    for way in [Way::SmallFile, Way::Copy] {
        let project = Project::offline(Toolchain::Current, way);
        project.add_releases(&["base64-0.13.0"]).package(".", "app", "base64 = '0.13'");
        project.write("src/main.rs", &program).cargo("run").succeeds();
    }
}
