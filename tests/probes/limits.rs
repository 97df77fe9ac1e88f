//! Each limit of probes that the manual states, and its way round. `.ci/compilers` tries each compiler.

use super::on_any_compiler::projects;
use crate::support::compiler::{compiler_under_test, minor_of};
use crate::support::{sweep, Cargo, Project, Sweep};

/// Runs a program that has these items, and prints the answer of the probe at `path`.
fn answer(project: &Project, items: &str, path: &str) -> Cargo {
    let site = format!(
        r#"versiondispatch! {{ items; default => {{ const IT: &str = "lacks"; }}
            has({path}) => {{ const IT: &str = "has"; }} }}"#
    );
    project.main(&format!("{items} {site} fn main() {{ print!(\"{{}}\", IT) }}")).cargo("run")
}

fn probing(project: &Project, name: &str) -> Cargo {
    answer(project, &format!("versiondispatch! {{ probe p = {name}; }}"), "p")
}

sweep!(a_parent_must_be_a_module_or_an_enum);
fn a_parent_must_be_a_module_or_an_enum(sweep: Sweep) {
    for project in projects(sweep) {
        for name in ["probed::Alias::Sys", "probed::Unit::new", "probed::engine::Engine::encode"] {
            let refusal = probing(&project, name).fails();
            // rustc shows no line of a dependency.
            if !project.way.is_dependency() {
                refusal.says("// A parent must be a module or enum in every release.");
            }
        }
        assert_eq!(probing(&project, "probed::Alias").clean(), "has");
    }
}

sweep!(a_dependency_that_is_off_needs_a_cfg);
fn a_dependency_that_is_off_needs_a_cfg(sweep: Sweep) {
    for project in projects(sweep) {
        for name in ["optional::Unit", "optional::engine::Engine"] {
            let refusal = probing(&project, name).fails();
            refusal.says("`optional`");
            // Some nightlies stop at that error, and show no line of the probe.
            if !project.way.is_dependency() && refusal.errors().len() > 3 {
                refusal.says("Missing a `#[cfg]`?");
            }
        }
    }
}

sweep!(an_enums_method_or_constant_reads_as_missing);
fn an_enums_method_or_constant_reads_as_missing(sweep: Sweep) {
    for project in projects(sweep) {
        for name in ["probed::Level::as_str", "probed::Level::LOWEST"] {
            let items =
                format!("versiondispatch! {{ probe p = {name}; }} fn _f() {{ let _ = {name}; }}");
            assert_eq!(answer(&project, &items, "p").clean(), "lacks");
        }
    }
}

sweep!(a_function_stops_the_build_unless_it_is_the_parent);
fn a_function_stops_the_build_unless_it_is_the_parent(sweep: Sweep) {
    for project in projects(sweep) {
        probing(&project, "probed::function").fails().says("`function` is a function");
        assert_eq!(probing(&project, "probed::function::Options").clean(), "lacks");
    }
}

sweep!(an_ambiguous_name_stops_the_build_from_1_96_on);
fn an_ambiguous_name_stops_the_build_from_1_96_on(sweep: Sweep) {
    let twice = "#![allow(warnings)] mod a { pub struct Twice; } mod b { pub struct Twice; }
        pub use self::{a::*, b::*};";
    for project in projects(sweep) {
        let run = probing(project.write("../probed/src/lib.rs", twice), "probed::Twice");
        match minor_of(&compiler_under_test()) {
            ..=93 => assert_eq!(run.succeeds().stdout, "lacks"),
            94 | 95 => assert_eq!(run.succeeds().stdout, "has"),
            _ => drop(run.fails().says("`Twice` is ambiguous")),
        }
    }
}

sweep!(a_probe_is_named_as_a_module_is);
fn a_probe_is_named_as_a_module_is(sweep: Sweep) {
    for project in projects(sweep) {
        let capital = "versiondispatch! { probe Unit = probed::Unit; }";
        answer(&project, capital, "Unit").succeeds().says("should have a snake case name");
        let hiding =
            "versiondispatch! { probe probed = probed::Unit; } fn _f() { probed::function() }";
        answer(&project, hiding, "probed").fails().says("`function` in module `probed`");
    }
}

sweep!(a_path_through_a_glob_at_the_root_gets_stuck);
fn a_path_through_a_glob_at_the_root_gets_stuck(sweep: Sweep) {
    let items = "mod probes { crate::versiondispatch! { pub probe p = probed::Unit; } }
        #[allow(unused_imports)] use probes::*;";
    for project in projects(sweep) {
        answer(&project, items, "crate::p").fails().says("cannot determine resolution");
        assert_eq!(answer(&project, items, "crate::probes::p").clean(), "has");
    }
}
