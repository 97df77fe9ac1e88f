//! Probes answer alike in every way and in every crate that uses them, and leave no trace there.

use crate::support::{sweep, Project, Sweep, Way};

const PROGRAM: &str = include_str!("../programs/probes.rs");

fn with_probed(way: Way) -> Project {
    let project = Project::new(way);
    project.add_probed();
    project
}

sweep!(in_every_form_and_for_every_kind_of_name);
fn in_every_form_and_for_every_kind_of_name(sweep: Sweep) {
    for project in sweep.at_most(3, Way::ALL).map(with_probed) {
        project.main(&format!("{PROGRAM} fn main() {{ check_probes() }}")).cargo("run").clean();
    }
}

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn pretending_moves_no_probe_and_the_hook_decides_its_string() {
    for project in Way::HOOKED.map(with_probed) {
        project.main(
            r#"versiondispatch! { probe unit = probed::Unit; }
            versiondispatch! { when has(unit) && "probed<1"; const OLD: bool = true; }
            versiondispatch! { when lacks(unit) || "probed>=1"; const OLD: bool = false; }
            fn main() {
                let arm = versiondispatch! { default => 0, has(unit) => 1, has(unit) && "probed^9" => 2 };
                print!("{OLD} {arm}");
            }"#,
        );
        assert_eq!(project.cargo("run").clean(), "true 1");
        assert_eq!(project.cargo("run").pretend("probed=9.0.0").succeeds().stdout, "false 2");
    }
}

#[test]
fn an_optional_dependency_that_is_off_has_no_names() {
    let project = with_probed(Way::SmallFile);
    project.edit("Cargo.toml", "'../probed'", "'../probed', optional = true").main(
        r#"versiondispatch! { #[cfg(feature = "probed")] probe unit = probed::Unit; }
        fn main() { print!("{}", versiondispatch! { default => "off", has(unit) => "on" }) }"#,
    );
    assert_eq!(project.cargo("run").clean(), "off");
    assert_eq!(project.cargo("run --features probed").clean(), "on");
}

#[test]
fn an_exported_macro_asks_about_its_own_crates_dependency() {
    let project = Project::new(Way::Dependency);
    project.package("../shim", "shim", "probed = { path = '../probed' }");
    project.add_probed().edit(
        "Cargo.toml",
        "probed = { path = '../probed'",
        "shim = { path = '../shim'",
    );
    project.write(
        "../shim/src/lib.rs",
        "pub use versiondispatch::versiondispatch as gate;
        gate! { pub probe unit = probed::Unit; }
        #[macro_export]
        macro_rules! arm { () => { $crate::gate! { default => gone(), has($crate::unit) => 1 } } }",
    );
    project.main(
        r#"fn main() {
            print!("{}{}", shim::arm!(), versiondispatch! { default => 2, lacks(::shim::unit) => gone() })
        }"#,
    );
    assert_eq!(project.cargo("run").clean(), "12");
}

#[test]
fn the_dependencys_probe_passes_under_strict_lints() {
    let project = with_probed(Way::Dependency);
    let probes = "pub probe missing = probed::missing; probe old = probed::retired::Old;";
    project.write("src/lib.rs", format!("versiondispatch::versiondispatch! {{ {probes} }}"));
    let lints = "-D warnings -F unused -F unreachable-pub -F unused-qualifications \
        -F clippy::pedantic -F clippy::nursery -D clippy::restriction -A clippy::blanket-clippy-restriction-lints -A clippy::missing-docs-in-private-items \
        -F clippy::unwrap-used";
    project.cargo(&format!("clippy -- {lints}")).clean();
}

sweep!(a_public_probe_is_not_in_the_docs);
fn a_public_probe_is_not_in_the_docs(sweep: Sweep) {
    for project in sweep.over([Way::SmallFile, Way::Copy, Way::Dependency]).map(with_probed) {
        let probe = "versiondispatch! { /** Why. */ pub probe probed_2 = probed::Unit; }";
        project.write("src/lib.rs", format!("{} {probe} pub struct Shown;", project.way.import()));
        project.cargo("doc --no-deps").clean();
        for page in ["index", "all"].map(|it| project.read(&format!("target/doc/app/{it}.html"))) {
            assert!(page.contains("Shown") && !page.contains("probed_2"), "{page}");
        }
    }
}
