//! Code that stops the build if the table assumed other facts than the library sees. One site would
//! otherwise remove the arm that another chooses.

use super::list::{in_effect, major_and_minor, values};
use super::names::{FAMILIES, KNOWN};

/// The check's source. Both arguments are lists like `os=linux, rustc=1.63`.
pub fn write(real: &str, pretended: &str) -> String {
    let (major, minor) = major_and_minor(&in_effect(real, pretended, "rustc")[0]);
    let mut assumed = format!("rustc=={major}.{minor}");
    for (key, _) in &KNOWN {
        let values = in_effect(real, pretended, key);
        if *key != "family" {
            assumed += &format!(", {key}=='{}'", values[0]);
            continue;
        }
        for family in &FAMILIES {
            let operator = if values.contains(&String::from(*family)) { "==" } else { "!=" };
            assumed += &format!(", family{operator}{family}");
        }
    }
    // Where neither side pretends, both have the same list, and the compiler is spared the work.
    let script_pretends = !pretended.is_empty();
    let mut source = format!(
        "const _: () = if {script_pretends} || !facts::UNHOOKED.pretend.is_empty() {{
            let clauses = site::compile::<8>({assumed:?}, facts::UNHOOKED, &[]);
            assert!(matches!(condition::holds_if_decided(&clauses), Some(true)), {STALE:?});
        }};\n"
    );
    for family in &values(real, "family") {
        if !family.is_empty() {
            source += &format!(
                "#[cfg(not(target_family = {family:?}))] compile_error!({INHERITED:?});\n"
            );
        }
    }
    source
}

const STALE: &str = "versiondispatch: run `cargo clean`. The build script and the compiler \
    disagree about VERSIONDISPATCH_PRETEND";
const INHERITED: &str = "versiondispatch: remove CARGO_CFG_TARGET_FAMILY from the environment in \
    which Cargo is started. It names a family that this target does not have";
