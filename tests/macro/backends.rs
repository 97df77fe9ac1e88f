//! `Backend`.

use std::{panic::catch_unwind, thread};
use versiondispatch::Backend;

const NAMES: &[&str] = &["cpu", "gpu", "tpu"];

#[test]
fn set_switches_the_process() {
    static BACKEND: Backend = Backend::new(NAMES);
    assert_eq!(BACKEND.get(), "cpu");
    BACKEND.set("GPU").unwrap();
    assert_eq!(thread::spawn(|| BACKEND.get()).join().unwrap(), "gpu");
}

#[test]
fn with_switches_one_backend_on_one_thread_and_nests() {
    static BACKEND: Backend = Backend::new(NAMES);
    static OTHER: Backend = Backend::new(NAMES);
    let seen = BACKEND.with("gpu", || {
        let inner = BACKEND.with("tpu", || BACKEND.get()).unwrap();
        let elsewhere = thread::spawn(|| BACKEND.get()).join().unwrap();
        BACKEND.set("tpu").unwrap();
        [inner, BACKEND.get(), elsewhere, OTHER.get()]
    });
    assert_eq!((seen, BACKEND.get()), (Ok(["tpu", "gpu", "cpu", "cpu"]), "tpu"));
}

#[test]
fn a_panic_restores_the_name() {
    static BACKEND: Backend = Backend::new(NAMES);
    assert!(catch_unwind(|| BACKEND.with("gpu", || panic!())).is_err());
    assert_eq!(BACKEND.get(), "cpu");
}

#[test]
fn an_unknown_name_changes_nothing_and_lists_the_valid_ones() {
    static BACKEND: Backend = Backend::new(NAMES);
    let error = BACKEND.set("npu").unwrap_err();
    assert_eq!(error.to_string(), r#"unknown backend "npu": choose one of ["cpu", "gpu", "tpu"]"#);
    assert_eq!(BACKEND.with("npu", || unreachable!()), Err::<(), _>(error));
    assert_eq!(BACKEND.get(), "cpu");
}
