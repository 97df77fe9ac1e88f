//! What it writes into the two files, and that the rest of the project keeps up with the table.

use crate::support::rows::{newest, table};
use crate::support::{checkout, manual::pages, Edited, Project, Way};
use add_rust_version::names::Name;
use add_rust_version::table::{Link, Row, Table};
use add_rust_version::{COPIED, PAGES};
use std::fs;

fn read(file: &str) -> String {
    fs::read_to_string(checkout().join(file)).unwrap()
}

#[test]
fn the_files_are_as_it_writes_them() {
    for file in COPIED.map(read) {
        assert!(table().write(&file).unwrap() == file);
    }
}

#[test]
fn a_further_row_and_link_are_read_back_and_build() {
    let (mut longer, minor) = (table(), newest() + 1);
    longer.rows.push(Row { minor, name: Name::new("core::mem", "NotYet") });
    // This link is in every release, so the compiler queries for the row, and does not find it.
    longer.links.push(Link { until: newest(), name: Name::new("core::cell", "Cell") });
    for way in Way::BARE {
        let project = Project::new(way);
        let file = longer.write(&project.read("src/versiondispatch.rs")).unwrap();
        assert_eq!(Table::read(&file).unwrap(), longer);
        project.write("src/versiondispatch.rs", file).main(&format!(
            "versiondispatch! {{ when \"rustc<1.{minor}\" && \"rustc>=1.70\"; fn main() {{ print!(\"below\") }} }}"
        ));
        assert_eq!(project.cargo("run").clean(), "below");
    }
}

#[test]
fn a_table_that_it_cannot_read_is_named() {
    let file = read(COPIED[0]);
    let refusal = |old, new| Table::read(&file.edited(old, new)).unwrap_err();
    assert!(refusal("FnPtr in", "FnPtr of").contains("cannot read the line `\"rustc>=1.70\""));
    assert!(refusal("links {\n", "chain {\n").contains("cannot find `links {`"));
}

#[test]
fn no_text_gives_another_range_than_the_tables() {
    let copied = COPIED.map(|file| (checkout().join(file), read(file)));
    let range = table().range();
    for (path, text) in pages().into_iter().chain(copied) {
        let is_rewritten = PAGES.iter().chain(&COPIED).any(|file| path.ends_with(file));
        assert_eq!(text.contains(&range), is_rewritten, "{path:?}");
        assert_eq!(text.matches("1.59 to").count(), text.matches(&range).count(), "{path:?}");
    }
}
