//! Every row of a copy's table is right, in whatever host. `.ci/compilers` tries each compiler.

use crate::support::compiler::{compiler_under_test, minor_of};
use crate::support::rows::{newest, releases, table, TARGETS};
use crate::support::Edited;
use crate::support::{sweep, Outcome, Project, Sweep, Way};
use add_rust_version::{names::is_identifier, table::Table};
use std::{collections::BTreeSet, process::Command};

const DECLARE: &str = "mod versiondispatch;";

/// What is special about a host, and its crate root. `SITES` stands for the module with the sites.
fn hosts() -> Vec<(&'static str, String)> {
    let names = "table rows choose yes no unwrap first head body when code items order refuse \
        terms decide expression pointer ask site arms header cfg concat assert panic";
    let like_ours = |name| format!("#[allow(unused_macros)] macro_rules! {name} {{ () => {{}} }}");
    let macros: String = names.split(' ').map(like_ours).collect();
    let has_every_name =
        "pub mod net {} pub mod random {} pub mod marker { pub struct Freeze {} } \
        pub mod slice { pub struct ArrayChunksMut {} }";
    vec![
        ("nothing", format!("{DECLARE} SITES")),
        ("sites above the `mod` line", format!("SITES {DECLARE}")),
        ("sites from a macro", format!("macro_rules! make {{ () => {{ SITES }} }} make!(); {DECLARE}")),
        ("a module from a macro", format!("SITES macro_rules! make {{ () => {{ {DECLARE} }} }} make!();")),
        ("a module elsewhere", "mod util { #[path = \"../versiondispatch.rs\"] pub mod compat; } use util::compat as versiondispatch; SITES".into()),
        ("std as core", format!("extern crate std as core; {DECLARE} SITES")),
        ("another crate as core", format!("extern crate other as core; {DECLARE} SITES")),
        ("a `mod core`", format!("#[allow(dead_code)] mod core {{ {has_every_name} }} {DECLARE} SITES")),
        ("macros named like ours", format!("{macros} {DECLARE} SITES")),
        ("dependencies named like our modules", format!("/* --extern */ {DECLARE} SITES")),
        ("no_std", format!("#![no_std] extern crate std; {DECLARE} SITES")),
        ("features", format!("#![allow(unknown_lints, stable_features, unused_features)] #![feature(FEATURES)] {DECLARE} SITES")),
    ]
}

/// Arguments that give the host a dependency for each module, type, alias and tool in the file.
fn externs(way: Way) -> String {
    let words: Vec<_> = way.file().split(|it: char| !it.is_alphanumeric() && it != '_').collect();
    let is_declared = |pair: &&[&str]| ["mod", "enum", "struct", "as"].contains(&pair[0]);
    let names = words.windows(2).filter(is_declared).map(|pair| pair[1]);
    let is_free =
        |name: &&str| is_identifier(name) && !["core", "std", "usize", "i128"].contains(name);
    let names: BTreeSet<_> = names.filter(is_free).chain(["build", "rustfmt", "clippy"]).collect();
    assert!(names.contains("rows") && names.contains("clash"));
    names.iter().map(|name| format!(" --extern {name}=libother.rlib")).collect()
}

/// Unstable features whose functions a later release made stable, and where each exists.
fn features(minor: u32) -> &'static str {
    match minor {
        ..=73 => "int_roundings, nonzero_ops, mixed_integer_ops, int_log",
        _ => "int_roundings, isqrt, num_midpoint",
    }
}

