//! The readers take anything, and find what is there.

use crate::support::hook::parts::{hook, lock::Lock, scanner::Scan, toml::entries};
use crate::support::{evaluate, strategies::seeded};
use proptest::{prelude::*, sample::select};
use versiondispatch::__private::{count, parse};

/// Random bytes among pieces that lead a reader deep into its grammar. `pieces` are split at spaces.
fn bytes(pieces: &'static str) -> impl Strategy<Value = Vec<u8>> {
    let pieces: Vec<_> =
        pieces.split(' ').chain([" ", "\n", "é"]).map(|piece| piece.as_bytes().to_vec()).collect();
    let piece = prop_oneof![8 => select(pieces), 1 => any::<u8>().prop_map(|byte| vec![byte])];
    prop::collection::vec(piece, 0..24).prop_map(|pieces| pieces.concat())
}

proptest! {
    #![proptest_config(seeded(4000))]

    #[test]
    fn the_parser_counts_what_it_parses(
        input in bytes("rustc os==linux x>1 rustc_date $A == < ^ ' , || && 1 .0 .* - + 2023-01-01 99999999999999999999")
    ) {
        let text = String::from_utf8_lossy(&input);
        let parsed = parse::<16>(&input).map(|(_, count)| count).ok();
        prop_assert!(parsed.is_none() || parsed == Some(count(&text)));
        prop_assert!(parsed.is_some() || hook::evaluate(&text, &evaluate::build("", &[], &[])).holds.is_none());
    }

    #[test]
    fn a_version_is_below_or_from_any_bound(input in bytes("v 0 1 . - + a / _ 1.0.0- 99999999999999999999")) {
        let text = String::from_utf8_lossy(&input);
        let holding = ["x<1.0.0-a.1", "x>=1.0.0-a.1", "x!=*"].map(|it| evaluate::holds_for(it, Some(&text), None));
        prop_assert_eq!(holding.iter().filter(|holds| **holds).count(), 1);
    }

    #[test]
    fn the_scanner_keeps_what_came_before(input in bytes("\" r # br ' \\ \\u{ \\x } / * // ( ) cfg mod ; =")) {
        let source = [b"\"a=1\" ", &input[..]].concat();
        for reader in [Scan::rust, Scan::prose] {
            let mut scan = Scan::default();
            reader(&mut scan, &source);
            prop_assert_eq!(&scan.literals[0], "a=1");
        }
    }

    #[test]
    fn the_lock_reader_keeps_what_came_before(
        input in bytes("[[package]] name version dependencies = [ ] { } , . \" ' \"\"\" \\ # \"a\"")
    ) {
        let lock = format!("[[package]]\nname='ours'\nversion='1'\n[[package]]\n{}", String::from_utf8_lossy(&input));
        let ours = &Lock::new(lock.leak()).packages[0];
        prop_assert_eq!((ours.name, ours.version, ours.dependencies.len()), ("ours", "1", 0));
    }
}

#[test]
fn deep_nesting_and_long_runs_end() {
    const RUN: usize = 20_000;
    // Each piece, how many entries a run of it gives, and how long the last one's path is.
    for (piece, count, depth) in [
        ("[", RUN, 1),
        ("{a=", RUN, 8),
        ("a.", RUN, 1),
        ("r#", 1, 1),
        ("r#\"", 1, 1),
        ("\\\"", 2, 1),
        ("/*", 2 * RUN, 1),
        ("'\\", RUN, 1),
        ("(", RUN, 1),
    ] {
        let text = format!("a={}", piece.repeat(RUN));
        let found = entries(&text);
        assert_eq!((found.len(), found[found.len() - 1].path.len()), (count, depth), "{piece}");
        let mut scan = Scan::default();
        scan.rust(text.as_bytes());
        assert!(scan.item_conditions.is_empty());
    }
}
