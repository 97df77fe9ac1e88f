//! What the library adds to builds, beside its peers. An argument picks one of the `PARTS`.

#[path = "../../tests/support"]
#[allow(dead_code)]
mod support {
    pub mod cargo;
    pub mod edited;
    pub mod prebuilt;
    pub mod project;
}
mod instructions;
mod probes;
mod projects;
mod times;

const PARTS: [(&str, fn()); 4] = [
    ("clean", times::clean_builds),
    ("sites", instructions::sites),
    ("probes", probes::of_large_parents),
    ("scan", times::scanning),
];

fn main() {
    let wanted = std::env::args().skip(1).find(|argument| !argument.starts_with('-'));
    let is_wanted = |name: &str| wanted.is_none() || wanted.as_deref() == Some(name);
    assert!(
        PARTS.iter().any(|(name, _)| is_wanted(name)),
        "the parts are clean, sites, probes and scan"
    );
    for (name, run) in PARTS {
        if is_wanted(name) {
            run();
        }
    }
}
