//! The hook reads a requirement as `semver` does, which is the library that Cargo uses.

use crate::support::hook::parts::requirement::meets;
use crate::support::strategies::{numbers, seeded};
use proptest::{prelude::*, sample::select};
use semver::{Version, VersionReq};

fn full_version() -> impl Strategy<Value = String> {
    let tag = select(&["", "", "-0", "-rc.1", "-rc.2", "-rc.10", "-x", "-X.x"][..]);
    ("[01]\\.[01]\\.[012]", tag, select(&["", "", "", "+x", "+a-1"][..]))
        .prop_map(|(numbers, tag, metadata)| format!("{numbers}{tag}{metadata}"))
}

/// A version, and a requirement whose parts often have that version's numbers.
fn case() -> impl Strategy<Value = (String, String)> {
    full_version().prop_flat_map(|version| {
        let Version { major, minor, patch, .. } = version.parse().unwrap();
        let near = format!("{major}(\\.{minor}(\\.{patch}(-0|-rc\\.[12]|-z)?)?)?");
        let bound = prop_oneof![
            4 => prop::string::string_regex(&near).unwrap(),
            2 => numbers(1..=3),
            2 => full_version(),
            1 => "[012](\\.[012]|\\.[*xX])?\\.[*xX]",
        ];
        let part = (" ?(|=|<|<=|>|>=|\\^|~) ?", bound, " ?")
            .prop_map(|(operator, bound, space)| operator + &bound + &space);
        let parts = prop::collection::vec(part, 1..=3).prop_map(|parts| parts.join(","));
        (Just(version), prop_oneof![30 => parts, 1 => " ?[*xX] ?"])
    })
}

proptest! {
    #![proptest_config(seeded(10_000))]

    #[test]
    fn a_version_meets_a_requirement_as_in_cargo((version, requirement) in case()) {
        let expected = VersionReq::parse(&requirement).unwrap().matches(&version.parse().unwrap());
        prop_assert_eq!(meets(&version, &requirement), expected);
    }
}

#[test]
fn a_pre_release_needs_a_part_that_names_its_numbers_or_no_requirement() {
    for (requirement, expected) in [
        (">=1, <4", false),
        ("*", false),
        (">=1.0.0-rc.1", false),
        (">=2.0.0-rc.1", true),
        (">=2.0.0-a, <2.0.0", true),
        ("", true),
    ] {
        assert_eq!(meets("2.0.0-rc.1", requirement), expected, "{requirement:?}");
    }
}
