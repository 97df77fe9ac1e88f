//! The build hook.

mod dependency_versions;
mod directives;
mod item_cfg;
mod lock_location;
mod lookups;
mod reruns;
mod scanner;
mod sources;
mod toml;
mod watching;
