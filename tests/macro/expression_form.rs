//! The expression form, in every place where an expression may stand.

use std::future::Future;
use std::pin::pin;
use std::task::{Context, Poll, Waker};
use versiondispatch::versiondispatch;

#[test]
fn the_last_matching_arm_wins_and_only_it_runs() {
    let mut ran = Vec::new();
    versiondispatch! {
        default => ran.push("default"),
        "rustc>=1.50" => ran.push("first"),
        "rustc>=1.60" => ran.push("second"),
        "rustc<1.40" => ran.push("third"),
    }
    assert_eq!(ran, ["second"]);
}

#[test]
fn default_wins_when_nothing_holds() {
    assert_eq!(versiondispatch! { default => 1, "rustc<1.40" => 2 }, 1);
    assert_eq!(versiondispatch!(default => 1), 1);
}

#[test]
fn a_comma_is_optional_after_a_block() {
    let picked = versiondispatch! {
        default => { 1 }
        "rustc>=1.50" => { 2 },
        "rustc>=1.60" => { [3] }[0] + 1,
        "rustc<1.40" => { 5 }
    };
    assert_eq!(picked, 4);
}

#[test]
fn functions_and_closures_become_a_pointer() {
    let pointer = versiondispatch! { default => i32::abs, "rustc>=1.60" => |n| n * 2, "rustc<1.40" => i32::signum };
    assert_eq!(size_of_val(&pointer), size_of::<fn()>());
    assert_eq!(pointer(-4), -8);
}

#[test]
fn arms_use_self_and_generics_and_move_locals() {
    struct Wrapper<T>(T);
    impl<T: Clone, const N: usize> From<Wrapper<T>> for Wrapper<[T; N]> {
        fn from(wrapper: Wrapper<T>) -> Self {
            versiondispatch! { default => wrapper.repeat(), "rustc<1.40" => wrapper.repeat() }
        }
    }
    impl<T: Clone> Wrapper<T> {
        fn repeat<const N: usize>(self) -> Wrapper<[T; N]> {
            versiondispatch! {
                default => Wrapper(std::array::from_fn(|_| self.0.clone())),
                "$NEVER_SET==1" => unimplemented!(),
            }
        }
    }
    assert_eq!(Wrapper::<[char; 2]>::from(Wrapper('a')).0, ['a', 'a']);
}

#[test]
fn arms_control_the_flow_around_them() {
    fn sum(words: &[&str]) -> Option<u32> {
        let mut sum = 0;
        for word in words {
            sum += versiondispatch! {
                let word = word;
                default => word.parse::<u32>().ok()?,
                "word==skip" => continue,
                "word==stop" => break,
                "word==zero" => return Some(0),
            };
        }
        Some(sum)
    }
    assert_eq!(sum(&["1", "skip", "2", "stop", "4"]), Some(3));
    assert_eq!(sum(&["1", "zero"]), Some(0));
    assert_eq!(sum(&["one"]), None);
}

#[test]
fn arms_await_and_the_future_stays_send() {
    async fn answer(version: u8) -> u8 {
        versiondispatch! {
            let api = *std::rc::Rc::new(version);
            default => async { 1 }.await,
            "api>=2" => async { 2 }.await,
        }
    }
    fn poll(future: impl Future<Output = u8> + Send) -> Poll<u8> {
        pin!(future).poll(&mut Context::from_waker(Waker::noop()))
    }
    assert_eq!([poll(answer(1)), poll(answer(2))], [Poll::Ready(1), Poll::Ready(2)]);
}

#[test]
fn build_time_keys_work_in_constants() {
    const fn pick<T: Copy>(new: T, old: T) -> T {
        versiondispatch! { default => new, "rustc<1.40" => old }
    }
    const LENGTH: usize = versiondispatch! { default => 1, "rustc>=1.60" => pick(2, 3) };
    assert_eq!([0; LENGTH], [0, 0]);
}

#[test]
fn it_nests_in_arms_and_in_facts() {
    let winner = 7;
    let picked = versiondispatch! {
        once outer = versiondispatch! { once inner = 1; default => 0, "inner==1" => 2 };
        default => 0,
        "outer==2" => { versiondispatch! { default => 0, "rustc>=1.60" => winner } }
    };
    assert_eq!(picked, 7);
}

#[test]
#[allow(dead_code, unused_macros, non_camel_case_types)]
fn the_users_own_names_do_not_disturb_it() {
    mod core {}
    mod std {}
    struct Option;
    struct Ok;
    struct Some;
    struct None;
    struct u16;
    macro_rules! stringify {
        () => {};
    }
    const CLAUSES: u8 = 3;
    const MEMORY: u8 = 4;
    versiondispatch! { static PICK: fn() -> u8; once n = CLAUSES; default => || 0, "n==3" => || MEMORY }
    assert_eq!(versiondispatch! { let n = MEMORY; default => 0, "n==4" => PICK() + CLAUSES }, 7);
}
