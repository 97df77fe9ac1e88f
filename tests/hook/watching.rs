//! Which paths the hook asks Cargo to watch, and which it scans.

use crate::support::hook::{self, command, package, printed};
use crate::support::{Outcome, Project, Way};

pub fn watched(project: &Project) -> Vec<String> {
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
fn the_folder_that_holds_out_dir_is_build_output_under_any_name() {
    let project = package("");
    project.write("made/out/a.rs", "");
    let mut hook = command(&project);
    hook.env("OUT_DIR", project.root.join("made/out"));
    assert_eq!(hook::watched(&project, &mut hook), ["Cargo.toml", "lib.rs"]);
}

#[test]
fn a_hidden_entry_keeps_the_root_from_being_watched_whole() {
    let project = package("");
    assert_eq!(watched(&project), [project.root.display().to_string()]);
    assert_eq!(watched(project.write(".hidden", "")), ["Cargo.toml", "lib.rs"]);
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

pub fn holding(hook: &mut std::process::Command) -> Vec<String> {
    printed(hook, "rustc-cfg=versiondispatch=").iter().map(|it| it.replace('"', "")).collect()
}

#[test]
fn git_decides_for_a_package_that_it_tracks() {
    let project = package("");
    project.write(".gitignore", "*.log\nnode_modules\ngenerated*\n").write(".env", "");
    project.write("src/lib.rs", "mod generated;").write("src/generated.rs", "\"rustc>1.1\"");
    project.write("app.log", "").write("logs/kept", "").write("logs/old.log", "");
    project.write("node_modules/a/README.md", "\"rustc>1.2\"").git_repository(".");
    project.write("untracked/new", "");
    let expected =
        ".env .gitignore Cargo.toml lib.rs logs/kept src/generated.rs src/lib.rs untracked";
    assert_eq!(watched(&project).join(" "), expected);
    assert_eq!(holding(&mut command(&project)), ["rustc>1.1"]);
}

#[test]
fn git_has_no_say_in_a_package_that_it_ignores() {
    let project = package("");
    project
        .write("../.gitignore", "app")
        .write(".env", "")
        .write("data/a", "")
        .git_repository("..");
    assert_eq!(watched(&project), ["Cargo.toml", "data", "lib.rs"]);
}

#[test]
fn include_and_exclude_count_as_they_do_for_cargo() {
    for (rule, expected) in [
        ("exclude = ['/notes', '*.tmp', 'tests']", "Cargo.toml data/a.txt lib.rs tests"),
        ("exclude = ['data/*', '!data/[a-c].t?t']", "Cargo.toml data/a.txt lib.rs notes tests"),
        ("include = ['/lib.rs', '**/*.txt']", "Cargo.toml data/a.txt lib.rs tests"),
        ("include = ['*.rs', 'data/', '.env']", ".env Cargo.toml data lib.rs tests"),
    ] {
        let project = package(rule);
        for file in [".env", "data/a.txt", "data/b.tmp", "notes/a", "tests/a.rs"] {
            project.write(file, "");
        }
        assert_eq!(watched(&project).join(" "), expected, "{rule}");
    }
}

#[test]
fn include_and_exclude_may_come_from_the_workspace() {
    for (key, patterns, expected) in [
        ("include", "['/lib.rs', '.data']", ".data Cargo.toml lib.rs"),
        ("exclude", "['notes']", "Cargo.toml lib.rs"),
    ] {
        for inherits in [".workspace = true", " = { workspace = true }"] {
            let project = package(&format!("{key}{inherits}"));
            let root = format!("[workspace]\nmembers = ['app']\npackage.{key} = {patterns}");
            project.write("../Cargo.toml", root).write(".data", "").write("notes/a", "");
            let root = project.sandbox.join("Cargo.toml");
            assert_eq!(watched(&project).join(" "), format!("{} {expected}", root.display()));
        }
    }
}

#[test]
fn patterns_match_as_in_a_gitignore_file() {
    for (pattern, kept) in
        [("a", "b ba c"), ("?a", "a b c"), ("[ac]", "b ba"), ("[b-c]", "a ba"), ("[!ab]", "a b ba")]
    {
        let project = package(&format!("exclude = ['{pattern}']"));
        for file in ["a", "b", "ba", "c", "target/left-over"] {
            project.write(file, "");
        }
        assert_eq!(watched(&project).join(" "), format!("Cargo.toml {kept} lib.rs"), "{pattern}");
    }
}

#[test]
fn include_reaches_into_a_hidden_folder_where_it_matches() {
    for pattern in ["/.config/*.toml", "/.config*/a.toml"] {
        let project = package(&format!("include = ['/lib.rs', '{pattern}', '*.txt']"));
        project.write(".config/a.toml", "").write(".cache/a.txt", "").write(".other/a.o", "");
        assert_eq!(
            watched(&project),
            [".cache/a.txt", ".config", "Cargo.toml", "lib.rs"],
            "{pattern}"
        );
    }
}

#[test]
fn in_an_ignored_folder_a_chance_match_is_watched_alone_and_not_scanned() {
    let project = package("include = ['*.rs', '/web']");
    project.write(".gitignore", "scratch\ntmp\ndist").write("scratch/deep/old.rs", "\"rustc>1.1\"");
    project.write("web/dist/made.rs", "\"rustc>1.2\"").git_repository(".");
    std::fs::create_dir(project.root.join("tmp")).unwrap();
    assert_eq!(watched(&project), ["Cargo.toml", "lib.rs", "scratch/deep/old.rs", "web"]);
    assert_eq!(holding(&mut command(&project)), ["rustc>1.2"]);
}

#[test]
fn an_empty_folder_does_not_keep_new_files_beside_it_from_being_noticed() {
    let project = package("include = ['/lib.rs', '/proto/*.proto']");
    project.write("notes.txt", "");
    std::fs::create_dir_all(project.root.join("proto/old")).unwrap();
    assert_eq!(watched(project.write("proto/a.proto", "")), ["Cargo.toml", "lib.rs", "proto"]);
}

#[test]
fn with_sources_include_adds_nothing_that_git_ignores_in_src() {
    let project = package("include = ['/src', '/data']");
    project.write(".gitignore", "made").write("src/lib.rs", "").write("src/made/a.rs", "");
    project.write("data/kept", "").write("data/made", "").git_repository(".");
    let watched = hook::watched(&project, command(&project).env("HOOK_SOURCES", "src, data"));
    assert_eq!(watched, ["Cargo.toml", "data", "src/lib.rs"]);
}

#[test]
fn include_beats_what_git_ignores() {
    let project = package("include = ['/lib.rs', '*.c']");
    project.write(".gitignore", "made\nCargo.lock").write("Cargo.lock", "");
    for file in ["made/a.c", "made/a.o", "src/made/a.c", "tests/made/a.o"] {
        project.write(file, "");
    }
    project.git_repository(".");
    assert_eq!(
        watched(&project),
        ["Cargo.lock", "Cargo.toml", "lib.rs", "made/a.c", "src/made/a.c"]
    );
}

#[test]
fn include_reaches_into_gits_own_folder_only_by_its_name() {
    for (pattern, reaches) in [("HEAD", false), ("/{lib.rs,src}", false), ("/.git/HEAD", true)] {
        let project = package(&format!("include = ['/lib.rs', '{pattern}']"));
        project.git_repository(".");
        let first = if reaches { ".git/HEAD" } else { "Cargo.toml" };
        assert_eq!(watched(&project)[0], first, "{pattern}");
    }
}

#[test]
fn neither_list_takes_anything_from_what_sources_names() {
    for (key, patterns) in [("include", "['/lib.rs']"), ("exclude", "['templates', '*.rs']")] {
        for rule in [format!("{key} = {patterns}"), format!("{key}.workspace = true")] {
            let project = package(&rule);
            project.write("../Cargo.toml", format!("[workspace]\npackage.{key} = {patterns}"));
            project.write("templates/deep/a.rs", "\"rustc>1.1\"").write("templates/.swap", "");
            for sources in ["lib.rs, templates", "lib.rs, ./templates/", "."] {
                let mut hook = command(&project);
                assert_eq!(holding(hook.env("HOOK_SOURCES", sources)), ["rustc>1.1"], "{rule}");
                let mut watched = hook::watched(&project, &mut hook);
                watched.retain(|path| !path.ends_with("Cargo.toml"));
                watched.sort_by_key(|path| path.len());
                assert_eq!(watched.join(" ").replace("./", ""), "lib.rs templates/deep", "{rule}");
            }
        }
    }
}

#[test]
fn sources_limits_what_is_scanned_and_watched() {
    let project = package("");
    project.write("src/lib.rs", "#![doc = include_str!(\"../README.md\")] \"rustc>1.1\"");
    project.write("README.md", "\"rustc>1.2\"").write("one.rs", "\"rustc>1.3\"");
    let mut hook = command(&project);
    hook.env("HOOK_SOURCES", "src/, one.rs,");
    assert_eq!(hook::watched(&project, &mut hook), ["Cargo.toml", "one.rs", "src"]);
    assert_eq!(holding(&mut hook), ["rustc>1.1", "rustc>1.3"]);
    project.write("src/a/b.rs", "\"rustc>1.4\"");
    hook.env("HOOK_SOURCES", "src/../src/a");
    assert_eq!(holding(&mut hook), ["rustc>1.4"], "`..` is no hidden folder");
    Outcome::of(hook.env("HOOK_SOURCES", "src, test"), false)
        .says("`sources` names \"test\", which is not in");
}

#[test]
fn seeing_no_sources_is_an_error() {
    let project = package("");
    for sources in ["", "Cargo.toml"] {
        Outcome::of(command(&project).env("HOOK_SOURCES", sources), false)
            .says("the hook sees none of the crate's Rust files in sources = ");
    }
    std::fs::remove_file(project.root.join("lib.rs")).unwrap();
    project.write("build.rs", "fn main() { versiondispatch::build!(); }");
    project.write("src/versiondispatch.rs", Way::Copy.file()).write("target/out/.keep", "");
    Outcome::of(&mut command(&project), false).says("the hook sees none of the crate's Rust files");
    project.write("lib.rs", "// Needs versiondispatch::build!().");
    Outcome::of(&mut command(&project), true);
}
