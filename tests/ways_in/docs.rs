//! Every Rust snippet in the manual compiles and runs, and every link between its files leads somewhere.

use crate::support::manual::{fenced, pages};
use crate::support::{Project, Toolchain, Way};
use std::{fs, path::Path};

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn snippets_run() {
    let [dependency, copy] = Way::HOOKED.map(|way| {
        let project = Project::empty(Toolchain::Current, way);
        project.package(".", "app", "base64 = '0.22'\nonce_cell = '1'");
        project
    });
    let has_own_tests =
        |path: &Path| path.ends_with("README.md") || path.ends_with("beyond-probes.md");
    let pages: Vec<_> = pages().into_iter().filter(|(path, _)| !has_own_tests(path)).collect();
    let snippets: Vec<_> = pages.iter().flat_map(|(_, text)| fenced(text, "rust")).collect();
    assert!(snippets.len() >= 15, "only {} snippets were found", snippets.len());
    for snippet in snippets {
        let project = if snippet.contains("mod versiondispatch;") { &copy } else { &dependency };
        let main = if snippet.contains("fn main") { "" } else { "fn main() {}" };
        if snippet.starts_with("// build.rs") {
            let script = project.read("build.rs");
            project
                .write("build.rs", snippet)
                .write("src/main.rs", "fn main() {}")
                .cargo("run")
                .clean();
            project.write("build.rs", script);
        } else {
            project
                .write("src/main.rs", format!("#![allow(dead_code)]\n{snippet}\n{main}"))
                .cargo("run")
                .clean();
        }
    }
}

/// The anchor that GitHub gives `line`, if it is a heading.
fn anchor(line: &str) -> Option<String> {
    let title = line.strip_prefix('#')?.trim_start_matches('#').strip_prefix(' ')?;
    let dashed = title.to_lowercase().replace(' ', "-");
    Some(dashed.chars().filter(|it| it.is_alphanumeric() || matches!(it, '-' | '_')).collect())
}

#[test]
fn links_lead_somewhere() {
    for (page, text) in pages() {
        let links = text.split("](").skip(1).map(|rest| rest.split_once(')').unwrap().0);
        for link in links.filter(|link| !link.starts_with("https:")) {
            let (file, heading) = link.split_once('#').unwrap_or((link, ""));
            let target = if file.is_empty() { page.clone() } else { page.with_file_name(file) };
            assert!(target.exists(), "{link} in {}", page.display());
            if !heading.is_empty() {
                let page = fs::read_to_string(target).unwrap();
                assert!(page.lines().filter_map(anchor).any(|it| it == heading), "{link}");
            }
        }
    }
}
