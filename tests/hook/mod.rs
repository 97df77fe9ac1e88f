//! The build hook.

mod build_dir;
mod cargo_config;
mod configured_lock;
mod dependency_versions;
mod directives;
mod features;
mod item_cfg;
#[cfg(unix)]
mod links;
mod lock_location;
mod lookups;
mod maintainers_tools;
mod no_lock;
mod other_build_systems;
mod patterns;
mod requirements;
mod reruns;
mod same_name;
mod scanner;
mod sources;
mod toml;
mod watching;
