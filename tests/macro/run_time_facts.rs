//! `once` and `let` facts, and `$NAME`.

use std::sync::atomic::{AtomicBool, AtomicU32, Ordering::SeqCst};
use std::{env, panic::catch_unwind};
use versiondispatch::versiondispatch;

macro_rules! holds {
    ($fact:expr, $condition:literal) => {
        (
            versiondispatch! { let x = $fact; default => false, $condition => true },
            versiondispatch! { once x = $fact; default => false, $condition => true },
        ) == (true, true)
    };
}

#[test]
fn every_type_of_fact_works_as_let_and_as_once() {
    assert!(holds!("3.45.1", "x==3.45"));
    assert!(holds!(String::from("gpu"), "x==GPU"));
    assert!(holds!(true, "x==true, x!=FALSE"));
    assert!(holds!(false, "x==false"));
    assert!(holds!(7_u8, "x==7.0.0.0"));
    assert!(holds!((1_u8, 2_i64), "x==1.2.0.0"));
    assert!(holds!((1, 2, 3), "x==1.2.3.0, x>1.2.3-rc"));
    assert!(holds!((1, 2, 3, 4_usize), "x==1.2.3.4"));
    assert!(holds!(semver::Version::new(1, 2, 3), "x==1.2.3.0, x>1.2.3-rc"));
    assert!(holds!(semver::Version::parse("2.0.0-rc.1+b").unwrap(), "x>=2, x<2.0.0-rc.2"));
    assert!(holds!(&&mut Some(&5), "x==5"));
    assert!(holds!(None::<bool>, "x!=true, x!=false"));
}

#[test]
fn text_may_come_behind_a_pointer_or_as_bytes() {
    use std::{borrow::Cow, ffi::CString, rc::Rc, sync::Arc};
    assert!(holds!(Cow::Borrowed("tool 1.2"), "x==1.2"));
    assert!(holds!(String::from_utf8_lossy(b"\xff 1.2"), "x==1.2"));
    assert!(holds!(Box::<str>::from("gpu"), "x==gpu"));
    assert!(holds!(Rc::<str>::from("1.2"), "x==1.2"));
    assert!(holds!(Arc::new(String::from("1.2")), "x==1.2"));
    assert!(holds!(c"3.45.1", "x==3.45"));
    assert!(holds!(CString::new("gpu").unwrap(), "x==gpu"));
    assert!(holds!(b"\xff 1.2\n".to_vec(), "x==1.2"));
    assert!(holds!(b"gpu", "x==gpu"));
    assert!(holds!(&b"gpu\n"[..], "x!=gpu"));
}

#[test]
fn extreme_integers_keep_their_order() {
    assert!(holds!(-1, "x<0"));
    assert!(holds!(i128::MIN, "x<0, x==*"));
    assert!(holds!(u64::MAX, "x==18446744073709551615"));
    assert!(holds!(u128::MAX, "x>18446744073709551615, x==*"));
}

#[test]
fn let_follows_each_call_and_only_borrows() {
    struct Connection {
        version: String,
    }
    impl Connection {
        fn upgrade(&mut self) -> &str {
            versiondispatch! {
                let api = self.version;
                default => self.version.push('!'),
                "api<2 || api==7" => self.version = "2".into(),
            }
            &self.version
        }
    }
    let [mut old, mut new] = ["1.9", "3"].map(|version| Connection { version: version.into() });
    assert_eq!([old.upgrade(), new.upgrade()], ["2", "3!"]);
    assert_eq!(old.upgrade(), "2!");
}

#[test]
fn once_and_the_environment_are_read_once_beside_let() {
    static READS: AtomicU32 = AtomicU32::new(0);
    fn pick(api: u8) -> &'static str {
        versiondispatch! {
            once first = READS.fetch_add(1, SeqCst);
            let api = api;
            once second = "b";
            default => "default",
            "api==1, first==0, rustc>=1.60" => "first",
            "api==2, second==a || api==3, second==b, $BESIDE_LET==on" => "second",
            "api==4, rustc<1.40" => "never",
        }
    }
    env::set_var("BESIDE_LET", "on");
    assert_eq!(pick(0), "default");
    env::set_var("BESIDE_LET", "off");
    assert_eq!([1, 2, 3, 4].map(pick), ["first", "default", "second", "default"]);
    assert_eq!(READS.load(SeqCst), 1);
}

#[test]
fn once_is_shared_by_all_instances_of_a_generic_function() {
    static READS: AtomicU32 = AtomicU32::new(0);
    fn pick<T>(value: T) -> Option<T> {
        versiondispatch! { once n = READS.fetch_add(1, SeqCst); default => None, "n==0" => Some(value) }
    }
    assert_eq!((pick(1), pick("a"), READS.load(SeqCst)), (Some(1), Some("a"), 1));
}

#[test]
fn a_fact_that_panics_leaves_the_site_usable() {
    static BROKEN: AtomicBool = AtomicBool::new(true);
    fn version() -> u8 {
        assert!(!BROKEN.load(SeqCst));
        2
    }
    let sites: [fn() -> u8; 2] = [
        || versiondispatch! { once v = version(); default => 1, "v==2" => 2 },
        || versiondispatch! { once v = version(); let on = true; default => 1, "v==2, on==true" => 2 },
    ];
    assert!(sites.iter().all(|site| catch_unwind(site).is_err()));
    BROKEN.store(false, SeqCst);
    assert_eq!(sites.map(|site| site()), [2, 2]);
}

#[test]
fn a_fact_may_use_its_own_site() {
    static ENTERED: AtomicBool = AtomicBool::new(false);
    fn pick() -> u8 {
        versiondispatch! {
            once v = if ENTERED.swap(true, SeqCst) { 2 } else { pick() + 1 };
            default => 1,
            "v==2" => 2,
        }
    }
    assert_eq!([pick(), pick()], [2, 2]);
}

#[test]
fn an_unset_variable_is_empty() {
    assert!(versiondispatch! { default => false, "$NEVER_SET=='', $NEVER_SET!=0" => true });
}

#[test]
#[cfg(unix)]
fn a_variable_that_is_not_utf8_equals_no_text() {
    use std::{ffi::OsStr, os::unix::ffi::OsStrExt};
    env::set_var("NOT_UTF8", OsStr::from_bytes(b"a\xff"));
    assert!(versiondispatch! { default => false, "$NOT_UTF8!='', !=a, !=a\u{fffd}" => true });
}
