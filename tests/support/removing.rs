//! One program in each way that can remove code by a string. The program calls the macro `gate!`.

use super::{Edited, Project, Toolchain, Way};

pub fn direct(toolchain: Toolchain, way: Way, program: &str) -> Project {
    let project = Project::on(toolchain, way);
    let program = program.edited("gate!", "versiondispatch!");
    project.write("src/main.rs", format!("#![deny(warnings)]\n{}\n{program}", way.import()));
    project
}

/// The whole program is a library's exported macro. The application knows only that library.
fn through_a_library(toolchain: Toolchain, program: &str) -> Project {
    let project = Project::on(toolchain, Way::Dependency);
    let program = program.edited("gate!", "$crate::gate!");
    let library = format!(
        "#![deny(warnings)]\npub use versiondispatch::versiondispatch as gate;\n\
        #[macro_export] macro_rules! program {{ () => {{\n{program}\n}} }}"
    );
    project.package("../shim", "shim", "").write("../shim/src/lib.rs", library);
    project.manifest(".", "app", "0.1.0", "[dependencies]\nshim = { path = '../shim' }");
    project.write("src/main.rs", "#![deny(warnings)]\nshim::program!();");
    project
}

pub fn projects(toolchain: Toolchain, program: &str) -> [Project; 4] {
    [
        direct(toolchain, Way::Dependency, program),
        through_a_library(toolchain, program),
        direct(toolchain, Way::DependencyWithHook, program),
        direct(toolchain, Way::CopyWithHook, program),
    ]
}
