//! What the library adds to build times, beside its peers, and how that grows.
//!
//! The cases take turns, so that a machine's slow spells hit them alike.

#[path = "../tests/support"]
#[allow(dead_code)]
mod support {
    pub mod cargo;
    pub mod prebuilt;
    pub mod project;
}
use std::{fs, time::Instant};
use support::cargo::Toolchain;
use support::project::{Project, Way};

/// The median seconds that `build` takes for each project, after `prepare`.
fn medians(
    rounds: usize,
    projects: &[Project],
    prepare: impl Fn(&Project),
    build: &str,
) -> Vec<f64> {
    let mut times = vec![Vec::new(); projects.len()];
    for _ in 0..rounds {
        for (project, times) in projects.iter().zip(&mut times) {
            prepare(project);
            let start = Instant::now();
            project.cargo(build).succeeds();
            times.push(start.elapsed().as_secs_f64());
        }
    }
    times.iter_mut().for_each(|times| times.sort_by(f64::total_cmp));
    times.iter().map(|times| times[rounds / 2]).collect()
}

fn peer(dependency: &str, source: &str) -> Project {
    let project = Project::empty(Toolchain::Current, Way::Copy);
    project.manifest(".", "app", "0.1.0", &format!("[dependencies]\n{dependency}"));
    project.write("src/main.rs", source).cargo("fetch").succeeds();
    project
}

fn ours(way: Way) -> Project {
    let project = Project::empty(Toolchain::Current, way);
    // Cargo builds a path dependency incrementally, which users of a registry do not pay for.
    project.package(".", "app", "[profile.dev.package.'*']\nincremental = false");
    project.main(
        r#"fn main() { print!("{}", versiondispatch! { default => 1, "os==windows" => 2 }) }"#,
    );
    project.cargo("fetch").succeeds();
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
    let times = medians(11, &projects, remove_output, "build --offline");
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
    let times = medians(3, &projects, touch, "build");
    println!("{title}");
    for (size, time) in sizes.iter().zip(&times).skip(1) {
        let added = time - times[0];
        println!("  {size:>5}  {added:5.2} s added  {:6.2} ms each", added * 1e3 / *size as f64);
    }
}

/// Functions of one site each. `#` in `arms` stands for the function's number.
fn sites(title: &str, arms: &str) {
    growth(&format!("sites {title}"), [0, 100, 1000], |project, count| {
        let site = |n: usize| {
            let arms = arms.replace('#', &n.to_string());
            format!("fn f{n}(_n: u32) -> u32 {{ versiondispatch! {{ {arms} }} }}\n")
        };
        let calls: String = (0..count).map(|n| format!("f{n}(1);")).collect();
        project
            .main(&format!("{}fn main() {{ {calls} }}", (0..count).map(site).collect::<String>()));
    });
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
    sites("with one condition", r#"default => 0, "rustc<1.#" => _n"#);
    sites("with two conditions", r#"default => 0, "rustc<1.#" => _n, "os==windows" => 2"#);
    sites("with a `once` fact", r#"once x = 1; default => 0, "x<1.#" => _n"#);
    sites("with a `let` fact", r#"let x = _n; default => 0, "x<1.#" => _n"#);
    growth("megabytes of source", [0, 1, 10], megabytes);
}