/// A module whose `check()` holds each row against the release and against the target's cfgs.
fn sites(minor: u32, way: Way) -> String {
    let mut truths = Vec::new();
    for row in releases() {
        truths.push((format!("rustc>=1.{row}"), (minor >= row).to_string()));
        truths.push((format!("rustc<1.{row}"), (minor < row).to_string()));
    }
    for (key, cfg, value) in TARGETS {
        truths.push((format!("{key}=={value}"), format!("std::cfg!({cfg} = {value:?})")));
        truths.push((format!("{key}!={value}"), format!("!std::cfg!({cfg} = {value:?})")));
    }
    let (mut items, mut checks) = (String::new(), String::new());
    for (at, (condition, truth)) in truths.iter().enumerate() {
        let [fails, holds] = [false, true].map(|it| format!("{{ const ROW_{at}: bool = {it}; }}"));
        items +=
            &format!("versiondispatch! {{ items; default => {fails} {condition:?} => {holds} }}\n");
        checks += &format!("if ROW_{at} != {truth} {{ wrong({condition:?}) }}\n");
    }
    // What only the evaluator can choose by, beside the rows that it goes by.
    for release in (63..=newest()).filter(|_| way == Way::Copy) {
        let site = format!("versiondispatch!(default => 0, \"rustc>=1.{release}.0\" => 1)");
        checks +=
            &format!("if {site} != {} {{ wrong(\"1.{release}\") }}\n", u8::from(minor >= release));
    }
    format!(
        "mod sites {{ use crate::versiondispatch::versiondispatch; {items}
            fn wrong(condition: &str) {{ std::print!(\"wrong: {{}} \", condition) }}
            pub fn check() {{ {checks} std::print!(\"checked\") }}
        }} fn main() {{ sites::check() }}"
    )
}

sweep!(in_hostile_hosts);
fn in_hostile_hosts(sweep: Sweep) {
    let compiler = compiler_under_test();
    let minor = minor_of(&compiler);
    for way in Way::BARE.into_iter().filter(|way| minor >= 63 || *way == Way::SmallFile) {
        let project = Project::new(way);
        let compile = |arguments: &str, bootstrap: &str| {
            let mut command = Command::new(&compiler);
            command.args(arguments.split(' ')).current_dir(project.root.join("src"));
            command.env_remove("VERSIONDISPATCH_PRETEND").env("RUSTC_BOOTSTRAP", bootstrap);
            Outcome::of(&mut command, true).stderr
        };
        project.write("src/other.rs", "pub use core::*; pub mod net {} pub mod random {}");
        project.write("src/util/.keep", "");
        compile("--edition=2021 --crate-type=lib -Awarnings other.rs", "0");
        for (special, root) in sweep.over(hosts()) {
            println!("1.{minor}, {way:?}, a host with {special}");
            let root =
                root.edited("SITES", &sites(minor, way)).replace("FEATURES", features(minor));
            project.write("src/main.rs", &root);
            let bootstrap = if root.contains("#![feature") { "1" } else { "0" };
            let externs = if root.contains("--extern") { externs(way) } else { String::new() };
            assert_eq!(compile(&format!("--edition=2021 -L. main.rs{externs}"), bootstrap), "");
            let printed = Outcome::of(&mut Command::new(project.root.join("src/main")), true);
            assert_eq!(printed.stdout, "checked");
        }
    }
}

#[test]
fn a_row_that_is_missing_among_reached_ones_is_an_error() {
    let queries = minor_of("rustc") < newest();
    for way in Way::BARE {
        let project = Project::new(way);
        // A compiler past the guard asks for no name, so there the row itself is changed.
        let (old, new) = match queries {
            true => ("RepeatN in", "NotInAnyRelease in"),
            false => ("has::$name::REACHED", "$minor != 67"),
        };
        project.edit("src/versiondispatch.rs", old, new).main("fn main() {}");
        project.cargo("check").fails().says("cannot tell this compiler's release");
    }
}

#[test]
fn a_guard_that_lets_an_older_compiler_through_is_an_error() {
    let compiler = compiler_under_test();
    let project = Project::new(Way::SmallFile);
    let without_links = Table { links: Vec::new(), ..table() };
    let file = without_links.write(&project.read("src/versiondispatch.rs")).unwrap();
    project.write("src/versiondispatch.rs", file).write("src/lib.rs", DECLARE);
    let mut rustc = Command::new(&compiler);
    rustc.args(["--edition=2021", "--crate-type=lib", "--emit=metadata", "src/lib.rs"]);
    rustc.current_dir(&project.root).env_remove("RUSTC_BOOTSTRAP");
    let is_older = minor_of(&compiler) < newest();
    let said = Outcome::of(&mut rustc, !is_older).stderr;
    assert_eq!(said.contains(&table().canary), is_older, "{said}");
}
