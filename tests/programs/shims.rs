// Each arm here fails to compile somewhere: on Rust 1.63, on Windows, or off Windows.

fn is_big(n: Option<u32>) -> (bool, &'static str) {
    versiondispatch! {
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
    }
}

versiondispatch! {
    static IS_BIG: fn(Option<u32>) -> bool;
    default => |n| n.is_some_and(|n| n > 9),
    "rustc<1.70" => |n| n.map_or(false, |n| n > 9),
    "os==windows" => |n| {
        use std::os::windows::ffi::OsStrExt;
        std::ffi::OsString::from(n.unwrap_or(0).to_string()).encode_wide().count() > 1
    },
}

fn main() {
    let (big, arm) = is_big(Some(10));
    assert!(big && !is_big(None).0 && IS_BIG(Some(10)) && !IS_BIG(Some(9)));
    println!("{} {}", arm, IS_BIG.selected());
}
