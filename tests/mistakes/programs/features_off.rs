use models::Attributes;

#[derive(Attributes)]
#[attr(crate = models, schema)]
struct Link {
    #[attr(url, regex = "^h")]
    target: String,
}

fn main() {}
