//! The steps of `add-rust-version`. The comment on the module `rows`, in the files that users copy,
//! explains what a row, a link and the canary are.

pub mod canary;
pub mod check;
pub mod choose;
pub mod compiler;
pub mod names;
pub mod table;
pub mod version;

use compiler::Compiler;
use names::{Name, Release};
use std::{fs, path::Path};
use table::Table;

/// A result whose error is a message for the maintainer.
pub type Result<T> = std::result::Result<T, String>;

/// The files that hold the table.
pub const COPIED: [&str; 2] = ["micro/versiondispatch.rs", "src/lib.rs"];
/// The pages that give its range of releases.
pub const PAGES: [&str; 2] = ["README.md", "docs/copying.md"];
/// The files that give the library's version to Cargo.
const MANIFESTS: [&str; 2] = ["Cargo.toml", "Cargo.lock"];

/// Files of the checkout, and their new texts.
pub type Texts = Vec<(&'static str, String)>;

/// Extends the table in `checkout` to the last of `compilers`, with none of the `avoided` names, and
/// raises the patch version. It writes nothing until the new table has proved right on each of them.
pub fn add(checkout: &Path, compilers: &[String], avoided: &[String]) -> Result<()> {
    let (files, report) = prepare(checkout, compilers, avoided)
        .map_err(|cause| format!("{}\nNothing was changed.", cause.trim_end()))?;
    for (file, text) in files {
        fs::write(checkout.join(file), text).map_err(|cause| format!("{file}: {cause}"))?;
    }
    println!("{report}");
    Ok(())
}

fn read(checkout: &Path, file: &str) -> Result<String> {
    fs::read_to_string(checkout.join(file)).map_err(|cause| format!("{file}: {cause}"))
}

/// What `checkout` becomes with the `new` table and the next patch version.
pub fn rewrite(checkout: &Path, new: &Table) -> Result<Texts> {
    let old = Table::read(&read(checkout, COPIED[0])?)?;
    let (current, next) = version::current_and_next(&read(checkout, MANIFESTS[0])?)?;
    let mut files = Vec::new();
    for file in COPIED {
        let text = new.write(&read(checkout, file)?)?.replace(&old.range(), &new.range());
        files.push((file, version::raise(&text, &current, &next)));
    }
    for page in PAGES {
        files.push((page, read(checkout, page)?.replace(&old.range(), &new.range())));
    }
    for file in MANIFESTS {
        files.push((file, version::raise(&read(checkout, file)?, &current, &next)));
    }
    Ok(files)
}

/// The new text of each file, and what to tell the maintainer.
fn prepare(checkout: &Path, compilers: &[String], avoided: &[String]) -> Result<(Texts, String)> {
    let old = Table::read(&read(checkout, COPIED[0])?)?;
    let compilers = compilers.iter().map(|it| Compiler::new(it)).collect::<Result<Vec<_>>>()?;
    let releases = names::survey(&compilers)?;
    releases.windows(2).for_each(|pair| print_changes(&pair[0], &pair[1]));

    let mut new = choose::extend(&old, &releases, avoided)?;
    let ([.., before, newest], [.., names_before, _]) = (&compilers[..], &releases[..]) else {
        return Err("give at least two compilers".into());
    };
    if let Some(canary) = canary::find(before, newest, names_before, avoided)? {
        new.canary = canary;
    }

    let files = rewrite(checkout, &new)?;
    for (file, text) in files.iter().filter(|(file, _)| COPIED.contains(file)) {
        for compiler in &compilers {
            check::rows(text, &new, compiler).map_err(|cause| format!("{file}: {cause}"))?;
        }
    }
    Ok((files, report(&old, &new)))
}

fn print_changes(before: &Release, after: &Release) {
    let only_in = |one: &Release, other: &Release| {
        one.types.difference(&other.types).map(Name::to_string).collect::<Vec<_>>().join(" ")
    };
    println!("came in 1.{}: {}", after.minor, only_in(after, before));
    println!("went in 1.{}: {}", after.minor, only_in(before, after));
}

fn report(old: &Table, new: &Table) -> String {
    let mut lines =
        vec![format!("\nThe table has {}, and is right on each compiler.", new.range())];
    lines.push("The patch version is one higher.".into());
    for minor in old.last() + 1..=new.last() {
        lines.push(match new.rows.iter().find(|row| row.minor == minor) {
            Some(row) => format!("row for 1.{minor}: {}", row.name),
            None => format!(
                "TO DO: 1.{minor} brought no name. Add an `impl` of that release to `BETWEEN_ROWS` \
                in src/lib.rs, and name the gap wherever 1.72 is named"
            ),
        });
    }
    for link in new.links.iter().filter(|link| !old.links.contains(link)) {
        lines.push(format!("link up to 1.{}: {}", link.until, link.name));
    }
    lines.push(match new.canary == old.canary {
        false => format!("canary: {}", new.canary),
        true => format!(
            "TO DO: no canary was found. In both files, put an item into `canary {{ }}` that uses a \
            part of `core` which the notes of 1.{} list as stabilized",
            new.last()
        ),
    });
    lines.push(
        "These names must have no `#[cfg]` in core's source. If one has, restore the files and add \
        --avoid=NAME.\nThen run .ci/compilers, which tries the older releases too."
            .into(),
    );
    lines.join("\n")
}
