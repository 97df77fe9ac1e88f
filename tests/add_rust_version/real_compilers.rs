//! The whole command, on Rust 1.95 and 1.96.

use crate::support::{cargo::rustc_pair, project::copy_folder, project::library_version};
use crate::support::{checkout, rows, Project, Toolchain, Way};
use add_rust_version::{add, table::Table, COPIED, PAGES};

/// A checkout whose table ends at 1.95, with no link and an empty canary.
fn before_1_96() -> Project {
    let project = Project::empty(Toolchain::Current, Way::Copy);
    copy_folder(checkout(), &project.root);
    let mut table = Table { links: Vec::new(), canary: "fn canary() {}".into(), ..rows::table() };
    table.rows.retain(|row| row.minor < 96);
    for file in COPIED {
        project.write(file, table.write(&project.read(file)).unwrap());
    }
    for file in COPIED.iter().chain(&PAGES) {
        project.edit(file, &rows::table().range(), "1.59 to 1.95");
    }
    project
}

#[test]
#[ignore = "needs Rust 1.95 and 1.96: run .ci/run"]
fn it_adds_a_row_a_link_and_a_canary() {
    let project = before_1_96();
    add(&project.root, &rustc_pair(), &[]).unwrap();
    let [table, other] = COPIED.map(|file| Table::read(&project.read(file)).unwrap());
    assert_eq!(table, other);
    assert_eq!(table.last(), 96);
    assert_eq!(Vec::from_iter(table.links.iter().map(|link| link.until)), [95]);
    assert!(table.canary.starts_with("use self::core::") || table.canary.contains("u32::"));
    for file in COPIED.iter().chain(&PAGES) {
        assert!(project.read(file).contains("1.59 to 1.96"), "{file}");
    }
    assert!(!project.read("Cargo.toml").contains(&format!("\nversion = {:?}", library_version())));
}

#[test]
#[ignore = "needs Rust 1.95 and 1.96: run .ci/run"]
fn it_changes_nothing_where_the_queries_answer_wrongly() {
    let project = before_1_96();
    // With no clash, the offer always stands, as it would without the quirk.
    project.edit(COPIED[1], "$(use super::$($module)::+::*;)*", "");
    let texts = || COPIED.iter().chain(&PAGES).map(|file| project.read(file)).collect::<Vec<_>>();
    let before = texts();
    let message = add(&project.root, &rustc_pair(), &[]).unwrap_err();
    assert!(message.starts_with("src/lib.rs: on 1.95, the quirk"), "{message}");
    assert!(message.ends_with("Nothing was changed.") && texts() == before);
}
