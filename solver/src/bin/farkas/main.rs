//! The `farkas` command: files, flags, the clock and the terminal.

mod arguments;
mod console;
mod decimals;
mod input;
mod progress;
mod proofs;
mod trace;
mod watchdog;
mod zeros;

use std::io::{self, BufRead, IsTerminal, Write};
use std::process::ExitCode;

use arguments::{Arguments, Convert, Subcommand};
use clap::{CommandFactory, Parser};
use clap_complete::Shell;
use console::Console;
use farkas::playground::{self, Sensitivity, WhatIf};
use farkas::{Format, Options, Session};
use input::{Failure, Input, Source};
use proofs::Archive;
use watchdog::Phase;

fn main() -> ExitCode {
    let arguments = Arguments::parse();
    let result = match &arguments.subcommand {
        None => solve(&arguments),
        Some(Subcommand::Trace(arguments)) => trace::run(arguments),
        Some(Subcommand::Convert(arguments)) => convert(arguments),
        Some(Subcommand::Check(arguments)) => proofs::check(arguments),
        Some(Subcommand::Options) => {
            list_options();
            Ok(())
        }
        Some(Subcommand::Completions { shell }) => {
            print_completions(*shell);
            Ok(())
        }
    };
    result.map_or_else(|Failure| ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}

fn solve(arguments: &Arguments) -> Result<(), Failure> {
    let common = arguments.common.as_ref().expect("clap asks for a file unless there is a subcommand");
    let options = common.options(arguments.preset());
    let source = Source::new(common);
    if !arguments.sensitivity && source.is_dialogue()? {
        let mut console = Console::new(common.json, arguments.timeout, true);
        console.archive = Archive::open(arguments, &common.file, Format::Smt2)?;
        return converse(&source, &options, &mut console).and(console.archive.close());
    }
    let mut console = Console::new(common.json, arguments.timeout, false);
    if let Some(timeout) = arguments.timeout {
        console.watchdog.start(timeout, source.format_of(""), options.clone(), common.json);
    }
    let input = Input::read(&source, options)?;
    console.watchdog.watch().format = Some(input.format);
    console.archive = Archive::open(arguments, &common.file, input.format)?;
    console.adds_decimals = io::stdout().is_terminal() && input.format != Format::Smt2;
    console.get_busy();
    let result = farkas::run(&input.text, input.format, &input.options, &mut console);
    console.watchdog.watch().phase = Phase::Over;
    if input.text.trim().is_empty() {
        eprintln!("note: {} is empty", source.name());
    } else if result.is_ok() && console.answers == 0 {
        eprintln!("note: {} has no (check-sat), so nothing was solved", source.name());
    }
    result.map_err(|fault| input.report_all(&fault))?;
    console.archive.close()?;
    if let Some(last) = console.answers.checked_sub(1).filter(|_| arguments.sensitivity) {
        match playground::sensitivity(&input.text, input.format, &input.options, last, &WhatIf::default(), &mut console)
        {
            Ok(report) if common.json => print_json(&Sensitivity { space: None, ..report }),
            Ok(report) => print(&report.to_string()),
            Err(obstacle) => eprintln!("note: there is no sensitivity report, as {obstacle}"),
        }
    }
    Ok(())
}

/// Answers each command on standard input as it arrives.
fn converse(source: &Source, options: &Options, console: &mut Console) -> Result<(), Failure> {
    let (mut session, mut stdin, mut result) = (Session::new(options), io::stdin().lock(), Ok(()));
    let mut report = |faults: Vec<farkas::Diagnostic>| {
        for fault in faults {
            result = Err(source.report_briefly(&fault));
        }
    };
    while !session.has_exited() {
        console.get_idle();
        let bytes = stdin.fill_buf().map_err(|error| source.unreadable(&error))?;
        let count = bytes.len();
        if count == 0 {
            break;
        }
        console.get_busy();
        report(session.feed(bytes, console));
        stdin.consume(count);
    }
    report(session.finish(console));
    result
}

fn convert(arguments: &Convert) -> Result<(), Failure> {
    let input = Input::read(&Source::of_file(&arguments.file, arguments.format), arguments.options())?;
    let converted = farkas::convert_with(&input.text, input.format, arguments.to, &input.options);
    print(&converted.map_err(|fault| input.report(&fault))?);
    Ok(())
}

fn list_options() {
    for option in Options::table() {
        let values = if option.values.is_empty() { "N".to_owned() } else { option.values.join("|") };
        let teaching = match option.teaching == option.default {
            true => String::new(),
            false => format!("; {} when stepping", option.teaching),
        };
        print(&format!("{}={values}  (default {}{teaching})\n    {}\n", option.name, option.default, option.help));
    }
}

fn print_completions(shell: Shell) {
    // The generator panics if it cannot write, as to a closed pipe.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Arguments::command(), "farkas", &mut script);
    print(&String::from_utf8_lossy(&script));
}

/// Writes whole lines at once. If nobody reads them any more, there is nothing left to do.
fn print(lines: &str) {
    match io::stdout().write_all(lines.as_bytes()) {
        Ok(()) => {}
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => std::process::exit(0),
        Err(error) => {
            eprintln!("error: cannot write the output: {error}");
            std::process::exit(1);
        }
    }
}

fn print_json(message: &impl serde::Serialize) {
    print(&(serde_json::to_string(message).expect("messages are plain data") + "\n"));
}
