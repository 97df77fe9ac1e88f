//! A copy with no build script finds the compiler's release. `.ci/compilers` tries every release.

use crate::support::project::library_version;
use crate::support::refusals::assert_refused;
use crate::support::rows::newest;
use crate::support::{Project, Toolchain, Way};

#[test]
fn it_agrees_with_the_dependency_on_every_clause_that_it_accepts() {
    let mut conditions: Vec<String> =
        ["rustc==*", "rustc>=1", "rustc<0.9", "rustc~1.70.0"].map(String::from).into();
    let newest = newest();
    for minor in [0, 62, 63, 69, 70, newest - 2, newest - 1] {
        conditions
            .extend(["<", "<=", ">", ">=", "==", "!="].map(|it| format!("rustc{it}1.{minor}")));
    }
    conditions.extend([format!("rustc<1.{newest}"), format!("rustc>=1.{newest}.0")]);
    let conditions: Vec<&str> = conditions.iter().map(String::as_str).collect();
    let [copy, dependency] = [Way::Copy, Way::Dependency]
        .map(|way| Project::new(way).print_holding(&conditions).cargo("run").clean());
    assert!(copy.contains("rustc>1.70") && !copy.contains("rustc<1.70"));
    assert_eq!(copy, dependency);
}

fn assert_refuses_what_the_rows_cannot_settle(toolchain: Toolchain) {
    let fixed = ["<1.70.1", "<=1.70.0", "==1.40.0", ">=1.70.0-beta", "<2", "^1.70", "<1.70.0.1"];
    let newest = newest();
    let too_new = ["==", "!=", ">", "<="].map(|operator| format!("{operator}1.{newest}"));
    let clauses = fixed.map(String::from).into_iter().chain(too_new);
    let message = format!(
        "is version {}, and knows none after 1.{newest}. For those, take a newer copy. Anything else \
        needs the build hook: put",
        library_version()
    );
    let cases: Vec<_> = clauses
        .chain([format!("<1.{}", newest + 1)])
        // The first alternative decides the condition, which must not hide the second.
        .map(|clause| (format!("default => 0, \"os!=vita || rustc{clause}\" => 1"), &message))
        .collect();
    assert_refused(&Project::on(toolchain, Way::Copy), &cases);
}

#[test]
fn it_refuses_what_the_rows_cannot_settle() {
    assert_refuses_what_the_rows_cannot_settle(Toolchain::Current);
}

#[test]
#[ignore = "needs Rust 1.63: run .ci/run"]
fn the_oldest_compiler_refuses_the_same() {
    assert_refuses_what_the_rows_cannot_settle(Toolchain::Old);
}

#[test]
fn pretending_wins() {
    let project = Project::new(Way::Copy);
    project.print_holding(&["rustc<1.70", "rustc==1.65.1", "rustc>=1.70"]);
    let pretending = project.cargo("run").pretend("rustc=1.65.1").succeeds();
    assert_eq!(pretending.stdout, "rustc<1.70\nrustc==1.65.1");
}

#[test]
fn without_std_only_the_bound_at_1_72_is_refused() {
    let project = Project::new(Way::Copy);
    project
        .write("build.rs", r#"fn main() { println!("cargo:rustc-cfg=versiondispatch_no_std") }"#);
    project.print_holding(&["rustc<1.70", "rustc>=1.68", "rustc>=1.73"]);
    assert_eq!(project.cargo("run").clean(), "rustc>=1.68\nrustc>=1.73");
    let site = |clause| format!("default => 0, \"rustc{clause}\" => 1");
    let cases = ["<1.72", "==1.71"].map(|clause| (site(clause), "write 1.73 for 1.72"));
    assert_refused(&project, &cases);
}
