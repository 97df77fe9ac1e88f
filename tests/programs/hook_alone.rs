//! The hook as a program, for tests that make up its environment.

use std::env;

fn main() {
    let compiler = format!("rustc={},channel=Stable,rustc_date=", env::var("HOOK_RUSTC").unwrap());
    let assume = env::var("HOOK_ASSUME").unwrap_or_default();
    versiondispatch::__private::run_hook(Ok(compiler), &assume, env::var("HOOK_PRIMARY").is_ok());
}
