//! The library's evaluator, called at run time, for tests whose conditions are data.

use std::panic::catch_unwind;
use versiondispatch::__private::{
    built_in, compile, count, list_of_feature, Arm, BuiltIn, Clause, Facts, Memory, Site,
    FEATURE_LISTS,
};

/// The facts of a made-up build with the hook.
pub fn build(
    pretend: &'static str,
    once_names: &'static [&'static str],
    let_names: &'static [&'static str],
) -> Facts<'static> {
    const BUILT_IN: BuiltIn = built_in(
        "rustc=1.70.0-nightly,channel=Nightly,rustc_date=2023-03-15,\
        os=macos,arch=aarch64,target_env=,family=unix,family=wasm",
    );
    let mut features = [""; FEATURE_LISTS];
    features[list_of_feature(b"fast-path")] = "fast-path=";
    features[list_of_feature(b"slow")] = "slow!";
    let features = Box::leak(Box::new(features));
    let dependencies =
        "serde_json_core=0.1.0,serde_json=1.0.100+meta,off=,lost='the reason',unseen=?,";
    Facts {
        built_in: Some(&BUILT_IN),
        hooked: true,
        pretend,
        dependencies,
        features,
        once_names,
        let_names,
    }
}

fn clauses(condition: &'static str, facts: &Facts<'static>) -> &'static [Clause<'static>] {
    macro_rules! sized {
        ($($count:literal)*) => {
            match count(condition) {
                $($count => compile::<$count>(condition, facts, &[]).to_vec().leak(),)*
                count => panic!("room for {count} clauses"),
            }
        };
    }
    sized!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16)
}

/// A site as the macro builds it, or the message with which the compiler would stop.
pub fn site(conditions: &[&str], facts: Facts<'static>) -> Result<Site, String> {
    let built = catch_unwind(|| {
        let mut arms = vec![Arm::DEFAULT];
        for condition in conditions {
            let condition = Box::leak(Box::<str>::from(*condition));
            arms.push(Arm { condition, clauses: clauses(condition, &facts), ..Arm::DEFAULT });
        }
        let site = Site::new(arms.leak(), &facts, "here.rs", 1);
        for below in 2..=conditions.len() {
            (1..below).for_each(|above| site.check_order(above, below));
        }
        site
    });
    built.map_err(|panic| *panic.downcast::<String>().unwrap())
}

/// Asserts that the compiler would stop at this site, with `message` in its error.
#[track_caller]
pub fn assert_refused(conditions: &[&str], facts: Facts<'static>, message: &str) {
    let refusal = site(conditions, facts).err();
    assert!(refusal.as_ref().is_some_and(|it| it.contains(message)), "{conditions:?}: {refusal:?}");
}

/// Whether a condition on the made-up build holds.
#[track_caller]
pub fn holds(condition: &str, pretend: &'static str) -> bool {
    site(&[condition], build(pretend, &[], &[])).unwrap().fixed.unwrap() == 1
}

/// Whether a condition on the `let` facts `x` and `y` holds. One that never can does not.
#[track_caller]
pub fn holds_for(condition: &str, x: Option<&str>, y: Option<&str>) -> bool {
    match site(&[condition], build("", &[], &["x", "y"])) {
        Ok(site) => takes(&site, x, y),
        Err(message) if message.contains("can never hold") => false,
        Err(message) => panic!("{message}"),
    }
}

/// Whether arm 1 of `site` holds for two `let` facts.
pub fn takes(site: &Site, x: Option<&str>, y: Option<&str>) -> bool {
    super::warnings::collect();
    let memory = Memory::<2>::NEW;
    let values = [memory.value::<_, 15>(site, "x", &x), memory.value::<_, 15>(site, "y", &y)];
    memory.try_from_end(site, 1, &values).is_some()
}
