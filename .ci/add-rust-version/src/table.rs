//! The table as the two files spell it.

use crate::{names::Name, Result};
use std::{collections::BTreeSet, ops::Range};

/// A release, and a name that it brought.
#[derive(Clone, Debug, PartialEq)]
pub struct Row {
    /// The `N` of 1.N.
    pub minor: u32,
    /// What the query asks for.
    pub name: Name,
}

/// A name that has left `core`. It stands for the releases since the link before.
#[derive(Clone, Debug, PartialEq)]
pub struct Link {
    /// The last release that has it.
    pub until: u32,
    /// What the guard asks for.
    pub name: Name,
}

/// The part of the module `rows` that changes with the releases.
#[derive(Clone, Debug, PartialEq)]
pub struct Table {
    /// Oldest first, and never empty.
    pub rows: Vec<Row>,
    /// Oldest first.
    pub links: Vec<Link>,
    /// An item that builds only from the last row's release on.
    pub canary: String,
}

/// What stands before and behind each part that is written.
type Marks = (&'static str, &'static str);
const GUARD: Marks = ("\n    mod guard {\n", "\n    }\n");
const RELEASES: Marks = ("\n        releases {\n", "\n        }\n");
const LINKS: Marks = ("\n        links {\n", "\n        }\n");
const CANARY: Marks = ("\n        canary { ", " }\n");

fn place(file: &str, (opening, closing): Marks) -> Result<Range<usize>> {
    let missing = || format!("cannot find `{}` in the module `rows`", opening.trim());
    let start = file.find(opening).ok_or_else(missing)? + opening.len();
    Ok(start..start + file[start..].find(closing).ok_or_else(missing)?)
}

/// Reads each line between the marks from its words.
fn entries<T>(file: &str, marks: Marks, read: impl Fn(&[&str]) -> Option<T>) -> Result<Vec<T>> {
    let lines = file[place(file, marks)?].lines().map(str::trim);
    let entry = |line: &str| {
        let words: Vec<_> = line.trim_end_matches(';').split_whitespace().collect();
        read(&words).ok_or(format!("cannot read the line `{line}` of the table"))
    };
    lines.filter(|line| !line.starts_with("//")).map(entry).collect()
}

impl Table {
    /// The table in one of the two files.
    pub fn read(file: &str) -> Result<Table> {
        let rows = entries(file, RELEASES, |words| {
            let [_, _, minor, word, "in", module] = words else { return None };
            Some(Row { minor: minor.parse().ok()?, name: Name::new(module, word) })
        })?;
        let links = entries(file, LINKS, |words| {
            let [word, "in", module, "until", minor] = words else { return None };
            Some(Link { until: minor.parse().ok()?, name: Name::new(module, word) })
        })?;
        match rows.is_empty() {
            true => Err("the table has no rows".into()),
            false => Ok(Table { rows, links, canary: file[place(file, CANARY)?].into() }),
        }
    }

    /// The last release that has a row.
    pub fn last(&self) -> u32 {
        self.rows[self.rows.len() - 1].minor
    }

    /// The releases as the manual and the messages give them.
    pub fn range(&self) -> String {
        format!("1.{} to 1.{}", self.rows[0].minor, self.last())
    }

    /// `file` with this table in place of its own.
    pub fn write(&self, file: &str) -> Result<String> {
        let link = |Link { until, name }: &Link| {
            format!("{} in {} until {until};", name.word, name.module)
        };
        let mut file = file.to_owned();
        for (marks, text) in [
            (GUARD, indented(8, self.guard())),
            (RELEASES, indented(12, self.releases())),
            (LINKS, indented(12, self.links.iter().map(link).collect())),
            (CANARY, self.canary.clone()),
        ] {
            file.replace_range(place(&file, marks)?, &text);
        }
        Ok(file)
    }

    fn releases(&self) -> Vec<String> {
        let line = |minor| match self.rows.iter().find(|row| row.minor == minor) {
            Some(Row { name: Name { module, word }, .. }) => {
                format!(r#""rustc>=1.{minor}" "rustc<1.{minor}" {minor} {word} in {module};"#)
            }
            None => format!("// 1.{minor} brought no name."),
        };
        (self.rows[0].minor..=self.last()).map(line).collect()
    }

    /// The inside of the module `guard`, with its imports in rustfmt's order.
    fn guard(&self) -> Vec<String> {
        let modules: BTreeSet<_> = self.links.iter().map(|link| &link.name.module).collect();
        let mut modules = Vec::from_iter(modules);
        modules.sort_by_key(|module| *module == "core");
        let mut words: Vec<_> = self.links.iter().map(|link| &link.name.word).collect();
        words.sort_by_key(|word| (word.starts_with(char::is_uppercase), *word));

        let mut lines = vec!["mod clash {".to_owned()];
        lines.extend(modules.iter().map(|module| format!("    use super::super::{module}::*;")));
        lines.extend(["", "    pub(crate) use super::offer::*;", "}"].map(String::from));
        for (module, answer) in [("offer", "no"), ("fallback", "yes")] {
            let alias = |word| format!("    pub(crate) use super::super::{answer} as {word};");
            lines.push(format!("mod {module} {{"));
            lines.extend(words.iter().map(alias));
            lines.push("}".into());
        }
        lines.extend(words.iter().map(|word| format!("pub(crate) use self::clash::{word};")));
        lines.push("pub(crate) use self::fallback::*;".into());
        lines
    }
}

fn indented(width: usize, lines: Vec<String>) -> String {
    let indent = |line: &String| format!("{:width$}{line}", "").trim_end().to_owned();
    lines.iter().map(indent).collect::<Vec<_>>().join("\n")
}
