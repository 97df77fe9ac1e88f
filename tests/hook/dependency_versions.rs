//! Which version a dependency's name stands for.

use crate::support::Edited;
use crate::support::{Project, Toolchain, Way};

fn assert_holding(project: &Project, arguments: &str, holding: &[&str], failing: &[&str]) {
    project.print_holding(&[holding, failing].concat());
    assert_eq!(project.cargo(arguments).clean(), holding.join("\n"));
}

fn assert_follows_updates(project: Project) {
    project.publish("db", &["1.0.1", "1.2.0"]).package(".", "app", "db = '1'");
    project.print_holding(&["db==1.0.1", "db==1.2.0"]);
    assert_eq!(project.cargo("run").clean(), "db==1.2.0");
    project.lock(".", "db", "1.0.1");
    assert_eq!(project.cargo("run").clean(), "db==1.0.1");
    project.cargo("build -v").succeeds().says("Fresh app");
}

#[test]
fn a_change_to_the_lock_flips_the_arm() {
    assert_follows_updates(Project::new(Way::CopyWithHook));
}

#[test]
#[ignore = "needs Rust 1.63: run .ci/run"]
fn on_the_oldest_cargo() {
    assert_follows_updates(Project::on(Toolchain::Old, Way::DependencyWithHook));
}

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn renamed_doubled_tagged_and_oddly_declared_dependencies() {
    let project = Project::new(Way::DependencyWithHook);
    project
        .publish("db", &["0.9.3", "1.4.0", "2.1.0", "3.0.0"])
        .publish("my-zip", &["1.0.0+zlib.1.3"]);
    project.publish("early", &["2.0.0-rc.1"]).publish("wild", &["0.3.1", "0.4.2"]);
    project
        .manifest("../user", "user", "0.1.0", "[dependencies]\ndb = '3'")
        .write("../user/src/lib.rs", "");
    let declarations = r#"
        db = "1.2" # db = "2"
        db2 = { package = "db", version = ">= 2, < 3" }
        "my-zip".version = '1'
        early = "=2.0.0-rc.1"
        wild = "0.3.*"
        wilder = { package = "wild", version = "~0.4" }
        user = { path = "../user" }
        [dependencies.old_db]
        package = "db"
        features = [
            "extra", # ]
        ]
        version = "0.9"
        [package.metadata]
        text = """
        [dependencies]
        db = "3" """"
    "#;
    project.package(".", "app", declarations);
    let holding = [
        "db==1.4.0",
        "db2==2.1.0",
        "old-db==0.9.3",
        "my_zip==1.0.0",
        "user==0.1.0",
        "wild==0.3.1",
        "wilder==0.4.2",
        "early>=2",
        "early==2.0.0-rc.1",
        "early<2.0.0-rc.2",
    ];
    assert_holding(&project, "run", &holding, &["db>=2", "early<2", "my-zip>1.0.0"]);
}

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn dependencies_that_this_build_lacks_are_absent() {
    let project = Project::new(Way::DependencyWithHook);
    for name in ["plain", "hidden", "implied", "weak", "here", "elsewhere", "by-triple", "tester"] {
        project.publish(name, &["1.0.0"]);
    }
    let declarations = r#"
        plain = { version = "1", optional = true }
        hidden = { version = "1", optional = true }
        implied = { version = "1", optional = true }
        weak = { version = "1", optional = true }
        [target.'cfg(all(any(unix, windows), not(target_os = "vita")))'.dependencies]
        here = "1"
        [target."cfg(any(target_os = \"vita\", all(unix, windows)))".dependencies]
        elsewhere = "1"
        [target.avr-none.dependencies]
        by-triple = "1"
        [dev-dependencies]
        tester = "1"
        plain = "1"
        [features]
        more = ["dep:hidden", "implied/extra", "weak?/extra"]
    "#;
    project.package(".", "app", declarations);
    let never = ["weak==1", "elsewhere==1", "by-triple==1"];
    let optional = ["plain==1", "hidden==1", "implied==1"];
    let always = ["here==1", "tester==1", "weak!=1"];
    assert_holding(&project, "run", &always, &[never, optional].concat());
    assert_holding(&project, "run --features plain,more", &[always, optional].concat(), &never);
}

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn an_indirect_or_build_dependency_is_no_key() {
    let project = Project::new(Way::CopyWithHook);
    project.edit(
        "Cargo.toml",
        "[build-dependencies]",
        "[build-dependencies]\nrustc_version = '0.4'",
    );
    project.print_holding(&["semver>=1", "rustc_version>=0.4"]);
    let outcome = project.cargo("check").fails();
    outcome.says("`semver` is an unknown key").says("`rustc_version` is an unknown key");
}

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn lock_versions_3_and_4_with_crlf() {
    let project = Project::new(Way::DependencyWithHook);
    project.publish("db", &["1.0.1", "1.2.0"]).package(".", "app", "db = '1'");
    project.print_holding(&["db==1.0.1", "db==1.2.0"]).cargo("generate-lockfile").succeeds();
    let lock = project.read("Cargo.lock").replace('\n', "\r\n");
    assert!(lock.contains("version = 4\r\n"));
    for (format, release) in [("version = 3", "1.0.1"), ("version = 4", "1.2.0")] {
        project.write("Cargo.lock", lock.edited("version = 4", format).edited("1.2.0", release));
        assert_eq!(project.cargo("run --locked").clean(), format!("db=={release}"));
    }
}

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn the_example_library_follows_precise_updates_of_its_application() {
    let project = Project::empty(Toolchain::Current, Way::Dependency);
    let library = crate::support::checkout().join("examples/hook_versions");
    project.package(".", "app", &format!("hook_versions = {{ path = {library:?} }}"));
    let main = r#"fn main() { print!("{:?}", hook_versions::encode(b"\xfb\xff")) }"#;
    project.write("src/main.rs", main).cargo("generate-lockfile").succeeds();
    for (release, function) in [
        ("0.13.0", "encode_config"),
        ("0.20.0", "encode_engine"),
        ("0.21.0", "Engine::encode"),
        ("0.22.1", "Engine::encode"),
    ] {
        project.cargo("update -p base64 --precise").arg(release).succeeds();
        assert_eq!(project.cargo("run").clean(), format!("(\"-_8\", {function:?})"));
    }
    // No arm compiles on the other side.
    project.cargo("check").pretend("base64=0.13.0").fails().says("`encode_config`");
    project.cargo("update -p base64 --precise 0.13.0").succeeds();
    project.cargo("check").pretend("base64=0.22.1").fails().says("`engine`");
}
