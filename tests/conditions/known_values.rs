//! The values that a condition may name keep up with the compiler's targets.

use crate::support::Outcome;
use std::process::Command;
use versiondispatch::__private::Key;

#[test]
fn every_value_of_every_target_is_known() {
    let mut rustc = Command::new("rustc");
    rustc.args(["-Zunstable-options", "--print=all-target-specs-json"]).env("RUSTC_BOOTSTRAP", "1");
    let specs = Outcome::of(&mut rustc, true).stdout;
    for (field, key, common) in [
        ("os", Key::Os, "linux"),
        ("arch", Key::Arch, "x86_64"),
        ("env", Key::TargetEnv, "musl"),
        ("target-family", Key::Family, "wasm"),
    ] {
        // A value is a string or a list of strings, and ends where the next field starts.
        let start = format!("\n    \"{field}\": ");
        let fields = specs.split(&start).skip(1).filter_map(|rest| rest.split("\n    \"").next());
        let values = fields.filter_map(|field| field.split('}').next());
        let mut names: Vec<_> = values.flat_map(|it| it.split('"').skip(1).step_by(2)).collect();
        assert!(names.contains(&common), "the compiler lists no {field} {common}");
        names.retain(|name| !key.names().unwrap().all.contains(name));
        assert_eq!(names, [""; 0], "add these values of `{field}` to `keys` and to build/names.rs");
    }
}
