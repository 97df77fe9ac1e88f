//! `warning = "..."`, the warning for unreadable text, and the handler.

use crate::support::{warnings::warnings_of, Project, Way};
use std::process::{Command, Stdio};
use versiondispatch::versiondispatch;

fn texts_of(run: impl FnOnce()) -> Vec<String> {
    warnings_of(run).into_iter().map(|warning| warning.text).collect()
}

#[test]
fn a_warning_names_its_text_condition_file_and_line() {
    let line = line!() + 1;
    let site = || versiondispatch! { default => (), "rustc>=1.60", warning = "going away" => () };
    let warnings = warnings_of(|| (0..3).for_each(|_| site()));
    let fields: Vec<_> =
        warnings.iter().map(|it| (&*it.text, it.condition, it.file, it.line)).collect();
    assert_eq!(fields, [("going away", "rustc>=1.60", file!(), line)]);
    let shown = format!("going away (\"rustc>=1.60\" at {}:{line})", file!());
    assert_eq!(warnings[0].to_string(), shown);
}

#[test]
fn each_arm_reports_when_it_is_first_taken() {
    let site = |api: u8| {
        versiondispatch! { let api = api; default => (), "api<3", warning = "old" => {} "api<2", warning = "ancient" => () }
    };
    assert_eq!(texts_of(|| site(3)), [""; 0]);
    assert_eq!(texts_of(|| [1, 1, 2, 1, 2].into_iter().for_each(site)), ["ancient", "old"]);
}

#[test]
fn a_handler_may_use_another_site() {
    let site = || versiondispatch! { default => (), "rustc>=1.60", warning = "outer" => () };
    assert_eq!(texts_of(site), ["outer", "inner"]);
}

#[test]
fn unreadable_text_is_quoted_once_escaped_and_shortened() {
    let site = |text: &str| versiondispatch! { let api = text; let n = 1; default => 0, "n==2" => 1, "api==a" => 2, "api<2" => 3 };
    let hostile = format!("\x1b[2J\n{}", "é".repeat(1000));
    let warnings = warnings_of(|| assert_eq!(["1", &hostile, "other"].map(site), [3, 0, 0]));
    let text =
        format!("`api` counts as absent: no version in \"\\u{{1b}}[2J\\n{}\"...", "é".repeat(27));
    assert_eq!(
        warnings.iter().map(|it| (&*it.text, it.condition)).collect::<Vec<_>>(),
        [(&*text, "api<2")]
    );

    let site = || versiondispatch! { once db = "none"; default => (), "db<2" => () };
    assert_eq!(texts_of(site), ["`db` counts as absent: no version in \"none\""]);
    let site = || versiondispatch! { once db = b"n\xffone"; default => (), "db<2" => () };
    assert_eq!(texts_of(site), ["`db` counts as absent: no version in \"n\""]);
}

#[test]
fn a_guess_is_reported_once_with_the_text_and_what_was_read() {
    let site = |text: &str| versiondispatch! { let api = text; default => 0, "api<3" => 1 };
    let texts = texts_of(|| assert_eq!(["4.0", "v2 node/25.0", "5 of 9"].map(site), [0, 1, 0]));
    assert_eq!(texts, ["`api` counts as 2: a guess among the numbers in \"v2 node/25.0\""]);
}

#[test]
fn absent_facts_and_text_clauses_are_no_cause_for_a_warning() {
    let site = || versiondispatch! { let a = None::<&str>; let b = "cpu"; default => (), "a<2 || b==gpu" => () };
    assert_eq!(texts_of(site), [""; 0]);
}

#[test]
fn without_a_handler_it_goes_to_stderr_even_a_closed_one() {
    let project = Project::new(Way::Copy);
    project.main(
        r#"fn main() {
            std::io::stdin().lines().count();
            versiondispatch! { default => (), "$UNSET==''", warning = "going away" => println!("alive") }
        }"#,
    );
    project
        .cargo("run -q")
        .succeeds()
        .says("warning: going away (\"$UNSET==''\" at src/main.rs:3)\n");

    let mut command = Command::new(project.root.join("target/debug/app"));
    let mut child = command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    drop(child.stderr.take());
    assert_eq!(child.wait_with_output().unwrap().stdout, b"alive\n");
}
