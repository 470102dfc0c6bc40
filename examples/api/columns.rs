//! A talk as a row. The plain fields have a column each, and the others share one of JSON.
//!
//! `Stored` keeps what a client never sees, such as a speaker's code. It runs no rule when it loads, so a row that is
//! older than a rule still opens.

use nullable_core::{Attributes, Path, Segment, Stored};
use sqlx::sqlite::SqliteRow;
use sqlx::types::Json;
use sqlx::{FromRow, QueryBuilder, Row, Sqlite};

use crate::talk::{Details, Talk};

pub const TABLE: &str = "CREATE TABLE IF NOT EXISTS talks (
    id INTEGER PRIMARY KEY, slug TEXT NOT NULL UNIQUE, title TEXT NOT NULL, summary TEXT, minutes INTEGER NOT NULL,
    room TEXT, recorded INTEGER NOT NULL, starts_at TEXT, details TEXT NOT NULL
) STRICT";

/// Its name, and what adds its value to a query.
type Column = (&'static str, for<'q> fn(&mut QueryBuilder<'q, Sqlite>, &'q Talk));

/// Those that are written.
pub const COLUMNS: [Column; 8] = [
    ("slug", |query, talk| _ = query.push_bind(&talk.slug)),
    ("title", |query, talk| _ = query.push_bind(&talk.title)),
    ("summary", |query, talk| _ = query.push_bind(&talk.summary)),
    ("minutes", |query, talk| _ = query.push_bind(talk.minutes)),
    ("room", |query, talk| _ = query.push_bind(&talk.room)),
    ("recorded", |query, talk| _ = query.push_bind(talk.recorded)),
    ("starts_at", |query, talk| _ = query.push_bind(talk.starts_at)),
    ("details", |query, talk| _ = query.push_bind(Json(Stored(talk.details.clone())))),
];

impl FromRow<'_, SqliteRow> for Talk {
    fn from_row(row: &SqliteRow) -> sqlx::Result<Self> {
        let Json(Stored(details)): Json<Stored<Details>> = row.try_get("details")?;
        Ok(Self {
            id: row.try_get("id")?,
            slug: row.try_get("slug")?,
            title: row.try_get("title")?,
            summary: row.try_get("summary")?,
            minutes: row.try_get("minutes")?,
            room: row.try_get("room")?,
            recorded: row.try_get("recorded")?,
            starts_at: row.try_get("starts_at")?,
            details,
        })
    }
}

/// The columns in which two talks differ.
pub fn changed(before: &Talk, after: &Talk) -> Vec<Column> {
    let paths = before.changed_paths(after);
    COLUMNS.into_iter().filter(|(name, _)| paths.iter().any(|path| column_of(path) == *name)).collect()
}

fn column_of(path: &Path) -> &str {
    match path.segments() {
        [Segment::Key(key), ..] if COLUMNS.iter().any(|(name, _)| key == name) => key,
        _ => "details",
    }
}
