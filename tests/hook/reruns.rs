//! The hook runs again when it must, and only then.

use crate::support::{Project, Toolchain, Way};

fn gated(condition: &str) -> String {
    format!("fn main() {{ versiondispatch::versiondispatch! {{ default => (), {condition:?} => missing() }} }}")
}

fn assert_fresh(project: &Project) {
    project.cargo("build -v").succeeds().says("Fresh app");
}

fn assert_follows_edits(project: Project) {
    project.write("tests/first.rs", "").write("src/main.rs", gated("rustc<1.1"));
    project.cargo("build").clean();
    assert_fresh(&project);
    project.edit("src/main.rs", "1.1", "1.2").cargo("build").clean();
    project.write("src/bin/added.rs", gated("rustc<1.3")).cargo("build").clean();
    project.write("tests/added.rs", gated("rustc<1.4")).cargo("check --tests").clean();
    // Cargo finds a first example by itself, without any edit to a file that existed.
    project
        .write("examples/first.rs", gated("rustc<1.5"))
        .write("build.rs", project.read("build.rs"));
    project.cargo("build --examples --bins").clean();
    project.git_repository(".");
    assert_fresh(&project);
}

#[test]
fn edited_and_added_conditions_are_seen() {
    assert_follows_edits(Project::new(Way::DependencyWithHook));
}

#[test]
#[ignore = "needs Rust 1.63: run .ci/run"]
fn on_the_oldest_compiler() {
    assert_follows_edits(Project::on(Toolchain::Old, Way::DependencyWithHook));
}

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn the_rest_of_the_script_still_sees_its_inputs_change() {
    let project = Project::new(Way::CopyWithHook);
    let own_work = r#"build!();
        let read = |file| std::fs::read_to_string(file).unwrap();
        println!("cargo:rustc-env=TEXT={} {}", read("top.txt"), read("data/deep.txt"));"#;
    project
        .edit("build.rs", "build!();", own_work)
        .write("top.txt", "a")
        .write("data/deep.txt", "b");
    project.main(r#"fn main() { versiondispatch! { default => print!(env!("TEXT")) } }"#);
    assert_eq!(project.cargo("run").clean(), "a b");
    assert_eq!(project.write("top.txt", "c").cargo("run").clean(), "c b");
    assert_eq!(project.write("data/deep.txt", "d").cargo("run").clean(), "c d");
    assert_fresh(&project);
}

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn so_it_does_where_include_names_them_with_braces() {
    let project = Project::new(Way::DependencyWithHook);
    let include = "include = ['/src', '/build.rs', '/native/*.{c,h}']\nedition";
    let own_work = r#"build!();
        println!("cargo:rustc-env=TEXT={}", std::fs::read_to_string("native/a.c").unwrap());"#;
    project.edit("Cargo.toml", "edition", include).edit("build.rs", "build!();", own_work);
    project.write("src/main.rs", r#"fn main() { print!(env!("TEXT")) }"#).write("notes.txt", "");
    for text in ["a", "b"] {
        assert_eq!(project.write("native/a.c", text).cargo("run").clean(), text);
    }
    assert_fresh(project.write("notes.txt", "An edit."));
}

#[test]
fn a_file_outside_the_package_is_watched() {
    let project = Project::new(Way::DependencyWithHook);
    project
        .write("src/main.rs", "include!(\"../../far.rs\");")
        .write("../far.rs", gated("rustc<1.1"));
    project.cargo("build").clean();
    project.edit("../far.rs", "1.1", "1.2").cargo("build").clean();
    assert_fresh(&project);
}

#[test]
fn building_a_package_inside_this_one_causes_no_rebuild() {
    let project = Project::new(Way::DependencyWithHook);
    project.write("src/main.rs", gated("rustc<1.1"));
    project.manifest("fuzz", "fuzz", "0.1.0", "[workspace]").write("fuzz/src/lib.rs", "");
    project.cargo("build").clean();
    project.cargo_in("fuzz", "build").clean();
    assert_fresh(&project);
}

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn an_ignored_file_causes_no_rebuild_and_a_tracked_hidden_one_does() {
    let project = Project::new(Way::DependencyWithHook);
    let own_work = r#"build!();
        println!("cargo:rustc-env=TEXT={}", std::fs::read_to_string(".env").unwrap());"#;
    project.edit("build.rs", "build!();", own_work).write(".env", "a");
    project.write(".gitignore", "target\napp.log");
    let program = r#"fn main() { print!(env!("TEXT")); std::fs::write("app.log", "").unwrap() }"#;
    project.write("src/main.rs", program).git_repository(".");
    assert_eq!(project.cargo("run").clean(), "a");
    assert_fresh(&project);
    assert_eq!(project.write(".env", "b").cargo("run").clean(), "b");
    assert_fresh(&project);
}

#[test]
fn a_target_folder_made_beforehand_causes_no_rebuild() {
    let project = Project::new(Way::CopyWithHook);
    project.main("fn main() { versiondispatch! { default => () } }").write("target/made", "");
    let build =
        || project.cargo("build -v").env("CARGO_BUILD_BUILD_DIR", "../elsewhere").succeeds();
    build();
    build().says("Fresh app");
}

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn with_sources_a_script_may_write_into_its_package() {
    let project = Project::new(Way::DependencyWithHook);
    project.publish("db", &["1.0.0"]).package(".", "app", "db = '1'");
    let own_work =
        r#"build!(sources = "src", assume = "db=1"); std::fs::write("app.h", "").unwrap();"#;
    project.edit("build.rs", "build!();", own_work).write("src/main.rs", gated("db<1"));
    project.cargo("build").clean();
    assert_fresh(project.write("README.md", "An edit."));
    project.edit("src/main.rs", "db<1", "db>1").cargo("build").clean();
}
