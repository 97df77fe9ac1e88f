//! rust-analyzer understands every form, in every way to use the library.

use crate::support::editor::{Editor, Place};
use crate::support::{Project, Toolchain, Way};
use std::path::PathBuf;
use Check::*;

/// A module that compiles, and about which the editor must not complain.
struct Case {
    name: &'static str,
    ways: &'static [Way],
    /// May use the macro, and the dependency `db`.
    source: &'static str,
    checks: &'static [Check],
}

/// Each starts with a quote that the source has once, and in which `«»` mark a part.
#[derive(Debug)]
enum Check {
    /// Hovering over the part shows this line.
    Hover(&'static str, &'static str),
    /// The part is defined at that of the second quote, and nowhere else.
    Definition(&'static str, &'static str),
    /// While the part is not typed yet, this name is on offer.
    Completion(&'static str, &'static str),
    /// With this in place of the part, there is a complaint that says that.
    Mistake(&'static str, &'static str, &'static str),
}

const CASES: &[Case] = &[
    Case {
        name: "expression",
        ways: &Way::ALL,
        source: r#"
            fn double(n: usize) -> usize { n * 2 }
            pub fn f(text: &str) {
                let _size = versiondispatch! {
                    default => 0,
                    "rustc>=1.70" => { let inner = text.as_bytes(); double(inner.len()) }
                    "os==windows" => 1,
                };
                let _bare = versiondispatch! { default => double(text.len()), "os==windows" => 1 };
            }"#,
        checks: &[
            Hover("let «_size»", "let _size: usize"),
            Hover("let «_bare»", "let _bare: usize"),
            Hover("let «inner»", "let inner: &[u8]"),
            Definition("=> «double»(", "fn «double»"),
            Definition("«text».as_bytes", "f(«text»"),
            Completion("double(text.l«en()»)", "len"),
            Completion("double(inner.«len()»)", "len"),
            Mistake("double(«text.len()»)", "1, 2", "expected 1 argument, found 2"),
        ],
    },
    Case {
        name: "losing_arm",
        // The hook removes it.
        ways: &[Way::Copy, Way::SmallFile, Way::Dependency],
        source: r#"
            fn double(n: usize) -> usize { n * 2 }
            pub fn f(text: &str) -> usize {
                versiondispatch! { default => 0, "os==windows" => { double(text.len()) } }
            }"#,
        checks: &[
            Hover("«text».len", "text: &str"),
            Definition("«double»(text", "fn «double»"),
            Completion("text.«len()»", "len"),
            Mistake("double(«text.len()»)", "1, 2", "expected 1 argument, found 2"),
        ],
    },
    Case {
        name: "unbraced_arm",
        ways: &Way::OF_LIB_RS,
        source: r#"
            pub fn f(text: &str) {
                versiondispatch! { default => text.trim().len(), "os==windows" => 0 };
                versiondispatch! { default => 0, "rustc>=1.70" => text.trim_end().len() };
                versiondispatch! { strip; default => 0, "rustc>=1.70" => text.trim_start().len() };
            }"#,
        checks: &[
            Completion("trim().«len()»", "len"),
            Completion("trim_end().«len()»", "len"),
            Completion("trim_start().«len()»", "len"),
        ],
    },
    Case {
        name: "run_time",
        ways: &Way::OF_LIB_RS,
        source: r#"
            fn double(n: usize) -> usize { n * 2 }
            pub fn f(server: &str) {
                let _trips = versiondispatch! {
                    once sqlite = "3.45.1";
                    let api = server;
                    default => server.trim().len(),
                    "sqlite<3.35 || api<2", warning = "old" => double(1),
                };
            }"#,
        checks: &[
            Hover("let «_trips»", "let _trips: usize"),
            Definition("api = «server»", "f(«server»"),
            Definition("«double»(1)", "fn «double»"),
            Completion("trim().«len()»", "len"),
            Mistake("double(«1»)", "1, 2", "expected 1 argument, found 2"),
        ],
    },
    Case {
        name: "pointer",
        ways: &Way::ALL,
        source: r#"
            fn double(n: usize) -> usize { n * 2 }
            versiondispatch! {
                static SIZE: fn(&str) -> usize;
                default => { |text| double(text.len()) }
                "os==windows" => |_| 0,
            }
            pub fn f() {
                let _size = SIZE("a");
                let _head = SIZE.selected();
            }"#,
        checks: &[
            Hover("let «_size»", "let _size: usize"),
            Hover("let «_head»", "let _head: &str"),
            Hover("|«text»|", "text: &str"),
            Definition("«SIZE»(", "static «SIZE»"),
            Definition("«double»(text", "fn «double»"),
            Completion("text.«len()»", "len"),
            Completion("SIZE.«selected()»", "selected"),
            Mistake("double(«text.len()»)", "1, 2", "expected 1 argument, found 2"),
        ],
    },
    Case {
        name: "stripped_pointer",
        ways: &Way::ALL,
        source: r#"
            fn double(n: usize) -> usize { n * 2 }
            versiondispatch! {
                static SIZE: fn(&str) -> usize;
                strip;
                default => missing,
                "rustc>=1.70" => { |text| double(text.len()) }
            }
            pub fn f() { let _size = SIZE("a"); }"#,
        checks: &[
            Hover("let «_size»", "let _size: usize"),
            Hover("|«text»|", "text: &str"),
            Definition("«SIZE»(", "static «SIZE»"),
            Definition("«double»(text", "fn «double»"),
            Completion("text.«len()»", "len"),
            Mistake("double(«text.len()»)", "1, 2", "expected 1 argument, found 2"),
        ],
    },
    Case {
        name: "strip",
        ways: &Way::ALL,
        source: r#"
            fn double(n: usize) -> usize { n * 2 }
            pub fn f(text: &str) {
                let _size = versiondispatch! {
                    strip;
                    default => missing(),
                    "rustc>=1.70" => { double(text.len()) }
                    "os==windows" => double(),
                };
            }"#,
        checks: &[
            Hover("let «_size»", "let _size: usize"),
            Hover("«text».len", "text: &str"),
            Definition("«double»(text", "fn «double»"),
            Completion("text.«len()»", "len"),
            Mistake("double(«text.len()»)", "1, 2", "expected 1 argument, found 2"),
        ],
    },
    Case {
        name: "items",
        ways: &Way::ALL,
        source: r#"
            fn double(n: usize) -> usize { n * 2 }
            versiondispatch! {
                items;
                default => { fn size(_: &str) -> u8 { missing() } }
                "rustc>=1.70" => {
                    pub use db::engine;
                    fn size(text: &str) -> usize { double(text.len()) }
                }
                "os==windows" => { fn size(_: &str) -> u16 { missing() } }
            }
            pub fn f() { let _size = size("a"); }"#,
        checks: &[
            Hover("let «_size»", "let _size: usize"),
            Hover("db::«engine»", "pub mod engine"),
            Definition("= «size»(", "fn «size»(text"),
            Definition("«double»(text", "fn «double»"),
            Completion("text.«len()»", "len"),
            Mistake("double(«text.len()»)", "1, 2", "expected 1 argument, found 2"),
        ],
    },
    Case {
        name: "when",
        ways: &Way::ALL,
        source: r#"
            const fn double(n: usize) -> usize { n * 2 }
            versiondispatch! { when "rustc<1.70"; fn size(_: &str) -> u8 { missing() } }
            versiondispatch! { when "rustc>=1.70"; fn size(text: &str) -> usize { double(text.len()) } }
            pub struct Counter(usize);
            impl Counter {
                versiondispatch! {
                    when "rustc>=1.83" => const;
                    when "os!=windows" || cfg(miri) => #[inline];
                    fn next(&self) -> usize { double(self.0.pow(1)) }
                }
            }
            pub fn f(counter: Counter) { let _size = size("a"); let _next = counter.next(); }"#,
        checks: &[
            Hover("let «_size»", "let _size: usize"),
            Hover("counter.«next»", "const fn next(&self) -> usize"),
            Definition("= «size»(", "fn «size»(text"),
            Definition("counter.«next»", "fn «next»"),
            Definition("«double»(self", "fn «double»"),
            Completion("text.l«en()»", "len"),
            Completion("self.0.p«ow(1)»", "pow"),
            Completion("counter.«next()»", "next"),
            Mistake("double(«text.len()»)", "1, 2", "expected 1 argument, found 2"),
        ],
    },
    Case {
        name: "probes",
        ways: &Way::ALL,
        source: r#"
            fn double(n: usize) -> usize { n * 2 }
            versiondispatch! { probe db_1 = db::engine; probe db_2 = db::missing::Name; }
            versiondispatch! {
                items;
                default => { fn size(_: &str) -> u8 { missing() } }
                has(db_1) => { fn size(text: &str) -> usize { double(text.len()) } }
                has(self::db_2) => { fn size(_: &str) -> u16 { missing() } }
            }
            versiondispatch! { when lacks(db_2) && "rustc>=1.70"; fn one() -> u32 { 1 } }
            versiondispatch! { static TWO: fn() -> u16; default => || 2, lacks(db_1) => missing }
            pub fn f() {
                let _size = versiondispatch! { default => missing(), has(db_1) => size("a") };
                let (_one, _two) = (one(), TWO());
            }"#,
        checks: &[
            Hover("let «_size»", "let _size: usize"),
            Hover("(«_one»", "let _one: u32"),
            Hover("«_two»)", "let _two: u16"),
            Definition("=> «size»(", "fn «size»(text"),
            Definition("lacks(«db_2»)", "probe «db_2»"),
            Completion("text.«len()»", "len"),
            Mistake("double(«text.len()»)", "1, 2", "expected 1 argument, found 2"),
        ],
    },
    Case {
        name: "asks_the_hook",
        ways: &Way::HOOKED,
        source: r#"
            fn double(n: usize) -> usize { n * 2 }
            versiondispatch! {
                items;
                default => { fn size(_: &str) -> u8 { missing() } }
                "db>=0.5" => { fn size(_: &str) -> u16 { missing() } }
                "db>=1, rustc>=1.70" => { fn size(text: &str) -> usize { double(text.len()) } }
            }
            versiondispatch! { when "db>=1"; fn one() -> u32 { 1 } }
            pub fn f() {
                let _size = versiondispatch! { strip; default => missing(), "db>=1" => size("a") };
                let _one = one();
            }"#,
        checks: &[
            Hover("let «_size»", "let _size: usize"),
            Hover("let «_one»", "let _one: u32"),
            Definition("=> «size»(", "fn «size»(text"),
            Completion("text.«len()»", "len"),
            Mistake("double(«text.len()»)", "1, 2", "expected 1 argument, found 2"),
        ],
    },
];

#[test]
#[ignore = "needs rust-analyzer: run .ci/run"]
fn rust_analyzer_understands_every_form() {
    let project = workspace();
    // So a complaint of the editor's is a false one.
    project.cargo("check").clean();

    let mut editor = Editor::start(&project);
    let mut faults = Vec::new();
    for way in Way::ALL {
        for case in cases_of(way) {
            let file = project.root.join(module_path(way, case));
            let module = Module { text: project.read(&module_path(way, case)), file };
            let complaints = module.complaints(&mut editor, &module.text);
            if !complaints.is_empty() {
                faults.push(format!("{way:?}, {}: false complaints {complaints:?}", case.name));
            }
            for check in case.checks {
                if let Err(answer) = module.check(&mut editor, check) {
                    faults.push(format!("{way:?}, {}: {check:?} got {answer}", case.name));
                }
            }
        }
    }
    assert!(faults.is_empty(), "in {:?}:\n{}", project.root, faults.join("\n"));
}

fn cases_of(way: Way) -> impl Iterator<Item = &'static Case> {
    CASES.iter().filter(move |case| case.ways.contains(&way))
}

