//! `cargo fix` and `cargo clippy --fix` never change a copy, and never break a crate in silence.
//! `.ci/compilers` tries each compiler.

use crate::support::compiler::{compiler_under_test, minor_of, projects_under_test};
use crate::support::{sweep, Project, Sweep, Way};

const LINTS: &str = "#![warn(unused_extern_crates, unreachable_pub, unused_qualifications)] \
    #![warn(clippy::pedantic)] #![allow(dead_code)] #![allow(clippy::wildcard_imports)]";

/// Code that a fix rewrites, between two comments that mark it.
const EXPRESSIONS: &[&str] = &[
    "{ /*<*/ return n + 1; /*>*/ }",
    "{ /*<*/ let mut copy = n; copy / 2 /*>*/ }",
    "{ /*<*/ use std::fmt::Write; n / 2 /*>*/ }",
    "{ /*<*/ let half = n / 2; half /*>*/ }",
    "/*<*/ n.clone() /*>*/",
    "/*<*/ u8::from(n) /*>*/",
];
const ITEMS: &[&str] = &[
    "/*<*/ use std::fmt::Write; /*>*/ pub struct Stays;",
    "/*<*/ use std::{fmt::Error, fmt::Write}; /*>*/ pub type Stays = Error;",
    "/*<*/ #[allow(deprecated)] use std::fmt::Write; /*>*/ pub struct Stays;",
    "/*<*/ extern crate core; /*>*/ pub struct Stays;",
    "/*<*/ pub const TEXT: &'static str = \"\"; /*>*/",
    "/*<*/ impl Default for Own { fn default() -> Self { Self(0) } } /*>*/ pub struct Stays;",
];
const FUNCTIONS: &[&str] = &[
    "/*<*/ pub fn f(n: u8) -> u8 { return n + 1; } /*>*/",
    "/*<*/ pub fn f<'a>(_: &'a str) -> () {} /*>*/",
    // Rust 1.91 would "fix" this name to any constant of its type in the crate, such as a copy's.
    "/*<*/ pub fn f(unused: i16) {} /*>*/",
];

/// In these, `@` stands for the code. The first of each list is plain Rust.
const AROUND_AN_EXPRESSION: &[&str] = &[
    "pub fn f(n: u8) -> u8 { match n { 0 => 0, 1 => 7, _ => @ } }",
    "pub fn f(n: u8) -> u8 { versiondispatch! { default => @, FAILS => 0 } }",
    "pub fn f(n: u8) -> u8 { versiondispatch! { default => 0, HOLDS => @ } }",
    "pub fn f(n: u8) -> u8 { versiondispatch! { strip; default => @, FAILS => 0 } }",
    "pub fn f(n: u8) -> u8 { versiondispatch! { strip; default => 0, HOLDS => @, cfg(miri) => 0 } }",
    "pub fn f(n: u8) -> u8 { versiondispatch! { default => 0, has(crate::unit) => @ } }",
    "versiondispatch! { pub static F: fn(u8) -> u8; default => |n| @, FAILS => |_| 0 }",
    "versiondispatch! { /** Docs. */ pub static F: fn(u8) -> u8; strip; default => { |n| @ } }",
];
const AROUND_AN_ITEM: &[&str] = &[
    "@",
    "versiondispatch! { items; default => { @ } FAILS => {} }",
    "versiondispatch! { items; default => {} HOLDS => { @ } \"arch==wasm32\" => {} }",
    "versiondispatch! { when HOLDS; @ }",
    "versiondispatch! { when has(crate::unit); @ }",
];
const AROUND_A_FUNCTION: &[&str] = &[
    "@",
    "versiondispatch! { when HOLDS => const; @ }",
    "versiondispatch! { /** Docs. */ #[cold] when FAILS => const; @ }",
    "versiondispatch! { when HOLDS => #[cold]; when FAILS => #[inline] #[deprecated]; @ }",
];

/// Sites whose fix cannot work: it spans a `when` line, leaves `when` with no item, or pastes the
/// macro's own text. Each has a crate to itself, for one failure makes Cargo take back every fix.
const BEYOND_REPAIR: &[&str] = &[
    "versiondispatch! { when FAILS => #[allow(deprecated)]; use std::fmt::Write; }",
    "versiondispatch! { when HOLDS => #[allow(deprecated)] #[doc(hidden)]; extern crate core; }",
    "versiondispatch! { #[allow(deprecated)] when HOLDS; use std::fmt::Write; }",
    "versiondispatch! { /** Docs. */ when HOLDS; extern crate core; }",
    "macro_rules! gate { ($it:item) => { versiondispatch! { when HOLDS => #[doc(hidden)]; $it } } }
    gate! { use std::fmt::Write; }",
    "pub fn f() -> u8 { let n = versiondispatch! { default => 1, FAILS => 0 }; n }",
];

fn library_path(project: &Project) -> &'static str {
    if project.way.is_dependency() {
        "../library/src/lib.rs"
    } else {
        "src/versiondispatch.rs"
    }
}

