// versiondispatch 0.1.3, the small file, which knows Rust 1.59 to 1.99
// SPDX-License-Identifier: MIT OR 0BSD
// By the versiondispatch authors. Under 0BSD you may copy and change this file with no notice.

//! Picks code by the compiler's release, the target, or the names that a dependency has. It needs
//! Rust 1.57 and edition 2018 or later, but no build script and no `std`. Save it as
//! `src/versiondispatch.rs`, and write at the crate root:
//!
//! ```text
//! mod versiondispatch;
//! use crate::versiondispatch::versiondispatch;
//! ```
//!
//! `default` comes first, and **the last arm that holds wins**. These are all the forms:
//!
//! ```text
//! // A probe asks if a dependency exports a module, a type, a trait or a variant.
//! versiondispatch! { probe base64_0_21 = base64::prelude; }
//! let text = versiondispatch! {
//!     default => base64::Engine::encode(&base64::prelude::BASE64_STANDARD, "hi"),
//!     lacks(base64_0_21) => base64::encode("hi"),
//! };
//!
//! // An expression, also in a `const`. A string alone removes no arm.
//! const LINE_END: &str = versiondispatch! { default => "\n", "os==windows" => "\r\n" };
//!
//! // With `strip;`, arms that lose are removed. In braces, they are not even parsed.
//! versiondispatch! { strip; default => n.is_some_and(|n| n > 9), "rustc<1.70" => n > Some(9) }
//!
//! // A function pointer. `HALF.selected()` names its arm, and `HALF.reset()` does nothing here.
//! versiondispatch! {
//!     static HALF: fn(u32) -> u32;
//!     strip;
//!     default => |n| n.div_ceil(2),
//!     "rustc<1.73" => |n| n - n / 2,
//! }
//!
//! // Items. In an `impl` or a trait, only one arm may have a string.
//! versiondispatch! {
//!     items;
//!     default => { use core::error::Error; }
//!     "rustc<1.81" => { use std::error::Error; }
//! }
//!
//! // Lines before an item make it `const`, give it attributes, or keep it and all that follows.
//! versiondispatch! {
//!     when "rustc>=1.83" => const;
//!     when "arch==wasm32" || cfg(miri) => #[inline(never)];
//!     when "family==unix" && "os!=macos";
//!     fn bump(n: &mut u32) { *n += 1 }
//! }
//! ```
//!
//! An arm starts with `"condition"`, or with `cfg(...)`, `has(PROBE)` or `lacks(PROBE)`, alone or
//! before `&& "condition"`. Those three need no `strip;` to remove code.
//!
//! A probe says no if any part of its path is missing or misspelt, or under a false `#[cfg]`. So
//! probe a name that the arm uses, cap the dependency's range, and test both ends of it. Each part
//! before the last must be a module or an enum in every release. A probe is itself a module, with a
//! visibility, a path and a name in snake case. The order of arms with probes is not checked.
//!
//! The conditions are the strings in the table at the end of this file, spelt just so: `==` and
//! `!=` for common targets, and `"rustc<1.N"` and `"rustc>=1.N"` for the releases from
//! 1.59 to 1.99. Only 1.72 is missing: write 1.73, and 1.72 takes the older arm. A later compiler
//! counts as newer than all of these, and the module `rows` says why that is safe. To ask about
//! one, take a newer copy or let a build script set a cfg. What builds with this copy builds with
//! every later one, and takes the same arms.
//!
//! Any other string is a compile error that says what to write. So is an arm that a later one
//! always overrides, if both ask about the same thing, such as `rustc`. At most 20 arms may follow
//! `default`, and one with a probe counts as two. To choose at run time, or by a version that no
//! name shows, copy versiondispatch's `src/lib.rs` over this file. Your code stays as it is.
//!
//! With `src/lib.rs`, the variable `VERSIONDISPATCH_PRETEND` builds as if for another compiler or
//! target. This file cannot do that, and warns while the variable is set.
//!
//! `cargo fmt` leaves the arms alone, and an editor completes `n.` only in an arm that has braces.

// This is a private module under its host's lints and style, and most hosts use only a part of it.
#![allow(unknown_lints, unreachable_pub, unnameable_types, missing_debug_implementations)]
#![allow(dead_code, unused_attributes, unused_imports, unused_macros, unused_qualifications)]
#![allow(unused_extern_crates, unused_results, edition_2024_expr_fragment_specifier)]
#![allow(clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]
#![forbid(unsafe_code)]
// rustfmt obeys this under any predicate. Stable rustc would refuse it, so this one is never true.
#![cfg_attr(all(unix, not(unix)), rustfmt::skip)]

// The macros turn each condition into a cfg predicate, and let `#[cfg]` do the rest. `all()` is the
// predicate that is always true, and `any()` the one that never is. A predicate travels in
// parentheses, as one token. So if `$p` is `(unix)`, then `all $p` is just unix, and `not $p` its
// opposite. On Rust 1.69, the *site* (one invocation) `strip; default => a, "rustc<1.70" => b`
// ends as this, in short:
//
//     match () {
//         #[cfg(not(all()))] () => a,
//         #[cfg(all())] () => b,
//     }
//
// Lints, panic locations and edition rules go by who wrote a token, so no rule writes the user's
// code anew. Where one needs to see its shape, it takes it twice: first in brackets, to be passed
// on, and then bare, to be matched. An attribute stays the user's inside `cfg_attr(all(), ...)`.
// `cargo fix` may delete that from a rule, along with the user's unused import. So each stands
// alone in a repetition: without it the rule is an error, and Cargo takes its fixes back.

/// Picks code by the compiler, the target or a dependency. See [the module](self).
macro_rules! versiondispatch {
    ($($input:tt)*) => { $crate::versiondispatch::form! { $($input)* } };
}

