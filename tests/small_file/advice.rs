//! Each piece of advice in a refusal gives a program that builds and takes the right arm.

use crate::support::rows::newest;
use crate::support::Edited;
use crate::support::{manual, sweep, Project, Sweep, Way};

/// A program that prints 1 if `head` holds, and otherwise 0.
fn stripping(head: &str) -> String {
    format!(
        "fn main() {{ print!(\"{{}}\", versiondispatch! {{ strip; default => 0, {head} => 1 }}) }}"
    )
}

#[track_caller]
fn assert_advised(project: &Project, program: &str, advice: &str) {
    project.main(program).cargo("check").fails().says(advice);
}

#[track_caller]
fn printed(project: &Project, program: &str) -> String {
    project.main(program).cargo("run").clean()
}

#[test]
fn on_spellings_gaps_and_targets() {
    let project = Project::new(Way::SmallFile);
    for (refused, advice, followed, holds) in [
        (r#""rustc < 1.70""#, r#"spelling: write "rustc<1.70""#, r#""rustc<1.70""#, false),
        (r#""rustc>1.69""#, r#", "rustc>=1.70""#, r#""rustc>=1.70""#, true),
        (r#""os=Linux""#, r#", "os==linux""#, r#""os==linux""#, cfg!(target_os = "linux")),
        (r#""rustc>=1.72""#, "Write 1.73 for 1.72", r#""rustc>=1.73""#, true),
        (r#""rustc<1.72""#, "then takes the older arm", r#""rustc<1.73""#, false),
        (r#""os==ios""#, r#"`cfg(target_os = "ios")`"#, r#"cfg(target_os = "ios")"#, false),
    ] {
        assert_advised(&project, &stripping(refused), advice);
        assert_eq!(printed(&project, &stripping(followed)), u8::from(holds).to_string());
    }
}

#[test]
fn on_forwarding_a_condition() {
    let project = Project::new(Way::SmallFile);
    let program = format!(
        "macro_rules! make {{ ($c:literal) => {{ {} }} }} make!(\"rustc>=1.70\");",
        stripping("$c")
    );
    assert_advised(&project, &program, "pass it on as `$c:tt`");
    assert_eq!(printed(&project, &program.edited("$c:literal", "$c:tt")), "1");
}

#[test]
fn on_a_condition_as_a_bool() {
    let project = Project::new(Way::SmallFile);
    let program =
        |input| format!("fn main() {{ if versiondispatch!({input}) {{ print!(\"yes\") }} }}");
    let advice = r#"default => false, "rustc>=1.70" => true"#;
    let refusal = project.main(&program(r#""rustc>=1.70""#)).cargo("check").fails();
    assert!(!refusal.says(advice).stderr.contains("does not know"));
    assert_eq!(printed(&project, &program(advice)), "yes");
}

sweep!(on_joining_conditions);
fn on_joining_conditions(sweep: Sweep) {
    let joined = stripping(r#""family==unix" && "rustc<1.70""#);
    let followed = r#"
        versiondispatch! { when "rustc>=1.70" && "os!=android"; const BOTH: u8 = 1; }
        const CFG: u8 = versiondispatch! { strip; default => 2, cfg(unix) && "rustc<1.70" => missing() };
        const EITHER: u8 = versiondispatch! { strip; default => 0, "os==android" => 3, "rustc>=1.70" => 3 };
        fn main() { print!("{BOTH}{CFG}{EITHER}") }"#;
    for way in sweep.over([Way::SmallFile, Way::Copy, Way::Dependency]) {
        let project = Project::new(way);
        let refusal = project.main(&joined).cargo("check").fails();
        refusal.says(r#"`cfg(unix) && "rustc<1.70" =>`"#).says(r#"for items, `when "a" && "b";`"#);
        assert_eq!(printed(&project, followed), "123");
    }

    let (string, copy) = (r#""rustc<1.70 && os==linux""#, Project::new(Way::Copy));
    assert_advised(&copy, &joined, &format!("{string}, can choose, but removes code only with"));
    assert_eq!(printed(&copy, &stripping(string).edited("strip;", "")), "0");
    assert_eq!(printed(&Project::new(Way::CopyWithHook), &stripping(string)), "0");
}

#[test]
fn on_what_needs_the_whole_library() {
    let needs_the_file = r#"fn main() {
        let once = versiondispatch! { strip; once db = 1; default => 0, "db<2" => 1 };
        let each = versiondispatch! { strip; let db = 3; default => 0, "db>2" => 2 };
        let rest = versiondispatch! { strip; default => 3, "$UNSET==1" => 0, "os==android", warning = "w" => 0 };
        print!("{once}{each}{rest}")
    }"#;
    let small = Project::new(Way::SmallFile);
    assert_advised(&small, needs_the_file, "`warning`: copy versiondispatch's src/lib.rs over");
    assert_eq!(printed(&Project::new(Way::Copy), needs_the_file), "123");

    let needs_the_hook = stripping(r#""db<1" => missing(), "channel!=dev""#);
    assert_advised(&small, &needs_the_hook, "copy that file, and call its `build!` in build.rs");
    let hooked = Project::new(Way::CopyWithHook);
    hooked.publish("db", &["1.0.0"]).package(".", "app", "db = '1'");
    assert_eq!(printed(&hooked, &needs_the_hook), "1");
}

#[test]
fn on_a_release_outside_the_table() {
    let small = Project::new(Way::SmallFile);
    for minor in [56, newest() + 1] {
        let refused = stripping(&format!("\"rustc<1.{minor}\""));
        assert_advised(&small, &refused, "let build.rs set a cfg, and write `cfg(its_name)`");
    }
    let [script] = manual::blocks("recipes.md", "A release that the table lacks", "rust");
    assert!(script.lines().count() < 10);
    for (way, minor, is_older) in [(Way::SmallFile, "999", "1"), (Way::Copy, "56", "0")] {
        let project = Project::new(way);
        project.write("build.rs", script.edited("120", minor));
        assert_eq!(printed(&project, &stripping(&format!("cfg(before_1_{minor})"))), is_older);
    }
}
