//! Short ways to run a text through the library.

use farkas::{Answer, Format, ObjectiveAnswer, ObjectiveStatus, Observer, Options};

/// The presets that every answer must agree under.
pub fn presets() -> [(&'static str, Options); 2] {
    [("default", Options::default()), ("teaching", Options::teaching())]
}

/// The answers of a text in one line, such as `sat 5 ; unsat ; sat 16/5! ; sat unbounded`.
/// A `!` marks a value that is approached and never reached.
pub fn summary(text: &str, format: Format, options: &Options) -> String {
    match farkas::solve(text, format, options) {
        Ok(answers) => answers.iter().map(summarise).collect::<Vec<_>>().join(" ; "),
        Err(fault) => format!("error: {fault}"),
    }
}

pub fn summarise(answer: &Answer) -> String {
    let words = [answer.status.to_string()].into_iter().chain(answer.objectives.iter().map(optimum));
    words.chain(answer.reason.iter().map(|reason| format!("({reason})"))).collect::<Vec<_>>().join(" ")
}

fn optimum(objective: &ObjectiveAnswer) -> String {
    match (objective.status, &objective.value) {
        (ObjectiveStatus::Optimal, Some(value)) => value.to_string(),
        (ObjectiveStatus::Limit, Some(value)) => format!("{value}!"),
        (ObjectiveStatus::Unbounded, None) => "unbounded".to_owned(),
        (status, value) => format!("{status:?} {value:?}"),
    }
}

/// Collects what a run prints.
#[derive(Default)]
pub struct Printed(pub String);

impl Observer for Printed {
    fn output(&mut self, text: &str) {
        self.0 += text;
    }
}

/// What a text prints, and the fault that ends it.
pub fn printed(text: &str, format: Format) -> String {
    let mut printed = Printed::default();
    let fault = farkas::run(text, format, &Options::default(), &mut printed).err();
    printed.0 + &fault.map_or(String::new(), |fault| format!("error: {fault}\n"))
}

/// For a snapshot: each text, and below it what it prints.
pub fn transcript(texts: &[&str], format: Format) -> String {
    let indented = |text: &str, margin| text.lines().map(|line| format!("{margin}{line}\n")).collect::<String>();
    texts.iter().map(|text| indented(text, "> ") + &indented(&printed(text, format), "") + "\n").collect()
}

/// The six pairs of schema and search.
pub fn strategies() -> impl Iterator<Item = Options> {
    let pairs = ["inline", "offline"]
        .into_iter()
        .flat_map(|schema| ["linear", "binary", "adaptive"].map(|search| (schema, search)));
    pairs.map(|(schema, search)| {
        let mut options = Options::default();
        options.set("engine", "cdcl").and(options.set("schema", schema)).and(options.set("search", search)).unwrap();
        options
    })
}
