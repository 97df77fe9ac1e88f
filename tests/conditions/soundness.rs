//! By brute force: no arm that the checks refuse could have won.

use crate::support::{evaluate::build, strategies::*};
use proptest::prelude::*;
use versiondispatch::__private::{always_overrides, can_hold, parse, Clause, Memory};

/// Absent, two texts, and versions on and between all the bounds that the clauses can name.
fn values_of_x() -> Vec<Option<String>> {
    let mut values = vec![None, Some("a".into()), Some("b".into())];
    for number in 0..64 {
        for suffix in ["", ".1", "-0", "-a", "-b", "-c", "-d"] {
            values.push(Some(format!("{}.{}.{}{suffix}", number / 16, number / 4 % 4, number % 4)));
        }
    }
    values
}

fn clause() -> impl Strategy<Value = String> {
    prop_oneof![
        8 => version_clause("x"),
        1 => text_clause("x", &["a", "A", "b", "'1.0.0'"]),
        2 => text_clause("os", &["macos", "darwin", "linux"]),
        2 => text_clause("family", &["unix", "wasm"]),
    ]
}

fn parsed(condition: &str) -> Vec<Clause<'_>> {
    let (clauses, count) = parse::<16>(condition.as_bytes()).ok().unwrap();
    clauses[..count].to_vec()
}

/// Whether the condition holds, for each build and each value of `x`. It bypasses the checks.
fn truth_table(condition: &str) -> Vec<bool> {
    let builds = [
        "os=linux, family=unix",
        "os=macos, family=wasm",
        "os=ios, family=",
        "os=linux",
        "os=macos",
    ];
    let site = crate::support::evaluate::site(&[], build("", &[], &[])).unwrap();
    let (memory, values) = (Memory::<1>::NEW, values_of_x());
    let mut table = Vec::new();
    for pretend in builds {
        let facts = build(pretend, &[], &["x"]);
        let clauses: Vec<_> =
            parsed(condition).into_iter().map(|it| facts.resolve(&it).ok().unwrap()).collect();
        table.extend(values.iter().map(|x| {
            let x = memory.value::<_, 15>(&site, "x", x);
            let holds = |clause: &Clause| clause.known.unwrap_or_else(|| clause.holds(&x));
            clauses.split_inclusive(|clause| clause.before_or).any(|all| all.iter().all(holds))
        }));
    }
    table
}

fn refused_as_never_holding() -> impl Strategy<Value = String> {
    condition(clause(), 5).prop_filter("is not refused", |it| can_hold(&parsed(it)).is_err())
}

fn refused_as_overridden() -> impl Strategy<Value = (String, String)> {
    (condition(clause(), 3), condition(clause(), 3)).prop_filter(
        "is not refused",
        |(above, below)| {
            can_hold(&parsed(above)).is_ok() && always_overrides(&parsed(below), &parsed(above))
        },
    )
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn what_can_never_hold_never_does(condition in refused_as_never_holding()) {
        prop_assert!(!truth_table(&condition).contains(&true));
    }

    #[test]
    fn what_is_always_overridden_never_wins((above, below) in refused_as_overridden()) {
        prop_assert!(truth_table(&above).into_iter().zip(truth_table(&below)).all(|(above, below)| below || !above));
    }
}
