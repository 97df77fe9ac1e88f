//! Every Rust snippet in the manual compiles and runs, and every link between its files leads somewhere.

use crate::support::manual::{fenced, pages, program};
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
        if snippet.starts_with("// build.rs") {
            let script = project.read("build.rs");
            project
                .write("build.rs", snippet)
                .write("src/main.rs", "fn main() {}")
                .cargo("run")
                .clean();
            project.write("build.rs", script);
        } else {
            project.write("src/main.rs", program("", snippet)).cargo("run").clean();
        }
    }
}

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn each_example_of_the_macro_works_in_exactly_the_ways_that_it_names() {
    let examples = fenced(include_str!("../../docs/macro.md"), "rust");
    for project in Way::ALL.map(Project::new) {
        let module = if project.way.is_dependency() { "" } else { "mod versiondispatch;" };
        for example in &examples {
            let works = match example.strip_prefix("// Needs the dependency or ") {
                None => true,
                Some(rest) if rest.starts_with("a copy of") => project.way != Way::SmallFile,
                Some(rest) if rest.starts_with("the build hook") => {
                    !Way::BARE.contains(&project.way)
                }
                Some(rest) => panic!("an unknown need: {rest}"),
            };
            let source = program(module, example);
            let outcome = project.write("src/main.rs", source).cargo("check").outcome();
            assert_eq!(outcome.is_ok(), works, "{:?}:\n{example}\n{outcome:?}", project.way);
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
