//! Checks, defaults and transforms that need data from the caller.

use std::collections::BTreeMap;
use std::net::IpAddr;

use nullable_core::{Attributes, Error, Field, Options, with};
use serde_json::{Value, json};

use crate::outcome::parsed_with;
use crate::support::{NONE, faults};

struct Tenant {
    name: &'static str,
    seats: u32,
    plans: Vec<&'static str>,
    token: String,
}

fn tenant(seats: u32) -> Tenant {
    Tenant { name: "acme", seats, plans: vec!["free"], token: "t0ps3cret".to_owned() }
}

fn not_own_name(text: &str, tenant: &Tenant) -> Result<(), Error> {
    if text == tenant.name { Err(Error::new("own_name", "is the tenant's name")) } else { Ok(()) }
}

#[derive(Attributes, Clone)]
#[attr(context = Tenant)]
struct Team {
    #[attr(default = context.seats, max = context.seats)]
    seats: u32,
    #[attr(default = |seats| context.seats.saturating_sub(*seats), write_only)]
    spare: u32,
    #[attr(one_of = context.plans, fallback = context.plans[0])]
    plan: Option<String>,
    #[attr(equal = context.token)]
    token: Option<String>,
    #[attr(check = |name| not_own_name(name, context))]
    name: Field<String>,
    #[attr(transform = |host| format!("{host}.{}", context.name))]
    host: Option<String>,
    #[attr(required_if = |seats| context.seats > 99 && *seats > 50)]
    owner: Option<String>,
    #[attr(each(max = context.seats), keys(starts_with = context.name))]
    quotas: Option<BTreeMap<String, u32>>,
    #[attr(skip, default = context.name)]
    tenant: &'static str,
}

#[track_caller]
fn found<T: Attributes>(input: Value, tenant: &Tenant) -> Vec<String>
where
    for<'t> nullable_core::WithContext<'t, Tenant>: nullable_core::OptionsFor<T>,
{
    faults(parsed_with::<T>(&input, Options::new().context(tenant)))
}

#[test]
fn each_call_has_its_own_bounds() {
    assert_eq!(found::<Team>(json!({"seats": 6}), &tenant(6)), NONE);
    assert_eq!(found::<Team>(json!({"seats": 6}), &tenant(5)), ["seats max"]);
    assert_eq!(found::<Team>(json!({"seats": 51}), &tenant(100)), ["owner required"]);
}

#[test]
fn checks_items_and_keys_see_the_context() {
    let input = json!({"name": "acme", "quotas": {"acme1": 6, "other": 1}});
    assert_eq!(
        found::<Team>(input, &tenant(5)),
        ["name own_name", "quotas.acme1 max", "quotas.other starts_with"]
    );
}

#[test]
fn defaults_fallbacks_and_transforms_see_the_context() {
    let tenant = tenant(5);
    let team = |input| parsed_with::<Team>(&input, Options::new().context(&tenant)).unwrap();
    let filled = team(json!({"plan": "gold", "host": "www"}));
    assert_eq!(filled.to_json(), json!({"seats": 5, "plan": "free", "host": "www.acme"}));
    assert_eq!((filled.spare, filled.tenant), (0, "acme"));
    assert_eq!(team(json!({"seats": 2})).spare, 3);
}

#[test]
fn an_error_does_not_give_away_what_the_context_expects() {
    let errors =
        Team::parse_with(json!({"token": "guess"}), Options::new().context(&tenant(1))).err().unwrap();
    let error =
        json!({"path": ["token"], "code": "equal", "message": "is not the expected value", "params": {}});
    assert_eq!(json!(errors), json!([error]));
}

#[test]
fn a_stored_model_is_held_to_the_context_of_the_later_call() {
    let (large, small) = (tenant(9), tenant(2));
    let team = Team::parse_with("{}", Options::new().context(&large)).unwrap();
    let options = Options::new().context(&small);
    assert_eq!(faults(team.validate_with(options)), ["seats max"]);
    assert_eq!(team.patched_with(json!({"seats": 2}), options).unwrap().seats, 2);
}

