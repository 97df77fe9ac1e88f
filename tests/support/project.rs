//! A user's crate in a temporary folder, outside the checkout.

use super::cargo::{Cargo, Outcome, Toolchain};
use super::edited::Edited;
use super::prebuilt::{real_releases, seed, vendored};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::{env, fs, process, thread};

pub fn checkout() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap()
}

/// The version in the library's `Cargo.toml`.
pub fn library_version() -> &'static str {
    let (_, rest) = include_str!("../../Cargo.toml").split_once("\nversion = \"").unwrap();
    rest.split_once('"').unwrap().0
}

/// A way to use the library.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Way {
    Dependency,
    DependencyWithHook,
    Copy,
    CopyWithHook,
    SmallFile,
}

impl Way {
    /// Every way to use `src/lib.rs`.
    pub const OF_LIB_RS: [Way; 4] =
        [Way::Dependency, Way::DependencyWithHook, Way::Copy, Way::CopyWithHook];
    /// Those and the small file. That comes first, so that the quick part of a sweep has it.
    pub const ALL: [Way; 5] =
        [Way::SmallFile, Way::Copy, Way::Dependency, Way::DependencyWithHook, Way::CopyWithHook];
    pub const HOOKED: [Way; 2] = [Way::DependencyWithHook, Way::CopyWithHook];
    /// The copies that have no build script.
    pub const BARE: [Way; 2] = [Way::SmallFile, Way::Copy];

    /// Sites in every form that this way has, and `sum(3)`, which adds them up to 15.
    pub fn every_form(self) -> &'static str {
        match self {
            Way::SmallFile => include_str!("../programs/plain_forms.rs"),
            _ => include_str!("../programs/every_form.rs"),
        }
    }

    /// The file that holds the library.
    pub const fn file(self) -> &'static str {
        match self {
            Way::SmallFile => include_str!("../../micro/versiondispatch.rs"),
            _ => include_str!("../../src/lib.rs"),
        }
    }

    /// How many lines of that file are neither blank nor a comment.
    pub fn lines_of_code(self) -> usize {
        let is_code = |line: &&str| !line.is_empty() && !line.trim_start().starts_with("//");
        self.file().lines().filter(is_code).count()
    }

    pub fn is_dependency(self) -> bool {
        matches!(self, Way::Dependency | Way::DependencyWithHook)
    }

    /// One line that brings the macro into a crate root.
    pub fn import(self) -> &'static str {
        match self.is_dependency() {
            true => "use versiondispatch::versiondispatch;",
            false => "mod versiondispatch; use crate::versiondispatch::versiondispatch;",
        }
    }
}

/// Continues the library's line in a manifest, so that it needs no other package.
pub const ONLY_STD: &str = ", default-features = false, features = ['std']";

/// A package that needs no network. The folder stays if the test fails.
pub struct Project {
    /// Holds `app`, and whatever else the test writes through `../`.
    pub sandbox: PathBuf,
    pub root: PathBuf,
    pub way: Way,
    pub toolchain: Toolchain,
}

impl Project {
    pub fn new(way: Way) -> Project {
        Project::on(Toolchain::Current, way)
    }

    pub fn on(toolchain: Toolchain, way: Way) -> Project {
        let project = Project::offline(toolchain, way);
        project.package(".", "app", "");
        if way.is_dependency() {
            seed(&project);
        }
        project
    }

    /// No package yet, and the vendored registry that all projects share.
    pub fn offline(toolchain: Toolchain, way: Way) -> Project {
        let project = Project::empty(toolchain, way);
        project.use_registry(vendored());
        project
    }

    fn use_registry(&self, folder: &Path) {
        let config = format!(
            "[source.crates-io]\nreplace-with = 'here'\n[source.here]\ndirectory = {folder:?}"
        );
        self.write("../.cargo/config.toml", config);
    }

    /// Switches to a vendored registry in `../vendor`, which the test may add to.
    pub fn own_registry(&self) -> PathBuf {
        let folder = self.sandbox.join("vendor");
        if !folder.exists() {
            copy_folder(vendored(), &folder);
            self.use_registry(&folder);
        }
        folder
    }

    /// No files, and the real registry.
    pub fn empty(toolchain: Toolchain, way: Way) -> Project {
        static COUNT: AtomicUsize = AtomicUsize::new(0);
        // Every test runs with a space in its path.
        let name =
            format!("versiondispatch {}-{}", process::id(), COUNT.fetch_add(1, Ordering::Relaxed));
        let sandbox = env::temp_dir().join(name);
        let _ = fs::remove_dir_all(&sandbox);
        fs::create_dir_all(sandbox.join("app")).unwrap();
        Project { root: sandbox.join("app"), sandbox, way, toolchain }
    }

    /// Sets up a package that uses the library. `more` continues its `[dependencies]`.
    pub fn package(&self, folder: &str, name: &str, more: &str) -> &Project {
        // From another folder, Cargo would build the library's dependencies and the library anew.
        let features = if self.sandbox.join("vendor").exists() { ONLY_STD } else { "" };
        let ours = format!("versiondispatch = {{ path = {:?}{features} }}", checkout());
        let (normal, build, module) = match self.way {
            Way::Dependency => (&*ours, "", None),
            Way::DependencyWithHook => (&*ours, &*ours, Some("")),
            Way::Copy | Way::SmallFile => ("", "", None),
            Way::CopyWithHook => {
                ("", "", Some("#[path = \"src/versiondispatch.rs\"]\nmod versiondispatch;\n"))
            }
        };
        if normal.is_empty() {
            self.write(&format!("{folder}/src/versiondispatch.rs"), self.way.file());
        }
        if let Some(module) = module {
            let script = format!(
                "//! The hook.\n{module}fn main() {{\n    versiondispatch::build!();\n}}\n"
            );
            self.write(&format!("{folder}/build.rs"), script);
        }
        self.manifest(
            folder,
            name,
            "0.1.0",
            &format!("[build-dependencies]\n{build}\n[dependencies]\n{normal}\n{more}"),
        )
    }

