use models::{Attributes, CustomType, Error};

async fn is_free(_: &str) -> Result<(), Error> {
    Ok(())
}

/// Each has a type of its own, so that each call gets an error of its own.
#[derive(Attributes, Clone)]
#[attr(crate = models)]
struct User<const CALL: u8> {
    #[attr(check_async = is_free)]
    name: String,
}

#[derive(Attributes)]
#[attr(crate = models)]
struct Team {
    next: Option<Box<Team>>,
    members: Vec<(u8, User<3>)>,
}

struct Handle(User<6>);

impl CustomType for Handle {
    type Repr = User<6>;

    fn from_repr(user: User<6>) -> Result<Self, Error> {
        Ok(Self(user))
    }

    fn to_repr(&self) -> impl std::borrow::Borrow<User<6>> {
        &self.0
    }
}

impl Attributes for Handle {}

fn main() {
    let _ = User::<1>::parse("{}");
    let _ = User::<2>::new("{}").map(|user| user.validate());
    let _ = Team::parse("{}");
    let _ = User::<4>::new("{}").map(|user| user.patched("{}"));
    let _ = User::<5>::parse_lines(&b""[..]).next();
    let _ = Handle::new("{}");
    // These run no rules, or all of them.
    let _ = User::<7>::new("{}").map(|mut user| user.set_attr("name", "a"));
    let _ = User::<8>::parse_async("{}");
}
