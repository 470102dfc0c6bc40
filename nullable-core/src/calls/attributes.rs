//! The trait that users call.

use std::collections::{BTreeMap, HashMap, VecDeque};
use std::io::{self, BufRead};

use serde::Deserializer;

use super::awaiting::{self, refuse_async};
use super::call::Call;
use super::source::raw;
use super::work::OPTIONS;
use super::{Lines, Options, OptionsFor, SerdeError, Source, changes, cstruct, run, serde_bridge, storage};
use crate::contract::{FieldValue, Purpose};
use crate::data::{Input, Output, Path, Settings, ValueOptions, differences};
use crate::errors::{CheckError, Errors};
use crate::wire::{Unwritable, Writer, indent};

/// A model: a type that is read from outside data, validated and written back.
///
/// Derive it. A [`CustomType`](crate::CustomType) can have it too, with an empty `impl`. Lists
/// and maps of models have it too, as in `Vec::<User>::parse(text)`.
///
/// Each method that ends in `_with` takes [`Options`]: other limits, or the context that a model
/// declares with `#[attr(context = T)]`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a model",
    label = "it needs `#[derive(Attributes)]`"
)]
pub trait Attributes: FieldValue {
    /// Builds the model with defaults, coercion and transforms, and runs no rules.
    ///
    /// # Errors
    /// What the model cannot hold: bad syntax, a wrong type, a missing key for a plain field, or a
    /// key that is repeated, misspelled or denied.
    fn new(input: impl Source) -> Result<Self, Errors> {
        Self::new_with(input, Options::new())
    }

    /// [`new`](Self::new), with options.
    fn new_with(input: impl Source, options: impl OptionsFor<Self>) -> Result<Self, Errors> {
        refuse_async!(Self, false);
        run::build(raw(&input), options.settings(), Purpose::New)
    }

    /// Checks presence and rules, at every depth.
    ///
    /// # Errors
    /// Every state that is rejected and every rule that is broken.
    fn validate(&self) -> Result<(), Errors> {
        self.validate_with(Options::new())
    }

    /// [`validate`](Self::validate), with options.
    fn validate_with(&self, options: impl OptionsFor<Self>) -> Result<(), Errors> {
        refuse_async!(Self, true);
        run::validate(self, options.settings())
    }

    /// Builds and validates the model.
    ///
    /// # Errors
    /// Those of [`new`](Self::new) and of [`validate`](Self::validate), in one list.
    fn parse(input: impl Source) -> Result<Self, Errors> {
        Self::parse_with(input, Options::new())
    }

    /// [`parse`](Self::parse), with options.
    fn parse_with(input: impl Source, options: impl OptionsFor<Self>) -> Result<Self, Errors> {
        refuse_async!(Self, true);
        run::build(raw(&input), options.settings(), Purpose::Parse)
    }

    /// [`parse`](Self::parse), for a model with a `check_async` anywhere in it. The input is read at once, and the
    /// future runs the checks. It needs no runtime of any one kind.
    ///
    /// # Errors
    /// Those of `parse` and of the checks in one list, or else why a check could not be carried out.
    fn parse_async(input: impl Source) -> impl Future<Output = Result<Self, CheckError>> + Send
    where
        Self: Send,
    {
        Self::parse_async_with(input, Options::new())
    }

    /// [`parse_async`](Self::parse_async), with options.
    fn parse_async_with(
        input: impl Source,
        options: impl OptionsFor<Self> + Send + Sync,
    ) -> impl Future<Output = Result<Self, CheckError>> + Send
    where
        Self: Send,
    {
        awaiting::parse(raw(&input), options.settings()).check(options)
    }

    /// [`validate`](Self::validate), with the async checks. See [`parse_async`](Self::parse_async).
    fn validate_async(&self) -> impl Future<Output = Result<(), CheckError>> + Send {
        self.validate_async_with(Options::new())
    }

    /// [`validate_async`](Self::validate_async), with options.
    fn validate_async_with(
        &self,
        options: impl OptionsFor<Self> + Send + Sync,
    ) -> impl Future<Output = Result<(), CheckError>> + Send {
        awaiting::validate(self, options.settings()).check(options)
    }

    /// Parses the input of any self-describing format of serde's, and lists every fault.
    ///
    /// ```
    /// use nullable_core::Attributes;
    ///
    /// #[derive(Attributes, Debug)]
    /// struct Server {
    ///     host: String,
    ///     #[attr(min = 1024)]
    ///     port: u16,
    /// }
    ///
    /// let mut format = serde_json::Deserializer::from_str(r#"{"port": 80}"#);
    /// let error = Server::parse_serde(&mut format).unwrap_err();
    /// assert_eq!(error.errors().unwrap().len(), 2);
    /// ```
    ///
    /// # Errors
    /// That of the format, or else those of [`parse`](Self::parse).
    fn parse_serde<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, SerdeError<D::Error>> {
        Self::parse_serde_with(deserializer, Options::new())
    }

