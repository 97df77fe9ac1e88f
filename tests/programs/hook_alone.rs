//! The hook as a program, for tests that make up its environment. It also plays the compiler
//! and Cargo.

use std::env;
use versiondispatch::__private as library;

library::hook! { @modules }

fn main() {
    match env::args().nth(1).as_deref() {
        Some("-vV") => println!("{}", env::var("HOOK_RUSTC").unwrap()),
        Some("-V") => println!("{}", env::var("HOOK_CARGO").unwrap()),
        Some(_) => print_cfgs(),
        None => {
            let [assume, sources, pretend] =
                ["HOOK_ASSUME", "HOOK_SOURCES", "VERSIONDISPATCH_PRETEND"]
                    .map(|it| env::var(it).ok());
            let (assume, sources) = (assume.as_deref(), sources.as_deref());
            let primary = env::var("HOOK_PRIMARY").is_ok();
            hook::run(&pretend.unwrap_or_default(), &hook::Options { assume, sources, primary })
        }
    }
}

fn print_cfgs() {
    assert!(env::args().any(|it| it == "this-triple"), "could not find specification for target");
    println!("unix\ntarget_os=\"linux\"\ntarget_family=\"unix\"\ntarget_family=\"wasm\"");
    if !env::args().any(|flag| flag == "-O") {
        println!("debug_assertions");
    }
}
