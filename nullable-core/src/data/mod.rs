//! Plain values and tables, which know nothing of errors, readers or models.

mod declared;
#[allow(missing_docs, reason = "no public API")]
mod dialect;
mod diff;
mod field;
mod fingerprint;
mod input;
mod layout;
pub mod marks;
mod output;
mod path;
#[allow(missing_docs, reason = "no public API")]
mod presence;
#[allow(missing_docs, reason = "no public API")]
mod settings;
mod storage;
#[cfg(feature = "multipart")]
mod upload;
pub mod vector;

pub use declared::{Access, DateForm, ValueOptions};
pub use dialect::{Blanks, Decimals, Dialect, Found};
pub use diff::{differences, merge_patch, value_at, within};
pub use field::Field;
pub use fingerprint::Fingerprint;
pub use input::{Digits, Input, Number, Numeral, Object};
pub use layout::{
    Content, EnumLayout, Key, KeyVisit, ObjectKey, Part, Placement, Positions, Printed, Record, Shape,
    TagLayout, UnknownPolicy, VariantLayout, VariantRole, WrittenName, spelling,
};
pub use output::Output;
pub(crate) use path::{Inert, split_quoted};
pub use path::{Path, Segment};
pub use presence::{Action, DefaultKind, Keywords, PresenceRow, State};
pub use settings::{
    AsyncChecks, Brought, Coercion, Context, Extent, Faults, Limits, OutputOnlyKeys, Patching, Settings,
};
pub use storage::{
    BareDefault, Capacity, Holds, InField, InNestedOption, InOption, OptionProbe, Plain, Probe,
    ProbeFallback, SkippedDefault, Storage,
};
#[cfg(feature = "multipart")]
pub use upload::Upload;
