//! A copy adds nothing to its host's C header.

use crate::support::{Outcome, Project, Way};
use std::process::Command;

#[test]
#[ignore = "needs cbindgen: run .ci/run"]
fn the_header_has_only_what_the_host_declares() {
    // The host's names are ones that the copies have too.
    let host = "pub const VERSION: u32 = 7;
        #[repr(C)] pub struct Condition { pub of_the_host: u8 }
        #[no_mangle] pub extern \"C\" fn check(it: Condition) -> u8 { it.of_the_host }";
    for project in [Way::Copy, Way::CopyWithHook, Way::SmallFile].map(Project::new) {
        let header = |source: &str| {
            let mut cbindgen = Command::new("cbindgen");
            cbindgen.args(["--lang", "c"]).current_dir(&project.write("src/lib.rs", source).root);
            let Outcome { stdout, stderr } = Outcome::of(&mut cbindgen, true);
            stdout + &stderr
        };
        let alone = header(host);
        assert!(alone.contains("#define VERSION 7") && alone.contains("of_the_host"), "{alone}");
        assert_eq!(header(&format!("mod versiondispatch; {host}")), alone);
    }
}

#[test]
fn every_module_and_public_type_at_the_top_of_a_file_opts_out() {
    for way in Way::BARE {
        let (file, _) = way.file().split_once("// ---- A copy that").unwrap_or((way.file(), ""));
        let is_seen = |line: &str| {
            ["mod ", "pub mod ", "pub(crate) mod ", "pub struct ", "pub const "]
                .iter()
                .any(|start| line.starts_with(start) && !line.contains(" fn "))
        };
        let seen: Vec<_> = file.split("\n\n").filter(|it| it.lines().any(is_seen)).collect();
        assert!(seen.len() >= 3);
        assert_eq!(seen.iter().find(|item| !item.contains("/// cbindgen:ignore\n")), None);
    }
}
