//! Records the compiler and the target, and tells `src/lib.rs` that it is the crate, not a copy.
//!
//! It does not run the hook: that would make every user compile the library once more.

use std::{env, process};

fn main() {
    let rustc = rustc_version::version_meta().unwrap_or_else(|cause| {
        eprintln!("error: versiondispatch: cannot read the compiler's version: {cause}");
        process::exit(1)
    });
    let (version, channel) = (rustc.semver, rustc.channel);
    let date = rustc.commit_date.unwrap_or_default();
    let compiler = format!("rustc={version},channel={channel:?},rustc_date={date}");
    let [os, arch, target_env, families] = ["OS", "ARCH", "ENV", "FAMILY"]
        .map(|part| env::var(format!("CARGO_CFG_TARGET_{part}")).unwrap_or_default());
    let families = families.replace(',', ",family=");
    let target = format!("os={os},arch={arch},target_env={target_env},family={families}");

    println!("cargo:rerun-if-changed=build.rs");
    println!("cargo:rustc-env=VERSIONDISPATCH_CRATE_COMPILER={compiler}");
    println!("cargo:rustc-env=VERSIONDISPATCH_CRATE_TARGET={target}");
    println!("cargo:rustc-cfg=versiondispatch_crate");
    if env::var_os("CARGO_FEATURE_STD").is_none() {
        println!("cargo:rustc-cfg=versiondispatch_no_std");
    }
}
