//! A CPU feature is just a `bool` fact.

#[cfg(target_arch = "x86_64")]
fn main() {
    use memchr::arch::x86_64::avx2::memchr::One;

    versiondispatch::versiondispatch! {
        static COUNT_LINES: fn(&[u8]) -> usize;
        once avx2 = is_x86_feature_detected!("avx2");
        default => |text| text.iter().filter(|byte| **byte == b'\n').count(),
        "avx2==true" => |text| One::new(b'\n').expect("AVX2 was detected").count(text),
    }

    let text = "one line\n".repeat(1000);
    println!("{} lines (arm: {})", COUNT_LINES(text.as_bytes()), COUNT_LINES.selected());
}

#[cfg(not(target_arch = "x86_64"))]
fn main() {
    println!("this example needs an x86_64 CPU");
}
