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

#[track_caller]
fn assert_reads(table: &[(&str, &str)]) {
    for (text, version) in table {
        let exactly = format!("x=={version}{}", ".0".repeat(3 - version.matches('.').count()));
        assert!(holds_for(&exactly, Some(text), None), "{text:?} should be {version}");
    }
}

#[test]
fn numbers_that_are_something_else_are_passed_over() {
    assert_reads(&[
        ("openjdk version \"17.0.15\" 2025-04-15", "17.0.15"),
        ("openjdk version \"21\" 2023-09-19", "21"),
        ("x86_64-linux-gnu-gcc (Debian 12.2.0-14) 12.2.0", "12.2.0"),
        ("player version n6.1 Copyright (c) 2000-2023", "6.1"),
        ("Copyright 2019 Someone. Tool 3.4", "3.4"),
        ("Copyright  2019 Someone. Tool 3.4", "3.4"),
        ("packer 64-bits v1.9.4", "1.9.4"),
        ("packer (32 bit) 1.9.4", "1.9.4"),
        ("7-Zip [64] 16.02 : Copyright (c) 1999-2016", "16.2"),
        ("built 2024-01-31 12:30:05, release 4.2", "4.2"),
        ("1:2.39.2-1", "2.39.2"),
        ("1:2.39.2-1 built with gcc 12.2", "2.39.2"),
        ("5.5.5-10.3.7-MariaDB", "10.3.7"),
        ("5.5.5-log", "5.5.5"),
    ]);
}

#[test]
fn a_dotted_number_counts_inside_a_word() {
    assert_reads(&[
        ("go1.21.3", "1.21.3"),
        ("go version go1.21.3 linux/amd64", "1.21.3"),
        ("jq-1.6", "1.6"),
        ("player version n6.1 built with gcc 12", "6.1"),
        ("player Version=6.1 built with gcc 12", "6.1"),
        ("\x1b[1m7\x1b[0m", "7"),
        ("server v=7.0.11 sha=00000000:0 malloc=jemalloc-5.3.0 bits=64", "7.0.11"),
        ("\u{feff}1.2.3", "1.2.3"),
        ("\u{feff}7", "7"),
        ("\x1b[1;32m1.2.3\x1b[0m", "1.2.3"),
    ]);
}

#[test]
fn the_first_plain_number_wins_even_where_that_is_ambiguous() {
    assert_reads(&[
        ("PostgreSQL 16beta1 on x86_64, compiled by gcc 12.2.0", "16"),
        ("SSH-2.0-OpenSSH_9.2p1", "9.2"),
        ("API 2 (nginx/1.25.3)", "2"),
        ("Studio 2022", "2022"),
        ("2024-01-31", "2024"),
        ("2024-01-31 12:30", "2024"),
        ("This is perl 5, version 36 (v5.36.0)", "5"),
        ("jq-1.6 (oniguruma 6.9.8)", "6.9.8"),
        ("3022000", "3022000"),
    ]);
    let revision = Some("gcc (Ubuntu 11.4.0-1ubuntu1) 11.4.0");
    assert!(holds_for("x==11.4.0-1ubuntu1", revision, None));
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
        (huge("a1.") + " 2.5", "x==2.5"),
        (huge("1:") + " 2.5", "x==2.5"),
        (huge("\x1b[1;") + "m2.5", "x==2.5"),
        (huge("1."), "x==1.1.1.1"),
        (format!("1.0.0-{}z", huge("a.")), "x>1.0.0-a.a, x<1.0.0-b"),
    ];
    for (text, condition) in table {
        assert!(holds_for(condition, Some(&text), None), "{condition}");
    }
}
