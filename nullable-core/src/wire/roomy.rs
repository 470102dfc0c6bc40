//! Lists of tokens, which seldom outgrow the room that they start with.

/// With the room that allocators hand out quickest, which holds a typical API payload.
#[inline]
pub fn roomy<T>() -> Vec<T> {
    Vec::with_capacity(1024 / size_of::<T>())
}

/// As `Vec::push`, but the caller saves no registers for the sake of growing.
#[inline(always)]
pub fn push<T>(list: &mut Vec<T>, item: T) {
    if list.len() == list.capacity() { grow_for(list, item) } else { list.push(item) }
}

#[cold]
#[inline(never)]
fn grow_for<T>(list: &mut Vec<T>, item: T) {
    list.push(item);
}
