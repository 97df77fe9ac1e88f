//! Builds by the clock. The cases take turns, so that a machine's slow spells hit them alike.

use crate::projects::{ours, peer, without_default_features};
use crate::support::project::{Project, Way};
use std::{fs, time::Instant};

/// The median seconds that a debug build takes for each project, after `prepare`.
fn medians(rounds: usize, projects: &[&Project], prepare: impl Fn(&Project)) -> Vec<f64> {
    let mut times = vec![Vec::new(); projects.len()];
    for _ in 0..rounds {
        for (project, times) in projects.iter().zip(&mut times) {
            prepare(project);
            // The tests' Cargo leaves debug information out. A user's does not.
            let build = project.cargo("build --offline").env("CARGO_PROFILE_DEV_DEBUG", "true");
            let start = Instant::now();
            build.succeeds();
            times.push(start.elapsed().as_secs_f64());
        }
    }
    times.iter_mut().for_each(|times| times.sort_by(f64::total_cmp));
    times.iter().map(|times| times[rounds / 2]).collect()
}

pub fn clean_builds() {
    let attribute = r#"#[rustversion::since(1.63)] fn main() { print!("{}", 1) }"#;
    let expression = r#"fn main() {
        print!("{}", if_rust_version::if_rust_version! { >= 1.40 { 1 } else { 2 } })
    }"#;
    let cases = [
        ("rustversion", peer("rustversion = '1'", attribute)),
        ("if_rust_version", peer("if_rust_version = '1'", expression)),
        ("no gating", peer("", r#"fn main() { print!("{}", 1) }"#)),
        ("small file", ours(Way::SmallFile)),
        ("copy", ours(Way::Copy)),
        ("copy with the hook", ours(Way::CopyWithHook)),
        ("dependency, only std", without_default_features(Way::Dependency)),
        ("dependency, only std, with the hook", without_default_features(Way::DependencyWithHook)),
        ("dependency", ours(Way::Dependency)),
        ("dependency with the hook", ours(Way::DependencyWithHook)),
    ];
    let projects: Vec<&Project> = cases.iter().map(|(_, project)| project).collect();
    let remove_output = |project: &Project| drop(fs::remove_dir_all(project.root.join("target")));
    let times = medians(11, &projects, remove_output);
    println!("clean debug build");
    for ((name, _), time) in cases.iter().zip(&times) {
        println!("  {name:<36} {time:5.2} s  {:4.2} x rustversion", time / times[0]);
    }
}

/// A hooked program beside copies of `source`, which the hook scans and the compiler never reads.
fn with_unused(source: &str, megabytes: usize) -> Project {
    let project = ours(Way::DependencyWithHook);
    for n in 0..(megabytes * 1_000_000 + source.len() / 2) / source.len() {
        project.write(&format!("src/unused{n}.rs"), source);
    }
    project
}

pub fn scanning() {
    let rust = include_str!("../../src/lib.rs");
    let json = r#"\"id\":1,"#.repeat(11_000);
    let (in_a_string, in_a_comment) = (format!("r#\"{json}\"#"), format!("// {json}"));
    let cases = [
        ("nothing", rust, 0),
        ("Rust", rust, 1),
        ("Rust", rust, 10),
        ("JSON inside JSON, in a raw string", &in_a_string, 10),
        ("JSON inside JSON, in a comment", &in_a_comment, 10),
    ];
    let projects = cases.map(|(_, source, megabytes)| with_unused(source, megabytes));
    let touch = |project: &Project| {
        project.write("src/main.rs", project.read("src/main.rs"));
    };
    let times = medians(7, &projects.each_ref(), touch);
    println!("source that the hook scans in a rebuild");
    for ((name, _, size), time) in cases.iter().zip(&times).skip(1) {
        let each = (time - times[0]) * 1e3 / *size as f64;
        println!("  {name:<36} {size:>2} MB  {each:5.1} ms per MB");
    }
}
