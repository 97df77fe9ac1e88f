//! A copy tells the release by the `core` of the Linux kernel too, which has no float parser.

use crate::support::cargo::old_rust;
use crate::support::{Cargo, Project, Toolchain, Way};

const HOST: &str = r#"
    const _: () = assert!(versiondispatch! { strip; default => false, "rustc>=1.63" => true });
    const _: () = assert!(versiondispatch! { strip; default => false, "rustc<1.64" => true });
    const _: () = assert!(versiondispatch! { strip; default => false, "rustc<1.99" => true });"#;

#[test]
#[ignore = "needs Rust 1.63 and its sources: run .ci/run"]
fn with_no_fp_fmt_parse() {
    let project = Project::empty(Toolchain::Old, Way::SmallFile);
    let core = old_rust().join("usr/src/rustc-1.63.0/library/core/src/lib.rs");
    let libraries = "sysroot/lib/rustlib/x86_64-unknown-linux-gnu/lib";
    let builtins = "#![feature(compiler_builtins)] #![compiler_builtins] #![no_std]";
    project.write("builtins.rs", builtins).write(&format!("{libraries}/.keep"), "");
    let check = |arguments: &str, file: &str| {
        let common = "--edition=2021 --crate-type=lib --emit=metadata --sysroot=sysroot";
        let rustc = Cargo::old_rustc(&project.root, &format!("{common} {arguments}"));
        rustc.arg(file).env("RUSTC_BOOTSTRAP", "1")
    };
    let in_the_sysroot = format!("--cap-lints=allow --out-dir={libraries} --crate-name");
    check(&format!("--cfg=no_fp_fmt_parse {in_the_sysroot} core"), core.to_str().unwrap())
        .succeeds();
    check(&format!("{in_the_sysroot} compiler_builtins"), "builtins.rs").succeeds();

    project.write("lib.rs", "#![no_std] use core::num::dec2flt;");
    check("-Aunused", "lib.rs").fails().says("no `dec2flt` in `num`");
    for way in Way::BARE {
        project.write("versiondispatch.rs", way.file());
        // With this feature the canary builds, so a wrong answer would be silent.
        for features in ["", "#![feature(layout_for_ptr)]"] {
            project.write("lib.rs", format!("#![no_std] {features} {} {HOST}", way.import()));
            check("--cfg=versiondispatch_no_std", "lib.rs").clean();
        }
    }
}
