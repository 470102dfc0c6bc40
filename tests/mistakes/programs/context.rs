use models::{Attributes, Options};

struct Limits {
    most: u8,
}

#[derive(Attributes)]
#[attr(crate = models)]
struct Undeclared {
    #[attr(max = context.most)]
    a: u8,
}

#[derive(Attributes)]
#[attr(crate = models, context = Limits, serde)]
struct Written {
    #[attr(serialize_default = context.most)]
    a: Option<u8>,
}

#[derive(Attributes)]
#[attr(crate = models, context = Limits)]
struct Team {
    #[attr(max = context.most)]
    seats: u8,
}

#[derive(Attributes)]
#[attr(crate = models)]
struct Holder {
    teams: Vec<Team>,
    #[attr(keys(with = models::with::text))]
    sites: std::collections::BTreeMap<u8, Team>,
}

fn main() {
    let _ = Team::parse_with("{}", Options::new().context(&1_u8));
}
