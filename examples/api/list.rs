//! The talks as an HTML table.

use crate::html::escaped;
use crate::speaker::Speaker;
use crate::talk::Talk;

const HEAD: &str = "<tr><th>Title<th>Speakers<th>Start<th>Room\n";

pub fn table(talks: &[Talk]) -> String {
    if talks.is_empty() {
        return "<p>There are no talks here yet.</p>\n".into();
    }
    format!("<table>\n{HEAD}{}</table>\n", String::from_iter(talks.iter().map(row)))
}

fn row(talk: &Talk) -> String {
    let title = format!(r#"<a href="/edit/{}">{}</a>"#, talk.id, escaped(&talk.title));
    let speakers = String::from_iter(talk.details.speakers.iter().map(speaker));
    let start = talk.starts_at.map(|start| start.format("%-d %b %Y, %H:%M").to_string()).unwrap_or_default();
    let room = escaped(talk.room.as_deref().unwrap_or("Online"));
    format!("<tr><td>{title}<td>{speakers}<td>{start}<td>{room}\n")
}

fn speaker(speaker: &Speaker) -> String {
    let state = if speaker.confirmed { "confirmed" } else { "invited" };
    format!("<div>{} <small>{state}</small></div>", escaped(&speaker.name))
}
