//! The values that have rows in the table. A test holds them against the lists in `src/lib.rs`.

/// Each key that compares as text, the commonest first, and its known values.
#[rustfmt::skip]
pub const KNOWN: [(&str, &[&str]); 5] = [
    ("os", &[
        "linux", "windows", "macos", "android", "ios", "freebsd", "netbsd", "openbsd", "wasi",
        "none", "unknown", "aix", "amdhsa", "cuda", "cygwin", "dragonfly", "emscripten", "espidf",
        "fuchsia", "haiku", "helenos", "hermit", "horizon", "hurd", "illumos", "l4re", "lynxos178",
        "managarm", "motor", "nto", "nuttx", "psp", "psx", "qnx", "qurt", "redox", "rtems",
        "solaris", "solid_asp3", "teeos", "trusty", "tvos", "uefi", "vexos", "visionos", "vita",
        "vxworks", "watchos", "xous", "zkvm",
    ]),
    ("family", &FAMILIES),
    ("arch", &[
        "x86_64", "aarch64", "x86", "arm", "wasm32", "wasm64", "riscv32", "riscv64", "amdgpu",
        "arm64ec", "avr", "bpf", "csky", "hexagon", "loongarch32", "loongarch64", "m68k", "mips",
        "mips32r6", "mips64", "mips64r6", "msp430", "nvptx64", "powerpc", "powerpc64", "s390x",
        "sparc", "sparc64", "xtensa",
    ]),
    ("target_env", &[
        "", "gnu", "msvc", "musl", "macabi", "mlibc", "newlib", "nto70", "nto71", "nto71_iosock",
        "nto80", "ohos", "p1", "p2", "p3", "relibc", "sgx", "sim", "uclibc", "v5",
    ]),
    ("channel", &["stable", "beta", "nightly", "dev"]),
];

/// The known values of `family`, of which a target may have several.
pub const FAMILIES: [&str; 3] = ["unix", "windows", "wasm"];
