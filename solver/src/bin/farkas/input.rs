//! Where the text comes from, and how its faults are shown.

use std::fs::File;
use std::io::{self, BufRead, IsTerminal};
use std::path::Path;

use annotate_snippets::{AnnotationKind, Level, Renderer, Snippet};
use farkas::{Diagnostic, Format, Options};

use crate::arguments::Common;

/// Bad input, which has been reported.
pub struct Failure;

pub struct Source<'a> {
    /// None for standard input.
    path: Option<&'a Path>,
    format: Option<Format>,
}

pub struct Input {
    name: String,
    pub text: String,
    pub format: Format,
    /// The caller's, with the files that the text reads.
    pub options: Options,
}

impl<'a> Source<'a> {
    pub fn new(arguments: &'a Common) -> Self {
        Self::of_file(&arguments.file, arguments.format)
    }

    pub fn of_file(file: &'a Path, format: Option<Format>) -> Self {
        Self { path: Some(file).filter(|&path| path != Path::new("-")), format }
    }

    pub fn name(&self) -> String {
        self.path.map_or("<stdin>".to_owned(), |path| path.display().to_string())
    }

    /// Whether it is plain SMT-LIB on standard input. Anything else is read to its end first.
    pub fn is_dialogue(&self) -> Result<bool, Failure> {
        if self.path.is_some() || self.format.is_some_and(|format| format != Format::Smt2) {
            return Ok(false);
        }
        let mut stdin = io::stdin().lock();
        let start = stdin.fill_buf().map_err(|error| self.unreadable(&error))?;
        // Gzip, UTF-16, or zstd, whose first byte is a bracket.
        let encoded = matches!(start, [0x1f | 0xfe | 0xff | 0, ..] | [_, 0 | 0xb5, ..]);
        let format = self.format.unwrap_or_else(|| Format::detect(None, &String::from_utf8_lossy(start)));
        let undecided = self.format.is_none() && start.trim_ascii().is_empty();
        Ok(!encoded && (undecided || format == Format::Smt2))
    }

    pub fn format_of(&self, text: &str) -> Format {
        self.format.unwrap_or_else(|| Format::detect(Some(&self.name()), text))
    }

    pub fn unreadable(&self, error: &io::Error) -> Failure {
        eprintln!("error: cannot read {}: {error}", self.name());
        Failure
    }

    pub fn report_briefly(&self, fault: &Diagnostic) -> Failure {
        eprintln!("{}:{}:{}: error: {}", self.name(), fault.line, fault.column, fault.message);
        Failure
    }
}

impl Input {
    pub fn read(source: &Source, mut options: Options) -> Result<Self, Failure> {
        let text = match source.path {
            Some(path) => File::open(path).and_then(farkas::read_text),
            None => farkas::read_text(io::stdin().lock()),
        };
        let (name, text) = (source.name(), text.map_err(|error| source.unreadable(&error))?);
        let format = source.format_of(&text);
        crate::zeros::warn(&name, &text, format);
        let folder = source.path.and_then(Path::parent).unwrap_or(Path::new(""));
        for file in farkas::playground::files(&text, format) {
            let path = folder.join(&file);
            match File::open(&path).and_then(farkas::read_text) {
                Ok(content) => options.attach(&file, &content),
                // The reader reports this one, at its place.
                Err(error) if error.kind() == io::ErrorKind::NotFound => {}
                Err(error) => return Err(Source { path: Some(&path), format: None }.unreadable(&error)),
            }
        }
        Ok(Self { name, text, format, options })
    }

    /// A script stops at its `first` fault; a model is read as a whole, so all of its faults are shown.
    pub fn report_all(&self, first: &Diagnostic) -> Failure {
        self.report(first);
        if let Some(better) = farkas::playground::better_format(&self.text, self.format, &self.options) {
            let (name, [named, better]) = (&self.name, [self.format, better].map(Format::name));
            eprintln!("note: {name} was read as {named}, but it is in the format {better}; add --format {better}");
        } else if matches!(self.format, Format::Fk | Format::Lp | Format::Mps) {
            for fault in farkas::playground::diagnose_with(&self.text, self.format, &self.options)
                .iter()
                .filter(|&fault| fault != first)
            {
                self.report(fault);
            }
        }
        Failure
    }

    /// Shows the line on which the fault starts.
    pub fn report(&self, fault: &Diagnostic) -> Failure {
        const BREAKS: [char; 2] = ['\n', '\r'];
        const MOST_SHOWN: usize = 1000;
        let (start, end) = (fault.span.start as usize, fault.span.end as usize);
        let line_start = self.text[..start].rfind(BREAKS).map_or(0, |before| before + 1);
        let rest = self.text[start..].chars().take_while(|c| !BREAKS.contains(c)).take(MOST_SHOWN);
        let line_end = start + rest.map(char::len_utf8).sum::<usize>();
        let snippet = Snippet::source(&self.text[line_start..line_end])
            .line_start(fault.line as usize)
            .path(&self.name)
            .annotation(AnnotationKind::Primary.span(start - line_start..end.min(line_end) - line_start));
        let help = fault.help.iter().map(|help| Level::HELP.message(help));
        let report = Level::ERROR.primary_title(&fault.message).element(snippet).elements(help);
        let coloured = io::stderr().is_terminal() && std::env::var_os("NO_COLOR").is_none();
        eprintln!("{}", if coloured { Renderer::styled() } else { Renderer::plain() }.render(&[report]));
        Failure
    }
}
