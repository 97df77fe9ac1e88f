//! The hook as a program, for tests that make up its environment. It also plays the compiler.

use std::env;
use versiondispatch::__private as library;

library::hook! { @modules }

fn main() {
    match env::args().nth(1).as_deref() {
        Some("-vV") => println!("{}", env::var("HOOK_RUSTC").unwrap()),
        Some(_) if env::args().any(|flag| flag == "-O") => println!("unix"),
        Some(_) => println!("debug_assertions\nunix"),
        None => hook::run(&hook::Options {
            assume: env::var("HOOK_ASSUME").ok().as_deref(),
            sources: env::var("HOOK_SOURCES").ok().as_deref(),
            primary: env::var("HOOK_PRIMARY").is_ok(),
        }),
    }
}
