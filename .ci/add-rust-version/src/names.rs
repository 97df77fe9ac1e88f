//! Which names a release has in `core` and in the modules right below it.

use crate::{compiler::Compiler, Result};
use std::{collections::BTreeSet, fmt};

/// The modules that a query may glob: they are stable on Rust 1.57, and their names do not depend on
/// the target, as some in `arch`, `ffi` and `sync` do.
const PORTABLE: &str =
    "alloc any array ascii borrow cell char clone cmp convert default fmt future \
    hash hint iter marker mem num ops option panic pin ptr result slice str task time";

/// A name in a module.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Name {
    /// Like `core` or `core::num`.
    pub module: String,
    /// The name itself.
    pub word: String,
}

impl Name {
    /// `word` in `module`.
    pub fn new(module: &str, word: &str) -> Name {
        Name { module: module.into(), word: word.into() }
    }

    /// Whether every compiler and every target has its module, with the same kind of names.
    pub fn is_in_a_portable_module(&self) -> bool {
        match self.module.strip_prefix("core::") {
            Some(module) => PORTABLE.split(' ').any(|it| it == module),
            None => true,
        }
    }
}

impl fmt::Display for Name {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}::{}", self.module, self.word)
    }
}

/// The public names of one release, stable or not.
#[derive(Clone, Debug, Default)]
pub struct Release {
    /// The `N` of 1.N.
    pub minor: u32,
    /// Types, traits and modules.
    pub types: BTreeSet<Name>,
    /// Functions, constants, macros, and the constructors of tuple structs.
    pub others: BTreeSet<Name>,
}

/// The names of each compiler.
pub fn survey(compilers: &[Compiler]) -> Result<Vec<Release>> {
    let mut words = BTreeSet::new();
    for compiler in compilers {
        // Each line reads like `Public Struct Range {}`.
        let items = compiler.items_of_core()?;
        let defined = items.lines().filter_map(|line| line.split(" {").next()?.rsplit(' ').next());
        words.extend(defined.filter(|word| is_identifier(word)).map(String::from));
    }
    compilers.iter().map(|compiler| release(compiler, &words)).collect()
}

/// Whether `r#word` can name an item.
pub fn is_identifier(word: &str) -> bool {
    word.starts_with(|first: char| first.is_ascii_alphabetic())
        && word.chars().all(|it| it.is_ascii_alphanumeric() || it == '_')
        && !["crate", "self", "Self", "super"].contains(&word)
}

fn release(compiler: &Compiler, words: &BTreeSet<String>) -> Result<Release> {
    let mut release = Release { minor: compiler.minor, ..Release::default() };
    look_into(&["core".into()], compiler, words, &mut release)?;
    let is_module = |name: &&Name| !name.word.contains(char::is_uppercase);
    let modules: Vec<_> = release.types.iter().filter(is_module).map(Name::to_string).collect();
    look_into(&modules, compiler, words, &mut release)?;
    match release.types.contains(&Name::new("core::option", "Option")) {
        true => Ok(release),
        false => Err(format!(
            "cannot list the names of 1.{}: it words `-Zls=items` or the lint \
            `ambiguous_glob_reexports` in another way",
            compiler.minor
        )),
    }
}

/// The list of items has no re-exports. So each module is globbed beside one that has every word,
/// and the compiler's warnings tell which of them clash.
fn look_into(
    modules: &[String],
    compiler: &Compiler,
    words: &BTreeSet<String>,
    release: &mut Release,
) -> Result<()> {
    let mut source = String::from("#![allow(unused, nonstandard_style)] ");
    for (at, module) in modules.iter().enumerate() {
        source += &format!("pub mod m{at} {{ pub use ::{module}::*; pub use crate::all::*; }}\n");
    }
    source += "#[macro_export] macro_rules! a_macro { () => {} } pub mod all {\n";
    for word in words {
        source +=
            &format!("pub mod r#{word} {{}} pub fn r#{word}() {{}} pub use a_macro as r#{word};\n");
    }
    for (line, message) in compiler.check(&(source + "}"), &[])?.complaints() {
        let clash = message.split_once("the name `").and_then(|(_, it)| it.split_once("` in the "));
        if let (Some(module), Some((word, namespace))) = (modules.get(line), clash) {
            let is_type = namespace.starts_with("type");
            let names = if is_type { &mut release.types } else { &mut release.others };
            names.insert(Name::new(module, word.trim_start_matches("r#")));
        }
    }
    Ok(())
}
