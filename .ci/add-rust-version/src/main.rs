//! Adds the next release of Rust to the table in both files that users copy, and raises the
//! library's patch version.

use add_rust_version::add;
use std::path::Path;
use std::{env, process::ExitCode};

const USAGE: &str = "usage: cargo run -p add-rust-version -- [--avoid=NAME]... RUSTC RUSTC...
Give the compiler of the table's last release and each later one, oldest first.
It can list the names of Rust 1.83 and later.";

fn main() -> ExitCode {
    let (mut avoided, mut compilers) = (Vec::new(), Vec::new());
    for argument in env::args().skip(1) {
        match argument.strip_prefix("--avoid=") {
            Some(name) => avoided.push(name.to_owned()),
            None => compilers.push(argument),
        }
    }
    if compilers.len() < 2 || compilers.iter().any(|it| it.starts_with('-')) {
        eprintln!("{USAGE}");
        return ExitCode::FAILURE;
    }
    let checkout = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    match add(&checkout, &compilers, &avoided) {
        Ok(()) => ExitCode::SUCCESS,
        Err(cause) => {
            eprintln!("error: {cause}");
            ExitCode::FAILURE
        }
    }
}
