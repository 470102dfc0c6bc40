//! The queries. Every value is bound, never written into the SQL.

use std::io::{self, Write};
use std::path::Path;

use axum::http::StatusCode;
use nullable_core::CheckError;
use nullable_core::axum::Problem;
use sqlx::sqlite::{SqliteConnectOptions, SqlitePoolOptions};
use sqlx::{QueryBuilder, SqlitePool};

use crate::columns::{self, COLUMNS, TABLE};
use crate::speaker::Speaker;
use crate::talk::{Talk, taken};

#[derive(Clone)]
pub struct Store {
    pool: SqlitePool,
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
        Ok(Self { pool })
    }

    pub async fn has_slug(&self, slug: &str) -> sqlx::Result<bool> {
        let query = sqlx::query_scalar("SELECT EXISTS (SELECT 1 FROM talks WHERE slug = ?)");
        query.bind(slug).fetch_one(&self.pool).await
    }

    /// Those from the id `first` on.
    pub async fn list(&self, first: i64, limit: u8) -> Result<Vec<Talk>, Problem> {
        let query = sqlx::query_as("SELECT * FROM talks WHERE id >= ? ORDER BY id LIMIT ?");
        query.bind(first).bind(limit).fetch_all(&self.pool).await.map_err(failed)
    }

    pub async fn find(&self, id: i64) -> Result<Talk, Problem> {
        let query = sqlx::query_as("SELECT * FROM talks WHERE id = ?");
        let talk = query.bind(id).fetch_optional(&self.pool).await.map_err(failed)?;
        talk.ok_or_else(|| Problem::new(StatusCode::NOT_FOUND, "there is no such talk"))
    }

    pub async fn insert(&self, mut talk: Talk) -> Result<Talk, CheckError> {
        let new_speakers = talk.details.number_new_speakers();
        let names = COLUMNS.map(|(name, _)| name).join(", ");
        let mut query = QueryBuilder::new(format!("INSERT INTO talks (id, {names}) VALUES (NULL"));
        for (_, bind) in COLUMNS {
            bind(query.push(", "), &talk);
        }
        let done = query.push(")").build().execute(&self.pool).await.map_err(refused)?;
        talk.id = done.last_insert_rowid();
        invite(&new_speakers, &talk);
        Ok(talk)
    }

    /// Writes only the columns that differ, so two patches to other columns do not undo each other.
    pub async fn update(&self, before: &Talk, mut after: Talk) -> Result<Talk, CheckError> {
        let new_speakers = after.details.number_new_speakers();
        let changed = columns::changed(before, &after);
        if changed.is_empty() {
            return Ok(after);
        }
        let mut query = QueryBuilder::new("UPDATE talks");
        for (position, (name, bind)) in changed.into_iter().enumerate() {
            let separator = if position == 0 { " SET " } else { ", " };
            bind(query.push(separator).push(name).push(" = "), &after);
        }
        query.push(" WHERE id = ").push_bind(before.id);
        query.build().execute(&self.pool).await.map_err(refused)?;
        invite(&new_speakers, &after);
        Ok(after)
    }
}

/// Prints what a real service would send by mail. A code leaves the server in no other way.
fn invite(speakers: &[Speaker], talk: &Talk) {
    for Speaker { id, code, .. } in speakers {
        writeln!(io::stdout(), "speaker {id} of talk {} is invited with the code {code}", talk.id).ok();
    }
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

fn failed(cause: sqlx::Error) -> Problem {
    writeln!(io::stderr(), "cannot read the talks: {cause}").ok();
    Problem::new(StatusCode::INTERNAL_SERVER_ERROR, "the talks could not be read")
}
