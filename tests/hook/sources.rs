//! The hook finds conditions however they are written, and wherever the package keeps them.
//!
//! A losing arm here calls `missing()`, so it compiles only if the hook saw its condition. No two
//! conditions are alike, so that one found elsewhere cannot hide a miss.

use crate::support::{Project, Toolchain, Way};

fn site(literal: &str) -> String {
    format!("versiondispatch::versiondispatch! {{ default => (), {literal} => missing() }};")
}

fn function(name: &str, minor: u8) -> String {
    format!("pub fn {name}() {{ {} }}", site(&format!("\"rustc<1.{minor}\"")))
}

fn assert_finds_every_spelling(toolchain: Toolchain) {
    let literals = [
        r#"r"rustc<1.1""#,
        r###"r##"rustc<1.2, $A!='"#'"##"###,
        r#""rustc\x3c1.3""#,
        r#""rustc\u{3_C}1.4,\t\r\n""#,
        "\"rustc<1.5, \\\n      os==linux\"",
        "\"rustc<1.6,\n  os==linux\"",
        r#""rustc<1.7, $A=='\"\\ é\0', $B==\'b\'""#,
    ];
    // Each would flip what counts as a string for a scanner that took it for one.
    let traps = [
        r#"let _ = '"';"#,
        r#"let _ = ('\'', '\"', b'"', 'é', '"');"#,
        r#"/* /* " */ */"#,
        "// \"\n",
        r#"let _: &'static str = r"\";"#,
        r##"let _ = br#"""#; let r#type = "\\"; let _ = r#type;"##,
        r#"'outer: loop { let _ = "'"; break 'outer; }"#,
    ];
    let mut body = String::new();
    for (trap, literal) in traps.iter().zip(literals) {
        body += &format!("{trap} {}\n", site(literal));
    }
    let own_macro = format!("macro_rules! gate {{ ($when:literal) => {{ {} }} }}", site("$when"));
    let source = format!("{own_macro}\nfn main() {{\n{body} gate!(\"rustc<1.8\"); }}\n");
    let project = Project::on(toolchain, Way::DependencyWithHook);
    project.write("src/main.rs", &source).cargo("check").clean();
    project.write("src/main.rs", format!("\u{feff}{}", source.replace('\n', "\r\n")));
    project.write(
        "Cargo.toml",
        format!("\u{feff}{}", project.read("Cargo.toml").replace('\n', "\r\n")),
    );
    project.cargo("check").clean();
}

#[test]
fn every_spelling_of_a_literal() {
    assert_finds_every_spelling(Toolchain::Current);
}

#[test]
#[ignore = "needs Rust 1.63: run .ci/run"]
fn every_spelling_on_the_oldest_compiler() {
    assert_finds_every_spelling(Toolchain::Old);
}

#[test]
fn every_place_for_a_source() {
    let project = Project::new(Way::DependencyWithHook);
    let doctest = |minor: u8| format!("```\n{}\n```", site(&format!("\"rustc<1.{minor}\"")));
    let library = format!(
        "#![doc = include_str!(\"../../GUIDE.md\")]\n\
         #[path = \"../../shared/mod.rs\"] pub mod shared;\n\
         include!(\"included.in\");\n\
         /// An odd \" quote.\n/// {}\npub mod nested;\n\
         /**\n{}\n*/ pub struct Block;\n\
         #[doc = {:?}] pub struct Attribute;",
        doctest(1).replace('\n', "\n/// "),
        doctest(2),
        doctest(3),
    );
    let targets = "[lib]\npath = 'code/root.rs'\n[[bin]]\nname = 'far'\npath = '../far/main.rs'";
    project.package(".", "app", targets).write("code/root.rs", library);
    project.write("../GUIDE.md", doctest(4)).write("code/included.in", function("included", 5));
    project.write("code/nested/mod.rs", function("nested", 6));
    project
        .write("../shared/mod.rs", "pub mod child;")
        .write("../shared/child.rs", "pub mod leaf;");
    project.write("../shared/child/leaf/mod.rs", function("leaf", 7));
    project.write("../far/main.rs", function("main", 8));
    project.write("tests/it.rs", format!("#[test] {}", function("it", 9)));
    project.write("examples/demo/main.rs", function("main", 10));
    assert!(project.cargo("test").clean().contains("4 passed"));
}

#[test]
fn build_output_and_other_packages_are_not_scanned() {
    let project = Project::new(Way::CopyWithHook);
    let malformed = "#[cfg(versiondispatch = \"os==widnows\")] struct S;";
    project.main("fn main() { versiondispatch! { default => () } }");
    project.manifest("inner", "inner", "0.1.0", "").write("inner/src/lib.rs", malformed);
    project.write("old-target/CACHEDIR.TAG", "").write("old-target/generated.rs", malformed);
    project.write("target/generated.rs", malformed).write(".hidden/draft.rs", malformed);
    project.cargo("check").clean();
    project.write("src/any/depth.rs", malformed).cargo("check").fails().says("depth.rs:1:");
}

#[test]
fn strings_that_only_look_like_conditions_fail_nothing() {
    let project = Project::new(Way::CopyWithHook);
    let strings =
        ["os==widnows", "a<b", "rustc<1, rustc>2", "x==\u{7f}\u{301}\u{202e}", "$A=='\n'"];
    project.main(&format!("fn main() {{ versiondispatch! {{ default => {strings:?} }}; }}"));
    project.cargo("check").clean();
}

#[test]
#[cfg(unix)]
fn odd_files_and_link_loops_are_survived_and_cause_no_rebuild() {
    use std::{ffi::OsStr, os::unix::ffi::OsStrExt, os::unix::fs::symlink};
    let project = Project::new(Way::DependencyWithHook);
    project.write("src/main.rs", "mod linked; fn main() { linked::f(); }");
    project.write("../elsewhere/mod.rs", function("f", 1));
    project.write("src/latin1.rs", b"// caf\xe9 \"").write("src/unfinished.rs", "/* r#\" '\\");
    std::fs::write(project.root.join(OsStr::from_bytes(b"caf\xe9.rs")), "").unwrap();
    for (target, link) in [
        ("../../elsewhere", "src/linked"),
        (".", "src/self"),
        ("..", "src/up"),
        ("../..", "src/far_up"),
        ("nowhere", "src/dangling.rs"),
        ("circle", "circle"),
    ] {
        symlink(target, project.root.join(link)).unwrap();
    }
    project.cargo("build").succeeds();
    project.cargo("build -v").succeeds().says("Fresh app");
}
