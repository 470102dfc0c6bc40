//! Patches on the four forms of an enum.

use nullable_core::Attributes;

use crate::support::faults;

macro_rules! shapes {
    ($($name:ident [$($option:tt)*])*) => {$(
        #[derive(Attributes, Debug, Clone, PartialEq)]
        #[attr($($option)*)]
        pub enum $name {
            Dot,
            Ring { #[attr(min = 1)] radius: u8 },
            Rect { width: u8, #[attr(default = 1)] height: u8 },
        }

        impl $name {
            pub const STORED: Self = Self::Rect { width: 2, height: 3 };
        }
    )*};
}

shapes! {
    External [rename_all = "lowercase"]
    Internal [rename_all = "lowercase", tag = "type"]
    Adjacent [rename_all = "lowercase", tag = "type", content = "data"]
    Untagged [untagged]
}

#[test]
fn the_stored_variant_merges_with_or_without_its_tag() {
    assert_eq!(
        External::STORED.patched(r#"{"rect":{"width":9}}"#),
        Ok(External::Rect { width: 9, height: 3 })
    );
    for patch in [r#"{"width":9}"#, r#"{"width":9,"type":"rect"}"#] {
        assert_eq!(Internal::STORED.patched(patch), Ok(Internal::Rect { width: 9, height: 3 }));
    }
    for patch in [r#"{"data":{"width":9}}"#, r#"{"data":{"width":9},"type":"rect"}"#] {
        assert_eq!(Adjacent::STORED.patched(patch), Ok(Adjacent::Rect { width: 9, height: 3 }));
    }
    assert_eq!(Untagged::STORED.patched(r#"{"width":9}"#), Ok(Untagged::Rect { width: 9, height: 3 }));
}

#[test]
fn an_empty_patch_keeps_the_variant() {
    assert_eq!(External::STORED.patched("{}"), Ok(External::STORED));
    assert_eq!(Internal::STORED.patched("{}"), Ok(Internal::STORED));
    assert_eq!(Adjacent::STORED.patched(r#"{"type":"rect"}"#), Ok(Adjacent::STORED));
    assert_eq!(Untagged::STORED.patched("{}"), Ok(Untagged::STORED));
}

#[test]
fn another_variant_is_built_fresh() {
    assert_eq!(External::STORED.patched(r#"{"ring":{"radius":4}}"#), Ok(External::Ring { radius: 4 }));
    assert_eq!(External::STORED.patched(r#""dot""#), Ok(External::Dot));
    assert_eq!(
        Internal::Dot.patched(r#"{"width":4,"type":"rect"}"#),
        Ok(Internal::Rect { width: 4, height: 1 })
    );
    assert_eq!(Adjacent::STORED.patched(r#"{"type":"dot"}"#), Ok(Adjacent::Dot));
    assert_eq!(Untagged::STORED.patched(r#"{"radius":4}"#), Ok(Untagged::Ring { radius: 4 }));
}

#[test]
fn the_patch_that_a_diff_of_two_variants_gives_is_understood() {
    let ring = r#"{"radius":4,"width":null,"height":null}"#;
    assert_eq!(
        External::STORED.patched(r#"{"rect":null,"ring":{"radius":4}}"#),
        Ok(External::Ring { radius: 4 })
    );
    assert_eq!(
        Internal::STORED.patched(ring.replace('{', r#"{"type":"ring","#)),
        Ok(Internal::Ring { radius: 4 })
    );
    assert_eq!(
        Adjacent::STORED.patched(format!(r#"{{"type":"ring","data":{ring}}}"#)),
        Ok(Adjacent::Ring { radius: 4 })
    );
    assert_eq!(Adjacent::STORED.patched(r#"{"type":"dot","data":null}"#), Ok(Adjacent::Dot));
    assert_eq!(Untagged::STORED.patched(ring), Ok(Untagged::Ring { radius: 4 }));
}

#[test]
fn another_variant_must_be_whole_and_valid() {
    assert_eq!(faults(External::STORED.patched(r#"{"ring":{}}"#)), ["ring.radius required"]);
    assert_eq!(faults(Internal::STORED.patched(r#"{"type":"ring","radius":0}"#)), ["radius min"]);
    assert_eq!(faults(Adjacent::STORED.patched(r#"{"type":"ring"}"#)), ["data required"]);
    assert_eq!(faults(Untagged::STORED.patched(r#"{"radius":0}"#)), ["variant"]);
}

#[test]
fn a_tag_cannot_be_unknown_or_removed() {
    assert_eq!(faults(External::STORED.patched(r#"{"star":{}}"#)), ["variant"]);
    assert_eq!(faults(External::STORED.patched(r#"{"rect":null}"#)), ["variant"]);
    assert_eq!(faults(Internal::STORED.patched(r#"{"type":"star"}"#)), ["type variant"]);
    assert_eq!(faults(Adjacent::STORED.patched(r#"{"type":null}"#)), ["type required"]);
}

#[test]
fn a_flattened_enum_merges_and_changes_variant() {
    #[derive(Attributes, Debug, Clone, PartialEq)]
    struct Figure {
        name: String,
        #[attr(flatten)]
        shape: Internal,
    }
    let figure = Figure { name: "f".into(), shape: Internal::STORED };
    let shape = |patch| figure.patched(patch).map(|figure| figure.shape);
    assert_eq!(shape(r#"{"name":"g"}"#), Ok(Internal::STORED));
    assert_eq!(shape(r#"{"height":9}"#), Ok(Internal::Rect { width: 2, height: 9 }));
    assert_eq!(shape(r#"{"radius":1,"type":"ring"}"#), Ok(Internal::Ring { radius: 1 }));
}
