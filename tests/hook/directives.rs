//! What the hook tells Cargo about conditions, features and files.

use crate::support::hook::{command, package, printed};
use crate::support::{Outcome, Project};

fn watched(project: &Project) -> Vec<String> {
    let root = format!("{}/", project.root.display());
    let paths = printed(&mut command(project), "rerun-if-changed=");
    paths.iter().map(|path| path.replace(&root, "")).collect()
}

#[test]
fn a_cfg_for_each_condition_that_the_build_decides() {
    let project = package("");
    let literals = r#""family==wasm" "os==macos" "os==macos" "$A==b" "x>1 || os==linux" "x>1, rustc<1" "x>1" "=""#;
    project.write("lib.rs", literals);
    let expected = [
        r#"="family==wasm""#,
        r#"="x>1 || os==linux""#,
        r#"_fails="os==macos""#,
        r#"_fails="x>1, rustc<1""#,
        "_hook",
    ];
    assert_eq!(printed(&mut command(&project), "rustc-cfg=versiondispatch"), expected);
    let for_items = [r#"cfg(versiondispatch, values("family==wasm","os==macos",))"#];
    let pretend = ("VERSIONDISPATCH_PRETEND", "rustc=1.63");
    assert_eq!(printed(command(&project).envs([pretend]), "rustc-check-cfg="), for_items);
    assert!(printed(command(&project).env("HOOK_RUSTC", "1.79.0"), "rustc-check-cfg=").is_empty());
}

#[test]
fn pretending_is_announced_on_one_line() {
    let project = package("");
    let warnings =
        |facts| printed(command(&project).env("VERSIONDISPATCH_PRETEND", facts), "warning=");
    assert_eq!(warnings("a=1,\nb=2\n"), ["VERSIONDISPATCH_PRETEND is in effect: a=1, b=2"]);
    assert!(warnings(" ").is_empty());
    assert_eq!(
        printed(&mut command(&project), "rerun-if-env-changed="),
        ["VERSIONDISPATCH_PRETEND"]
    );
}

#[test]
fn errors_name_their_cause() {
    let project = package("");
    let outside = Outcome::of(command(&project).env_remove("OUT_DIR"), false);
    outside.says("OUT_DIR").says("Call `build!` from build.rs");
    project.write("lib.rs", "\r\n#[cfg(versiondispatch = \"$A==b\")]");
    Outcome::of(&mut command(&project), false)
        .says(": lib.rs:2: in \"$A==b\": `$A` is known only at run");
}

#[test]
fn declared_and_implied_features() {
    let project = package(
        "[dependencies]\nimplied = { optional = true }\nhidden = { optional = true }\nplain = { optional = false }\n\
         [features]\nfast-path = ['dep:hidden']",
    );
    let mut hook = command(&project);
    let features = printed(
        hook.env("CARGO_FEATURE_FAST_PATH", "1"),
        "rustc-env=VERSIONDISPATCH_HOOK_FEATURES=",
    );
    assert_eq!(features, ["implied=,fast-path=on,"]);
}

#[test]
fn folders_are_watched_whole_unless_they_hold_build_output() {
    let project = package("");
    for file in [
        ".git/HEAD",
        "target/out/a.rs",
        "src/lib.rs",
        "src/deep/.hidden",
        "other/Cargo.toml",
        "tests/fixture/Cargo.toml",
        "examples/a.rs",
        "examples/built/Cargo.toml",
        "examples/built/target/a",
        "data/a",
        "data/tagged/CACHEDIR.TAG",
        "data/old/.rustc_info.json",
        "odd\nname",
        "space ",
    ] {
        project.write(file, "");
    }
    assert_eq!(watched(&project), ["Cargo.toml", "data/a", "examples/a.rs", "src", "tests"]);
}

#[test]
fn a_hidden_entry_keeps_the_root_from_being_watched_whole() {
    let project = package("");
    assert_eq!(watched(&project), [project.root.display().to_string()]);
    assert_eq!(watched(project.write(".git/HEAD", "")), ["Cargo.toml"]);
}

#[test]
#[cfg(unix)]
fn a_link_is_watched_unless_it_leads_to_a_package() {
    let project = package("");
    project.write(".hidden", "").write("a/a", "").write("b/b", "").write("c/c", "");
    for (target, link) in [(".", "a/to_itself"), ("..", "b/to_the_root"), ("../..", "c/above")] {
        std::os::unix::fs::symlink(target, project.root.join(link)).unwrap();
    }
    let expected = ["Cargo.toml", "a", "b/b", "c/c"];
    assert_eq!(watched(&project), expected);
    let elsewhere = printed(command(&project).env("OUT_DIR", "/elsewhere"), "rerun-if-changed=");
    assert_eq!(elsewhere, expected.map(|path| project.root.join(path).display().to_string()));
}

#[test]
fn sources_are_found_by_extension_and_by_name() {
    let project = package("[lib]\npath = '../far/lib.rs'");
    project
        .write("../far/lib.rs", "mod child; include!(\"lib.rs\");")
        .write("../far/child.rs", "\"rustc>1.1\"");
    project.write("README.md", "It's \" odd: \"rustc>1.2\"").write("notes.txt", "\"rustc>1.3\"");
    project.write("crlf.rs", "\"rustc>1.4, \\\r\n <2\"").write(".hidden", "");
    let holding = printed(&mut command(&project), "rustc-cfg=versiondispatch=");
    assert_eq!(holding, [r#""rustc>1.1""#, r#""rustc>1.2""#, r#""rustc>1.4, <2""#]);
    assert_eq!(watched(&project)[..2], ["../far/child.rs", "../far/lib.rs"]);
}
