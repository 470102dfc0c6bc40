//! `separator`: a list that may come as one text.

use super::{Codec, Plan};
use crate::contract::{Kind, Reader};
use crate::data::{Input, Output, Storage};
use crate::errors::Failed;
use crate::wire::Writer;

impl<S, St: Storage<S>, C: Codec<St::Value>> Plan<S, St, C> {
    /// A branch on this constant is not compiled for any other type.
    pub(super) const HAS_ITEMS: bool = matches!(C::KIND, Kind::List | Kind::Tuple);

    pub(super) fn separator_here(&self, reader: &Reader<'_>) -> Option<char> {
        self.steps().separator.filter(|_| reader.at_joined_items())
    }

    pub(super) fn read_separated(
        &self,
        reader: &mut Reader<'_>,
        separator: char,
    ) -> Result<St::Value, Failed> {
        let mut list = None;
        reader.read_separated(separator, &mut |reader| {
            self.read_value_outlined(reader).map(|read| list = Some(read))
        })?;
        list.ok_or(Failed)
    }

    /// One input shows the whole list, where that reads back the same.
    #[inline]
    pub(super) fn write_value(&self, writer: &mut Writer, value: &St::Value) {
        match self.steps {
            Some(steps)
                if Self::HAS_ITEMS && steps.separator.is_some() && writer.output == Output::Cstruct =>
            {
                write_joined(writer, steps.separator, &mut |writer| {
                    self.codec.write(value, writer, &self.options)
                })
            }
            _ => self.codec.write(value, writer, &self.options),
        }
    }
}

fn write_joined(writer: &mut Writer, separator: Option<char>, write: &mut dyn FnMut(&mut Writer)) {
    let list = Writer::tree(Output::Cstruct, |inner| {
        inner.fills_inputs = writer.fills_inputs;
        write(inner);
    });
    let joined = || {
        let (separator, items) = (separator?, list.as_array()?.iter().map(Input::as_str));
        let is_piece = |text: &&str| !text.is_empty() && text.trim() == *text && !text.contains(separator);
        Some(
            items.map(|text| text.filter(is_piece)).collect::<Option<Vec<_>>>()?.join(&separator.to_string()),
        )
    };
    match joined() {
        Some(text) => writer.string(&text),
        None => writer.input(&list),
    }
}
