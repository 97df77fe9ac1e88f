//! Graphs in which several packages have the name of one dependency.

use crate::support::{Project, Toolchain, Way};

/// Asserts that each of `keys` is seen at the version that is linked, given these declarations.
fn assert_sees(declarations: &str, fork: &str, keys: &[(&str, &str)]) {
    let project = Project::new(Way::CopyWithHook);
    project.publish("db", &["1.0.0", "2.0.0"]).package(".", "app", declarations);
    project.manifest("../fork", "db", fork, "");
    project.write("../fork/src/lib.rs", format!("pub const VERSION: &str = {fork:?};"));
    let check = |(key, version): &(&str, &str)| {
        format!(
            "versiondispatch! {{ default => missing(), \"{key}=={version}\" => \
            assert_eq!({key}::VERSION, {version:?}) }};"
        )
    };
    project.main(&format!("fn main() {{ {} }}", keys.iter().map(check).collect::<String>()));
    project.cargo("run").clean();
}

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn a_path_fork_beside_the_registrys_release() {
    let declarations = "db = '1'\nfork = { package = 'db', path = '../fork' }";
    for fork in ["1.0.0", "1.5.0"] {
        assert_sees(declarations, fork, &[("db", "1.0.0"), ("fork", fork)]);
    }
}

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn an_older_fork_that_also_fits_the_registrys_range() {
    let declarations = "db = '>=1'\nfork = { package = 'db', path = '../fork' }";
    assert_sees(declarations, "1.5.0", &[("db", "2.0.0"), ("fork", "1.5.0")]);
}

#[test]
fn a_replaced_package() {
    let declarations = "db = '1'\n[replace]\n'db:1.0.0' = { path = '../fork' }";
    assert_sees(declarations, "1.0.0", &[("db", "1.0.0")]);
}

#[test]
fn a_patched_package() {
    let declarations = "db = '1'\nnew = { package = 'db', version = '2' }\n\
        [patch.crates-io]\ndb = { path = '../fork' }";
    assert_sees(declarations, "1.5.0", &[("db", "1.5.0"), ("new", "2.0.0")]);
}

#[test]
fn a_path_with_no_version_beside_a_renamed_old_release() {
    let declarations = "db = { path = '../fork' }\nold = { package = 'db', version = '1' }";
    assert_sees(declarations, "3.0.0", &[("db", "3.0.0"), ("old", "1.0.0")]);
}

#[test]
fn a_path_with_no_version_may_be_a_pre_release() {
    assert_sees("db = { path = '../fork' }", "3.0.0-dev", &[("db", "3.0.0-dev")]);
}

/// The first build has no lock, and Cargo may change the one that it wrote in the second.
fn assert_sees_what_is_linked_when_declared_twice(toolchain: Toolchain) {
    for (normal, other) in [
        (">=1, <4", "[build-dependencies]\ndb = '1'"),
        (">=1, <4", "[dev-dependencies]\ndb = '2'"),
        (">=2, <4", "[build-dependencies]\ndb = '1'"),
        (">=1, <4", "rc = { package = 'db', version = '=2.1.0-rc.1' }"),
        (">=1, <4", "[build-dependencies]\ndb = { version = '1', registry = 'crates-io' }"),
        ("3", "[build-dependencies]\ndb = '<3'"),
        (">=1, <4", "[target.'cfg(any())'.dependencies]\ndb = '2'"),
    ] {
        // The oldest Cargo refuses that name.
        if toolchain == Toolchain::Old && other.contains("crates-io") {
            continue;
        }
        let project = Project::on(toolchain, Way::CopyWithHook);
        project.publish("db", &["1.0.0", "2.0.0", "2.1.0-rc.1", "3.0.0"]);
        project.package(".", "app", &format!("db = '{normal}'\n{other}"));
        project.edit("Cargo.toml", "[build-dependencies]\n\n", "").main(
            r#"fn main() {
                let seen = versiondispatch! { default => "3.0.0", "db<3" => "2.0.0", "db<2" => "1.0.0" };
                assert_eq!(seen, db::VERSION);
            }"#,
        );
        for _build in ["first", "second"] {
            project.cargo("run").succeeds();
        }
    }
}

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn a_package_that_is_declared_twice() {
    assert_sees_what_is_linked_when_declared_twice(Toolchain::Current);
}

#[test]
#[ignore = "needs Rust 1.63: run .ci/run"]
fn a_package_that_is_declared_twice_on_the_oldest_cargo() {
    assert_sees_what_is_linked_when_declared_twice(Toolchain::Old);
}
