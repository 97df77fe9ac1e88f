// Uses every form and kind of fact that works without `std` or the hook.

versiondispatch! {
    /// A static that the build decides.
    static FIXED: fn() -> u8;
    default => || 1,
    "os==vita" => || 0,
}

versiondispatch! {
    /// A static that run time decides.
    static LAZY: fn() -> u8;
    once library = "libfoo 2.1";
    default => || 0,
    "library^2" => || 2,
}

versiondispatch! {
    items;
    default => { const FOUR: u8 = 4; }
    cfg(target_os = "horizon") => { const FOUR: u8 = missing(); }
}

versiondispatch! {
    when cfg(not(target_os = "horizon")) => const;
    fn four() -> u8 { FOUR }
}

const fn fixed() -> u8 {
    let n = versiondispatch! { strip; default => four(), cfg(target_os = "horizon") => missing() };
    versiondispatch! { default => n, "arch==avr" => 0 }
}

/// Gives 15 for `api` 3.
#[must_use]
pub fn sum(api: u8) -> u8 {
    let mixed = versiondispatch! {
        once fast = true;
        let api = (api, 0);
        default => 0,
        "api>=3, fast==true, os!=vita" => { 8 }
    };
    FIXED() + LAZY() + fixed() + mixed
}
