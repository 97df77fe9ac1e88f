
// The part of `.ci/compilers`' programs that removes code. Old compilers lack what it removes.

versiondispatch! {
    items;
    default => { fn half(n: u32) -> u32 { n.div_ceil(2) } const IS_OLD: bool = false; }
    "rustc<1.73" => { fn half(n: u32) -> u32 { n - n / 2 } const IS_OLD: bool = true; }
}

versiondispatch! {
    static LOG: fn(u32) -> u32;
    strip;
    default => u32::ilog2,
    "rustc<1.67" => |n| 31 - n.leading_zeros(),
}

versiondispatch! {
    when "rustc>=1.83" => const;
    when "rustc>=1.64" && "os!=freebsd" => #[inline];
    fn bump(n: &mut usize) { *n += 1 }
}

fn is_big(n: Option<u32>) -> bool {
    versiondispatch! { strip; default => n.is_some_and(|n| n > 9), "rustc<1.70" => n > Some(9) }
}

versiondispatch! { items; default => { use core::error::Error; } "rustc<1.81" => { use std::error::Error; } }

// An old compiler cannot even parse this attribute.
versiondispatch! {
    when "rustc>=1.82" => #[unsafe(no_mangle)];
    extern "C" fn exported_by_removals() {}
}

fn removals(minor: usize) {
    assert!(is_big(Some(10)) && !is_big(None) && Error::source(&std::fmt::Error).is_none());
    exported_by_removals();
    let mut next = minor;
    bump(&mut next);
    versiondispatch! { when "rustc>=1.83"; const _: () = { let mut n = 0; bump(&mut n) }; }
    assert_eq!(next, minor + 1);

    let big = versiondispatch! {
        strip;
        default => { let Some(n) = minor.checked_sub(1) else { return }; n > 9 }
        "rustc<1.65" => minor > 10,
    };
    assert_eq!((half(3), LOG(8), big, IS_OLD), (2, 3, true, minor < 73));
    assert_eq!(LOG.selected() == "default", minor >= 67);
}
