//! A record stays whole through storage and through all that clients send.

use std::fmt::Debug;

use nullable_core::{Attributes, Errors, Form, Input, Object, Options, Stored};

use super::super::dice::{Dice, Range, SECRET};
use super::super::record::{Account, Line, Note, Payment, Step};

const PATCH: Options = Options::new().ignore_output_only();
const PUT: Options = PATCH.replacing();

/// Stores `value` in each way, and gives what each loads.
pub fn reloaded<T: Attributes + Clone>(value: &T) -> [T; 3] {
    let text = value.to_trusted_json_string();
    let column = serde_json::to_string(&Stored(value.clone())).unwrap();
    [
        T::from_trusted_json(&text).unwrap_or_else(|errors| panic!("{errors} in {text}")),
        T::from_trusted_json(value.to_trusted_json())
            .unwrap_or_else(|errors| panic!("{errors} in the tree of {text}")),
        serde_json::from_str::<Stored<T>>(&column).unwrap().0,
    ]
}

/// `Debug` tells what `==` cannot: NaN, and the sign of a zero.
#[track_caller]
fn assert_same(left: &impl Debug, right: &impl Debug, cause: &dyn Debug) {
    assert_eq!(format!("{left:?}"), format!("{right:?}"), "by {cause:?}");
}

pub fn loads_as_it_was_stored(account: &Account) {
    for loaded in reloaded(account) {
        assert_same(&loaded, account, &account.to_trusted_json_string());
    }
}

pub fn what_was_written_changes_nothing(account: &Account) {
    let (text, value) = (account.to_json_string(), account.to_json());
    for options in [PATCH, PUT, PUT.strict(), PUT.check_changes_only()] {
        let outcomes = [account.patched_with(&text, options), account.patched_with(&value, options)];
        for outcome in outcomes {
            assert_same(&outcome, &Ok::<_, Errors>(account), &(&text, options));
        }
    }
    let inputs = account.to_pairs();
    let outcome = account.patched_with(Form::from_inputs(inputs.clone()), PUT);
    assert_same(&outcome, &Ok::<_, Errors>(account), &inputs);
}

/// What a client could send who knew all of another record: a few of its stored keys, or all that it shows.
pub fn request(dice: &mut Dice<'_>, to: &Account) -> Input {
    let other = Account { login: dice.pick(&[to.login.as_str()], &["other"]).into(), ..dice.roll() };
    let (whole, share) = match dice.below(4) {
        0 => (other.attributes(), 1),
        1 => (to.patch_to(&other), 3),
        2 => (other.attributes(), 6),
        _ => (Input::from(other.to_trusted_json()), 6),
    };
    let entries = whole.as_object().unwrap().iter().cloned();
    let picked = entries.filter_map(|(key, value)| {
        (dice.below(share) == 0).then(|| (key, if dice.below(40) == 1 { Input::Null } else { value }))
    });
    picked.collect::<Object>().into()
}

/// Sends `request` as a patch or whole, as JSON or as a form, and holds the outcome to the laws.
pub fn is_served_lawfully(dice: &mut Dice<'_>, before: &Account, request: &Input) -> Option<Account> {
    let options = dice.pick(&[PATCH, PATCH, PUT, PATCH.check_changes_only(), Options::new()], &[]);
    let outcome = match dice.below(4) {
        0 => before.patched_with(Form::from_inputs(request.to_pairs()), options),
        _ => before.patched_with(request.to_string(), options),
    };
    // A client's own key may be named in an error, and a map may keep it.
    let keeps_secrets = !has_secret_in_the_open(request, "") && !before.to_json_string().contains(SECRET);
    let after = outcome
        .inspect_err(|errors| assert!(!keeps_secrets || !shows_a_secret(errors), "{errors:?}"))
        .ok()?;
    keeps_what_is_protected(before, &after, request);
    if keeps_secrets {
        shows_no_secret(&after);
        assert!(!shows_a_secret(&before.patch_to(&after)));
    }
    loads_as_it_was_stored(&after);
    Some(after)
}

fn shows_a_secret(shown: &impl Debug) -> bool {
    format!("{shown:?}").contains(SECRET)
}

/// Whether a request has a secret's text anywhere but under the key of a secret.
fn has_secret_in_the_open(sent: &Input, key: &str) -> bool {
    const SECRETS: [&str; 10] =
        ["password", "hint", "token", "code", "cost", "address", "key", "door", "at_door", "number"];
    match sent {
        Input::Object(entries) => {
            entries.iter().any(|(key, value)| key.contains(SECRET) || has_secret_in_the_open(value, key))
        }
        Input::Array(items) => items.iter().any(|item| has_secret_in_the_open(item, "")),
        scalar => shows_a_secret(scalar) && !SECRETS.contains(&key),
    }
}

