//! Holding a file's rows against a real compiler.

use crate::{compiler::Compiler, table::Table, Result};

/// Fails unless `file`, which has `table`, builds without a word and answers every row rightly.
pub fn rows(file: &str, table: &Table, compiler: &Compiler) -> Result<()> {
    let mut host =
        String::from("mod versiondispatch; use crate::versiondispatch::versiondispatch;");
    for row in &table.rows {
        let is_reached = compiler.minor >= row.minor;
        for (operator, holds) in [(">=", is_reached), ("<", !is_reached)] {
            let condition = format!("rustc{operator}1.{}", row.minor);
            let wrong = format!("compile_error!(\"wrong arm for {condition}\");");
            let (default, arm) = if holds { (&*wrong, "") } else { ("", &*wrong) };
            host += &format!(
                "\nversiondispatch! {{ items; default => {{ {default} }} {condition:?} => {{ {arm} }} }}"
            );
        }
    }
    let verdict = compiler.check(&host, &[("versiondispatch.rs", file)])?;
    if verdict.builds && verdict.said.is_empty() {
        return Ok(());
    }
    let cause = match compiler.minor < table.last() {
        true => "the quirk that the queries rest on no longer works",
        false => "the rows fail even without their queries",
    };
    let first_lines: Vec<_> = verdict.said.lines().take(10).collect();
    Err(format!("on 1.{}, {cause}:\n{}", compiler.minor, first_lines.join("\n")))
}
