//! What the routes read, and the handlers that name no framework.

use nullable_core::web::{Json, JsonSource, MergePatch};
use nullable_core::{Attributes, CheckError, Error, Errors, Options, Source};

#[derive(Attributes, Clone)]
pub struct Note {
    #[attr(max_length = 5, check = |text: &String| if text == "(" { Err(Error::new("syntax", "is open")) } else { Ok(()) })]
    text: String,
    #[attr(default, rename = "a/b")]
    marks: Vec<u8>,
}

pub const FREE_SEATS: u8 = 4;

#[derive(Attributes)]
#[attr(context = u8)]
pub struct Booking {
    #[attr(max = *context)]
    seats: u8,
}

async fn is_free(name: &str) -> Result<(), CheckError> {
    match name {
        "ada" => Err(Error::new("taken", "is taken").into()),
        "down" => Err(CheckError::unavailable(std::io::Error::other("the password hunter2 is wrong"))),
        _ => Ok(()),
    }
}

#[derive(Attributes)]
pub struct Signup {
    #[attr(check_async = |name| is_free(name))]
    name: String,
    #[attr(min = 18)]
    age: Option<u8>,
}

#[derive(Attributes)]
pub struct Seat {
    hall: String,
    #[attr(max = 30)]
    row: u8,
}

#[derive(Attributes)]
pub struct Row(#[attr(max = 30)] u8);

#[derive(Attributes)]
pub struct Pair(String, u8);

#[derive(Attributes)]
pub struct Tracing {
    #[attr(min_length = 3)]
    x_request_id: String,
    #[attr(default, separator = ",")]
    x_hops: Vec<u8>,
}

#[derive(Attributes, Clone)]
pub struct Account {
    #[attr(output_only)]
    id: u8,
    #[attr(read_only)]
    login: String,
    #[attr(write_only)]
    pin: u16,
    #[attr(internal)]
    salt: u8,
    bio: Option<String>,
    #[attr(default = 1, max = 9)]
    level: u8,
    #[attr(default)]
    keys: Vec<Key>,
    #[attr(computed = |keys| keys.len())]
    key_count: usize,
}

#[derive(Attributes, Clone)]
pub struct Key {
    #[attr(output_only, identity)]
    id: u8,
    #[attr(output_only)]
    uses: u8,
    label: String,
}

pub const ACCOUNT: &str = r#"{"id":7,"login":"ada","pin":1234,"salt":9,"bio":"Counts","level":3,"keys":[{"id":1,"uses":5,"label":"a"}],"key_count":1}"#;

/// Answers with what would be stored, so that a test sees the secrets too.
fn change_account(source: impl Source, options: Options) -> Result<String, Errors> {
    Ok(Account::from_trusted_json(ACCOUNT)?.patched_with(source, options)?.to_trusted_json_string())
}

pub async fn patch_account(patch: MergePatch) -> Result<String, Errors> {
    change_account(patch, Options::new())
}

pub async fn put_account<S: Source>(source: S) -> Result<String, Errors> {
    change_account(source, Options::new().replacing())
}

pub async fn book<S: Source>(source: S) -> Result<Json<Booking>, Errors> {
    Booking::parse_with(source, Options::new().context(&FREE_SEATS)).map(Json)
}

pub async fn patch(patch: MergePatch) -> Result<Json<Note>, Errors> {
    Note { text: "old".into(), marks: vec![1] }.patched(patch).map(Json)
}

pub async fn tiny(body: JsonSource) -> Result<Json<Note>, Errors> {
    Note::parse_with(body, Options::new().max_bytes(4)).map(Json)
}

pub async fn sign_up(body: JsonSource) -> Result<Json<Signup>, CheckError> {
    Signup::parse_async(body).await.map(Json)
}

/// Adds the routes to `$app`. The names of a framework must be in scope.
macro_rules! routes {
    ($app:expr, $any:path, $state:ident) => {
        $app.route("/json", $any(async |note: Json<Note>| note))
            .route("/form", $any(async |Form(note): Form<Note>| Json(note)))
            .route("/query", $any(async |Query(note): Query<Note>| Json(note)))
            .route("/patch", $any(patch))
            .route("/account", $any(async |account: Json<Account>| account))
            .route("/account/patch", $any(patch_account))
            .route("/account/json", $any(put_account::<JsonSource>))
            .route("/account/form", $any(put_account::<FormSource>))
            .route("/tiny", $any(tiny))
            .route("/book/json", $any(book::<JsonSource>))
            .route("/book/form", $any(book::<FormSource>))
            .route("/book/query", $any(book::<QuerySource>))
            .route("/debug", $any(async |query: QuerySource, body: JsonSource| format!("{query:?} {body:?}")))
            .route("/seats/{hall}/{row}", $any(async |Path(seat): Path<Seat>| Json(seat)))
            .route("/pairs/{hall}/{row}", $any(async |Path(pair): Path<Pair>| Json(pair)))
            .route("/rows/{row}", $any(async |Path(row): Path<Row>| Json(row)))
            .route("/headers", $any(async |Headers(tracing): Headers<Tracing>| Json(tracing)))
            .route("/state/json", $any(async |checked: Checked<Json<Booking>, $state<u8>>| checked.0))
            .route("/state/form", $any(async |checked: Checked<Form<Booking>, $state<u8>>| Json(checked.0.0)))
            .route(
                "/state/query",
                $any(async |checked: Checked<Query<Booking>, $state<u8>>| Json(checked.0.0)),
            )
            .route(
                "/state/path/{seats}",
                $any(async |checked: Checked<Path<Booking>, $state<u8>>| Json(checked.0.0)),
            )
            .route(
                "/state/headers",
                $any(async |checked: Checked<Headers<Booking>, $state<u8>>| Json(checked.0.0)),
            )
            .route("/signup", $any(async |checked: Checked<Json<Signup>>| checked.0))
            .route("/signup/by-hand", $any(sign_up))
            .route("/gone", $any(async || Err::<String, _>(Problem::new(StatusCode::GONE, "it is gone"))))
    };
}

pub(super) use routes;
