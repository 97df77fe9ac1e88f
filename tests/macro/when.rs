//! `when` keeps an item, or adds attributes or `const` to it.

use crate::support::refusals::assert_refused;
use crate::support::removing::projects;
use crate::support::run::run_alone;
use crate::support::{sweep, Project, Sweep, Toolchain, Way};
use versiondispatch::versiondispatch;

const PROGRAM: &str = include_str!("../programs/when.rs");

sweep!(in_every_place_and_when_pretending);
fn in_every_place_and_when_pretending(sweep: Sweep) {
    for project in sweep.over(projects(Toolchain::Current, PROGRAM)) {
        assert_eq!(run_alone(&project), "new 9");
        assert_eq!(project.cargo("run").pretend("rustc=1.63").succeeds().stdout, "old 8");
    }
}

#[test]
#[ignore = "needs Rust 1.63: run .ci/run"]
fn on_the_oldest_compiler() {
    for project in projects(Toolchain::Old, PROGRAM) {
        assert_eq!(run_alone(&project), "old 8");
    }
    assert_mistakes_are_refused(&Project::on(Toolchain::Old, Way::Dependency));
}

#[test]
fn and_binds_stronger_than_or() {
    macro_rules! holds {
        ($($head:tt)*) => {{
            #[allow(unused_mut)]
            let mut ran = Vec::<()>::new();
            versiondispatch! { when $($head)*; ran.extend([()]); }
            !ran.is_empty()
        }};
    }
    assert!(holds!("os!=vita" || "os==vita" && cfg(any())));
    assert!(holds!(cfg(any()) && "os==vita" || cfg(test)));
    assert!(holds!("os==vita" || "os==psp" || cfg(test) && "rustc>=1.1" && "os!=psp"));
    assert!(!holds!("os!=vita" && "os==vita" || cfg(not(test))));
    assert!(!holds!("os==vita" && cfg(test) && cfg(test)));
}

