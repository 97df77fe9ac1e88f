//! Many sites that must not compile, in one run of the compiler.

use super::Project;

/// Puts each invocation on its own line, in a generic function that is never called.
#[track_caller]
pub fn assert_refused(project: &Project, cases: &[(impl AsRef<str>, impl AsRef<str>)]) {
    let mut source = String::from("fn main() {}\n");
    for (at, (invocation, _)) in cases.iter().enumerate() {
        source += &format!(
            "fn _f{at}<T>(local: u8) {{ let _ = local; versiondispatch! {{ {} }}; }}\n",
            invocation.as_ref()
        );
    }
    let outcome = project.main(&source).cargo("check").fails();
    for (at, (invocation, message)) in cases.iter().enumerate() {
        let (place, message) = (format!("src/main.rs:{}:", at + 2), message.as_ref());
        let found =
            outcome.errors().iter().any(|error| error.contains(&place) && error.contains(message));
        assert!(found, "{}: no {message:?} at {place} in\n{}", invocation.as_ref(), outcome.stderr);
    }
}
