//! What is fetched and built once, for all throwaway projects.

use super::cargo::{Outcome, Toolchain};
use super::project::{Project, Way, ONLY_STD};
use std::path::{Path, PathBuf};
use std::process::{self, Command};
use std::{fs, sync::OnceLock};

/// The library's dependencies, in releases that Rust 1.63 can build.
pub fn vendored() -> &'static Path {
    static FOLDER: OnceLock<PathBuf> = OnceLock::new();
    FOLDER.get_or_init(|| vendor("vendor", "semver = '=1.0.26'\nrustc_version = '0.4'", ""))
}

/// Releases on both sides of real breaking changes, in folders like `base64-0.13.0`.
pub fn real_releases() -> &'static Path {
    const RELEASES: &str = "a = { package = 'base64', version = '=0.13.0' }
        b = { package = 'base64', version = '=0.20.0' }
        c = { package = 'base64', version = '=0.21.0' }
        d = { package = 'base64', version = '=0.22.1' }
        e = { package = 'rand_core', version = '=0.6.4' }
        f = { package = 'rand_core', version = '=0.9.3' }";
    static FOLDER: OnceLock<PathBuf> = OnceLock::new();
    FOLDER.get_or_init(|| vendor("releases", RELEASES, " --versioned-dirs"))
}

fn vendor(name: &str, dependencies: &str, options: &str) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    if !folder.exists() {
        let stub = Project::empty(Toolchain::Current, Way::Copy);
        let dependencies = format!("[dependencies]\n{dependencies}");
        stub.manifest(".", "stub", "0.1.0", &dependencies).write("src/lib.rs", "");
        let partial = folder.with_extension(process::id().to_string());
        stub.cargo(&format!("vendor --respect-source-config{options}")).arg(&partial).succeeds();
        // Another test process may have finished first.
        assert!(fs::rename(partial, &folder).is_ok() || folder.exists());
    }
    folder
}

/// Gives `project` a target folder in which the library and its dependencies are built already.
pub fn seed(project: &Project) {
    static FOLDERS: [OnceLock<PathBuf>; 3] = [const { OnceLock::new() }; 3];
    let toolchain = project.toolchain;
    let built = FOLDERS[toolchain as usize].get_or_init(|| {
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("seed-{toolchain:?}"));
        let stub = Project::offline(toolchain, Way::DependencyWithHook);
        stub.package(".", "seed", "").write("src/lib.rs", "").write("build.rs", "fn main() {}");
        for command in ["build --target-dir", "check --target-dir"] {
            stub.cargo(command).arg(&folder).succeeds();
        }
        stub.edit("Cargo.toml", " }", &format!("{ONLY_STD} }}"));
        stub.cargo("build --target-dir").arg(&folder).succeeds();
        folder
    });
    copy_with_times(built, &project.root.join("target"));
}

/// Cargo takes a copy for fresh only if it keeps its times.
pub fn copy_with_times(from: &Path, to: &Path) {
    Outcome::of(Command::new("cp").arg("-pR").arg(from).arg(to), true);
}
