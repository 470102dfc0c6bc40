//! Custom checks and custom messages.

use nullable_core::{Attributes, Error, Errors, Field};
use serde_json::json;

use crate::outcome::{errors, found};
use crate::support::{NONE, faults};

fn no_spaces(text: &str) -> Result<(), Error> {
    let Some(at) = text.find(' ') else { return Ok(()) };
    Err(Error::new("space", "has a space").with_param("at", at))
}

fn ascending(numbers: &[u8]) -> Result<(), Errors> {
    let falls = (1..numbers.len()).filter(|at| numbers[at - 1] > numbers[*at]);
    Errors::check(falls.map(|at| Error::new("order", "is out of order").at(format!("[{at}]"))))
}

#[derive(Attributes)]
struct Account {
    #[attr(max_length = 3, check = no_spaces, check = Self::is_free)]
    login: Field<String>,
    #[attr(check = ascending, each(check = |n| if n % 2 == 0 { Ok(()) } else { Err(Error::new("odd", "is odd")) }))]
    steps: Option<Vec<u8>>,
    #[attr(check = no_spaces, message = "must be one word")]
    tag: Option<Box<str>>,
}

impl Account {
    fn is_free(login: &str) -> Result<(), Error> {
        if login.starts_with("root") { Err(Error::new("taken", "is taken")) } else { Ok(()) }
    }
}

#[test]
fn a_check_keeps_its_code_message_and_params() {
    let error = json!({"path": ["login"], "code": "space", "message": "has a space", "params": {"at": 1}});
    assert_eq!(json!(errors::<Account>(json!({"login": "a b"}))), json!([error]));
}

#[test]
fn checks_run_beside_the_rules_on_values_only() {
    assert_eq!(
        found::<Account>(json!({"login": "root x"})),
        ["login max_length", "login space", "login taken"]
    );
    assert_eq!(found::<Account>(json!({"login": {}, "steps": null})), ["login type"]);
}

#[test]
fn a_check_on_a_list_may_aim_at_its_items() {
    assert_eq!(
        found::<Account>(json!({"steps": [3, 2, 4, 0]})),
        ["steps[0] odd", "steps[1] order", "steps[3] order"]
    );
}

#[test]
fn new_runs_no_check() {
    assert_eq!(Account::new(json!({"login": "a b"})).unwrap().to_json(), json!({"login": "a b"}));
}

#[derive(Attributes)]
#[attr(rename_all = "camelCase", check = Self::adds_up, check = Self::has_lines, message = "is blank")]
struct Invoice {
    #[attr(max = 100)]
    grand_total: u32,
    line_items: Vec<u32>,
    #[attr(default = "EUR", length = 3)]
    currency: String,
}

impl Invoice {
    fn adds_up(&self) -> Result<(), Vec<Error>> {
        if self.line_items.iter().sum::<u32>() == self.grand_total {
            return Ok(());
        }
        let places = ["line_items[0]", "grandTotal"];
        Err(places.map(|place| Error::new("sum", "does not add up").at(place)).into())
    }

    fn has_lines(&self) -> Result<(), Error> {
        if self.line_items.is_empty() { Err(Error::new("blank", "has no lines")) } else { Ok(()) }
    }
}

#[test]
fn a_struct_check_aims_several_errors_by_either_name() {
    assert_eq!(found::<Invoice>(json!({"grandTotal": 3, "lineItems": [1, 2]})), NONE);
    let input = json!([{"grandTotal": 101, "lineItems": [1], "currency": "E"}]);
    let expected =
        ["[0].grandTotal max", "[0].grandTotal sum", "[0].lineItems[0] sum", "[0].currency length"];
    assert_eq!(found::<Vec<Invoice>>(input), expected);
}

#[test]
fn an_error_with_no_aim_comes_after_those_of_the_fields() {
    let errors = errors::<Invoice>(json!({"grandTotal": 0, "lineItems": [], "currency": "E"}));
    assert_eq!(errors.to_string(), "currency: must have exactly 3 characters\nis blank");
}

#[test]
fn a_struct_check_runs_whenever_the_struct_could_be_built() {
    assert_eq!(found::<Invoice>(json!({"grandTotal": "x", "lineItems": []})), ["grandTotal type"]);
    let input = json!({"grandTotal": 0, "lineItems": [], "Currency": "USD"});
    assert_eq!(found::<Invoice>(input), ["Currency misspelled_field", "blank"]);
    let input = json!([{"grandTotal": 0, "lineItems": []}, 1]);
    assert_eq!(found::<Vec<Invoice>>(input), ["[0] blank", "[1] type"]);
}

#[test]
fn an_enum_check_aims_at_the_fields_of_its_variant() {
    #[derive(Attributes)]
    #[attr(tag = "type", rename_all_fields = "camelCase", check = Self::is_square)]
    enum Tile {
        Plain { side_a: u8, side_b: u8 },
    }
    impl Tile {
        fn is_square(&self) -> Result<(), Error> {
            let Self::Plain { side_a, side_b } = self;
            if side_a == side_b { Ok(()) } else { Err(Error::new("square", "differs").at("side_b")) }
        }
    }
    assert_eq!(found::<Tile>(json!({"type": "Plain", "sideA": 1, "sideB": 2})), ["sideB square"]);
}

#[test]
fn a_message_replaces_the_words_of_its_own_rule_alone() {
    #[derive(Attributes)]
    struct Pin {
        #[attr(required, message = "is needed", length = 4, message = "needs {four} digits", ascii)]
        pin: Option<String>,
    }
    assert_eq!(errors::<Pin>(json!({})).to_string(), "pin: is needed");
    let pin = errors::<Pin>(json!({"pin": "é"}));
    assert_eq!(pin.to_string(), "pin: needs {four} digits\npin: must have only ASCII characters");
    assert_eq!(pin[0].params()["length"], 4);
    assert_eq!(faults::<()>(Err(pin)), ["pin length", "pin ascii"]);
    assert_eq!(errors::<Account>(json!({"tag": "a b"})).to_string(), "tag: must be one word");
}

#[test]
fn a_closure_may_borrow_as_a_function_does_and_pass_errors_on() {
    fn short(text: &str) -> Result<(), Error> {
        if text.len() < 3 { Ok(()) } else { Err(Error::new("short", "is long")) }
    }
    #[derive(Attributes, Debug)]
    struct Codes {
        #[attr(check = |code: &str| short(code))]
        typed: String,
        #[attr(check = |code| { short(code)?; Ok(()) })]
        chained: String,
    }
    let parsed = Codes::parse(r#"{"typed": "abc", "chained": "abc"}"#);
    assert_eq!(crate::support::faults(parsed), ["typed short", "chained short"]);
}

#[test]
fn a_translated_message_keeps_the_rest_of_its_error() {
    let error = Error::new("max", "is too large").with_param("max", 9).at("age");
    let errors = Vec::from(nullable_core::Errors::from(error.with_message("est trop grand")));
    assert_eq!(
        (errors[0].to_string().as_str(), &errors[0].params()["max"]),
        ("age: est trop grand", &9.into())
    );
}
