//! What probes answer, refuse and can bear. `.ci/compilers` tries each compiler.

use crate::support::compiler::projects_under_test;
use crate::support::refusals::assert_refused;
use crate::support::{sweep, Project, Sweep, Way};

const TWO: &str = "versiondispatch! { probe a = probed::Unit; probe b = probed::Missing; }";

/// The first two are the copies, which have the same probes and different heads.
pub fn projects(sweep: Sweep) -> impl Iterator<Item = Project> {
    // The hook is slow to build, and has no part in this.
    let unhooked = projects_under_test().filter(|it| !Way::HOOKED.contains(&it.way));
    sweep.at_most(2, unhooked).inspect(|project| {
        project.add_probed();
    })
}

sweep!(what_cannot_be_probed_is_refused);
fn what_cannot_be_probed_is_refused(sweep: Sweep) {
    let (release, shape) = ("write its release", "write `probe NAME = dependency::path::Name;`");
    let paths = [
        ("probe p = std::io::IsTerminal;", release),
        ("probe p = ::core::net;", release),
        ("pub probe p = alloc::ffi;", release),
        ("probe p = crate::Own;", "start a probe's path with a dependency's name"),
        ("probe p = probed;", shape),
        ("probe p = probed::Unit", shape),
        ("probe probed::Unit;", shape),
        ("probe p = probed::Unit<u8>;", shape),
        ("probe p = probed::Unit; default => 1", shape),
    ];
    let values = ["function", "CONSTANT", "STATIC", "a_macro"].map(|name| {
        let advice = format!("`{name}` is a function, a constant or a macro. Probe a module");
        (format!("probe p = probed::{name};"), advice)
    });
    for project in projects(sweep) {
        assert_refused(&project, &paths);
        assert_refused(&project, &values);
    }
}

sweep!(a_wrong_head_is_refused);
fn a_wrong_head_is_refused(sweep: Sweep) {
    let (join, second) = (r#"`cfg(unix) && "rustc<1.70" =>`"#, "Start a second invocation");
    let cases = [
        ("default => (), has(a) && lacks(b) => ()", join),
        ("default => (), has(a) || has(b) => ()", join),
        ("default => (), cfg(unix) && has(a) => ()", join),
        (r#"default => (), "os==linux" && has(a) => ()"#, join),
        ("items; default => {} has(a) && lacks(b) => {}", join),
        ("items; default => {}, lacks(b) && cfg(unix) => {}", join),
        (r#"items; default => {} "os==linux" && "rustc<1.70" => {}"#, join),
        (r#"default => (), has("probed>=1") => ()"#, "`has(PROBE)`"),
        (r#"strip; default => (), has(a) && "os==widnows" => ()"#, "widnows"),
        ("default => (), has(probed::engine) => ()", "declare_a_probe_first"),
        ("when lacks(probed::engine); struct S;", "declare_a_probe_first"),
        ("when has(b); struct A; when has(a); struct B;", second),
        ("when has(b); struct A; when lacks(b); struct B;", second),
    ];
    let order = r#"default => (), has(a) && "rustc<1.60" => (), "rustc<1.70" => ()"#;
    for project in projects(sweep) {
        // An old compiler stops between its passes, and each of these fails in another.
        for cases in [&cases[..8], &cases[8..9], &cases[9..11], &cases[11..], &[(order, "has(a)")]]
        {
            let sites = cases.iter().enumerate().map(|(at, (site, _))| {
                format!("\nfn _f{at}() {{ versiondispatch! {{ {site} }}; }}")
            });
            let source = format!("{TWO} fn main() {{}}{}", sites.collect::<String>());
            let outcome = project.main(&source).cargo("check").fails();
            assert!(!outcome.stderr.contains("cfg(all())"), "{}", outcome.stderr);
            for (at, (site, advice)) in cases.iter().enumerate() {
                let place = format!("src/main.rs:{}:", at + 2);
                let helps = |error: &&str| error.contains(&place) && error.contains(advice);
                assert!(outcome.errors().iter().any(helps), "{site}:\n{}", outcome.stderr);
            }
        }
    }
}

sweep!(the_hosts_own_panic_is_never_called);
fn the_hosts_own_panic_is_never_called(sweep: Sweep) {
    let own = "#[allow(unused_macros)] macro_rules! panic { ($($t:tt)*) => { missing() } }";
    for project in projects(sweep) {
        // Only in this edition does `assert!` call whichever `panic!` is in scope.
        project.edit("Cargo.toml", "2021", "2018");
        let source = format!("{own} {} {TWO}", project.way.import());
        project.write("src/lib.rs", source).cargo("check").clean();
    }
}

/// Prints the number of the last arm in each form. All heads hold, and all have a string.
fn longest_sites(probes: usize, others: usize) -> String {
    let arms = |body: fn(usize) -> String| {
        let arm = |n: usize| {
            let start = if n <= probes { "has(a)" } else { "cfg(not(test))" };
            format!("{start} && \"rustc<1.{}\" => {{ {} }}\n", 99 - n, body(n))
        };
        // Where none of those holds, this one does.
        let last = format!("lacks(b) && \"arch!=wasm32\" => {{ {} }}", body(probes + others));
        let others: String = (2..=probes + others).map(arm).collect();
        format!("default => {{ {} }} {others} {last}", body(0))
    };
    let items = arms(|n| format!("const N: u8 = {n};"));
    let (pointers, values) = (arms(|n| format!("|| {n}")), arms(|n| n.to_string()));
    format!(
        "{TWO} versiondispatch! {{ items; {items} }}
        versiondispatch! {{ static F: fn() -> u8; strip; {pointers} }}
        fn main() {{ print!(\"{{}} {{}} {{}}\", N, F(), versiondispatch! {{ strip; {values} }}) }}"
    )
}

sweep!(twenty_arms_fit_where_one_with_a_probe_counts_as_two);
fn twenty_arms_fit_where_one_with_a_probe_counts_as_two(sweep: Sweep) {
    for project in projects(sweep) {
        assert_eq!(project.main(&longest_sites(10, 0)).cargo("run").clean(), "10 10 10");
        assert_eq!(project.main(&longest_sites(1, 18)).cargo("run").clean(), "19 19 19");
        if project.way == Way::SmallFile {
            project.main(&longest_sites(11, 0)).cargo("check").fails().says("counts as two");
        }
    }
}
