//! The copied file leaves its host's checks clean, and so does the macro from the dependency.

use crate::support::project::copy_folder;
use crate::support::Edited;
use crate::support::{checkout, sweep, Project, Sweep, Toolchain, Way};
use std::collections::BTreeSet;

const STRICT: &str = "//! The host.\n\
    #![forbid(unsafe_code)]\n\
    #![deny(warnings, missing_docs, missing_debug_implementations, unreachable_pub)]\n\
    #![deny(rust_2018_idioms, unused_qualifications, unused_results)]\n\
    #![deny(clippy::pedantic)]\n";

/// A library with features named like ours, in rustfmt's default style.
fn host(toolchain: Toolchain, way: Way, edition: &str, attributes: &str) -> Project {
    let project = Project::on(toolchain, way);
    project.package(".", "app", "[features]\ndefault = ['semver']\nsemver = []\nstd = []");
    project.edit("Cargo.toml", "2021", edition);
    let (import, forms) = (way.import().replace("; ", ";\n"), way.every_form());
    let test = "#[test]\nfn sums() {\n    assert_eq!(sum(3), 15);\n}\n";
    project.write("src/lib.rs", format!("{STRICT}{attributes}\n{import}\n\n{forms}\n{test}"));
    project
}

fn assert_only_its_own_test_runs(project: &Project) {
    let output = project.cargo("test").clean();
    let counts: Vec<_> = output.lines().filter(|line| line.starts_with("running")).collect();
    assert_eq!(counts, ["running 1 test", "running 0 tests"]);
}

fn assert_clean(project: &Project) {
    assert_only_its_own_test_runs(project);
    project.cargo("clippy --all-targets --all-features -- -D warnings").clean();
    project.cargo("fmt --check").clean();
    project.cargo("doc --no-deps").clean();
    let items = project.read("target/doc/app/all.html");
    let links: Vec<_> =
        items.split("<li><a href=\"").skip(1).filter(|it| !it.starts_with('#')).collect();
    assert!(matches!(links[..], [only] if only.starts_with("fn.sum.html")), "{links:?}");
    project.cargo("doc --no-deps --document-private-items").clean();
}

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn in_edition_2018() {
    assert_clean(&host(Toolchain::Current, Way::CopyWithHook, "2018", ""));
}

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn in_edition_2021_without_std() {
    assert_clean(&host(Toolchain::Current, Way::Copy, "2021", "#![no_std]\n"));
}

sweep!(the_small_file_in_every_edition);
fn the_small_file_in_every_edition(sweep: Sweep) {
    for (edition, attributes) in sweep.over([("2018", ""), ("2021", "#![no_std]\n"), ("2024", "")])
    {
        assert_clean(&host(Toolchain::Current, Way::SmallFile, edition, attributes));
    }
}

sweep!(cut_at_the_marked_line);
fn cut_at_the_marked_line(sweep: Sweep) {
    let mark = "// ---- A copy that does not call `build!` may be cut here. ----";
    assert!(include_str!("../../docs/copying.md").contains(mark));
    let project = host(Toolchain::Current, Way::Copy, "2021", "");
    let file = project.read("src/versiondispatch.rs");
    project
        .write("src/versiondispatch.rs", file.split_once(mark).unwrap().0)
        .cargo("check")
        .clean();
    if sweep == Sweep::Whole {
        assert_clean(&project);
    }
}

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn the_copies_and_the_crate_pass_clippy_without_the_opt_out() {
    for way in [Way::Copy, Way::CopyWithHook, Way::SmallFile] {
        let project = host(Toolchain::Current, way, "2021", "");
        project.edit("Cargo.toml", "edition", "rust-version = '1.63'\nedition");
        without_the_opt_out(&project, "src/versiondispatch.rs").cargo("clippy").clean();
    }

    let ours = Project::empty(Toolchain::Current, Way::Copy);
    copy_folder(checkout(), &ours.root);
    without_the_opt_out(&ours, "src/lib.rs").cargo("clippy --offline").clean();
}

