//! What the examples that read a file share: its path, its text, and the way out.

#![allow(dead_code, reason = "each example uses a part")]

use std::fmt::Display;
use std::fs::File;
use std::io::{self, BufReader, Read, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

/// The file of one run. Results go to standard output, and faults to standard error.
pub struct Job {
    pub path: PathBuf,
    has_failed: bool,
}

/// Runs `work` on the file that the command line names. Exits with 1 after any fault.
pub fn run(usage: &str, work: impl FnOnce(&mut Job) -> io::Result<()>) -> ExitCode {
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    let [path] = arguments.as_slice() else {
        writeln!(io::stderr(), "usage: {usage}").ok();
        return ExitCode::FAILURE;
    };
    let mut job = Job { path: Path::new(path).to_owned(), has_failed: false };
    match work(&mut job) {
        // Whoever closed the pipe wants no more, but the file was not read to its end.
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => job.has_failed = true,
        Err(error) => job.fault(error),
        Ok(()) => {}
    }
    if job.has_failed { ExitCode::FAILURE } else { ExitCode::SUCCESS }
}

impl Job {
    pub fn print(&self, result: impl Display) -> io::Result<()> {
        writeln!(io::stdout(), "{result}")
    }

    /// Prints each line of `faults` after the name of the file.
    pub fn fault(&mut self, faults: impl Display) {
        self.has_failed = true;
        for line in faults.to_string().lines() {
            writeln!(io::stderr(), "{}: {line}", self.path.display()).ok();
        }
    }

    pub fn open(&self) -> io::Result<BufReader<File>> {
        File::open(&self.path).map(BufReader::new)
    }

    pub fn bytes(&self) -> io::Result<Vec<u8>> {
        const MOST: usize = 256 << 20;
        let mut bytes = Vec::new();
        if self.open()?.take(MOST as u64 + 1).read_to_end(&mut bytes)? > MOST {
            return Err(io::Error::other("the file is larger than 256 MiB"));
        }
        Ok(bytes)
    }

    /// The text, for parsers that take UTF-8 alone. Each of its lines ends in a line feed.
    pub fn text(&self) -> io::Result<String> {
        let text = decode(&self.bytes()?).map_err(io::Error::other)?;
        let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n");
        if text.starts_with("```") {
            return Err(io::Error::other(
                "the text is in a Markdown code fence: remove its first and last lines",
            ));
        }
        match text.find('\0') {
            Some(offset) => Err(io::Error::other(nul_byte(line_at(text.as_bytes(), offset)))),
            None => Ok(text),
        }
    }
}

pub fn line_at(text: &[u8], offset: usize) -> usize {
    1 + text.iter().take(offset).filter(|byte| **byte == b'\n').count()
}

fn nul_byte(line: usize) -> String {
    format!("line {line} has a NUL byte: if the file is UTF-32, or UTF-16 with no mark, save it as UTF-8")
}

fn decode(bytes: &[u8]) -> Result<String, String> {
    let unit = match bytes {
        [0xff, 0xfe, ..] => u16::from_le_bytes,
        [0xfe, 0xff, ..] => u16::from_be_bytes,
        [0, ..] | [_, 0, ..] => return Err(nul_byte(1)),
        [b'P', b'K', 3, 4, ..] => {
            return Err("the file is a workbook or a ZIP archive: save it as text".into());
        }
        _ => {
            return str::from_utf8(bytes).map(str::to_owned).map_err(|error| {
                let line = line_at(bytes, error.valid_up_to());
                format!("line {line} is not UTF-8: if the file is Windows-1252 or Latin-1, save it as UTF-8")
            });
        }
    };
    let (units, odd) = bytes.as_chunks();
    let text = char::decode_utf16(units.iter().copied().map(unit)).collect::<Result<_, _>>().ok();
    text.filter(|_| odd.is_empty()).ok_or_else(|| "the file starts as UTF-16, but is not valid UTF-16".into())
}
