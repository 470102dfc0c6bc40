//! The table. Each field has a column of its name, and every value is bound, never written into the SQL.

use std::io::{self, Write};
use std::path::Path;

use axum::http::StatusCode;
use nullable_core::axum::Problem;
use nullable_core::{Attributes, CheckError, Options, Segment};
use serde_json::Value;
use sqlx::sqlite::{SqliteConnectOptions, SqlitePoolOptions};
use sqlx::{QueryBuilder, Sqlite, SqlitePool};

use crate::talk::{Talk, taken};

const TABLE: &str = "CREATE TABLE IF NOT EXISTS talks (
    id INTEGER PRIMARY KEY, slug TEXT NOT NULL UNIQUE, title TEXT NOT NULL, summary TEXT, minutes INTEGER NOT NULL,
    room TEXT, recorded INTEGER NOT NULL, tracks TEXT NOT NULL, starts_at TEXT, slides TEXT
) STRICT";

/// Those that are written.
const COLUMNS: [&str; 9] =
    ["slug", "title", "summary", "minutes", "room", "recorded", "tracks", "starts_at", "slides"];

const SELECT: &str = "SELECT json_object(
    'id', id, 'slug', slug, 'title', title, 'summary', summary, 'minutes', minutes, 'room', room,
    'recorded', recorded, 'tracks', json(tracks), 'starts_at', starts_at, 'slides', json(slides)
) FROM talks";

#[derive(Clone)]
pub struct Store {
    pool: SqlitePool,
    /// The talk that is being changed, whose own slug is free.
    changing: Option<i64>,
}

impl Store {
    pub async fn open(file: Option<&Path>) -> sqlx::Result<Self> {
        let database = SqliteConnectOptions::new()
            .filename(file.unwrap_or(Path::new(":memory:")))
            .create_if_missing(true);
        // A database in memory lasts as long as its one connection.
        let pool = SqlitePoolOptions::new()
            .max_connections(1)
            .idle_timeout(None)
            .max_lifetime(None)
            .connect_with(database)
            .await?;
        sqlx::query(TABLE).execute(&pool).await?;
        Ok(Self { pool, changing: None })
    }

    pub fn changing(self, id: i64) -> Self {
        Self { changing: Some(id), ..self }
    }

    pub async fn has_slug(&self, slug: &str) -> sqlx::Result<bool> {
        let query = sqlx::query_scalar("SELECT EXISTS (SELECT 1 FROM talks WHERE slug = ? AND id IS NOT ?)");
        query.bind(slug).bind(self.changing).fetch_one(&self.pool).await
    }

    /// Those from the id `first` on.
    pub async fn list(&self, first: i64, limit: u8) -> Result<Vec<Talk>, Problem> {
        let query = format!("{SELECT} WHERE id >= ? ORDER BY id LIMIT ?");
        let records: Vec<String> =
            sqlx::query_scalar(&query).bind(first).bind(limit).fetch_all(&self.pool).await.map_err(failed)?;
        records
            .iter()
            .map(|record| Talk::new_with(record, Options::new().trusted().context(self)).map_err(failed))
            .collect()
    }

    pub async fn find(&self, id: i64) -> Result<Option<Talk>, Problem> {
        Ok(self.list(id, 1).await?.pop().filter(|talk| talk.id == id))
    }

    pub async fn insert(&self, talk: Talk) -> Result<Talk, CheckError> {
        let (mut query, record) = (
            QueryBuilder::new(format!("INSERT INTO talks ({}) VALUES (", COLUMNS.join(", "))),
            talk.to_trusted_json(),
        );
        for (position, column) in COLUMNS.into_iter().enumerate() {
            bind(query.push(if position == 0 { "" } else { ", " }), &record[column]);
        }
        let done = query.push(")").build().execute(&self.pool).await.map_err(refused)?;
        Ok(Talk { id: done.last_insert_rowid(), ..talk })
    }

    /// Writes only the columns that differ, so two patches to other fields do not undo each other.
    pub async fn update(&self, before: &Talk, after: &Talk) -> Result<(), CheckError> {
        let (changed, record) = (before.changed_paths(after), after.to_trusted_json());
        let is_changed = |column: &&str| {
            changed.iter().any(|path| matches!(path.segments(), [Segment::Key(key), ..] if key == column))
        };
        let mut query = QueryBuilder::new("UPDATE talks");
        for (position, column) in COLUMNS.into_iter().filter(is_changed).enumerate() {
            bind(
                query.push(if position == 0 { " SET " } else { ", " }).push(column).push(" = "),
                &record[column],
            );
        }
        if !changed.is_empty() {
            query
                .push(" WHERE id = ")
                .push_bind(before.id)
                .build()
                .execute(&self.pool)
                .await
                .map_err(refused)?;
        }
        Ok(())
    }
}

/// A list or an object is stored as its JSON.
fn bind(query: &mut QueryBuilder<'_, Sqlite>, value: &Value) {
    match value {
        Value::Null => query.push("NULL"),
        Value::Bool(flag) => query.push_bind(*flag),
        Value::Number(number) if number.is_i64() => query.push_bind(number.as_i64()),
        Value::String(text) => query.push_bind(text.clone()),
        _ => query.push_bind(value.to_string()),
    };
}

/// Another request may take a slug between the check and the write.
fn refused(error: sqlx::Error) -> CheckError {
    match error.as_database_error() {
        Some(cause) if cause.is_unique_violation() => taken().at("slug").into(),
        _ => unavailable(error),
    }
}

/// The client is not told the cause, so the log is.
pub fn unavailable(cause: sqlx::Error) -> CheckError {
    writeln!(io::stderr(), "the database has failed: {cause}").ok();
    CheckError::unavailable(cause)
}

fn failed(cause: impl std::error::Error) -> Problem {
    writeln!(io::stderr(), "cannot read the talks: {cause}").ok();
    Problem::new(StatusCode::INTERNAL_SERVER_ERROR, "the talks could not be read")
}
