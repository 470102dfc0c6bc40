//! Checks that await, with no runtime but a loop.

use std::borrow::Borrow;
use std::collections::{BTreeMap, BTreeSet};
use std::pin::pin;
use std::sync::Mutex;
use std::task::{Context, Poll, Waker};

use nullable_core::{Attributes, CheckError, CustomType, Error, Form, Options};

use crate::support::{self, NONE};

fn run<T>(future: impl Future<Output = T> + Send) -> T {
    let mut future = pin!(future);
    loop {
        if let Poll::Ready(outcome) = future.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            return outcome;
        }
    }
}

fn faults<T>(future: impl Future<Output = Result<T, CheckError>> + Send) -> Vec<String> {
    support::faults(run(future).map_err(|error| error.errors().expect("no check is unavailable").clone()))
}

/// It is pending once, as any real query is.
async fn is_free(name: &str) -> Result<(), CheckError> {
    let mut polls = 0..1;
    std::future::poll_fn(|_| polls.next().map_or(Poll::Ready(()), |_| Poll::Pending)).await;
    match name {
        "down" => Err(CheckError::unavailable("no connection")),
        _ if name.starts_with("taken") => Err(Error::new("taken", "is taken").into()),
        _ => Ok(()),
    }
}

models! {
    struct User {
        #[attr(default = 1, max = 130)]
        age: u8,
        #[attr(max_length = 6, alias = "login", check_async = is_free)]
        name: String,
        #[attr(default = "a@b.c", email)]
        email: String,
    }

    struct Team {
        #[attr(default, max_length = 2)]
        members: Vec<User>,
        #[attr(default, keys(check_async = is_free), each(check_async = is_free, message = "is gone", code = "gone"))]
        rooms: BTreeMap<String, String>,
        #[attr(flatten, prefix = "lead_")]
        lead: Option<User>,
        next: Option<Box<Team>>,
    }
}

