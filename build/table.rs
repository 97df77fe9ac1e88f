//! The macro that says of each plain condition whether it holds.
//!
//! `macro_rules!` cannot look inside a string, but it can match a whole one. Tests hold every row
//! against the library's evaluator.

use super::list::{in_effect, major_and_minor};
use super::names::KNOWN;

const LAST_MINOR: u64 = 200;

/// What rustversion's users write in place of a comparison.
const CHANNELS: [&str; 3] = ["stable", "beta", "nightly"];

/// A rule matches any one of this many rows. Few rules make the macro quick to load and to search.
const ROWS_PER_RULE: usize = 16;

/// The macro's source. Both arguments are lists like `os=linux, rustc=1.63`.
pub fn write(real: &str, pretended: &str) -> String {
    let mut table = Table::default();
    // An arm without a string has nothing to look up.
    table.pass_on("[$word:ident]", "[$word]");
    // Rules are tried in order, so the common spellings come first.
    let rustc = major_and_minor(&in_effect(real, pretended, "rustc")[0]);
    table.add_versions(rustc, "", &["<", ">="], "");
    for &space in &["", " "] {
        for (key, names) in &KNOWN {
            table.add_names(key, names, &in_effect(real, pretended, key), space);
        }
        if space == " " {
            table.add_versions(rustc, space, &["<", ">="], "");
        }
        table.add_versions(rustc, space, &["<=", ">", "==", "!="], "");
        table.add_versions(rustc, space, &["<", ">="], ".0");
    }
    for channel in CHANNELS {
        table.refuse_bare_channel(channel);
    }
    table.pass_on("$key:tt", "$key");
    format!(
        "#[doc(hidden)] #[macro_export] macro_rules! __versiondispatch_table {{\n{}}}\n",
        table.rules
    )
}

#[derive(Default)]
struct Table {
    rules: String,
    /// Rows that wait for their rule: those that fail, and those that hold.
    waiting: [(String, usize); 2],
}

impl Table {
    fn pass_on(&mut self, key: &str, answer: &str) {
        self.rules += &format!(
            "({key} $next:ident $($rest:tt)*) => \
            {{ $crate::__private::$next! {{ {answer} $($rest)* }} }};\n"
        );
    }

    /// The library would refuse it too, but only after the compiler had warned of the hook's cfgs.
    fn refuse_bare_channel(&mut self, channel: &str) {
        self.rules += &format!(
            "([$(cfg)? \"{channel}\"] $($rest:tt)*) => {{ ::core::compile_error! {{ \
            r#\"versiondispatch: \"{channel}\" has no key. Write \"channel=={channel}\"\"# }} }};\n"
        );
    }

    fn add(&mut self, condition: &str, holds: bool) {
        let (rows, count) = &mut self.waiting[usize::from(holds)];
        *rows += &format!(" $(\"{condition}\")?");
        *count += 1;
        if *count == ROWS_PER_RULE {
            self.flush(holds);
        }
    }

    fn flush(&mut self, holds: bool) {
        let (rows, count) = std::mem::take(&mut self.waiting[usize::from(holds)]);
        if count > 0 {
            let answer = if holds { "[row (all())]" } else { "[row (any())]" };
            self.pass_on(&format!("[$(cfg)?{rows}]"), answer);
        }
    }

    fn add_versions(&mut self, rustc: (u64, u64), space: &str, operators: &[&str], patch: &str) {
        for step in 0..LAST_MINOR + 1 {
            // Few gate on a release before 1.56.
            let minor = (step + 56) % (LAST_MINOR + 1);
            for operator in operators {
                let holds = match *operator {
                    "<" => rustc < (1, minor),
                    "<=" => rustc <= (1, minor),
                    ">" => rustc > (1, minor),
                    ">=" => rustc >= (1, minor),
                    "==" => rustc == (1, minor),
                    _ => rustc != (1, minor),
                };
                self.add(&format!("rustc{space}{operator}{space}1.{minor}{patch}"), holds);
            }
        }
        self.flush(false);
        self.flush(true);
    }

    fn add_names(&mut self, key: &str, names: &[&str], values: &[String], space: &str) {
        for &name in names {
            let has_it = values.contains(&name.into());
            let name = if name.is_empty() { "''" } else { name };
            self.add(&format!("{key}{space}=={space}{name}"), has_it);
            self.add(&format!("{key}{space}!={space}{name}"), !has_it);
        }
        self.flush(false);
        self.flush(true);
    }
}
