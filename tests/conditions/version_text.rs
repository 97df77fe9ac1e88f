//! Reading a version out of what programs print.

use crate::support::evaluate::holds_for;
use crate::support::Edited;
use versiondispatch::__private::{as_str, find_version};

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
        ("jq-1.6 (oniguruma 6.9.8)", "6.9.8"),
        ("3022000", "3022000"),
    ]);
    let revision = Some("gcc (Ubuntu 11.4.0-1ubuntu1) 11.4.0");
    assert!(holds_for("x==11.4.0-1ubuntu1", revision, None));
}

#[test]
fn the_best_candidate_wins() {
    assert_reads(&[
        ("store_version:7.2.4\nos:Linux 5.15.0", "7.2.4"),
        ("os:Linux 5.15.0\nstore_version:7.2.4", "7.2.4"),
        ("tool (v2.4.1) built 2024", "2.4.1"),
        ("Linux 5be09d31c7aa 6.1.0-13-amd64", "6.1.0"),
        (r#"{"status": 200, "version": "3.1.4"}"#, "3.1.4"),
        (r#"{"uptime": 12.5, "version" : "3.1.4"}"#, "3.1.4"),
        ("/opt/db/15/bin/server (DB) 15.4", "15.4"),
        ("Database 12c Release 12.2.0.1", "12.2.0.1"),
        ("v2 bitcoind/25.0", "2"),
        ("version=17", "17"),
        ("pid=12 version=17", "17"),
        ("This is perl 5, version 36 (v5.36.0)", "5.36.0"),
    ]);
}

#[test]
fn a_later_candidate_does_not_displace_a_plain_one() {
    assert_reads(&[
        ("Erlang/OTP 26 [erts-14.2]", "26"),
        ("x86_64-w64-mingw32-gcc (GCC) 12-win32", "12"),
        ("x86_64-w64-mingw32-gcc (GCC) 10-win32 20210110", "10"),
        ("arm-none-eabi-gcc (15:12.2.rel1-1) 12.2.1", "12.2.1"),
        ("2024-02-04", "2024"),
        ("2024/02/04", "2024"),
        ("PostgreSQL 15.4 on aarch64, compiled by Apple clang version 14.0.3", "15.4"),
        ("PostgreSQL 17devel on aarch64, compiled by Apple clang version 14.0.3", "17"),
        ("Apache Maven 3.8.7\nJava version: 17.0.15", "3.8.7"),
        ("openjdk version \"21\" 2023-09-19\nOpenJDK Runtime Environment Zulu21.28+85-CA", "21"),
        ("Operating System: Debian GNU/Linux 12 (bookworm)\nKernel: Linux 6.1.0", "12"),
    ]);
}

#[test]
fn only_a_guess_is_marked_as_one() {
    let guess = |text: &'static str| find_version(text.as_bytes()).guess.map(as_str);
    for (text, read) in [
        ("v2 bitcoind/25.0", "2"),
        ("tool 590 (Lib version 10.42)", "10.42"),
        ("jq-1.6 (oniguruma 6.9.8)", "6.9.8"),
        ("load: 0.5, version: 2.0.0-rc.1", "2.0.0-rc.1"),
        ("Some SQL Server 2019 - 15.0.2000.5", "15.0.2000.5"),
    ] {
        assert_eq!(guess(text), Some(read), "{text}");
    }
    let only_versions =
        "17 v2 1.2.3 1:2.39.2-1 21+35 22-ea 16beta1 8u392 2024-02-04 1_2_3 go1.21.3";
    let clear = [
        "version=17",
        "sqlite3 7",
        "tool (v2.4.1) built 2024",
        "tool 1.2 (lib 3.4)",
        "{\n\"status\": 200,\n\"version\": \"3.1.4\"\n}",
    ];
    for text in only_versions.split(' ').chain(clear) {
        assert_eq!(guess(text), None, "{text}");
    }
}

#[test]
fn only_a_dotted_number_of_another_major_puts_a_lone_one_in_doubt() {
    let clear = [
        ("initd 252 (252.38-1)", "252"),
        ("pager 590 (regular expressions)\nCopyright (C) 1984-2021", "590"),
        ("openjdk version \"21\" 2023-09-19", "21"),
        ("HTTP/2 200", "2"),
        ("built 2024-01-31, number 7", "7"),
        ("tool version 12, release 12.2", "12.2"),
    ];
    assert_reads(&clear);
    for (text, _) in clear {
        assert_eq!(find_version(text.as_bytes()).guess, None, "{text}");
    }
    assert_eq!(find_version(b"initd 25 (252.38-1)").guess, Some(&b"25"[..]));
}

#[test]
fn of_two_versions_the_programs_own_is_read_with_a_warning() {
    let search = r#"{"version": {"flavor": "db", "number": "3.2.0", "index_version": "9.10.0"}}"#;
    let browser = r#"{"Browser": "Viewer/148.0.7778.97", "Protocol-Version": "1.3"}"#;
    let [search_in_lines, browser_in_lines] = [search, browser].map(|it| it.edited(", ", ",\n  "));
    for (text, version) in [
        (search, "3.2.0"),
        (&search_in_lines, "3.2.0"),
        (browser, "148.0.7778.97"),
        (&browser_in_lines, "148.0.7778.97"),
        ("tool: 1.2.3, compiled by clang version 14.0.3", "1.2.3"),
        ("shop api v3 on nginx/1.25.3", "3"),
        ("gen version 56 (Lib version 72.1)", "56"),
        // Here the first number is something else.
        ("os:Linux 5.15.0\nstore_version:7.2.4", "7.2.4"),
        (r#"{"kernel": "5.15.0", "name": "db", "version": "7.2.4"}"#, "7.2.4"),
        (r#"{"protocol": "HTTP/1.1", "version": "7.2.4"}"#, "7.2.4"),
        ("host=127.0.0.1 store_version=7.2.4", "7.2.4"),
        ("load: 0.5, store_version: 7.2.4", "7.2.4"),
        ("Cloud SDK for Go v2 1.21.0", "1.21.0"),
    ] {
        assert_reads(&[(text, version)]);
        assert_eq!(find_version(text.as_bytes()).guess.map(as_str), Some(version), "{text}");
    }
}

#[test]
fn text_without_a_version_counts_as_absent() {
    for text in [
        "",
        "v",
        "unknown",
        "go1",
        "sh: 1: tool: not found",
        "bash: line 1: tool: command not found",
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
