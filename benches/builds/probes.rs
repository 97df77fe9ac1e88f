//! What probes of a parent with many names add to `cargo check` and `cargo doc`.

use crate::support::cargo::Toolchain;
use crate::support::project::{Project, Way};
use std::time::Instant;

const COUNT: usize = 10;
const ROUNDS: usize = 11;

#[derive(Clone, Copy)]
struct Cost {
    milliseconds: f64,
    megabytes: f64,
}

/// One run of `tool` on a library with `count` probes of `name`. GNU time gives the peak memory.
fn cost(project: &Project, tool: &str, name: &str, count: usize) -> Cost {
    let probe = |n| format!("versiondispatch! {{ probe p{n} = {name}; }}\n");
    let (package, _) = name.split_once("::").unwrap();
    let probes: String = (0..count).map(probe).collect();
    project.write("src/lib.rs", format!("{} use {package} as _; {probes}", project.way.import()));
    let mut command = project.cargo(tool).through("/usr/bin/time");
    command.args(["-f%M", "-o../kilobytes", "cargo"]).args(tool.split(' '));
    let start = Instant::now();
    assert!(command.output().expect("GNU time is missing").status.success());
    let milliseconds = start.elapsed().as_secs_f64() * 1e3;
    let kilobytes: f64 = project.read("../kilobytes").trim().parse().unwrap();
    Cost { milliseconds, megabytes: kilobytes / 1e3 }
}

pub fn of_large_parents() {
    println!("a library with the small file and {COUNT} probes, against one with none");
    let parents = [
        ("base64 = '0.22'", "base64::Engine"),
        ("libc = '0.2'", "libc::c_int"),
        ("typenum = '1'", "typenum::U1"),
    ];
    for (dependency, name) in parents {
        let project = Project::empty(Toolchain::Current, Way::SmallFile);
        project.package(".", "app", dependency);
        for tool in ["check", "doc --no-deps"] {
            let rounds =
                (0..ROUNDS).map(|_| [0, COUNT].map(|count| cost(&project, tool, name, count)));
            let rounds: Vec<_> = rounds.collect();
            let [none, some] = [0, 1].map(|at| {
                let mut costs: Vec<_> = rounds.iter().map(|round| round[at]).collect();
                costs.sort_by(|a, b| a.milliseconds.total_cmp(&b.milliseconds));
                costs[ROUNDS / 2]
            });
            println!(
                "  {name:<16} {tool:<14} {:4.2} x the time, each probe {:5.1} ms and {:4.1} MB",
                some.milliseconds / none.milliseconds,
                (some.milliseconds - none.milliseconds) / COUNT as f64,
                (some.megabytes - none.megabytes) / COUNT as f64,
            );
        }
    }
}
