//! Sites in every form, of which many are faulty.

use crate::support::rows;
use proptest::prelude::{prop_oneof, Just, Strategy};
use proptest::{collection::vec, sample::select};

/// `#` stands for the arm's number.
const BODIES: [&str; 10] =
    ["#,", "#,", "# + 0,", "{ # }", "{ # },", "{ [#] }[0],", "(#),", "missing(),", "{ ~ # }", "#"];
const POINTERS: [&str; 7] =
    ["|| #,", "|| #,", "{ || # }", "|| { # },", "(|| #),", "missing,", "unimplemented!(),"];
const ITEMS: [&str; 7] = [
    "{ const N: u8 = #; }",
    "{ const N: u8 = #; }",
    "{ const N: u8 = #; }",
    "{ const N: u8 = #; },",
    "{ const N: u8 = #; },",
    "{ ~ }",
    "#,",
];

fn string() -> impl Strategy<Value = String> {
    // With few values, arms often meet on one key.
    let few = ["rustc<1.70", "rustc<1.96", "rustc>=1.70", "os==linux", "os!=macos", "family==unix"];
    let beyond = ["rustc<1.72", "os==vita", "$A==b", "rustc<=1.70"];
    let text = prop_oneof![
        10 => select(rows::conditions()),
        10 => select(few.to_vec()).prop_map(String::from),
        3 => select(beyond.to_vec()).prop_map(String::from),
    ];
    text.prop_map(|it| format!("{it:?}"))
}

fn cfg() -> impl Strategy<Value = String> {
    let predicates =
        vec!["unix", "windows", "all()", "any(test,  not(target_os=\"ios\"))", "any()"];
    let probes = vec!["has(crate::yes)", "has(crate::no)", "lacks(super::yes)", "lacks(super::no)"];
    prop_oneof![
        3 => select(predicates).prop_map(|it| format!("cfg({it})")),
        2 => select(probes).prop_map(String::from),
    ]
}

fn arms(bodies: &'static [&'static str]) -> impl Strategy<Value = String> {
    let both = (cfg(), string()).prop_map(|(cfg, string)| format!("{cfg} && {string}"));
    let head = prop_oneof![20 => string(), 5 => cfg(), 5 => both, 1 => Just("default".into())];
    (select(bodies), vec((head, select(bodies)), 0..4)).prop_map(|(default, others)| {
        let arms = [("default".into(), default)].into_iter().chain(others).enumerate();
        let arm = |(n, (head, body)): (usize, (String, &str))| {
            format!("{head} => {} ", body.replace('#', &n.to_string()))
        };
        arms.map(arm).collect()
    })
}

fn when_lines() -> impl Strategy<Value = String> {
    let term = || prop_oneof![3 => string(), 1 => cfg()];
    let more =
        vec((select(vec![" && ", " || "]), term()).prop_map(|(op, it)| [op, &it].concat()), 0..3);
    let effect =
        select(vec![";", ";", " => const;", " => #[cfg(any())];", " => #[inline]; #[cold]"]);
    let line = (term(), more, effect);
    vec(
        line.prop_map(|(first, more, effect)| format!("when {first}{}{effect} ", more.concat())),
        1..3,
    )
    .prop_map(|lines| lines.concat())
}

/// The contents of a module, on one line. Its `shown()` tells which arm was taken.
pub fn module() -> impl Strategy<Value = String> {
    let strip = || select(vec!["", "strip;"]);
    let shown =
        |value: &str| format!("pub fn shown() -> String {{ format!(\"{{:?}}\", {value}) }}");
    let behind_when = select(vec![
        "fn f() -> u8 { 1 }",
        "pub(crate) fn f() -> u8 { 1 } const _: () = ();",
        "fn f() -> u8 { [1].iter().sum() }",
        "const f: fn() -> u8 = || 1;",
        "fn f() -> u8 { 1 } when cfg(all()); struct S;",
        "nothing! {}",
    ]);
    prop_oneof![
        (strip(), arms(&BODIES)).prop_map(move |(strip, arms)| {
            format!("const N: u8 = versiondispatch! {{ {strip} {arms} }}; {}", shown("N"))
        }),
        (strip(), arms(&POINTERS)).prop_map(move |(strip, arms)| {
            let site = format!("versiondispatch! {{ static F: fn() -> u8; {strip} {arms} }}");
            site + &shown("(F(), F.selected())")
        }),
        arms(&ITEMS)
            .prop_map(move |arms| format!("versiondispatch! {{ items; {arms} }} {}", shown("N"))),
        arms(&ITEMS).prop_map(move |arms| {
            format!("struct S; impl S {{ versiondispatch! {{ items; {arms} }} }} {}", shown("S::N"))
        }),
        (when_lines(), behind_when).prop_map(move |(lines, items)| {
            format!(
                "use crate::fallback::*; versiondispatch! {{ {lines} {items} }} {}",
                shown("f()")
            )
        }),
    ]
}
