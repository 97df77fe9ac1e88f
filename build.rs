//! Records the compiler and the target, writes the table of plain conditions, and tells
//! `src/lib.rs` that it is the crate, not a copy.
//!
//! It does not include `src/lib.rs`: that would make every user compile the library once more. It also
//! avoids `str`'s `contains`, `replace` and searches for text, which are slow to compile.

#[path = "build/compiler.rs"]
mod compiler;
#[path = "build/table.rs"]
mod table;

use std::{env, fs, path::Path, process};

fn fail(cause: &str) -> ! {
    eprintln!("error: versiondispatch: {cause}");
    process::exit(1)
}

fn variable(name: &str) -> String {
    match env::var(name) {
        Ok(value) => value,
        Err(cause) => fail(&format!("{name}: {cause}. Run the build script as Cargo does")),
    }
}

fn main() {
    let compiler = compiler::facts();
    let os = variable("CARGO_CFG_TARGET_OS");
    let arch = variable("CARGO_CFG_TARGET_ARCH");
    let target_env = variable("CARGO_CFG_TARGET_ENV");
    let mut target = format!("os={os},arch={arch},target_env={target_env}");
    // Cargo sets none for a target that has no family.
    for family in env::var("CARGO_CFG_TARGET_FAMILY").unwrap_or_default().split(',') {
        target += &format!(",family={family}");
    }
    let pretend = env::var("VERSIONDISPATCH_PRETEND").unwrap_or_default();

    // A verbatim path on Windows takes no `/`.
    let path = Path::new(&variable("OUT_DIR")).join("table.rs").display().to_string();
    if let Err(cause) = fs::write(&path, table::write(&format!("{compiler},{target}"), &pretend)) {
        fail(&format!("cannot write {path}: {cause}"));
    }

    println!("cargo:rerun-if-env-changed=VERSIONDISPATCH_PRETEND");
    println!("cargo:rustc-env=VERSIONDISPATCH_CRATE_COMPILER={compiler}");
    println!("cargo:rustc-env=VERSIONDISPATCH_CRATE_TARGET={target}");
    println!("cargo:rustc-env=VERSIONDISPATCH_CRATE_TABLE={path}");
    println!("cargo:rustc-cfg=versiondispatch_crate");
    if !cfg!(feature = "std") {
        println!("cargo:rustc-cfg=versiondispatch_no_std");
    }
}
