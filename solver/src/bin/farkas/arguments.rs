//! The flags. A wrong call ends here, with status 2.

use std::path::PathBuf;
use std::time::Duration;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser};
use clap_complete::Shell;
use farkas::{Format, Options, Target};

#[derive(Parser)]
#[command(name = "farkas", version, about)]
#[command(arg_required_else_help = true, args_conflicts_with_subcommands = true, subcommand_negates_reqs = true)]
pub struct Arguments {
    #[command(subcommand)]
    pub subcommand: Option<Subcommand>,
    #[command(flatten)]
    pub common: Option<Common>,
    /// Stop after this long, and report the best found so far
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub timeout: Option<Duration>,
    /// After a linear program, print its dual, its prices, and the ranges in which they hold
    #[arg(long)]
    pub sensitivity: bool,
    /// Also prove that there is no model, or no better one, and check the proof
    #[arg(long)]
    pub proof: bool,
    /// As --proof, and save the proof for `farkas check`
    #[arg(long, value_name = "PATH")]
    pub proof_file: Option<PathBuf>,
    /// As --proof, and save the refutation of a CNF file as DRAT
    #[arg(long, value_name = "PATH")]
    pub drat: Option<PathBuf>,
}

#[derive(clap::Subcommand)]
pub enum Subcommand {
    /// Tell the solver's steps, one sentence each
    Trace(Trace),
    /// Write the problem in another format, on standard output
    Convert(Convert),
    /// Verify a saved proof against its problem
    Check(Check),
    /// List the options that --set takes
    Options,
    /// Print a script with which a shell completes commands, flags, engines and formats
    Completions {
        /// The shell that will read it
        shell: Shell,
    },
}

#[derive(Args)]
pub struct Trace {
    #[command(flatten)]
    pub common: Common,
    /// The first step to show
    #[arg(long, value_name = "STEP", default_value_t = 0)]
    pub from: u32,
    /// The most steps to show
    #[arg(long, value_name = "COUNT", default_value_t = 10_000)]
    pub steps: u32,
    /// Take the next decision or pivot yourself, as in 'decide x ≥ 3'; '?' stops there and lists the legal moves
    #[arg(long, value_name = "MOVE")]
    pub choose: Vec<String>,
}

#[derive(Args)]
pub struct Convert {
    /// The problem, perhaps gzipped; - reads standard input
    pub file: PathBuf,
    /// The format to write
    #[arg(long, value_name = "FORMAT", value_parser = target())]
    pub to: Target,
    /// The format to read, if neither the extension nor the content tells it
    #[arg(long, value_parser = format())]
    pub format: Option<Format>,
    /// Set an option, such as disjunctions=hull
    #[arg(long, value_name = "KEY=VALUE", value_parser = setting)]
    set: Vec<Setting>,
}

#[derive(Args)]
pub struct Check {
    /// The problem, perhaps gzipped; - reads standard input
    pub file: PathBuf,
    /// From --proof-file, or from the playground
    pub proof: PathBuf,
    /// The format of the problem, if neither the extension nor the content tells it
    #[arg(long, value_parser = format())]
    pub format: Option<Format>,
    /// Give up after this long, with exit status 1
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub timeout: Option<Duration>,
}

#[derive(Args)]
pub struct Common {
    /// The problem, perhaps gzipped; - reads standard input
    pub file: PathBuf,
    /// Print one line of JSON for each check or step, and nothing else
    #[arg(long)]
    pub json: bool,
    /// The format, if neither the extension nor the content tells it
    #[arg(long, value_parser = format())]
    pub format: Option<Format>,
    /// The solving method
    #[arg(long, value_name = "NAME", value_parser = engine())]
    engine: Option<Setting>,
    /// Set an option; `farkas options` lists them
    #[arg(long, value_name = "KEY=VALUE", value_parser = setting)]
    set: Vec<Setting>,
}

type Setting = (String, String);

impl Arguments {
    pub fn preset(&self) -> Options {
        let proves = self.proof || self.proof_file.is_some() || self.drat.is_some();
        settled(Options::default(), &[("proof".to_owned(), proves.to_string())])
    }
}

impl Common {
    pub fn options(&self, preset: Options) -> Options {
        settled(preset, self.engine.iter().chain(&self.set))
    }
}

impl Convert {
    pub fn options(&self) -> Options {
        settled(Options::default(), &self.set)
    }
}

fn settled<'a>(mut preset: Options, settings: impl IntoIterator<Item = &'a Setting>) -> Options {
    for (name, value) in settings {
        preset.set(name, value).expect("each setting was tried when it was parsed");
    }
    preset
}

fn setting(text: &str) -> Result<Setting, String> {
    let (name, value) = text.split_once('=').ok_or("expected KEY=VALUE")?;
    Options::default().set(name, value).map_err(|error| format!("{error}; see `farkas options`"))?;
    Ok((name.to_owned(), value.to_owned()))
}

fn engine() -> impl TypedValueParser<Value = Setting> {
    let names = Options::table().into_iter().filter(|option| option.name == "engine").flat_map(|option| option.values);
    PossibleValuesParser::new(names).map(|name| ("engine".to_owned(), name))
}

fn format() -> impl TypedValueParser<Value = Format> {
    let names = PossibleValuesParser::new(Format::ALL.iter().map(|format| format.name()));
    names.try_map(|name| Format::from_name(&name).ok_or("there is no such format"))
}

fn target() -> impl TypedValueParser<Value = Target> {
    let names = PossibleValuesParser::new(Target::ALL.iter().map(|target| target.name()));
    names.try_map(|name| Target::from_name(&name).ok_or("there is no such format"))
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let duration = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    duration.ok_or("expected a number of seconds, such as 2.5")
}
