//! The programs that are measured.

use nullable_benches::program::{OUR_TRIP, PEERS_TRIP, nullable_core, serde_and_garde};

/// It reads its arguments and prints, as the others do.
pub const EMPTY: &str = r#"fn main() { for text in std::env::args().skip(1) { println!("{text}"); } }"#;

pub const VALID_AGE: &str = r#""age":36"#;
pub const INVALID_AGE: &str = r#""age":200"#;

#[derive(Clone, Copy, Debug)]
pub enum Library {
    SerdeAndGarde,
    DeriveAlone,
    DefaultFeatures,
}

#[derive(Clone, Copy)]
pub enum Models {
    /// Of six fields.
    One,
    /// Each has those six, and holds the one before in an `Option` and in a list.
    TenNested,
}

struct Field {
    declaration: String,
    ours: &'static str,
    garde: &'static str,
}

impl Library {
    pub fn name(self) -> &'static str {
        match self {
            Self::SerdeAndGarde => "serde, serde_json and garde",
            Self::DeriveAlone => "nullable, `derive` alone",
            Self::DefaultFeatures => "nullable, default features",
        }
    }

    pub fn dependencies(self) -> String {
        match self {
            Self::SerdeAndGarde => serde_and_garde(&["derive"]),
            Self::DeriveAlone => nullable_core(", default-features = false, features = ['derive']"),
            Self::DefaultFeatures => nullable_core(""),
        }
    }

    fn model(self, level: usize) -> String {
        let line = |field: Field| match self {
            Self::SerdeAndGarde => format!("    #[garde({})] {},\n", field.garde, field.declaration),
            _ if field.ours.is_empty() => format!("    {},\n", field.declaration),
            _ => format!("    #[attr({})] {},\n", field.ours, field.declaration),
        };
        let derives = match self {
            Self::SerdeAndGarde => "serde::Serialize, serde::Deserialize, garde::Validate",
            _ => "nullable_core::Attributes",
        };
        let fields: String = fields(level).into_iter().map(line).collect();
        format!("#[derive({derives})]\nstruct Model{level} {{\n{fields}}}\n")
    }
}

impl Models {
    pub fn name(self) -> &'static str {
        match self {
            Self::One => "one model",
            Self::TenNested => "ten nested models",
        }
    }

    /// How large ours may be beside the peer's, with `derive` alone: a few percent over what it is.
    pub fn most_times_as_large(self) -> f64 {
        match self {
            Self::One => 2.5,
            Self::TenNested => 2.05,
        }
    }

    fn top_level(self) -> usize {
        match self {
            Self::One => 0,
            Self::TenNested => 9,
        }
    }

    /// A valid document, as both sides write it. Its age stands in the innermost model.
    pub fn sample(self) -> String {
        let own = |age| format!(r#""id":1,"name":"Ada",{age},"active":true,"note":null,"tags":["a"]"#);
        (0..self.top_level()).fold(format!("{{{}}}", own(VALID_AGE)), |inner, _| {
            format!(r#"{{{},"first":null,"others":[{inner}]}}"#, own(r#""age":1"#))
        })
    }
}

/// No rule needs a regex, which garde would bring for `email`.
fn fields(level: usize) -> Vec<Field> {
    let field = |declaration: &str, ours, garde| Field { declaration: declaration.to_owned(), ours, garde };
    let mut fields = vec![
        field("id: u64", "min = 1", "range(min = 1)"),
        field("name: String", "min_length = 2, max_length = 80", "length(chars, min = 2, max = 80)"),
        field("age: u8", "max = 130", "range(max = 130)"),
        field("active: bool", "", "skip"),
        field("note: Option<String>", "nullable, max_length = 200", "length(chars, min = 1, max = 200)"),
        field("tags: Vec<String>", "max_length = 10", "length(max = 10), inner(length(min = 1))"),
    ];
    if let Some(below) = level.checked_sub(1) {
        fields.push(field(&format!("first: Option<Model{below}>"), "nullable", "dive"));
        fields.push(field(&format!("others: Vec<Model{below}>"), "", "dive"));
    }
    fields
}

pub fn of(library: Library, models: Models) -> String {
    let top = models.top_level();
    let trip = if let Library::SerdeAndGarde = library { PEERS_TRIP } else { OUR_TRIP };
    let declarations: String = (0..=top).map(|level| library.model(level)).collect();
    format!(
        r#"{declarations}{trip}
fn main() {{
    for text in std::env::args().skip(1) {{
        println!("{{}}", trip::<Model{top}>(&text).as_deref().unwrap_or("invalid"));
    }}
}}
"#
    )
}
