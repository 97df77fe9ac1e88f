//! The compilers of the future. `.ci/run` runs these tests where rustup has a nightly.

use crate::support::applications::{right, with_path_dependency};
use crate::support::{Project, Toolchain, Way};

#[test]
#[ignore = "needs nightly: run .ci/run"]
fn no_warning_in_any_way() {
    for way in Way::ALL {
        let forms = way.every_form();
        let project = Project::on(Toolchain::Nightly, way);
        project.main(&format!("{forms}\nfn main() {{ print!(\"{{}}\", sum(3)) }}"));
        // This also covers the crate: Cargo shows the warnings of a path dependency.
        assert_eq!(project.cargo("run").clean(), "15");
    }
}

/// Unlike the rows, probes ask their question on every later compiler.
#[test]
#[ignore = "needs nightly: run .ci/run"]
fn probes_answer_rightly_in_every_way() {
    let probes = include_str!("../programs/probes.rs");
    for project in Way::ALL.map(|way| Project::on(Toolchain::Nightly, way)) {
        project.add_probed().main(&format!("{probes} fn main() {{ check_probes() }}"));
        project.cargo("run").clean();
    }
}

#[test]
#[ignore = "needs nightly: run .ci/run"]
fn a_configured_lock_beats_the_old_one_in_the_root() {
    let project = with_path_dependency(Toolchain::Nightly);
    project.write("locks/Cargo.lock", project.read("Cargo.lock")).lock("locks", "db", "1.2.0");
    project.write(".cargo/config.toml", "[resolver]\nlockfile-path = 'locks/Cargo.lock'");
    assert_eq!(project.cargo("run").clean(), right("1.2.0"));

    project.write("more/Cargo.lock", project.read("Cargo.lock")).lock("more", "db", "1.0.0");
    project.write(".cargo/config.toml", "include = ['../settings/lock.toml']");
    project.write("settings/lock.toml", "[resolver]\nlockfile-path = 'more/Cargo.lock'");
    assert_eq!(project.cargo("run").clean(), right("1.0.0"));
}