fn package_name(way: Way) -> String {
    format!("{way:?}").to_lowercase()
}

fn module_path(way: Way, case: &Case) -> String {
    format!("{}/src/{}.rs", package_name(way), case.name)
}

/// A package for each way, with a module for each case. One server then reads `std` for all.
fn workspace() -> Project {
    let mut project = Project::offline(Toolchain::Current, Way::Copy);
    let members = Way::ALL.map(package_name);
    project.write("Cargo.toml", format!("[workspace]\nresolver = '2'\nmembers = {members:?}"));
    project.manifest("db", "db", "1.0.0", "").write("db/src/lib.rs", "pub mod engine {}");
    for (way, name) in Way::ALL.into_iter().zip(members) {
        project.way = way;
        project.package(&name, &name, "db = { path = '../db' }");
        let mut root = String::from(way.import());
        for case in cases_of(way) {
            root += &format!("\npub mod {};", case.name);
            let source = format!("use crate::versiondispatch;{}", case.source);
            project.write(&module_path(way, case), source);
        }
        project.write(&format!("{name}/src/lib.rs"), root);
    }
    project
}

struct Module {
    file: PathBuf,
    text: String,
}

impl Module {
    /// The error is what the editor said instead.
    fn check(&self, editor: &mut Editor, check: &Check) -> Result<(), String> {
        let (passed, answer) = match *check {
            Hover(quote, line) => {
                let place = self.place(quote);
                let shown = editor.with_text(&self.file, &self.text, |it| it.hover(&place));
                (shown.lines().any(|it| it == line), format!("{shown:?}"))
            }
            Definition(quote, definition) => {
                let place = self.place(quote);
                let places = editor.with_text(&self.file, &self.text, |it| it.definitions(&place));
                (places == [self.place(definition)], format!("{places:?}"))
            }
            Completion(quote, name) => {
                let (text, place) = (self.replaced(quote, ""), self.place(quote));
                let names = editor.with_text(&self.file, &text, |it| it.completions(&place));
                (names.iter().any(|it| it == name), format!("{} other names", names.len()))
            }
            Mistake(quote, mistake, message) => {
                let complaints = self.complaints(editor, &self.replaced(quote, mistake));
                (complaints.iter().any(|it| it.contains(message)), format!("{complaints:?}"))
            }
        };
        passed.then_some(()).ok_or(answer)
    }

    fn complaints(&self, editor: &mut Editor, text: &str) -> Vec<String> {
        let complaints = editor.with_text(&self.file, text, |it| it.complaints(&self.file));
        complaints.iter().map(|(at, message)| format!("line {}: {message}", at.line + 1)).collect()
    }

    /// The text before the part that `quote` marks, and the text behind it.
    fn around(&self, quote: &str) -> (&str, &str) {
        let [before, part, behind] = quote.split(['«', '»']).collect::<Vec<_>>()[..] else {
            panic!("{quote:?} must mark one part")
        };
        let plain = [before, part, behind].concat();
        assert_eq!(self.text.matches(&plain).count(), 1, "{plain:?} in {:?}", self.file);
        let start = self.text.find(&plain).unwrap() + before.len();
        (&self.text[..start], &self.text[start + part.len()..])
    }

    fn place(&self, quote: &str) -> Place {
        Place::behind(&self.file, self.around(quote).0)
    }

    fn replaced(&self, quote: &str, part: &str) -> String {
        let (before, behind) = self.around(quote);
        [before, part, behind].concat()
    }
}
