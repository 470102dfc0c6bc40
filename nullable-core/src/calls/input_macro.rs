//! The `input!` macro.

use crate::contract::{FieldValue, Slot};
use crate::data::{Field, Input, Object, Output, Storage, ValueOptions};
use crate::wire::Writer;

/// Writes an [`Input`] as `serde_json::json!` writes a `Value`, with `undefined` beside `null`.
///
/// An expression is borrowed, and may be `&str` or of any type that a field can have. A key is a
/// literal, a variable, or an expression in parentheses.
///
/// ```
/// use nullable_core::input;
///
/// let tags = vec!["a", "b"];
/// let tree = input!({"a": undefined, "b": null, "c": [1 + 1, {"tags": tags}]});
/// assert_eq!(tree.to_string(), r#"{"b":null,"c":[2,{"tags":["a","b"]}]}"#);
/// ```
#[macro_export]
macro_rules! input {
    (undefined) => { $crate::Input::Undefined };
    (null) => { $crate::Input::Null };
    ([$($items:tt)*]) => { $crate::Input::Array($crate::__input_items!([] $($items)*)) };
    ({$($entries:tt)*}) => { $crate::__private::object($crate::__input_entries!([] $($entries)*)) };
    ($value:expr) => {{
        use $crate::__private::ToInput as _;
        (&$value).to_input()
    }};
}

// The first arm takes all that remains at once when each value is one token tree, so that a long
// literal does not meet the recursion limit.
#[doc(hidden)]
#[macro_export]
macro_rules! __input_items {
    ([$($done:expr,)*] $($item:tt),* $(,)?) => { ::std::vec![$($done,)* $($crate::input!($item),)*] };
    ([$($done:expr,)*] $item:tt, $($rest:tt)*) => {
        $crate::__input_items!([$($done,)* $crate::input!($item),] $($rest)*)
    };
    ([$($done:expr,)*] $item:expr $(, $($rest:tt)*)?) => {
        $crate::__input_items!([$($done,)* $crate::input!($item),] $($($rest)*)?)
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __input_entries {
    ([$($done:expr,)*] $($key:tt : $value:tt),* $(,)?) => {
        ::std::vec![$($done,)* $($crate::__private::entry(&$key, $crate::input!($value)),)*]
    };
    ([$($done:expr,)*] $key:tt : $value:tt, $($rest:tt)*) => {
        $crate::__input_entries!(
            [$($done,)* $crate::__private::entry(&$key, $crate::input!($value)),] $($rest)*
        )
    };
    ([$($done:expr,)*] $key:tt : $value:expr $(, $($rest:tt)*)?) => {
        $crate::__input_entries!(
            [$($done,)* $crate::__private::entry(&$key, $crate::input!($value)),] $($($rest)*)?
        )
    };
}

/// One entry of an object in `input!`.
pub fn entry(key: &(impl ToString + ?Sized), value: Input) -> (String, Input) {
    (key.to_string(), value)
}

/// An object in `input!`.
pub fn object(entries: Vec<(String, Input)>) -> Input {
    Input::Object(Object(entries))
}

/// What `input!` can interpolate.
pub trait ToInput {
    /// The value as an `Input`.
    fn to_input(&self) -> Input;
}

impl<S: Slot> ToInput for S {
    fn to_input(&self) -> Input {
        match S::Storage::state(self) {
            Field::Missing | Field::Undefined => Input::Undefined,
            Field::Null => Input::Null,
            Field::Value(value) => {
                Writer::tree(Output::Attributes, |writer| value.write(writer, &ValueOptions::DEFAULT))
            }
        }
    }
}

impl ToInput for str {
    fn to_input(&self) -> Input {
        self.into()
    }
}

impl ToInput for &str {
    fn to_input(&self) -> Input {
        (*self).into()
    }
}

impl ToInput for Option<&str> {
    fn to_input(&self) -> Input {
        (*self).into()
    }
}

impl<T: ToInput> ToInput for [T] {
    fn to_input(&self) -> Input {
        Input::Array(self.iter().map(T::to_input).collect())
    }
}
