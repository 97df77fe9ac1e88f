//! Where a clause finds its fact, and what is refused when it finds none. No compiler runs here.

use crate::support::evaluate::{assert_refused, build, site};
use versiondispatch::__private::{built_in, check_list, BuiltIn, Facts, UNHOOKED};

#[test]
fn with_the_hook_the_refusal_says_why_a_fact_is_unknown() {
    for (condition, message) in [
        ("unseen>1", "`unseen` was not looked up"),
        ("lost>1", "`lost` has no known version: the reason"),
        ("off==new", "`off` is a dependency"),
        ("typo>1", "Use a direct dependency"),
        ("feature==typo", "`typo` is not a feature"),
    ] {
        assert_refused(&[condition], build("", &[], &[]), message);
    }
}

#[test]
fn a_copy_without_the_hook_answers_only_what_its_own_names_settle() {
    const NOTHING_RECORDED: BuiltIn = built_in("");
    let facts = Facts { built_in: Some(&NOTHING_RECORDED), ..*UNHOOKED };
    let holds = |condition: &str| site(&[condition], facts).unwrap().fixed == Some(1);
    assert!(holds(&format!("os=={}", std::env::consts::OS)));
    assert!(holds("os!='newer'"), "the target has one name, and this file knows it");
    assert_eq!(holds("family==unix"), cfg!(unix));
    assert_eq!(holds("target_env==gnu"), cfg!(target_env = "gnu"));
    for condition in ["family=='newer'", "feature==a", "serde>1"] {
        assert_refused(&[condition], facts, "needs the build hook");
    }
}

#[test]
fn a_declared_name_must_be_free() {
    let cases: [(&[&str], &[&str], &str); 4] = [
        (&["a", "arch"], &[], "`arch` is a built-in key"),
        (&[], &["off"], "`off` is a dependency"),
        (&["a", "a"], &[], "`a` is declared twice"),
        (&["a", "b"], &["b"], "`b` is declared twice"),
    ];
    for (once_names, let_names, message) in cases {
        assert_refused(&["os==linux"], build("", once_names, let_names), message);
    }
}

#[test]
fn a_list_of_facts_has_one_plain_value_for_each_key() {
    let refused_words = |list: &'static str| check_list(list.as_bytes()).err().map(|it| it.words);
    for list in ["family=, rustc_date=", "family=unix, family=wasm, os=win32", "os='newer', a=1"] {
        assert_eq!(refused_words(list), None, "{list}");
    }
    for (list, words) in [
        ("=1", "=1"),
        ("a<1", "a<1"),
        ("a=1 || b=2", "a=1"),
        ("a-b=1, a_b=2", "a-b"),
        ("rustc=", ""),
        ("rustc_date=today", "today"),
        ("os=newer", "newer"),
    ] {
        assert_eq!(refused_words(list), Some(words.as_bytes()), "{list}");
    }
}

#[test]
fn an_overlong_message_is_cut() {
    let pretend = Box::leak(format!("off={}", "é".repeat(5000)).into_boxed_str());
    let message = site(&["off>1"], build(pretend, &[], &[])).err().unwrap();
    assert!(matches!(message.len(), 4095..=4096) && message.ends_with('é'), "{message}");
}
