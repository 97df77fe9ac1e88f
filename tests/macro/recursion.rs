//! A shim that calls itself is reported, and sites nest as deeply as the manual says.

use crate::support::{sweep, Project, Sweep, Way};

sweep!(a_shim_that_calls_itself_is_reported);
fn a_shim_that_calls_itself_is_reported(sweep: Sweep) {
    for project in sweep.at_most(3, Way::ALL).map(Project::new) {
        let sites = [
            r#"strip; default => f(n), "rustc<1.70" => n"#,
            r#"strip; default => f(n), "rustc<1.70" => n, "os==windows" => 0"#,
            "default => f(n), cfg(any()) => n",
            r#"strip; default => n, "rustc>=1.70" => f(n), "os==windows" => 0"#,
        ];
        let module = |(at, site)| {
            format!(
                "\nmod m{at} {{ fn f(n: u8) -> u8 {{ crate::versiondispatch! {{ {site} }} }} }}"
            )
        };
        let modules: String = sites.iter().enumerate().map(module).collect();
        let said = project.main(&format!("fn main() {{}} {modules}")).cargo("check").succeeds();
        let reports = said.stderr.matches("function cannot return without recursing").count();
        assert_eq!(reports, sites.len(), "{:?}: {}", project.way, said.stderr);
    }
}

#[test]
fn nine_stripped_sites_nest_in_the_small_file() {
    let wrap =
        |inner, _| format!(r#"versiondispatch!(strip; default => {inner}, "rustc<1.70" => 0)"#);
    let nested = (0..9).fold("7".to_owned(), wrap);
    let project = Project::new(Way::SmallFile);
    project.main(&format!("const N: u8 = {nested}; fn main() {{ print!(\"{{N}}\") }}"));
    assert_eq!(project.cargo("run").clean(), "7");
}
