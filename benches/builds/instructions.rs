//! What a site costs the compiler, counted by running `cargo check` under cachegrind.

use crate::projects::{ours, peer};
use crate::support::project::{Project, Way};
use std::fs::{self, Permissions};
use std::os::unix::fs::PermissionsExt;

const WRAPPER: &str = r#"#!/bin/sh
exec valgrind --tool=cachegrind --cache-sim=no --cachegrind-out-file="$0.out" --log-file="$0.log" "$@"
"#;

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
    let numbered = |n: usize| {
        function.replace('@', &n.to_string()).replace('%', &(64 + n % 30).to_string()) + "\n"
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

pub fn sites() {
    let rustversion = peer("rustversion = '1'", "");
    let dependency = ours(Way::Dependency);
    let counts = [1, 30, 60];
    let ungated = counts.map(|count| total(&dependency, "", UNGATED, count));
    let report = |name: &str, project: &Project, import: &str, function: &str| {
        let added = [0, 1, 2].map(|at| total(project, import, function, counts[at]) - ungated[at]);
        let each = (added[2] - added[1]) / (counts[2] - counts[1]) as f64;
        println!("  {name:<36} {:6.1} M the first  {each:5.2} M each further one", added[0]);
    };
    println!("compiler instructions that a site adds to an ungated function");
    let import = Way::Dependency.import();
    report("rustversion, since and before", &rustversion, "", RUSTVERSION);
    report("items, one condition", &dependency, import, ITEMS);
    report("rustversion, attr with const", &rustversion, "", RUSTVERSION_CONST);
    report("when, one condition, const", &dependency, import, WHEN);
    for (name, arms) in EXPRESSIONS {
        let function = format!("pub fn f@(_n: u32) -> u32 {{ versiondispatch! {{ {arms} }} }}");
        report(&format!("expression, {name}"), &dependency, import, &function);
    }
}
