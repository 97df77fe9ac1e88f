//! The code that the manual shows.

use super::checkout;
use std::fs;

/// The `N` blocks in `language` under a heading of a page in `docs/`.
#[track_caller]
pub fn blocks<const N: usize>(page: &str, heading: &str, language: &str) -> [String; N] {
    let page = fs::read_to_string(checkout().join("docs").join(page)).unwrap().replace('\r', "");
    let (_, rest) = page.split_once(&format!("\n## {heading}\n")).unwrap();
    let blocks = rest.split("\n## ").next().unwrap().split("```").skip(1).step_by(2);
    let wanted = blocks.filter_map(|block| block.strip_prefix(language)?.strip_prefix('\n'));
    wanted.map(String::from).collect::<Vec<_>>().try_into().unwrap()
}
