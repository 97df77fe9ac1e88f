//! The cost of a call through each form and its peers: divan's times, callgrind's instructions.

mod cases;
mod instructions;

use cases::Case;
use std::fmt;

/// With this many calls in a sample, a microsecond in the table is a nanosecond a call.
const CALLS: u32 = 1000;

#[derive(Clone)]
struct Row(&'static Case, f64);

impl fmt::Display for Row {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{:<42} {:>5.1} instructions", self.0.name, self.1)
    }
}

fn rows() -> impl Iterator<Item = Row> {
    cases::ALL.iter().map(|case| Row(case, instructions::per_call(case)))
}

#[divan::bench(args = rows(), sample_count = 2000, sample_size = 20)]
fn thousand_calls(row: &Row) {
    (row.0.run)(CALLS);
}

fn main() {
    if !instructions::serve_request() {
        divan::Divan::from_args().main();
    }
}
