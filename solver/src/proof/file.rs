//! The proof file: a part for each check of the problem, from the line with the version to `qed`.
//! docs/proofs.md describes it.

use std::fmt::{self, Formatter};

use super::{Certificate, Claim, ClaimKind, Lines, Ray, Support, clausal, linear, number, values};
use crate::options::{Engine, Options};
use crate::term::{Excerpt, Model, Optimum};

const MARK: &str = "farkas-proof";
const VERSION: &str = "1";

pub fn write(
    f: &mut Formatter,
    excerpt: &Excerpt,
    Certificate { options, claim, supports }: &Certificate,
) -> fmt::Result {
    writeln!(f, "{MARK} {VERSION}")?;
    for option in Options::table().iter().filter(|it| !it.values.is_empty() && it.name != "proof") {
        if let Some(value) = options.get(&option.name).filter(|value| *value != option.default) {
            writeln!(f, "option {} {value}", option.name)?;
        }
    }
    match &claim.kind {
        ClaimKind::Unsat { core } => {
            writeln!(f, "claim unsat{}", core.iter().map(|at| format!(" {at}")).collect::<String>())
        }
        ClaimKind::Lex => writeln!(f, "claim sat"),
        ClaimKind::Box => writeln!(f, "claim box"),
        ClaimKind::Front { complete } => writeln!(f, "claim front {}", if *complete { "complete" } else { "partial" }),
    }?;
    for optimum in &claim.optima {
        match optimum {
            Optimum::Optimal(value) => writeln!(f, "objective optimal {value}"),
            Optimum::Limit(value) => writeln!(f, "objective limit {value}"),
            Optimum::Unbounded => writeln!(f, "objective unbounded"),
            Optimum::Open { value, .. } => writeln!(f, "objective open {value}"),
        }?;
    }
    for model in &claim.models {
        writeln!(f, "model")?;
        values::write(f, excerpt, model, None)?;
        writeln!(f, "end")?;
    }
    for support in supports {
        match support {
            Support::Clausal(refutation) => write!(f, "refutation {}\n{refutation}", Engine::Cdcl.name()),
            Support::Linear(engine, refutation) => write!(f, "refutation {}\n{refutation}", engine.name()),
            Support::Ray(ray) => {
                writeln!(f, "ray").and_then(|()| values::write(f, excerpt, &ray.model, Some(&ray.lines)))
            }
        }?;
        writeln!(f, "end")?;
    }
    writeln!(f, "qed")
}

/// The part of a check that has no proof.
pub fn write_gap(f: &mut Formatter, why: &str) -> fmt::Result {
    writeln!(f, "{MARK} {VERSION}\nclaim nothing ; {}\nqed", why.replace(char::is_control, " "))
}

pub struct Reader<'a> {
    lines: std::str::Lines<'a>,
    /// Of the last line taken, counted from 1.
    position: usize,
}

impl<'a> Reader<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { lines: text.trim_start_matches('\u{feff}').lines(), position: 0 }
    }

    pub fn is_at_end(&mut self) -> bool {
        self.words().is_err()
    }

    /// The next part, which is about this problem. None if it says that no proof was made.
    pub fn next(&mut self, excerpt: &Excerpt) -> Result<Option<Certificate>, String> {
        match self.words()?[..] {
            [MARK, VERSION] => {}
            [MARK, other] => {
                return Err(format!("the proof has version {other}, and this Farkas reads version {VERSION}"));
            }
            _ => return Err(format!("line {} of the proof should be `{MARK} {VERSION}`", self.position)),
        }
        let (mut options, mut kind) = (Options::default(), None);
        let (mut models, mut optima, mut supports) = (Vec::new(), Vec::new(), Vec::new());
        loop {
            let (words, senseless) = (self.words()?, senseless(self.position));
            let value = |word: &str| number(word).ok_or(&senseless);
            match words[..] {
                ["option", name, value] if kind.is_none() => options.set(name, value).map_err(|_| senseless)?,
                ["claim", "nothing"] if self.words()? == ["qed"] => return Ok(None),
                ["claim", ref words @ ..] if kind.is_none() => kind = Some(claim_kind(words).ok_or(senseless)?),
                ["objective", "optimal", word] => optima.push(Optimum::Optimal(value(word)?)),
                ["objective", "limit", word] => optima.push(Optimum::Limit(value(word)?)),
                ["objective", "unbounded"] => optima.push(Optimum::Unbounded),
                ["objective", "open", word] => optima.push(Optimum::Open { value: value(word)?, bound: None }),
                ["model"] => models.push(self.model(excerpt, None)?),
                ["ray"] => {
                    let mut lines = Lines::default();
                    supports.push(Support::Ray(Ray { model: self.model(excerpt, Some(&mut lines))?, lines }));
                }
                ["refutation", name] => {
                    let mut named = Options::default();
                    named.set("engine", name).map_err(|_| senseless)?;
                    supports.push(self.refutation(named.engine)?);
                }
                ["qed"] => {
                    return Ok(Some(Certificate {
                        options,
                        claim: Claim { kind: kind.ok_or(senseless)?, models, optima },
                        supports,
                    }));
                }
                _ => return Err(senseless),
            }
        }
    }

    fn line(&mut self) -> Result<&'a str, String> {
        self.position += 1;
        self.lines.next().ok_or_else(|| "the proof ends too early".to_owned())
    }

    /// Of the next line that has any before its comment.
    fn words(&mut self) -> Result<Vec<&'a str>, String> {
        loop {
            let words: Vec<_> = self.line()?.split(';').take(1).flat_map(str::split_whitespace).collect();
            if !words.is_empty() {
                return Ok(words);
            }
        }
    }

    fn model(&mut self, excerpt: &Excerpt, mut lines: Option<&mut Lines>) -> Result<Model, String> {
        let mut model = Model::default();
        loop {
            let words = self.words()?;
            if words == ["end"] {
                return Ok(model);
            }
            values::read(&words, excerpt, &mut model, lines.as_deref_mut()).ok_or_else(|| {
                format!("line {} of the proof gives no value to a symbol of the problem", self.position)
            })?;
        }
    }

    fn refutation(&mut self, engine: Engine) -> Result<Support, String> {
        let (body, first) = (self.lines.clone(), self.position + 1);
        while self.line()?.trim() != "end" {}
        let body = body.take(self.position - first);
        if engine == Engine::Cdcl {
            let refutation = body.flat_map(|line| [line, "\n"]).collect::<String>().parse::<clausal::Refutation>();
            return refutation
                .map(Support::Clausal)
                .map_err(|fault| format!("after line {} of the proof, {fault}", first - 1));
        }
        linear::Refutation::read(body).map(|it| Support::Linear(engine, it)).map_err(|offset| senseless(first + offset))
    }
}

fn claim_kind(words: &[&str]) -> Option<ClaimKind> {
    Some(match words {
        ["unsat", core @ ..] => {
            ClaimKind::Unsat { core: core.iter().map(|word| word.parse().ok()).collect::<Option<_>>()? }
        }
        ["sat"] => ClaimKind::Lex,
        ["box"] => ClaimKind::Box,
        ["front", word @ ("complete" | "partial")] => ClaimKind::Front { complete: *word == "complete" },
        _ => return None,
    })
}

fn senseless(line: usize) -> String {
    format!("line {line} of the proof makes no sense")
}
