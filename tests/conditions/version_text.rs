//! Reading a version out of what programs print.

use crate::support::evaluate::holds_for;

#[test]
fn real_outputs_read_as_a_person_would() {
    let table = [
        ("15.4 (Debian 15.4-1)", "x==15.4.0.0"),
        ("v20.11.0", "x==20.11.0.0"),
        ("V8", "x==8.0"),
        ("OpenSSL 1.1.1w  11 Sep 2023", "x==1.1.1.0"),
        ("nginx/1.25.3", "x==1.25.3.0"),
        ("OpenSSH_9.2p1 Debian-2", "x==9.2.0.0"),
        ("24.04", "x==24.4.0.0"),
        ("19.03.8", "x==19.3.8.0"),
        ("3.45.1\n", "x==3.45.1.0"),
        ("\tsqlite3 version\r\n3.8.", "x==3.8.0.0"),
        ("10.0.19045.3803.7", "x==10.0.19045.3803"),
        ("5.7.44-0ubuntu0.18.04.1", "x==5.7.44.0, x>5.7.44-rc.1"),
        ("6.1.0-13-amd64", "x>=6.1.0"),
        ("this is 2.0.0-rc.1.", "x==2.0.0-rc.1"),
        ("2.0.0-", "x>2.0.0-zzz"),
        ("версия 1.2", "x==1.2.0.0"),
        ("000000000000000000000000000001.2", "x==1.2"),
        ("1.0.0-99999999999999999999999999", "x>1.0.0-9999999999999999999999999, x<1.0.0-a"),
    ];
    for (text, condition) in table {
        assert!(holds_for(condition, Some(text), None), "{text:?} should satisfy {condition}");
    }
}

#[test]
fn text_without_a_version_counts_as_absent() {
    for text in [
        "",
        "v",
        "unknown",
        "go1",
        ".5",
        "١٢٣",
        "99999999999999999999.1",
        "1.99999999999999999999 2",
    ] {
        assert!(holds_for("x!=*", Some(text), None), "{text:?}");
    }
}

#[test]
fn huge_text_is_read_to_its_end() {
    let huge = |piece: &str| piece.repeat(500_000);
    let table = [
        (huge("v ") + "1.2", "x==1.2"),
        (huge("0") + "7", "x==7"),
        (huge("9"), "x!=*"),
        (huge("1."), "x==1.1.1.1"),
        (format!("1.0.0-{}z", huge("a.")), "x>1.0.0-a.a, x<1.0.0-b"),
    ];
    for (text, condition) in table {
        assert!(holds_for(condition, Some(&text), None), "{condition}");
    }
}
