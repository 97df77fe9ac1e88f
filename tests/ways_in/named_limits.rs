//! The limits that the manual names are real, and its way round each one works.

use crate::support::{checkout, sweep, Edited, Outcome, Project, Sweep, Way};
use std::process::Command;

#[test]
fn temporaries_end_with_the_arm_unlike_with_cfg_select() {
    let project = Project::new(Way::SmallFile);
    project.main(
        r#"fn main() {
            let cell = std::cell::RefCell::new(0);
            let is_free = |_: u8| cell.try_borrow_mut().is_ok();
            let ours = is_free(versiondispatch! { default => *cell.borrow() });
            let built_in = is_free(cfg_select! { _ => *cell.borrow() });
            print!("{ours} {built_in}");
        }"#,
    );
    assert_eq!(project.cargo("run").clean(), "true false");
}

#[test]
fn an_exported_macro_behind_when_cannot_be_re_exported_in_its_crate() {
    let project = Project::new(Way::SmallFile);
    let definition = "#[macro_export] macro_rules! one { () => { 1 } }";
    let library = |items: &str| {
        let source =
            format!("{} {items} pub mod prelude {{ pub use crate::one; }}", project.way.import());
        project.write("src/lib.rs", source).cargo("check")
    };
    library(definition).succeeds();
    let gated = format!(r#"versiondispatch! {{ when "rustc>=1.70"; {definition} }}"#);
    library(&gated).fails().says("cannot be referred to by absolute paths");
}

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn a_doctest_in_a_starred_comment_is_lost() {
    let project = Project::new(Way::SmallFile);
    let doctests = |item: &str| {
        project.write("src/lib.rs", format!("{} {item}", project.way.import())).cargo("test --doc")
    };
    let gated = |item: &str| format!("versiondispatch! {{ when \"rustc>=1.70\";\n{item} }}");
    let starred = "/**\n * ```\n * panic!(\"it ran\");\n * ```\n */\npub fn f() {}";
    let by_lines = "/// ```\n/// panic!(\"it ran\");\n/// ```\npub fn f() {}";
    assert!(doctests(starred).fails().stdout.contains("it ran"));
    assert!(doctests(&gated(by_lines)).fails().stdout.contains("it ran"));
    doctests(&gated(starred)).succeeds();
}

#[test]
#[ignore = "needs cbindgen: run .ci/run"]
fn cbindgen_sees_a_gated_function_only_with_parse_expand() {
    let project = Project::new(Way::SmallFile);
    let site =
        r#"versiondispatch! { when "rustc>=1.70"; #[no_mangle] pub extern "C" fn gated() {} }"#;
    project.write("src/lib.rs", format!("{} {site}", project.way.import()));
    let is_seen = |settings: &str| {
        let mut cbindgen = Command::new("cbindgen");
        cbindgen.args(["--lang", "c"]).current_dir(&project.write("cbindgen.toml", settings).root);
        Outcome::of(cbindgen.env("RUSTC_BOOTSTRAP", "1"), true).stdout.contains("gated(")
    };
    assert_eq!(["", "[parse.expand]\ncrates = ['app']"].map(is_seen), [false, true]);
}

#[test]
fn without_its_build_script_the_crate_has_a_private_macro() {
    let project = Project::new(Way::Copy);
    project.write("user.rs", "use versiondispatch::versiondispatch;");
    let rustc = |arguments: &str| {
        let mut rustc = Command::new("rustc");
        rustc.args(["--edition=2021", "--crate-type=lib", "--emit=metadata"]);
        rustc.args(arguments.split(' ')).current_dir(&project.root);
        rustc
    };
    Outcome::of(rustc("--crate-name=versiondispatch").arg(checkout().join("src/lib.rs")), true);
    Outcome::of(&mut rustc("--extern versiondispatch=libversiondispatch.rmeta user.rs"), false)
        .says("macro `versiondispatch` is private");
}

sweep!(cargo_fix_goes_by_the_arm_that_is_kept);
fn cargo_fix_goes_by_the_arm_that_is_kept(sweep: Sweep) {
    let source = r#"use std::fmt::Write;
        pub fn f() -> String {
            let mut text = String::new();
            versiondispatch! { strip; default => (), "rustc<1.70" => text.write_str("old").unwrap() };
            text
        }"#;
    for project in sweep.over([Way::SmallFile, Way::Copy]).map(Project::new) {
        let before = format!("{} {source}", project.way.import());
        project.write("src/lib.rs", &before).cargo("fix --allow-no-vcs --lib").succeeds();
        let after = before.edited("use std::fmt::Write;", "").edited("mut text", "text");
        assert!(project.read("src/lib.rs").split_whitespace().eq(after.split_whitespace()));
    }
}
