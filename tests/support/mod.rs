//! What the tests share.

pub mod applications;
pub mod cargo;
pub mod compiler;
pub mod edited;
pub mod editor;
pub mod evaluate;
pub mod hook;
pub mod manual;
pub mod prebuilt;
pub mod project;
pub mod refusals;
pub mod removing;
pub mod rows;
pub mod run;
pub mod strategies;
pub mod sweep;
pub mod warnings;

pub use cargo::{Cargo, Outcome, Toolchain};
pub use edited::Edited;
pub use project::{checkout, Project, Way};
pub(crate) use sweep::{sweep, Sweep};
