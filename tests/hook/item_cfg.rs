//! `cfg(versiondispatch = "...")` on items, and the key `feature`.

use crate::support::hook::{command, package, printed};
use crate::support::{Project, Toolchain, Way};

const ITEMS: &str = r##"
    #[cfg(versiondispatch = "rustc>=1.70")] use std::sync::OnceLock as Cell;
    #[cfg(not(versiondispatch = "rustc>=1.70"))] struct Cell<T>(Option<T>);
    #[cfg(versiondispatch = "rustc<1.70")] impl<T> Cell<T> { fn new() -> Self { Cell(None) } }
    #[cfg(versiondispatch = "os==vita")] mod no_such_file;
    #[cfg(any(versiondispatch = "os==vita", versiondispatch = r#"rustc>=1"#))] type Byte = u8;
    #[cfg_attr(all(versiondispatch = "rustc>=1.60, <2",), derive(Debug))] struct Shown;

    // #[cfg(versiondispatch = "os==widnows")]
    /* #[cfg(versiondispatch = "$A==b")] */
    const _: &str = r#"#[cfg(versiondispatch = "rustc<1.foo")]"#;

    fn main() {
        let _ = Cell::<Byte>::new();
        let text = format!("{versiondispatch}", versiondispatch = "no condition");
        versiondispatch! { default => print!("{:?} {} {}", Shown, cfg!(versiondispatch = "rustc<1.70"), text) }
    }
"##;

#[test]
fn the_cfg_gates_every_kind_of_item() {
    for way in Way::HOOKED {
        assert_eq!(Project::new(way).main(ITEMS).cargo("run").clean(), "Shown false no condition");
    }
}

#[test]
#[ignore = "needs Rust 1.63: run .ci/run"]
fn on_the_oldest_compiler() {
    let project = Project::on(Toolchain::Old, Way::DependencyWithHook);
    assert_eq!(project.main(ITEMS).cargo("run").clean(), "Shown true no condition");
}

#[test]
fn a_bad_condition_stops_the_build_with_its_file_and_line() {
    let project = Project::new(Way::DependencyWithHook);
    project.write("src/main.rs", "mod inner; fn main() {}");
    for (item, message) in [
        (r#"#[cfg(versiondispatch = "rustc<1.foo")] struct S;"#, "`1.foo` is not a version"),
        (r#"#[cfg(not(versiondispatch="windows"))] struct S;"#, "is not `key operator value`"),
        (r#"#![cfg(any(unix, all(versiondispatch = "$A==b")))]"#, "`$A` is known only at run time"),
        (
            r#"#[cfg_attr(versiondispatch = "sqlite<3", inline)] fn f() {}"#,
            "`sqlite` is an unknown key",
        ),
        (r#"const _: bool = cfg!(versiondispatch = "rustc<1, >2");"#, "can never hold"),
        (r#"#[cfg(versiondispatch = "rustc<1.1, $A==b")] struct S;"#, "only at run time"),
        (r#"#[cfg(versiondispatch /* why */ = "")] struct S;"#, "is an empty condition"),
    ] {
        project.write("src/inner.rs", format!("// One.\r\n/* Two.\n*/\n{item}"));
        project.cargo("check").fails().says("inner.rs:4: in \"").says(message);
    }
}

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn a_condition_that_reaches_the_cfg_through_a_macro_is_not_false_in_silence() {
    let project = Project::new(Way::DependencyWithHook);
    let gate = "macro_rules! gate { ($when:literal) => { cfg!(versiondispatch = $when) } }";
    let program = |when| format!("{gate} fn main() {{ print!(\"{{}}\", gate!({when:?})) }}");
    assert_eq!(project.write("src/main.rs", program("rustc>=1")).cargo("run").clean(), "true");
    project.write("src/main.rs", program("os==widnows"));
    project.cargo("check").succeeds().says("unexpected `cfg` condition value: `os==widnows`");
}

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn features_of_the_calling_crate() {
    let project = Project::new(Way::CopyWithHook);
    let more = "extra = { version = '1', optional = true }\n[features]\ndefault = ['std']\nstd = []\nfast-path = []";
    project.publish("extra", &["1.0.0"]).package(".", "app", more);
    let conditions =
        ["feature==std", "feature!=std", "feature==fast-path, feature==extra", "feature=='semver'"];
    project.print_holding(&conditions);
    assert_eq!(project.cargo("run").clean(), conditions[0]);
    let others = project.cargo("run --no-default-features --features fast-path,extra").clean();
    assert_eq!(others, conditions[1..3].join("\n"));
}

#[test]
fn the_cfg_in_an_exported_macro_gets_a_warning() {
    let project = package("");
    let cfg = r#"#[cfg(versiondispatch = "rustc>=1.70")]"#;
    let source = format!(
        "{cfg} #[macro_export] macro_rules! gated {{ () => {{}} }}
        macro_rules! private {{ () => {{ {cfg} struct S; }} }}
        #[macro_export(local_inner_macros)] /// Public.
        macro_rules! public {{ () => {{ {cfg} struct S; }} }}
        {cfg} struct After;"
    );
    let mut hook = command(project.write("lib.rs", source));
    let warnings = printed(&mut hook, "warning=");
    let start =
        "lib.rs:4: `cfg(versiondispatch = ...)` in an exported macro is false in the crates";
    assert!(matches!(&warnings[..], [only] if only.starts_with(start)), "{warnings:?}");
}

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn a_copy_in_the_build_script_alone_gates_a_variant_a_field_and_an_arm() {
    let project = Project::new(Way::CopyWithHook);
    project.write("build/versiondispatch.rs", project.read("src/versiondispatch.rs"));
    std::fs::remove_file(project.root.join("src/versiondispatch.rs")).unwrap();
    project.edit("build.rs", "src/", "build/").write(
        "src/main.rs",
        r#"enum E { #[cfg(versiondispatch = "rustc>=1.63")] New, #[cfg(versiondispatch = "rustc<1.63")] Old(Missing) }
        struct S { e: E, #[cfg(versiondispatch = "os==vita")] field: Missing }
        fn main() {
            match (S { e: E::New }).e {
                #[cfg(versiondispatch = "rustc>=1.63")] E::New => print!("new"),
                #[cfg(versiondispatch = "rustc<1.63")] E::Old(_) => missing(),
            }
        }"#,
    );
    assert_eq!(project.cargo("run").clean(), "new");
}
