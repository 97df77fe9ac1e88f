//! Finding an item that builds on one release and not on the one before.
//!
//! It must go on building for ever, so it uses what was unstable and has become stable. A name that
//! is merely new may be an unstable re-export, which the compiler lets through and can take back.

use crate::compiler::Compiler;
use crate::names::{is_identifier, Release};
use crate::Result;
use std::{collections::BTreeSet, fs};

/// The canary for `newest`, if that has made a name stable, or else a method of `u32`.
pub fn find(
    before: &Compiler,
    newest: &Compiler,
    names_before: &Release,
    avoided: &[String],
) -> Result<Option<String>> {
    let names = names_before.types.union(&names_before.others);
    let imports = names
        .filter(|name| name.is_in_a_portable_module() && !avoided.contains(&name.word))
        .map(|name| format!("use self::{name} as _;"));
    if let Some(canary) = first_stabilized(imports.collect(), before, newest)? {
        return Ok(Some(canary));
    }
    let methods = unstable_methods(before)?.into_iter().filter(|it| !avoided.contains(it));
    let uses = methods.map(|method| format!("fn canary() {{ let _ = u32::{method}; }}"));
    first_stabilized(uses.collect(), before, newest)
}

fn in_modules(items: &[String]) -> String {
    let module = |(at, item)| format!("mod m{at} {{ extern crate core; {item} }}\n");
    "#![allow(unused)] ".to_owned() + &items.iter().enumerate().map(module).collect::<String>()
}

fn first_stabilized(
    items: Vec<String>,
    before: &Compiler,
    newest: &Compiler,
) -> Result<Option<String>> {
    let verdict = before.check(&in_modules(&items), &[])?;
    let unstable = verdict.complaints().filter(|(_, message)| message.contains("E0658"));
    for (line, _) in unstable {
        // One at a time, because an item that is gone would hide the errors of the others.
        if newest.check(&in_modules(&items[line..=line]), &[])?.said.is_empty() {
            return Ok(Some(items[line].clone()));
        }
    }
    Ok(None)
}

/// The compiler lists no methods. But it warns where a trait's method is named like an unstable one,
/// so a trait gets a method for each word in `core`'s metadata.
fn unstable_methods(compiler: &Compiler) -> Result<Vec<String>> {
    const END_OF_A_STRING: u8 = 0xC1;
    let metadata = fs::read(compiler.libcore()?).map_err(|cause| format!("libcore: {cause}"))?;
    let last_word = |string: &[u8]| {
        let word = string.rsplit(|it| !matches!(it, b'a'..=b'z' | b'0'..=b'9' | b'_')).next()?;
        String::from_utf8(word.into()).ok().filter(|word| is_identifier(word))
    };
    let strings = metadata.split(|byte| *byte == END_OF_A_STRING);
    let words = Vec::from_iter(strings.filter_map(last_word).collect::<BTreeSet<_>>());

    let mut source = String::from("#![allow(unused, nonstandard_style)] ");
    source.extend(words.iter().map(|word| format!("const _: () = {{ u32::r#{word}; }};\n")));
    source += "impl Every for u32 {} trait Every {";
    source.extend(words.iter().map(|word| format!("fn r#{word}() {{}}")));
    let verdict = compiler.check(&(source + "}"), &[])?;
    let warned = verdict.complaints().filter(|(_, message)| message.contains("may be added"));
    Ok(warned.map(|(line, _)| words[line].clone()).collect())
}
