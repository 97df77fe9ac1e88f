//! What the library adds to build times, beside its peers, and how that grows.
//!
//! The cases take turns, so that a machine's slow spells hit them alike.

#[path = "../tests/support/mod.rs"]
mod support;
use std::{fs, time::Instant};
use support::{Project, Toolchain, Way};

const ROUNDS: usize = 9;

/// The median seconds that `build` takes for each project, after `prepare`.
fn medians(projects: &[Project], prepare: impl Fn(&Project), build: &str) -> Vec<f64> {
    let mut times = vec![Vec::new(); projects.len()];
    for _ in 0..ROUNDS {
        for (project, times) in projects.iter().zip(&mut times) {
            prepare(project);
            let start = Instant::now();
            project.cargo(build).succeeds();
            times.push(start.elapsed().as_secs_f64());
        }
    }
    times.iter_mut().for_each(|times| times.sort_by(f64::total_cmp));
    times.iter().map(|times| times[ROUNDS / 2]).collect()
}

fn peer(dependency: &str, source: &str) -> Project {
    let project = Project::empty(Toolchain::Current, Way::Copy);
    project.manifest(".", "app", "0.1.0", &format!("[dependencies]\n{dependency}"));
    project.write("src/main.rs", source).cargo("fetch").succeeds();
    project
}

fn ours(way: Way) -> Project {
    let project = Project::new(way);
    if way.is_dependency() {
        // Cargo builds a path dependency incrementally, which users of a registry do not pay for.
        project.use_published_archive();
    }
    project.main(
        r#"fn main() { print!("{}", versiondispatch! { default => 1, "os==windows" => 2 }) }"#,
    );
    project
}

fn clean_builds() {
    let mut projects = vec![
        peer("rustversion = '1'", "#[rustversion::since(1.63)] fn main() { print!(\"{}\", 1) }"),
        peer(
            "if_rust_version = '1'",
            "fn main() { print!(\"{}\", if_rust_version::if_rust_version! { >= 1.40 { 1 } else { 2 } }) }",
        ),
        peer("", "fn main() { print!(\"{}\", 1) }"),
    ];
    projects.extend(Way::ALL.map(ours));
    let names = ["rustversion", "if_rust_version", "no gating"].map(String::from);
    let names = names.into_iter().chain(Way::ALL.map(|way| format!("{way:?}")));
    let remove_output = |project: &Project| drop(fs::remove_dir_all(project.root.join("target")));
    let times = medians(&projects, remove_output, "build --offline");
    println!("clean debug build");
    for (name, time) in names.zip(&times) {
        println!("  {name:<20} {time:5.2} s  {:4.2} x rustversion", time / times[0]);
    }
}

/// Times a rebuild of the package at each size, and prints the cost per unit over size 0.
fn growth(title: &str, sizes: [usize; 3], fill: impl Fn(&Project, usize)) {
    let projects = sizes.map(|size| {
        let project = ours(Way::DependencyWithHook);
        project.edit(
            "Cargo.toml",
            "[dependencies]",
            "[profile.dev]\nincremental = false\n[dependencies]",
        );
        fill(&project, size);
        project.cargo("build").succeeds();
        project
    });
    let touch = |project: &Project| {
        project.write("src/main.rs", project.read("src/main.rs"));
    };
    let times = medians(&projects, touch, "build");
    println!("{title}");
    for (size, time) in sizes.iter().zip(&times).skip(1) {
        let added = time - times[0];
        println!("  {size:>5}  {added:5.2} s added  {:6.2} ms each", added * 1e3 / *size as f64);
    }
}

fn sites(project: &Project, count: usize, facts: &str, key: &str) {
    let site = |n| {
        let arms = format!("default => {n}, \"{key}<1.{n}\" => n, \"os==windows\" => n + 1");
        format!("fn f{n}(n: u32) -> u32 {{ versiondispatch! {{ {facts} {arms} }} }}\n")
    };
    let calls: String = (0..count).map(|n| format!("f{n}(1);")).collect();
    project.main(&format!("{}fn main() {{ {calls} }}", (0..count).map(site).collect::<String>()));
}

/// Real Rust source that the hook scans and the compiler never reads.
fn megabytes(project: &Project, count: usize) {
    let source = include_str!("../src/lib.rs");
    for n in 0..(count * 1_000_000 + source.len() / 2) / source.len() {
        project.write(&format!("src/unused{n}.rs"), source);
    }
}

fn main() {
    clean_builds();
    growth("build-time sites", [0, 100, 1000], |project, n| sites(project, n, "", "rustc"));
    growth("`once` sites", [0, 100, 1000], |project, n| sites(project, n, "once x = 1;", "x"));
    growth("`let` sites", [0, 100, 1000], |project, n| sites(project, n, "let x = n;", "x"));
    growth("megabytes of source", [0, 1, 10], megabytes);
}
