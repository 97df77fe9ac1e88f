//! The names, macros and lints of the crate that holds a site or calls the hook change nothing.

use crate::support::{Project, Toolchain, Way};
use add_rust_version::names::is_identifier;
use std::collections::BTreeSet;

const GATED: &str = r#"fn main() {
    let removed = versiondispatch! { default => true, "rustc<1.1 || os==vita" => missing() };
    print!("{}", cfg!(versiondispatch = "rustc>=1.1") && removed)
}"#;

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn a_script_may_have_its_own_macros() {
    let names = "println eprintln format vec matches option_env env panic assert cfg concat";
    let macros: String = names
        .split(' ')
        .map(|it| format!("macro_rules! {it} {{ ($($t:tt)*) => {{}} }}\n"))
        .collect();
    for way in Way::HOOKED {
        let project = Project::new(way);
        project.edit("build.rs", "fn main() {", &format!("#[allow(unused)] fn main() {{ {macros}"));
        assert_eq!(project.main(GATED).cargo("run").clean(), "true");
    }
}

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn a_script_and_its_sites_need_no_prelude() {
    let project = Project::new(Way::DependencyWithHook);
    project.write("build.rs", "#![no_implicit_prelude] fn main() { ::versiondispatch::build!(); }");
    let forms = include_str!("../programs/every_form.rs");
    let sites = format!("#![no_implicit_prelude] use ::versiondispatch::versiondispatch;\n{forms}");
    project.write("src/lib.rs", sites);
    assert_eq!(project.main(GATED).cargo("run").clean(), "true");
}

#[test]
fn the_hosts_macros_do_not_reach_a_copys_answers() {
    let project = Project::new(Way::Copy);
    let macros =
        ["cfg", "option_env", "panic", "assert", "unreachable", "write", "writeln"].map(|it| {
            format!("#[allow(unused)] macro_rules! {it} {{ ($($t:tt)*) => {{ missing }} }}\n")
        });
    project.print_holding(&["rustc>=1.63", "os==vita"]);
    project.write("src/main.rs", macros.concat() + &project.read("src/main.rs"));
    assert_eq!(project.cargo("run").clean(), "rustc>=1.63");
}

#[test]
fn macro_use_hides_none_of_the_hosts_macros() {
    for project in Way::BARE.map(Project::new) {
        let definitions = project.way.file().split("macro_rules! ").skip(1);
        let defined = definitions.filter_map(|it| Some(it.split_once(" {")?.0));
        let names = defined.map(|name| name.trim_start_matches("__versiondispatch_"));
        let is_free = |name: &&str| is_identifier(name) && *name != "versiondispatch";
        let names: BTreeSet<_> = names.filter(is_free).collect();
        assert!(names.contains("refuse") && names.len() > 15, "{names:?}");
        let own = |name| format!("macro_rules! {name} {{ (own) => {{ 1 }} }}\n");
        let macros: String = names.iter().map(own).collect();
        let sum: String = names.iter().map(|name| format!(" + {name}!(own)")).collect();
        let main = format!("print!(\"{{}}\", versiondispatch!(default => 0{sum}))");
        let source = format!("{macros} #[macro_use] mod versiondispatch; fn main() {{ {main} }}");
        let printed = project.write("src/main.rs", source).cargo("run").clean();
        assert_eq!(printed, names.len().to_string());
    }
}

#[test]
#[ignore = "needs Rust 1.63: run .ci/run"]
fn on_an_old_compiler_a_hosts_build_macro_goes_below_the_mod_line() {
    let own = "macro_rules! build { () => { 7 } }";
    let main = r#"fn main() { print!("{}", versiondispatch!(default => build!())) }"#;
    let above = format!("{own} {} {main}", Way::Copy.import());

    let copy = Project::on(Toolchain::Old, Way::Copy);
    copy.write("src/main.rs", &above).cargo("check").fails().says("`build` is ambiguous");
    assert_eq!(copy.main(&format!("{own} {main}")).cargo("run").clean(), "7");
    let small = Project::on(Toolchain::Old, Way::SmallFile);
    assert_eq!(small.write("src/main.rs", &above).cargo("run").clean(), "7");
}

#[test]
fn unit_structs_may_have_any_word_of_the_macros_as_their_name() {
    let (macros, _) = Way::Copy.file().split_once("pub mod __private").unwrap();
    let forms = include_str!("../programs/every_form.rs");
    let words = |text: &'static str| -> BTreeSet<_> {
        text.split(|it: char| !it.is_ascii_alphanumeric() && it != '_').collect()
    };
    let (words, taken) = (words(macros), words(forms));
    let is_free = |word: &&&str| {
        word.starts_with(|it: char| it.is_ascii_alphabetic() || it == '_')
            && !word.starts_with("__")
            && !["_", "self", "Self", "super", "crate"].contains(word)
    };
    let names: Vec<_> = words.difference(&taken).filter(is_free).collect();
    assert!(["arm", "winner", "table", "read", "memory"].iter().all(|it| names.contains(&it)));
    let structs: String = names.iter().map(|it| format!("struct r#{it};\n")).collect();
    for way in [Way::Dependency, Way::CopyWithHook] {
        let project = Project::new(way);
        project.main(&format!(
            "#[allow(dead_code, nonstandard_style)]
            mod schema {{ use super::versiondispatch; {structs} {forms} }}
            fn main() {{ print!(\"{{}}\", schema::sum(3)) }}"
        ));
        assert_eq!(project.cargo("run").clean(), "15");
    }
}

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn a_dependencys_hook_passes_under_any_clippy_table() {
    let project = Project::new(Way::DependencyWithHook);
    let lints = "[lints.clippy]\npedantic = { level = 'forbid', priority = -1 }\n\
        nursery = { level = 'forbid', priority = -1 }\nunwrap_used = 'forbid'\nexpect_used = 'forbid'\n\
        panic = 'forbid'\nexit = 'forbid'\nindexing_slicing = 'forbid'\nprint_stdout = 'forbid'\n";
    project.write("Cargo.toml", project.read("Cargo.toml") + lints).write("src/lib.rs", "");
    let disallowed = "disallowed-methods = ['std::env::var', 'std::fs::read']\n\
        disallowed-macros = ['std::println', 'std::format', 'core::option_env']\n\
        disallowed-types = ['std::process::Command']";
    project.write("clippy.toml", disallowed).cargo("clippy").clean();
}
