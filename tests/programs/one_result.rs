// Code on which the two files could differ, since each has macros and types of its own.

extern "C" {
    fn abs(n: i32) -> i32;
    #[allow(dead_code)] // The hook removes the arms that call it.
    fn in_no_library(n: i32) -> i32;
}

fn links_only_the_winner() -> i32 {
    unsafe { versiondispatch! { default => abs(-2), "os==android" => in_no_library(0) } }
}

versiondispatch! {
    static LINKS_ONLY_THE_WINNER: unsafe extern "C" fn(i32) -> i32;
    default => in_no_library,
    "os!=android" => abs,
}

fn length_in_a_generic_function<T>(_: T) -> usize {
    [0u8; versiondispatch! { default => 4096, "os!=android" => 8192 }].len()
}

struct Ops { name: &'static str, pointer: u8 }

versiondispatch! {
    static OPS: &Ops;
    default => &Ops { name: "default", pointer: 0 },
    "os!=android" => &Ops { name: "ours", pointer: 7 },
}

versiondispatch! { static ONE_ARM: fn() -> u8; default => || 1 }
versiondispatch! { static TWO_ARMS: fn() -> u8; default => || 0, "os!=android" => || 2 }
versiondispatch! { static THREE_ARMS: fn() -> u8; default => || 0, "os==android" => || 0, cfg(all()) => || 3 }

fn main() {
    print!("{} ", links_only_the_winner() + unsafe { LINKS_ONLY_THE_WINNER(-3) });
    print!("{} {} {} ", length_in_a_generic_function(()), OPS.name, OPS.pointer);
    print!("{:?}", [&ONE_ARM, &TWO_ARMS, &THREE_ARMS].map(|it| it()));
}
