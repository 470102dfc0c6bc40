//! Asks a type whether it has a protected field at any depth. No constant can say that, since a model may hold itself.

use std::any::TypeId;

use smallvec::SmallVec;

/// The models that have been asked so far.
#[derive(Default)]
pub struct Search(SmallVec<[TypeId; 16]>);

impl Search {
    /// Whether the model `T` is still to be asked. If not, its answer is no, or is being worked out further up.
    pub fn enters<T: 'static>(&mut self) -> bool {
        let is_new = !self.0.contains(&TypeId::of::<T>());
        if is_new {
            self.0.push(TypeId::of::<T>());
        }
        is_new
    }
}
