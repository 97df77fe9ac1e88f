//! Each snippet in each form, beside a plain twin that has it on the same lines.

use super::snippets::{Tool, EXPRESSIONS, ITEMS, STATICS};

pub struct Case {
    pub tool: Tool,
    pub snippet: &'static str,
    pub form: &'static str,
    pub plain: String,
    /// What the macro is written in. `HOLDS`, `FAILS` and `FAILS_TOO` stand for heads.
    pub gated: String,
}

const PARAMETERS: &str = "none: Option<u8>, empty: &[u8]";
const POINTER: &str = "fn(Option<u8>, &[u8]) -> u8";

pub fn cases() -> Vec<Case> {
    let mut cases = Vec::new();
    let mut add = |tool, snippet, twins: Vec<Twins>| {
        let case = |(form, plain, gated)| Case { tool, snippet, form, plain, gated };
        cases.extend(twins.into_iter().map(case));
    };
    for (tool, code) in EXPRESSIONS {
        add(*tool, code, of_an_expression(code));
    }
    for (tool, attributes, item) in ITEMS {
        add(*tool, item, of_an_item(attributes, item));
    }
    for (tool, attributes, start) in STATICS {
        let start_lines = format!("\n{attributes}\n{start}: fn()");
        let gated = site(&format!("{start_lines}; default => || (), FAILS => || ()"));
        add(*tool, start, vec![("static", format!("{start_lines} = || ();"), gated)]);
    }
    cases
}

/// A form's name, the plain code, and the code with the macro.
type Twins = (&'static str, String, String);

fn site(inside: &str) -> String {
    format!("versiondispatch! {{ {inside} }}")
}

fn of_an_expression(code: &str) -> Vec<Twins> {
    let function = |body: &str| format!("pub fn f({PARAMETERS}) -> u8 {{ {body} }}");
    let using_both = |body: &str| format!("let _ = (none, empty); {body}");
    let arm = format!("\n{code}\n");
    let in_a_match = using_both(&format!("match 1 {{ 0 => 0, _ => {arm} }}"));
    let plain = function(&in_a_match);

    let mut arms = vec![
        ("expression", format!("default => {arm}, FAILS => 0")),
        ("expression", format!("default => 0, HOLDS => {arm}")),
        ("strip;", format!("strip; default => {arm}, FAILS => 0")),
        ("strip;", format!("strip; default => 0, HOLDS => {arm}")),
        ("strip;", format!("strip; default => 0, HOLDS => {arm}, FAILS_TOO => 0")),
    ];
    if code.starts_with('{') && code.ends_with('}') {
        arms.push(("strip;", format!("strip; default => {arm} FAILS => {{ 0 }}")));
    }
    let in_a_function =
        |(form, arms): (_, String)| (form, plain.clone(), function(&using_both(&site(&arms))));
    let mut twins: Vec<Twins> = arms.into_iter().map(in_a_function).collect();

    let (caller, closure) =
        (function("F(none, empty)"), format!("|none, empty| {{ {in_a_match} }}"));
    for pointer in [closure.clone(), format!("{{ {closure} }}")] {
        let gated = site(&format!("static F: {POINTER}; default => {pointer}, FAILS => |_, _| 0"));
        let plain = format!("{caller} static F: {POINTER} = {closure};");
        twins.push(("static", plain, format!("{caller} {gated}")));
    }
    let items = site(&format!("items; default => {{}} HOLDS => {{ {plain} }}"));
    twins.push(("items;", plain.clone(), items));
    twins.push(("when HEAD;", plain.clone(), site(&format!("when HOLDS; {plain}"))));
    twins
}

fn of_an_item(attributes: &str, marked: &str) -> Vec<Twins> {
    let item = marked.replace('^', "");
    // The empty line leaves room for `when` behind the attributes.
    let on_its_lines = |item: &str| format!("\n{attributes}\n//\n{item}\n");
    let plain = on_its_lines(&item);

    let mut twins: Vec<Twins> = [
        format!("items; default => {{ {plain} }} FAILS => {{}}"),
        format!("items; default => {{}} HOLDS => {{ {plain} }} FAILS_TOO => {{}}"),
    ]
    .map(|arms| ("items;", plain.clone(), site(&arms)))
    .into();

    let mut lines = vec![
        ("when HEAD;", "when HOLDS;", plain.clone()),
        ("when => #[..]", "when HOLDS => #[rustfmt::skip];", plain.clone()),
    ];
    if marked.contains('^') {
        let constant = on_its_lines(&marked.replace('^', "const "));
        lines.push(("when => const", "when FAILS => const;", plain.clone()));
        lines.push(("when => const", "when HOLDS => const;", constant));
    }
    for (form, line, twin) in lines {
        twins.push((form, twin.clone(), site(&format!("{line}{plain}"))));
        if !attributes.is_empty() {
            twins.push((form, twin, site(&format!("\n{attributes}\n{line}\n{item}\n"))));
        }
    }
    if !attributes.is_empty() {
        let gated = site(&format!("when HOLDS =>\n{attributes}\n;\n{item}\n"));
        twins.push(("when => #[..]", plain, gated));
    }
    twins
}
