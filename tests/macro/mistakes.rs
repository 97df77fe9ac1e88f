//! Each mistake is a compile error that points at the invocation and says what to write.

use crate::support::refusals::assert_refused;
use crate::support::{evaluate, Project, Toolchain, Way};

/// The conditions of a site, and a part of the message. The site declares a text fact `x`.
const CONDITIONS: &[(&[&str], &str)] = &[
    (&[""], "is an empty condition"),
    (&[" "], "is an empty condition"),
    (&["windows"], "`windows` is not `key operator value`. Write, for example,"),
    (&["os==linux || macos"], "`macos` is not `key operator value`"),
    (&["(os==linux)"], "without parentheses"),
    (&["$==1"], "`$==1` is not `key operator value`"),
    (&["<1.70"], "`<1.70` has no key"),
    (&["os==linux,,arch==x86"], "`,` has no clause before it"),
    (&["os=="], "`os==` has no value"),
    (&["os==linux arch==x86"], "Join clauses with `,`, `&&` or `||`"),
    (&["os==linux|macos"], "has a space or an operator in its value"),
    (&["os==linux&macos"], "has a space or an operator in its value"),
    (&["rustc=>1.70"], "has a space or an operator in its value"),
    (&["$A=='b"], "has a stray quote"),
    (&["$A==b*"], "text has no wildcards"),
    (&["rustc==1.foo"], "`1.foo` is not a version. Write it like `1.70`"),
    (&["rustc==nightly"], "`nightly` is not a version"),
    (&["rustc==1.2.3.4.5"], "is not a version"),
    (&["rustc==1.*.3"], "is not a version"),
    (&["rustc==1.70-beta"], "is not a version"),
    (&["rustc==1.70.0+"], "is not a version"),
    (&["rustc==1.70.0+a+b"], "is not a version"),
    (&["rustc<99999999999999999999"], "is not a version"),
    (&["x>=1.1.1w"], "`1.1.1w` is not a version"),
    (&["rustc=='1.70'"], "quotes a version"),
    (&["rustc>=1.*"], "goes only with `==` and `!=`"),
    (&["rustc==1.2.3-a.*"], "has both a tag and a `*`"),
    (&["rustc_date<2023-13-01"], "is not a date. Write YYYY-MM-DD"),
    (&["rustc_date<2023-01-32"], "is not a date"),
    (&["rustc_date<2023-1-1"], "is not a date"),
    (&["rustc_date==2023-01-01.*"], "is not a date"),
    (&["rustc_date^2023-01-01"], "compares a date"),
    (&["os<linux"], "`os<linux` orders text, but only versions have an order. Use `==` or `!=`"),
    (&["$LEVEL>=2"], "orders text"),
    (&["x<'1'"], "orders text"),
    (&["rust<1.70"], "`rust` is an unknown key. Did you mean `rustc`? "),
    (&["chanel==beta"], "Did you mean `channel`?"),
    (&["target_os==linux"], "Did you mean `os`?"),
    (&["rustls<0.23"], "`rustls` is an unknown key. Use a"),
    (&["os==widnows"], "`widnows` is not a known value of this key. Put a newer one in single quotes, or write one of: linux windows"),
    (&["os==lin"], "is not a known value"),
    (&["os==amd64"], "is not a known value"),
    (&["os==unix"], "Use the key `family`"),
    (&["arch==x64"], "one of: x86_64 aarch64"),
    (&["family==linux"], "one of: unix windows wasm"),
    (&["channel==stabel"], "one of: stable beta nightly dev"),
    (&["rustc<1.60, rustc>1.70"], "`rustc` has no value that satisfies all its clauses, so the condition can never hold"),
    (&["rustc>1.70, <1.71"], "can never hold"),
    (&["rustc!=1.61, !=1.60, >=1.60, <1.62"], "can never hold"),
    (&["os==linux, os==windows"], "write `||` for or"),
    (&["os==macos, OS!=darwin"], "can never hold"),
    (&["family==unix, family!=unix"], "can never hold"),
    (&["$A==a, $A==b || rustc==1, x==1, x==2"], "can never hold"),
    (&["rustc<1.60", "rustc<1.70"], "`rustc<1.70` stands below this arm and always overrides it, because the last matching arm wins. Swap them"),
    (&["os==linux", "rustc<1.70", "os==linux"], "always overrides it"),
    (&["os==linux, rustc<1.60", "os!=windows"], "always overrides it"),
    (&["x==1 || x==3", "x>2 || x<2"], "always overrides it"),
    (&["x!=1", "x!=1.2"], "always overrides it"),
];

const ORDER: &str = "write `default` once, as the first arm. The last arm that holds wins, so \
    general arms go above special ones";
const JOINED: &str = "an arm takes one string";

