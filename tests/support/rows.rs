//! The conditions that a copy with no build script can remove code by.

use super::Way;
use add_rust_version::table::Table;

/// The table of releases, as the small file has it.
pub fn table() -> Table {
    Table::read(Way::SmallFile.file()).unwrap()
}

/// The last release that has a row.
pub fn newest() -> u32 {
    table().last()
}

/// The minor version of each release that must have a row.
pub fn releases() -> impl Iterator<Item = u32> {
    (59..=newest()).filter(|minor| *minor != 72)
}

/// Each key, its cfg and a value.
pub const TARGETS: [(&str, &str, &str); 14] = [
    ("os", "target_os", "linux"),
    ("os", "target_os", "windows"),
    ("os", "target_os", "macos"),
    ("os", "target_os", "android"),
    ("os", "target_os", "freebsd"),
    ("arch", "target_arch", "x86_64"),
    ("arch", "target_arch", "aarch64"),
    ("arch", "target_arch", "wasm32"),
    ("target_env", "target_env", "gnu"),
    ("target_env", "target_env", "msvc"),
    ("target_env", "target_env", "musl"),
    ("family", "target_family", "unix"),
    ("family", "target_family", "windows"),
    ("family", "target_family", "wasm"),
];

/// Every string that has a row.
pub fn conditions() -> Vec<String> {
    let of_releases =
        releases().flat_map(|minor| ["<", ">="].map(|it| format!("rustc{it}1.{minor}")));
    let of_targets =
        |(key, _, value): (&str, &str, &str)| ["==", "!="].map(|it| [key, it, value].concat());
    of_releases.chain(TARGETS.into_iter().flat_map(of_targets)).collect()
}

/// A program for the dependency's table, with its rare strings changed to ones that have rows.
pub fn with_rows_only(program: &str) -> String {
    program
        .replace("=vita", "=freebsd")
        .replace("rustc>=1.200", "arch==wasm32")
        .replace("rustc < 1.70.0", "rustc<1.70")
}
