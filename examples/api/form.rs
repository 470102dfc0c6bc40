//! The HTML form of a talk, with each error beside its field.

use nullable_core::Error;

use crate::html::escaped;

enum Control {
    /// With its `type`.
    Input(&'static str),
    Textarea,
    Checkbox,
    Selection(&'static [&'static str]),
    File,
}

const FIELDS: [(&str, &str, Control); 9] = [
    ("slug", "Short name", Control::Input("text")),
    ("title", "Title", Control::Input("text")),
    ("summary", "Summary", Control::Textarea),
    ("minutes", "Minutes", Control::Input("text")),
    ("room", "Room", Control::Input("text")),
    ("recorded", "May be recorded", Control::Checkbox),
    ("tracks", "Tracks", Control::Selection(&["web", "data", "tools"])),
    ("starts_at", "Start", Control::Input("datetime-local")),
    ("slides", "Slides, as PDF", Control::File),
];

/// The row stays in the form, blank. So the rows after it have the same numbers in errors and in the refilled form.
const CLEAR_ROW: &str = "for (const input of this.parentNode.querySelectorAll('input')) input.value = ''";

#[derive(Default)]
pub struct TalkForm<'a> {
    /// Names and values, as `to_pairs` gives them.
    pub inputs: &'a [(String, String)],
    pub errors: &'a [Error],
    /// That of the errors.
    pub language: &'a str,
}

impl TalkForm<'_> {
    pub fn to_html(&self) -> String {
        let alerts = self.alerts();
        let fields = FIELDS.iter().map(|(name, label, control)| self.field(name, label, control));
        let fields = String::from_iter(fields);
        let speakers = self.speakers();
        format!(
            r#"<form method="post" enctype="multipart/form-data">
{alerts}{fields}{speakers}<button type="submit">Save</button>
</form>
"#
        )
    }

    /// The errors that are about no input.
    fn alerts(&self) -> String {
        let has_input = |field: &str| field == "speakers" || FIELDS.iter().any(|(name, ..)| *name == field);
        let others = self.errors.iter().filter(|error| !has_input(field_of(&error.path().to_string())));
        let alert = |error: &Error| {
            format!("<p role=\"alert\" lang=\"{}\">{}</p>\n", self.language, escaped(&error.to_string()))
        };
        others.map(alert).collect()
    }

    fn field(&self, name: &str, label: &str, control: &Control) -> String {
        let control = self.control(name, control);
        let messages = self.messages(name, |path| field_of(path) == name);
        format!("<p class=\"field\"><label for=\"{name}\">{label}</label> {control} {messages}</p>\n")
    }

    fn control(&self, name: &str, control: &Control) -> String {
        let named = format!(r#"id="{name}" name="{name}" aria-describedby="{name}-errors""#);
        let value = self.value(name);
        match control {
            Control::Input(kind) => format!(r#"<input type="{kind}" {named} value="{value}">"#),
            // A browser drops the first line break.
            Control::Textarea => format!("<textarea {named}>\n{value}</textarea>"),
            Control::Checkbox => {
                let checked = if value == "true" { " checked" } else { "" };
                format!(r#"<input type="checkbox" {named} value="true"{checked}>"#)
            }
            Control::Selection(options) => {
                let size = options.len();
                let options = String::from_iter(options.iter().map(|option| self.option(name, option)));
                format!(r#"<select multiple size="{size}" {named}>{options}</select>"#)
            }
            // No page may fill it. If no file is chosen, the stored one stays.
            Control::File => format!(r#"<input type="file" {named} accept="application/pdf">"#),
        }
    }

    fn option(&self, field: &str, option: &str) -> String {
        let is_chosen = self.inputs.iter().any(|(name, value)| field_of(name) == field && value == option);
        format!("<option{}>{option}</option>", if is_chosen { " selected" } else { "" })
    }

    /// A row for each speaker, and a blank one to add another. A row that is left blank is no item.
    fn speakers(&self) -> String {
        let filled = self.inputs.iter().filter(|(_, value)| !value.is_empty());
        let last = filled.filter_map(|(name, _)| row_of(name)).max();
        let count = last.map_or(1, |last| last + 2);
        let rows = String::from_iter((0..count).map(|row| self.speaker(row)));
        let messages = self.messages("speakers", |path| {
            field_of(path) == "speakers" && row_of(path).is_none_or(|row| row >= count)
        });
        format!(
            r#"<fieldset aria-describedby="speakers-errors"><legend>Speakers</legend>
{rows}{messages}</fieldset>
"#
        )
    }

    /// The hidden id says which stored speaker the row is.
    fn speaker(&self, row: usize) -> String {
        let [id, name, company] = ["id", "name", "company"].map(|key| {
            let name = format!("speakers[{row}].{key}");
            format!(r#"name="{name}" value="{}" aria-describedby="speaker-{row}-errors""#, self.value(&name))
        });
        let messages = self.messages(&format!("speaker-{row}"), |path| row_of(path) == Some(row));
        format!(
            r#"<p class="speaker"><input type="hidden" {id}>
<input {name} aria-label="Name" placeholder="Name">
<input {company} aria-label="Company" placeholder="Company">
<button type="button" onclick="{CLEAR_ROW}">Remove</button> {messages}</p>
"#
        )
    }

    /// Escaped, and blank if there is no such input.
    fn value(&self, name: &str) -> String {
        let input = self.inputs.iter().find(|(own, _)| own == name);
        input.map(|(_, value)| escaped(value)).unwrap_or_default()
    }

    /// Those of the errors whose path `is_here`.
    fn messages(&self, id: &str, is_here: impl Fn(&str) -> bool) -> String {
        let errors = self.errors.iter().filter(|error| is_here(&error.path().to_string()));
        let messages = escaped(&Vec::from_iter(errors.map(message)).join("; "));
        format!(r#"<strong id="{id}-errors" lang="{}">{messages}</strong>"#, self.language)
    }
}

/// An error in an item starts with its key there, such as `name`.
fn message(error: &Error) -> String {
    match error.path().to_string().rsplit_once('.') {
        Some((_, key)) => format!("{key}: {}", error.message()),
        None => error.message().to_owned(),
    }
}

/// 2 of `speakers[2].name`.
fn row_of(path: &str) -> Option<usize> {
    let (number, _) = path.strip_prefix("speakers[")?.split_once(']')?;
    number.parse().ok()
}

/// `tracks` of `tracks[0]`.
fn field_of(path: &str) -> &str {
    path.split(['.', '[']).next().unwrap_or_default()
}
