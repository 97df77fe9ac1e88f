//! Running a project's program without Cargo.

use super::{Outcome, Project};
use std::process::Command;

/// Builds without warnings, then runs the program with no environment, and so no rustc in reach.
#[track_caller]
pub fn run_alone(project: &Project) -> String {
    project.cargo("build").clean();
    Outcome::of(Command::new(project.root.join("target/debug/app")).env_clear(), true).stdout
}

#[track_caller]
pub fn run_under_wine(project: &Project) -> String {
    Outcome::of(&mut under_wine(project), true).stdout
}

/// Builds for Windows without warnings, and gives the command that runs the program.
#[track_caller]
pub fn under_wine(project: &Project) -> Command {
    project.cargo("build --target x86_64-pc-windows-gnu").clean();
    let mut wine = Command::new("wine");
    wine.arg(project.root.join("target/x86_64-pc-windows-gnu/debug/app.exe"));
    wine.env("WINEPREFIX", concat!(env!("CARGO_TARGET_TMPDIR"), "/wine")).env("WINEDEBUG", "-all");
    wine
}