// Tells the forms apart. Under a name with no `_` in front, a form that the host does not use would
// be reported as an unused rule.
macro_rules! __versiondispatch_form {
    (items; $($arms:tt)*) => { $crate::versiondispatch::head! { [[] items (all())] [] $($arms)* } };
    ($(#[$($attr:tt)*])* when $($rest:tt)*) => {
        $crate::versiondispatch::when! { [[] [] () ()] $(#[$($attr)*])* when $($rest)* }
    };
    ($(#[$($attr:tt)*])* $vis:vis static $name:ident: $type:ty; $($arms:tt)*) => {
        $crate::versiondispatch::head! {
            [[] pointer (any()) $([$($attr)*])* ($vis $name: $type)] [] $($arms)*
        }
    };
    ($(#[$($attr:tt)*])* $vis:vis probe $($rest:tt)*) => {
        $crate::versiondispatch::probe! {
            versiondispatch
            (unknown_lints, unused_imports, unused_qualifications, unreachable_pub, deprecated,
             clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)
            $(#[$($attr)*])* $vis probe $($rest)*
        }
    };
    // `head` reads a static's `strip;`. Reading this one here lets sites nest more deeply.
    (strip; $($arms:tt)*) => {
        $crate::versiondispatch::head! { [[] expression (all())] [] $($arms)* }
    };
    ($($arms:tt)*) => { $crate::versiondispatch::head! { [[] expression (any())] [] $($arms)* } };
}

// head! { [[a dot for each] expression (strips)] [arm so far] cfg(unix) && "rustc<1.70" => body }
//
// Reads the head of an arm, and has the table look up its string. `cfg(unix)` is passed on twice:
// once to be decided, and once for the arm's name.
macro_rules! __versiondispatch_head {
    ([[] $form:ident (any()) $($declaration:tt)*] [] strip; $($rest:tt)*) => {
        $crate::versiondispatch::head! { [[] $form (all()) $($declaration)*] [] $($rest)* }
    };
    // No macro can tell that it stands among items. But there rustc objects to the parentheses, and
    // shows this line beside the user's.
    ([$_dots:tt expression $strips:tt] [$($arms:tt)+]) => {
        $crate::versiondispatch::decide!( // Items need `items;`.
            [expression $strips] () () [] $($arms)+
        )
    };
    ([$_dots:tt $($site:tt)*] [$($arms:tt)*]) => {
        $crate::versiondispatch::decide! { [$($site)*] () () [] $($arms)* }
    };
    // A 22nd arm might reach the recursion limit. Given nothing, `decide` says what to write.
    ([[. . . . . . . . . . . . . . . . . . . . . $(.)?] $($_site:tt)*] $($_:tt)*) => {
        $crate::versiondispatch::decide! {}
    };
    ([[$($dots:tt)*] $($site:tt)*] $arms:tt
        $first:tt $(($($cfg:tt)*) $(&& $string:tt)?)? => $($rest:tt)*
    ) => {
        $crate::versiondispatch::table! {
            [$first $($($string)?)?] body [$first $(($($cfg)*) $first($($cfg)*) $(&& $string)?)?]
            [[. $($dots)*] $($site)*] $arms [$($rest)*] $($rest)*
        }
    };
    ($site:tt $arms:tt $fact:tt $name:tt = $($_:tt)*) => {
        $crate::versiondispatch::refuse! { $fact $name = }
    };
    ($site:tt [$($arms:tt)+] $first:tt $second:tt $third:tt $($_:tt)*) => {
        $crate::versiondispatch::refuse! { $first $second $third }
    };
    ($($_:tt)*) => { $crate::versiondispatch::decide! {} };
}

// body! { [the table's answer] [head] site [arms so far] [body, ...] body, ... }
//
// Reads the body of an arm, and puts the arm in front of the others.
macro_rules! __versiondispatch_body {
    // `$(has)? $(lacks)?` is how a rule says "either". The probe's macro is the path of success: it
    // calls back with its answer. It is named for rustc's error where there is no such probe.
    // The answer takes the place of a `cfg`. That needs more steps, and so a second dot.
    ($_no_row:tt [$(has)? $(lacks)? ($($($probe:ident)?)::+) $word:tt $($name:tt)*]
        $($rest:tt)*
    ) => {
        $($($probe)?)::+::declare_a_probe_first! { // Write `probe NAME = a::B;`, then `has(NAME)`.
            $word [$crate::versiondispatch::body] @probed [$word $($name)*] $($rest)*
        }
    };
    ([row $cfg:tt] @probed [$word:tt $probe:tt $(&& $string:tt)?] [[$($dots:tt)*] $($site:tt)*]
        $($rest:tt)*
    ) => {
        $crate::versiondispatch::table! {
            [cfg $($string)?] body [cfg $cfg $word $probe $(&& $string)?]
            [[. $($dots)*] $($site)*] $($rest)*
        }
    };
    // A `{ }` arm stays unparsed, so that it may use syntax that this compiler lacks.
    ($answer:tt $head:tt $site:tt [$($arms:tt)*]
        [$body:tt $(, $($rest:tt)*)?] { $($_block:tt)* } $($_:tt)*
    ) => {
        $crate::versiondispatch::head! { $site [[$answer $head [$body]] $($arms)*] $($($rest)*)? }
    };
    // Without a comma, the block is the whole arm only if another head follows it.
    ($answer:tt $head:tt $site:tt [$($arms:tt)*] [$body:tt $($rest:tt)*] { $($_block:tt)* }
        $_next:tt $(($($_cfg:tt)*) $(&& $_string:tt)?)? $(, warning = $_text:tt)? => $($_:tt)*
    ) => {
        $crate::versiondispatch::head! { $site [[$answer $head [$body]] $($arms)*] $($rest)* }
    };
    // These items are whole, so the fault is in the next head.
    ($answer:tt $head:tt [$dots:tt items $strips:tt] $arms:tt $copy:tt { $($_items:tt)* }
        $first:tt $second:tt $third:tt $($_:tt)*
    ) => { $crate::versiondispatch::refuse! { $first $second $third } };
    ($answer:tt $head:tt [$dots:tt items $strips:tt] $($_:tt)*) => {
        ::core::compile_error! { "versiondispatch: under `items;`, an arm is `HEAD => { items }`" }
    };
    ($answer:tt $head:tt $site:tt [$($arms:tt)*] [$body:expr $(, $($rest:tt)*)?] $($_:tt)*) => {
        $crate::versiondispatch::head! { $site [[$answer $head [$body]] $($arms)*] $($($rest)*)? }
    };
    ($($_:tt)*) => { ::core::compile_error! { "versiondispatch: end each arm with a comma" } };
}

// decide! { site (overriding) (removing) [decided arms] last arm ... first arm }
//
// Works from the last arm up, and makes each `[(is kept) (wins) (name) [body] [numbers] [cfg]]`. On
// the way it gathers the predicates under which an arm below overrides this one, and those under
// which it also removes it. A string removes nothing unless the site strips. Unlike `all`, `not`
// refuses a `cfg(...)` that holds more or less than one predicate.
macro_rules! __versiondispatch_decide {
    ([$form:ident $strips:tt $($declaration:tt)*]
        ($($overriding:tt)*) ($($removing:tt)*) [$($decided:tt)*]
        [[$(cfg)? $(row $row:tt $numbers:tt)?]
         [$(cfg $cfg:tt $word:tt $written:tt $(&& $and:tt)?)? $($string:literal)?] $body:tt]
        $($above:tt)+
    ) => {
        $crate::versiondispatch::decide! {
            [$form $strips $($declaration)*]
            ($($overriding)* all($(all $cfg,)? $(all $row)?),)
            ($($removing)* all($(all $cfg,)? $(all $row, all $strips)?),)
            [[
                (not(any($(not $cfg,)? $(all(not $row, all $strips),)? $($removing)*)))
                (all($(not(not $cfg),)? $(all $row,)? not(any($($overriding)*))))
                ($(::core::stringify!($word), ::core::stringify!($written)
                   $(, " && ", ::core::stringify!($and))?)? $($string)?)
                $body [$($numbers)?] [$($cfg)?]
            ] $($decided)*]
            $($above)+
        }
    };
    ([$form:ident $($site:tt)*] $overriding:tt $removing:tt [$($decided:tt)*]
        [[default] [default] $body:tt]
    ) => {
        $crate::versiondispatch::$form! {
            [$($site)*] [(not(any $removing)) (not(any $overriding)) ("default") $body [] []]
            $($decided)*
        }
    };
    ($site:tt $overriding:tt $removing:tt $decided:tt
        [[$(cfg)? $string:literal] $($_arm:tt)*] $($_above:tt)*
    ) => { $crate::versiondispatch::refuse! { $string } };
    ($($_:tt)*) => {
        ::core::compile_error! { "versiondispatch: write `default => ...` once, as the first arm, \
            and below it up to 20 arms that start with a string, `cfg(...)`, `has(PROBE)` or \
            `lacks(PROBE)`. One with a probe counts as two. Above it goes `items;` alone, or else \
            `static NAME: fn();` and then `strip;`, with their semicolons. \
            For a `bool`, write `default => false, \"rustc>=1.70\" => true`" }
    };
}

// expression! { [(strips)] default arm, other arms... }
//
// Writes the expression form.
macro_rules! __versiondispatch_expression {
    // Only the winner is kept. With no guard on it, rustc sees if it calls its own function.
    ([(all())] $([$kept:tt $wins:tt $name:tt [$($body:tt)*] [$($numbers:tt)?] $cfg:tt])*) => {{
        $crate::versiondispatch::order! { $($(($name $numbers $cfg))?)* }
        // An arm that old compilers never see may use what they lack. Clippy's lints against
        // `allow` attributes pass over this spelling. On the `match`, it can crash Rust 1.94.
        match () {
            $(#[cfg_attr(clippy, r#allow(clippy::incompatible_msrv))]
            #[cfg $wins] () => $crate::versiondispatch::code!($($body)*),)*
        }
    }};
    ($_keeps_losers:tt [$default_kept:tt $_wins:tt $_name:tt [$($default:tt)*] [] []]
        $([$kept:tt $wins:tt $name:tt [$($body:tt)*] [$($numbers:tt)?] $cfg:tt])*
    ) => {{
        $crate::versiondispatch::order! { $($(($name $numbers $cfg))?)* }
        match () {
            $(#[cfg $kept] () if ::core::cfg! $wins => $crate::versiondispatch::code!($($body)*),)*
            #[cfg $default_kept] () => $crate::versiondispatch::code!($($default)*),
            #[cfg(not $default_kept)] () => ::core::unreachable!(),
        }
    }};
}

// pointer! { [(strips) [attribute]... (pub NAME: fn())] arms... }
macro_rules! __versiondispatch_pointer {
    ([$strips:tt $([$($attr:tt)*])* ($vis:vis $static:ident: $type:ty)]
        $([$kept:tt $wins:tt $name:tt [$($body:tt)*] [$($numbers:tt)?] $cfg:tt])*
    ) => {
        $(#[cfg_attr(all(), $($attr)*)])*
        #[cfg_attr(all(clippy, all $strips), r#allow(clippy::incompatible_msrv))]
        $vis static $static: $crate::versiondispatch::Chosen<$type> = {
            $crate::versiondispatch::order! { $($(($name $numbers $cfg))?)* }
            $(#[cfg $kept] let __arm = $crate::versiondispatch::Chosen::<$type> {
                __pointer: $crate::versiondispatch::code!($($body)*),
                __name: ::core::concat! $name,
            };
            #[cfg $wins] let __winner = __arm;)*
            __winner
        };
    };
}

// items! { [(strips)] arms... }
macro_rules! __versiondispatch_items {
    ($site:tt $([$kept:tt $wins:tt $name:tt [$($body:tt)*] [$($numbers:tt)?] $cfg:tt])*) => {
        $crate::versiondispatch::order! { $($(($name $numbers $cfg))?)* }
        $(#[cfg $wins] $crate::versiondispatch::code! { @items $($body)* })*
    };
}

// order! { (("os==linux") (key, values) [(cfg)]) ... }
//
// Has `check_order` compare the arms that have a string.
macro_rules! __versiondispatch_order {
    // One string has no order. That spares an `impl` the `const _`, which it cannot hold. With more
    // strings, rustc's error shows that line.
    ($($_arm:tt)?) => {};
    ($((($($name:tt)*) ($key:tt, $values:expr) [$($cfg:tt)?]))*) => {
        const _: () = // In an `impl` or a trait, write `when` before each item, and not `items;`.
        $crate::versiondispatch::check_order(&[$($crate::versiondispatch::Condition {
            key: $key,
            values: $values,
            cfg: ::core::stringify!($($cfg)?),
            complaint: ::core::concat!("versiondispatch: an arm below `", $($name)*, "` always \
                overrides it, because the last matching arm wins. Swap them, or delete one"),
        }),*]);
    };
}

// when! { [[attributes] [const] (const if any holds) (kept if all hold)] when ...; fn f() {} }
//
// Starts on the next `when` line, or writes the items as the lines so far say.
macro_rules! __versiondispatch_when {
    ([[$($attr:tt)*] $($lines:tt)*] $(#[$($own:tt)*])* when $($rest:tt)*) => {
        $crate::versiondispatch::terms! {
            [[$($attr)* $(#[cfg_attr(all(), $($own)*)])*] $($lines)*] () () && $($rest)*
        }
    };
    ([[$($attr:tt)*] $const:tt $consts:tt $gates:tt] $($items:tt)*) => {
        $crate::versiondispatch::check_items! { @pairs [; $($items)*] [$($items)* ;] }
        $crate::versiondispatch::check_items! { @first $const [$($attr)*] $($items)* }
        #[cfg(all(all $gates, any $consts))]
        $crate::versiondispatch::add_const! { [$($attr)*] $const $([$items])* }
        #[cfg(all(all $gates, not(any $consts)))]
        $crate::versiondispatch::code! { @items { $($attr)* $($items)* } }
    };
}

// terms! { lines (alternatives) (terms since the last `||`) && "os==linux" || cfg(miri); ... }
//
// Reads the head of a `when` line into predicates, a term at a time. Each term follows an `&&`.
macro_rules! __versiondispatch_terms {
    ($lines:tt $any:tt ($($all:tt)*) && cfg($($cfg:tt)*) $($rest:tt)*) => {
        $crate::versiondispatch::terms! { $lines $any ($($all)* not(not($($cfg)*)),) $($rest)* }
    };
    ($lines:tt $any:tt $all:tt && has($($($probe:ident)?)::+) $($rest:tt)*) => {
        $($($probe)?)::+::declare_a_probe_first! { // Write `probe NAME = a::B;`, then `has(NAME)`.
            has [$crate::versiondispatch::terms] @ $lines $any $all $($rest)*
        }
    };
    ($lines:tt $any:tt $all:tt && lacks($($($probe:ident)?)::+) $($rest:tt)*) => {
        $($($probe)?)::+::declare_a_probe_first! { // Write `probe NAME = a::B;`, then `has(NAME)`.
            lacks [$crate::versiondispatch::terms] @ $lines $any $all $($rest)*
        }
    };
    ($lines:tt $any:tt $all:tt && $string:tt $($rest:tt)*) => {
        $crate::versiondispatch::table! { [$string] terms @ $lines $any $all $($rest)* }
    };
    ([row $row:tt $($_numbers:tt)?] @ $lines:tt $any:tt ($($all:tt)*) $($rest:tt)*) => {
        $crate::versiondispatch::terms! { $lines $any ($($all)* all $row,) $($rest)* }
    };
    ([$string:tt] @ $($_:tt)*) => { $crate::versiondispatch::refuse! { $string } };
    ($lines:tt ($($any:tt)*) $all:tt || $($rest:tt)*) => {
        $crate::versiondispatch::terms! { $lines ($($any)* all $all,) () && $($rest)* }
    };
    ($lines:tt ($($any:tt)*) $all:tt $($rest:tt)*) => {
        $crate::versiondispatch::effect! { ($($any)* all $all) $lines [$($rest)*] $($rest)* }
    };
}

// effect! { (alternatives) lines [=> const; ...] => const; ... }
//
// Adds to the lines what stands behind a head.
macro_rules! __versiondispatch_effect {
    ($any:tt [$attrs:tt $const:tt $consts:tt ($($gates:tt)*)] [; $($rest:tt)+] $($_:tt)*) => {
        $crate::versiondispatch::when! { [$attrs $const $consts ($($gates)* any $any,)] $($rest)+ }
    };
    // The `const` must be the user's own token, because a private function starts with it.
    ($any:tt [$attr:tt $_earlier:tt ($($consts:tt)*) $gates:tt]
        [=> $const:tt; $($rest:tt)*] => const $($_:tt)*
    ) => {
        $crate::versiondispatch::when! { [$attr [$const] ($($consts)* any $any,) $gates] $($rest)* }
    };
    // A compiler parses what a false `cfg_attr` holds, but not what a second one inside it holds.
    ($any:tt [[$($attr:tt)*] $($lines:tt)*] [=> $(#[$($new:tt)*])+; $($rest:tt)*] $($_:tt)*) => {
        $crate::versiondispatch::when! {
            [[$($attr)* $(#[cfg_attr(any $any, cfg_attr(all(), $($new)*))])+] $($lines)*] $($rest)*
        }
    };
    ($($_:tt)*) => {
        ::core::compile_error! { "versiondispatch: write `when HEAD;`, `when HEAD => const;` or \
            `when HEAD => #[attribute];`, and then the item, all inside the macro" }
    };
}

// check_items! { @first [const] [attributes] pub fn f() {} }
//
// Refuses what a `when` site would lose. It stands outside the cfgs, and so acts on every build.
macro_rules! __versiondispatch_check_items {
    // Each token of the items meets the next, in the search for a further `when` line.
    (@pairs [$($token:tt)*] [$($next:tt)*]) => {
        $($crate::versiondispatch::check_items! { @pair $token $next })*
    };
    // A variable. The next rule would take the sign for the start of a literal.
    (@pair when -) => {};
    (@pair when $(cfg)? $(has)? $(lacks)? $($_string:literal)?) => {
        ::core::compile_error! { "versiondispatch: a `when` line follows an item, but all must \
            stand before the first. Start a second invocation for it" }
    };
    (@first [const] $attrs:tt $(#$own:tt)*
        $vis:vis $(unsafe)? $(extern $($abi:literal)?)? fn $($_:tt)*) => {};
    (@first [const] $($_:tt)*) => {
        ::core::compile_error! { "versiondispatch: put a function behind `when ... => const;`, \
            with no `const` or `async` of its own. A macro must forward it as `$($f:tt)*`" }
    };
    (@first [] $attrs:tt $(#$own:tt)* $macro_rules:ident ! $name:ident $($_:tt)*) => {};
    (@first [] [$($attr:tt)+] $(#$own:tt)* $($(::)? $($path:ident)::+ ! $($_:tt)*)?) => {
        ::core::compile_error! { "versiondispatch: put the item itself behind `when`, inside the \
            macro. An attribute in front of a macro call would be lost" }
    };
    ($($_is_fine:tt)*) => {};
}

// add_const! { [attributes] [const] [pub] [fn] [f] [()] [{}] }
//
// Doubles each token, as in `pub [pub]`, and finds the place of `const` among the bare ones.
macro_rules! __versiondispatch_add_const {
    (@doubled [$($attr:tt)*] [$($const:tt)*] $(# [$($hash:tt)*] $_own:tt [$($own:tt)*])*
        $_vis:vis $([$($vis:tt)*] $(($($_scope:tt)*) [$($scope:tt)*])?)?
        $_word:ident [$($word:tt)*] $($_rest:tt [$($rest:tt)*])*
    ) => {
        $($attr)* $($($hash)* $($own)*)*
        $($($vis)* $($($scope)*)?)? $($const)* $($word)* $($($rest)*)*
    };
    (@doubled $($_refused_by_check_items:tt)*) => {};
    ($attrs:tt $const:tt $([$($token:tt)*])*) => {
        $crate::versiondispatch::add_const! { @doubled $attrs $const $($($token)* [$($token)*])* }
    };
}

// code!(1 + 1), or code! { @items { fn f() {} } }
//
// Hands back the user's code. Under a false cfg it is never expanded, and so never parsed.
macro_rules! __versiondispatch_code {
    (@items { $($items:tt)* }) => { $($items)* };
    ($expression:expr) => { $expression };
}

// probe! { versiondispatch (lints to allow) pub probe base64_0_21 = base64::prelude; ... }
//
// Writes a module for each probe. `has` and `lacks` call the macro in it, which must be `present!`
// if the name exists, and else `absent!`. Each of those two waits in a module called `__type`.
//
// No macro can ask whether a name exists. But an import by name hides the same name in a glob, and
// does so only if it finds something. The type or module that it finds holds no macro of ours, and
// so cannot be the answer. It can only hide one answer, which would otherwise hide the other. Here
// is that probe by hand. Its *parent*, the module or enum in which the name is sought, is `base64`.
//
//     mod base64_0_21 {
//         // Functions do not clash with types or modules. So `prelude` can always be imported
//         // from here, and is also a module if the parent has one.
//         mod types { pub use ::base64::*; pub use dummy_function as prelude; }
//         // If so, this private import hides the `__type` of `absent`.
//         mod hides { use types::prelude as __type; pub use absent::*; }
//         // So that answer gets here only if the name is missing. A dummy gets here always.
//         mod shows { pub use hides::*; pub use dummy_function as __type; }
//         // If the answer did, it hides the `__type` of `present`.
//         mod answer { pub use shows::__type; pub use present::*; }
//         pub use answer::__type::*;
//     }
//
// The module `rows` cannot ask `core` in this way, because importing an unstable name is an error.
macro_rules! __versiondispatch_probe {
    ($lib:ident $lints:tt $(
        $(#[$($attr:tt)*])* $vis:vis probe $probe:ident = $(::)? $root:ident $(:: $name:ident)+;
    )+) => {
        $($crate::$lib::probe! {
            @[$lib $lints $vis mod $probe] [] [$(#[$($attr)*])*] [::$root] $($name)+
        })+
    };
    (@$module:tt [] $attrs:tt
        [:: $(std)? $(core)? $(alloc)? $(crate)? $(self)? $(super)?] $($_:tt)*
    ) => {
        ::core::compile_error! { "versiondispatch: start a probe's path with a dependency's name. \
            For a name in `std`, `core` or `alloc`, write its release, like \"rustc>=1.70\"" }
    };
    // The user's attributes stand on the first glob, so under a false `#[cfg]` the dependency is
    // empty. Each import from it is hidden, or rustdoc would copy it all, and crash on a doc link.
    (@[$lib:ident $lints:tt $($module:tt)*] [$($steps:tt)*] [$($attr:tt)*] [$($parent:tt)*]
        $name:ident
    ) => {
        #[doc(hidden)]
        $($module)* {
            #![allow $lints]
            $($steps)*
            mod types {
                $($attr)* #[doc(hidden)] pub use $($parent)*::*;
                pub use $crate::$lib::probing::dummy_function as $name;
            }
            // `others` and `__other` do the same for a function, a constant or a macro, only to
            // refuse it. To be hidden by any of them, `__other` is both a constant and a macro.
            mod others {
                $($attr)* #[doc(hidden)] pub use $($parent)*::*;
                pub use $crate::$lib::probing::dummy_module as $name;
            }
            mod hides {
                use super::{others::$name as __other, types::$name as __type};
                pub use $crate::$lib::probing::absent::*;
            }
            mod shows {
                pub use super::hides::*;
                pub use $crate::$lib::probing::dummy_function as __type;
                pub use $crate::$lib::probing::dummy_module as __other;
            }
            // Here the glob can be public and yet not exported. Clippy would report a private one.
            mod answer {
                pub use super::shows::__type;
                pub use $crate::$lib::probing::present::*;

                const _: () = {
                    // In one module, a macro that hides another would count as ambiguous.
                    use super::shows::__other;
                    if !self::__type::__EXISTS && (__other || __other!()) {
                        ::core::panic!("{}", ::core::concat!(
                            "versiondispatch: `", ::core::stringify!($name), "` is a function, a \
                            constant or a macro. Probe a module, a type, a trait or a variant of \
                            the same release",
                        ));
                    }
                };
            }
            // Before Rust 1.72, a dependency called `answer` would be ambiguous without `self::`.
            pub use self::answer::__type::*; // Is each parent a module or enum? Missing a `#[cfg]`?
        }
    };
    // Steps into the next module of the path, or into an empty one if that is missing. A macro
    // cannot make up names, so the earlier steps move into the module `up`.
    (@[$lib:ident $($module:tt)*] [$($steps:tt)*] [$($attr:tt)*] [$($parent:tt)*]
        $child:ident $($rest:ident)+
    ) => {
        $crate::$lib::probe! {
            @[$lib $($module)*]
            [mod up {
                $($steps)*
                pub mod step {
                    $($attr)* #[doc(hidden)] pub use $($parent)*::*;
                    pub use $crate::$lib::probing::dummy_function as $child;
                    #[doc(hidden)] pub use self::$child as __parent;
                    pub use $crate::$lib::probing::absent::*;
                }
            }]
            [] [super::up::step::__parent] // A parent must be a module or enum in every release.
            $($rest)+
        }
    };
    ($($_:tt)*) => {
        ::core::compile_error! { "versiondispatch: write `probe NAME = dependency::path::Name;`, \
            with its semicolon. An invocation with probes holds nothing else. A macro must pass a \
            path on as `$($path:tt)*`" }
    };
}

// `present! { has [next] ... }` calls `next! { [row (all())] ... }`, as the table does for a
// condition that holds. With no input, it says whether the name exists.
macro_rules! __versiondispatch_present {
    (has [$($next:tt)*] $($rest:tt)*) => { $($next)*! { [row (all())] $($rest)* } };
    (lacks [$($next:tt)*] $($rest:tt)*) => { $($next)*! { [row (any())] $($rest)* } };
    () => { true };
}
macro_rules! __versiondispatch_absent {
    (has [$($next:tt)*] $($rest:tt)*) => { $($next)*! { [row (any())] $($rest)* } };
    (lacks [$($next:tt)*] $($rest:tt)*) => { $($next)*! { [row (all())] $($rest)* } };
    () => { false };
}

/// What a probe imports.
/// cbindgen:ignore
pub(crate) mod probing {
    pub fn dummy_function() {}
    pub mod dummy_module {}

    pub mod present {
        pub mod __type {
            pub(crate) use __versiondispatch_present as declare_a_probe_first;
            /// Whether the dependency has the name.
            pub const __EXISTS: bool = true;
        }
        pub use self::__type::__EXISTS as __other;
        pub(crate) use __versiondispatch_present as __other;
    }
    pub mod absent {
        pub mod __type {
            pub(crate) use __versiondispatch_absent as declare_a_probe_first;
            /// Whether the dependency has the name.
            pub const __EXISTS: bool = false;
        }
        pub use self::__type::__EXISTS as __other;
        pub(crate) use __versiondispatch_absent as __other;
        pub mod __parent {}
    }
}

// refuse! { "serde>=1.0.200" }
//
// Quotes what this file does not know. It also stands in for the hook, `build!`.
macro_rules! __versiondispatch_refuse {
    () => { $crate::versiondispatch::refuse! { build! } };
    ($($found:tt)+) => {
        ::core::compile_error! { ::core::concat!(
            "versiondispatch: the small file does not know `", ::core::stringify!($($found)+), "`\n\
            - spelling: write \"rustc<1.70\", \"rustc>=1.70\", \"os==linux\" or \"os!=linux\", \
              with no spaces. A macro must pass it on as `$c:tt`\n\
            - release: version 0.1.3 has 1.59 to 1.99. Write 1.73 for 1.72, which then takes the \
              older arm. For others take a newer copy, or let build.rs set a cfg, and write \
              `cfg(its_name)`\n\
            - target: it has os (linux, windows, macos, android, freebsd), arch (x86_64, aarch64, \
              wasm32), target_env (gnu, msvc, musl) and family (unix, windows, wasm). For any \
              other, write `cfg(target_os = \"ios\")`\n\
            - joining: an arm takes one `cfg`, `has` or `lacks`, and one string, as in \
              `cfg(unix) && \"rustc<1.70\" =>`. For more, nest invocations; for items, \
              `when \"a\" && \"b\";`\n\
            - a dependency: write `probe NAME = dependency::NewName;`, and then `has(NAME) =>`\n\
            - `once`, `let`, `$NAME`, `warning`: copy versiondispatch's src/lib.rs over this file\n\
            - `channel`, a version that no name shows: copy that file, and call its `build!` in \
              build.rs"
        ) }
    };
}

// Before Rust 1.72, a host's macro would make the import of one with the same name ambiguous.
pub(crate) use {
    self::rows::table, __versiondispatch_add_const as add_const, __versiondispatch_body as body,
    __versiondispatch_check_items as check_items, __versiondispatch_code as code,
    __versiondispatch_decide as decide, __versiondispatch_effect as effect,
    __versiondispatch_expression as expression, __versiondispatch_form as form,
    __versiondispatch_head as head, __versiondispatch_items as items,
    __versiondispatch_order as order, __versiondispatch_pointer as pointer,
    __versiondispatch_probe as probe, __versiondispatch_refuse as build,
    __versiondispatch_refuse as refuse, __versiondispatch_terms as terms,
    __versiondispatch_when as when, versiondispatch,
};

/// A function pointer that the build chose.
/// cbindgen:ignore
pub struct Chosen<F: Copy> {
    // A plain name would hide a field of the value that this derefs to.
    pub(crate) __pointer: F,
    pub(crate) __name: &'static str,
}

impl<F: Copy> Chosen<F> {
    /// `"default"`, or the winning arm's head as written.
    pub fn selected(&self) -> &'static str {
        self.__name
    }

    /// Makes the next use choose again, which here always gives the same arm.
    pub fn reset(&self) {}
}

impl<F: Copy> core::ops::Deref for Chosen<F> {
    type Target = F;

    #[inline(always)]
    fn deref(&self) -> &F {
        &self.__pointer
    }
}

/// An arm's string, in the numbers that its row carries. Its *key* is what it asks about.
/// cbindgen:ignore
pub struct Condition {
    pub key: u8,
    /// A bit for each value of the key that satisfies it.
    pub values: u128,
    /// The arm's `cfg`, if it has one. That may be false on another build.
    pub cfg: &'static str,
    pub complaint: &'static str,
}

/// Stops the compiler if an arm can never win, because one below it holds wherever it does.
#[track_caller]
pub const fn check_order(mut arms: &[Condition]) {
    while let [above, rest @ ..] = arms {
        arms = rest;
        let mut untried = rest;
        while let [below, later @ ..] = untried {
            untried = later;
            if below.cfg.is_empty() && below.key == above.key && above.values & !below.values == 0 {
                core::panic!("{}", above.complaint);
            }
        }
    }
}

// Whoever sets `VERSIONDISPATCH_PRETEND` expects to test other arms, and must learn that it fails.
// Stable Rust has no `compile_warning!`, but a lint can depend on a constant by way of a type.
struct PretendingCannotMoveThisFile<const IS_SET: bool>;

impl PretendingCannotMoveThisFile<false> {
    fn say(_warning: &str) {}
}

impl PretendingCannotMoveThisFile<true> {
    fn say(_warning: &str) -> Self {
        Self
    }
}

// `warn(warnings)` keeps a host's `deny(warnings)` from making it an error.
#[warn(warnings, unused_results)]
fn warn_of_pretending() {
    const FACTS: Option<&str> = core::option_env!("VERSIONDISPATCH_PRETEND");
    const IS_SET: bool = core::matches!(FACTS, Some(facts) if !facts.is_empty());
    PretendingCannotMoveThisFile::<IS_SET>::say(
        "versiondispatch: VERSIONDISPATCH_PRETEND is set, but this file goes by the real build",
    );
}

/// The table of plain conditions, for a copy that has no build script to write one.
///
/// A macro cannot ask the compiler for its release. But imports are resolved while macros expand,
/// and an import can find out whether `core` has a name, stable or not. So each release has a row
/// with a name that it brought, and a *query* makes `has::ThatName` an alias of the module `yes` or
/// of the module `no`. In these, `choose! { [next] a else b }` calls `next!` with `a` or with `b`.
///
/// The module `guard` shows queries written out. For a name in `core::pin`:
///
/// 1. `clash` imports all of `core::pin` privately, and then offers `no` under that same name.
/// 2. If `core` lacks the name, the offer stands. If `core` has it, the two globs clash, and the
///    name takes the visibility of the one that the compiler resolved first. It is now private.
/// 3. `guard` imports the name from `clash`, and so gets `no`, or else no module at all.
/// 4. It also globs `fallback`, which has `yes`. A named import shadows a glob, so `yes` shows only
///    if step 3 gave nothing.
///
/// `clash` must stand above `offer`. The compiler works through imports from the top, so `offer` is
/// still empty when `clash` first looks, and `core`'s name comes first. The other way round, the
/// offer comes first from Rust 1.98 on, and the name is an ambiguity error.
///
/// Step 2 is a quirk that Rust does not promise, so only compilers that can no longer change may
/// meet it. The guard's *links* are names that have left `core` for good, and every release below
/// the last row has one of them. A compiler that has none meets no clash: no row's query is even
/// expanded, and all rows count as reached. The *canary*, which builds only from the last row's
/// release on, makes it an error if an older compiler should ever be taken for such a one.
/// cbindgen:ignore
pub(crate) mod rows {
    // The host may have given the name `core` to another crate.
    extern crate core;

    // Before Rust 1.72, a host's macro with one of these names would make its import ambiguous.
    macro_rules! __versiondispatch_yes {
        ([$($next:tt)*] $yes:tt else $_no:tt $($rest:tt)*) => { $($next)*! { $yes $($rest)* } };
    }
    macro_rules! __versiondispatch_no {
        ([$($next:tt)*] $_yes:tt else $no:tt $($rest:tt)*) => { $($next)*! { $no $($rest)* } };
    }
    // `[links] { a } { b }` gives `a` if `core` has one of the links, and else `b`.
    macro_rules! __versiondispatch_if_any {
        ([$link:ident $($later:ident)*] $a:tt $b:tt) => {
            self::guard::$link::choose! { [__versiondispatch_if_any] $a else [$($later)*] $a $b }
        };
        ($([] $_a:tt)? { $($chosen:tt)* } $($_:tt)*) => { $($chosen)* };
    }

    pub(crate) mod yes {
        pub(crate) use __versiondispatch_yes as choose;
        pub(crate) const REACHED: bool = true;
    }
    pub(crate) mod no {
        pub(crate) use __versiondispatch_no as choose;
        pub(crate) const REACHED: bool = false;
    }
    // An import that finds nothing is an error, so in step 3 it always finds this function too.
    pub(crate) fn no() {}

    // These queries work only outside a macro.
    mod guard {
        mod clash {
            use super::super::core::pin::*;
            use super::super::core::slice::*;

            pub(crate) use super::offer::*;
        }
        mod offer {
            pub(crate) use super::super::no as ArrayChunksMut;
            pub(crate) use super::super::no as PinCoerceUnsized;
        }
        mod fallback {
            pub(crate) use super::super::yes as ArrayChunksMut;
            pub(crate) use super::super::yes as PinCoerceUnsized;
        }
        pub(crate) use self::clash::ArrayChunksMut;
        pub(crate) use self::clash::PinCoerceUnsized;
        pub(crate) use self::fallback::*;
    }

    // Writes the queries and `table!` from the rows below. `$d` is a dollar sign.
    //
    // `table! { ["os==linux"] next ... }` calls `next! { [row (predicate) (key, values)] ... }`.
    // The cfg predicate is true if the condition holds: `all()` always is, and `any()` never. The
    // numbers are for comparing conditions: `values` has a bit for each value of the key that
    // satisfies this one. `rustc` is key 0, and 1.N its bit N. What has no row is handed on.
    macro_rules! __versiondispatch_rows {
        ($d:tt
            targets { $($is:tt $is_not:tt $cfg:tt key $key:tt bit $bit:tt;)* }
            releases { $($since:tt $before:tt $minor:tt $name:ident in $($module:ident)::+;)* }
            links { $($link:ident in $($_module:ident)::+ until $_minor:tt;)* }
            canary { $canary:item }
        ) => {
            mod fallback { $(pub(crate) use super::yes as $name;)* }
            __versiondispatch_if_any! { [$($link)*] {
                mod clash { $(use super::$($module)::+::*;)* pub(crate) use super::offer::*; }
                mod offer { $(pub(crate) use super::no as $name;)* }
                pub(crate) mod has { pub(crate) use super::{clash::{$($name),*}, fallback::*}; }
            } {
                $canary
                pub(crate) mod has { pub(crate) use super::fallback::*; }
            }}

            /// Each release that has a row, and whether this compiler has reached it.
            pub(crate) const RELEASES: &[(&str, bool)] =
                &[$((core::concat!("1.", $minor), has::$name::REACHED)),*];

            macro_rules! __versiondispatch_table {
                $(([$d(cfg)? $is] $d next:ident $d($d rest:tt)*) => {
                    $crate::versiondispatch::$d next! { [row $cfg ($key, 1 << $bit)] $d($d rest)* }
                };
                ([$d(cfg)? $is_not] $d next:ident $d($d rest:tt)*) => {
                    $crate::versiondispatch::$d next! {
                        [row (not $cfg) ($key, !(1 << $bit))] $d($d rest)*
                    }
                };)*
                $(([$d(cfg)? $since] $d next:ident $d($d rest:tt)*) => {
                    $crate::versiondispatch::rows::has::$name::choose! {
                        [$crate::versiondispatch::$d next] [row (all()) (0, !0 << $minor)]
                        else [row (any()) (0, !0 << $minor)] $d($d rest)*
                    }
                };
                ([$d(cfg)? $before] $d next:ident $d($d rest:tt)*) => {
                    $crate::versiondispatch::rows::has::$name::choose! {
                        [$crate::versiondispatch::$d next] [row (any()) (0, !(!0 << $minor))]
                        else [row (all()) (0, !(!0 << $minor))] $d($d rest)*
                    }
                };)*
                ($d no_row:tt $d next:ident $d($d rest:tt)*) => {
                    $crate::versiondispatch::$d next! { $d no_row $d($d rest)* }
                };
            }
            pub(crate) use __versiondispatch_table as table;
        };
    }

    __versiondispatch_rows! { $
        targets {
            "os==linux"        "os!=linux"        (target_os = "linux")       key 1 bit 0;
            "os==windows"      "os!=windows"      (target_os = "windows")     key 1 bit 1;
            "os==macos"        "os!=macos"        (target_os = "macos")       key 1 bit 2;
            "os==android"      "os!=android"      (target_os = "android")     key 1 bit 3;
            "os==freebsd"      "os!=freebsd"      (target_os = "freebsd")     key 1 bit 4;
            "arch==x86_64"     "arch!=x86_64"     (target_arch = "x86_64")    key 2 bit 0;
            "arch==aarch64"    "arch!=aarch64"    (target_arch = "aarch64")   key 2 bit 1;
            "arch==wasm32"     "arch!=wasm32"     (target_arch = "wasm32")    key 2 bit 2;
            "target_env==gnu"  "target_env!=gnu"  (target_env = "gnu")        key 3 bit 0;
            "target_env==msvc" "target_env!=msvc" (target_env = "msvc")       key 3 bit 1;
            "target_env==musl" "target_env!=musl" (target_env = "musl")       key 3 bit 2;
            // A target may be of several families, so each counts as a key of its own.
            "family==unix"     "family!=unix"     (target_family = "unix")    key 4 bit 0;
            "family==windows"  "family!=windows"  (target_family = "windows") key 5 bit 0;
            "family==wasm"     "family!=wasm"     (target_family = "wasm")    key 6 bit 0;
        }
        releases {
            "rustc>=1.59" "rustc<1.59" 59 Residual in core::ops;
            "rustc>=1.60" "rustc<1.60" 60 async_iter in core;
            "rustc>=1.61" "rustc<1.61" 61 Destruct in core::marker;
            "rustc>=1.62" "rustc<1.62" 62 CStr in core::ffi;
            "rustc>=1.63" "rustc<1.63" 63 LazyCell in core::cell;
            "rustc>=1.64" "rustc<1.64" 64 Assume in core::mem;
            "rustc>=1.65" "rustc<1.65" 65 Tuple in core::marker;
            "rustc>=1.66" "rustc<1.66" 66 TryFromFloatSecsError in core::time;
            "rustc>=1.67" "rustc<1.67" 67 RepeatN in core::iter;
            "rustc>=1.68" "rustc<1.68" 68 sort in core::slice;
            "rustc>=1.69" "rustc<1.69" 69 net in core;
            "rustc>=1.70" "rustc<1.70" 70 FnPtr in core::marker;
            "rustc>=1.71" "rustc<1.71" 71 Char in core::ascii;
            // 1.72 brought no name.
            "rustc>=1.73" "rustc<1.73" 73 MapWindows in core::iter;
            "rustc>=1.74" "rustc<1.74" 74 PanicPayload in core::panic;
            "rustc>=1.75" "rustc<1.75" 75 Coroutine in core::ops;
            "rustc>=1.76" "rustc<1.76" 76 TrustedFused in core::iter;
            "rustc>=1.77" "rustc<1.77" 77 ZeroablePrimitive in core::num;
            "rustc>=1.78" "rustc<1.78" 78 Freeze in core::marker;
            "rustc>=1.79" "rustc<1.79" 79 DerefPure in core::ops;
            "rustc>=1.80" "rustc<1.80" 80 ub_checks in core;
            "rustc>=1.81" "rustc<1.81" 81 PanicMessage in core::panic;
            "rustc>=1.82" "rustc<1.82" 82 TransmuteFrom in core::mem;
            "rustc>=1.83" "rustc<1.83" 83 random in core;
            "rustc>=1.84" "rustc<1.84" 84 LegacyReceiver in core::ops;
            "rustc>=1.85" "rustc<1.85" 85 unsafe_binder in core;
            "rustc>=1.86" "rustc<1.86" 86 IntoBounds in core::ops;
            "rustc>=1.87" "rustc<1.87" 87 UseCloned in core::clone;
            "rustc>=1.88" "rustc<1.88" 88 UnsafePinned in core::pin;
            "rustc>=1.89" "rustc<1.89" 89 MetaSized in core::marker;
            "rustc>=1.90" "rustc<1.90" 90 DropGuard in core::mem;
            "rustc>=1.91" "rustc<1.91" 91 wtf8 in core;
            "rustc>=1.92" "rustc<1.92" 92 CloneFromCell in core::cell;
            "rustc>=1.93" "rustc<1.93" 93 TrivialClone in core::clone;
            "rustc>=1.94" "rustc<1.94" 94 Locality in core::hint;
            "rustc>=1.95" "rustc<1.95" 95 UnsafeUnpin in core::marker;
            "rustc>=1.96" "rustc<1.96" 96 ToTitlecase in core::char;
            "rustc>=1.97" "rustc<1.97" 97 process in core;
            "rustc>=1.98" "rustc<1.98" 98 ToCasefold in core::char;
            "rustc>=1.99" "rustc<1.99" 99 Complex in core::num;
        }
        links {
            ArrayChunksMut in core::slice until 89;
            PinCoerceUnsized in core::pin until 98;
        }
        canary { use self::core::mem::align_of_val_raw as _; }
    }

    // Some nightly may have lacked a name for a while. It gets an error, and no wrong answer.
    const _: () = {
        let mut releases = RELEASES;
        while let [_, later @ ..] = releases {
            // In edition 2018, `assert!` would call a `panic!` of the host's.
            if let [(_, false), (_, true), ..] = releases {
                core::panic!("versiondispatch: cannot tell this compiler's release");
            }
            releases = later;
        }
    };
}
