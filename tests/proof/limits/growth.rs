//! Work that grows with the value, and not with its square: many nulls, many async checks, and recursive types.

#[cfg(feature = "indexmap")]
mod ordered_map {
    use indexmap::IndexMap;
    use nullable_core::Attributes;

    #[derive(Attributes, Clone)]
    struct Ordered(IndexMap<String, u32>);

    #[test]
    fn keeps_its_order_through_a_patch_of_many_nulls() {
        for (size, stride) in [(0, 1), (40, 1), (40, 299), (200, 7), (200, 131), (300, 1), (300, 43)] {
            for nulls_in_five in 1..=5 {
                let mut expected: IndexMap<_, _> = (0..size).map(|key| (key.to_string(), 0)).collect();
                let mut map = Ordered(expected.clone());
                let mut entries = Vec::new();
                for turn in 0..300 {
                    let key = (turn * stride % 300).to_string();
                    if turn % 5 < nulls_in_five {
                        entries.push(format!(r#""{key}":null"#));
                        expected.shift_remove(&key);
                    } else {
                        entries.push(format!(r#""{key}":{turn}"#));
                        expected.insert(key, turn);
                    }
                }
                map.patch(format!("{{{}}}", entries.join(","))).unwrap();
                assert_eq!(map.0.as_slice(), expected.as_slice());
                assert_eq!(expected, map.0);
            }
        }
    }
}
