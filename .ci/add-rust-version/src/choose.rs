//! Picking rows and links from the names of some releases. No compiler runs here.

use crate::names::{Name, Release};
use crate::table::{Link, Row, Table};
use crate::Result;

/// A row keeps a bit for each release in a `u128`.
const LAST_POSSIBLE: u32 = 127;

/// `table` with rows up to the last of `releases`, and links that cover all before that one.
pub fn extend(table: &Table, releases: &[Release], avoided: &[String]) -> Result<Table> {
    check_releases(table, releases)?;
    check_names(table, releases)?;
    let mut extended = table.clone();
    extended.links = links(table, releases, avoided)?;
    for at in (1..releases.len()).filter(|at| releases[*at].minor > table.last()) {
        let minor = releases[at].minor;
        match row(&extended, &releases[..at], &releases[at..], avoided) {
            Some(name) => extended.rows.push(Row { minor, name }),
            None if at + 1 < releases.len() => {}
            None => return Err(wait(table, &format!("1.{minor} brought no name for a row"))),
        }
    }
    Ok(extended)
}

fn wait(table: &Table, cause: &str) -> String {
    format!("{cause}. Wait for the next release, and then give each from 1.{} on", table.last())
}

fn check_releases(table: &Table, releases: &[Release]) -> Result<()> {
    let minors: Vec<_> = releases.iter().map(|release| release.minor).collect();
    let last = table.last();
    let are_consecutive = minors.windows(2).all(|pair| pair[0] + 1 == pair[1]);
    match minors.last() {
        Some(newest) if are_consecutive && *newest <= last => {
            Err(format!("the table has reached 1.{newest} already"))
        }
        Some(newest) if *newest > LAST_POSSIBLE => {
            Err(format!("the rows' numbers have room only up to 1.{LAST_POSSIBLE}"))
        }
        _ if are_consecutive && minors.contains(&last) => Ok(()),
        _ => Err(format!(
            "the table ends at 1.{last}: give that compiler and each later one, oldest first"
        )),
    }
}

/// Refuses a table whose names no longer mean what they did.
fn check_names(table: &Table, releases: &[Release]) -> Result<()> {
    for Release { minor, types, .. } in releases {
        if let Some(row) =
            table.rows.iter().find(|it| it.minor <= *minor && !types.contains(&it.name))
        {
            return Err(format!(
                "`{}`, the name in the row for 1.{}, has left `core` in 1.{minor}. In both files, \
                give that row another name that came in its release. Run with that release and the \
                one before, this command lists them",
                row.name, row.minor
            ));
        }
        if let Some(link) =
            table.links.iter().find(|it| it.until < *minor && types.contains(&it.name))
        {
            return Err(format!(
                "the link `{}` is back in 1.{minor}. In both files, replace it with a name that is \
                gone for good",
                link.name
            ));
        }
    }
    Ok(())
}

/// The names of `release` that a query can ask for. A query offers a function of the same name,
/// so the name must be nothing but a type.
fn candidates<'a>(release: &'a Release, avoided: &'a [String]) -> impl Iterator<Item = &'a Name> {
    release.types.iter().filter(|name| {
        name.is_in_a_portable_module()
            && !release.others.iter().any(|other| other.word == name.word)
            && !avoided.contains(&name.word)
    })
}

/// Whether `name` can join the queries for `others`. They all glob each other's modules, so each word
/// must show up only in its own.
fn fits(name: &Name, others: &[&Name], releases: &[Release]) -> bool {
    let exists = |module: &str, word: &str| {
        releases.iter().any(|release| release.types.contains(&Name::new(module, word)))
    };
    others.iter().all(|other| {
        let shows_up = exists(&other.module, &name.word) || exists(&name.module, &other.word);
        other.word != name.word && (other.module == name.module || !shows_up)
    })
}

/// A name that none of the `earlier` releases has, and each of the `later` ones.
fn row(table: &Table, earlier: &[Release], later: &[Release], avoided: &[String]) -> Option<Name> {
    let taken: Vec<_> = table.rows.iter().map(|row| &row.name).collect();
    let came = candidates(&later[0], avoided).filter(|name| {
        earlier.iter().all(|release| !release.types.contains(name))
            && later.iter().all(|release| release.types.contains(name))
            && fits(name, &taken, earlier)
            && fits(name, &taken, later)
    });
    // One more glob would cost every build, and might bring a name that an older release has.
    came.min_by_key(|name| !taken.iter().any(|it| it.module == name.module)).cloned()
}

/// Works down from the release below the newest, and takes the name that reaches back furthest.
fn links(table: &Table, releases: &[Release], avoided: &[String]) -> Result<Vec<Link>> {
    let mut added: Vec<Link> = Vec::new();
    // The releases from this index on are covered, or need no link.
    let mut covered = releases.len() - 1;
    while releases[covered].minor > table.last() {
        let (earlier, later) = releases.split_at(covered);
        let taken: Vec<_> = table.links.iter().chain(&added).map(|link| &link.name).collect();
        let went = candidates(&earlier[covered - 1], avoided).filter(|name| {
            let is_gone = !later[later.len() - 1].types.contains(name);
            is_gone && fits(name, &taken, releases)
        });
        let start = |name: &Name| {
            let lacking = earlier.iter().rposition(|release| !release.types.contains(name));
            lacking.map_or(0, |at| at + 1)
        };
        let name = went.min_by_key(|name| start(name)).ok_or_else(|| {
            wait(table, &format!("1.{} lost no name that can be a link", later[0].minor))
        })?;
        let having = releases.iter().filter(|release| release.types.contains(name));
        let until = having.map(|release| release.minor).max().unwrap_or_default();
        covered = start(name);
        added.insert(0, Link { until, name: name.clone() });
    }
    // An old link goes if the new ones reach back to the link before it.
    let first_covered = releases[covered].minor;
    let needed = table.links.iter().take_while(|link| link.until + 1 < first_covered).count() + 1;
    Ok(table.links.iter().take(needed).cloned().chain(added).collect())
}
