//! A CPU feature is just a `bool` fact. `cfg(...)` keeps each path off the other architectures.

use versiondispatch::versiondispatch;

versiondispatch! {
    static COUNT_LINES: fn(&[u8]) -> usize;
    once avx2 = versiondispatch! {
        default => false,
        cfg(target_arch = "x86_64") => std::arch::is_x86_feature_detected!("avx2"),
    };
    once neon = versiondispatch! {
        default => false,
        cfg(target_arch = "aarch64") => std::arch::is_aarch64_feature_detected!("neon"),
    };
    default => |text| text.iter().filter(|byte| **byte == b'\n').count(),
    cfg(target_arch = "x86_64") && "avx2==true" => |text| {
        use memchr::arch::x86_64::avx2::memchr::One;
        One::new(b'\n').expect("AVX2 was detected").count(text)
    },
    cfg(target_arch = "aarch64") && "neon==true" => |text| {
        use memchr::arch::aarch64::neon::memchr::One;
        One::new(b'\n').expect("NEON was detected").count(text)
    },
}

fn main() {
    let text = "one line\n".repeat(1000);
    println!("{} lines (arm: {})", COUNT_LINES(text.as_bytes()), COUNT_LINES.selected());
}
