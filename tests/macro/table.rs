//! Every row of the table of plain conditions agrees with the evaluator.

use crate::support::{evaluate, Project, Toolchain, Way};
use std::collections::BTreeMap;
use versiondispatch::__private::{built_in, Facts, Key, UNHOOKED};

#[path = "../../build/table.rs"]
mod generator;
#[allow(dead_code)] // The table needs only a part of it.
#[path = "../../build/list.rs"]
mod list;
#[path = "../../build/names.rs"]
mod names;

/// Every spelling that the manual calls plain.
fn plain_conditions() -> Vec<String> {
    let mut conditions = Vec::new();
    for space in ["", " "] {
        let mut add = |key: &str, operators: &[&str], value: &str| {
            conditions.extend(operators.iter().map(|it| [key, space, it, space, value].concat()));
        };
        for minor in 0..=200 {
            add("rustc", &["<", "<=", ">", ">=", "==", "!="], &format!("1.{minor}"));
            add("rustc", &["<", ">="], &format!("1.{minor}.0"));
        }
        for key in ["os", "arch", "family", "target_env", "channel"] {
            for name in Key::called(key.as_bytes()).0.names().unwrap().all {
                add(key, &["==", "!="], if name.is_empty() { "''" } else { name });
            }
        }
    }
    conditions.sort();
    conditions
}

fn rows(real: &str, pretended: &str) -> BTreeMap<String, bool> {
    let mut rows = BTreeMap::new();
    for rule in generator::write(real, pretended).lines().filter(|it| it.contains("[row ")) {
        for condition in rule.split('"').skip(1).step_by(2) {
            assert_eq!(rows.insert(condition.into(), rule.contains("all()")), None, "{condition}");
        }
    }
    rows
}

#[test]
fn for_several_compilers_and_targets_and_when_pretending() {
    let builds = [
        "rustc=1.63.0,channel=stable,os=linux,arch=x86_64,target_env=gnu,family=unix",
        "rustc=1.70.0-nightly,channel=nightly,os=windows,arch=x86,target_env=msvc,family=windows",
        "rustc=1.85.1,channel=stable,os=emscripten,arch=wasm32,target_env=,family=unix,family=wasm",
        "rustc=1.200.0-beta.3,channel=beta,os=none,arch=arm,target_env=,family=",
        "rustc=2.0.0-dev,channel=dev,os=newer,arch=newer,target_env=newer,family=newer",
    ];
    let pretences = [
        "",
        "rustc=1.70",
        "RUSTC == v1.9.0-rc.1; OS = Darwin && arch=ARM64, channel=Beta,",
        "rustc=1, os=win32, arch=amd64, family=wasm, family=windows, target_env=''",
        "rustc=0.99999999999, $A='os=linux, b', serde=1, family=, os='vita'",
        "os='=windows', target_env=gnu\u{a0}",
        "target_env\u{b}=\u{b}musl, os==' windows'",
        "rustc=1.070.2+meta,\n os=' linux'",
    ];
    let builds = builds.iter().map(|real| (*real, ""));
    let pretending = pretences.map(|it| (builds.clone().next().unwrap().0, it));
    for (real, pretended) in builds.chain(pretending) {
        let facts = Facts {
            built_in: Some(Box::leak(Box::new(built_in(real)))),
            pretend: pretended,
            ..*UNHOOKED
        };
        let rows = rows(real, pretended);
        assert!(rows.keys().eq(&plain_conditions()));
        for (condition, holds) in rows {
            let winner = evaluate::site(&[&condition], facts).unwrap().fixed;
            assert_eq!(winner, Some(holds.into()), "{condition} for {real} and {pretended}");
        }
    }
}

/// The compiler's own lookup of each row, against the evaluator at run time.
fn assert_the_compiler_finds_every_row(toolchain: Toolchain) {
    let site = |condition: &String| {
        let [fails, holds] = [false, true].map(|it| format!("check({condition:?}, {it});"));
        format!("versiondispatch! {{ items; default => {{ {fails} }} {condition:?} => {{ {holds} }} }}\n")
    };
    let sites: String = plain_conditions().iter().map(site).collect();
    let project = Project::on(toolchain, Way::Dependency);
    project.main(&format!(
        "use versiondispatch::__private::{{compile, holds_if_decided, UNHOOKED}};
        fn check(condition: &str, row: bool) {{
            assert_eq!(holds_if_decided(&compile::<1>(condition, UNHOOKED, &[])), Some(row), \"{{condition}}\");
            print!(\".\");
        }}
        fn main() {{ {sites} }}"
    ));
    assert_eq!(project.cargo("run").clean().len(), plain_conditions().len());
}

#[test]
fn as_this_compiler_reads_it() {
    assert_the_compiler_finds_every_row(Toolchain::Current);
}

#[test]
#[ignore = "needs Rust 1.63: run .ci/run"]
fn as_the_oldest_compiler_reads_it() {
    assert_the_compiler_finds_every_row(Toolchain::Old);
}
