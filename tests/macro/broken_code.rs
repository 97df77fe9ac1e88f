//! Broken code in and around a site gets the compiler's usual error, with the user's line.
//! `.ci/compilers` tries each compiler.

use crate::support::compiler::projects_under_test;
use crate::support::{sweep, Project, Sweep, Way};

const PROBE: &str = "versiondispatch! { probe unit = probed::Unit; }";

/// Sites of type `bool` or `u8`, in which `@` stands for the arm that wins.
const EXPRESSIONS: &[&str] = &[
    "default => @, FAILS => @",
    "default => @, HOLDS => { @ }",
    "strip; default => @, FAILS => @",
    "strip; default => { @ } HOLDS => { @ }",
    "strip; default => @, HOLDS => @, \"arch==wasm32\" => @",
    "default => @, cfg(any()) => @",
    "default => @, has(crate::unit) => @",
];
const WITH_FACTS: &[&str] =
    &["once x = 1; default => @, \"x<2\" => @", "strip; let x = 1; default => @, \"x<2\" => @"];

/// Sites in which `@` stands for a function.
const ITEMS: &[&str] = &[
    "items; default => { @ } FAILS => {}",
    "items; default => {} HOLDS => { @ } \"arch==wasm32\" => {}",
    "when HOLDS; @",
    "when has(crate::unit) && HOLDS; @",
    "#[cold] when HOLDS => #[inline]; when FAILS => #[deprecated]; @",
    "/** Docs. */ when HOLDS => const; @",
];
const STATICS: &[&str] = &[
    "static F: fn() -> u8; default => || @, FAILS => || 0",
    "#[used] static F: fn() -> u8; strip; default => || 0, HOLDS => { || @ }",
];

/// An error, and code that has it. Old compilers stop between their passes, so each list is one
/// pass. `@` stands for a site that gives a `bool`.
const AROUND: [&[(&str, &str)]; 3] = [
    &[("E0425", "fn f() -> bool { missing(@) }")],
    &[
        ("E0308", "fn f() { @ }"),
        ("E0308", "fn f() -> u8 { @ }"),
        ("E0308", "fn f() -> &'static bool { @ }"),
        ("E0308", "fn f() -> Option<bool> { return @; }"),
        ("E0308", "fn f() { let _: String = @; }"),
        ("E0308", "fn f() { drop::<u64>(@); }"),
        ("E0308", "fn f(n: u8) -> u8 { if n > 0 { @ } else { n } }"),
        ("E0277", "fn f() { for _ in @ {} }"),
        ("E0277", "fn f() -> u8 { 1 + @ }"),
        ("E0599", "fn f() { let _ = (@).missing(); }"),
        ("E0614", "fn f() { let _ = *@; }"),
    ],
    &[("E0384", "fn f() { let fixed = @; fixed = @; drop(fixed); }")],
];

/// The same for code that stands where a `u8` must.
const INSIDE: [&[(&str, &str)]; 3] = [
    &[("E0425", "missing")],
    &[("E0308", "true"), ("E0308", "&1_u8"), ("E0308", "{ 1; }"), ("E0599", "1_u8.missing()")],
    &[("E0384", "{ let fixed = 1; fixed = 2; fixed }")],
];

fn site(form: &str, code: &str) -> String {
    format!("versiondispatch! {{ {} }}", form.replace('@', code))
}

/// The error and the code of each case of one pass.
fn cases(project: &Project, pass: usize) -> Vec<(&'static str, String)> {
    let has_facts = project.way != Way::SmallFile;
    let expressions = || EXPRESSIONS.iter().chain(WITH_FACTS.iter().filter(|_| has_facts));
    let mut cases = Vec::new();
    for &(error, code) in AROUND[pass] {
        cases.extend(expressions().map(|form| (error, code.replace('@', &site(form, "true")))));
    }
    for &(error, code) in INSIDE[pass] {
        let function = |body: &str| format!("fn f() -> u8 {{ {body} }}");
        cases.extend(expressions().map(|form| (error, function(&site(form, code)))));
        cases.extend(ITEMS.iter().map(|form| (error, site(form, &function(code)))));
        cases.extend(STATICS.iter().map(|form| (error, site(form, code))));
    }
    cases
}

sweep!(in_every_form_and_way);
fn in_every_form_and_way(sweep: Sweep) {
    // The small file comes second.
    for project in sweep.at_most(2, projects_under_test()) {
        project.add_probed();
        for pass in 0..AROUND.len() {
            let cases = cases(&project, pass);
            let mut source = format!("{} {PROBE}", project.way.import());
            for (at, (_, code)) in cases.iter().enumerate() {
                source += &format!("\nmod m{at} {{ use crate::versiondispatch; {code} }}");
            }
            let source =
                source.replace("HOLDS", r#""os!=android""#).replace("FAILS", r#""os==freebsd""#);
            let outcome = project.write("src/lib.rs", source).cargo("check").fails();
            let crashed =
                ["panicked", "internal compiler"].iter().any(|it| outcome.stderr.contains(it));
            assert!(!crashed, "{}", outcome.stderr);
            let errors = outcome.errors();
            for (at, (error, code)) in cases.iter().enumerate() {
                let place = format!(" src/lib.rs:{}:", at + 2);
                let found = errors.iter().any(|it| it.contains(error) && it.contains(&place));
                assert!(found, "{:?}: no {error} for {code}", project.way);
            }
        }
    }
}
