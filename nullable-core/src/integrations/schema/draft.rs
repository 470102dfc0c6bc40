//! A schema in the making.

use schemars::Schema;
use serde_json::{Map, Value as Json, json};

use crate::describe::Annotations;

/// Starts out accepting everything, and only ever narrows.
#[derive(Clone, Default, PartialEq)]
#[must_use]
pub struct Draft(Map<String, Json>);

impl Draft {
    pub fn any() -> Self {
        Self::default()
    }

    pub fn nothing() -> Self {
        Self::any().not(Self::any())
    }

    pub fn of_type(name: &str) -> Self {
        Self::any().and("type", name)
    }

    pub fn matching(pattern: impl Into<String>) -> Self {
        Self::any().pattern(pattern)
    }

    pub fn requiring(name: &str) -> Self {
        Self::any().and("required", [name].as_slice())
    }

    /// Adds a keyword. One that is there already holds too.
    pub fn and(mut self, keyword: &str, value: impl Into<Json>) -> Self {
        let value = value.into();
        match self.0.get(keyword) {
            None => _ = self.0.insert(keyword.to_owned(), value),
            Some(present) if *present == value => {}
            Some(_) => self.push(json!({keyword: value})),
        }
        self
    }

    pub fn and_some(self, keyword: &str, value: Option<impl Into<Json>>) -> Self {
        value.into_iter().fold(self, |draft, value| draft.and(keyword, value))
    }

    /// Adds a condition, whose keywords must not depend on one another.
    pub fn and_all(self, condition: Self) -> Self {
        condition.0.into_iter().fold(self, |draft, (keyword, value)| draft.and(&keyword, value))
    }

    fn push(&mut self, condition: Json) {
        if let Json::Array(all) = self.0.entry("allOf").or_insert_with(|| json!([])) {
            all.push(condition);
        }
    }

    pub fn pattern(self, pattern: impl Into<String>) -> Self {
        self.and("pattern", pattern.into())
    }

    pub fn not(self, refused: Self) -> Self {
        self.and("not", refused)
    }

    pub fn among(self, values: impl IntoIterator<Item = impl Into<Json>>) -> Self {
        let mut values: Vec<Json> = values.into_iter().map(Into::into).collect();
        match values.len() {
            0 => self.not(Self::any()),
            1 => self.and("const", values.remove(0)),
            _ => self.and("enum", values),
        }
    }

    /// What the value is for comes before any description that it has, such as its unit.
    pub fn described(mut self, docs: &str) -> Self {
        if !docs.is_empty() {
            let inner = self.0.get("description").and_then(Json::as_str);
            let joined = inner.map_or_else(|| docs.to_owned(), |inner| format!("{docs}\n\n{inner}"));
            self.0.insert("description".to_owned(), joined.into());
        }
        self
    }

    /// A field's own take the place of those of its type.
    pub fn annotated(mut self, annotations: &Annotations) -> Self {
        let examples = Json::from_iter(annotations.examples.iter().cloned());
        let keywords = [
            annotations.title.map(|title| ("title", title.into())),
            (!annotations.examples.is_empty()).then_some(("examples", examples)),
            annotations.is_deprecated.then_some(("deprecated", true.into())),
        ];
        self.0.extend(keywords.into_iter().flatten().map(|(keyword, value)| (keyword.to_owned(), value)));
        self
    }

    pub fn any_of(choices: Vec<Self>) -> Self {
        Self::choice("anyOf", choices)
    }

    /// For choices that exclude one another.
    pub fn one_of(choices: Vec<Self>) -> Self {
        Self::choice("oneOf", choices)
    }

    fn choice(keyword: &str, mut choices: Vec<Self>) -> Self {
        match choices.len() {
            0 => Self::nothing(),
            1 => choices.remove(0),
            _ => Self::any().and(keyword, choices),
        }
    }

    /// Widens `type` where no other keyword has a say about null.
    pub fn or_null(mut self) -> Self {
        const GENERAL: [&str; 7] = ["$ref", "allOf", "anyOf", "oneOf", "not", "const", "enum"];
        let is_by_type = !GENERAL.iter().any(|keyword| self.0.contains_key(*keyword));
        match self.0.get_mut("type") {
            None if is_by_type => {}
            Some(name @ Json::String(_)) if is_by_type && name != "null" => *name = json!([name, "null"]),
            _ => return Self::any_of(vec![self, Self::of_type("null")]),
        }
        self
    }
}

impl From<Draft> for Json {
    fn from(draft: Draft) -> Self {
        Self::Object(draft.0)
    }
}

impl From<Draft> for Schema {
    fn from(draft: Draft) -> Self {
        draft.0.into()
    }
}

impl From<Schema> for Draft {
    fn from(mut schema: Schema) -> Self {
        Self(std::mem::take(schema.ensure_object()))
    }
}
