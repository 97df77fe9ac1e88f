//! At each limit a site compiles and picks the right arm. One past it is refused.

use crate::support::Edited;
use crate::support::{evaluate, Project, Toolchain, Way};

/// Arm `n` holds for versions below `100 - n`, so the last one wins for version 1.
fn arms(count: usize, condition: impl Fn(usize) -> String) -> String {
    let arms: String = (1..=count).map(|n| format!("{:?} => {n},\n", condition(100 - n))).collect();
    format!("default => 0, {arms}")
}

fn clauses(count: usize, key: &str, below: usize) -> String {
    let holes: String = (1..count).map(|n| format!(", !={}", 20 - n)).collect();
    format!("{key}<{below}{holes}")
}

fn padded(bytes: usize, below: usize) -> String {
    let start = format!("rustc<{below}, $LONG!=");
    format!("{start}{}", "x".repeat(bytes - start.len()))
}

fn printing(sites: &[String]) -> String {
    let print = |site: &String| format!("print!(\"{{}} \", versiondispatch! {{ {site} }});\n");
    format!("fn main() {{ {} }}", sites.iter().map(print).collect::<String>())
}

fn assert_limits(project: Project) {
    let at_the_limits = [
        arms(64, |below| format!("rustc<{below}")),
        format!("once x = 1; {}", arms(64, |below| format!("x<{below}"))),
        format!("let x = 1; {}", arms(64, |below| format!("x<{below}"))),
        format!("let x = 1; {}", arms(2, |below| clauses(16, "x", below))),
        format!("once x = 1; {}", arms(2, |below| clauses(16, "x", below))),
        arms(2, |below| padded(1024, below)),
        arms(64, |below| format!("{:1024}", clauses(16, "rustc", below))),
    ];
    let table = arms(64, |below| format!("rustc<{below}")).edited("=>", "=> ||");
    let source =
        printing(&at_the_limits).edited("fn main() {", "fn main() { print!(\"{} \", F());");
    project.main(&format!("versiondispatch! {{ static F: fn() -> u8; {table} }} {source}"));
    assert_eq!(project.cargo("run").clean(), "64 64 64 64 2 2 2 64");

    for (past_a_limit, message) in [
        (arms(65, |below| format!("rustc<{below}")), "more than 64 arms"),
        (arms(1, |below| clauses(17, "rustc", below)), "past the limit of 16 clauses"),
        (arms(1, |below| padded(1025, below)), "past the limit of 1,024 bytes"),
        (arms(1, |below| padded(100_000, below)), "past the limit of 1,024 bytes"),
    ] {
        project.main(&printing(&[past_a_limit])).cargo("check").fails().says(message);
    }
}

/// Arms of plain conditions, of which the last wins.
fn plain_arms(count: usize, body: impl Fn(usize) -> String) -> String {
    let arm = |n: usize| format!("cfg(all()) && \"rustc >= 1.{n}\" => {{ {} }}\n", body(n));
    format!("default => {{ {} }} {}", body(0), (1..=count).map(arm).collect::<String>())
}

fn assert_limits_of_removal(project: Project) {
    let program = |count: usize| {
        let items = plain_arms(count, |n| format!("const N: u8 = {n};"));
        let pointers = plain_arms(count, |n| format!("|| {n}"));
        let values = plain_arms(count, |n| n.to_string());
        format!(
            "versiondispatch! {{ items; {items} }}
            versiondispatch! {{ static F: fn() -> u8; strip; {pointers} }}
            fn main() {{ print!(\"{{N}} {{}} {{}}\", F(), versiondispatch! {{ strip; {values} }}) }}"
        )
    };
    assert_eq!(project.main(&program(32)).cargo("run").clean(), "32 32 32");
    let refusal = project.main(&program(33)).cargo("check").fails();
    assert_eq!(refusal.stderr.matches("error: versiondispatch: more than 32 arms").count(), 3);
}

#[test]
fn without_a_compiler() {
    let facts = evaluate::build("", &[], &[]);
    for at_a_limit in [clauses(16, "rustc", 99), padded(1024, 99)] {
        assert_eq!(evaluate::site(&[&at_a_limit], facts).err(), None);
    }
    evaluate::assert_refused(&[&clauses(17, "rustc", 99)], facts, "limit of 16 clauses");
    evaluate::assert_refused(&[&padded(1025, 99)], facts, "limit of 1,024 bytes");
}

#[test]
fn of_arms_that_are_quick_to_check() {
    let project = Project::new(Way::Dependency);
    let program = |count: usize| {
        let arms: String = (1..=count).map(|n| format!("cfg(all()) => {n},")).collect();
        printing(&[format!("default => 0, {arms}")])
    };
    assert_eq!(project.main(&program(64)).cargo("run").clean(), "64");
    project.main(&program(65)).cargo("check").fails().says("more than 64 arms");
}

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn on_this_compiler() {
    assert_limits(Project::new(Way::Dependency));
    assert_limits_of_removal(Project::new(Way::Dependency));
}

#[test]
#[ignore = "needs Rust 1.63: run .ci/run"]
fn on_the_oldest_compiler() {
    assert_limits(Project::on(Toolchain::Old, Way::CopyWithHook));
    assert_limits_of_removal(Project::on(Toolchain::Old, Way::Dependency));
}