/// Applies the fixes of `tool` to a crate with a module for each site, and gives what Cargo said.
fn fix(project: &Project, tool: &str, sites: &[String]) -> String {
    let module = |(at, site)| {
        format!("pub mod m{at} {{ use crate::versiondispatch; pub struct Own(u8);\n{site}\n}}\n")
    };
    let modules: String = sites.iter().enumerate().map(module).collect();
    let probes = "versiondispatch! { probe unit = probed::Unit; pub probe unused = probed::a::B; }";
    let source = format!("{LINTS} {} {probes}\n{modules}", project.way.import())
        .replace("HOLDS", r#""os!=android""#)
        .replace("FAILS", r#""os==freebsd""#);
    project.write("src/lib.rs", source);
    project.cargo(tool).arg("--allow-no-vcs").arg("--lib").succeeds().stderr
}

fn is_library_unchanged(project: &Project) -> bool {
    project.read(library_path(project)) == project.way.file()
}

/// Each piece of marked code, without its spaces.
fn marked(source: &str) -> Vec<String> {
    let pieces = source.split("/*<*/").skip(1).map(|it| it.split("/*>*/").next().unwrap());
    pieces.map(|piece| piece.split_whitespace().collect()).collect()
}

sweep!(code_in_a_site_is_mended_as_it_is_outside);
fn code_in_a_site_is_mended_as_it_is_outside(sweep: Sweep) {
    let kinds = [
        (EXPRESSIONS, AROUND_AN_EXPRESSION),
        (ITEMS, AROUND_AN_ITEM),
        (FUNCTIONS, AROUND_AN_ITEM),
        (FUNCTIONS, AROUND_A_FUNCTION),
    ];
    let (mut sites, mut plain_twins) = (Vec::new(), Vec::new());
    for (snippets, forms) in kinds {
        for code in snippets {
            plain_twins.extend(vec![sites.len(); forms.len()]);
            sites.extend(forms.iter().map(|form| form.replace('@', code)));
        }
    }
    for project in sweep.over(projects_under_test()) {
        let said = fix(project.add_probed(), "clippy --fix", &sites);
        assert!(is_library_unchanged(&project), "{said}");
        project.cargo("check").succeeds();
        // That release alone gives a token that a crate's own macro passes on the rule's position.
        // Clippy then loses half of its fix for `return`.
        if minor_of(&compiler_under_test()) == 77 && !project.way.is_dependency() {
            assert_eq!(marked(&project.read("src/lib.rs")), marked(&sites.concat()));
            continue;
        }
        assert!(!said.contains("failed to") && !said.contains("invalid range"), "{said}");
        let (before, after) = (marked(&sites.concat()), marked(&project.read("src/lib.rs")));
        assert_eq!(after.len(), sites.len());
        for (at, plain) in plain_twins.iter().enumerate() {
            assert_eq!(after[at], after[*plain], "{:?}: {}", project.way, sites[at]);
        }
        let mended = before.iter().zip(&after).filter(|(before, after)| before != after).count();
        assert!(mended * 2 > sites.len(), "only {mended} of {} were mended", sites.len());
    }
}

sweep!(a_fix_that_cannot_work_spares_a_copy_and_breaks_no_dependency_in_silence);
fn a_fix_that_cannot_work_spares_a_copy_and_breaks_no_dependency_in_silence(sweep: Sweep) {
    for project in sweep.over(projects_under_test()) {
        project.add_probed();
        // The hook is slow to build again, and changes none of these rules.
        let few = sweep == Sweep::First || Way::HOOKED.contains(&project.way);
        for site in &BEYOND_REPAIR[..if few { 1 } else { BEYOND_REPAIR.len() }] {
            let tool = if site.contains("let n") { "clippy --fix" } else { "fix" };
            let said = fix(&project, tool, &[site.to_string()]);
            if is_library_unchanged(&project) {
                project.cargo("check").succeeds();
                continue;
            }
            // The manual states this limit.
            let is_at_risk = minor_of(&compiler_under_test()) < 97 || site.contains("extern crate");
            let may_edit = project.way.is_dependency() && is_at_risk;
            assert!(may_edit, "{site} changed the library:\n{said}");
            project.cargo("check").fails().says("library/src/lib.rs:");
            project.write(library_path(&project), project.way.file());
        }
    }
}

sweep!(a_line_does_not_move_to_the_next_item);
fn a_line_does_not_move_to_the_next_item(sweep: Sweep) {
    let site =
        "versiondispatch! { when HOLDS => #[cfg(all())]; use std::fmt::Write; pub struct Next; }";
    for project in sweep.over(projects_under_test()).filter(|it| !Way::HOOKED.contains(&it.way)) {
        fix(project.add_probed(), "fix", &[site.into()]);
        let source = project.read("src/lib.rs");
        let has_moved = source.contains("#[cfg(all())]") && !source.contains("fmt::Write");
        // The manual states this limit.
        assert!(!has_moved || minor_of(&compiler_under_test()) < 87, "{source}");
    }
}
