//! The programs for each form, against both files that need no build script.

use crate::support::removing::direct;
use crate::support::rows::with_rows_only;
use crate::support::run::{run_alone, run_under_wine};
use crate::support::{sweep, Project, Sweep, Toolchain, Way};

const STRIPPED: &str = include_str!("../programs/stripped.rs");
const WHEN: &str = include_str!("../programs/when.rs");

fn projects(toolchain: Toolchain, program: &str) -> [Project; 2] {
    Way::BARE.map(|way| direct(toolchain, way, &with_rows_only(program)))
}

sweep!(on_this_compiler);
fn on_this_compiler(sweep: Sweep) {
    for (program, printed) in sweep.over([(STRIPPED, "new false default"), (WHEN, "new 9")]) {
        for project in projects(Toolchain::Current, program) {
            assert_eq!(run_alone(&project), printed);
        }
    }
}

#[test]
#[ignore = "needs Rust 1.63 and Wine: run .ci/run"]
fn on_the_oldest_compiler_and_on_windows() {
    for project in projects(Toolchain::Old, STRIPPED) {
        assert_eq!(run_alone(&project), "old true rustc<1.70");
        assert_eq!(run_under_wine(&project), r#"windows true cfg(windows) && "target_env==gnu""#);
    }
    for project in projects(Toolchain::Old, WHEN) {
        assert_eq!(run_alone(&project), "old 8");
    }
}

#[test]
fn expressions_and_statics() {
    let program = r#"
        const fn pick<T: Copy>(new: T, old: T) -> T { gate! { default => new, "rustc<1.61" => old } }
        gate! { pub static FIRST: fn(&str) -> &str; default => str::trim, cfg(all()) && "rustc>=1.61" => |it| &it[..1] }
        fn half(word: &str) -> Option<u8> {
            Some(gate! { default => return None, "os!=freebsd" => word.parse::<u8>().ok()? } / 2)
        }
        fn main() {
            let lengths = [0; pick(2, 3)].len() + gate!(default => { [3] }[0] + 1, "os==android" => { 0 });
            let double = gate! { default => i32::abs, "rustc>=1.61" => |n| n * 2, "os==android" => i32::signum };
            let pointer: fn(&str) -> &str = *FIRST;
            FIRST.reset();
            print!("{lengths} {} {:?} {:?} {}{} {}", double(-4), half("8"), half("x"), FIRST("ab"), pointer("cd"), FIRST.selected());
        }"#;
    for project in projects(Toolchain::Current, program) {
        assert_eq!(run_alone(&project), r#"6 -8 Some(4) None ac cfg(all()) && "rustc>=1.61""#);
    }
}

sweep!(at_the_limit_of_arms_and_past_it);
fn at_the_limit_of_arms_and_past_it(sweep: Sweep) {
    // A release's row takes the most macro recursion.
    let program = |count: usize| {
        let arm = |n| format!("cfg(all()) && \"rustc>=1.61\" => {n},");
        let arms: String = (1..=count).map(arm).collect();
        format!("const N: u8 = gate! {{ strip; default => 0, {arms} }}; fn main() {{ print!(\"{{N}}\") }}")
    };
    for (way, limit) in sweep.over([(Way::SmallFile, 20), (Way::Copy, 32)]) {
        assert_eq!(run_alone(&direct(Toolchain::Current, way, &program(limit))), limit.to_string());
        for count in sweep.at_most(2, [limit + 1, limit + 10, 200]) {
            let past_it = direct(Toolchain::Current, way, &program(count));
            past_it.cargo("check").fails().says(&format!("{limit} arms"));
        }
    }
}
