//! Links, which give a folder several names.

use super::watching::{holding, watched};
use crate::support::hook::{command, package, printed};
use crate::support::Project;

/// Both orders of two names, since the order of a folder's entries is the system's.
const EITHER_ORDER: [(&str, &str); 2] = [("a", "b"), ("b", "a")];

fn link(project: &Project, name: &str, target: &str) {
    std::os::unix::fs::symlink(target, project.root.join(name)).unwrap();
}

/// A package in which `a` was made before `b`, for the systems that list by age.
fn package_with_a_and_b(manifest: &str) -> Project {
    let project = package(manifest);
    project.write("a/keep", "").write("b/keep", "").write(".hidden", "");
    project
}

#[test]
fn a_link_is_watched_unless_it_leads_to_a_package() {
    let project = package("");
    project.write(".hidden", "").write("a/a", "").write("b/b", "").write("c/c", "");
    for (target, name) in [(".", "a/to_itself"), ("..", "b/to_the_root"), ("../..", "c/above")] {
        link(&project, name, target);
    }
    let expected = ["Cargo.toml", "a", "b/b", "c/c", "lib.rs"];
    assert_eq!(watched(&project), expected);
    let elsewhere = printed(command(&project).env("OUT_DIR", "/elsewhere"), "rerun-if-changed=");
    assert_eq!(elsewhere, expected.map(|path| project.root.join(path).display().to_string()));
}

#[test]
fn a_link_in_an_ignored_folder_does_not_hide_its_target() {
    for (ignored, included) in EITHER_ORDER {
        for (patterns, folder) in [
            (format!("'/{included}/api/*.rs', 'README.md'"), format!("{included}/api")),
            (format!("'/{included}', 'api'"), included.to_owned()),
        ] {
            let project = package_with_a_and_b(&format!("include = ['/lib.rs', {patterns}]"));
            project.write(".gitignore", format!("/{ignored}"));
            project.write(&format!("{included}/api/a.rs"), "\"rustc>1.1\"");
            project.write(&format!("{ignored}/.stage/keep"), "");
            link(&project, &format!("{ignored}/.stage/api"), &format!("../../{included}/api"));
            project.git_repository(".");
            assert_eq!(watched(&project), ["Cargo.toml", &folder, "lib.rs"], "{patterns}");
            assert_eq!(holding(&mut command(&project)), ["rustc>1.1"], "{patterns}");
        }
    }
}

#[test]
fn an_excluded_folder_is_read_through_a_link_to_it() {
    for (excluded, linking) in EITHER_ORDER {
        let project = package_with_a_and_b(&format!("exclude = ['/{excluded}', '!LICENSE']"));
        project.write(&format!("{excluded}/dist/api.rs"), "\"rustc>1.1\"");
        link(&project, &format!("{linking}/api"), &format!("../{excluded}/dist"));
        assert_eq!(watched(&project), ["Cargo.toml", linking, "lib.rs"]);
        assert_eq!(holding(&mut command(&project)), ["rustc>1.1"]);
    }
}

#[test]
fn a_link_and_its_target_are_read_if_include_names_both() {
    for (real, linking) in EITHER_ORDER {
        let project = package_with_a_and_b("include = ['/lib.rs', '/a', '/b']");
        project.write(&format!("{real}/dist/api.rs"), "\"rustc>1.1\"");
        link(&project, &format!("{linking}/api"), &format!("../{real}/dist"));
        assert_eq!(watched(&project), ["Cargo.toml", "a", "b", "lib.rs"]);
        assert_eq!(holding(&mut command(&project)), ["rustc>1.1"]);
    }
}

#[test]
fn the_search_of_an_ignored_folder_does_not_hide_it_from_a_link() {
    for (ignored, included) in EITHER_ORDER {
        let project = package_with_a_and_b(&format!("include = ['/{included}', 'README.md']"));
        project.write(".gitignore", format!("/{ignored}"));
        project.write(&format!("{ignored}/ui/api.rs"), "\"rustc>1.1\"");
        project.write(&format!("{ignored}/store/deep.rs"), "\"rustc>1.2\"");
        link(&project, &format!("{ignored}/ui/deep"), "../store");
        link(&project, &format!("{included}/ui"), &format!("../{ignored}/ui"));
        project.git_repository(".");
        assert_eq!(watched(&project), ["Cargo.toml", included]);
        assert_eq!(holding(&mut command(&project)), ["rustc>1.1", "rustc>1.2"]);
    }
}

#[test]
fn a_second_name_does_not_lead_cargo_to_an_excluded_file() {
    let project = package("exclude = ['output']");
    project.write("../made/output", "").write("data/keep", "");
    for (name, target) in [("data/made", "../../made"), ("one", "data"), ("two", "data")] {
        link(&project, name, target);
    }
    let mut paths = watched(&project);
    paths.retain(|path| path != "Cargo.toml" && path != "lib.rs");
    assert!(matches!(&paths[..], [path] if path.ends_with("/keep")), "{paths:?}");
}

#[test]
fn a_link_to_its_own_parent_is_followed_if_that_is_the_only_way_there() {
    let project = package("exclude = ['output']");
    project.write("../shared/mod.rs", "\"rustc>1.1\"").write("../shared/output", "");
    project.write("../shared/unix/keep", "");
    link(&project, "sys", "../shared/unix");
    link(&project, "../shared/unix/common", "..");
    assert_eq!(watched(&project), ["Cargo.toml", "lib.rs", "sys/common/mod.rs", "sys/keep"]);
    assert_eq!(holding(&mut command(&project)), ["rustc>1.1"]);
}

#[test]
fn a_second_name_does_not_get_an_ignored_folder_watched() {
    let project = package("include = ['/lib.rs', 'README.md']");
    project.write(".gitignore", "generated").write("../made/output", "");
    for folder in ["src", "tests"] {
        project.write(&format!("{folder}/keep"), "");
        link(&project, &format!("{folder}/generated"), "../../made");
    }
    project.git_repository(".");
    assert_eq!(watched(&project), ["Cargo.toml", "lib.rs", "src/keep", "tests/keep"]);
}

#[test]
fn a_web_of_links_is_not_walked_by_every_way_through_it() {
    let project = package("include = ['/lib.rs', '*.rs']");
    for from in 0..30 {
        project.write(&format!("web/{from}/left_out"), "");
        for to in 0..30 {
            link(&project, &format!("web/{from}/to{to}"), &format!("../{to}"));
        }
    }
    project.write("web/7/a.rs", "\"rustc>1.1\"");
    assert_eq!(holding(&mut command(&project)), ["rustc>1.1"]);
}
