//! `when` writes the user's attributes and items once, and with nothing around them.

use crate::support::{sweep, Project, Sweep, Way};

fn projects(sweep: Sweep) -> impl Iterator<Item = Project> {
    sweep.at_most(2, [Way::SmallFile, Way::Dependency, Way::Copy]).map(Project::new)
}

sweep!(no_lint_and_no_refusal);
fn no_lint_and_no_refusal(sweep: Sweep) {
    for project in projects(sweep) {
        project.main(
            r#"versiondispatch! { when "os!=android" => #[allow(unused_imports), doc(hidden)]; use std::fmt; }
            versiondispatch! { when "os!=android" => #[allow(unused_imports)]; use std::io; }
            versiondispatch! { #[allow(unused_extern_crates)] when "os!=android"; extern crate core; }
            versiondispatch! { /** Docs. */ when "os!=android"; pub use std::mem::swap; }
            versiondispatch! { /** Docs. */ when "os!=android" => #[inline]; fn two() -> u8 { 2 } }
            fn main() {
                let mut other = 1;
                versiondispatch! { when "os!=android" => #[allow(unused_mut)]; let mut one = 1; }
                versiondispatch! { when "os!=android" => #[allow(unused_unsafe)]; { swap(&mut one, &mut other); } }
                versiondispatch! { /** Docs. */ when "os!=android"; const THREE: u8 = 3; }
                print!("{}", one + two() + THREE);
            }"#,
        );
        assert_eq!(project.cargo("run").clean(), "6");
        project.cargo("clippy").clean();
    }
}

sweep!(an_attribute_macro_keeps_the_hygiene_of_a_forwarded_item);
fn an_attribute_macro_keeps_the_hygiene_of_a_forwarded_item(sweep: Sweep) {
    for project in sweep.over([Way::SmallFile, Way::Copy, Way::Dependency]).map(Project::new) {
        project.manifest("../binds", "binds", "0.1.0", "[lib]\nproc-macro = true");
        project.edit("Cargo.toml", "\n[dependencies]", "\n[dependencies]\nbinds.path = '../binds'");
        // It binds a name for the function's body to use, and so needs the user's hygiene.
        project.write(
            "../binds/src/lib.rs",
            r#"use proc_macro::{Delimiter, Group, TokenStream, TokenTree};
            #[proc_macro_attribute]
            pub fn seven(_: TokenStream, item: TokenStream) -> TokenStream {
                let mut tokens: Vec<_> = item.into_iter().collect();
                if let [TokenTree::Group(forwarded)] = &tokens[..] {
                    tokens = forwarded.stream().into_iter().collect();
                }
                let Some(TokenTree::Group(old)) = tokens.pop() else { panic!("no body") };
                let mut body: TokenStream = "let seven = 7;".parse().unwrap();
                body.extend(old.stream());
                tokens.into_iter().chain([Group::new(Delimiter::Brace, body).into()]).collect()
            }"#,
        );
        project.main(
            r#"macro_rules! gated {
                ($i:item) => { versiondispatch! { when "os!=android" => #[inline]; $i } };
            }
            gated! { #[binds::seven] fn f() -> u8 { seven } }
            fn main() { print!("{}", f()) }"#,
        );
        assert_eq!(project.cargo("run").clean(), "7");
    }
}

sweep!(a_doc_comment_takes_no_level_of_recursion);
fn a_doc_comment_takes_no_level_of_recursion(sweep: Sweep) {
    for project in sweep.over([Way::SmallFile, Way::Dependency]).map(Project::new) {
        let builds = |limit: usize, docs: &str| {
            let site =
                format!(r#"versiondispatch! {{ {docs} when "os!=android"; pub struct S; }}"#);
            let import = project.way.import();
            let source = format!("#![recursion_limit = \"{limit}\"] {import} {site}");
            project.write("src/lib.rs", source).cargo("check").outcome().is_ok()
        };
        let needed = (6..).find(|limit| builds(*limit, "")).unwrap();
        assert!(needed > 6 && builds(needed, "/** Docs. */"), "{needed}");
    }
}

#[test]
fn thirty_lines_with_attributes_fit_the_recursion_limit() {
    let lines = r#"when "os!=android" => #[allow(unused)];"#.repeat(30);
    let project = Project::new(Way::Dependency);
    project.main(&format!("versiondispatch! {{ {lines} fn main() {{}} }}")).cargo("check").clean();
}

sweep!(a_function_named_when_is_no_site);
fn a_function_named_when_is_no_site(sweep: Sweep) {
    for project in projects(sweep) {
        project.main("versiondispatch! { pub fn when() {} } fn main() {}");
        project.cargo("check").fails().says("default => ...");
    }
}
