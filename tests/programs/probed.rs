//! A dependency with a name of each kind, for probes to ask about.
#![no_std]
#![allow(dead_code, clippy::all)]

pub mod engine {
    pub trait Engine {}
    pub mod engine {
        pub struct Deep;
    }
}
pub struct Unit;
pub type Alias = u8;
pub enum Level {
    Low,
    High { by: u8 },
}
impl Level {
    pub const LOWEST: Level = Level::Low;
    pub fn as_str(&self) {}
}
#[deprecated]
pub mod retired {
    pub struct Old;
}
#[doc(hidden)]
pub mod r#type {}

mod private {
    pub struct Globbed;
    pub struct Renamed;
}
pub use private::*;
pub use private::Renamed as Reexported;
pub(crate) struct Internal;

// A module, a function and a macro may share a name.
pub mod shared {}
pub fn shared() {}
#[macro_export]
macro_rules! shared {
    () => {};
}

pub fn function() {}
pub const CONSTANT: u8 = 1;
pub static STATIC: u8 = 1;
#[macro_export]
macro_rules! a_macro {
    () => {};
}
