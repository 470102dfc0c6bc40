use nullable_core::{Attributes, Error};

fn fits(_: &u8, _: &u8) -> Result<(), Error> {
    Ok(())
}

async fn is_free(_: &str, _: &u8) -> Result<(), Error> {
    Ok(())
}

#[derive(Attributes, Clone)]
#[attr(check = |model| fits(&model.a, context))]
struct Undeclared {
    #[attr(max = *context)]
    a: u8,
    #[attr(check_async = |name| is_free(name, context))]
    b: String,
    #[attr(each(check = |item| fits(item, context)))]
    c: Vec<u8>,
    #[attr(when(|a| a > context, required))]
    d: Option<u8>,
    #[attr(skip, default = vec![*context])]
    e: Vec<u8>,
    #[attr(transform = |f| f + *context)]
    f: u8,
}

#[derive(Attributes)]
#[attr(context = u8)]
struct OutOfReach {
    #[attr(default, omit_if = |a| a == context)]
    a: u8,
    #[attr(examples = [*context])]
    b: u8,
}

fn main() {}