#[test]
fn a_false_head_adds_no_const_and_no_attribute() {
    let project = Project::new(Way::Dependency);
    project.main(
        r#"versiondispatch! { when "os==vita" => const; fn f() {} } const _: () = f();
        versiondispatch! { when "os==vita" => #[derive(Default)]; struct S; }
        fn main() { S::default(); }"#,
    );
    project.cargo("check").fails().says("non-const function `f`").says("named `default`");
    project.cargo("check").pretend("os=vita").succeeds();
}

#[test]
fn a_test_can_be_ignored_by_channel() {
    let project = Project::new(Way::Dependency);
    project.main(
        r#"versiondispatch! { when "channel!=dev" => #[ignore = "needs dev"]; #[test] fn ui() {} }
        fn main() {}"#,
    );
    assert!(project.cargo("test").succeeds().stdout.contains("ui ... ignored, needs dev"));
    assert!(project.cargo("test").pretend("channel=dev").succeeds().stdout.contains("ui ... ok"));
}

sweep!(the_hook_decides_any_build_time_string);
fn the_hook_decides_any_build_time_string(sweep: Sweep) {
    for way in sweep.over(Way::HOOKED) {
        let project = Project::new(way);
        project.package(".", "app", "[features]\nfast = []").main(
            r#"struct S;
            impl S {
                versiondispatch! { when "rustc>=1.1, <2" && "feature==fast"; const N: u8 = 1; }
                versiondispatch! { when "feature!=fast" || "rustc^2"; const N: u8 = 0; }
            }
            fn main() { print!("{}", S::N) }"#,
        );
        assert_eq!(project.cargo("run").clean(), "0");
        assert_eq!(project.cargo("run --features fast").clean(), "1");
    }
}

#[test]
fn a_bare_copy_takes_cfgs_and_no_rare_strings() {
    let project = Project::new(Way::Copy);
    project.main(
        "versiondispatch! { when cfg(any()) || cfg(all()) => const; fn one() -> u8 { 1 } }
        const ONE: u8 = one();
        fn main() { print!(\"{ONE}\") }",
    );
    assert_eq!(project.cargo("run").clean(), "1");
    assert_refused(&project, &[(r#"when "os==vita"; struct S;"#, r#"`cfg(target_os = "vita")`"#)]);
}

fn assert_mistakes_are_refused(project: &Project) {
    let (grammar, function, lost) =
        ("write `when HEAD;`", "put a function behind", "in front of a macro call would be lost");
    let second = "Start a second invocation";
    let shapes = [
        (r#"when "os==vita" struct S;"#, grammar),
        (r#"when "os==vita";"#, grammar),
        (r#"when "os==vita" &&; struct S;"#, grammar),
        ("when unix; struct S;", grammar),
        (r#"when "os==vita" => unsafe; fn f() {}"#, grammar),
        (r#"when "os==vita" => const; struct S;"#, function),
        (r#"when "os==vita" => const; static A: u8 = 1;"#, function),
        (r#"when "os==vita" => const; unsafe impl Send for S {}"#, function),
        (r#"when "os==vita" => const; extern "C" {}"#, function),
        (r#"when "os==vita" => const; pub async fn f() {}"#, function),
        (r#"when "os==vita" => const; define!();"#, function),
        (r#"when "os==vita" => const;"#, function),
        (r#"when "os==vita" => #[inline]; define!();"#, lost),
        (r#"when "os==vita" => #[inline]; when cfg(any()); #[cold] ::a::define! {}"#, lost),
        (r#"when "os==vita" => #[inline];"#, "put the item itself behind `when`"),
        (r#"when "os==vita"; #[test] fn a() {} when "os!=vita"; #[test] fn b() {}"#, second),
        (r#"when "os!=vita"; struct A; #[inline] when cfg(any()); fn b() {}"#, second),
        (r#"when "os==vita" => const; fn a() {} when "os==vita" => const; fn b() {}"#, second),
        (r#"when "os==vita"; struct A; when "os==vita" => #[inline];"#, second),
    ];
    assert_refused(project, &shapes);
    // Each is refused although another term decides the head.
    let strings = [
        (r#"when cfg(all()) || "os==widnows"; struct S;"#, "`widnows` is not a known value"),
        (r#"when cfg(any()); when "rustc<1.70.1"; struct S;"#, "write a plain condition"),
        (r#"when "os==vita" && "$A==b" => const; fn f() {}"#, "is known only at run time"),
    ];
    for case in strings {
        assert_refused(project, &[case]);
    }
}

#[test]
fn nothing_is_dropped_in_silence() {
    assert_mistakes_are_refused(&Project::new(Way::Dependency));
}

#[test]
fn a_mistake_in_an_extern_block_is_explained() {
    let project = Project::new(Way::Dependency);
    project.main(r#"extern "C" { versiondispatch! { when "os==widnows"; fn f(); } } fn main() {}"#);
    project.cargo("check").fails().says("`widnows` is not a known value");
}

#[test]
fn a_gate_covers_all_that_follows_and_when_is_a_name() {
    versiondispatch! {
        when "os!=vita";
        fn when() -> i32 { 3 }
        let when = when();
        let (less, also) = (when - 1, when);
        let sum = when -less + also;
    }
    versiondispatch! { when "os==vita"; missing(); let sum = when - missing(); }
    assert_eq!(sum, 4);
}

#[test]
fn many_items_stay_within_the_recursion_limit() {
    let items: String = (0..300).map(|n| format!("/// Docs.\nconst _C{n}: u32 = {n};\n")).collect();
    let docs = "/// A line.\n".repeat(300);
    let project = Project::new(Way::Dependency);
    project.main(&format!(
        "versiondispatch! {{ when cfg(all()); {items} }}
        versiondispatch! {{ {docs} when cfg(all()) => const; {docs} fn last() -> u32 {{ _C299 }} }}
        const LAST: u32 = last();
        fn main() {{ print!(\"{{LAST}}\") }}"
    ));
    assert_eq!(project.cargo("run").clean(), "299");
}

#[test]
fn a_macro_may_forward_the_parts_of_a_function_but_not_an_item() {
    macro_rules! by_parts {
        ($(#[$attribute:meta])* $vis:vis fn $name:ident() -> $type:ty $body:block) => {
            versiondispatch! { when "os!=vita" => const; $(#[$attribute])* $vis fn $name() -> $type $body }
        };
    }
    macro_rules! by_tokens {
        ($($function:tt)*) => { versiondispatch! { when "os!=vita" => const; $($function)* } };
    }
    by_parts! { fn one() -> u8 { 1 } }
    by_parts! { #[inline] pub(crate) fn two() -> u8 { 2 } }
    by_tokens! { #[inline] pub(in crate::r#macro) extern "C" fn four() -> u8 { 4 } }
    assert_eq!(const { one() + two() + four() }, 7);

    let project = Project::new(Way::Dependency);
    project.main(
        "macro_rules! whole { ($f:item) => { versiondispatch! { when cfg(all()) => const; $f } } }
        whole! { fn main() {} }",
    );
    project.cargo("check").fails().says("forward it as `$($f:tt)*`");
}
