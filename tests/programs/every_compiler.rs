
// `.ci/compilers` puts this behind every_form.rs, and passes the real compiler's minor version.
// It adds `SINCE_63`, which says of each release from 1.63 to the table's last whether it is reached.

const fn is_in_a_gap() -> bool {
    versiondispatch! { default => false, "rustc>=1.66.0, <=1.69 || rustc==1.85, os!=vita" => true }
}

const fn a() -> char { 'a' }
const fn b() -> char { 'b' }
const fn c() -> char { 'c' }

versiondispatch! { static PICK: fn() -> char; default => a, "rustc<1.70" => b, "os==windows" => c }

fn main() {
    let minor: usize = std::env::args().nth(1).unwrap().parse().unwrap();
    for (at, holds) in SINCE_63.iter().enumerate() {
        assert_eq!(*holds, minor >= 63 + at, "rustc>=1.{}", 63 + at);
    }
    assert_eq!(is_in_a_gap(), matches!(minor, 66..=69 | 85));

    let pick = versiondispatch! { default => a, "rustc<1.70" => b, "os==windows" => c };
    assert_eq!([pick(), PICK()], [if minor < 70 { 'b' } else { 'a' }; 2]);
    let _used_even_where_removed = [a, b, c];

    let mixed = versiondispatch! {
        let api = "shop/2.7.1";
        default => false,
        "api^2, rustc>1.79, $EVERY_COMPILER==''" => true,
    };
    assert_eq!(mixed, minor > 79);
    assert_eq!(sum(3), 15);
    removals(minor);
    check_probes();
}
