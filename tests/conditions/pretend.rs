//! `VERSIONDISPATCH_PRETEND` tests every arm on one machine.

use crate::support::{Outcome, Project, Way};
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
const REAL: &str = "default new plain en here";

#[test]
fn target_keys_variables_and_declared_facts_in_every_way() {
    for way in Way::ALL {
        let project = Project::new(way);
        assert_eq!(project.main(PROGRAM).cargo("run").clean(), REAL);
        let pretended = project.cargo("run").pretend(FACTS).succeeds();
        assert_eq!(pretended.stdout, "sqlite<3.9 old avx2 de there");
        let warned = pretended.stderr.contains("VERSIONDISPATCH_PRETEND is in effect: sqlite=3.8");
        assert_eq!(warned, Way::HOOKED.contains(&way));
        assert_eq!(project.cargo("run").clean(), REAL);

        let mut program = Command::new(project.root.join("target/debug/app"));
        assert_eq!(Outcome::of(program.env("VERSIONDISPATCH_PRETEND", FACTS), true).stdout, REAL);
    }
}

#[test]
fn the_compiler_keys() {
    let conditions = ["rustc==1.63", "channel==dev", "rustc_date==2020-02-02"];
    for way in [Way::Dependency, Way::CopyWithHook] {
        let project = Project::new(way);
        let run = project.print_holding(&conditions).cargo("run");
        let outcome = run.pretend("rustc=1.63, channel=dev, rustc_date=2020-02-02").succeeds();
        assert_eq!(outcome.stdout, conditions.join("\n"));
    }
}

#[test]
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

#[test]
fn a_malformed_value_is_an_error() {
    for way in [Way::Copy, Way::DependencyWithHook] {
        let project = Project::new(way);
        project.main(PROGRAM);
        for (facts, message) in [
            ("rustc", "is not `key operator value`"),
            ("rustc<1.70", "is not `key=value`"),
            ("=1", "is not `key=value`"),
            ("a=1 || b=2", "is not `key=value`"),
            ("rustc=new", "`new` is not a version"),
            ("os=widnows", "`widnows` is not a known value"),
            ("os=linux, OS=macos", "`os` is given twice"),
            ("sqlite=old", "has no version"),
        ] {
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
