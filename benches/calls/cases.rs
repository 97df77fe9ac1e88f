//! What is measured. The cases of one group do the same work, in the same loop.

use crossbeam_utils::atomic::AtomicCell;
use semver::{Version, VersionReq};
use std::hint::black_box;
use std::sync::{LazyLock, OnceLock};
use versiondispatch::versiondispatch;

pub struct Case {
    pub name: &'static str,
    /// Makes this many calls.
    pub run: fn(u32),
}

type Pointer = fn(u32) -> u32;

#[inline(never)]
fn new(n: u32) -> u32 {
    n.rotate_left(3)
}

#[inline(never)]
fn old(n: u32) -> u32 {
    n.swap_bytes()
}

fn library_version() -> (u32, u32) {
    black_box((3, 45))
}

fn choose() -> Pointer {
    if library_version() < (3, 35) {
        old
    } else {
        new
    }
}

static LAZY_LOCK: LazyLock<Pointer> = LazyLock::new(choose);
static ONCE_LOCK: OnceLock<Pointer> = OnceLock::new();
/// memchr's technique. `AtomicCell` gives the same load as `AtomicPtr`, and needs no `unsafe` here.
static SELF_REPLACING: AtomicCell<Pointer> = AtomicCell::new(|n| {
    SELF_REPLACING.store(choose());
    SELF_REPLACING.load()(n)
});

versiondispatch! {
    static BUILD_TIME: Pointer;
    default => new,
    "rustc<1.60" => old,
}
versiondispatch! {
    static RUN_TIME: Pointer;
    once library = library_version();
    default => new,
    "library<3.35" => old,
}

macro_rules! cases {
    ($($name:literal $([$($input:ident = $value:expr),*])?: |$n:ident| $call:expr;)*) => {
        &[$(Case {
            name: $name,
            run: |calls| {
                $($(let $input = $value;)*)?
                for $n in 0..calls {
                    // Without this the optimizer would compare the version once, before the loop.
                    $($(let $input = black_box(&$input);)*)?
                    black_box($call);
                }
            },
        }),*]
    };
}

pub const ALL: &[Case] = cases! {
    "1 direct call": |n| new(n);
    "1 build-time expression": |n| versiondispatch! { default => new(n), "rustc<1.60" => old(n) };
    "1 build-time static": |n| BUILD_TIME(n);

    "2 static with `once`": |n| RUN_TIME(n);
    "2 LazyLock<fn>": |n| LAZY_LOCK(n);
    "2 OnceLock<fn>": |n| ONCE_LOCK.get_or_init(choose)(n);
    "2 self-replacing pointer": |n| SELF_REPLACING.load()(n);
    "2 expression with `once`, inlined arms": |n| versiondispatch! {
        once library = library_version();
        default => n.rotate_left(3),
        "library<3.35" => n.swap_bytes(),
    };
    "2 expression with `$NAME`, inlined arms": |n| versiondispatch! {
        default => n.rotate_left(3),
        "$BENCH_ARM==old" => n.swap_bytes(),
    };

    "3 `let` with a tuple" [api = (2u32, 7u32)]: |n| versiondispatch! {
        let api = api;
        default => old(n),
        "api>=2.4, <3" => new(n),
    };
    "3 `if` on a tuple" [api = (2u32, 7u32)]: |n| if *api >= (2, 4) && api.0 < 3 { new(n) } else { old(n) };

    "4 `let` with a semver::Version" [api = Version::new(2, 7, 1)]: |n| versiondispatch! {
        let api = api;
        default => old(n),
        "api>=2.4, <3" => new(n),
    };
    "4 `if` on a semver::Version" [api = Version::new(2, 7, 1)]:
        |n| if (api.major, api.minor) >= (2, 4) && api.major < 3 { new(n) } else { old(n) };
    "4 VersionReq::matches" [api = Version::new(2, 7, 1), wanted = VersionReq::parse(">=2.4, <3").unwrap()]:
        |n| if wanted.matches(api) { new(n) } else { old(n) };

    "5 `let` with text" [api = "shop/2.7.1"]: |n| versiondispatch! {
        let api = api;
        default => old(n),
        "api>=2.4, <3" => new(n),
    };
};
