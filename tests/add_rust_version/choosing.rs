//! Which rows and links it picks, for made-up releases.

use add_rust_version::choose::extend;
use add_rust_version::names::{Name, Release};
use add_rust_version::table::{Link, Row, Table};

/// `num::A` is `A` in `core::num`.
fn name(path: &str) -> Name {
    let path = format!("core::{path}");
    let (module, word) = path.rsplit_once("::").unwrap();
    Name::new(module, word)
}

/// Rows for 1.9 and 1.10, and a link for all before 1.10.
fn table() -> Table {
    let row = |minor, path| Row { minor, name: name(path) };
    Table {
        rows: vec![row(9, "num::Nine"), row(10, "ops::Ten")],
        links: vec![Link { until: 9, name: name("num::First") }],
        canary: String::new(),
    }
}

/// Releases from 1.`first` on, which have the table's rows and these names. `A()` is a tuple struct.
fn releases(first: u32, lists: &[&str]) -> Vec<Release> {
    let release = |(minor, list): (u32, &&str)| {
        let paths = || list.split_whitespace().chain(["num::Nine", "ops::Ten"]);
        Release {
            minor,
            types: paths().map(|path| name(path.trim_end_matches("()"))).collect(),
            others: paths().filter_map(|path| path.strip_suffix("()")).map(name).collect(),
        }
    };
    (first..).zip(lists).map(release).collect()
}

/// The rows that were added, and all links.
fn shown(table: &Table) -> String {
    let rows = table.rows[2..].iter().map(|row| format!("{} {}", row.minor, row.name));
    let links = table.links.iter().map(|link| format!("{} until {}", link.name, link.until));
    rows.chain(links).collect::<Vec<_>>().join(", ").replace("core::", "")
}

#[track_caller]
fn chosen(lists: &[&str]) -> String {
    shown(&extend(&table(), &releases(10, lists), &[]).unwrap())
}

#[track_caller]
fn assert_refused(releases: &[Release], cause: &str) {
    let message = extend(&table(), releases, &[]).unwrap_err();
    assert!(message.contains(cause), "{message}");
}

#[test]
fn a_name_that_came_is_the_row_and_one_that_went_the_link() {
    let found = chosen(&["pin::Gone iter::Stays", "iter::Stays mem::New"]);
    assert_eq!(found, "11 mem::New, num::First until 9, pin::Gone until 10");
}

#[test]
fn names_that_a_query_cannot_ask_for_are_passed_over() {
    let went = "ffi::OfATarget io::Unstable mem::Tuple() mem::First pin::Gone";
    let came = "arch::OfATarget cell::Pair() error::Young mem::Nine time::New";
    assert_eq!(chosen(&[went, came]), "11 time::New, num::First until 9, pin::Gone until 10");
}

#[test]
fn a_name_that_moved_counts_only_where_no_glob_sees_both_places() {
    let found = chosen(&["mem::Moved ops::Early pin::Gone", "num::Early num::Moved ops::New"]);
    assert_eq!(found, "11 num::Moved, num::First until 9, pin::Gone until 10");
}

#[test]
fn a_module_that_the_rows_glob_already_comes_first_unless_its_name_is_avoided() {
    let releases = releases(10, &["pin::Gone", "cell::Other ops::New"]);
    let row = |avoided: &[String]| extend(&table(), &releases, avoided).unwrap().rows[2].clone();
    assert_eq!(row(&[]).name, name("ops::New"));
    assert_eq!(row(&["New".into()]).name, name("cell::Other"));
}

#[test]
fn a_release_that_lost_no_name_waits_for_the_next_that_does() {
    let lists = ["pin::Gone io::A", "pin::Gone mem::Brief mem::New", "mem::New mem::Newer"];
    assert_refused(&releases(10, &lists[..2]), "1.11 lost no name that can be a link. Wait");
    assert_eq!(
        chosen(&lists),
        "11 mem::New, 12 mem::Newer, num::First until 9, pin::Gone until 11"
    );
}

#[test]
fn a_release_that_brought_no_name_becomes_a_gap() {
    let lists = ["pin::Gone pin::Later", "pin::Later", "mem::New"];
    assert_refused(&releases(10, &lists[..2]), "1.11 brought no name for a row. Wait");
    assert_eq!(chosen(&lists), "12 mem::New, num::First until 9, pin::Later until 11");
}

#[test]
fn every_release_below_the_last_gets_a_link() {
    let found = chosen(&["pin::Gone", "mem::Brief mem::New", "mem::New mem::Newer"]);
    assert!(
        found.ends_with("num::First until 9, pin::Gone until 10, mem::Brief until 11"),
        "{found}"
    );
    assert_refused(
        &releases(10, &["", "mem::Brief mem::New", "mem::New mem::Newer"]),
        "1.11 lost no",
    );
}

#[test]
fn a_link_replaces_those_whose_releases_it_is_seen_to_span() {
    let releases =
        releases(10, &["mem::Gone pin::Long", "mem::New pin::Long", "mem::New mem::Newer"]);
    let table = extend(&table(), &releases[..2], &[]).unwrap();
    let links = |given| {
        shown(&extend(&table, given, &[]).unwrap()).split_once("Newer, ").unwrap().1.to_owned()
    };
    assert_eq!(links(&releases[1..]), "num::First until 9, mem::Gone until 10, pin::Long until 11");
    assert_eq!(links(&releases), "num::First until 9, pin::Long until 11");
}

#[test]
fn a_rows_name_that_has_left_or_a_link_that_is_back_is_refused() {
    let mut without_a_row = releases(10, &["pin::Gone", "mem::New"]);
    without_a_row[1].types.remove(&name("num::Nine"));
    assert_refused(
        &without_a_row,
        "`core::num::Nine`, the name in the row for 1.9, has left `core` in 1.11",
    );
    assert_refused(
        &releases(10, &["pin::Gone", "mem::New num::First"]),
        "`core::num::First` is back in 1.11",
    );
}

#[test]
fn the_releases_must_continue_the_table() {
    let lists = ["pin::Gone", "mem::New", "mem::New"];
    let [first, second, third] = releases(10, &lists).try_into().unwrap();
    for given in [[second.clone(), third.clone()], [first.clone(), third], [second, first]] {
        assert_refused(&given, "the table ends at 1.10: give that compiler and each later one");
    }
    assert_refused(&releases(9, &lists[..2]), "has reached 1.10 already");
    assert_refused(&releases(10, &[""; 119]), "only up to 1.127");
}
