//! The extractors, as actix-web calls them.

use std::convert::Infallible;
use std::future::{Ready, ready};
use std::pin::Pin;

use actix_web::dev::Payload;
use actix_web::http::Method;
use actix_web::web::{self, Data, ReqData};
use actix_web::{FromRequest, HttpRequest};
use percent_encoding::percent_decode_str;

use super::super::web::Problem;
use super::super::web::request::{self, Head, Media, PathSource};
use super::{
    Checked, Form, FormSource, Headers, HoldsContext, Json, JsonSource, MergePatch, NoContext, Path, Query,
    QuerySource,
};
use crate::__Preset as Preset;
use crate::{Attributes, Options, OptionsFor, WithContext};

type Extracting<T> = Pin<Box<dyn Future<Output = Result<T, actix_web::Error>>>>;

/// How many bytes a body may have, for `app_data`. The default is 2 MiB, as in axum. A body must fit
/// [`max_bytes`](Options::max_bytes) as well.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BodyLimit(pub usize);

impl Default for BodyLimit {
    fn default() -> Self {
        Self(2 << 20)
    }
}

/// What the application has set, with a `Data` around it or without.
fn setting<T: Copy + Default + 'static>(head: &HttpRequest) -> T {
    head.app_data().or_else(|| head.app_data().map(Data::get_ref)).copied().unwrap_or_default()
}

impl Head for HttpRequest {
    fn is_get_or_head(&self) -> bool {
        matches!(*self.method(), Method::GET | Method::HEAD)
    }

    fn query(&self) -> &str {
        self.query_string()
    }

    fn headers(&self) -> impl Iterator<Item = (&str, &[u8])> {
        self.head().headers.iter().map(|(name, value)| (name.as_str(), value.as_bytes()))
    }

    fn options(&self) -> Options {
        setting(self)
    }
}

/// Stops at the lower of the two limits, so that no more than that is ever held.
async fn collect(head: &HttpRequest, mut body: Payload) -> Result<Vec<u8>, Problem> {
    let most = head.options().byte_limit().min(setting::<BodyLimit>(head).0);
    let body = web::Payload::from_request(head, &mut body).await.map_err(|_| request::unreadable())?;
    let bytes = body.to_bytes_limited(most).await.map_err(|_| request::too_large())?;
    bytes.map(Vec::from).map_err(|_| request::unreadable())
}

async fn json(head: &HttpRequest, body: Payload) -> Result<JsonSource, Problem> {
    Media::Json.admit(head)?;
    Ok(JsonSource(Preset(collect(head, body).await?, head.options())))
}

async fn merge_patch(head: &HttpRequest, body: Payload) -> Result<MergePatch, Problem> {
    Media::MergePatch.admit(head)?;
    Ok(MergePatch(Preset(collect(head, body).await?, head.options())))
}

async fn form(head: &HttpRequest, body: Payload) -> Result<FormSource, Problem> {
    if request::has_form_in_query(head, !matches!(body, Payload::None)) {
        return request::query(head).map(|query| FormSource(query.0));
    }
    Media::Form.admit(head)?;
    request::form(head.content_type().unwrap_or_default(), collect(head, body).await?, head.options()).await
}

/// The router has put a stand-in for each byte that is not UTF-8, so the path is looked at as it came.
fn path<T: Attributes>(head: &HttpRequest) -> Result<PathSource, Problem> {
    let is_text = percent_decode_str(head.uri().path()).decode_utf8().is_ok();
    let values = head.match_info().load::<Vec<String>>().ok().filter(|_| is_text);
    let names = head.match_info().iter().map(|(name, _)| name);
    PathSource::new::<T>(values.as_ref().map(|values| names.zip(values.iter().map(String::as_str)).collect()))
}

/// `$read` gives the source. One that does not name a body leaves it to other extractors. A source of JSON brings the
/// application's `strict()` by itself, so the call leaves that out.
macro_rules! extractors {
    ($($source:ident by |$head:ident $(, $body:ident)?| $read:expr;)*) => {$(
        impl FromRequest for $source {
            type Error = actix_web::Error;
            type Future = Extracting<Self>;

            fn from_request(head: &HttpRequest, _payload: &mut Payload) -> Self::Future {
                let $head = head.clone();
                $(let $body = _payload.take();)?
                Box::pin(async move { Ok($read?) })
            }
        }
    )*};
    ($($wrapper:ident<T> by |$head:ident $(, $body:ident)?| $read:expr;)*) => {$(
        impl<T: Attributes> FromRequest for $wrapper<T> {
            type Error = actix_web::Error;
            type Future = Extracting<Self>;

            fn from_request(head: &HttpRequest, _payload: &mut Payload) -> Self::Future {
                let $head = head.clone();
                $(let $body = _payload.take();)?
                Box::pin(async move { Ok(Self(T::parse_with($read?, $head.options().__for_text()).map_err(Problem::from)?)) })
            }
        }

        impl<T: Attributes + Send, C: HoldsContext + FromRequest + 'static> FromRequest for Checked<$wrapper<T>, C>
        where
            for<'c> WithContext<'c, C::Context>: OptionsFor<T>,
        {
            type Error = actix_web::Error;
            type Future = Extracting<Self>;

            fn from_request(head: &HttpRequest, _payload: &mut Payload) -> Self::Future {
                let $head = head.clone();
                $(let $body = _payload.take();)?
                Box::pin(async move {
                    let holder = C::extract(&$head).await.map_err(Into::into)?;
                    let model = T::parse_async_with($read?, $head.options().__for_text().context(holder.context())).await.map_err(Problem::from)?;
                    Ok(Self($wrapper(model), holder))
                })
            }
        }
    )*};
}

extractors! {
    JsonSource by |head, body| json(&head, body).await;
    MergePatch by |head, body| merge_patch(&head, body).await;
    FormSource by |head, body| form(&head, body).await;
    QuerySource by |head| request::query(&head);
}

extractors! {
    Json<T> by |head, body| json(&head, body).await;
    Form<T> by |head, body| form(&head, body).await;
    Query<T> by |head| request::query(&head);
    Path<T> by |head| path::<T>(&head);
    Headers<T> by |head| Ok::<_, Problem>(request::headers(&head));
}

impl FromRequest for NoContext {
    type Error = Infallible;
    type Future = Ready<Result<Self, Infallible>>;

    fn from_request(_: &HttpRequest, _: &mut Payload) -> Self::Future {
        ready(Ok(Self))
    }
}

impl<C: Sync + 'static> HoldsContext for Data<C> {
    type Context = C;

    fn context(&self) -> &C {
        self
    }
}

impl<C: Clone + Sync + 'static> HoldsContext for ReqData<C> {
    type Context = C;

    fn context(&self) -> &C {
        self
    }
}
