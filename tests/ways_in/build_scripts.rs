//! What the crate's build script and the hook make of odd compilers and missing inputs.

use crate::support::hook::{command, package, printed};
use crate::support::{Outcome, Project, Way};
use std::{fs, path::PathBuf, process::Command};

/// The crate's build script, as Cargo built it for `project`.
fn script_of(project: &Project) -> PathBuf {
    let messages = project.main("fn main() {}").cargo("check --message-format json").succeeds();
    let mut strings = messages.stdout.split('"');
    let is_ours = |it: &&str| it.contains("/versiondispatch-") && it.ends_with("script-build");
    strings.find(is_ours).unwrap().into()
}

/// Runs `check` on the hook, and on the crate's script with and without rustc_version.
fn for_each_script(check: impl Fn(&dyn Fn() -> Command)) {
    let sandbox = package("");
    fs::create_dir_all(sandbox.root.join("target/out")).unwrap();
    check(&|| command(&sandbox));
    for features in ["true", "false"] {
        let project = Project::new(Way::Dependency);
        project.edit("Cargo.toml", "{ path", &format!("{{ default-features = {features}, path"));
        let (script, hook) = (script_of(&project), command(&sandbox));
        check(&|| {
            let mut command = Command::new(&script);
            command.env_clear().envs(hook.get_envs().map(|(name, value)| (name, value.unwrap())));
            command
        });
    }
}

const HOST: &str = "binary: rustc\nhost: x86_64-unknown-linux-gnu";
const COMMIT: &str = "commit-hash: 90c541806\ncommit-date: 2023-05-31";

/// The release and the other lines that `rustc -vV` prints, and the facts in them.
const OUTPUTS: &[(&str, &str, &str)] = &[
    ("1.70.0", COMMIT, "1.70.0,channel=stable,rustc_date=2023-05-31"),
    ("1.71.0-beta.3", COMMIT, "1.71.0-beta.3,channel=beta,rustc_date=2023-05-31"),
    ("1.72.0-nightly", COMMIT, "1.72.0-nightly,channel=nightly,rustc_date=2023-05-31"),
    (
        "1.72.0-dev",
        "commit-hash: unknown\ncommit-date: unknown",
        "1.72.0-dev,channel=dev,rustc_date=",
    ),
    ("1.70.0", "", "1.70.0,channel=stable,rustc_date="),
    ("1.70.0-vendor.2", COMMIT, "1.70.0,channel=stable,rustc_date=2023-05-31"),
    ("1.70.0\r", "LLVM version: 16.0.2-rust-dev\r", "1.70.0,channel=stable,rustc_date="),
];

#[test]
fn vendors_compilers_are_read_and_missing_inputs_are_named() {
    for_each_script(|script| {
        for (release, lines, facts) in OUTPUTS {
            let output = format!("rustc {release} (vendor)\n{HOST}\nrelease: {release}\n{lines}");
            let variables = printed(script().env("HOOK_RUSTC", output), "rustc-env=");
            let expected = format!("_COMPILER=rustc={facts}");
            assert!(variables.iter().any(|it| it.ends_with(&expected)), "{variables:?}");
        }
        Outcome::of(script().env("HOOK_RUSTC", "release: soon"), false)
            .says("cannot read the compiler's version");
        for name in ["CARGO_CFG_TARGET_OS", "CARGO_CFG_TARGET_ARCH", "CARGO_CFG_TARGET_ENV"] {
            Outcome::of(script().env_remove(name), false).says(&format!("versiondispatch: {name}"));
        }
    });
}
