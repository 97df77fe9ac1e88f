//! The macro that says of each plain condition whether it holds.
//!
//! `macro_rules!` cannot look inside a string, but it can match a whole one. Tests hold every row
//! against the library's evaluator.

const LAST_MINOR: u32 = 200;

/// A rule matches any one of this many rows. Few rules make the macro quick to load and to search.
const ROWS_PER_RULE: usize = 16;

/// The macro's source. Both arguments are lists like `os=linux, rustc=1.63`.
pub fn write(real: &str, pretended: &str) -> String {
    let values = |key| match values(pretended, key) {
        none if none.is_empty() => values(real, key),
        pretended => pretended,
    };
    let mut table = Table::default();
    // An arm without a string has nothing to look up.
    table.pass_on("[$word:ident]", "[$word]");
    // Rules are tried in order, so the common spellings come first.
    let rustc = major_and_minor(&values("rustc")[0]);
    table.add_versions(rustc, "", &["<", ">="], "");
    for space in ["", " "] {
        for key in ["os", "family", "arch", "target_env", "channel"] {
            table.add_names(key, &values(key), space);
        }
        if space == " " {
            table.add_versions(rustc, space, &["<", ">="], "");
        }
        table.add_versions(rustc, space, &["<=", ">", "==", "!="], "");
        table.add_versions(rustc, space, &["<", ">="], ".0");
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

    fn add_versions(&mut self, rustc: (u32, u32), space: &str, operators: &[&str], patch: &str) {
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

    fn add_names(&mut self, key: &str, values: &[String], space: &str) {
        for name in known_names(key) {
            let has_it = values.contains(&name.into());
            let name = if name.is_empty() { "''" } else { name };
            self.add(&format!("{key}{space}=={space}{name}"), has_it);
            self.add(&format!("{key}{space}!={space}{name}"), !has_it);
        }
        self.flush(false);
        self.flush(true);
    }
}

/// The values that `src/lib.rs` lists for a key.
fn known_names(key: &str) -> Vec<&'static str> {
    if key == "channel" {
        return vec!["stable", "beta", "nightly", "dev"];
    }
    let start = format!(" target_{}:", key.strip_prefix("target_").unwrap_or(key));
    let mut blocks = include_str!("../src/lib.rs").split('{');
    let rest = blocks.find_map(|block| block.strip_prefix(&*start)).expect("a list of names");
    let (list, _) = rest.split_once('}').expect("the end of the list");
    let mut names = Vec::new();
    let mut pieces = list.split('"');
    while let (Some(_between), Some(name)) = (pieces.next(), pieces.next()) {
        names.push(name);
    }
    names
}

/// The values that `list` gives `key`, in Rust's spelling. The library refuses a malformed list.
fn values(list: &str, key: &str) -> Vec<String> {
    let mut values = Vec::new();
    let mut entry = String::new();
    let mut quoted = false;
    for character in (list.to_ascii_lowercase() + ",").chars() {
        match character {
            '\'' => quoted = !quoted,
            ',' | ';' | '&' if !quoted => {
                match entry.split_once('=') {
                    Some((name, value)) if name == key => {
                        values.push(unalias(key, value.trim_start_matches('=')).into())
                    }
                    _ => {}
                }
                entry.clear();
            }
            _ if quoted || !character.is_whitespace() => entry.push(character),
            _ => {}
        }
    }
    values
}

fn unalias<'a>(key: &str, value: &'a str) -> &'a str {
    match (key, value) {
        ("os", "win32") => "windows",
        ("os", "darwin" | "osx") => "macos",
        ("arch", "amd64") => "x86_64",
        ("arch", "arm64") => "aarch64",
        _ => value,
    }
}

fn major_and_minor(version: &str) -> (u32, u32) {
    let (mut major, mut minor, mut dots) = (0_u32, 0_u32, 0);
    for byte in version.trim_start_matches('v').bytes() {
        let number = if dots == 0 { &mut major } else { &mut minor };
        match byte {
            b'0'..=b'9' => *number = number.saturating_mul(10).saturating_add((byte - b'0').into()),
            b'.' if dots == 0 => dots = 1,
            _ => break,
        }
    }
    (major, minor)
}
