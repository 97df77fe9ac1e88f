//! Records the compiler and the target, writes the table of plain conditions, and tells
//! `src/lib.rs` that it is the crate, not a copy.
//!
//! It does not include `src/lib.rs`: that would make every user compile the library once more. It also
//! avoids `str`'s searches and splits, which are slow to compile.

#[path = "build/compiler.rs"]
mod compiler;
#[path = "build/cross_check.rs"]
mod cross_check;
#[path = "build/lints.rs"]
mod lints;
#[path = "build/list.rs"]
mod list;
#[path = "build/names.rs"]
mod names;
#[path = "build/table.rs"]
mod table;

use std::path::{Path, MAIN_SEPARATOR};
use std::{env, fs, process};

/// Makes the first example in `src/lib.rs` a doctest, which in a copy it is not.
const FENCE: &str = "macro_rules! __versiondispatch_fence { () => { \"```\" }; }\n";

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

/// The families of the target. Cargo sets no variable for a target that has none, and passes on
/// that of an outer build, so the compiler has to confirm it. A host always has a family.
fn families() -> String {
    let families = env::var("CARGO_CFG_TARGET_FAMILY").unwrap_or_default();
    let target = variable("TARGET");
    if families.is_empty() || env::var("HOST").unwrap_or_default() == target {
        return families;
    }
    // The compiler does not know a custom target by its name. `cross_check` covers that case.
    let cfgs = match compiler::ask(&["--print=cfg", "--target", &target]) {
        Ok(cfgs) => cfgs,
        Err(_) => return families,
    };
    for cfg in list::split(&cfgs, b'\n') {
        if cfg.starts_with("target_family=") {
            return families;
        }
    }
    String::new()
}

// Cargo 1.84 and 1.85 notice a change in the `[env]` table only in what the compiler has read.
const _: Option<&str> = option_env!("VERSIONDISPATCH_PRETEND");

fn main() {
    let os = variable("CARGO_CFG_TARGET_OS");
    let arch = variable("CARGO_CFG_TARGET_ARCH");
    let target_env = variable("CARGO_CFG_TARGET_ENV");
    let mut facts = format!("{},os={os},arch={arch},target_env={target_env}", compiler::facts());
    for family in list::split(&families(), b',') {
        facts += &format!(",family={family}");
    }
    let pretend = env::var("VERSIONDISPATCH_PRETEND").unwrap_or_default();

    let path = Path::new(&variable("OUT_DIR")).join("table.rs");
    let source = table::write(&facts, &pretend)
        + &cross_check::write(&facts, &pretend)
        + &lints::write(&facts)
        + FENCE;
    if let Err(cause) = fs::write(&path, source) {
        fail(&format!("cannot write {}: {cause}", path.display()));
    }

    println!("cargo:rerun-if-env-changed=VERSIONDISPATCH_PRETEND");
    println!("cargo:rustc-env=VERSIONDISPATCH_BUILD_FACTS={facts}");
    // This continues `OUT_DIR`, which may have moved by then. A verbatim path on Windows takes no `/`.
    println!("cargo:rustc-env=VERSIONDISPATCH_TABLE={MAIN_SEPARATOR}table.rs");
    println!("cargo:rustc-cfg=versiondispatch_crate");
    if !cfg!(feature = "std") {
        println!("cargo:rustc-cfg=versiondispatch_no_std");
    }
}
