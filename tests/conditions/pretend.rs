//! `VERSIONDISPATCH_PRETEND` tests every arm on one machine.

use crate::support::{sweep, Outcome, Project, Sweep, Toolchain, Way};
use std::process::Command;

const PROGRAM: &str = r#"
    versiondispatch! { static F: fn(); once sqlite = "3.45"; default => || (), "sqlite<3.9" => || () }
    fn main() {
        let api = versiondispatch! { let api = (2, 0); default => "new", "api<2" => "old" };
        let flag = versiondispatch! { once avx2 = false; default => "plain", "avx2==true" => "avx2" };
        let language = versiondispatch! { default => "en", "$PRETEND_LANG==de" => "de" };
        let target = versiondispatch! {
            default => "here",
            "os==vita, arch==avr, family==wasm, family!=unix, target_env==sgx" => "there",
        };
        print!("{} {api} {flag} {language} {target}", F.selected());
    }
"#;
const FACTS: &str = "sqlite=3.8, api=1.9, avx2=true, $PRETEND_LANG=de, \
    os=vita, arch=avr, family=wasm, target_env=sgx";
const CANNOT_MOVE: &str = "VERSIONDISPATCH_PRETEND is set, but";
const REAL: &str = "default new plain en here";

sweep!(target_keys_variables_and_declared_facts_in_every_way);
fn target_keys_variables_and_declared_facts_in_every_way(sweep: Sweep) {
    for way in sweep.over([Way::Copy, Way::Dependency].into_iter().chain(Way::HOOKED)) {
        let project = Project::new(way);
        assert_eq!(project.main(PROGRAM).cargo("run").clean(), REAL);
        let pretended = project.cargo("run").pretend(FACTS).succeeds();
        assert_eq!(pretended.stdout, "sqlite<3.9 old avx2 de there");
        let warned = pretended.stderr.contains("VERSIONDISPATCH_PRETEND is in effect: sqlite=3.8");
        assert_eq!(warned, Way::HOOKED.contains(&way));
        assert_eq!(pretended.stderr.contains(CANNOT_MOVE), way == Way::Copy);
        assert_eq!(project.cargo("run").clean(), REAL);

        let mut program = Command::new(project.root.join("target/debug/app"));
        assert_eq!(Outcome::of(program.env("VERSIONDISPATCH_PRETEND", FACTS), true).stdout, REAL);
    }
}

sweep!(the_compiler_keys);
fn the_compiler_keys(sweep: Sweep) {
    let conditions = ["rustc==1.63", "channel==dev", "rustc_date==2020-02-02"];
    for way in sweep.over([Way::Copy, Way::Dependency, Way::CopyWithHook]) {
        let project = Project::new(way);
        let run = project.print_holding(&conditions).cargo("run");
        let outcome = run.pretend("rustc=1.63, channel=dev, rustc_date=2020-02-02").succeeds();
        assert_eq!(outcome.stdout, conditions.join("\n"));
    }
}

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn dependencies_features_and_items() {
    let project = Project::new(Way::DependencyWithHook);
    project.publish("my-db", &["1.5.0"]).package(".", "app", "my-db = '1'\n[features]\nfast = []");
    project.main(
        r#"#[cfg(versiondispatch = "my-db<1.1")] fn old() { print!("old") }
        fn main() { versiondispatch! { default => (), "my-db<1.1, feature==fast" => old() } }"#,
    );
    assert_eq!(project.cargo("run").clean(), "");
    assert_eq!(
        project.cargo("run").pretend("my_db=1.0.100, feature=fast").succeeds().stdout,
        "old"
    );
    project
        .cargo("check")
        .pretend("my-db=new")
        .fails()
        .says("in VERSIONDISPATCH_PRETEND has no version");
}

sweep!(a_malformed_value_is_an_error);
fn a_malformed_value_is_an_error(sweep: Sweep) {
    for way in sweep.over([Way::Copy, Way::DependencyWithHook]) {
        let project = Project::new(way);
        project.main(PROGRAM);
        for (facts, message) in sweep.over([
            ("rustc", "is not `key operator value`"),
            ("rustc<1.70", "is not `key=value`"),
            ("=1", "is not `key=value`"),
            ("a=1 || b=2", "is not `key=value`"),
            ("rustc=new", "`new` is not a version"),
            ("os=widnows", "`widnows` is not a known value"),
            ("os=linux, OS=macos", "`os` is given twice"),
            ("sqlite=old", "has no version"),
        ]) {
            project
                .cargo("check")
                .pretend(facts)
                .fails()
                .says("VERSIONDISPATCH_PRETEND")
                .says(message);
        }
    }
}

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn a_change_in_the_env_table_is_followed() {
    for way in [Way::Dependency, Way::DependencyWithHook, Way::CopyWithHook] {
        let project = Project::new(way);
        project.main(
            r#"versiondispatch! { items; default => { const N: u8 = 0; } "os==vita" => { const N: u8 = 1; } }
            fn main() { print!("{N}{}", versiondispatch! { strip; default => 0, "os==psp" => 0, "os==vita" => 1 }) }"#,
        );
        for (os, expected) in [("vita", "11"), ("linux", "00")] {
            project
                .write(".cargo/config.toml", format!("[env]\nVERSIONDISPATCH_PRETEND = 'os={os}'"));
            assert_eq!(project.cargo("run").succeeds().stdout, expected);
        }
    }
}

fn assert_rows_stay_with_one_warning(toolchain: Toolchain) {
    let sites = r#"
        versiondispatch! { items; default => { const N: u8 = 0; } "os==freebsd" => { const N: u8 = 1; } }
        versiondispatch! { static F: fn() -> u8; strip; default => || 0, "rustc<1.61" => missing }
        fn main() {
            let removed = versiondispatch! { strip; default => missing(), "os!=freebsd" => 0 };
            let chosen = versiondispatch! { default => 0, "os==freebsd" => 1 };
            print!("{N} {} {} {removed} {chosen}", F(), F.selected());
        }"#;
    for (way, chosen) in [(Way::Copy, 1), (Way::SmallFile, 0)] {
        let project = Project::on(toolchain, way);
        let strict = "#![deny(warnings, unused_results)] #![forbid(deprecated, unused_must_use)]";
        project.write("src/main.rs", format!("{strict} {} {sites}", way.import()));
        let outcome = project.cargo("run").pretend("rustc=1.60, os=freebsd").succeeds();
        assert_eq!(outcome.says(CANNOT_MOVE).complaints(), 1, "{}", outcome.stderr);
        assert_eq!(outcome.stdout, format!("0 0 default 0 {chosen}"));
        assert_eq!(project.cargo("run").pretend("").clean(), "0 0 default 0 0");
    }
}

#[test]
fn a_row_of_a_copy_stays_and_the_copy_warns_once() {
    assert_rows_stay_with_one_warning(Toolchain::Current);
}

#[test]
#[ignore = "needs Rust 1.63: run .ci/run"]
fn the_oldest_compiler_warns_too() {
    assert_rows_stay_with_one_warning(Toolchain::Old);
}

#[test]
fn beside_a_row_a_run_time_fact_still_moves() {
    let project = Project::new(Way::Copy);
    project.main(
        r#"fn arm(api: u8) -> u8 {
            versiondispatch! { strip; let api = api; default => 0, "api<2" => 1, "os==freebsd" => missing() }
        }
        fn main() { print!("{}", arm(2)) }"#,
    );
    assert_eq!(project.cargo("run").pretend("os=freebsd").succeeds().stdout, "0");
    assert_eq!(project.cargo("run").pretend("os=freebsd, api=1").succeeds().stdout, "1");
}
