//! Extractors that hand over a valid model.

use std::ops::{Deref, DerefMut};

#[cfg(doc)]
use crate::Attributes;

/// A model that was [parsed](Attributes::parse) from a JSON body, or that answers as one.
///
/// The content type is `application/json`, or `application/…+json`. `Option<Json<T>>` is `None` for
/// a request with neither a content type nor a body. A response is written as it is, unvalidated.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[must_use]
pub struct Json<T>(pub T);

/// A model that was [parsed](Attributes::parse) from an `application/x-www-form-urlencoded` body,
/// by the conventions of [`Form::urlencoded`](crate::Form::urlencoded). With the feature `multipart`
/// it reads such a body too. For `GET` and `HEAD` it reads the query string.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Form<T>(pub T);

/// A model that was [parsed](Attributes::parse) from the query string, by the conventions of
/// [`Form::urlencoded`](crate::Form::urlencoded). No query string is an empty one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Query<T>(pub T);

/// A model that was [parsed](Attributes::parse) from the parameters of the route. A struct takes them by name. A newtype
/// or an enum takes the only one, and a tuple struct all in their order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Path<T>(pub T);

/// A model that was [parsed](Attributes::parse) from the headers, by the conventions of
/// [`Form::from_pairs`](crate::Form::from_pairs): `user_agent` reads `User-Agent`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Headers<T>(pub T);

/// The extractor `E`, whose model is parsed with its async checks, and with the context that the extractor `C` gives.
/// The handler gets both: `Checked(Json(talk), State(store)): Checked<Json<Talk>, State<Store>>`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Checked<E, C = NoContext>(pub E, pub C);

/// An extractor that gives a [`Checked`] its context. Those of axum are `State` and `Extension`, and those of
/// actix-web `Data` and `ReqData`. Yours may be one too.
pub trait HoldsContext {
    /// The type that the model declares with `#[attr(context = …)]`.
    type Context: Sync + 'static;

    /// The context.
    fn context(&self) -> &Self::Context;
}

/// For a model that has async checks, and no context.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct NoContext;

impl HoldsContext for NoContext {
    type Context = Self;

    fn context(&self) -> &Self {
        self
    }
}

macro_rules! wrappers {
    ($($wrapper:ident),*) => {$(
        impl<T> Deref for $wrapper<T> {
            type Target = T;

            fn deref(&self) -> &T {
                &self.0
            }
        }

        impl<T> DerefMut for $wrapper<T> {
            fn deref_mut(&mut self) -> &mut T {
                &mut self.0
            }
        }

        impl<T> From<T> for $wrapper<T> {
            fn from(model: T) -> Self {
                Self(model)
            }
        }
    )*};
}

wrappers!(Json, Form, Query, Path, Headers);
