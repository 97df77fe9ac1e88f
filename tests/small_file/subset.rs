//! Whatever the small file accepts, `src/lib.rs` accepts, and takes the same arms.

use super::random_sites;
use crate::support::{evaluate, rows, Project, Way};
use proptest::strategy::{Strategy, ValueTree};
use proptest::test_runner::TestRunner;
use std::collections::BTreeMap;

const COUNT: usize = 1000;

fn program(modules: &BTreeMap<usize, String>) -> String {
    let mut source = String::from(
        "mod fallback { pub fn f() -> u8 { 0 } } macro_rules! nothing { () => {} } \
        versiondispatch! { probe yes = probed::Unit; probe no = probed::Missing; }\n",
    );
    for at in 0..COUNT {
        if let Some(module) = modules.get(&at) {
            source += &format!("mod m{at} {{ use crate::versiondispatch; {module} }}");
        }
        source += "\n";
    }
    let print = |at: &usize| format!("println!(\"{at} {{}}\", m{at}::shown());");
    format!("{source}fn main() {{ {} }}", modules.keys().map(print).collect::<String>())
}

/// What each module that builds shows. Errors come in rounds, one pass of the compiler at a time.
fn accepted(way: Way, mut modules: BTreeMap<usize, String>) -> BTreeMap<usize, String> {
    let project = Project::new(way);
    project.add_probed();
    loop {
        let build = project.main(&program(&modules)).cargo("run").env("RUSTFLAGS", "-Awarnings");
        let refusal = match build.outcome() {
            Ok(run) => {
                let shown = run.stdout.lines().map(|line| line.split_once(' ').unwrap());
                return shown.map(|(at, arm)| (at.parse().unwrap(), arm.into())).collect();
            }
            Err(refusal) => refusal,
        };
        let before = modules.len();
        for error in refusal.errors() {
            if let Some((_, place)) = error.split_once("src/main.rs:") {
                let line: usize = place.split_once(':').unwrap().0.parse().unwrap();
                modules.remove(&(line - 2));
            }
        }
        assert!(modules.len() < before, "{}", refusal.stderr);
    }
}

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn on_random_sites() {
    let (strategy, mut runner) = (random_sites::module(), TestRunner::deterministic());
    let modules: BTreeMap<_, _> =
        (0..COUNT).map(|at| (at, strategy.new_tree(&mut runner).unwrap().current())).collect();
    let [small, large] = [Way::SmallFile, Way::Copy].map(|way| accepted(way, modules.clone()));
    println!("of {COUNT}, the small file accepts {} and the large {}", small.len(), large.len());
    assert!(COUNT / 4 < small.len() && small.len() < large.len() && large.len() < COUNT * 3 / 4);

    let rows = rows::conditions();
    for (at, module) in &modules {
        let is_beyond = |it: &str| it.contains(['=', '<']) && !rows.iter().any(|row| row == it);
        let has_rows_only = !module.split('"').skip(1).step_by(2).any(is_beyond);
        // On what it knows, the small file must not refuse more, either.
        if small.contains_key(at) || has_rows_only {
            assert_eq!(small.get(at), large.get(at), "{module}");
        }
    }
}

#[test]
fn both_refuse_the_same_orders_of_any_two_rows() {
    let conditions = rows::conditions();
    let project = Project::new(Way::SmallFile);
    project.main(&format!(
        "use crate::versiondispatch::{{check_order, table, Condition}};
        macro_rules! numbers {{ ([row $holds:tt $numbers:tt]) => {{ $numbers }} }}
        pub(crate) use numbers;
        fn main() {{
            std::panic::set_hook(Box::new(|_| ()));
            let rows: Vec<(u8, u128)> = vec![{}];
            let arm = |(key, values)| Condition {{ key, values, cfg: \"\", complaint: \"\" }};
            for above in &rows {{ for below in &rows {{
                let passes = std::panic::catch_unwind(|| check_order(&[arm(*above), arm(*below)]));
                print!(\"{{}}\", u8::from(passes.is_ok()));
            }} }}
        }}",
        conditions.iter().map(|it| format!("table! {{ [{it:?}] numbers }},")).collect::<String>()
    ));
    // The table calls back through the file's own module.
    let file = project.read("src/versiondispatch.rs") + "pub(crate) use crate::numbers;";
    let printed = project.write("src/versiondispatch.rs", file).cargo("run").succeeds().stdout;
    let mut passes = printed.chars().map(|it| it == '1');
    for above in &conditions {
        for below in &conditions {
            let large = evaluate::site(&[above, below], evaluate::build("", &[], &[]));
            assert_eq!(passes.next(), Some(large.is_ok()), "{above} above {below}");
        }
    }
}
