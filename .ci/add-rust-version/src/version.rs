//! The library's own version, which rises with its table.

use crate::Result;

/// The version in the library's `Cargo.toml`, and the next patch version.
pub fn current_and_next(manifest: &str) -> Result<(String, String)> {
    let read = || {
        let (version, _) = manifest.split_once("\nversion = \"")?.1.split_once('"')?;
        let (series, patch) = version.rsplit_once('.')?;
        Some((version.into(), format!("{series}.{}", patch.parse::<u32>().ok()? + 1)))
    };
    read().ok_or("cannot read the version in Cargo.toml".into())
}

/// `text` with the `next` version wherever it gives the library's `current` one.
pub fn raise(text: &str, current: &str, next: &str) -> String {
    // A first line, a message, and the package in a manifest or a lock.
    let leads = ["versiondispatch ", "version ", "name = \"versiondispatch\"\nversion = \""];
    let raised = |text: String, lead: &&str| {
        text.replace(&format!("{lead}{current}"), &format!("{lead}{next}"))
    };
    leads.iter().fold(text.into(), raised)
}
