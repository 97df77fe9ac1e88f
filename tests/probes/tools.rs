//! Probes under rustdoc, clippy and cbindgen. `.ci/compilers` runs `on_any_compiler`.

use crate::support::{Outcome, Project, Way};
use std::process::Command;

mod on_any_compiler {
    use crate::probes::on_any_compiler::projects;
    use crate::support::compiler::{compiler_under_test, minor_of};
    use crate::support::{sweep, Sweep};

    sweep!(rustdoc_bears_a_link_on_a_probe);
    fn rustdoc_bears_a_link_on_a_probe(sweep: Sweep) {
        let paths = ["Unit", "engine::Engine", "engine::engine::Deep", "Level::Low", "no::Unit"];
        let probe = |(at, path)| {
            let docs = "/** Whether [`probed::Unit`] exists, for [`Own`]. */";
            format!("{docs} probe private_{at} = probed::{path}; {docs} pub probe p{at} = probed::{path};")
        };
        let probes: String = paths.iter().enumerate().map(probe).collect();
        for project in projects(sweep) {
            let import = project.way.import();
            project.write(
                "src/lib.rs",
                format!("{import} pub struct Own; versiondispatch! {{ {probes} }}"),
            );
            project.cargo("doc --no-deps").clean();
            project.cargo("doc --no-deps --document-private-items").clean();
        }
    }

    sweep!(clippy_finds_nothing_in_a_probe);
    fn clippy_finds_nothing_in_a_probe(sweep: Sweep) {
        for project in projects(sweep) {
            let probes = "pub probe old = probed::retired::Old; probe missing = probed::missing;
                pub probe no_variant = probed::Level::Middle; probe variant = probed::Level::Low;";
            let source = format!("{} versiondispatch! {{ {probes} }}", project.way.import());
            let clippy = "clippy -- -D warnings -D clippy::pedantic -D clippy::nursery";
            project.write("src/lib.rs", source);
            project.write("clippy.toml", "warn-on-all-wildcard-imports = true");
            // The manual states this limit. An `allow` of ours would fail under a host's `forbid`.
            if project.way.is_dependency() && (88..=90).contains(&minor_of(&compiler_under_test()))
            {
                project.cargo(clippy).fails().says("usage of wildcard import");
                let allow = "#![allow(clippy::wildcard_imports, clippy::enum_glob_use)] use";
                project.edit("src/lib.rs", "use", allow);
            }
            project.cargo(clippy).clean();
        }
    }
}

#[test]
#[ignore = "needs cbindgen: run .ci/run"]
fn cbindgen_parses_what_a_probe_expands_to() {
    for project in [Way::SmallFile, Way::Copy, Way::Dependency].map(Project::new) {
        let sites = r#"versiondispatch! { probe engine = probed::engine::Engine; }
            versiondispatch! { when has(engine); #[no_mangle] pub extern "C" fn gated() {} }"#;
        project.add_probed().write("src/lib.rs", format!("{} {sites}", project.way.import()));
        project.write("cbindgen.toml", "[parse.expand]\ncrates = ['app']");
        let mut cbindgen = Command::new("cbindgen");
        cbindgen.args(["--lang", "c"]).current_dir(&project.root).env("RUSTC_BOOTSTRAP", "1");
        assert!(Outcome::of(&mut cbindgen, true).stdout.contains("gated("));
    }
}
