//! What the hook's scanner makes of one file.

use crate::support::hook::parts::scanner::Scan;
use crate::support::Edited;
use proptest::strategy::{Strategy, ValueTree};
use proptest::{collection::vec, sample::select, test_runner::TestRunner};
use versiondispatch::__private::parse;

fn scan(source: &str) -> Scan {
    let mut scan = Scan::default();
    scan.rust(source.as_bytes());
    scan
}

fn item_conditions(source: &str) -> Vec<(String, usize)> {
    scan(source).item_conditions.into_iter().map(|it| (it.condition, it.line)).collect()
}

/// Pairs each literal, as written here, with the value that the compiler gives it.
macro_rules! written_and_meant {
    ($($literal:literal),* $(,)?) => { [$((stringify!($literal), $literal)),*] };
}

#[test]
fn a_literal_has_the_value_that_the_compiler_gives_it() {
    for (written, meant) in written_and_meant![
        "=",
        "<\n\r\t\0\\\'\"é",
        "\x3c\x7E.",
        "\u{3c}\u{1F_980}\u{00e9}.",
        "a<1, \
            b<2",
        r"=\n\",
        r#"="a"b"#,
        r###"="#"##"###,
    ] {
        let found = scan(&format!("f({written}, \"next=\");")).literals;
        assert_eq!(found[found.len() - 2..], [meant, "next="], "{written}");
    }
}

#[test]
fn only_what_could_be_a_condition_is_kept() {
    let (longest, too_long) = ("=".repeat(1024), "=".repeat(1025));
    let source = format!(r#""plain" "^" "~" ">" {longest:?} {too_long:?}"#);
    assert_eq!(scan(&source).literals, ["^", "~", ">", &longest]);
}

#[test]
fn no_token_hides_the_cfg_behind_it() {
    for token in [
        "'\"'",
        r"'\''",
        r#"'\"'"#,
        r"'\\'",
        r"'\u{22}'",
        "'é'",
        "'🦀'",
        "('é','\"')",
        r#"('\n','"')"#,
        r#"('\x22','"')"#,
        r#"'a'"'""#,
        r#"'a"""#,
        "&'a",
        "<'a,'b>",
        "b'\"'",
        r#"br"\""#,
        r#"cr"\""#,
        r##"br#"""#"##,
        "r#type",
        r#"bar"\"""#,
        r#"é9_r"\"""#,
        "/**/",
        "/*\"*/",
        "/*/*\"*/\"*/",
        "/*/ \"*/",
        "/*/**/\"*/",
        "a / b",
        "\"//\"",
        "\"\"",
        ")",
    ] {
        let found = item_conditions(&format!("{token}#[cfg(versiondispatch = \"a\")]"));
        assert_eq!(found, [("a".to_owned(), 1)], "{token}");
    }
}

#[test]
fn an_item_condition_counts_only_inside_a_cfg() {
    let source = r#"
        #[cfg_attr(not(any(unix, all(versiondispatch = "2"))), a)] cfg!(versiondispatch = "2");
        /* Two
        lines. */ "and
        two" cfg_select! { versiondispatch = "5" => { versiondispatch = "no" } }
        not(versiondispatch = "no"); f(versiondispatch = "no"); versiondispatch = "no";
        #[cfg(other = "no")] #[cfg_attr(unix, serde(versiondispatch = "no"))]
        // #[cfg(versiondispatch = "no")]
        #[cfg(any(all(unix), versiondispatch = "9"))]
        cfg!(unix); versiondispatch = "no"; cfg_select! { unix => {} versiondispatch = "10" => {} }
    "#;
    let expected = [2, 2, 5, 9, 10].map(|line| (line.to_string(), line));
    assert_eq!(item_conditions(source), expected);
}

#[test]
fn doctests_are_read_in_every_kind_of_comment() {
    let continued = "/// \"a<1, \\\n///     b<2\"\n//! \"c<3,\n//! d<4\"\n";
    let long = format!("e<{}", "\\x35".repeat(900));
    let source =
        format!("{continued}/** \" r#\"f=='\"6'\"# */ #[doc = \"\\\"g<7\\\"\"] // \"{long}\"");
    let found = scan(&source).literals;
    for literal in ["a<1, b<2", "c<3,\nd<4", "f=='\"6'", "g<7", &long.edited("\\x35", "5")] {
        assert!(found.iter().any(|it| it == literal), "{literal} in {found:?}");
    }
}

#[test]
fn further_sources_are_named() {
    let found = scan(
        r#"#[path = "a.rs"] mod b; #[cfg_attr(unix, path = "c.rs")] pub mod d; mod inline {} use e;
        include!("f.in"); include_str!("g.md"); include_str!("data.txt"); let path = "h.rs";"#,
    );
    assert_eq!(found.paths.join(" "), "a.rs b.rs b/mod.rs c.rs d.rs d/mod.rs f.in g.md");
}

/// The value of what would be a literal from each quote on, by rules too simple to skip anything.
fn every_literal(text: &str) -> Vec<String> {
    let from = |(at, _): (usize, &str)| {
        let (mut value, mut characters) = (String::new(), text[at + 1..].chars());
        loop {
            value.push(match characters.next()? {
                '"' => return Some(value),
                '\\' => match characters.next()? {
                    't' => '\t',
                    other => other,
                },
                other => other,
            });
        }
    };
    text.match_indices('"').filter_map(from).collect()
}

#[test]
fn prose_misses_no_condition_among_escaped_quotes() {
    let pieces =
        vec!["\"", "\"", "\\\"", "\\'", "'", "\\\\", "\\t", " ", "$a", "a", "==", "!='", "<1", ","];
    let texts = vec(select(pieces), 0..14).prop_map(|pieces| pieces.concat());
    let (mut runner, mut conditions) = (TestRunner::deterministic(), 0);
    for _ in 0..100_000 {
        let text = format!("\"a=='{}'\"", texts.new_tree(&mut runner).unwrap().current());
        let mut scan = Scan::default();
        scan.prose(text.as_bytes());
        let is_condition = |it: &String| parse::<16>(it.as_bytes()).is_ok();
        for condition in every_literal(&text).into_iter().filter(is_condition) {
            assert!(scan.literals.contains(&condition), "{condition} in {text}");
            conditions += 1;
        }
    }
    assert!(conditions > 10_000, "only {conditions} conditions were tried");
}

#[test]
fn json_inside_json_gives_no_candidates_and_hides_none() {
    for piece in [r#"\"id\":1,"#, r#"\"a=1\","#] {
        let json = piece.repeat(1000);
        let found =
            scan(&format!("// {json} \"os==linux\"\nr#\"{json} \"rustc<1.70\" \"#")).literals;
        let conditions: Vec<_> = found.iter().filter(|it| !it.contains('"')).collect();
        assert_eq!(conditions, ["rustc<1.70", "os==linux"]);
        assert_eq!(found.len(), 2, "{found:?}");
    }
}
