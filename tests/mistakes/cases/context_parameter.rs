use nullable_core::{Attributes, Error};

struct Db;

fn is_known(_: &str, _: &Db) -> Result<(), Error> {
    Ok(())
}

async fn is_free(_: &str, _: &Db) -> Result<(), Error> {
    Ok(())
}

fn canonical(name: String, _: &Db) -> String {
    name
}

fn is_sound<T>(_: &T, _: &Db) -> Result<(), Error> {
    Ok(())
}

#[derive(Attributes)]
#[attr(context = Db, check = is_sound)]
struct Named {
    #[attr(check_async = is_free)]
    a: String,
    #[attr(check = is_known)]
    b: String,
    #[attr(transform = canonical)]
    c: String,
}

#[derive(Attributes)]
#[attr(context = Db)]
struct Closures {
    #[attr(check_async = |name, db| is_free(name, db))]
    a: String,
    #[attr(check = |name, context| is_known(name, context))]
    b: String,
    #[attr(transform = |name, db| canonical(name, db))]
    c: String,
}

fn main() {}