#[test]
fn its_errors_take_their_place_in_the_list() {
    assert_eq!(faults(User::parse_async(r#"{"name":"ada"}"#)), NONE);
    let all = ["age max", "name taken", "email email"];
    assert_eq!(faults(User::parse_async(r#"{"email":"x","name":"taken","age":200}"#)), all);
    assert_eq!(faults(User::parse_async(r#"{"name":"taken","age":[]}"#)), ["age type", "name taken"]);
    assert_eq!(faults(User::parse_async(r#"{"login":"taken"}"#)), ["login taken"]);
    assert_eq!(faults(User::parse_async(Form::from_pairs([("NAME", "taken")]))), ["NAME taken"]);
    assert_eq!(faults(User::parse_async(r#"{"name":"taken""#)), ["syntax"]);
}

#[test]
fn it_runs_only_on_a_value_that_passed_its_rules() {
    assert_eq!(faults(User::parse_async(r#"{"name":"taken too"}"#)), ["name max_length"]);
    let down = r#"{"name":"down"}"#;
    assert_eq!(
        faults(Team::parse_async(format!(r#"{{"members":[{down},{down},{down}]}}"#))),
        ["members max_length"]
    );
}

#[test]
fn it_runs_at_every_depth() {
    let text = r#"{"next":{"members":[{"name":"a"},{"name":"taken"}],"rooms":{"a":"taken","taken":"b"},"lead_name":"taken"}}"#;
    let expected =
        ["next.members[1].name taken", "next.rooms.a gone", "next.rooms.taken taken", "next.lead_name taken"];
    assert_eq!(faults(Team::parse_async(text)), expected);
    assert_eq!(faults(Team::new(text).unwrap().validate_async()), expected);
    let error = run(Team::parse_async(text)).unwrap_err();
    let messages: Vec<_> = error.errors().unwrap().iter().map(Error::message).collect();
    assert_eq!(messages[1..3], ["is gone", "as a key, is taken"]);
}

#[test]
fn a_check_that_cannot_run_is_no_fault_of_the_input() {
    let error = run(User::parse_async(r#"{"name":"down","age":200}"#)).unwrap_err();
    assert!(matches!(&error, CheckError::Unavailable(cause) if cause.to_string() == "no connection"));
    assert_eq!(error.to_string(), "a check could not be carried out");
}

#[test]
fn a_patch_is_all_or_nothing() {
    let mut user = User::new(r#"{"name":"ada"}"#).unwrap();
    assert_eq!(faults(user.patch_async(r#"{"name":"taken","age":2}"#)), ["name taken"]);
    assert!(run(user.patch_async(r#"{"name":"down","age":2}"#)).is_err());
    assert_eq!(user.age, 1);
    run(user.patch_async(r#"{"name":"eve","age":2}"#)).unwrap();
    assert_eq!((user.age, &*user.name), (2, "eve"));
}

#[test]
fn the_list_is_cut_at_the_limit() {
    let users = format!("[{}]", [r#"{"name":"taken"}"#; 5].join(","));
    let cut = faults(Vec::<User>::parse_async_with(users, Options::new().max_errors(2)));
    assert_eq!(cut, ["[0].name taken", "[1].name taken", "limit"]);
}

#[derive(Default)]
struct Database {
    asked: Mutex<Vec<String>>,
}

impl Database {
    async fn look_up(&self, name: &str) -> Result<(), CheckError> {
        self.asked.lock().unwrap().push(name.to_owned());
        is_free(name).await
    }
}

#[derive(Debug, Clone, PartialEq)]
struct Handle(String);

impl CustomType for Handle {
    type Repr = Named;

    fn from_repr(named: Named) -> Result<Self, Error> {
        Ok(Self(named.name))
    }

    fn to_repr(&self) -> impl Borrow<Named> {
        Named { name: self.0.clone() }
    }
}

models! {
    #[attr(context = Database)]
    struct Named {
        #[attr(check_async = |name| context.look_up(name))]
        name: String,
    }

    #[attr(context = Database, untagged)]
    enum Either { Count(u8), Converted(Handle), Several(Vec<Either>), Plain { inner: Named } }

    #[attr(context = Database, rename_all = "camelCase")]
    #[attr(check_async = async |slot| {
        context.look_up(&slot.room_name).await.map_err(|_| Error::new("booked", "is booked").at("room_name"))?;
        Ok(())
    })]
    struct Slot {
        room_name: String,
        #[attr(default = 1, max = 9)]
        hour: u8,
    }

    #[attr(context = Database)]
    struct Crossed {
        #[attr(default, when(|strict| *strict, check_async = |name| async move { context.look_up(name).await }))]
        name: String,
        #[attr(default = |name| !name.is_empty())]
        strict: bool,
        either: Option<Either>,
        #[attr(flatten, prefix = "first_")]
        slot: Option<Slot>,
        #[attr(default, max = 1)]
        last: u8,
    }
}

/// The faults, and what was looked up.
fn crossed(text: &str) -> (Vec<String>, Vec<String>) {
    let database = Database::default();
    (
        faults(Crossed::parse_async_with(text, Options::new().context(&database))),
        database.asked.into_inner().unwrap(),
    )
}

#[test]
fn each_check_runs_once_whatever_was_tried_on_the_way() {
    let (faults, mut asked) =
        crossed(r#"{"name":"a","either":[1,[{"name":"taken"}],{"inner":{"name":"b"}}]}"#);
    asked.sort();
    assert_eq!(faults, ["either[1][0].name taken"]);
    assert_eq!(asked, ["a", "b", "taken"]);
    assert_eq!(crossed(r#"{"name":"taken","strict":false}"#), (vec![], vec![]));
}

#[test]
fn the_check_of_a_model_aims_at_its_fields_once_those_are_valid() {
    assert_eq!(crossed(r#"{"first_roomName":"taken","last":2}"#).0, ["first_roomName booked", "last max"]);
    assert_eq!(
        crossed(r#"{"first_roomName":"taken","first_hour":10}"#),
        (vec!["first_hour max".into()], vec![])
    );
}

#[test]
fn a_generic_model_may_have_one() {
    async fn refuse<T>(_: &T) -> Result<(), Error> {
        Err(Error::new("no", "is refused"))
    }
    models! {
        struct Page<T> {
            #[attr(check_async = refuse)]
            items: Vec<T>,
        }
    }
    assert_eq!(faults(Page::<u8>::parse_async(r#"{"items":[]}"#)), ["items no"]);
}

#[test]
fn lines_and_other_formats_run_it_too() {
    let mut lines =
        User::parse_lines("{\"name\":\"ada\"}\n\n{\"name\":\"taken\"}\n{\"name\":\"down\"}".as_bytes());
    let mut next =
        || run(lines.next_async()).map(|line| line.map_or_else(|error| error.to_string(), |user| user.name));
    assert_eq!(
        [next(), next(), next()].map(Option::unwrap),
        ["ada", "name: is taken (line 3, column 9)", "line 4 could not be checked"]
    );
    assert_eq!(next(), None);
    let checks = User::parse_serde_async(toml::Deserializer::parse("name = 'taken'").unwrap()).unwrap();
    assert_eq!(faults(checks), ["name taken"]);
}

#[cfg(feature = "csv")]
#[test]
fn rows_run_it_too() {
    let mut rows = User::parse_csv("Name,Age\nada,1\ntaken,200\n".as_bytes());
    assert!(run(rows.next_async()).unwrap().is_ok());
    let error = run(rows.next_async()).unwrap().unwrap_err();
    assert_eq!(error.to_string(), "Age: must be at most 130 (line 3)\nName: is taken (line 3)");
}

#[test]
fn a_fault_in_one_set_does_not_hold_back_the_checks_of_another() {
    #[derive(Attributes)]
    struct Lists {
        #[attr(each(max = 1))]
        marks: BTreeSet<u8>,
        #[attr(each(check_async = |name| is_free(name)))]
        names: BTreeSet<String>,
    }
    assert_eq!(
        faults(Lists::parse_async(r#"{"marks": [2], "names": ["taken"]}"#)),
        ["marks[0] max", "names[0] taken"]
    );
}