    pub fn take_library_from(&self, source: &str) -> &Project {
        self.edit("Cargo.toml", &format!("path = {:?}", checkout()), source)
    }

    /// Writes a `Cargo.toml`. `more` continues its `[package]`.
    pub fn manifest(&self, folder: &str, name: &str, version: &str, more: &str) -> &Project {
        let text = format!(
            "[package]\nname = '{name}'\nversion = '{version}'\nedition = '2021'\n{more}\n"
        );
        self.write(&format!("{folder}/Cargo.toml"), text)
    }

    /// Adds releases of a crate to the vendored registry. Each has `VERSION`, its own version.
    pub fn publish(&self, name: &str, versions: &[&str]) -> &Project {
        self.own_registry();
        for version in versions {
            let folder = format!("../vendor/{name}-{version}");
            self.manifest(&folder, name, version, "[features]\nextra = []");
            self.write(
                &format!("{folder}/src/lib.rs"),
                format!("pub const VERSION: &str = {version:?};"),
            );
            self.mark_vendored(&folder);
        }
        self
    }

    /// Adds some of `real_releases` to the vendored registry.
    pub fn add_releases(&self, releases: &[&str]) -> &Project {
        let registry = self.own_registry();
        for release in releases {
            copy_folder(&real_releases().join(release), &registry.join(release));
        }
        self
    }

    /// Gives the package the dependency `probed`, which has names of every kind.
    pub fn add_probed(&self) -> &Project {
        self.manifest("../probed", "probed", "0.1.0", "");
        self.write("../probed/src/lib.rs", include_str!("../programs/probed.rs"));
        let dependency = "\n[dependencies]\nprobed = { path = '../probed' }";
        self.edit("Cargo.toml", "\n[dependencies]", dependency)
    }

    /// Changes a release in the lock. Cargo ignores `update --precise` for a vendored registry.
    pub fn lock(&self, folder: &str, name: &str, release: &str) -> &Project {
        let (path, start) =
            (format!("{folder}/Cargo.lock"), format!("name = {name:?}\nversion = "));
        let lock = self.read(&path);
        let old = lock.split_once(&start).unwrap().1.lines().next().unwrap();
        self.edit(&path, &format!("{start}{old}"), &format!("{start}{release:?}"))
    }

    pub fn mark_vendored(&self, folder: &str) -> &Project {
        self.write(&format!("{folder}/.cargo-checksum.json"), r#"{"files":{}}"#)
    }

    pub fn write(&self, path: &str, content: impl AsRef<[u8]>) -> &Project {
        let path = self.root.join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, content).unwrap();
        self
    }

    pub fn read(&self, path: &str) -> String {
        fs::read_to_string(self.root.join(path)).unwrap()
    }

    #[track_caller]
    pub fn edit(&self, path: &str, old: &str, new: &str) -> &Project {
        self.write(path, self.read(path).edited(old, new))
    }

    /// Writes `src/main.rs`. The import shares line 1 with `source`, so line numbers hold.
    pub fn main(&self, source: &str) -> &Project {
        self.write("src/main.rs", format!("{} {source}", self.way.import()))
    }

    /// Writes a program that prints those of `conditions` that hold, one to a line.
    pub fn print_holding(&self, conditions: &[&str]) -> &Project {
        let site = |it: &&str| {
            format!("versiondispatch! {{ default => (), {it:?} => println!(\"{{}}\", {it:?}) }};\n")
        };
        self.main(&format!("fn main() {{\n{}}}", conditions.iter().map(site).collect::<String>()))
    }

    pub fn cargo(&self, arguments: &str) -> Cargo {
        self.cargo_in(".", arguments)
    }

    pub fn cargo_in(&self, folder: &str, arguments: &str) -> Cargo {
        Cargo::new(self.toolchain, &self.root.join(folder).canonicalize().unwrap(), arguments)
    }

    /// Commits all of `folder` to a new repository, and gives its URL.
    pub fn git_repository(&self, folder: &str) -> String {
        let folder = self.root.join(folder).canonicalize().unwrap();
        for arguments in
            ["init -q", "add .", "-c user.name=test -c user.email=test@example.com commit -qm test"]
        {
            Outcome::of(
                process::Command::new("git").args(arguments.split(' ')).current_dir(&folder),
                true,
            );
        }
        format!("file://{}", folder.display()).replace(' ', "%20")
    }
}

impl Drop for Project {
    fn drop(&mut self) {
        if !thread::panicking() {
            fs::remove_dir_all(&self.sandbox).unwrap();
        }
    }
}

pub fn copy_folder(from: &Path, to: &Path) {
    fs::create_dir_all(to).unwrap();
    for entry in fs::read_dir(from).unwrap() {
        let name = entry.unwrap().file_name();
        if name == "target" || name == ".git" {
            continue;
        } else if from.join(&name).is_dir() {
            copy_folder(&from.join(&name), &to.join(&name));
        } else {
            fs::copy(from.join(&name), to.join(&name)).unwrap();
        }
    }
}
