use std::collections::BTreeSet;

#[derive(models::Attributes)]
#[attr(crate = models)]
struct Setting<T> {
    #[attr(default)]
    value: T,
}

#[derive(models::Attributes)]
#[attr(crate = models)]
struct Tags<T> {
    tags: BTreeSet<T>,
}

#[derive(models::Attributes)]
#[attr(crate = models)]
struct Section<T> {
    setting: Setting<T>,
}

#[derive(models::Attributes)]
#[attr(crate = models)]
enum Listing<K> {
    Tagged(Vec<Tags<K>>),
}

#[derive(models::Attributes)]
#[attr(crate = models)]
struct Sound<T: Default + Ord> {
    setting: Option<Setting<T>>,
    tags: Tags<T>,
}

fn main() {}
