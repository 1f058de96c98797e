//! Answers a script's questions. One that has no answer gets `(error …)`, and the run goes on.

use super::script::Script;
use super::verdict::{Finding, Verdict};
use crate::check::Evaluator;
use crate::syntax::smtlib::{Query, respell, write};
use crate::syntax::{Diagnostic, Fault};
use crate::term::{Assertion, Span, TermId};

type Reply<T = String> = Result<T, String>;

const UNSUPPORTED: &str = "unsupported";

pub fn error(diagnostic: &Diagnostic) -> String {
    format!("(error {})", write::string(&diagnostic.to_string()))
}

impl Script {
    pub(super) fn reply(&mut self, query: Query, span: Span, text: &str) -> String {
        self.try_reply(query, text)
            .unwrap_or_else(|message| error(&self.reader.locate(text, Fault::new(span, message))))
    }

    /// Returns the error to print, if any. Outside a box, all objectives share one model.
    pub(super) fn load_model(&mut self, position: i64, span: Span, text: &str) -> Option<String> {
        let message = match &mut self.verdict {
            Some(Verdict { finding: Finding::Sat { model, optima }, ranking, .. }) => {
                let count = optima.len() as i64;
                if (-count..count).contains(&position) {
                    if let Some(own) = ranking.boxed_models().get(position.rem_euclid(count) as usize) {
                        *model = Evaluator::new(own.clone());
                    }
                    return None;
                }
                format!("there is no objective {position}; the check had {count}, counted from 0")
            }
            other => unavailable("model", other.as_ref()),
        };
        Some(error(&self.reader.locate(text, Fault::new(span, message))))
    }

    fn try_reply(&mut self, query: Query, text: &str) -> Reply {
        Ok(match query {
            Query::Echo(words) => words,
            Query::Model => write::model(&self.terms, &model(&mut self.verdict)?.model, &self.question.declared),
            Query::Values(asked) => {
                model(&mut self.verdict)?;
                let pairs = asked.into_iter().map(|(name, term)| Ok(format!("({name} {})", self.value(term)?)));
                list(pairs.collect::<Reply<Vec<_>>>()?, "\n ")
            }
            Query::Eval(term) => self.value(term)?,
            Query::Objectives => match &self.verdict {
                Some(Verdict { question, finding: Finding::Sat { optima, .. }, .. }) => {
                    write::objectives(&question.problem.objectives, optima)
                }
                Some(_) => write::objectives(&[], &[]),
                None => return Err(unavailable("optimum", None)),
            },
            Query::Core => self.core(text, true)?,
            Query::FailedAssumptions => self.core(text, false)?,
            Query::Assertions => {
                let problem = &self.question.problem;
                let axioms = problem.axioms.iter().filter(|axiom| axiom.switch.is_none()).map(|axiom| &axiom.origin);
                let origins = problem.assertions.iter().map(|given| &given.origin).chain(axioms);
                list(origins.map(|origin| respell(text, origin.span)), "\n ")
            }
            Query::Info(keyword) => self.info(&keyword)?,
            Query::Option(name) => self.settings.get(&name).unwrap_or_else(|| UNSUPPORTED.to_owned()),
            Query::Foreign => UNSUPPORTED.to_owned(),
        })
    }

    fn value(&mut self, term: TermId) -> Reply {
        let resolved = self.groups.resolve_term(term, &mut self.terms);
        let value = model(&mut self.verdict)?.value(&self.terms, resolved);
        Ok(write::value(&self.terms, value, self.terms.sort(term)))
    }

    fn core(&self, text: &str, with_named: bool) -> Reply {
        let Some(Verdict { question, finding: Finding::Unsat { core }, .. }) = &self.verdict else {
            return Err(unavailable("core", self.verdict.as_ref()));
        };
        let is_named = |given: &Assertion| given.origin.label.is_some();
        if with_named && question.problem.assertions.iter().any(is_named) {
            return Err("there is no core; put (set-option :produce-unsat-cores true) before the check".to_owned());
        }
        let members = core.iter().map(|&position| &question.problem.assumptions[position]);
        let name = |Assertion { origin, .. }: &Assertion| {
            origin.label.as_deref().map_or_else(|| respell(text, origin.span), write::symbol)
        };
        Ok(list(members.filter(|member| with_named || !is_named(member)).map(name), " "))
    }

    fn info(&self, keyword: &str) -> Reply {
        let value = match keyword {
            "name" => write::string("Farkas"),
            "version" => write::string(env!("CARGO_PKG_VERSION")),
            "authors" => write::string("The Farkas project"),
            "error-behavior" => if self.interactive { "continued-execution" } else { "immediate-exit" }.to_owned(),
            "assertion-stack-levels" => self.scopes.len().to_string(),
            "reason-unknown" => match &self.verdict {
                Some(Verdict { finding: Finding::Unknown { reason }, .. }) => write::string(reason),
                verdict => return Err(unavailable("reason", verdict.as_ref())),
            },
            "all-statistics" => {
                let counts = self.statistics.iter().flat_map(|statistics| statistics.iter());
                return Ok(list(counts.map(|(name, count)| format!(":{name} {count}")), "\n "));
            }
            _ => return Ok(UNSUPPORTED.to_owned()),
        };
        Ok(format!("(:{keyword} {value})"))
    }
}

fn model(verdict: &mut Option<Verdict>) -> Reply<&mut Evaluator> {
    match verdict {
        Some(Verdict { finding: Finding::Sat { model, .. }, .. }) => Ok(model),
        other => Err(unavailable("model", other.as_ref())),
    }
}

fn unavailable(wanted: &str, verdict: Option<&Verdict>) -> String {
    match verdict {
        Some(verdict) => format!("there is no {wanted}, since the answer was {}", verdict.finding.status()),
        None => format!("there is no {wanted}; put (check-sat) before this command"),
    }
}

fn list(items: impl IntoIterator<Item = String>, separator: &str) -> String {
    format!("({})", items.into_iter().collect::<Vec<_>>().join(separator))
}
