//! What is likely a mistake, but must not stop a build. A macro can warn only by using something deprecated.

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

pub struct Warning {
    /// The name of the deprecated constant, which the compiler shows before the note.
    pub heading: &'static str,
    pub at: Span,
    pub note: String,
}

impl Warning {
    pub fn code(&self) -> TokenStream {
        let name = Ident::new(self.heading, self.at);
        let note = &self.note;
        quote!(const _: () = { #[deprecated(note = #note)] const #name: () = (); #name };)
    }
}
