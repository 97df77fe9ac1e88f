//! The manual's commands tell an edited copy from an unedited one, and replace it.

use crate::support::project::copy_folder;
use crate::support::{checkout, manual, Edited, Outcome, Project, Toolchain, Way};
use std::process::Command;

#[test]
#[cfg(unix)]
fn the_commands_that_check_and_replace_a_copy() {
    let project = Project::empty(Toolchain::Current, Way::SmallFile);
    copy_folder(checkout(), &project.sandbox.join("versiondispatch"));
    project.git_repository("../versiondispatch");
    let [commands] = manual::blocks("copying.md", "Upgrading", "sh");
    let [check, news, replace] = Vec::from_iter(commands.lines()).try_into().unwrap();
    let shell =
        |line: &str| Outcome::run(Command::new("sh").args(["-c", line]).current_dir(&project.root));

    for way in Way::BARE {
        project.write("src/versiondispatch.rs", way.file());
        assert!(!shell(check).unwrap().stdout.is_empty());
        project.edit("src/versiondispatch.rs", "cfg_attr(all(), ", "cfg_attr(any(), ");
        assert_eq!(shell(check).map_or(String::new(), |it| it.stdout), "");
    }

    let newer = format!("{}// A new row.\n", Way::SmallFile.file());
    project.write("src/versiondispatch.rs", Way::SmallFile.file());
    project.write("../versiondispatch/micro/versiondispatch.rs", &newer);
    project.git_repository("../versiondispatch");
    let commits = shell(check).unwrap().stdout;
    let [next, own] = Vec::from_iter(commits.lines().map(|line| &line[..7])).try_into().unwrap();
    let shown = shell(&news.edited("COMMIT", own)).unwrap().stdout;
    assert!(shown.contains(next) && !shown.contains(own), "{shown}");
    shell(replace).unwrap();
    assert_eq!(project.read("src/versiondispatch.rs"), newer);
}