#[derive(Attributes)]
struct Page<T> {
    items: Vec<T>,
}

#[derive(Attributes)]
#[attr(untagged, context = Tenant)]
enum Unit {
    Team(Team),
    Size(#[attr(max = context.seats)] u32),
}

#[derive(Attributes)]
#[attr(context = Tenant)]
struct Company {
    #[attr(flatten)]
    board: Option<Box<Team>>,
    page: Option<Page<Team>>,
    pair: Option<(u8, Team)>,
    unit: Option<Unit>,
    #[attr(keys(with = with::text))]
    sites: Option<BTreeMap<IpAddr, Team>>,
}

#[test]
fn the_context_reaches_every_nested_model() {
    let team = json!({"seats": 2});
    let input =
        json!({"seats": 2, "page": {"items": [team]}, "pair": [0, team], "unit": 2, "sites": {"::1": team}});
    assert_eq!(found::<Company>(input.clone(), &tenant(2)), NONE);
    let expected =
        ["seats max", "page.items[0].seats max", "pair[1].seats max", "unit variant", "sites.::1.seats max"];
    assert_eq!(found::<Company>(input, &tenant(1)), expected);
}

#[test]
fn a_generic_holder_hands_on_any_context_and_needs_none() {
    assert_eq!(
        found::<Vec<Page<Team>>>(json!([{"items": [{"seats": 2}]}]), &tenant(1)),
        ["[0].items[0].seats max"]
    );
    assert_eq!(found::<Page<u8>>(json!({"items": [1]}), &tenant(1)), NONE);
    assert_eq!(Page::<u8>::parse(json!({"items": [1]})).unwrap().items, [1]);
}

#[test]
fn the_check_and_the_transform_of_a_struct_see_the_context() {
    #[derive(Attributes)]
    #[attr(context = Tenant, check = |order: &Self| not_own_name(&order.buyer, context))]
    #[attr(transform = |order| Self { seats: order.seats.min(context.seats), ..order })]
    struct Order {
        buyer: String,
        seats: u32,
    }
    let tenant = tenant(3);
    assert_eq!(found::<Order>(json!({"buyer": "acme", "seats": 1}), &tenant), ["own_name"]);
    let order = Order::parse_with(json!({"buyer": "b", "seats": 9}), Options::new().context(&tenant));
    assert_eq!(order.unwrap().seats, 3);
}

#[test]
fn the_context_may_be_a_type_parameter() {
    trait Clock {
        fn now(&self) -> u64;
    }
    impl Clock for u64 {
        fn now(&self) -> u64 {
            *self
        }
    }
    #[derive(Attributes)]
    #[attr(context = C)]
    struct Event<C: Clock> {
        #[attr(default = context.now(), max = context.now())]
        at: u64,
        #[attr(skip)]
        clock: std::marker::PhantomData<C>,
    }
    let options = Options::new().context(&7_u64);
    assert_eq!(Event::<u64>::parse_with("{}", options).unwrap().at, 7);
    assert_eq!(faults(Event::<u64>::parse_with(r#"{"at": 8}"#, options)), ["at max"]);
}

#[test]
fn a_field_may_be_called_context() {
    #[derive(Attributes)]
    struct Log {
        context: String,
        #[attr(default = |context| context.len(), min = field(floor))]
        size: usize,
        floor: Option<usize>,
    }
    assert_eq!(Log::parse(json!({"context": "abc"})).unwrap().size, 3);
}

#[test]
#[deny(deprecated)]
fn a_function_or_a_variable_may_be_called_context() {
    fn context<T>(value: T) -> T {
        value
    }

    #[derive(Attributes, Debug)]
    struct Note {
        #[attr(transform = context, default = u8::try_from(1_u16).map(context).unwrap_or(context(2)))]
        context: u8,
        #[attr(default = |context| *context, min = field(context), transform = |context| context + 1)]
        next: u8,
    }

    let note = Note::parse(r#"{"next": 4}"#).unwrap();
    assert_eq!((note.context, note.next), (1, 5));
}
