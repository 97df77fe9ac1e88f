//! Running Cargo as a user would, and looking at what it printed.

use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::{env, process::Command};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Toolchain {
    /// The one that runs the tests.
    Current,
    /// rustc 1.63 with cargo 1.65, as `.ci/install` unpacks them.
    Old,
    /// rustup's `nightly`.
    Nightly,
    /// The one beside the `rustc` that `.ci/compilers` names, or else the current one.
    UnderTest,
}

pub struct Cargo(Command);

impl Cargo {
    /// `arguments` are split at spaces.
    pub fn new(toolchain: Toolchain, folder: &Path, arguments: &str) -> Cargo {
        let under_test = env::var_os("RUSTC_UNDER_TEST").map(PathBuf::from);
        let cargo = match under_test.filter(|_| toolchain == Toolchain::UnderTest) {
            Some(rustc) => rustc.with_file_name("cargo"),
            None => env!("CARGO").into(),
        };
        let mut command = match toolchain {
            // Before 1.65, `cargo clippy` would find rustup's clippy first.
            Toolchain::UnderTest if arguments.starts_with("clippy") => {
                Command::new(cargo.with_file_name("cargo-clippy"))
            }
            Toolchain::Current | Toolchain::UnderTest => Command::new(&cargo),
            Toolchain::Old => Command::new(old_rust().join("usr/bin/cargo")),
            Toolchain::Nightly => {
                let mut rustup = Command::new("rustup");
                rustup.args(["run", "nightly", "cargo"]);
                rustup
            }
        };
        for (name, _) in env::vars_os() {
            let text = name.to_string_lossy();
            let ours = ["CARGO_", "VERSIONDISPATCH_", "OUT_DIR", "RUSTFLAGS", "RUST_BACKTRACE"];
            let needed =
                ["CARGO_HOME", "CARGO_HTTP", "CARGO_NET", "CARGO_REGISTR", "CARGO_UNSTABLE"];
            let starts_with = |prefixes: &[&str]| prefixes.iter().any(|it| text.starts_with(it));
            if starts_with(&ours) && !starts_with(&needed) {
                command.env_remove(&name);
            }
        }
        if let Toolchain::Current | Toolchain::UnderTest = toolchain {
            // rustup's stand-ins for these programs are slow to start.
            let programs = cargo.parent().unwrap().to_owned();
            let path = env::var_os("PATH").unwrap();
            let others = env::split_paths(&path);
            command.env("PATH", env::join_paths([programs].into_iter().chain(others)).unwrap());
            // An old clippy would look for `std` in rustup's toolchain.
            command.env("CARGO", &cargo).env_remove("RUSTUP_TOOLCHAIN");
            // The benchmarks have no such program, and so time real builds.
            if let Some(wrapper) = option_env!("CARGO_BIN_EXE_cached-rustc") {
                command.env("RUSTC_WRAPPER", wrapper);
                command.env("SCRIPT_CACHE", concat!(env!("CARGO_TARGET_TMPDIR"), "/scripts"));
            }
        }
        if toolchain == Toolchain::Old {
            find_old_rust(&mut command);
        }
        command.args(arguments.split(' ')).env("CARGO_TERM_COLOR", "never");
        // Nobody debugs these builds or builds them often.
        command.env("CARGO_INCREMENTAL", "0").env("CARGO_PROFILE_DEV_DEBUG", "0");
        command.current_dir(folder).env("PWD", folder);
        Cargo(command)
    }

    /// The oldest compiler, with no Cargo around it.
    pub fn old_rustc(folder: &Path, arguments: &str) -> Cargo {
        let mut command = Command::new(old_rust().join("usr/bin/rustc"));
        find_old_rust(command.args(arguments.split(' ')).current_dir(folder));
        Cargo(command)
    }

    /// A program that runs Cargo itself, in this one's folder and environment.
    pub fn through(self, program: impl AsRef<OsStr>) -> Command {
        let mut command = Command::new(program);
        command.current_dir(self.0.get_current_dir().unwrap());
        for (name, value) in self.0.get_envs() {
            match value {
                Some(value) => command.env(name, value),
                None => command.env_remove(name),
            };
        }
        command
    }

