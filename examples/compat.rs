//! Two small shims: one for old compilers, one for Windows. This builds on Rust 1.63 as it is.

use versiondispatch::versiondispatch;

fn is_big(n: Option<u32>) -> bool {
    versiondispatch! {
        strip;
        default => n.is_some_and(|n| n > 9),
        "rustc<1.70" => n.map_or(false, |n| n > 9),
    }
}

versiondispatch! {
    /// The file name of a program.
    static PROGRAM_FILE: fn(&str) -> String;
    default => str::to_owned,
    "os==windows" => |name| format!("{name}.exe"),
}

fn main() {
    println!("is_big(Some(10)) = {}", is_big(Some(10)));
    println!("{} (arm: {})", PROGRAM_FILE("cargo"), PROGRAM_FILE.selected());
}
