//! The compiler's version, channel and date.

use super::list::split;
use std::{env, process::Command};

/// A list like `rustc=1.70.0-nightly,channel=nightly,rustc_date=2023-03-15`.
pub fn facts() -> String {
    #[cfg(feature = "rustc_version")]
    if let Ok(rustc) = rustc_version::version_meta() {
        return list(&rustc.semver.to_string(), &rustc.commit_date.unwrap_or_default());
    }
    // rustc_version is off, or refuses some vendor's output.
    let output = match ask(&["-vV"]) {
        Ok(output) => output,
        Err(cause) => refuse(&cause),
    };
    let (mut release, mut date) = ("", "");
    for line in split(&output, b'\n') {
        if let Some(rest) = line.strip_prefix("release: ").or(line.strip_prefix("rustc ")) {
            release = rest;
        } else if let Some(rest) = line.strip_prefix("commit-date: ") {
            date = rest;
        }
    }
    list(release, date)
}

fn refuse(cause: &str) -> ! {
    super::fail(&format!("cannot read the compiler's version: {cause}"))
}

/// What the compiler prints for these arguments, or why it does not.
pub fn ask(arguments: &[&str]) -> Result<String, String> {
    let rustc = env::var_os("RUSTC").unwrap_or("rustc".into());
    let mut command = Command::new(&rustc);
    match env::var_os("RUSTC_WRAPPER") {
        Some(wrapper) if !wrapper.is_empty() => {
            command = Command::new(wrapper);
            command.arg(rustc);
        }
        _ => {}
    }
    match command.args(arguments).output() {
        Ok(output) if output.status.success() => Ok(String::from_utf8_lossy(&output.stdout).into()),
        Ok(output) => Err(String::from_utf8_lossy(&output.stderr).into()),
        Err(cause) => Err(format!("{cause}")),
    }
}

/// The start of `text` whose bytes all belong.
fn start(text: &str, belongs: fn(u8) -> bool) -> &str {
    let mut length = 0;
    while length < text.len() && belongs(text.as_bytes()[length]) {
        length += 1;
    }
    &text[..length]
}

/// A tag that names no channel is a vendor's, on a stable release.
fn list(release: &str, date: &str) -> String {
    let numbers = start(release, |byte| matches!(byte, b'0'..=b'9' | b'.'));
    if split(numbers, b'.').len() < 2 {
        refuse(&format!("`rustc -vV` names the release {release:?}"));
    }
    let suffix = &release[numbers.len()..];
    let tag = start(suffix, |byte| byte.is_ascii_alphanumeric() || matches!(byte, b'.' | b'-'));
    let date = start(date, |byte| matches!(byte, b'0'..=b'9' | b'-'));
    for channel in &["beta", "nightly", "dev"] {
        if tag.starts_with(&format!("-{channel}")) {
            return format!("rustc={numbers}{tag},channel={channel},rustc_date={date}");
        }
    }
    format!("rustc={numbers},channel=stable,rustc_date={date}")
}
