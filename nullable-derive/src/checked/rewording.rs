//! The `message` and the `code` that follow a rule.

use syn::LitStr;

use crate::attr::Written;
use crate::mistakes::Mistakes;
use crate::vocabulary;

#[derive(Clone, Default)]
pub struct Rewording {
    pub message: Option<LitStr>,
    pub code: Option<LitStr>,
}

impl Rewording {
    /// The first of the two that is there.
    pub fn any(&self) -> Option<&LitStr> {
        self.message.as_ref().or(self.code.as_ref())
    }

    /// Pairs each option with what follows it. Beside the rules, `others` can have those.
    pub fn of_each<'w>(
        options: &'w [Written],
        others: &[&str],
        mistakes: &mut Mistakes,
    ) -> Vec<(&'w Written, Self)> {
        let has_error = |option: &Written| {
            vocabulary::rule(&option.name.to_string()).is_some()
                || others.iter().any(|other| option.name == other)
        };
        let mut paired: Vec<(&Written, Self)> = Vec::new();
        for option in options {
            let name = option.name.to_string();
            let before = paired.last_mut().filter(|(before, _)| has_error(before));
            match (name.as_str(), before.map(|(_, rewording)| rewording)) {
                ("message", Some(Self { message: message @ None, .. })) => {
                    *message = mistakes.keep(option.string("is too short"))
                }
                ("code", Some(Self { code: code @ None, .. })) => *code = mistakes.keep(code_of(option)),
                ("message" | "code", _) => mistakes
                    .add(&option.name, format!("put `{name}` right after the rule whose {name} it replaces")),
                _ => paired.push((option, Self::default())),
            }
        }
        paired
    }
}

fn code_of(option: &Written) -> syn::Result<LitStr> {
    let code = option.string("too_short")?;
    if code.value().is_empty() {
        Err(syn::Error::new(code.span(), "a code cannot be empty"))
    } else {
        Ok(code)
    }
}