    /// [`parse_serde`](Self::parse_serde), with options.
    fn parse_serde_with<'de, D: Deserializer<'de>>(
        deserializer: D,
        options: impl OptionsFor<Self>,
    ) -> Result<Self, SerdeError<D::Error>> {
        serde_bridge::parse(deserializer, options.settings())
    }

    /// [`parse_serde`](Self::parse_serde), with the async checks. The format is read at once, and its error is the
    /// outer one: `Config::parse_serde_async(format)?.await?`.
    fn parse_serde_async<'de, D: Deserializer<'de>>(
        deserializer: D,
    ) -> Result<impl Future<Output = Result<Self, CheckError>> + Send, D::Error>
    where
        Self: Send,
    {
        Self::parse_serde_async_with(deserializer, Options::new())
    }

    /// [`parse_serde_async`](Self::parse_serde_async), with options.
    fn parse_serde_async_with<'de, D: Deserializer<'de>>(
        deserializer: D,
        options: impl OptionsFor<Self> + Send + Sync,
    ) -> Result<impl Future<Output = Result<Self, CheckError>> + Send, D::Error>
    where
        Self: Send,
    {
        let settings = options.settings();
        let unchecked = serde_bridge::on_input::<Self, _, _>(deserializer, settings, |raw| {
            awaiting::parse(raw, settings)
        })?;
        Ok(unchecked.check(options))
    }

    /// Parses each line of JSON Lines as it is read.
    ///
    /// ```
    /// use nullable_core::Attributes;
    ///
    /// #[derive(Attributes, Debug)]
    /// struct Reading {
    ///     volts: f64,
    /// }
    ///
    /// let log = "{\"volts\": 1.5}\n\n{\"volts\": []}\n";
    /// let readings: Vec<_> = Reading::parse_lines(log.as_bytes()).collect();
    /// assert!(readings[0].is_ok());
    /// assert_eq!(readings[1].as_ref().unwrap_err().line(), 3);
    /// ```
    fn parse_lines<R: BufRead>(input: R) -> Lines<Self, R> {
        Self::parse_lines_with(input, Options::new())
    }

    /// [`parse_lines`](Self::parse_lines), with options. The limits hold for each line.
    fn parse_lines_with<R: BufRead, O: OptionsFor<Self>>(input: R, options: O) -> Lines<Self, R, O> {
        Lines::new(input, options)
    }

    /// Parses each row of a CSV input, under the names of its header, by the conventions of
    /// [`Form::from_pairs`](crate::Form::from_pairs). It needs no buffered reader.
    ///
    /// ```
    /// use nullable_core::Attributes;
    ///
    /// #[derive(Attributes, Debug)]
    /// struct Reading {
    ///     sensor: String,
    ///     volts: f64,
    /// }
    ///
    /// let readings: Vec<_> = Reading::parse_csv("Sensor;Volts\n007;1.5\n008;\n".as_bytes()).collect();
    /// assert_eq!(readings[0].as_ref().unwrap().sensor, "007");
    /// assert_eq!(readings[1].as_ref().unwrap_err().to_string(), "Volts: is required (line 3)");
    /// ```
    #[cfg(feature = "csv")]
    fn parse_csv<R: std::io::Read>(input: R) -> super::csv::Rows<Self, R> {
        Self::parse_csv_with(input, Options::new())
    }

    /// [`parse_csv`](Self::parse_csv), with options. The limits hold for each row.
    #[cfg(feature = "csv")]
    fn parse_csv_with<R: std::io::Read, O: OptionsFor<Self>>(
        input: R,
        options: O,
    ) -> super::csv::Rows<Self, R, O> {
        super::csv::Rows::new(input, options)
    }

    /// The model as JSON. Missing, undefined and `write_only` fields are left out.
    fn to_json(&self) -> serde_json::Value {
        run::json_tree(self, Output::Json)
    }

    /// The model as compact JSON text, with its fields in declaration order.
    fn to_json_string(&self) -> String {
        run::json_text(self, Output::Json).text
    }

    /// The model as JSON text, indented by two spaces.
    fn to_json_pretty(&self) -> String {
        indent(run::json_text(self, Output::Json).text)
    }

    /// The model as JSON for the program's own storage: with its secrets, and whatever the options for display.
    /// [`from_trusted_json`](Self::from_trusted_json) loads it as it was.
    fn to_trusted_json(&self) -> serde_json::Value {
        storage::json(self)
    }

    /// [`to_trusted_json`](Self::to_trusted_json) as compact text.
    fn to_trusted_json_string(&self) -> String {
        storage::text(self)
    }

