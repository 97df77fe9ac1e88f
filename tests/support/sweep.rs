//! Tests that try one thing in many ways, hosts or cases. `cargo test` has time only for the first.

/// How much of a sweep to run.
#[derive(Clone, Copy, PartialEq)]
pub enum Sweep {
    First,
    Whole,
}

impl Sweep {
    pub fn over<T>(self, cases: impl IntoIterator<Item = T>) -> impl Iterator<Item = T> {
        self.at_most(1, cases)
    }

    /// For cases that are cheap, or that each stand for a feature.
    pub fn at_most<T>(
        self,
        few: usize,
        cases: impl IntoIterator<Item = T>,
    ) -> impl Iterator<Item = T> {
        cases.into_iter().take(if self == Sweep::Whole { usize::MAX } else { few })
    }
}

/// Makes two tests of `fn name(sweep: Sweep)`: `name::first`, and the slow `name::whole`.
macro_rules! sweep {
    ($name:ident) => {
        mod $name {
            #[test]
            fn first() {
                super::$name($crate::support::Sweep::First);
            }

            #[test]
            #[cfg_attr(not(feature = "slow"), ignore = "slow: add --features slow")]
            fn whole() {
                super::$name($crate::support::Sweep::Whole);
            }
        }
    };
}
pub(crate) use sweep;
