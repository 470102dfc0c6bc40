//! The code that reads one group of fields.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use syn::Index;

use super::fields::{Group, local};
use crate::checked::{Body, Field, Layout, Tagging, Variant};
use crate::spelling;

impl Group<'_> {
    /// Declares `__run`, and has it read the keys that it can.
    fn shortcut(&self) -> TokenStream {
        let follows_tag = matches!(self.model.body, Body::Enum(Tagging::Internal { .. }, _));
        let waits =
            |field: &Field<'_>| field.options.dependent_default().is_some() && !field.is_output_only();
        if self.has_stored_record() || self.fields.read.iter().chain(&self.fields.skipped).any(waits) {
            return match follows_tag {
                true => {
                    quote!(let mut __run = __n::KeyRun::new(__job); __run.open_beside(__reader, __start.tag);)
                }
                false => quote!(let __run = __n::KeyRun::new(__job);),
            };
        }
        let keyed = self.ranked().filter(|(_, field)| !self.is_flat(field)).zip(0..u64::BITS);
        // The general walk minds who may set a field.
        let fills = keyed.filter(|((_, field), _)| !field.is_output_only()).map(|((rank, _), position)| {
            let fill = self.call(rank, "fill_next");
            let slot = Index::from(rank);
            let bit = 1u64 << position;
            quote!(#fill(__reader, __job, &mut __run, #bit, &mut __slots.#slot);)
        });
        let (open, goes_on) = match follows_tag {
            _ if self.flattens() => (quote!(open_with_parts(__reader, __job)), quote!(goes_on_with_parts)),
            true => (quote!(open_variant(__reader, __job, __start.tag)), quote!(goes_on)),
            false => (quote!(open(__reader, __job)), quote!(goes_on)),
        };
        let record = self.record_name();
        quote! {
            let mut __run = __n::KeyRun::new(__job);
            __run.#open;
            let mut __goes_on = __run.is_at_key();
            while __goes_on {
                #(#fills)*
                __goes_on = __run.#goes_on(__reader, Self::#record);
            }
        }
    }

    /// The ranks of the fields that `read` fills by itself where their keys do not come, so that no time goes to those.
    pub fn implied(&self) -> Vec<usize> {
        let mut all = self.fields.read.iter().chain(&self.fields.skipped);
        if !self.has_record() || all.any(|field| field.options.dependent_default().is_some()) {
            return Vec::new();
        }
        let is_implied = |field: &Field<'_>| {
            let needs_no_input = match &field.options.default {
                Some((_, default)) => default.needs_no_reader(self.model),
                None => spelling::may_be_absent(field.ty),
            };
            needs_no_input
                && !(field.options.has_steps()
                    || field.is_output_only()
                    || field.is_unread()
                    || self.is_flat(field))
        };
        self.ranked().filter(|(_, field)| is_implied(field)).map(|(rank, _)| rank).collect()
    }

    /// How many items a list of the fields must have.
    pub fn least(&self) -> usize {
        let read: Vec<_> = self.fields.read.iter().filter(|field| !field.is_unread()).collect();
        read.iter().rposition(|field| field.options.default.is_none()).map_or(0, |position| position + 1)
    }

    /// Whether serde would read these named fields from a list too.
    fn may_be_list(&self) -> bool {
        let has_own_value = match &self.model.body {
            Body::Struct(_) => true,
            Body::Enum(tagging, _) => {
                matches!(tagging, Tagging::External) && self.variant.is_some_and(Variant::is_named)
            }
        };
        self.model.serde.is_some() && has_own_value && !self.ranked().any(|(_, field)| self.is_flat(field))
    }

    /// Whether its record has parts.
    fn flattens(&self) -> bool {
        self.ranked().any(|(_, field)| self.is_flat(field))
    }

    /// Does without `walk` where the run has taken every key, and the parts are maps, which are then empty.
    fn unless_nothing_is_left(&self, walk: TokenStream) -> TokenStream {
        if !(self.has_record() && self.flattens()) {
            return walk;
        }
        let record = self.record_name();
        let fills = self.ranked().filter(|(_, field)| self.is_flat(field)).map(|(rank, _)| {
            let fill = self.call(rank, "fill_empty_map");
            let slot = Index::from(rank);
            quote!(#fill(&mut __slots.#slot))
        });
        quote!(if __run.has_left_nothing(__reader, Self::#record) #(&& #fills)* { __n::Ok(()) } else { #walk })
    }

    /// An expression of type `Result<Self, Failed>`.
    pub fn read(&self) -> TokenStream {
        if !self.is_read() {
            return quote!(__n::Err(__n::Failed));
        }
        let construct = self.construct();
        let count = self.fields.read.len();
        let (shortcut, walk, arguments) = match self.fields.layout {
            _ if self.has_record() => {
                let record = self.record_name();
                let record = if self.has_stored_record() { quote!(__record) } else { quote!(Self::#record) };
                let least = self.least();
                match self.may_be_list() {
                    _ if self.flattens() => {
                        (self.shortcut(), quote!(__n::finish_record_with_parts), quote!(#record, &__run))
                    }
                    true => {
                        (self.shortcut(), quote!(__n::finish_record_or_list), quote!(#record, &__run, #least))
                    }
                    false => (self.shortcut(), quote!(__n::finish_record), quote!(#record, &__run)),
                }
            }
            Layout::Tuple => {
                let least = self.least();
                (quote!(), quote!(__n::read_tuple), quote!(#least, #count))
            }
            Layout::Newtype => {
                let read = self.call(0, "read_slot");
                let read = self.with_unknown(quote!(#read(__reader, __job)));
                return quote!({ let __0 = #read?; __n::Ok(#construct) });
            }
            _ => return quote!(__n::Ok(#construct)),
        };
        let arms = self.ranked().map(|(rank, field)| {
            let slot = Index::from(rank);
            let waits = format_ident!("__waits_{rank}");
            let (method, extra) = match field.options.dependent_default() {
                _ if field.is_unread() => ("fill_unread", quote!()),
                Some(_) if field.is_output_only() => ("fill_output_only", quote!(, &mut #waits)),
                Some(_) => ("fill_or_wait", quote!(, &mut #waits)),
                None if field.is_output_only() && !self.is_flat(field) => {
                    ("fill_output_only", quote!(, &mut false))
                }
                None => (if self.is_flat(field) { "fill_part" } else { "fill" }, quote!()),
            };
            let fill = self.call(rank, method);
            let may_be_omitted = field.options.omit.is_some() && field.options.default.is_none();
            let omitted = (may_be_omitted && !self.is_flat(field)).then(|| {
                let fill = self.call(rank, "fill_omitted");
                quote!(#rank if #fill(__reader, __phase, &mut __slots.#slot) => __n::Ok(()),)
            });
            quote!(#omitted #rank => #fill(__reader, __job, __phase, &mut __slots.#slot #extra),)
        });
        let waits = self.fields.dependents.iter().map(|rank| format_ident!("__waits_{rank}"));
        let empty = self.ranked().map(|(rank, field)| {
            let unread = self.call(rank, "unread");
            if field.is_unread() { quote!(#unread(__reader)) } else { quote!(__n::None) }
        });
        let locals = (0..count).map(local);
        let implied = self.implied().into_iter().map(|rank| {
            let fill = self.call(rank, "fill_implied");
            let slot = Index::from(rank);
            quote!(#fill(&mut __slots.#slot);)
        });
        let across = self.across();
        let visit = quote!(|__reader, __phase, __rank| {
            // With this the closure captures the slots as one, which takes the compiler less time.
            let __slots = &mut __slots;
            match __rank { #(#arms)* _ => #across }
        });
        let walk = self.unless_nothing_is_left(quote!(#walk(__reader, #arguments, &mut #visit)));
        let record = self.has_stored_record().then(|| {
            let [stored, own] = [self.stored_record_name(), self.record_name()];
            quote!(let __record = __n::stored_or_own(__reader, [Self::#stored, Self::#own]);)
        });
        quote!({
            #record
            let mut __slots = (#(#empty,)*);
            #(let mut #waits = false;)*
            #shortcut
            match #walk {
                __n::Ok(()) => {
                    #(#implied)*
                    match __slots {
                        (#(__n::Some(#locals),)*) => __n::Ok(#construct),
                        _ => __n::Err(__n::Failed),
                    }
                }
                _ => __n::Err(__n::Failed),
            }
        })
    }
}
