//! What the file holds, and how long it is.

use crate::support::project::library_version;
use crate::support::rows::{self, releases, TARGETS};
use crate::support::Edited;
use crate::support::{manual::fenced, Project, Way};

const SMALL: &str = Way::SmallFile.file();
const LARGE: &str = Way::Copy.file();

fn table(file: &str) -> String {
    let (_, rest) = file.split_once("/// The table of plain conditions, for a copy").unwrap();
    let (module, _) = rest.split_once("\n}\n").unwrap();
    module.replacen("#[cfg(not(any(versiondispatch_crate, versiondispatch_hook)))]\n", "", 1)
}

#[test]
fn the_table_is_the_same_text_in_both_files() {
    assert!(table(SMALL).contains("\"rustc<1.70\""));
    assert_eq!(table(SMALL), table(LARGE));
}

#[test]
fn the_tests_know_every_row() {
    let rows = table(SMALL).lines().filter(|line| line.trim_start().starts_with('"')).count();
    assert_eq!(rows, releases().count() + TARGETS.len());
}

#[test]
fn it_has_at_most_495_lines_of_code_and_grows_only_by_rows_and_links() {
    const LINES_OF_A_LINK: usize = 5;
    let later_rows = releases().filter(|minor| *minor > 99).count();
    let later_links = rows::table().links.iter().filter(|link| link.until >= 99).count();
    let allowed = 495 + later_rows + LINES_OF_A_LINK * later_links;
    assert!(Way::SmallFile.lines_of_code() <= allowed);
    assert_eq!(SMALL.lines().find(|line| line.len() > 100), None);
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
        Project::new(way).write("src/main.rs", &program).cargo("run").succeeds();
    }
}
