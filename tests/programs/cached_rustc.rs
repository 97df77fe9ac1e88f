//! A `RUSTC_WRAPPER` that compiles each build script with the hook once for all throwaway projects.
//!
//! That takes longer than the rest of a test, and most projects have the same script. Cargo still
//! runs the script in each, and decides for itself when to do so again.

use std::collections::hash_map::DefaultHasher;
use std::hash::{Hash, Hasher};
use std::path::{Path, PathBuf};
use std::process::{self, Command, ExitCode};
use std::{env, fs};

fn main() -> ExitCode {
    let arguments: Vec<String> = env::args().skip(1).collect();
    let mut rustc = Command::new(&arguments[0]);
    rustc.args(&arguments[1..]);
    let Some(key) = key(&arguments) else {
        return ExitCode::from(u8::from(!rustc.status().unwrap().success()));
    };

    let suffix = arguments.iter().find_map(|it| it.strip_prefix("extra-filename=")).unwrap_or("");
    let out_dir = &arguments[arguments.iter().position(|it| it == "--out-dir").unwrap() + 1];
    let stem = Path::new(out_dir).join(format!("build_script_build{suffix}"));
    let (program, inputs) =
        (stem.with_extension(env::consts::EXE_EXTENSION), stem.with_extension("d"));
    // The list of inputs names the package's folder, with its spaces escaped.
    let package = env::var("CARGO_MANIFEST_DIR").unwrap().replace(' ', "\\ ");

    let entry = PathBuf::from(env::var_os("SCRIPT_CACHE").unwrap()).join(key);
    if let Ok(list) = fs::read_to_string(entry.join("inputs")) {
        fs::copy(entry.join("program"), program).unwrap();
        fs::write(inputs, list.replace("<package>", &package)).unwrap();
        return ExitCode::SUCCESS;
    }
    let output = rustc.output().unwrap();
    let said = String::from_utf8_lossy(&output.stderr);
    eprint!("{said}");
    // A warning must show in every project.
    if output.status.success() && !said.contains("\"level\"") {
        let partial = entry.with_extension(process::id().to_string());
        fs::create_dir_all(&partial).unwrap();
        fs::copy(program, partial.join("program")).unwrap();
        let list = fs::read_to_string(inputs).unwrap().replace(&package, "<package>");
        fs::write(partial.join("inputs"), list).unwrap();
        // Another test may have finished first.
        fs::rename(&partial, entry).or_else(|_| fs::remove_dir_all(partial)).unwrap();
    }
    ExitCode::from(u8::from(!output.status.success()))
}

/// A hash of all that goes into the script, if this call compiles one that calls the hook.
fn key(arguments: &[String]) -> Option<String> {
    let script = Path::new(arguments.iter().find(|it| it.ends_with("build.rs"))?);
    let text = fs::read_to_string(script).ok().filter(|text| text.contains("::build!("))?;
    // Clippy has settings of its own.
    if env::var_os("RUSTC_WORKSPACE_WRAPPER").is_some() {
        return None;
    }
    let compiler = Command::new(&arguments[0]).arg("-V").output().ok()?.stdout;
    let mut hasher = DefaultHasher::new();
    let copy = fs::read(script.with_file_name("src/versiondispatch.rs")).ok();
    (compiler, text, copy, script.is_relative().then_some(script)).hash(&mut hasher);
    for name in ["CARGO_PRIMARY_PACKAGE", "VERSIONDISPATCH_PRETEND", "VERSIONDISPATCH_BUILD_FACTS"]
    {
        env::var_os(name).hash(&mut hasher);
    }
    for (before, argument) in [String::new()].iter().chain(arguments).zip(arguments) {
        match (before.as_str(), argument.split_once('=')) {
            ("--extern", Some((name, library))) => (name, fs::read(library).ok()).hash(&mut hasher),
            ("--out-dir" | "-L", _) | ("-C", Some(("metadata" | "extra-filename", _))) => {}
            _ if Path::new(argument) == script => {}
            _ => argument.hash(&mut hasher),
        }
    }
    Some(format!("{:x}", hasher.finish()))
}
