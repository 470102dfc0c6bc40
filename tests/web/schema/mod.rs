mod definitions;
mod documents;
mod laws;
mod patches;
mod structures;
mod values;
mod wording;
mod wrapped;
