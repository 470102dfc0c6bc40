use nullable_core::{Attributes, Field};

#[derive(Attributes)]
struct Retries {
    #[attr(default = 3)]
    most: u8,
}

#[derive(Attributes)]
struct Job {
    #[attr(output_only)]
    address: std::net::IpAddr,
    #[attr(default)]
    retries: Retries,
    #[attr(default)]
    later: Field<Retries>,
    #[attr(skip)]
    started: std::time::Instant,
}

#[derive(Attributes)]
struct Mended {
    #[attr(output_only, default = std::net::IpAddr::from([0; 4]))]
    address: std::net::IpAddr,
    #[attr(output_only, default = {})]
    retries: Retries,
    #[attr(output_only)]
    later: Option<Retries>,
}

fn main() {}
