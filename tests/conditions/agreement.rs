//! The compiler, the hook and run time give one answer for one condition and its facts.

use crate::support::hook::parts::hook::evaluate;
use crate::support::strategies::{condition, seeded, text_clause, version_clause};
use crate::support::{Project, Way};
use proptest::prelude::*;
use proptest::{strategy::ValueTree, test_runner::TestRunner};

fn clause() -> impl Strategy<Value = String> {
    prop_oneof![2 => version_clause("rustc"), 1 => text_clause("channel", &["stable", "beta"])]
}

/// Code that prints five answers: of the compiler, the hook, `once`, `let` and a static.
fn five_answers(condition: &str) -> String {
    let declared = condition.replace("rustc", "x").replace("channel", "y");
    let site = |facts: &str, condition: &str, prefix: &str| {
        format!("versiondispatch! {{ {facts} default => {prefix} false, {condition:?} => {prefix} true }}")
    };
    let once_facts = "once x = env!(\"X\"); once y = \"beta\";";
    format!(
        "{{ {} println!(\"{{:?}}\", [{}, cfg!(versiondispatch = {condition:?}), {}, {}, F()]); }}\n",
        site(&format!("static F: fn() -> bool; {once_facts}"), &declared, "||"),
        // The space makes a condition of its own, which only the compiler gets to see.
        site("", &format!("{condition} "), ""),
        site(once_facts, &declared, ""),
        site(&once_facts.replace("once", "let"), &declared, ""),
    )
}

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn in_a_real_build() {
    let mut runner = TestRunner::new(seeded(1));
    let conditions =
        std::iter::repeat_with(|| condition(clause(), 4).new_tree(&mut runner).unwrap().current());
    let can_hold = |it: &String| {
        crate::support::evaluate::site(&[it], crate::support::evaluate::build("", &[], &[])).is_ok()
    };
    let conditions: Vec<_> = conditions.filter(can_hold).take(60).collect();
    let code: String = conditions.iter().map(|it| five_answers(it)).collect();

    // A computed path hides the sites from the hook, so that it removes no arm.
    let project = Project::new(Way::DependencyWithHook);
    project.write("../sites.in", format!("{{ {code} }}"));
    project.main(&format!(
        "const _: &[&str] = &{conditions:?}; fn main() {{ include!(concat!(\"../../\", \"sites.in\")) }}"
    ));
    for version in ["0.0.2", "1.1.0-b", "1.2.1", "2.0.0"] {
        let run = project
            .cargo("run")
            .env("X", version)
            .pretend(&format!("rustc={version}, channel=beta"));
        let output = run.succeeds().stdout;
        assert_eq!(output.lines().count(), conditions.len());
        assert!(output.contains("true") && output.contains("false"));
        for (answers, condition) in output.lines().zip(&conditions) {
            assert!(
                answers.contains("true") != answers.contains("false"),
                "{condition} for {version}: {answers}"
            );
        }
    }
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn in_the_evaluator(condition in condition(clause(), 6), version in "[0-2]\\.[0-2]\\.[0-2](-[abc])?") {
        let pretend: &'static str = format!("rustc={version}, channel=beta").leak();
        let facts = crate::support::evaluate::build(pretend, &[], &[]);
        let compiler = crate::support::evaluate::site(&[&condition], facts).is_ok_and(|site| site.fixed == Some(1));
        prop_assert_eq!(evaluate(&condition, &facts).holds, Some(compiler));
        let declared = condition.replace("rustc", "x").replace("channel", "y");
        prop_assert_eq!(crate::support::evaluate::holds_for(&declared, Some(&version), Some("beta")), compiler);
    }
}
