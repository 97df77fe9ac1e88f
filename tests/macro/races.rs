//! 64 threads in the first call at once.

use crate::support::warnings;
use std::sync::atomic::{AtomicU32, Ordering::SeqCst};
use std::sync::Barrier;
use std::thread;
use versiondispatch::versiondispatch;

const THREADS: usize = 64;

/// A fact that differs for each reader, and returns only when all threads are reading it.
fn contested() -> u32 {
    static ALL_INSIDE: Barrier = Barrier::new(THREADS);
    static READS: AtomicU32 = AtomicU32::new(0);
    ALL_INSIDE.wait();
    READS.fetch_add(1, SeqCst) % 2
}

versiondispatch! {
    static STATIC: fn() -> u8;
    once n = contested();
    default => || 9,
    "n==0", warning = "0" => || 0,
    "n==1", warning = "1" => || 1,
}

fn expression() -> u8 {
    versiondispatch! { once n = contested(); default => 9, "n==0", warning = "0" => 0, "n==1", warning = "1" => 1 }
}

fn beside_let() -> u8 {
    versiondispatch! {
        once n = contested();
        let on = true;
        default => 9,
        "n==0, on==true", warning = "0" => 0,
        "n==1, on==true", warning = "1" => 1,
    }
}

#[test]
fn all_take_one_arm_and_its_warning_is_reported_once() {
    warnings::collect();
    let sites: [fn() -> u8; 3] = [|| STATIC(), expression, beside_let];
    for site in sites {
        let threads = [(); THREADS].map(|()| thread::spawn(site));
        let ids = threads.each_ref().map(|thread| thread.thread().id());
        assert_eq!(threads.map(|thread| thread.join().unwrap()), [site(); THREADS]);
        let reported = warnings::reported_by(&ids);
        assert_eq!(reported.iter().map(|it| &it.text).collect::<Vec<_>>(), [&site().to_string()]);
        assert_eq!(warnings::reported_by(&[thread::current().id()]), []);
    }
}
