//! Which paths the hook asks Cargo to watch, and which it scans.

use crate::support::hook::{self, command, package, printed};
use crate::support::Project;

fn watched(project: &Project) -> Vec<String> {
    hook::watched(project, &mut command(project))
}

#[test]
fn folders_are_watched_whole_unless_they_hold_build_output() {
    let project = package("");
    for file in [
        ".hidden/file",
        "target/out/a.rs",
        "src/lib.rs",
        "src/deep/.hidden",
        "tests/.hidden",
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
    assert_eq!(
        watched(&project),
        ["Cargo.toml", "data/a", "examples/a.rs", "lib.rs", "src/lib.rs", "tests"]
    );
}

#[test]
fn a_hidden_entry_keeps_the_root_from_being_watched_whole() {
    let project = package("");
    assert_eq!(watched(&project), [project.root.display().to_string()]);
    assert_eq!(watched(project.write(".hidden", "")), ["Cargo.toml", "lib.rs"]);
}

#[test]
#[cfg(unix)]
fn a_link_is_watched_unless_it_leads_to_a_package() {
    let project = package("");
    project.write(".hidden", "").write("a/a", "").write("b/b", "").write("c/c", "");
    for (target, link) in [(".", "a/to_itself"), ("..", "b/to_the_root"), ("../..", "c/above")] {
        std::os::unix::fs::symlink(target, project.root.join(link)).unwrap();
    }
    let expected = ["Cargo.toml", "a", "b/b", "c/c", "lib.rs"];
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
