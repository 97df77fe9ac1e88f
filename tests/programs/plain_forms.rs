// Uses every form that the small file has.

versiondispatch! {
    /// A static with all its arms.
    static ONE: fn() -> u8;
    default => || 1,
    "os==freebsd" => || 0,
    cfg(unix) && "arch==wasm32" => { || 0 }
}

versiondispatch! {
    /// A static that removes arms.
    static TWO: fn() -> u8;
    strip;
    default => missing,
    "os!=android" => || 2,
}

versiondispatch! {
    items;
    default => { const FOUR: u8 = 4; }
    "rustc>=1.62" => { const FOUR: u8 = 2 + 2; }
    "os==freebsd" => { const FOUR: u8 = missing(); }
}

versiondispatch! {
    when "os!=freebsd" || cfg(miri) => const;
    when "rustc>=1.70" && "family==unix" => #[inline];
    fn four() -> u8 { FOUR }
}

const fn fixed() -> u8 {
    let n = versiondispatch! { strip; default => four(), "arch==wasm32" => missing() };
    versiondispatch! { default => n, "os==android" => 0, cfg(target_os = "haiku") => missing() }
}

/// Gives 15 for `api` 3.
#[must_use]
pub fn sum(api: u8) -> u8 {
    ONE() + TWO() + fixed() + api + 5
}
