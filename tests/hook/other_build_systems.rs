//! Nix cuts cfgs at spaces, so a copy's own text must set none.

use crate::support::hook::{command, package, printed};
use crate::support::{Project, Way};

#[test]
fn a_copy_sets_no_cfg_wherever_it_lies() {
    for (way, path) in [
        (Way::Copy, "src/versiondispatch.rs"),
        (Way::Copy, "util/compat.rs"),
        (Way::SmallFile, "gate.rs"),
    ] {
        let project = package("[dependencies]\nserde = '1'");
        project.write("lib.rs", r#""rustc>=1.70""#).write("target/out/.keep", "");
        project.write(path, format!("// The host's own header.\n{}", way.file()));
        let expected = [r#"="rustc>=1.70""#, "_hook", "_table"];
        assert_eq!(printed(&mut command(&project), "rustc-cfg=versiondispatch"), expected);
    }
}

#[test]
fn a_copys_rows_still_remove_code_that_the_hook_does_not_see() {
    let project = Project::new(Way::CopyWithHook);
    let site =
        r#"versiondispatch! { strip; default => "new", "rustc<1.70" => OLD, "os==android" => x }"#;
    project.write("site.txt", site).main(
        r#"fn main() { print!("{}", include!(concat!("../site", ".txt"))) }
        #[allow(dead_code)] const OLD: &str = "old";"#,
    );
    assert_eq!(project.cargo("run").clean(), "new");
    assert_eq!(project.cargo("run").pretend("rustc=1.63").succeeds().stdout, "old");
}