    /// Loads what [`to_trusted_json`](Self::to_trusted_json) wrote. No transform and no rule runs, and a default only
    /// fills a key that the record lacks. Never use it on a client's input.
    ///
    /// ```
    /// use nullable_core::Attributes;
    ///
    /// #[derive(Attributes, Debug, PartialEq)]
    /// struct Login {
    ///     #[attr(write_only, transform = |password| format!("hash of {password}"))]
    ///     password: String,
    /// }
    ///
    /// let login = Login::parse(r#"{"password": "s3cret"}"#)?;
    /// assert_eq!(Login::from_trusted_json(login.to_trusted_json_string())?, login);
    /// # Ok::<(), nullable_core::Errors>(())
    /// ```
    ///
    /// # Errors
    /// What the model cannot hold, as for [`new`](Self::new).
    fn from_trusted_json(stored: impl Source) -> Result<Self, Errors> {
        Self::from_trusted_json_with(stored, Options::new())
    }

    /// [`from_trusted_json`](Self::from_trusted_json), with options.
    fn from_trusted_json_with(stored: impl Source, options: impl OptionsFor<Self>) -> Result<Self, Errors> {
        storage::load(raw(&stored), options.settings())
    }

    /// Writes [`to_json_string`](Self::to_json_string) in one piece, so `output` needs no buffer.
    ///
    /// # Errors
    /// Those of `output`. Under `like_serde` also `InvalidData`, with nothing written, for a value that
    /// serde_json would refuse to write. The other methods write null in its place.
    fn write_json(&self, mut output: impl io::Write) -> io::Result<()> {
        let written = run::json_text(self, Output::Json);
        if written.has_gap {
            Err(io::Error::new(io::ErrorKind::InvalidData, Unwritable))
        } else {
            output.write_all(written.text.as_bytes())
        }
    }

    /// What is stored, null and undefined included. `write_only` fields are left out.
    fn attributes(&self) -> Input {
        run::tree(self, Output::Attributes)
    }

    /// The text form that fills an HTML form: every scalar as a string, every absent field as undefined.
    fn to_cstruct(&self) -> Input {
        run::tree(self, Output::Cstruct)
    }

    /// [`to_cstruct`](Self::to_cstruct) as flat names and values. See [`Input::to_pairs`]. A time with no zone
    /// is cut to the millisecond, since HTML's inputs take no more.
    fn to_pairs(&self) -> Vec<(String, String)> {
        run::tree(self, Output::Inputs).to_pairs()
    }

    /// The text form of partial data: no key is required, and no default or rule applies. A scalar
    /// that does not read stays as it was typed, so that a form can show it again.
    ///
    /// # Errors
    /// What has no place in the form: bad syntax, a list or an object where none belongs, an
    /// unknown variant, or a key that is repeated, misspelled or denied.
    fn partial_cstruct(input: impl Source) -> Result<Input, Errors> {
        Self::partial_cstruct_with(input, Options::new())
    }

    /// [`partial_cstruct`](Self::partial_cstruct), with other limits. It needs no context.
    fn partial_cstruct_with(input: impl Source, options: Options) -> Result<Input, Errors> {
        let call = Call {
            raw: raw(&input),
            settings: Settings::new(options.0),
            purpose: Purpose::New,
            record: Self::RECORD,
        };
        cstruct::of_input(&call, &Self::__describe(&ValueOptions::DEFAULT))
    }

    /// Applies a JSON Merge Patch (RFC 7396), and validates the outcome.
    ///
    /// A missing key is untouched. Null is stored where the field keeps null, clears a field that
    /// may be absent, and removes a map's key. Models and maps merge; lists are replaced.
    ///
    /// # Errors
    /// Every fault of the patch or of the outcome. `self` is then unchanged.
    fn patch(&mut self, input: impl Source) -> Result<(), Errors>
    where
        Self: Clone,
    {
        self.patch_with(input, Options::new())
    }

    /// [`patch`](Self::patch), with options.
    fn patch_with(&mut self, input: impl Source, options: impl OptionsFor<Self>) -> Result<(), Errors>
    where
        Self: Clone,
    {
        self.patched_with(input, options).map(|patched| *self = patched)
    }

    /// A copy with a [`patch`](Self::patch) applied.
    fn patched(&self, input: impl Source) -> Result<Self, Errors>
    where
        Self: Clone,
    {
        self.patched_with(input, Options::new())
    }

    /// [`patched`](Self::patched), with options.
    fn patched_with(&self, input: impl Source, options: impl OptionsFor<Self>) -> Result<Self, Errors>
    where
        Self: Clone,
    {
        refuse_async!(Self, true);
        run::patched(self.clone(), raw(&input), options.settings())
    }

    /// [`patch`](Self::patch), with the async checks of the whole outcome. See [`parse_async`](Self::parse_async).
    fn patch_async(&mut self, input: impl Source) -> impl Future<Output = Result<(), CheckError>> + Send
    where
        Self: Clone + Send,
    {
        self.patch_async_with(input, Options::new())
    }

