//! What the small file does not know is an error that says where to get it.

use crate::support::project::library_version;
use crate::support::refusals::assert_refused;
use crate::support::rows::{newest, TARGETS};
use crate::support::{Project, Way};

const THE_REST: &str = "copy versiondispatch's src/lib.rs over this file";

#[test]
fn what_it_lacks_is_quoted() {
    let strings = ["rustc<1.72", "rustc<=1.70", "os == linux", "os==haiku", "$A==b", "serde>=1"];
    let mut sites = vec![
        (r#"once db = 1; default => 0, "db<2" => 1"#.to_owned(), "once db =".to_owned()),
        ("strip; let api = 1; default => 0".into(), "let api =".into()),
        (
            r#"default => { 0 } "os==linux", warning = "w" => 1"#.into(),
            r#""os==linux", warning"#.into(),
        ),
        (
            r#"default => 0, "os==linux" && "rustc<1.70" => 1"#.into(),
            r#""os==linux" && "rustc<1.70""#.into(),
        ),
    ];
    for string in strings.map(|it| format!("{it:?}")) {
        let forms = [
            format!("default => 0, {string} => 1"),
            format!("strip; default => 0, cfg(any()) && {string} => 1, cfg(all()) => 2"),
            format!("static F: fn(); default => main, {string} => main"),
            format!("items; default => {{}} {string} => {{}}"),
            format!("when cfg(all()) || {string}; struct S;"),
        ];
        sites.extend(forms.map(|site| (site, string.clone())));
    }
    let messages = |(site, found): &(String, String)| {
        [format!("does not know `{found}`"), THE_REST.into()].map(|it| (site.clone(), it))
    };
    let cases: Vec<_> = sites.iter().flat_map(messages).collect();
    assert_refused(&Project::new(Way::SmallFile), &cases);
}

#[test]
fn the_one_error_says_what_it_knows() {
    let project = Project::new(Way::SmallFile);
    project.main(r#"fn main() { versiondispatch! { default => (), "os==haiku" => () } }"#);
    let outcome = project.cargo("check").fails();
    assert_eq!(outcome.complaints(), 1, "{}", outcome.stderr);
    let message = outcome.errors()[0].split_once(THE_REST).unwrap().0;
    assert!(message.contains(&format!(
        "version {} has 1.59 to 1.{}.",
        library_version(),
        newest()
    )));
    for (key, _, value) in TARGETS {
        let (_, values) = message.split_once(&format!(" {key} (")).unwrap();
        assert!(values.split_once(')').unwrap().0.split(", ").any(|it| it == value), "{value}");
    }
}

#[test]
fn it_has_no_hook() {
    let project = Project::new(Way::CopyWithHook);
    project.write("src/versiondispatch.rs", Way::SmallFile.file());
    let outcome = project.main("fn main() {}").cargo("check").fails();
    outcome.says("does not know `build!`").says(THE_REST);
}

#[test]
fn mistakes_are_explained() {
    let (order, line) = ("write `default => ...` once, as the first arm", "write `when HEAD;`");
    let (function, second) = ("put a function behind", "Start a second invocation");
    let cases = [
        ("", order),
        (r#""rustc>=1.70""#, order),
        ("cfg(unix)", order),
        (r#"default => 1, "rustc>=1.70","#, order),
        (r#""os==linux" => 1"#, order),
        (r#""os==linux" => 1, default => 2"#, order),
        ("default => 1, default => 2", order),
        ("default => 1, _ => 2", order),
        ("default => 1, not(unix) => 2", order),
        (r#"default => 1 "os==linux" => 2"#, "end each arm with a comma"),
        (r#"items; default => fn f() {} "os==linux" => {}"#, "an arm is `HEAD => { items }`"),
        (r#"when "os==android";"#, line),
        (r#"when "os==android" => unsafe; fn f() {}"#, line),
        (r#"when "os==android" => const; struct S;"#, function),
        (r#"when "os!=android" => const; define!();"#, function),
        (r#"when "os==android" => #[inline]; define!();"#, "would be lost"),
        (r#"when "os==android"; fn a() {} when "os!=android"; fn b() {}"#, second),
    ];
    let project = Project::new(Way::SmallFile);
    assert_refused(&project, &cases);
    let overridden = r#"default => 0, "rustc<1.65" => 1, "rustc<1.70" => 2"#;
    assert_refused(&project, &[(overridden, "an arm below `rustc<1.65` always overrides it")]);
}
