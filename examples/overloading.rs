//! Traits choose by the types of the arguments, and each impl chooses by version.

use versiondispatch::versiondispatch;

type SqliteVersion = (u32, u32);

/// Overloaded on one argument.
trait Literal {
    fn literal(self, sqlite: SqliteVersion) -> String;
}

impl Literal for bool {
    fn literal(self, sqlite: SqliteVersion) -> String {
        versiondispatch! {
            let sqlite = sqlite;
            default => self.to_string().to_uppercase(),
            "sqlite<3.23" => u8::from(self).to_string(),
        }
    }
}

impl Literal for u32 {
    fn literal(self, sqlite: SqliteVersion) -> String {
        versiondispatch! {
            let sqlite = sqlite;
            default => format!("{self:#x}"),
            "sqlite<3.9" => self.to_string(),
        }
    }
}

struct Column(&'static str);

/// Overloaded on two: `Self` and `Index`.
trait Extract<Index> {
    fn extract(self, index: Index, sqlite: SqliteVersion) -> String;
}

impl Extract<&str> for Column {
    fn extract(self, field: &str, sqlite: SqliteVersion) -> String {
        versiondispatch! {
            let sqlite = sqlite;
            default => format!("{} ->> '{field}'", self.0),
            "sqlite<3.38" => format!("json_extract({}, '$.{field}')", self.0),
        }
    }
}

impl Extract<usize> for Column {
    fn extract(self, position: usize, sqlite: SqliteVersion) -> String {
        versiondispatch! {
            let sqlite = sqlite;
            default => format!("{} ->> {position}", self.0),
            "sqlite<3.38" => format!("json_extract({}, '$[{position}]')", self.0),
        }
    }
}

fn main() {
    for sqlite in [(3, 8), (3, 45)] {
        let name = Column("doc").extract("name", sqlite);
        let first = Column("tags").extract(0, sqlite);
        println!("SELECT {}, {}, {name}, {first}", true.literal(sqlite), 255.literal(sqlite));
    }
}
