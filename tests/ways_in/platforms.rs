//! One unedited source on new and old compilers, on Windows and for wasm.

use crate::support::hook::printed;
use crate::support::run::{run_alone, run_under_wine, under_wine};
use crate::support::{checkout, sweep, Project, Sweep, Toolchain, Way};

const SHIMS: &str = include_str!("../programs/shims.rs");
const PORTABLE: &str = r#"
    fn a() -> char { 'a' }
    fn b() -> char { 'b' }
    fn c() -> char { 'c' }
    fn main() {
        let pick: fn() -> char = versiondispatch! { default => a, "rustc<1.70" => b, "os==windows" => c };
        let _all_used = (a, b, c);
        println!("{}", pick());
    }
"#;

sweep!(a_new_compiler_takes_the_default);
fn a_new_compiler_takes_the_default(sweep: Sweep) {
    for way in sweep.over(Way::HOOKED) {
        assert_eq!(run_alone(Project::new(way).main(SHIMS)), "new default");
    }
}

#[test]
#[ignore = "needs Rust 1.63 and Wine: run .ci/run"]
fn an_old_compiler_takes_the_fallback_and_windows_its_own_arm() {
    for way in Way::HOOKED {
        let project = Project::on(Toolchain::Old, way);
        assert_eq!(run_alone(project.main(SHIMS)), "old rustc<1.70");
        assert_eq!(run_under_wine(&project), "windows os==windows");
        project.cargo("build --target wasm32-unknown-unknown").clean();
        assert!(project.root.join("target/wasm32-unknown-unknown/debug/app.wasm").is_file());
    }
    for way in Way::OF_LIB_RS {
        let project = Project::on(Toolchain::Old, way);
        assert_eq!(run_alone(project.main(PORTABLE)), "b");
        assert_eq!(run_under_wine(&project), "c");
    }
    let copy = Project::on(Toolchain::Old, Way::Copy);
    copy.print_holding(&["os==linux", "os==win32", "family==windows", "target_env==gnu"]);
    assert_eq!(run_under_wine(&copy), "os==win32\nfamily==windows\ntarget_env==gnu");
}

#[test]
#[ignore = "needs Rust 1.63: run .ci/run"]
fn the_compiler_keys_of_a_distribution_build() {
    let conditions =
        ["rustc==1.63.0", "channel==stable", "rustc_date!=2022-08-08", "rustc_date<2030-01-01"];
    for way in [Way::Dependency, Way::CopyWithHook] {
        let project = Project::on(Toolchain::Old, way);
        assert_eq!(run_alone(project.print_holding(&conditions)), conditions[..3].join("\n"));
    }
}

sweep!(the_hook_does_not_change_the_winner);
fn the_hook_does_not_change_the_winner(sweep: Sweep) {
    for way in sweep.over(Way::OF_LIB_RS) {
        assert_eq!(run_alone(Project::new(way).main(PORTABLE)), "a");
    }
}

#[test]
fn without_the_hook_every_arm_must_compile() {
    Project::new(Way::Dependency).main(SHIMS).cargo("check").fails().says("`windows` in `os`");
}

#[test]
#[ignore = "needs Rust 1.63 and Wine: run .ci/run"]
fn the_build_script_takes_a_verbatim_out_dir() {
    // The script as a program for Windows, beside one that plays the compiler.
    let project = Project::empty(Toolchain::Old, Way::Copy);
    let script = checkout().join("build.rs");
    project.manifest(".", "app", "0.1.0", &format!("[[bin]]\nname = 'app'\npath = {script:?}"));
    project.write("src/bin/compiler.rs", r#"fn main() { println!("release: 1.70.0") }"#);
    let root = format!("Z:{}", project.root.display()).replace('/', "\\");
    let mut script = under_wine(&project);
    script.env("OUT_DIR", format!(r"\\?\{root}")).env("TARGET", "any").env("HOST", "any");
    script.env("RUSTC", format!(r"{root}\target\x86_64-pc-windows-gnu\debug\compiler.exe"));
    script.envs(["OS", "ARCH", "ENV"].map(|name| (format!("CARGO_CFG_TARGET_{name}"), "any")));
    let table = printed(&mut script, "rustc-env=VERSIONDISPATCH_TABLE=");
    assert_eq!(table, [r"\table.rs"], "it continues `OUT_DIR`");
    assert!(project.read("table.rs").contains("rustc<1.70"));
}
