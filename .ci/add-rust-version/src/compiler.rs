//! Running one release of `rustc`.

use crate::Result;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::{env, fs, process};

/// A stable release of the compiler.
pub struct Compiler {
    program: PathBuf,
    /// The `N` of 1.N.
    pub minor: u32,
}

/// What the compiler made of a library.
pub struct Verdict {
    /// Whether it builds.
    pub builds: bool,
    /// The errors and warnings, one to a line.
    pub said: String,
}

impl Verdict {
    /// Each complaint about `lib.rs`, with the index of its line.
    pub fn complaints(&self) -> impl Iterator<Item = (usize, &str)> {
        self.said.lines().filter_map(|complaint| {
            let (line, message) = complaint.split_once("lib.rs:")?.1.split_once(':')?;
            Some((line.parse::<usize>().ok()? - 1, message))
        })
    }
}

impl Compiler {
    /// Asks `program` for its release. A beta or a nightly is refused, because it can still change.
    pub fn new(program: &str) -> Result<Compiler> {
        let mut compiler = Compiler { program: program.into(), minor: 0 };
        let banner = compiler.answer(compiler.command().arg("-V"))?;
        let release = banner.strip_prefix("rustc 1.").and_then(|rest| rest.split(' ').next());
        let stable = release.filter(|it| !it.contains('-'));
        match stable.and_then(|it| it.split('.').next()?.parse().ok()) {
            Some(minor) => compiler.minor = minor,
            None => return Err(format!("{program} is no stable release of rustc: {banner}")),
        }
        Ok(compiler)
    }

    fn command(&self) -> process::Command {
        let mut command = process::Command::new(&self.program);
        command.env_remove("RUSTC_BOOTSTRAP").env_remove("VERSIONDISPATCH_PRETEND");
        command
    }

    fn run(&self, command: &mut process::Command) -> Result<process::Output> {
        command.output().map_err(|cause| format!("{}: {cause}", self.program.display()))
    }

    fn answer(&self, command: &mut process::Command) -> Result<String> {
        let output = self.run(command)?;
        match output.status.success() {
            true => Ok(String::from_utf8_lossy(&output.stdout).trim().into()),
            false => Err(format!("{command:?}: {}", String::from_utf8_lossy(&output.stderr))),
        }
    }

    /// The file with `core`'s metadata.
    pub fn libcore(&self) -> Result<PathBuf> {
        let folder = self.answer(self.command().arg("--print=target-libdir"))?;
        let files = fs::read_dir(&folder).map_err(|cause| format!("{folder}: {cause}"))?.flatten();
        let of_core = files.filter(|it| it.file_name().to_string_lossy().starts_with("libcore-"));
        // The `.rmeta`, where the `.rlib` has one beside it.
        of_core.map(|it| it.path()).max().ok_or(format!("{folder} has no libcore"))
    }

    /// The compiler's list of what `core` defines, public or not.
    pub fn items_of_core(&self) -> Result<String> {
        self.answer(
            self.command().env("RUSTC_BOOTSTRAP", "1").arg("-Zls=items").arg(self.libcore()?),
        )
    }

    /// Checks a library whose root is `root`, with `modules` beside it as names and texts.
    pub fn check(&self, root: &str, modules: &[(&str, &str)]) -> Result<Verdict> {
        static COUNT: AtomicUsize = AtomicUsize::new(0);
        let name =
            format!("add-rust-version-{}-{}", process::id(), COUNT.fetch_add(1, Ordering::Relaxed));
        let folder = env::temp_dir().join(name);
        let in_folder = |cause| format!("{}: {cause}", folder.display());
        fs::create_dir(&folder).map_err(in_folder)?;
        for (file, text) in [("lib.rs", root)].iter().chain(modules) {
            fs::write(folder.join(file), text).map_err(in_folder)?;
        }
        let verdict = self.check_in(&folder);
        fs::remove_dir_all(&folder).map_err(in_folder)?;
        verdict
    }

    fn check_in(&self, folder: &Path) -> Result<Verdict> {
        let mut command = self.command();
        command.args(["--edition=2021", "--crate-type=lib", "--emit=metadata"]);
        command.args(["--error-format=short", "--out-dir"]).arg(folder).arg(folder.join("lib.rs"));
        let output = self.run(&mut command)?;
        let said = String::from_utf8_lossy(&output.stderr).into();
        Ok(Verdict { builds: output.status.success(), said })
    }
}
