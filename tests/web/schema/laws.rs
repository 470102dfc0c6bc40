//! The two laws, checked by an independent validator.

use jsonschema::Validator;
use nullable_core::{Attributes, schema};
use schemars::Schema;
use serde_json::Value;

use super::documents::Mutator;

const DOCUMENTS: usize = 1500;

/// Formats are not asserted, so the patterns must do the work.
pub fn validator(schema: &Schema) -> Validator {
    let schema = schema.as_value();
    jsonschema::draft202012::meta::validate(schema).unwrap_or_else(|error| panic!("{error} in {schema}"));
    let options = jsonschema::draft202012::options().should_validate_formats(false);
    options.build(schema).unwrap_or_else(|error| panic!("{error} in {schema}"))
}

/// Calls `visit` on the samples and on documents bred from them, with the schema's verdict on each.
/// Those that it accepts are bred from in turn.
pub fn explore(schema: &Schema, samples: &Value, mut visit: impl FnMut(&Value, bool)) {
    let (validator, mut mutator) = (validator(schema), Mutator::new(samples));
    let mut accepted = samples.as_array().unwrap().clone();
    let given = accepted.len();
    for sample in &accepted {
        validator
            .validate(sample)
            .unwrap_or_else(|error| panic!("{error}: {sample} by {}", schema.as_value()));
        visit(sample, true);
    }
    for _ in 0..DOCUMENTS {
        let among = if mutator.below(2) == 0 { given } else { accepted.len() };
        let parent = mutator.below(among);
        let document = mutator.changed(&accepted[parent]);
        let fits = validator.is_valid(&document);
        visit(&document, fits);
        accepted.extend(fits.then_some(document));
    }
    let percent = (accepted.len() - given) * 100 / DOCUMENTS;
    assert!((10..=95).contains(&percent), "{percent}% were accepted, which shows little: {samples}");
}

/// What the input schema accepts, `parse` accepts; and what is valid is written as the output schema says.
pub fn hold_for<T: Attributes>(samples: &Value) {
    #[cfg(feature = "typescript")]
    crate::typescript::export_cases::<T>(samples);
    let output = validator(&schema::output::<T>());
    explore(&schema::input::<T>(), samples, |document, fits| match T::parse(document.to_string()) {
        Ok(model) => {
            for written in [model.to_json(), serde_json::from_str(&model.to_json_string()).unwrap()] {
                output
                    .validate(&written)
                    .unwrap_or_else(|error| panic!("{error}: {written} from {document}"));
            }
        }
        Err(errors) => assert!(!fits, "the schema accepts {document}, but: {errors}"),
    });
}

/// A test of the laws for each field, with samples of its value.
macro_rules! fields {
    ($($(#[cfg($gate:meta)])? $name:ident: [$($options:tt)*] $type:ty = $samples:tt;)*) => {$(
        $(#[cfg($gate)])?
        #[test]
        fn $name() {
            #[derive(nullable_core::Attributes)]
            struct Model {
                #[attr($($options)*)]
                key: $type,
            }
            let samples = serde_json::json!($samples);
            let samples = samples.as_array().unwrap().iter().map(|sample| serde_json::json!({"key": sample}));
            $crate::schema::laws::hold_for::<Model>(&samples.collect());
        }
    )*};
}

pub(super) use fields;
