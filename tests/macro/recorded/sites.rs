pub mod sites {
    use crate::versiondispatch;

    pub fn expression() -> u8 {
        versiondispatch! { default => 0, "rustc<1.70" => 1 }
    }
    pub fn stripped() -> u8 {
        versiondispatch! { strip; default => 0, "rustc<1.70" => 1 }
    }
    versiondispatch! { pub static POINTER: fn() -> u8; default => || 0, cfg(miri) => || 1 }
    versiondispatch! { items; default => { pub struct New; } "rustc<1.70" => { pub struct Old; } }
    versiondispatch! {
        /// Docs.
        when "rustc>=1.83" => const;
        when "rustc>=1.70" => #[inline];
        pub fn when() {}
    }
    versiondispatch! { probe engine = probed::engine::Engine; }
    pub fn probed() -> u8 {
        versiondispatch! { default => 0, lacks(engine) => 1 }
    }
}
