//! What a site costs the compiler, counted by running `cargo check` under cachegrind.

use crate::projects::{ours, peer};
use crate::support::project::{Project, Way};
use std::fs::{self, Permissions};
use std::os::unix::fs::PermissionsExt;

const WRAPPER: &str = r#"#!/bin/sh
exec valgrind --tool=cachegrind --cache-sim=no --cachegrind-out-file="$0.out" --log-file="$0.log" "$@"
"#;

/// How many sites a program has.
const COUNTS: [usize; 3] = [1, 20, 60];

/// In each case `@` stands for a function's number, and `%` for a minor version that varies.
const UNGATED: &str = "pub fn f@(_n: u32) -> u32 { 0 }";
const RUSTVERSION: &str = "#[rustversion::since(1.%)] pub fn f@(_n: u32) -> u32 { 0 }
    #[rustversion::before(1.%)] pub fn f@(_n: u32) -> u32 { 1 }";
const ITEMS: &str = r#"versiondispatch! {
    items;
    default => { pub fn f@(_n: u32) -> u32 { 0 } }
    "rustc<1.%" => { pub fn f@(_n: u32) -> u32 { 1 } }
}"#;
const RUSTVERSION_CONST: &str =
    "#[rustversion::attr(since(1.%), const)] pub fn f@(_n: u32) -> u32 { 0 }";
const WHEN: &str =
    r#"versiondispatch! { when "rustc>=1.%" => const; pub fn f@(_n: u32) -> u32 { 0 } }"#;
const PROBE: &str =
    "versiondispatch! { probe p@ = probed::engine::Engine; } pub fn f@(_n: u32) -> u32 { 0 }";
const ONE_PROBE: &str = "versiondispatch! { probe p = probed::engine::Engine; }";
const BY_A_PROBE: &str =
    "pub fn f@(_n: u32) -> u32 { versiondispatch! { default => 0, lacks(p) => 1 } }";
const IF_RUST_VERSION: &str =
    "pub fn f@(_n: u32) -> u32 { if_rust_version::if_rust_version! { < 1.40 { 1 } else { 0 } } }";
const EXPRESSIONS: [(&str, &str); 6] = [
    ("one condition, strip", r#"strip; default => 0, "rustc<1.%" => 1"#),
    ("one condition", r#"default => 0, "rustc<1.%" => 1"#),
    ("two conditions", r#"default => 0, "rustc<1.%" => 1, "os==windows" => 2"#),
    ("two conditions, strip", r#"strip; default => 0, "rustc<1.%" => 1, "os==windows" => 2"#),
    ("a `once` fact", r#"once x = 1; default => 0, "x<1.%" => 1"#),
    ("a `let` fact", r#"let x = _n; default => 0, "x<1.%" => 1"#),
];

/// Millions of instructions to check a program of `count` such functions.
fn total(project: &Project, import: &str, function: &str, count: usize) -> f64 {
    // Each of these releases has a row in a copy.
    let numbered = |n: usize| {
        function.replace('@', &n.to_string()).replace('%', &(73 + n % 20).to_string()) + "\n"
    };
    let functions: String = (0..count).map(numbered).collect();
    project.write("src/main.rs", format!("{import}\n{functions}fn main() {{}}"));
    let wrapper = project.write("../count", WRAPPER).sandbox.join("count");
    fs::set_permissions(&wrapper, Permissions::from_mode(0o755)).unwrap();
    project.cargo("check --offline").env("RUSTC_WORKSPACE_WRAPPER", &wrapper).succeeds();
    let report = project.read("../count.out");
    let (_, count) = report.split_once("summary: ").expect("cachegrind wrote no total");
    count.trim().parse::<f64>().unwrap() / 1e6
}

/// Prints what the first site adds, and each further one. `ungated` has the totals without sites.
fn report(name: &str, project: &Project, import: &str, function: &str, ungated: [f64; 3]) {
    let added = [0, 1, 2].map(|at| total(project, import, function, COUNTS[at]) - ungated[at]);
    let each = (added[2] - added[1]) / (COUNTS[2] - COUNTS[1]) as f64;
    println!("  {name:<36} {:6.1} M the first  {each:5.2} M each further one", added[0]);
}

pub fn sites() {
    let nothing = peer("", "");
    let ungated = COUNTS.map(|count| total(&nothing, "", UNGATED, count));
    println!("compiler instructions that a site adds to an ungated function");
    let rustversion = peer("rustversion = '1'", "");
    report("rustversion, since and before", &rustversion, "", RUSTVERSION, ungated);
    report("rustversion, attr with const", &rustversion, "", RUSTVERSION_CONST, ungated);
    report("if_rust_version", &peer("if_rust_version = '1'", ""), "", IF_RUST_VERSION, ungated);
    for way in [Way::SmallFile, Way::Copy, Way::Dependency] {
        println!("{way:?}");
        let (project, import) = (ours(way), way.import());
        report("items, one condition", &project, import, ITEMS, ungated);
        report("when, one condition, const", &project, import, WHEN, ungated);
        let has_no_fact = |(name, _): &&(&str, &str)| !name.ends_with("fact");
        for (name, arms) in EXPRESSIONS.iter().filter(|it| way != Way::SmallFile || has_no_fact(it))
        {
            let function = format!("pub fn f@(_n: u32) -> u32 {{ versiondispatch! {{ {arms} }} }}");
            report(&format!("expression, {name}"), &project, import, &function, ungated);
        }
        report("a probe", project.add_probed(), import, PROBE, ungated);
        let with_a_probe = format!("{import} {ONE_PROBE}");
        report("expression, by a probe", &project, &with_a_probe, BY_A_PROBE, ungated);
    }
}
