//! Without `std`, the library links into a static library that has its own panic handler.

use crate::support::{checkout, sweep, Project, Sweep, Toolchain, Way};

const HANDLER: &str = "#[panic_handler] fn panic(_: &core::panic::PanicInfo) -> ! { loop {} }";

fn firmware(toolchain: Toolchain, way: Way) -> Project {
    let project = Project::on(toolchain, way);
    project.package(
        ".",
        "app",
        "[lib]\ncrate-type = ['staticlib']\n[profile.dev]\npanic = 'abort'",
    );
    let switch = "println!(\"cargo:rustc-cfg=versiondispatch_no_std\");";
    match way {
        Way::Copy => project.write("build.rs", format!("fn main() {{ {switch} }}")),
        Way::CopyWithHook => project.edit("build.rs", "build!();", &format!("build!(); {switch}")),
        Way::SmallFile => &project,
        _ => project.edit(
            "Cargo.toml",
            "[dependencies]\nversiondispatch = {",
            "[dependencies]\nversiondispatch = { default-features = false,",
        ),
    };
    let (import, forms) = (way.import(), way.every_form());
    let entry = "#[no_mangle] pub extern \"C\" fn entry(api: u8) -> u8 { sum(api) }";
    project.write("src/lib.rs", format!("#![no_std]\n{import}\n{HANDLER}\n{entry}\n{forms}"));
    project
}

fn assert_links(toolchain: Toolchain, sweep: Sweep) {
    for way in sweep.over(Way::ALL) {
        let project = firmware(toolchain, way);
        // Had anything linked `std`, its panic handler would clash with ours.
        project.cargo("build").clean();
        assert!(project.root.join("target/debug/libapp.a").is_file());
    }
}

sweep!(in_every_way);
fn in_every_way(sweep: Sweep) {
    assert_links(Toolchain::Current, sweep);
}

#[test]
#[ignore = "needs Rust 1.63: run .ci/run"]
fn on_the_oldest_compiler() {
    assert_links(Toolchain::Old, Sweep::Whole);
}

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn the_semver_feature_needs_no_std() {
    let project = firmware(Toolchain::Current, Way::Dependency);
    project.edit(
        "Cargo.toml",
        "default-features = false,",
        "default-features = false, features = ['semver'],",
    );
    project.edit("src/lib.rs", "#![no_std]", "#![no_std] extern crate alloc;");
    // semver needs an allocator, and only that: `std` would have brought one.
    project.cargo("build").fails().says("no global memory allocator found");
}

sweep!(what_needs_std_is_a_compile_error);
fn what_needs_std_is_a_compile_error(sweep: Sweep) {
    for (way, library) in
        sweep.over([(Way::Dependency, "::versiondispatch"), (Way::Copy, "crate::versiondispatch")])
    {
        let project = firmware(Toolchain::Current, way);
        let source = project.read("src/lib.rs");
        let refusal = |item: &str| {
            project.write("src/lib.rs", format!("{source}{item}")).cargo("check").fails()
        };
        refusal(r#"fn _f() { versiondispatch! { default => (), "$A==b" => () } }"#)
            .says("`$A` needs `std`");
        refusal(
            r#"fn _f() { versiondispatch! { default => (), "os==none", warning = "w" => () } }"#,
        )
        .says("`warning` needs `std`");
        refusal(&format!("use {library}::Backend;")).says("no `Backend` in");
    }
}

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn a_hooked_library_leaves_std_off_under_the_first_resolver() {
    let project = firmware(Toolchain::Current, Way::Dependency);
    let ours = format!("versiondispatch = {{ path = {:?}, default-features = false }}", checkout());
    let both = format!("[dependencies]\n{ours}\n[build-dependencies]\n{ours}");
    let site = r#"versiondispatch! { default => 1, "rustc<1.1 || os==vita" => missing() }"#;
    project
        .manifest("../shim", "shim", "0.1.0", &both)
        .write("../shim/build.rs", "fn main() { versiondispatch::build!(); }")
        .write(
            "../shim/src/lib.rs",
            format!("#![no_std] pub const N: u8 = versiondispatch::{site};"),
        );
    project.edit("Cargo.toml", "2021", "2018");
    project.edit("Cargo.toml", "[lib]", "shim = { path = '../shim' }\n[lib]");
    project.edit("src/lib.rs", "sum(api) }", "sum(api) + shim::N }").cargo("build").clean();
}
