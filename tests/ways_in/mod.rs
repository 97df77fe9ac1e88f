//! The library as a dependency and as a copy, on each platform, and as the manual shows it.

mod bare_copy;
mod build_scripts;
mod cbindgen;
mod docs;
mod editor;
mod every_lint;
mod examples;
mod installation;
mod kernel_core;
mod leaves_host_clean;
mod named_limits;
mod nightly;
mod no_std;
mod one_result;
mod platforms;
mod readme;
mod recipes;
mod rows;
mod unaffected_by_host;
mod upgrading;
