//! Nix cuts cfgs at spaces, and others move or cache `OUT_DIR`. A hooked copy must suit them all.

use crate::support::hook::{command, package, printed};
use crate::support::{rows, Project, Way};

#[test]
fn a_copy_brings_the_cfgs_of_its_rows_and_no_others_wherever_it_lies() {
    let mut expected = rows::conditions();
    expected.push("channel==nightly".into());
    expected.sort();
    assert!(expected.iter().all(|condition| !condition.contains(' ')));
    for (way, path) in [
        (Way::Copy, "src/versiondispatch.rs"),
        (Way::Copy, "util/compat.rs"),
        (Way::SmallFile, "gate.rs"),
    ] {
        let project = package("[dependencies]\nserde = '1'");
        project.write(path, format!("// The host's own header.\n{}", way.file()));
        let cfgs = printed(&mut command(&project), "rustc-cfg=versiondispatch");
        let value = |cfg: &String| Some(cfg.split_once('=')?.1.trim_matches('"').to_owned());
        let mut conditions: Vec<_> = cfgs.iter().filter_map(value).collect();
        conditions.sort();
        assert_eq!(conditions, expected);
    }
}

#[test]
fn a_copys_rows_work_in_code_that_the_hook_does_not_see() {
    let project = Project::new(Way::CopyWithHook);
    let site = r#"{
        #[cfg(versiondispatch = "rustc>=1.70")] let item = "new";
        #[cfg(versiondispatch = "rustc<1.70")] let item = "old";
        [item, versiondispatch! { strip; default => "new", "rustc<1.70" => OLD, "os==android" => x }]
    }"#;
    project.write("site.txt", site).main(
        r#"fn main() { print!("{}", include!(concat!("../site", ".txt")).join(" ")) }
        #[allow(dead_code)] const OLD: &str = "old";"#,
    );
    assert_eq!(project.cargo("run").clean(), "new new");
    assert_eq!(project.cargo("run").pretend("rustc=1.63").succeeds().stdout, "old old");
}

#[test]
fn a_copy_needs_nothing_in_out_dir() {
    let project = Project::new(Way::CopyWithHook);
    let script = r#"let out = std::path::PathBuf::from(std::env::var("OUT_DIR").unwrap());
        std::env::set_var("OUT_DIR", out.join("elsewhere"));
        versiondispatch::build!();
        assert_eq!(std::fs::read_dir(out).unwrap().count(), 0)"#;
    project.edit("build.rs", "versiondispatch::build!()", script).main(
        r#"#[forbid(unexpected_cfgs)]
        fn main() { versiondispatch! { strip; default => print!("new"), "rustc<1.70" => gone } }"#,
    );
    assert_eq!(project.cargo("run").clean(), "new");
    // A cache like sccache hashes each variable that the compiler has read.
    let deps = std::fs::read_dir(project.root.join("target").join("debug/deps")).unwrap();
    let lists = deps.map(|it| it.unwrap().path()).filter(|it| it.extension() == Some("d".as_ref()));
    let read: String = lists.map(|path| std::fs::read_to_string(path).unwrap()).collect();
    assert!(read.contains("env-dep:VERSIONDISPATCH") && !read.contains("env-dep:OUT_DIR"));
}

#[test]
fn a_copy_that_the_hook_does_not_see_still_asks_it() {
    let project = Project::new(Way::CopyWithHook);
    project.edit("build.rs", "build!()", r#"build!(sources = "src/main.rs")"#).main(
        r#"fn main() { versiondispatch! { strip; default => gone, "rustc>=1.70" => print!("new") } }"#,
    );
    assert_eq!(project.cargo("run").clean(), "new");
}
