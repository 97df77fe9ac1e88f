// Probes of the dependency in probed.rs, in every form. `check_probes()` panics at a wrong arm.

versiondispatch! {
    /// The one that most sites below use.
    probe there = probed::engine;
    pub(crate) probe missing = ::probed::Missing;
}

mod nested {
    crate::versiondispatch! { pub(super) probe unit = probed::Unit; }
}

macro_rules! expect {
    ($answer:tt: $($(#[$attr:meta])* $probe:ident = $($path:ident)::+;)*) => {$(
        versiondispatch! { $(#[$attr])* probe $probe = $($path)::+; }
        const _: [(); $answer] = [(); versiondispatch! { default => 0, has($crate::$probe) => 1 }];
        const _: [(); $answer] = [(); versiondispatch! { default => 1, lacks($probe) => 0 }];
    )*};
}
expect! { 1:
    a_trait = probed::engine::Engine;
    deep = probed::engine::engine::Deep;
    alias = probed::Alias;
    an_enum = probed::Level;
    unit_variant = probed::Level::Low;
    struct_variant = probed::Level::High;
    retired = probed::retired;
    in_retired = probed::retired::Old;
    raw = probed::r#type;
    globbed = probed::Globbed;
    reexported = probed::Reexported;
    shared = probed::shared;
    #[cfg(any(unix, not(unix)))]
    switched_on = probed::engine::Engine;
}
expect! { 0:
    no_child = probed::engine::Missing;
    no_parent = probed::missing::Unit;
    no_grandparent = probed::missing::engine::Engine;
    no_variant = probed::Level::Middle;
    private = probed::private;
    in_private = probed::private::Globbed;
    internal = probed::Internal;
    in_the_prelude = probed::Option;
    a_primitive = probed::u8;
    a_crate = probed::core;
    #[cfg(all(unix, not(unix)))]
    switched_off = optional::Unit;
    #[cfg(all(unix, not(unix)))]
    deep_switched_off = optional::engine::Engine;
}

versiondispatch! {
    static BY_PROBE: fn() -> u8;
    default => || probed::gone(),
    has(there) => || 1,
    has(missing) => || probed::gone(),
}
versiondispatch! {
    static BY_BOTH: fn() -> u8;
    strip;
    default => || probed::gone(),
    lacks(missing) && "arch!=wasm32" => || 2,
    has(there) && "arch==wasm32" => || probed::gone(),
}

versiondispatch! {
    items;
    default => { use probed::gone; }
    has(nested::unit) => { use probed::Unit as Probed; }
    lacks(self::there) => { not even parsed }
}

struct Prober;

impl Prober {
    versiondispatch! {
        items;
        default => { const N: u8 = probed::gone(); }
        has(there) => { const N: u8 = 3; }
    }
    versiondispatch! {
        when has(there) && lacks(missing) && "arch!=wasm32";
        when has(missing) || has(crate::there) => const;
        when lacks(there) => #[deprecated];
        fn kept() -> u8 { 4 }
    }
    versiondispatch! { when has(missing); fn kept() {} }
}

fn check_probes() {
    const KEPT: u8 = Prober::kept();
    versiondispatch! { probe local = probed::Level; }
    let _: Probed = probed::Unit;
    let removed = versiondispatch! { default => probed::gone(), has(local) => 5 };
    let chosen = versiondispatch! {
        default => 0,
        has(there) && "arch!=wasm32" => 6,
        lacks(there) && "arch!=wasm32" => probed::gone(),
    };
    let stripped = versiondispatch! { strip; default => { 7 } has(missing) => { probed::gone() } };
    let found = [BY_PROBE(), BY_BOTH(), Prober::N, KEPT, removed, chosen, stripped];
    assert_eq!(found, [1, 2, 3, 4, 5, 6, 7]);
    assert_eq!(BY_PROBE.selected(), "has(there)");
    assert_eq!(BY_BOTH.selected(), "lacks(missing) && \"arch!=wasm32\"");
}