/// What stands inside the macro, and a part of the message.
const INVOCATIONS: &[(&str, &str)] = &[
    ("", "the first arm must be `default => ...`"),
    (r#""os==linux" => 1"#, ORDER),
    (r#""os==linux" => 1, default => 2"#, ORDER),
    ("cfg(unix) => 1, _ => 2", ORDER),
    ("default => 1, default => 2", ORDER),
    ("default => 1, _ => 2", ORDER),
    ("strip; default => 1, _ => 2", ORDER),
    ("items; default => {} default => {}", ORDER),
    ("strip; default => 1, default => 2", ORDER),
    (r#"default => 1 "os==windows" => 2"#, "end the arm `default` with a comma"),
    (r#"strip; default => 1 "os==windows" => 2"#, "end the arm `default` with a comma"),
    (r#"default => 1; "os==windows" => 2"#, "end the arm `default` with a comma"),
    (r#"default => { 1 }; "os==windows" => 2"#, "end the arm `default` with a comma"),
    (r#"items; default => {}; "os==windows" => {}"#, "end the arm `default` with a comma"),
    (
        r#"default => 1, "os==vita" => unsafe { 1 } cfg(unix) => 2"#,
        "end the arm `\"os==vita\"` with",
    ),
    (r#"default => 1, cfg(unix) => if true { 1 } else { 2 } "a==b" => 2"#, "arm `cfg(unix)` with"),
    (r#"static F: fn(); default => main "os==vita" => main"#, "end the arm `default` with a"),
    (
        r#"items; default => fn f() {} "os==vita" => {}"#,
        "braces around the items of the arm `default`",
    ),
    (r#"items; default => {} "os==vita" => static A: u8 = 1;"#, "items of the arm `\"os==vita\"`"),
    (r#"default => fn f() {}, "os==vita" => fn f() {}"#, "add `items;` above `default`"),
    (r#"default => 1, "os==linux" && "rustc<1.70" => 2"#, JOINED),
    (r#"default => { 1 } "os==linux" || "os==vita" => 2"#, JOINED),
    (r#"items; default => {} cfg(unix) || "os==vita" => {}"#, JOINED),
    ("default => 1, linux => 2", "in place of the arm at `linux`"),
    (r#"default => 1, "os==linux", warn = "x" => 2"#, "in place of the arm at `\"os==linux\"`"),
    ("default => 1, let x = 2;", "declare facts above `default`"),
    ("static F: fn(); let x = 1; default => main", "cannot have `let` facts"),
    (
        "default => 1, #[cfg(unix)] \"os==linux\" => 2",
        "takes no attribute: start it with `cfg(...)`",
    ),
    ("items; default => {} #[cfg(unix)] \"os==linux\" => {}", "start it with `cfg(...)`"),
    ("#[cfg(unix)] default => 1", "For an attribute, write a `cfg(...)` arm"),
    ("default => 1, not(unix) => 2", "in place of the arm at `not`"),
    ("once x = 1; strip; default => 1", "then `strip;`, then"),
    ("items; once x = 1; default => {}", "so it has no facts and no warnings"),
    (r#"items; default => {} "os==linux", warning = "w" => {}"#, "no facts and no warnings"),
    (r#"items; default => 1, "os==linux" => 2"#, "each arm is `{ items }`"),
];
const NAMES: &[(&str, &str)] = &[
    ("once os = 1; default => 1", "`os` is a built-in key. Give the fact another name"),
    ("let Rustc = 1; default => 1", "`Rustc` is a built-in key"),
    ("once x = 1; let x = 2; default => 1", "`x` is declared twice"),
    ("let x = 1; let x = 2; default => 1", "`x` is declared twice"),
];
const IN_A_STATIC: &[(&str, &str)] = &[(
    r#"static F: fn(); default => main, "os==widnows" => main"#,
    "`widnows` is not a known value",
)];

const CAPTURES: &[(&str, &str)] = &[
    (r#"once x = local; default => 1, "x==1" => 2"#, "can't capture dynamic environment"),
    (
        r#"once x = std::mem::size_of::<T>(); default => 1, "x==1" => 2"#,
        "can't use generic parameters from outer",
    ),
];
const TYPES: &[(&str, &str)] = &[
    (r#"let x = true; default => 1, "x==ture" => 2"#, "BoolComparesOnlyWithTrueOrFalse"),
    (r#"once x = Some(true); default => 1, "x>=1" => 2"#, "BoolComparesOnlyWithTrueOrFalse"),
    (r#"let x = (1, 2); default => 1, "x==new" => 2"#, "NumberComparesOnlyWithVersions"),
    (r#"let x = 1.5; default => 1, "x==1" => 2"#, "Fact"),
];

fn assert_all_refused(project: Project) {
    // Old compilers stop between their passes, so each kind of mistake gets a run of its own.
    let mut cases_by_arms = [Vec::new(), Vec::new()];
    for (conditions, message) in CONDITIONS {
        let cases = &mut cases_by_arms[usize::from(conditions.len() > 1)];
        let arms: String = conditions.iter().map(|it| format!("{it:?} => 1,")).collect();
        let invocation = format!("let x = \"\"; default => 0, {arms}");
        cases.push((invocation.clone(), format!("versiondispatch: in \"{}\": ", conditions[0])));
        cases.push((invocation, message.to_string()));
    }
    cases_by_arms.iter().for_each(|cases| assert_refused(&project, cases));
    for cases in [INVOCATIONS, NAMES, IN_A_STATIC, CAPTURES, TYPES] {
        assert_refused(&project, cases);
    }
}

#[test]
fn as_a_dependency() {
    assert_all_refused(Project::new(Way::Dependency));
}

#[test]
#[ignore = "needs Rust 1.63: run .ci/run"]
fn on_the_oldest_compiler() {
    assert_all_refused(Project::on(Toolchain::Old, Way::DependencyWithHook));
}

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn as_a_copy_with_the_hook() {
    assert_all_refused(Project::new(Way::CopyWithHook));
}

#[test]
fn the_same_messages_come_without_a_compiler() {
    for (conditions, message) in CONDITIONS {
        evaluate::assert_refused(conditions, evaluate::build("", &[], &["x"]), message);
    }
}

#[test]
fn arms_that_can_win_are_not_refused() {
    let sites: [&[&str]; 10] = [
        &["family==unix, family==wasm"],
        &["feature==slow, feature==fast-path"],
        &["os==linux, os==windows || rustc<1.70"],
        &["$a==1, $A==2"],
        &["x>1.0.0-a, x<1.0.0-b"],
        &["x==1, x=='1'"],
        &["rustc<1.70", "rustc<1.60"],
        &["x!=1", "x<1 || x>1"],
        &["family==unix", "family!=wasm"],
        &["os==linux || os==macos", "os==linux", "os==linux, rustc<1.70"],
    ];
    for conditions in sites {
        assert_eq!(evaluate::site(conditions, evaluate::build("", &[], &["x"])).err(), None);
    }
}

#[test]
fn a_key_that_needs_the_hook_gives_the_lines_to_add() {
    let arm = |condition: &str| format!("default => 0, {condition:?} => 1");
    let hook = "fn main() { versiondispatch::build!(); }";
    let dependency = [
        (
            arm("feature==a"),
            "`feature` needs the build hook: repeat the line of versiondispatch under `[build-dependencies]`",
        ),
        (arm("feature==a"), "Code in build.rs itself cannot use the hook"),
        (arm("serde>=1"), hook),
    ];
    assert_refused(&Project::new(Way::Dependency), &dependency);
    let copy = [
        (arm("channel==dev"), "`channel` needs the build hook: put this in build.rs"),
        (arm("channel==beta"), "#[path = \"src/versiondispatch.rs\"] mod versiondispatch;"),
        (arm("rustc_date<2020-01-01"), hook),
        (arm("family=='newer'"), "needs the build hook for a value that is newer than this file"),
    ];
    assert_refused(&Project::new(Way::Copy), &copy);
}

#[test]
fn mistakes_that_only_the_hook_can_see() {
    let project = Project::new(Way::DependencyWithHook);
    project.publish("my-db", &["1.0.0"]).package(".", "app", "my-db = '1'");
    let cases = [
        ("once my_db = 1; default => 1", "`my_db` is a dependency. Give the fact another name"),
        (
            r#"default => 1, "my-db==new" => 2"#,
            "`my-db` is a dependency. Compare it with a version",
        ),
        (r#"default => 1, "feature==typo" => 2"#, "`typo` is not a feature in Cargo.toml"),
        (
            r#"default => 1, "rustc<1.40, typo<1" => 2"#,
            "`typo` is an unknown key. Use a direct dependency",
        ),
    ];
    assert_refused(&project, &cases);
}

#[test]
fn once_cannot_capture_self() {
    let project = Project::new(Way::Copy);
    project.main("struct S(u8); impl S { fn f(&self) { versiondispatch! { once x = self.0; default => () } } } fn main() {}");
    project.cargo("check").fails().says("can't capture dynamic environment");
}

#[test]
fn items_without_the_word_get_a_hint_in_rustcs_own_error() {
    let project = Project::new(Way::Dependency);
    for header in ["", "strip;"] {
        let site = format!(r#"{header} default => {{ fn a() {{}} }} "os==vita" => {{}}"#);
        project.main(&format!("versiondispatch! {{ {site} }} fn main() {{}}"));
        project.cargo("check").fails().says("To choose among items, write `items;`");
    }
}