pub fn shows_no_secret(account: &Account) {
    let outputs = (account.to_json_string(), account.to_json(), account.attributes(), account.to_cstruct());
    assert!(!shows_a_secret(&outputs), "{outputs:?}");
    assert!(!shows_a_secret(&account.to_pairs()));
    assert!(!shows_a_secret(&account.validate()), "{:?}", account.validate());
}

/// A form that is shown again with what was sent lacks the secrets.
pub fn refills_no_secret(account: &Account) {
    let sent = Form::from_inputs(Input::from(account.to_trusted_json()).to_pairs());
    let refilled = Account::partial_cstruct(&sent).map(|cstruct| cstruct.to_pairs());
    assert!(!shows_a_secret(&refilled), "{refilled:?}");
}

fn keeps_what_is_protected(before: &Account, after: &Account, request: &Input) {
    let protected = |account: &Account| {
        let Account { id, login, token, trial, roles, .. } = account.clone();
        (id, login, token, trial, roles)
    };
    assert_same(&protected(after), &protected(before), request);
    for line in &after.lines {
        match before.lines.iter().find(|old| old.id.is_some() && old.id == line.id) {
            Some(old) => {
                assert_same(&(line.price, &line.cost), &(old.price, &old.cost), request);
                notes_are_old_or_blank(&old.notes, &line.notes, request);
            }
            None => assert_same(&(line.id, &line.cost), &(None::<u8>, None::<u8>), request),
        }
    }
    notes_are_old_or_blank(&before.notes, &after.notes, request);
    let notes = after.by_name.iter().map(|(name, note)| (before.by_name.get(name), note));
    let paired = after.pair.iter().map(|(_, note)| (before.pair.as_ref().map(|(_, old)| old), note));
    for (old, note) in notes.chain(paired) {
        assert_same(&servers_part(note), &old.map_or(BLANK, servers_part), request);
    }
    if let Some(card) = &after.card {
        let old = before.card.as_ref().map_or((0, &None), |old| (old.serial, &old.key));
        assert_same(&(card.serial, &card.key), &old, request);
    }
    if let Some(place) = &after.place {
        assert_same(&place.door, &before.place.as_ref().and_then(|old| old.door.as_ref()), request);
    }
}

/// The server's part of a note that a client has made.
const BLANK: (u8, Option<&String>) = (0, None);

fn servers_part(note: &Note) -> (u8, Option<&String>) {
    (note.author, note.address.as_ref())
}

/// An item with no identity is a stored one if it shows as that one does. Any other is new.
fn notes_are_old_or_blank(before: &[Note], after: &[Note], request: &Input) {
    let mut unused = Vec::from_iter(before);
    for note in after.iter().filter(|note| servers_part(note) != BLANK) {
        let place = unused.iter().position(|old| *old == note);
        unused.remove(place.unwrap_or_else(|| panic!("{note:?} is forged by {request}")));
    }
}

/// All that a client can both see and say.
fn clients_part(mut account: Account) -> Account {
    fn blank(note: &mut Note) {
        (note.author, note.address) = (0, None);
    }
    (account.version, account.password, account.hint) = (0, None, String::new());
    for line in &mut account.lines {
        *line = Line { code: None, cost: None, ..line.clone() };
        line.notes.iter_mut().for_each(blank);
    }
    let paired = account.pair.iter_mut().map(|(_, note)| note);
    account.notes.iter_mut().chain(account.by_name.values_mut()).chain(paired).for_each(blank);
    if let Payment::Card { number, .. } = &mut account.payment {
        *number = None;
    }
    if let Some(Step::Visit(place)) = &mut account.step {
        place.door = None;
    }
    account
}

/// What a client's request has made of a record, the patch between the two makes of it too.
pub fn the_patch_between_leads_there(before: &Account, after: &Account) {
    let patch = before.patch_to(after);
    let again = before.patched_with(patch.to_string(), PATCH).map(clients_part);
    assert_same(&again, &Ok::<_, Errors>(clients_part(after.clone())), &patch.to_string());
}

/// All the laws, on the records and requests that `bytes` give, and on one that was `sent`.
pub fn hold(bytes: &[u8], sent: &Input) {
    let odd: Account = Dice::new(bytes, Range::Any).roll();
    loads_as_it_was_stored(&odd);
    shows_no_secret(&odd);

    let dice = &mut Dice::new(bytes, Range::Ordinary);
    let account: Account = dice.roll();
    what_was_written_changes_nothing(&account);
    refills_no_secret(&account);
    is_served_lawfully(dice, &account, sent);
    let request = request(dice, &account);
    if let Some(after) = is_served_lawfully(dice, &account, &request) {
        the_patch_between_leads_there(&account, &after);
    }
}
