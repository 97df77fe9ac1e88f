//! How the hook goes from a manifest and the locks in sight to the version of `db`.

use crate::support::hook::{command, dependency, package, printed};
use crate::support::Edited;
use crate::support::{Outcome, Project};
use std::time::{Duration, SystemTime};
use std::{fs::File, process::Command};

pub const DB: &str = "[dependencies]\ndb = '1'";

/// A lock in which `user` needs `app`, and `app` needs each of these releases of `db`.
pub fn lock(releases: &[&str]) -> String {
    let references: Vec<_> = releases.iter().map(|it| format!("db {it}")).collect();
    let packages = releases.iter().map(|it| format!("[[package]]\nname='db'\nversion='{it}'\n"));
    format!(
        "[[package]]\nname='user'\nversion='1'\ndependencies=['app']\n\
         [[package]]\nname='app'\nversion='0.1.0'\ndependencies={references:?}\n{}",
        packages.collect::<String>()
    )
}

pub fn locked(manifest: &str, releases: &[&str]) -> Project {
    let project = package(manifest);
    project.write("lib.rs", "\"db>0\"").write("Cargo.lock", lock(releases));
    project
}

#[track_caller]
pub fn db(hook: &mut Command) -> String {
    dependency(hook, "db")
}

#[test]
fn the_requirement_picks_among_releases() {
    let releases = ["0.3.1", "1.4.0", "2.0.0-x.1", "3.0.0+x"];
    for (requirement, expected) in [
        ("1.2", "1.4.0"),
        ("0.*", "0.3.1"),
        ("0.3.x", "0.3.1"),
        ("1.X", "1.4.0"),
        (">= 1, < 2", "1.4.0"),
        ("=2.0.0-x.1", "2.0.0-x.1"),
        ("3.0.0+x", "3.0.0+x"),
        ("*", "0.3.1"),
        (">=1", "1.4.0"),
        ("1.2.*", "has no release that fits"),
        ("1.5", "has no release that fits"),
    ] {
        let found =
            db(&mut command(&locked(&format!("[dependencies]\ndb = '{requirement}'"), &releases)));
        assert!(
            found == expected || expected.starts_with("has") && found.contains(expected),
            "{requirement}: {found}"
        );
    }
}

#[test]
fn the_source_picks_among_releases() {
    let lock = lock(&["1.0.0", "2.0.0", "3.0.0"])
        .edited("version='1.0.0'", "version='1.0.0'\nsource='registry+file:///index'")
        .edited("version='3.0.0'", "version='3.0.0'\nsource='git+file:///db#abc'");
    for (declarations, expected) in [
        ("db = { path = 'fork' }", "2.0.0"),
        ("db = { git = 'file:///db' }", "3.0.0"),
        ("db = '*'\nnew = { package = 'db', version = '>=2' }", "1.0.0"),
    ] {
        let project = locked(&format!("[dependencies]\n{declarations}"), &[]);
        assert_eq!(db(&mut command(project.write("Cargo.lock", &lock))), expected);
    }
}

#[test]
fn a_release_from_another_source_is_not_shared() {
    let several = "has several releases that fit";
    for (declarations, expected) in [
        ("db = { path = 'a' }\nold = { package = 'db', path = 'b', version = '1' }", "2.0.0"),
        ("db = { path = 'a' }\nold = { package = 'db', path = 'b' }", several),
        ("db = '*'\nold = { package = 'db', git = 'file:///db', version = '1' }", "2.0.0"),
        ("db = '*'\nold = { package = 'db', registry = 'other', version = '1' }", "2.0.0"),
        ("db = '*'\nold = { package = 'db', version = '1' }", "1.0.0"),
        ("db = '*'\nold = { package = 'db', registry = 'crates-io', version = '1' }", "1.0.0"),
        ("db = { registry = 'crates-io' }\nold = { package = 'db', version = '1' }", "1.0.0"),
    ] {
        let project = locked(&format!("[dependencies]\n{declarations}"), &["1.0.0", "2.0.0"]);
        let found = db(&mut command(&project));
        assert!(found.contains(expected), "{declarations}: {found}");
    }
}

