//! The manual's pages, and the code that they show.

use super::checkout;
use std::{fs, path::Path, path::PathBuf};

fn read(path: &Path) -> String {
    fs::read_to_string(path).unwrap().replace('\r', "")
}

/// The path and the text of each page in `docs/`, and of the README.
pub fn pages() -> Vec<(PathBuf, String)> {
    let manual = fs::read_dir(checkout().join("docs")).unwrap().map(|it| it.unwrap().path());
    let paths = manual.chain([checkout().join("README.md")]);
    paths.map(|path| (path.clone(), read(&path))).collect()
}

/// The code in each of the blocks that `markdown` has in `language`.
pub fn fenced<'a>(markdown: &'a str, language: &str) -> Vec<&'a str> {
    let blocks = markdown.split("```").skip(1).step_by(2).filter_map(|it| it.split_once('\n'));
    blocks.filter(|(tag, _)| tag.trim() == language).map(|(_, code)| code.trim()).collect()
}

/// An example as a whole program, below `import`.
pub fn program(import: &str, example: &str) -> String {
    let main = if example.contains("fn main") { "" } else { "fn main() {}" };
    format!("#![allow(dead_code)] {import}\n{example}\n{main}")
}

/// The `N` blocks in `language` under a heading of a page in `docs/`.
#[track_caller]
pub fn blocks<const N: usize>(page: &str, heading: &str, language: &str) -> [String; N] {
    let page = read(&checkout().join("docs").join(page));
    let (_, rest) = page.split_once(&format!("\n## {heading}\n")).unwrap();
    let blocks = fenced(rest.split("\n## ").next().unwrap(), language);
    <[&str; N]>::try_from(blocks).unwrap().map(String::from)
}
