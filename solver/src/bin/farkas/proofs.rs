//! Saving proofs, and `farkas check`.

use std::fmt::Display;
use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use farkas::playground::{self, Proof};
use farkas::{Format, Options};

use crate::arguments::{Arguments, Check};
use crate::input::{Failure, Input, Source};
use crate::watchdog::within;

/// The files that the proofs of a run go to.
#[derive(Default)]
pub struct Archive {
    own: Option<Sink>,
    drat: Option<Sink>,
}

impl Archive {
    pub fn open(arguments: &Arguments, problem: &Path, format: Format) -> Result<Self, Failure> {
        if let Some(path) = arguments.drat.as_ref().filter(|_| format != Format::Cnf) {
            return Err(unwritable(path, "DRAT is for DIMACS CNF; --proof-file takes any problem"));
        }
        let open = |path: &Option<PathBuf>| path.as_deref().map(|path| Sink::create(path, problem)).transpose();
        Ok(Self { own: open(&arguments.proof_file)?, drat: open(&arguments.drat)? })
    }

    pub fn save(&mut self, proof: &Proof) {
        self.own.iter_mut().for_each(|sink| sink.write(proof));
        if let Some(sink) = &mut self.drat {
            match proof.drat() {
                Some(drat) => sink.write(drat),
                None => eprintln!("note: {} stays empty, as CDCL has refuted nothing", sink.path.display()),
            }
        }
    }

    pub fn close(&self) -> Result<(), Failure> {
        if self.own.iter().chain(&self.drat).any(|sink| sink.has_failed) { Err(Failure) } else { Ok(()) }
    }
}

struct Sink {
    path: PathBuf,
    file: BufWriter<File>,
    has_failed: bool,
}

impl Sink {
    fn create(path: &Path, problem: &Path) -> Result<Self, Failure> {
        if path.canonicalize().is_ok_and(|path| problem.canonicalize().is_ok_and(|problem| path == problem)) {
            return Err(unwritable(path, "it holds the problem"));
        }
        let file = File::create(path).map_err(|error| unwritable(path, error))?;
        Ok(Self { path: path.to_owned(), file: BufWriter::new(file), has_failed: false })
    }

    fn write(&mut self, text: impl Display) {
        let result: io::Result<()> = write!(self.file, "{text}").and_then(|()| self.file.flush());
        self.has_failed |= result.map_err(|error| unwritable(&self.path, error)).is_err();
    }
}

fn unwritable(path: &Path, why: impl Display) -> Failure {
    eprintln!("error: cannot write {}: {why}", path.display());
    Failure
}

pub fn check(arguments: &Check) -> Result<(), Failure> {
    let results = within(arguments.timeout, "the proof is neither accepted nor rejected", || verify(arguments))?;
    for result in &results {
        match result {
            Ok(words) => crate::print(&format!("verified: {words}\n")),
            Err(fault) => eprintln!("error: {fault}"),
        }
    }
    if results.iter().all(Result::is_ok) { Ok(()) } else { Err(Failure) }
}

fn verify(arguments: &Check) -> Result<Vec<Result<String, String>>, Failure> {
    let input = Input::read(&Source::of_file(&arguments.file, arguments.format), Options::default())?;
    let proof = std::fs::read_to_string(&arguments.proof)
        .map_err(|error| Source::of_file(&arguments.proof, None).unreadable(&error))?;
    playground::check_proof(&input.text, input.format, &input.options, &proof).map_err(|fault| input.report(&fault))
}
