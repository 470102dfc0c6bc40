//! Patches by way of a codec's own reading and writing.

use super::Codec;
use crate::contract::protected::Search;
use crate::contract::{Job, Kind, Reader, Rewritable};
use crate::data::ValueOptions;
use crate::errors::Failed;
use crate::wire::Writer;

/// The value of a codec that cannot reach into it, and that holds no model of ours.
pub struct Rewritten<'r, C>(pub &'r C, pub &'r ValueOptions);

impl<V, C: Codec<V>> Rewritable<V> for Rewritten<'_, C> {
    const READS_BACK: bool = C::KIND.is(Kind::Duration);

    fn read(&self, reader: &mut Reader<'_>, job: impl Job) -> Result<V, Failed> {
        self.0.read(reader, job, self.1)
    }

    fn write(&self, value: &V, writer: &mut Writer<'_>) {
        self.0.write(value, writer, self.1);
    }

    fn write_models(&self, _: &V, _: &mut Writer<'_>) {}

    fn protects(&self, _: &mut Search) -> bool {
        false
    }
}