    pub fn arg(mut self, argument: impl AsRef<OsStr>) -> Cargo {
        self.0.arg(argument);
        self
    }

    pub fn env(mut self, name: &str, value: impl AsRef<OsStr>) -> Cargo {
        self.0.env(name, value);
        self
    }

    /// As in a shell that does not set it.
    pub fn without_pwd(mut self) -> Cargo {
        self.0.env_remove("PWD");
        self
    }

    pub fn pretend(self, facts: &str) -> Cargo {
        self.env("VERSIONDISPATCH_PRETEND", facts)
    }

    #[track_caller]
    pub fn succeeds(mut self) -> Outcome {
        Outcome::of(&mut self.0, true)
    }

    /// Succeeds without a warning, and gives the trimmed standard output.
    #[track_caller]
    pub fn clean(self) -> String {
        let outcome = self.succeeds();
        assert!(!outcome.stderr.contains("warning"), "{}", outcome.stderr);
        outcome.stdout
    }

    #[track_caller]
    pub fn fails(mut self) -> Outcome {
        Outcome::of(&mut self.0, false)
    }

    /// Is `Ok` if Cargo succeeds.
    pub fn outcome(mut self) -> Result<Outcome, Outcome> {
        Outcome::run(&mut self.0)
    }
}

/// The `rustc`s of 1.95 and 1.96.
pub fn rustc_pair() -> Vec<String> {
    let pair =
        env::var("RUSTC_PAIR").expect("RUSTC_PAIR is not set: run this test through .ci/run");
    pair.split(':').map(String::from).collect()
}

/// The folder into which `.ci/install` has unpacked Debian's Rust 1.63.
pub fn old_rust() -> PathBuf {
    env::var_os("OLD_RUST").expect("OLD_RUST is not set: run this test through .ci/run").into()
}

fn find_old_rust(command: &mut Command) {
    let usr = old_rust().join("usr");
    let path = format!("{}/bin:{}", usr.display(), env::var("PATH").unwrap());
    let libraries = format!("{0}/lib/x86_64-linux-gnu:{0}/lib", usr.display());
    command.env("PATH", path).env("LD_LIBRARY_PATH", libraries);
}

#[derive(Debug)]
pub struct Outcome {
    pub stdout: String,
    pub stderr: String,
}

impl Outcome {
    /// Is `Ok` if the command succeeds.
    pub fn run(command: &mut Command) -> Result<Outcome, Outcome> {
        let output = command.output().unwrap_or_else(|cause| panic!("{command:?}: {cause}"));
        let stdout = String::from_utf8_lossy(&output.stdout).trim().replace("\r\n", "\n");
        let stderr = String::from_utf8_lossy(&output.stderr).into_owned();
        (if output.status.success() { Ok } else { Err })(Outcome { stdout, stderr })
    }

    #[track_caller]
    pub fn of(command: &mut Command, should_succeed: bool) -> Outcome {
        let result = Outcome::run(command);
        let succeeded = result.is_ok();
        let (Ok(outcome) | Err(outcome)) = result;
        assert_eq!(succeeded, should_succeed, "{}\n{}", outcome.stdout, outcome.stderr);
        outcome
    }

    #[track_caller]
    pub fn says(&self, text: &str) -> &Outcome {
        assert!(self.stderr.contains(text), "expected {text:?} in:\n{}", self.stderr);
        self
    }

    /// The compiler's errors, each with its notes.
    pub fn errors(&self) -> Vec<&str> {
        self.stderr.split("\nerror").skip(1).collect()
    }

    /// How many errors and warnings the compiler gave, without Cargo's summaries.
    pub fn complaints(&self) -> usize {
        let is_one = |line: &&str| line.starts_with("error") || line.starts_with("warning");
        self.stderr.lines().filter(is_one).filter(|line| !line.contains("`app`")).count()
    }
}
