//! Reads lists like `os=linux, rustc=1.63` as the library does, which also refuses a malformed one.

/// The pieces of `text` between one ASCII `separator` and the next.
pub fn split(text: &str, separator: u8) -> Vec<&str> {
    let (mut pieces, mut start, mut end) = (Vec::new(), 0, 0);
    while end <= text.len() {
        if end == text.len() || text.as_bytes()[end] == separator {
            pieces.push(&text[start..end]);
            start = end + 1;
        }
        end += 1;
    }
    pieces
}

/// The pretended values of `key`, or else its real ones.
pub fn in_effect(real: &str, pretended: &str, key: &str) -> Vec<String> {
    match values(pretended, key) {
        none if none.is_empty() => values(real, key),
        pretended => pretended,
    }
}

/// The values that `list` gives `key`, in Rust's spelling.
pub fn values(list: &str, key: &str) -> Vec<String> {
    let mut values = Vec::new();
    let (mut name, mut value) = (String::new(), String::new());
    let (mut in_value, mut quoted) = (false, false);
    for character in (list.to_ascii_lowercase() + ",").chars() {
        match character {
            '\'' => quoted = !quoted,
            _ if quoted => value.push(character),
            ',' | ';' | '&' => {
                if name == key {
                    values.push(unalias(key, &value).into());
                }
                (name, value, in_value) = (String::new(), String::new(), false);
            }
            '=' => in_value = true,
            ' ' | '\t'..='\r' => {}
            _ if in_value => value.push(character),
            _ => name.push(character),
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

/// The first two numbers of a version.
pub fn major_and_minor(version: &str) -> (u64, u64) {
    let (mut major, mut minor, mut dots) = (0_u64, 0_u64, 0);
    for byte in version.as_bytes() {
        let number = if dots == 0 { &mut major } else { &mut minor };
        match *byte {
            b'v' => {}
            b'0'..=b'9' => *number = number.saturating_mul(10).saturating_add((byte - b'0').into()),
            b'.' if dots == 0 => dots = 1,
            _ => break,
        }
    }
    (major, minor)
}
