//! What conditions mean, as tables.

use crate::support::evaluate::{holds, holds_for};

#[track_caller]
fn assert_all(expected: bool, pretend: &'static str, conditions: &[&str]) {
    for condition in conditions {
        assert_eq!(holds(condition, pretend), expected, "{condition}");
    }
}

#[test]
fn separators_and_repeated_keys() {
    assert_all(
        true,
        "",
        &[
            "rustc>=1.60, <1.71",
            "rustc>=1.60;os==macos",
            "rustc>=1.60&&os==macos",
            " rustc >= 1.60 , ",
            "rustc>=1.60 &&\n\tos = macos;",
            "os==linux || ==macos",
            "os==macos || os==linux, arch==x86",
            "os==linux, arch==x86 || rustc==1",
            "os==macos ||",
        ],
    );
    assert_all(
        false,
        "",
        &[
            "rustc>=1.60, <1.70",
            "os==linux, rustc==1 || arch==x86",
            "os==linux ||",
            "os==linux && rustc==1",
        ],
    );
}

#[test]
fn target_keys_ignore_case_and_know_aliases() {
    assert_all(
        true,
        "",
        &[
            "OS==MacOS",
            "os==darwin",
            "os==OSX",
            "os=='macos'",
            "os!=win32",
            "arch==arm64",
            "arch!=amd64",
            "family==unix, family==wasm",
            "family!=windows",
            "target_env==''",
            "target_env!=any_name",
            "os!='newer'",
        ],
    );
    assert_all(
        false,
        "",
        &["os==linux", "family==windows", "family!=wasm", "target_env==gnu", "arch==arm"],
    );
    assert_all(
        true,
        "os=win32, arch=amd64",
        &["os==windows", "os==win32", "arch==x86_64", "arch==amd64"],
    );
}

#[test]
fn compiler_keys() {
    assert_all(
        true,
        "",
        &[
            "rustc==1.70.0",
            "rustc>=v1.70",
            "rustc==1.70.0-nightly",
            "rustc>1.70.0-beta.3",
            "channel==nightly",
            "rustc_date==2023-03-15",
            "rustc_date>2023-03-14",
            "rustc_date<2023-12-01",
            "rustc_date>2022-12-31",
        ],
    );
    assert_all(
        false,
        "",
        &["rustc<1.70", "channel==stable", "rustc_date>2023-03-15", "rustc_date<2023-03-15"],
    );
    assert_all(false, "rustc_date=", &["rustc_date<2023-01-01", "rustc_date>=2023-01-01"]);
    assert_all(true, "rustc_date=", &["rustc_date!=2023-03-15"]);
}

#[test]
fn features_and_dependencies() {
    assert_all(
        true,
        "",
        &[
            "feature==fast-path",
            "feature==FAST_PATH",
            "feature!=slow",
            "feature!='undeclared'",
            "serde_json==1.0.100",
            "serde-json^1",
            "serde_json==*",
            "off!=*",
            "off!=1",
        ],
    );
    assert_all(
        false,
        "",
        &["feature==slow", "off>=0", "off<1", "off==*", "serde_json>1.0.100+a.b"],
    );
}

#[test]
fn a_pretended_key_replaces_all_its_values() {
    let pretend = " RUSTC = 1.63; family=windows, feature=a, feature=slow, serde-json=, lost=2, $LANG='de, at',";
    assert_all(
        true,
        pretend,
        &[
            "rustc==1.63.0",
            "channel==nightly",
            "family==windows, !=unix",
            "feature==slow, !=fast-path",
            "serde_json!=*",
            "lost==2",
            "$LANG=='DE, AT'",
        ],
    );
}

#[test]
fn pretended_text_compares_like_real_text() {
    assert_all(true, "$A='a&&b||c', $B=a_b", &["$A=='a&&b||c'", "$B==A_B", "$B!=a-b"]);
}

#[test]
fn version_operators_at_their_edges() {
    // A clause, the versions that it holds for, and those that it fails for.
    let table = [
        ("==1.70", "1.70.0 1.70.9 1.70.0-rc.1", "1.69.9 1.71.0-rc.1"),
        ("==1.*", "1.0.0 1.99", "0.9 2.0"),
        ("==1.2.*.*", "1.2.3.4", "1.3"),
        ("!=1.70", "1.69.9 1.71", "1.70.1"),
        (">1.70", "1.71.0 1.71.0-beta", "1.70.99"),
        ("<=1.70", "1.70.1", "1.71.0-nightly"),
        ("<2", "1.99", "2.0.0-rc.1"),
        ("^0.0.3", "0.0.3 0.0.3.9", "0.0.4 0.0.2"),
        ("^1.2.3-rc.2", "1.2.3-rc.10 1.2.3 1.9", "1.2.3-rc.1 2.0.0-alpha"),
        ("~1", "1.9", "2"),
        ("~1.2.3", "1.2.9", "1.3 1.2.2"),
        (">1.2.3.4", "1.2.3.5", "1.2.3.4 1.2.3"),
        ("==24.04", "24.4 24.04.1", "24.40"),
        ("==1.0.0+a", "1.0.0+b", "1.0.1+a"),
        ("==1.0.0-rc.1", "1.0.0-rc.1 1.0.0-rc.1+b", "1.0.0 1.0.0-rc.1.0 1.0.0-RC.1"),
        (">18446744073709551614", "18446744073709551615", "18446744073709551616"),
        ("=='1.0'", "1.0", "1.0.0"),
        ("==vulkan", "Vulkan", "vulkan2 v"),
        ("==a-b", "A-B", "a_b a\rb"),
    ];
    for (clause, holding, failing) in table {
        for (expected, versions) in [(true, holding), (false, failing)] {
            for version in versions.split(' ') {
                assert_eq!(
                    holds_for(&format!("x{clause}"), Some(version), None),
                    expected,
                    "{version} {clause}"
                );
            }
        }
    }
}

#[test]
fn an_absent_fact_fails_every_clause_but_not_equal() {
    for clause in ["==1", "<1", "<=1", ">1", ">=1", "^1", "~1", "==*", "==a", "==''"] {
        assert!(!holds_for(&format!("x{clause}"), None, None), "{clause}");
    }
    assert!(holds_for("x!=1, x!=*, x!=a, x!=''", None, None));
}
