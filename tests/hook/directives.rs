//! What the hook tells Cargo about conditions and features.

use super::lookups::{db, locked};
use crate::support::hook::{command, feature, package, printed};
use crate::support::Outcome;

#[test]
fn a_cfg_for_each_condition_that_the_build_decides() {
    let project = package("");
    let literals = r#""family==wasm" "os==macos" "os==macos" "$A==b" "x>1 || os==linux" "x>1, rustc<1" "x>1" "=""#;
    project.write("lib.rs", literals);
    let expected = [
        r#"="family==wasm""#,
        r#"="x>1 || os==linux""#,
        r#"_fails="os==macos""#,
        r#"_fails="x>1, rustc<1""#,
        "_hook",
        r#"_unfit="x>1 || os==linux""#,
        r#"_unfit="x>1, rustc<1""#,
    ];
    assert_eq!(printed(&mut command(&project), "rustc-cfg=versiondispatch"), expected);
    let for_items = [
        r#"cfg(versiondispatch, values("family==wasm","os==macos",))"#,
        "cfg(versiondispatch_fails, versiondispatch_unfit, versiondispatch_no_version, values(any()))",
    ];
    let pretend = ("VERSIONDISPATCH_PRETEND", "rustc=1.63");
    assert_eq!(printed(command(&project).envs([pretend]), "rustc-check-cfg="), for_items);
    assert!(printed(command(&project).env("HOOK_RUSTC", "release: 1.79.0"), "rustc-check-cfg=")
        .is_empty());
}

#[test]
fn the_cfgs_follow_each_kind_of_fact() {
    let project = locked("[dependencies]\ndb = '1'\n[features]\nfast = []", &["1.2.0"]);
    project.write("lib.rs", r#""db>=1.1" "feature==fast" "channel==stable" "os==vita" "typo>1""#);
    let mut hook = command(&project);
    hook.env("CARGO_FEATURE_FAST", "1").env("VERSIONDISPATCH_PRETEND", "os=vita");
    let holding = [r#""channel==stable""#, r#""db>=1.1""#, r#""feature==fast""#, r#""os==vita""#];
    assert_eq!(printed(&mut hook, "rustc-cfg=versiondispatch="), holding);
}

#[test]
fn pretending_is_announced_on_one_line() {
    let project = package("");
    let warnings =
        |facts| printed(command(&project).env("VERSIONDISPATCH_PRETEND", facts), "warning=");
    assert_eq!(warnings("a=1,\nb=2\n"), ["VERSIONDISPATCH_PRETEND is in effect: a=1, b=2"]);
    assert!(warnings(" ").is_empty());
    // A change of the pretence rebuilds the script, which therefore need watch no variable.
    assert!(printed(&mut command(&project), "rerun-if-env-changed=").is_empty());
}

#[test]
fn errors_name_their_cause() {
    let project = package("");
    let outside = Outcome::of(command(&project).env_remove("OUT_DIR"), false);
    outside.says("OUT_DIR").says("Call `build!` from build.rs");
    project.write("lib.rs", "\r\n#[cfg(versiondispatch = \"$A==b\")]");
    Outcome::of(&mut command(&project), false)
        .says(": lib.rs:2: in \"$A==b\": `$A` is known only at run");
    project.write("lib.rs", "#[cfg(versiondispatch = \"rustc>=\")]");
    Outcome::of(&mut command(&project), false).says(": lib.rs:1: in \"rustc>=\": ");
}

#[test]
fn a_feature_may_be_a_table_that_enables_a_dependency() {
    for feature in [
        "x = { enables = ['dep:db'] }",
        "x.enables = ['db/extra']",
        "[features.x]\nenables = ['dep:db']",
    ] {
        let manifest = format!(
            "[dependencies]\ndb = {{ version = '1', optional = true }}\n[features]\n{feature}"
        );
        let project = locked(&manifest, &["1.2.0"]);
        assert_eq!(db(command(&project).env("CARGO_FEATURE_X", "1")), "1.2.0", "{feature}");
        assert_eq!(db(&mut command(&project)), "absent", "{feature}");
    }
}

#[test]
fn declared_and_implied_features() {
    let project = package(
        "[dependencies]\nimplied = { optional = true }\nhidden = { optional = true }\nplain = { optional = false }\n\
         [features]\nfast-path = ['dep:hidden']",
    );
    let state = |name| feature(command(&project).env("CARGO_FEATURE_FAST_PATH", "1"), name);
    let states = ["implied", "fast-path", "hidden", "plain"].map(state);
    assert_eq!(states, ["absent", "on", "no key", "no key"]);
}