    /// [`patch_async`](Self::patch_async), with options.
    fn patch_async_with(
        &mut self,
        input: impl Source,
        options: impl OptionsFor<Self> + Send + Sync,
    ) -> impl Future<Output = Result<(), CheckError>> + Send
    where
        Self: Clone + Send,
    {
        let unchecked = awaiting::patched(self.clone(), raw(&input), options.settings());
        async move { unchecked.check(options).await.map(|patched| *self = patched) }
    }

    /// A copy with a [`patch_async`](Self::patch_async) applied.
    fn patched_async(&self, input: impl Source) -> impl Future<Output = Result<Self, CheckError>> + Send
    where
        Self: Clone + Send,
    {
        self.patched_async_with(input, Options::new())
    }

    /// [`patched_async`](Self::patched_async), with options.
    fn patched_async_with(
        &self,
        input: impl Source,
        options: impl OptionsFor<Self> + Send + Sync,
    ) -> impl Future<Output = Result<Self, CheckError>> + Send
    where
        Self: Clone + Send,
    {
        awaiting::patched(self.clone(), raw(&input), options.settings()).check(options)
    }

    /// The smallest merge patch that makes `after` of this model. It holds no `write_only` and no `computed` value.
    /// The [manual](crate::manual::patching#from-one-model-to-another) lists the changes that no patch can say.
    ///
    /// ```
    /// use nullable_core::Attributes;
    ///
    /// #[derive(Attributes)]
    /// struct Talk {
    ///     title: String,
    ///     room: Option<String>,
    /// }
    ///
    /// let before = Talk::parse(r#"{"title": "Nulls", "room": "A"}"#)?;
    /// let after = Talk::parse(r#"{"title": "Nulls"}"#)?;
    /// assert_eq!(before.patch_to(&after).to_string(), r#"{"room":null}"#);
    /// # Ok::<(), nullable_core::Errors>(())
    /// ```
    fn patch_to(&self, after: &Self) -> Input {
        changes::patch([self, after].map(|model| Writer::noted_tree(&|writer| model.write(writer, OPTIONS))))
    }

    /// The sorted paths at which `after` stores something else, `write_only` fields included. A list
    /// counts as one value.
    ///
    /// ```
    /// use nullable_core::Attributes;
    ///
    /// #[derive(Attributes, Clone)]
    /// struct Talk {
    ///     title: String,
    ///     #[attr(nullable)]
    ///     room: Option<String>,
    /// }
    ///
    /// let before = Talk::parse(r#"{"title": "Nulls", "room": "A"}"#)?;
    /// let after = before.patched(r#"{"title": "Nulls", "room": null}"#)?;
    /// assert_eq!(before.changed_paths(&after), ["room"]);
    /// # Ok::<(), nullable_core::Errors>(())
    /// ```
    fn changed_paths(&self, after: &Self) -> Vec<Path> {
        let [before, after] = [self, after].map(|model| run::tree(model, Output::Ordered));
        differences(&before, &after)
    }

    /// Assigns to the field at `path`, such as `address.zip` or `items[0].sku`, in wire names. The
    /// value is coerced and transformed; no default and no rule applies. For a value that is not
    /// `Into<Input>`, such as a date, pass [`input!(value)`](crate::input!).
    ///
    /// # Errors
    /// A path that leads to nothing, or a value that the field cannot hold. `self` is then unchanged.
    fn set_attr(&mut self, path: &str, value: impl Into<Input>) -> Result<(), Errors> {
        self.set_attr_with(path, value, Options::new())
    }

    /// [`set_attr`](Self::set_attr), with options.
    fn set_attr_with(
        &mut self,
        path: &str,
        value: impl Into<Input>,
        options: impl OptionsFor<Self>,
    ) -> Result<(), Errors> {
        refuse_async!(Self, false);
        run::assign(self, path, &value.into(), options.settings())
    }

    /// The part of [`attributes`](Self::attributes) at `path`, or `None` if there is none.
    fn get_attr(&self, path: &str) -> Option<Input> {
        Writer::value_at(Output::Attributes, &path.parse().ok()?, |writer| self.write(writer, OPTIONS))
    }
}

impl<T: Attributes> Attributes for Box<T> {}
impl<T: Attributes> Attributes for Vec<T> {}
impl<T: Attributes> Attributes for VecDeque<T> {}
impl<K, T: Attributes> Attributes for BTreeMap<K, T> where Self: FieldValue {}
impl<K, T: Attributes, H> Attributes for HashMap<K, T, H> where Self: FieldValue {}
#[cfg(feature = "indexmap")]
impl<K, T: Attributes, H> Attributes for indexmap::IndexMap<K, T, H> where Self: FieldValue {}