fn without_the_opt_out<'a>(project: &'a Project, file: &str) -> &'a Project {
    project.edit(file, "clippy::all, ", "");
    // The hook has a list of its own.
    if project.way != Way::SmallFile {
        project.edit(file, "clippy::all ", "");
    }
    assert!(!project.read(file).contains("clippy::all"));
    project
}

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn in_edition_2024() {
    assert_clean(&host(Toolchain::Current, Way::CopyWithHook, "2024", ""));
}

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn as_a_dependency() {
    assert_clean(&host(Toolchain::Current, Way::Dependency, "2024", ""));
}

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn under_a_lints_table_which_also_governs_the_build_script() {
    let project = host(Toolchain::Current, Way::CopyWithHook, "2024", "");
    let lints = "[lints.rust]\nunsafe_code = 'forbid'\nunreachable_pub = 'deny'\n\
        unused_qualifications = 'deny'\nunused_results = 'deny'\n\
        rust_2018_idioms = { level = 'deny', priority = -1 }\n\
        missing_debug_implementations = 'deny'\nlet_underscore_drop = 'deny'\n\
        trivial_numeric_casts = 'deny'\nunnameable_types = 'deny'\n\
        [lints.clippy]\npedantic = 'deny'\n";
    project.edit("Cargo.toml", "[features]", &format!("{lints}[features]"));
    project.cargo("clippy -- -D warnings").clean();
}

#[test]
#[ignore = "needs Rust 1.63: run .ci/run"]
fn on_the_oldest_compiler() {
    assert_only_its_own_test_runs(&host(Toolchain::Old, Way::Copy, "2018", "#![no_std]\n"));
    assert_only_its_own_test_runs(&host(Toolchain::Old, Way::CopyWithHook, "2021", ""));
    assert_only_its_own_test_runs(&host(Toolchain::Old, Way::Dependency, "2018", ""));
}

sweep!(a_host_may_leave_it_all_unused_and_exports_none_of_it);
fn a_host_may_leave_it_all_unused_and_exports_none_of_it(sweep: Sweep) {
    for project in sweep.over(Way::BARE.map(Project::new)) {
        project
            .write("src/lib.rs", format!("{STRICT}mod versiondispatch;"))
            .cargo("clippy")
            .clean();
        let definitions = project.way.file().split("macro_rules! ").skip(1);
        let defined = definitions.filter_map(|it| it.split_once(" {")).map(|(name, _)| name);
        let is_a_name = |name: &&str| name.chars().all(|it| it.is_ascii_lowercase() || it == '_');
        let mut names: BTreeSet<_> = defined.filter(is_a_name).collect();
        assert!(names.contains("__versiondispatch_table") && names.len() > 15, "{names:?}");
        names.insert("build");
        let imports: String = names.iter().map(|name| format!("use app::{name};\n")).collect();
        project.write("src/main.rs", imports + "fn main() {}");
        let refusal = project.cargo("check").fails();
        for name in names.iter().filter(|name| **name != "versiondispatch") {
            refusal.says(&format!("no `{name}` in the root"));
        }
        // The host has a module of this name, so only a call can tell of the macro.
        project.write("src/main.rs", "fn main() { app::versiondispatch! { default => () } }");
        project.cargo("check").fails().says("find `versiondispatch` in `app`");
    }
}

#[test]
fn a_host_may_document_the_mod_line() {
    for project in Way::BARE.map(Project::new) {
        project.write("src/lib.rs", "/// A copy.\nmod versiondispatch;");
        project.cargo("doc --no-deps --document-private-items").clean();
    }
}

sweep!(clippy_accepts_newer_functions_in_gated_arms_only);
fn clippy_accepts_newer_functions_in_gated_arms_only(sweep: Sweep) {
    for way in sweep.over([Way::SmallFile, Way::Dependency, Way::Copy, Way::CopyWithHook]) {
        let project = Project::new(way);
        project.edit("Cargo.toml", "edition", "rust-version = '1.63'\nedition");
        project.write(
            "src/main.rs",
            format!(
                "{}\n{}",
                way.import(),
                include_str!("../../examples/compat.rs")
                    .edited("//!", "//")
                    .edited("use versiondispatch::versiondispatch;", "")
            ),
        );
        project.cargo("clippy").clean();
        project.edit(
            "src/main.rs",
            "fn main() {",
            "fn main() { assert!(Some(1).is_some_and(|n| n > 0));",
        );
        project.cargo("clippy").succeeds().says("incompatible_msrv");
    }
}

#[test]
fn an_underscore_quiets_a_variable_that_only_a_removed_arm_uses() {
    let project = Project::new(Way::DependencyWithHook);
    project.main(r#"fn main() { let _mode = 1; print!("{}", versiondispatch! { default => 0, "os==vita" => _mode }); }"#);
    assert_eq!(project.cargo("run").clean(), "0");
}
