//! Each example prints what it should.

use crate::support::{checkout, Cargo, Toolchain};

fn run(arguments: &str) -> String {
    let cargo = Cargo::new(Toolchain::Current, checkout(), &format!("run {arguments}"));
    cargo.env("CARGO_TARGET_DIR", concat!(env!("CARGO_TARGET_TMPDIR"), "/examples")).clean()
}

#[test]
fn compat() {
    let file = if cfg!(windows) { "cargo.exe (arm: os==windows)" } else { "cargo (arm: default)" };
    assert_eq!(run("--example compat"), format!("is_big(Some(10)) = true\n{file}"));
}

#[test]
fn system_libc() {
    let output = run("--example system_libc");
    let (library, locale) = output.split_once('\n').unwrap();
    assert_eq!(library.starts_with("glibc 2."), cfg!(all(target_os = "linux", target_env = "gnu")));
    let minor: u32 = library.split('.').nth(1).map_or(0, |minor| minor.parse().unwrap());
    assert_eq!(locale, if minor >= 35 { "LC_ALL=C.UTF-8" } else { "LC_ALL=en_US.UTF-8" });
}

#[test]
#[cfg(target_arch = "x86_64")]
fn cpu() {
    let avx2 = r#"cfg(target_arch = "x86_64") && "avx2==true""#;
    let arm = if is_x86_feature_detected!("avx2") { avx2 } else { "default" };
    assert_eq!(run("--example cpu"), format!("1000 lines (arm: {arm})"));
}

#[test]
fn api_client() {
    let expected = "shop/1.9.2: GET /find?q=tea\n\
        shop/2.1 (Debian): GET /v2/search/tea\n\
        error: shop/3.0 is not supported";
    assert_eq!(run("--example api_client"), expected);
}

#[test]
#[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
fn backends() {
    let after = "after it: a loop found Some(5)";
    let without = format!("unknown backend \"simd\": choose one of [\"loop\"]\n{after}");
    assert_eq!(run("-p backends"), without);
    let with = format!("in the scope: memchr found Some(5)\n{after}");
    assert_eq!(run("-p backends --features simd"), with);
}

#[test]
fn overloading() {
    let expected = "SELECT 1, 255, json_extract(doc, '$.name'), json_extract(tags, '$[0]')\n\
        SELECT TRUE, 0xff, doc ->> 'name', tags ->> 0";
    assert_eq!(run("--example overloading"), expected);
}
