//! `Upload`: a file of a multipart form, or an object that holds one.

use super::with::base64;
use crate::contract::record::{Absence, KeyRun, Phase};
use crate::contract::{ByteSize, FieldValue, Job, Kind, Reader, accept_any_context, describe_model};
use crate::data::{Found, Output, Record, UnknownPolicy, Upload, ValueOptions};
use crate::description::Type;
use crate::errors::{Expected, Failed, messages};
use crate::models::{describe_struct, finish_record};
use crate::plan::{OwnPlan, required_part};
use crate::wire::form::FormNode;
use crate::wire::{Node, Remark, Writer};

const EXPECTED: Expected<'_> = Expected("file", "a file");

const FILE_NAME: OwnPlan<String> = required_part(0, "file_name");
const MEDIA_TYPE: OwnPlan<String> = required_part(1, "media_type");
const CONTENT: OwnPlan<base64::Repr> = required_part(2, "content");
static PARTS: Record = Record::new(
    &[FILE_NAME.declared.key, MEDIA_TYPE.declared.key, CONTENT.declared.key],
    &[],
    UnknownPolicy::Deny,
);

fn read_parts(reader: &mut Reader<'_>, job: impl Job) -> Result<Upload, Failed> {
    let mut file_name = None;
    let mut media_type = None;
    let mut content = None;
    finish_record(reader, &PARTS, &KeyRun::unopened(Absence::Missing), &mut |reader, phase: Phase, rank| {
        match rank {
            0 => FILE_NAME.fill(reader, job, phase, &mut file_name),
            1 => MEDIA_TYPE.fill(reader, job, phase, &mut media_type),
            2 => CONTENT.fill(reader, job, phase, &mut content),
            _ => Ok(()),
        }
    })?;
    let content: Vec<u8> =
        base64::from_repr(content.ok_or(Failed)?).map_err(|error| reader.report.add(|| error))?;
    Ok(Upload::new(file_name.ok_or(Failed)?, &media_type.ok_or(Failed)?, content))
}

impl FieldValue for Upload {
    const KIND: Kind = Kind::File;

    fn read(reader: &mut Reader<'_>, job: impl Job, _: &ValueOptions) -> Result<Self, Failed> {
        match (reader.cursor.node(), reader.cursor.found()) {
            (Node::Form(FormNode::File(file)), _) => Ok(file.clone()),
            (_, Found::Object) => read_parts(reader, job),
            (_, Found::Text) if reader.cursor.is_browser() => {
                let advice = r#"send the form with enctype="multipart/form-data""#;
                Err(reader.refuse(|| messages::unreadable(EXPECTED, Found::Text, advice)))
            }
            _ => Err(reader.mismatch(EXPECTED)),
        }
    }

    /// No page can fill a file input.
    #[inline]
    fn write(&self, writer: &mut Writer<'_>, _: &ValueOptions) {
        if writer.output == Output::Inputs {
            return writer.undefined();
        }
        if writer.output == Output::Changes {
            writer.noting(Remark::Indivisible, &mut |_| {});
        }
        let braces = writer.begin_object();
        FILE_NAME.write_field(writer, &self.file_name);
        MEDIA_TYPE.write_field(writer, &self.media_type);
        CONTENT.write_field(writer, &base64::to_repr(&self.content()));
        writer.end_object(braces);
    }

    #[inline]
    fn __describe(_: &ValueOptions) -> Type {
        describe_model::<Self>("Upload", "", || {
            describe_struct(
                &PARTS,
                vec![FILE_NAME.describe(""), MEDIA_TYPE.describe(""), CONTENT.describe("")],
            )
        })
    }
}

impl ByteSize for Upload {
    const MANNER: &'static str = "";

    fn byte_size(&self) -> usize {
        self.content().len()
    }
}

accept_any_context!(Upload);
