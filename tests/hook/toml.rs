//! What the hook reads in a manifest or a lock.

use crate::support::hook::parts::manifest::{Dependency, Kind, Origin};
use crate::support::hook::parts::{lock::Lock, toml::entries};

fn flattened(text: &str) -> Vec<String> {
    let values = entries(text).into_iter().filter(|entry| !entry.value.is_empty());
    values.map(|entry| format!("{}={}", entry.path.join("/"), entry.value)).collect()
}

#[test]
fn every_way_to_write_a_table() {
    for text in [
        "[a.b]\nc-1_ = 'x'\nd = true",
        "\u{feff}[ a . \"b\" ] # [z]\r\n\t'c-1_'=\"x\"\r\nd=true # last",
        "[z]\n[[a]]\nb.c-1_ = '''x'''\nb.d = true",
        "a = { b = { c-1_ = \"\"\"x\"\"\", d = true } }",
        "a.b = [\n  { c-1_ = ['x',], }, # ]\n  { z = [], d = true },\n]",
        "[a]\nb = {\n  c-1_ =\n  'x',\n  d = true,\n}",
    ] {
        assert_eq!(flattened(text), ["a/b/c-1_=x", "a/b/d=true"], "{text}");
    }
}

#[test]
fn no_string_hides_what_follows_it() {
    for string in [
        r#""""#,
        r##""\"#""##,
        r#""\\""#,
        r"'\'",
        r#"'"'"#,
        "'''\n[z]\n'a'''",
        "'''a'''''",
        "\"\"\"\\\"\"\"\n\"\"\"",
    ] {
        let found = flattened(&format!("a = [{string}, 'x']\nb = 'y'"));
        assert_eq!(found[found.len() - 2..], ["a=x", "b=y"], "{string}");
    }
}

#[test]
fn escapes_are_decoded_in_keys_and_values_but_not_in_single_quotes() {
    for (string, meant) in [
        (r#""dep:\x64b""#, "dep:db"),
        (r#""\u0064\U0001F980é""#, "d\u{1f980}é"),
        (r#""C:\\new\\x64""#, r"C:\new\x64"),
        (r#""\b\t\n\f\r\e\"""#, "\x08\t\n\x0c\r\x1b\""),
        ("\"\"\"\r\nd\\  \r\n   b\"\"\"", "db"),
        ("'''\nd\\x62'''", r"d\x62"),
    ] {
        assert_eq!(flattened(&format!("\"\\u0061\" = {string}")), [format!("a={meant}")]);
    }
}

#[test]
fn a_long_path_is_cut_so_that_entries_stay_small() {
    assert_eq!(flattened("a.b.c.d.e.f.g.h.i.j = 'x'"), ["a/b/c/d/e/f/g/h=x"]);
}

#[test]
fn a_lock_gives_the_direct_dependencies_of_one_release() {
    let package = |name: &str, version: &str, dependencies: &str| {
        format!("[[package]]\nname = '{name}'\nversion = '{version}'\ndependencies = [{dependencies}]\n")
    };
    let lock = [
        package("app", "1", "'ours 2'"),
        package("ours", "1", "'db 1'"),
        package("ours", "2", "'db 2 (registry+x)', 'zip'"),
        package("db", "1", ""),
        package("db", "2", "'indirect'"),
        package("indirect", "1", ""),
        package("zip", "3", ""),
        "[[patch.unused]]\nname = 'zip'\nversion = '4'".into(),
    ]
    .concat();
    let lock = Lock::new(lock.leak());
    let [_, ours_1, ours_2, ..] = &lock.packages[..] else { panic!("too few packages") };
    let version = |user, package| {
        let declared = Dependency {
            name: package,
            package,
            requirement: "",
            origin: Origin::Registry(""),
            kind: Kind::Dev,
            active: true,
        };
        lock.version_of(user, &declared, &[]).unwrap()
    };
    let names = ["db", "zip", "indirect"];
    assert_eq!(names.map(|name| version(ours_2, name)), ["2", "3", ""]);
    assert_eq!(names.map(|name| version(ours_1, name)), ["1", "", ""]);
    assert!(lock.needs(ours_2) && !lock.needs(ours_1));
    assert_eq!(lock.packages.len(), 7);
}
