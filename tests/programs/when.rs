// `when` in every place. `gate!` is the macro, under whatever path the test gives it.

struct Counter(u32);

impl Counter {
    gate! {
        when "rustc>=1.83" => const;
        /// Adds one.
        pub fn bump(&mut self) { self.0 += 1 }
    }
    gate! {
        /// Lines stack in any order, and attributes may stand among them.
        when "rustc>=1.61" => const;
        #[inline]
        when "os==vita" => #[no_such_attribute] #[nor_this_one];
        when "os!=vita";
        when "os==vita" => const;
        pub(crate) unsafe extern "C" fn seven() -> u32 { 7 }
    }
}

gate! { when "rustc>=1.83"; const _: () = { let mut counter = Counter(0); counter.bump() }; }
const SEVEN: u32 = unsafe { Counter::seven() };

gate! { when "os!=vita" => #[derive(Clone, Debug)] #[derive(PartialEq)]; struct Shown; struct Plain; }
gate! { when "rustc>=1.200"; syntax of ~ the future }
gate! { when "rustc>=1.200"; when "os!=vita" => const; fn future() { syntax of ~ the future } }
gate! { when "os!=vita" => #[allow(unused_macros)]; macro_rules! unused { () => {} } }

trait Named {
    gate! { when "rustc<1.70"; fn age(&self) -> &'static str { "old" } }
    gate! { when "rustc>=1.70"; fn age(&self) -> &'static str { "new" } }
    gate! { when "os==vita"; fn required(&self); }
}

impl Named for Plain {
    gate! { when "os==vita"; fn required(&self) {} }
}

extern "C" {
    gate! { when "os!=vita" => #[link_name = "abs"]; fn magnitude(n: i32) -> i32; }
    gate! { when "os==vita"; fn magnitude(); }
}

fn main() {
    let mut counter = Counter(SEVEN);
    counter.bump();
    gate! { when "rustc>=1.70" && "os!=vita" || cfg(any()); counter.bump(); }
    assert_eq!(Shown.clone(), Shown);
    assert_eq!(unsafe { magnitude(-3) }, 3);
    println!("{} {}", Plain.age(), counter.0);
}
