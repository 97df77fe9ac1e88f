//! Comparisons agree with the `semver` crate.

use crate::support::{evaluate::holds_for, strategies::*};
use proptest::{prelude::*, sample::select};
use semver::{Version, VersionReq};

fn tagged() -> impl Strategy<Value = String> {
    let identifier = select(&["0", "2", "10", "a", "ab", "B", "b", "1a", "-", "01a"][..]);
    (numbers(1..=1), prop::collection::vec(identifier, 1..4))
        .prop_map(|(patch, tag)| format!("1.0.{patch}-{}", tag.join(".")))
}

proptest! {
    #![proptest_config(seeded(4000))]

    #[test]
    fn releases_match_as_in_cargo(
        operator in select(&OPERATORS[..]), partial in numbers(1..=3), version in numbers(3..=3)
    ) {
        let cargo_operator = if operator.len() == 2 && operator.starts_with(['=', '!']) { "=" } else { operator };
        let requirement = VersionReq::parse(&format!("{cargo_operator}{partial}")).unwrap();
        let expected = requirement.matches(&Version::parse(&version).unwrap()) != (operator == "!=");
        prop_assert_eq!(holds_for(&format!("x{operator}{partial}"), Some(&version), None), expected);
    }

    #[test]
    fn wildcards_match_as_in_cargo(partial in numbers(1..=2), version in numbers(3..=3)) {
        let requirement = VersionReq::parse(&format!("{partial}.*")).unwrap();
        let expected = requirement.matches(&Version::parse(&version).unwrap());
        prop_assert_eq!(holds_for(&format!("x=={partial}.*"), Some(&version), None), expected);
    }

    #[test]
    fn tagged_clauses_follow_precedence(
        operator in select(&ORDERINGS[..]), bound in tagged(), version in prop_oneof![4 => tagged(), 1 => numbers(3..=3)]
    ) {
        let order = Version::parse(&version).unwrap().cmp_precedence(&Version::parse(&bound).unwrap());
        let expected = operator.contains(['<', '=', '>'][(order as i8 + 1) as usize]);
        prop_assert_eq!(holds_for(&format!("x{operator}{bound}+one"), Some(&format!("{version}+two")), None), expected);
    }

    #[test]
    fn untagged_clauses_ignore_the_tag(
        operator in select(&OPERATORS[..]), partial in numbers(1..=3), version in tagged()
    ) {
        let (clause, release) = (format!("x{operator}{partial}"), version.split('-').next());
        prop_assert_eq!(holds_for(&clause, Some(&version), None), holds_for(&clause, release, None));
    }
}