#[test]
fn the_declaration_says_whether_this_build_has_it() {
    let optional = "[dependencies]\ndb = { optional = true }\n[features]\n";
    for (manifest, expected) in [
        ("[dependencies]\ndb = { path = 'x' }", "1.0.0"),
        ("[build-dependencies]\ndb = '1'", "no key"),
        ("[dev_dependencies]\ndb = '1'", "1.0.0"),
        ("[dev-dependencies]\ndb = '2'", "absent"),
        ("[dev-dependencies]\ndb = '2'\n[dependencies]\ndb = '1'", "1.0.0"),
        ("[dependencies]\nother = '1'\ndb = { package = 'db', version = '1' }", "1.0.0"),
        (
            "[target.this-triple.dependencies]\ndb = '1'\n[target.other.dependencies]\ndb = '2'",
            "1.0.0",
        ),
        ("[target.other.dependencies]\ndb = '1'", "absent"),
        (&format!("{optional}on = ['dep:db']"), "1.0.0"),
        (&format!("{optional}on = [\"dep:\\x64b\"]"), "1.0.0"),
        (&format!("{optional}on = ['db/extra']"), "1.0.0"),
        (&format!("{optional}on = ['db?/extra', 'dep:other']\noff = ['dep:db']"), "absent"),
        (&format!("{optional}[dev-dependencies]\ndb = '1'"), "absent"),
    ] {
        let project = locked(manifest, &["1.0.0"]);
        assert_eq!(db(command(&project).env("CARGO_FEATURE_ON", "1")), expected, "{manifest}");
    }
    for (features, expected) in [("other = []", "1.0.0"), ("db = []\nother = ['dep:db']", "absent")]
    {
        let project = locked(&format!("{optional}{features}"), &["1.0.0"]);
        assert_eq!(db(command(&project).env("CARGO_FEATURE_DB", "1")), expected, "{features}");
    }
}

#[test]
fn target_predicates() {
    for (predicate, holds) in [
        ("unix", true),
        ("windows", false),
        ("true", true),
        ("false", false),
        ("not(windows)", true),
        ("not(unix)", false),
        ("all()", true),
        ("any()", false),
        ("any(unix, windows,)", true),
        ("all(windows, unix)", false),
        ("all(not(windows), any(unix))", true),
        ("target_family = \"wasm\"", true),
        ("target_os = \"macos\"", false),
        ("unset = \"a\"", false),
    ] {
        let project = locked(
            &format!("[target.{:?}.dependencies]\ndb = '1'", format!("cfg({predicate})")),
            &["1.0.0"],
        );
        assert_eq!(
            db(&mut command(&project)),
            if holds { "1.0.0" } else { "absent" },
            "{predicate}"
        );
    }
}

#[test]
fn the_workspace_decides_which_lock_counts() {
    for (workspace, expected) in [
        ("[workspace]", "1.1.0"),
        ("[package]", "1.0.0"),
        ("[workspace]\nexclude = ['app']", "1.0.0"),
        ("[workspace]\nexclude = ['other']", "1.1.0"),
        ("[workspace]\nexclude = ['.']\nmembers = ['app']", "1.1.0"),
    ] {
        let project = locked(DB, &["1.0.0"]);
        project.write("../Cargo.toml", workspace).write("../Cargo.lock", lock(&["1.1.0"]));
        assert_eq!(db(&mut command(&project)), expected, "{workspace}");
    }
    let project = locked("workspace = '../root'\n[dependencies]\ndb.workspace = true", &["1.0.0"]);
    project.write("../root/Cargo.toml", "[workspace.dependencies]\ndb = '2'");
    assert_eq!(
        db(&mut command(project.write("../root/Cargo.lock", lock(&["1.0.0", "2.0.0"])))),
        "2.0.0"
    );
}

