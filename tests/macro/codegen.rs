//! In a release build, a site that the build decides is its winning arm and nothing more,
//! and a `let` site keeps none of its clauses as data.

use crate::support::Edited;
use crate::support::{sweep, Project, Sweep, Toolchain, Way};

const PLAIN: &str = "
    pub fn inline(n: u32) -> u32 { n.rotate_left(3) }
    pub fn pointer(n: u32) -> u32 { work(n) }
    pub fn through_static(n: u32) -> u32 { work(n) + 1 }
";
const GATED: &str = r#"
    pub fn inline(n: u32) -> u32 {
        versiondispatch! { default => n + 1, "os!=freebsd" => n.rotate_left(3), "arch==wasm32" => n * 7 }
    }
    pub fn pointer(n: u32) -> u32 {
        let chosen: fn(u32) -> u32 = versiondispatch! { default => work, "os==freebsd" => |n| n };
        chosen(n)
    }
    versiondispatch! { static WORK: fn(u32) -> u32; default => |n| n, "os!=freebsd" => work }
    pub fn through_static(n: u32) -> u32 { WORK(n) + 1 }
"#;

/// All instructions and data of the library, as sorted lines.
fn assembly(project: &Project, functions: &str) -> Vec<String> {
    let functions = functions.edited("pub fn", "#[no_mangle] pub fn");
    let work = "#[no_mangle] #[inline(never)] pub fn work(n: u32) -> u32 { n.swap_bytes() }";
    let import = project.way.import();
    project.write("src/lib.rs", format!("#![allow(unused)]\n{import}\n{work}\n{functions}"));
    project.cargo("rustc --release --lib -- -C codegen-units=1 --emit asm=app.s").succeeds();
    let is_label = |line: &str| line.contains(".Lfunc_end") || line.contains(".file");
    let mut lines: Vec<_> =
        project.read("app.s").lines().filter(|it| !is_label(it)).map(String::from).collect();
    lines.sort();
    lines
}

fn assert_same_code(toolchain: Toolchain, sweep: Sweep) {
    for way in sweep.over(Way::ALL) {
        let project = Project::on(toolchain, way);
        project.package(".", "app", "[lib]\ncrate-type = ['cdylib']");
        let plain = assembly(&project, PLAIN);
        assert!(plain.iter().any(|line| line.ends_with("through_static:")));
        assert_eq!(assembly(&project, GATED), plain, "{way:?}");
        if !Way::HOOKED.contains(&way) {
            let stripped = GATED.edited("default =>", "strip; default =>");
            assert_eq!(assembly(&project, &stripped), plain, "{way:?}");
        }
    }
}

sweep!(no_extra_instruction_and_no_extra_byte);
fn no_extra_instruction_and_no_extra_byte(sweep: Sweep) {
    assert_same_code(Toolchain::Current, sweep);
}

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn a_static_that_the_build_decides_costs_another_crate_only_the_load_of_its_pointer() {
    let project = Project::on(Toolchain::Current, Way::Dependency);
    project.package("../shim", "shim", "").write(
        "../shim/src/lib.rs",
        r#"#[inline(never)] pub fn work(n: u32) -> u32 { n.swap_bytes() }
        versiondispatch::versiondispatch! { pub static WORK: fn(u32) -> u32; default => |n| n, "os!=vita" => work }"#,
    );
    project.package(".", "app", "shim = { path = '../shim' }\n[lib]\ncrate-type = ['cdylib']");
    let instructions = |callee: &str| {
        let lines =
            assembly(&project, &format!("pub fn call(n: u32) -> u32 {{ shim::{callee}(n) + 1 }}"));
        lines.iter().filter(|it| it.starts_with('\t') && !it.starts_with("\t.")).count()
    };
    assert_eq!(instructions("WORK"), instructions("work") + 1);
}

sweep!(a_let_site_on_numbers_folds_to_comparisons);
fn a_let_site_on_numbers_folds_to_comparisons(sweep: Sweep) {
    let function = r#"pub fn gated(major: u32, minor: u32) -> u32 {
        versiondispatch! {
            let served_api = (major, minor);
            default => 0, "served_api>=2.4, <3 || ==1.9" => 1, "served_api<1" => 2,
        }
    }"#;
    for way in sweep.over([Way::Copy, Way::Dependency]) {
        let project = Project::on(Toolchain::Current, way);
        project.package(".", "app", "[lib]\ncrate-type = ['cdylib']");
        let lines = assembly(&project, function);
        assert!(lines.iter().any(|line| line.ends_with("gated:")));
        let is_leftover = |line: &&String| line.contains("served_api") || line.contains("\tcall");
        assert_eq!(lines.iter().find(is_leftover), None, "{way:?}");
    }
}

#[test]
#[ignore = "needs Rust 1.63: run .ci/run"]
fn on_the_oldest_compiler() {
    assert_same_code(Toolchain::Old, Sweep::Whole);
}
