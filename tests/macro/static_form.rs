//! The lazily initialized static function pointer.

use crate::support::warnings::warnings_of;
use std::env;
use std::sync::atomic::{AtomicU32, Ordering::SeqCst};
use versiondispatch::versiondispatch;

mod library {
    versiondispatch::versiondispatch! {
        /// Keeps its attributes and its visibility.
        #[cfg(test)]
        pub static FIRST_WORD: fn(&str) -> &str;
        default => str::trim,
        "rustc >= 1.60," => |text| text.split(' ').next().unwrap(),
        "rustc<1.40" => |text| text,
    }
    versiondispatch::versiondispatch! {
        #[cfg(not(test))]
        pub static FIRST_WORD: fn();
        default => missing,
    }
}

#[test]
fn it_derefs_to_the_pointer_and_names_the_arm_as_written() {
    let pointer: fn(&str) -> &str = *library::FIRST_WORD;
    library::FIRST_WORD.reset();
    assert_eq!([library::FIRST_WORD("a b"), pointer("c d")], ["a", "c"]);
    assert_eq!(library::FIRST_WORD.selected(), "rustc >= 1.60,");
}

#[test]
fn the_environment_is_read_on_first_use_and_after_reset() {
    versiondispatch! {
        static SPEED: fn() -> u8;
        default => || 1,
        "$STATIC_SPEED==slow" => || 2,
        "$STATIC_SPEED=='a, b'" => || 3,
    }
    env::set_var("STATIC_SPEED", "SLOW");
    assert_eq!((SPEED(), SPEED.selected()), (2, "$STATIC_SPEED==slow"));
    env::set_var("STATIC_SPEED", "a, b");
    assert_eq!(SPEED(), 2);
    SPEED.reset();
    assert_eq!(SPEED(), 3);
    env::remove_var("STATIC_SPEED");
    SPEED.reset();
    assert_eq!((SPEED.selected(), SPEED()), ("default", 1));
}

#[test]
fn a_choice_begun_before_a_reset_does_not_outlive_it() {
    static VERSION: AtomicU32 = AtomicU32::new(1);
    static RESETS: AtomicU32 = AtomicU32::new(0);
    fn read_then_upgrade() -> u32 {
        (0..RESETS.swap(0, SeqCst)).for_each(|_| PICK.reset());
        VERSION.swap(2, SeqCst)
    }
    versiondispatch! { static PICK: fn() -> u8; once v = read_then_upgrade(); default => || 1, "v==2" => || 2 }
    // The first count brings the site's own counter round to zero.
    for resets in [65_535, 1, 128, 256] {
        VERSION.store(1, SeqCst);
        RESETS.store(resets, SeqCst);
        PICK.reset();
        assert_eq!([PICK(), PICK()], [1, 2], "{resets} resets");
    }
}

#[test]
fn a_static_that_the_build_decides_still_reports_its_warning() {
    versiondispatch! { static PICK: fn() -> u8; default => || 1, "rustc>=1.60", warning = "old" => || 2 }
    let reported = warnings_of(|| {
        assert_eq!(PICK(), 2);
        PICK.reset();
        assert_eq!(PICK(), 2);
    });
    assert_eq!(reported.len(), 1);
}