#[test]
fn each_lead_to_a_lock() {
    let project = locked(DB, &["1.0.0"]);
    for folder in ["../it's", "../cargo-install-shims", "../cargo-installer-ui"] {
        project
            .manifest(folder, "user", "1", "")
            .write(&format!("{folder}/Cargo.lock"), lock(&["1.1.0"]));
    }
    let hook = |out_dir: &str, pwd: &str| {
        let mut hook = command(&project);
        hook.env("OUT_DIR", project.sandbox.join(out_dir)).env("PWD", project.sandbox.join(pwd));
        hook
    };
    let follows_pwd =
        |mut hook| printed(&mut hook, "rerun-if-env-changed=").contains(&"PWD".into());
    assert_eq!(db(&mut hook("it's/target", "")), "1.1.0");
    assert_eq!(db(hook("it's/target", "it's/src").env("HOOK_PRIMARY", "1")), "1.1.0");
    assert_eq!(db(&mut hook("out", "it's/src")), "1.1.0");
    assert_eq!(db(&mut hook("cargo-installer-ui/target", "")), "1.1.0");
    assert_eq!(
        db(&mut hook("cargo-install-shims/cargo-install/debug/build/app-1/out", "")),
        "1.1.0"
    );
    assert_eq!(db(hook("out", "").env("HOOK_PRIMARY", "1")), "1.0.0");
    assert!(db(&mut hook("out", "")).contains("no Cargo.lock"));
    let installing = "cargo-installAbC123/release/build/app-1/out";
    assert!(db(&mut hook(installing, "it's")).contains("no Cargo.lock"));
    assert_eq!(db(&mut hook("it's/target/debug/build/cargo-install-tools/1/out", "")), "1.1.0");
    for list in ["LD_LIBRARY_PATH", "DYLD_FALLBACK_LIBRARY_PATH", "PATH"] {
        let with = |places| db(hook("out", "it's").env(list, places));
        assert!(with("/tmp/cargo-installAbC123/release:/usr/bin").contains("no Cargo.lock"));
        assert_eq!(with("/usr/bin:/tmp/cargo-installAbC123/release"), "1.1.0", "an outer build's");
        assert_eq!(with("/debug/build/cargo-install-tools/1/out"), "1.1.0");
    }
    assert!(
        db(&mut hook("it's/target", "app")).contains("it\u{2019}s/Cargo.lock says \"1.1.0\", but")
    );
    assert!(follows_pwd(hook("out", "it's")) && follows_pwd(hook("it's/target", "app")));
    assert!(!follows_pwd(hook("it's/target", "")));
    let lock = project.sandbox.join("it's/Cargo.lock").display().to_string();
    assert!(printed(&mut hook("out", "it's"), "rerun-if-changed=").contains(&lock));

    project.write(".cargo-ok", "");
    assert!(
        db(hook("out", "").env("HOOK_PRIMARY", "1")).contains("no Cargo.lock"),
        "it was published"
    );
}

#[test]
fn the_fallback_counts_only_without_a_lock() {
    let project = locked(DB, &["1.0.0"]);
    let assuming = |list: &str| {
        let mut hook = command(&project);
        hook.env("HOOK_ASSUME", list);
        hook
    };
    assert_eq!(db(&mut assuming(" db = 1.5 ")), "1.0.0");
    project.write("Cargo.lock", "");
    assert_eq!(db(&mut assuming(" db = 1.5 ")), "1.5");
    for list in ["db=new", "other=new", "db>1"] {
        Outcome::of(&mut assuming(list), false).says("`assume` in");
    }
    project.write("lib.rs", "\"other>1\"");
    assert_eq!(db(&mut assuming("")), "not looked up", "no condition names it");
}

#[test]
fn a_target_table_sees_debug_assertions_by_the_flags_and_not_by_the_profile() {
    let project = locked("[target.'cfg(debug_assertions)'.dependencies]\ndb = '1'", &["1.0.0"]);
    assert_eq!(db(&mut command(&project)), "1.0.0");
    let mut optimized = command(&project);
    optimized.env("CARGO_ENCODED_RUSTFLAGS", "-g\x1f-O").env("CARGO_CFG_DEBUG_ASSERTIONS", "");
    assert_eq!(db(&mut optimized), "absent");
}

#[test]
fn under_trybuild_the_package_that_it_wrote_last_has_the_lock() {
    let project = locked(DB, &["1.0.0"]);
    for (name, release, age) in [("app", "1.1.0", 0), ("stale", "1.2.0", 60)] {
        let folder = format!("target/tests/trybuild/{name}");
        project.manifest(&folder, "user", "1", "[workspace]");
        project.write(&format!("{folder}/Cargo.lock"), lock(&[release]));
        let manifest = File::open(project.root.join(folder).join("Cargo.toml")).unwrap();
        manifest.set_modified(SystemTime::now() - Duration::from_secs(age)).unwrap();
    }
    let out_dir = project.root.join("target/tests/trybuild/debug/build/app-1/out");
    assert_eq!(db(command(&project).env("OUT_DIR", out_dir)), "1.1.0");

    let mut under_a_build_dir = command(&project);
    under_a_build_dir.env("OUT_DIR", project.sandbox.join("elsewhere/debug/build/app-1/out"));
    under_a_build_dir.env("CARGO_TARGET_DIR", project.root.join("target/tests/trybuild"));
    assert_eq!(db(&mut under_a_build_dir), "1.1.0");
}

#[test]
fn the_lowest_release_goes_by_number_and_not_by_text() {
    assert_eq!(db(&mut command(&locked(DB, &["1.10.0", "1.9.0", "1.9.1"]))), "1.9.0");
}
