
// `.ci/compilers` puts this behind plain_forms.rs, and passes the real compiler's minor version.

const fn a() -> char { 'a' }
const fn b() -> char { 'b' }
const fn c() -> char { 'c' }

versiondispatch! { static PICK: fn() -> char; default => a, "rustc<1.70" => b, "os==windows" => c }

const PICKED: char = versiondispatch! { default => a(), "rustc<1.70" => b(), "os==windows" => c() };

fn main() {
    let minor: usize = std::env::args().nth(1).unwrap().parse().unwrap();
    let pick = versiondispatch! { default => a, "rustc<1.70" => b, "os==windows" => c };
    assert_eq!([pick(), PICK(), PICKED], [if minor < 70 { 'b' } else { 'a' }; 3]);
    assert_eq!(sum(3), 15);
    removals(minor);
    check_probes();
}
