//! The macro that tells a dependency's hook which of clippy's lints to allow in the user's script.
//!
//! An `allow` is an error in a script that forbids the lint, so each clippy gets only those that it
//! would report. New ones pass over what another crate's macro writes.

use super::list::{major_and_minor, values};

/// Each lint, and the first minor version that no longer reports it in the hook.
const REPORTED_BEFORE: [(&str, u64); 6] = [
    ("case_sensitive_file_extension_comparisons", 65),
    ("integer_arithmetic", 71),
    ("arithmetic_side_effects", 71),
    ("std_instead_of_alloc", 76),
    ("std_instead_of_core", 76),
    ("indexing_slicing", 81),
];

/// The macro's source. `real` is a list like `os=linux, rustc=1.63`.
pub fn write(real: &str) -> String {
    let (_, minor) = major_and_minor(&values(real, "rustc")[0]);
    let mut lints = String::new();
    for (lint, before) in &REPORTED_BEFORE {
        if minor < *before {
            lints += &format!("clippy::{lint} ");
        }
    }
    format!(
        "#[doc(hidden)] #[macro_export] macro_rules! __versiondispatch_lints {{
            ($($options:tt)*) => {{ $crate::__private::hook! {{ @run __private [{lints}] $($options)* }} }};
        }}\n"
    )
}
