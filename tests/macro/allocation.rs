//! No site uses the heap after its first call.

use std::hint::black_box;
use versiondispatch::{versiondispatch, Backend};

static BACKEND: Backend = Backend::new(&["cpu", "gpu"]);

versiondispatch! { static STATIC: fn() -> u8; default => || 0, "$UNSET==''", warning = "once" => || 1 }

fn every_kind_of_site(text: &str, version: &semver::Version) -> u8 {
    let in_scope =
        || versiondispatch! { let backend = BACKEND.get(); default => 0, "backend==gpu" => 1 };
    STATIC()
        + BACKEND.with("gpu", in_scope).unwrap()
        + versiondispatch! { once db = String::from("3.8"); default => 0, "db<4" => 1 }
        + versiondispatch! {
            let text = text;
            let version = version;
            let unreadable = "none";
            default => 0,
            "text>=1.2, version>1.0.0-a, unreadable!=1, $UNSET==''", warning = "once" => 1,
        }
}

#[test]
fn only_the_first_call_allocates() {
    let version = semver::Version::parse("1.0.0-a.long.tag.on.the.heap").unwrap();
    let call = || assert_eq!(every_kind_of_site(black_box("nginx/1.25"), &version), 4);
    assert_ne!(allocation_counter::measure(call).count_total, 0);
    assert_eq!(allocation_counter::measure(call).count_total, 0);
}
