//! `Backend`: switch implementations for a scope. Try it with and without `--features simd`.

use versiondispatch::{versiondispatch, Backend};

const NAMES: &[&str] = versiondispatch! {
    default => &["loop"],
    "feature==simd" => &["loop", "simd"],
};
static BACKEND: Backend = Backend::new(NAMES);

fn describe_first_space(text: &[u8]) -> String {
    // Without the feature the hook removes the second arm, so `memchr` need not exist.
    versiondispatch! {
        let backend = BACKEND.get();
        default => format!("a loop found {:?}", text.iter().position(|byte| *byte == b' ')),
        "feature==simd, backend==simd" => format!("memchr found {:?}", memchr::memchr(b' ', text)),
    }
}

fn main() {
    match BACKEND.with("simd", || describe_first_space(b"hello world")) {
        Ok(found) => println!("in the scope: {found}"),
        Err(error) => println!("{error}"),
    }
    println!("after it: {}", describe_first_space(b"hello world"));
}
