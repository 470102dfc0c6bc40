//! A source that comes with options, as the body of a request does with those of its layer.

use std::panic::RefUnwindSafe;

use super::call::{Call, Content, Raw, TreeSource};
use super::source::raw;
use super::work::Work;
use super::{Options, Source, SourceRef};
use crate::errors::Findings;

/// A call on it takes these options, but for those that it sets itself.
#[derive(Clone)]
pub struct Preset<S>(pub S, pub Options);

impl<S: Source + Sync + RefUnwindSafe> Source for Preset<S> {
    fn as_source(&self) -> SourceRef<'_> {
        SourceRef(Raw::Tree(self))
    }
}

impl<S: Source + Sync + RefUnwindSafe> TreeSource for Preset<S> {
    fn run(&self, call: &Call<'_>, work: &mut dyn Work) -> Result<(), Findings> {
        let mut settings = call.settings;
        settings.limits = settings.limits.or(self.1.0);
        Call { raw: raw(&self.0), settings, ..*call }.find(work)
    }

    fn content(&self) -> Content<'_> {
        Content::Source(raw(&self.0))
    }
}
