// Each losing arm here fails to compile somewhere: on Rust 1.63, off Windows, or everywhere.
// `gate!` is the macro, under whatever path the test gives it.

fn is_big(n: Option<u32>) -> (bool, &'static str) {
    gate! {
        strip;
        default => {
            let Some(_) = n else { return (false, "new") };
            (n.is_some_and(|n| n > 9), "new")
        }
        "rustc<1.70" => (n.map_or(false, |n| n > 9), "old"),
        "os==windows" => {
            use std::os::windows::ffi::OsStrExt;
            let digits = std::ffi::OsString::from(n.unwrap_or(0).to_string());
            (digits.encode_wide().count() > 1, "windows")
        }
        "rustc>=1.200" => n.not_in_any_compiler_yet(),
    }
}

gate! {
    static IS_BIG: fn(Option<u32>) -> bool;
    strip;
    default => |n| n.is_some_and(|n| n > 9),
    "rustc < 1.70.0" => |n| n.map_or(false, |n| n > 9),
    cfg(windows) && "target_env==gnu" => |n| {
        use std::os::windows::ffi::OsStrExt;
        std::ffi::OsString::from(n.unwrap_or(0).to_string()).encode_wide().count() > 1
    },
    "rustc>=1.200" => std::not_in_any_compiler_yet,
}

gate! {
    items;
    default => {
        static NAME: std::sync::OnceLock<&str> = std::sync::OnceLock::new();
        fn in_a_module() -> &'static str { NAME.get_or_init(|| "new") }
    }
    "rustc<1.70" => { fn in_a_module() -> &'static str { "old" } }
    "family==windows" => { fn in_a_module() -> &'static str { "windows" } }
    "rustc>=1.200" => { syntax of ~ the future }
}

fn in_a_block() -> &'static str {
    gate! {
        items;
        default => { const ARM: &str = "new"; }
        "rustc<1.70" => { const ARM: &str = "old"; }
        cfg(windows) => { const ARM: &str = "windows"; }
    }
    gate! { items; default => {} "rustc>=1.200" => { use std::not_in_any_compiler_yet; } }
    ARM
}

trait Named {
    fn name(&self) -> &'static str;
    gate! { items; default => { const IS_OLD: bool = false; } "rustc<1.70" => { const IS_OLD: bool = true; } }
}

impl Named for Option<u8> {
    gate! {
        items;
        default => {
            gate! {
                items;
                default => {
                    fn name(&self) -> &'static str {
                        let Some(_) = self else { return "none" };
                        "new"
                    }
                }
                "rustc<1.65" => { fn name(&self) -> &'static str { "old" } }
            }
        }
        "os==windows" => { fn name(&self) -> &'static str { "windows" } }
        cfg(target_os = "vita") => { not an item }
    }
}

fn main() {
    let (big, arm) = is_big(Some(10));
    assert!(big && !is_big(None).0 && IS_BIG(Some(10)) && !IS_BIG(Some(9)));
    assert_eq!([in_a_module(), in_a_block(), Some(1).name()], [arm; 3]);
    println!("{} {} {}", arm, <Option<u8>>::IS_OLD, IS_BIG.selected());
}
