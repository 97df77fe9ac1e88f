//! What the crate's build script and the hook make of odd compilers and missing inputs.

use crate::support::hook::{command, dependency, package, printed};
use crate::support::{checkout, Outcome, Project, Way};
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
            let expected = format!("_BUILD_FACTS=rustc={facts},os=");
            assert!(variables.iter().any(|it| it.contains(&expected)), "{variables:?}");
        }
        Outcome::of(script().env("HOOK_RUSTC", "release: soon"), false)
            .says("cannot read the compiler's version");
        for name in ["CARGO_CFG_TARGET_OS", "CARGO_CFG_TARGET_ARCH", "CARGO_CFG_TARGET_ENV"] {
            Outcome::of(script().env_remove(name), false).says(&format!("versiondispatch: {name}"));
        }
    });
}

/// What an outer build for Linux leaves in the environment of one for a target with no family.
fn nested(mut script: Command, target: &str) -> Command {
    let rustc =
        Outcome::of(Command::new("rustc").arg("--print=sysroot"), true).stdout + "/bin/rustc";
    script.env("RUSTC", rustc).env("TARGET", target).env("HOST", "x86_64-unknown-linux-gnu");
    script.env("CARGO_CFG_TARGET_OS", "none").env("CARGO_CFG_TARGET_FAMILY", "unix");
    script
}

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn an_inner_build_does_not_inherit_the_family() {
    for_each_script(|script| {
        for (target, family) in [("thumbv7em-none-eabihf", ""), ("aarch64-linux-android", "unix")] {
            let mut script = nested(script(), target);
            let facts = printed(&mut script, "rustc-env=VERSIONDISPATCH_BUILD_FACTS=").concat();
            assert!(facts.ends_with(&format!(",family={family}")), "{facts}");
        }
    });
}

#[test]
fn an_inner_build_does_not_inherit_a_dependency() {
    let project = package("[target.'cfg(unix)'.dependencies]\ndb = '1'");
    let db = |target| dependency(&mut nested(command(&project), target), "db");
    assert_eq!(db("thumbv7em-none-eabihf"), "absent");
    assert_eq!(db("aarch64-linux-android"), "not looked up");
}

/// Runs the crate's script with `variables`, and then the compiler on the library with `pretend`.
/// In between `OUT_DIR` moves, as under Buck2.
fn compile_by_hand(variables: &[(&str, &str)], pretend: &str) -> Result<Outcome, Outcome> {
    let project = Project::new(Way::Dependency);
    let (out_dir, moved) = (project.root.join("out"), project.root.join("moved"));
    fs::create_dir_all(&out_dir).unwrap();
    let mut script = Command::new(script_of(&project));
    script.envs(command(&project).get_envs().map(|(name, value)| (name, value.unwrap())));
    script.env("OUT_DIR", &out_dir).env("CARGO_CFG_TARGET_FAMILY", std::env::consts::FAMILY);
    let exported = printed(script.envs(variables.iter().copied()), "rustc-env=");
    fs::rename(out_dir, &moved).unwrap();
    let mut rustc = Command::new("rustc");
    rustc.args([
        "--edition=2021",
        "--crate-type=lib",
        "--emit=metadata",
        "--cfg=versiondispatch_crate",
    ]);
    rustc.arg("--out-dir").arg(&moved).arg(checkout().join("src/lib.rs"));
    rustc.envs(exported.iter().map(|it| it.split_once('=').unwrap()));
    Outcome::run(rustc.env("OUT_DIR", moved).env("VERSIONDISPATCH_PRETEND", pretend))
}

#[test]
fn the_table_is_found_where_out_dir_has_moved() {
    assert_eq!(compile_by_hand(&[], "").unwrap().stderr, "");
}

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn a_table_that_assumed_other_facts_stops_the_build() {
    for (by_script, by_compiler) in
        [("os=windows", "os=linux"), ("os=windows", ""), ("", "rustc=1.63"), ("", "family=wasm")]
    {
        let outcome = compile_by_hand(&[("VERSIONDISPATCH_PRETEND", by_script)], by_compiler);
        outcome.unwrap_err().says("run `cargo clean`");
    }
    let odd = "os='=windows', target_env=gnu\u{a0}, family=wasm, family=unix, rustc=1";
    compile_by_hand(&[("VERSIONDISPATCH_PRETEND", odd)], odd).unwrap();

    let inherited = [("TARGET", "custom"), ("CARGO_CFG_TARGET_FAMILY", "wasm")];
    compile_by_hand(&inherited, "").unwrap_err().says("remove CARGO_CFG_TARGET_FAMILY");
}
