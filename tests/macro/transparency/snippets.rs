//! Code that a tool objects to, or whose run shows where it stands and under which edition.

/// What looks at a snippet.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Tool {
    Clippy,
    Check,
    Rustdoc,
    Run,
}
use Tool::{Check, Clippy, Run, Rustdoc};

/// What the snippets use. It must stay on one line.
pub const PRELUDE: &str = "#![warn(unsafe_code, clippy::unwrap_used, clippy::expect_used)] \
    #![warn(clippy::doc_markdown, clippy::inline_always, clippy::semicolon_if_nothing_returned)] \
    #![allow(clippy::match_single_binding, clippy::type_complexity)] \
    pub trait Legacy { #[deprecated] fn legacy(&self) -> u8 { 0 } } impl Legacy for [u8] {} \
    #[deprecated] pub fn legacy() -> u8 { 0 } \
    pub struct Loud(pub &'static str); impl Loud { pub fn zero(&self) -> u8 { 0 } } \
    impl Drop for Loud { fn drop(&mut self) { print!(\"{} \", self.0); } }";

/// Expressions of type `u8`, which may use `none: Option<u8>` and `empty: &[u8]`.
pub const EXPRESSIONS: &[(Tool, &str)] = &[
    (Clippy, "{ let idle = 2; 1 }"),
    (Clippy, "{ let mut fixed = 2; fixed }"),
    (Clippy, "{ empty.is_empty(); 1 }"),
    (Clippy, "{ let first = empty[0]; first }"),
    (Clippy, "{ let say = || {\n println!()\n }; say(); 1 }"),
    (Clippy, "unsafe { *empty.as_ptr() }"),
    (Clippy, "(empty[0] * 2)"),
    (Clippy, "empty.legacy()"),
    (Clippy, "crate::legacy()"),
    (Clippy, "u8::from(cfg!(misspelt))"),
    (Clippy, "none.unwrap()"),
    (Clippy, "none.expect(\"some\").max(1)"),
    (Clippy, "u8::max(none.unwrap(), 1)"),
    (Clippy, "none.clone().unwrap_or(2)"),
    (Clippy, "empty.iter().nth(2).map_or(1, |it| it + 1)"),
    (Clippy, "none.unwrap_or(1).div_ceil(2)"),
    (Check, "empty"),
    (Check, "empty.len()"),
    (Check, "empty.no_method()"),
    (Check, "empty.no_field"),
    (Check, "{ empty.first(); }"),
    (Run, "none.unwrap()"),
    (Run, "{ none.unwrap() }"),
    (Run, "empty[3]"),
    (Run, "empty.first()\n.copied()\n.unwrap()"),
    (Run, "{ let _local = Loud(\"local\"); Loud(\"tail\").zero() }"),
    (Run, "{ let _local = Loud(\"local\"); Loud(\"tail\").zero() }.max(1)"),
    (Run, "if let 9 = Loud(\"scrutinee\").zero() { 9 } else { Loud(\"else\").zero() }"),
];

/// Attributes and their item. `const` may stand at `^`, and `@` becomes a unique number.
pub const ITEMS: &[(Tool, &str, &str)] = &[
    (Clippy, "", "^fn never_called() {}"),
    (Clippy, "#[cold]", "pub(crate) ^fn never_called() {}"),
    (Clippy, "#[expect(dead_code)] #[expect(unused_mut)]", "^fn never_called() {}"),
    (Clippy, "/// # Safety", "pub ^unsafe fn f() {}"),
    (Clippy, "#[allow(unsafe_code)]", "pub ^unsafe fn f() {}"),
    (Clippy, "#[allow(dead_code)]", "^unsafe fn private() {}"),
    (Clippy, "#[no_mangle]", "pub ^extern \"C\" fn exported@() {}"),
    (Clippy, "#[warn(missing_docs)]", "pub ^fn f() {}"),
    (Clippy, "#[inline] #[inline]", "pub ^fn f() {}"),
    (Clippy, "#[inline(always)]", "pub ^fn f(n: u8) -> u8 { let half = n / 2; half / 3 }"),
    (Clippy, "#[warn(clippy::must_use_candidate)]", "pub ^fn f() -> bool { true }"),
    (Clippy, "/// Like snake_case.", "pub ^fn f() {}"),
    (Clippy, "", "pub ^fn CamelCase() {}"),
    (Clippy, "", "pub ^fn f(ignored: u8) {}"),
    (Clippy, "", "pub ^fn f() -> bool { return true; }"),
    (Clippy, "", "pub ^fn f<'a>(_: &'a str) {}"),
    (Clippy, "#[derive(Debug)]", "struct NeverBuilt;"),
    (Clippy, "", "use std::io;"),
    (Rustdoc, "/// Like [`Nothing`].", "pub ^fn f() {}"),
    (Rustdoc, "/// From https://example.com", "pub ^fn f() {}"),
    (Check, "", "pub ^fn f() -> u8 {\n true }"),
    (Run, "", "pub ^fn f(none: Option<u8>, _: &[u8]) -> u8 {\n none.unwrap() }"),
    (
        Run,
        "",
        "pub fn f(_: Option<u8>, _: &[u8]) -> u8 { let _l = Loud(\"l\"); Loud(\"t\").zero() }",
    ),
];

/// Attributes and the start of their static.
pub const STATICS: &[(Tool, &str, &str)] = &[
    (Clippy, "", "static NEVER_USED"),
    (Clippy, "", "pub static lower"),
    (Clippy, "/// Like snake_case.", "pub static F"),
    (Clippy, "#[no_mangle]", "pub static EXPORTED@"),
    (Rustdoc, "/// Like [`Nothing`].", "pub static F"),
];
