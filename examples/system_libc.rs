//! `once`: the system's C library decides which locale a child process gets.

use std::process::Command;
use versiondispatch::versiondispatch;

/// Text like `glibc 2.36`, or `None` on a system with another C library.
fn glibc_version() -> Option<String> {
    let output = Command::new("getconf").arg("GNU_LIBC_VERSION").output().ok()?;
    output.status.success().then(|| String::from_utf8_lossy(&output.stdout).trim().to_owned())
}

/// `C.UTF-8` is part of glibc since 2.35. Only the first call starts `getconf`.
fn utf8_locale() -> &'static str {
    versiondispatch! {
        once glibc = glibc_version();
        default => "en_US.UTF-8",
        "glibc>=2.35" => "C.UTF-8",
    }
}

fn main() {
    println!("{}", glibc_version().as_deref().unwrap_or("no glibc"));
    println!("LC_ALL={}", utf8_locale());
}
