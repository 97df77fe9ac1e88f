//! Counts a case's instructions by running this program again under callgrind.

use crate::cases::{Case, ALL};
use std::{env, process::Command};

const REQUEST: &str = "COUNT_CALLS";

/// In a process that `total` started, runs the case and gives `true`.
pub fn serve_request() -> bool {
    let request = env::var(REQUEST).unwrap_or_default();
    if let Some((calls, name)) = request.split_once(' ') {
        (ALL.iter().find(|case| case.name == name).unwrap().run)(calls.parse().unwrap());
    }
    !request.is_empty()
}

fn total(case: &Case, calls: u32) -> f64 {
    let output = Command::new("valgrind")
        .args(["--tool=callgrind", "--callgrind-out-file=/dev/null"])
        .arg(env::current_exe().unwrap())
        .env(REQUEST, format!("{calls} {}", case.name))
        .output()
        .expect("counting instructions needs valgrind");
    let report = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success(), "{report}");
    let (_, count) = report.split_once("Collected : ").expect("callgrind printed no total");
    count.lines().next().unwrap().parse().unwrap()
}

/// The difference between two runs leaves out start-up and the first call.
pub fn per_call(case: &Case) -> f64 {
    (total(case, 200_000) - total(case, 100_000)) / 100_000.0
}
