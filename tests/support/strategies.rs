//! Seeded generators for the property tests.

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};

pub const ORDERINGS: [&str; 5] = ["=", "<", "<=", ">", ">="];
pub const OPERATORS: [&str; 9] = ["==", "=", "!=", "<", "<=", ">", ">=", "^", "~"];

/// The same cases on every run.
pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(163), failure_persistence: None, ..Config::default() }
}

/// Dotted numbers from 0 to 2, so that equal parts are common.
pub fn numbers(count: std::ops::RangeInclusive<usize>) -> impl Strategy<Value = String> {
    prop::collection::vec(select(&["0", "1", "2"][..]), count).prop_map(|parts| parts.join("."))
}

/// A clause on `key`, with a partial version or one tagged `a` or `c`.
pub fn version_clause(key: &'static str) -> impl Strategy<Value = String> {
    let version = prop_oneof![3 => numbers(1..=3), 1 => "[12]\\.[01]\\.0-[ac]"];
    (select(&OPERATORS[..]), version).prop_map(move |(operator, it)| format!("{key}{operator}{it}"))
}

pub fn text_clause(
    key: &'static str,
    values: &'static [&'static str],
) -> impl Strategy<Value = String> {
    (select(&["==", "!="][..]), select(values))
        .prop_map(move |(operator, it)| format!("{key}{operator}{it}"))
}

/// One to `most` clauses, joined by *and* and *or*.
pub fn condition(
    clause: impl Strategy<Value = String>,
    most: usize,
) -> impl Strategy<Value = String> {
    let separator = select(&[", ", ";", " && ", " || "][..]);
    prop::collection::vec((clause, separator), 1..=most).prop_map(|clauses| {
        clauses.iter().flat_map(|(clause, separator)| [clause, *separator]).collect()
    })
}
