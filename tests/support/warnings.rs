//! The warning handler belongs to the process, so all tests share this one.

use std::sync::Mutex;
use std::thread::{self, ThreadId};
use versiondispatch::{set_warning_handler, versiondispatch, Warning};

static REPORTED: Mutex<Vec<(ThreadId, Warning)>> = Mutex::new(Vec::new());

/// Keeps all later warnings for [`reported_by`]. The text `outer` makes the handler use a site.
pub fn collect() {
    set_warning_handler(|warning| {
        REPORTED.lock().unwrap().push((thread::current().id(), warning.clone()));
        if warning.text == "outer" {
            versiondispatch! { default => (), "rustc>=1.60", warning = "inner" => () }
        }
    });
}

/// Takes the warnings that these threads have reported.
pub fn reported_by(threads: &[ThreadId]) -> Vec<Warning> {
    let mut reported = REPORTED.lock().unwrap();
    let (theirs, others): (Vec<_>, _) =
        reported.drain(..).partition(|(thread, _)| threads.contains(thread));
    *reported = others;
    theirs.into_iter().map(|(_, warning)| warning).collect()
}

/// The warnings that this thread reports in `run`.
pub fn warnings_of(run: impl FnOnce()) -> Vec<Warning> {
    collect();
    run();
    reported_by(&[thread::current().id()])
}
