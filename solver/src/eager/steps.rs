//! The steps of the translation, and the picture that stays up during the search.

use std::collections::BTreeMap;

use super::model::Code;
use super::stage::{Stage, constants, subterms};
use crate::check::Evaluator;
use crate::options::Reduction;
use crate::term::{Assertion, Op, Outcome, Problem, Sort, TermId, Terms};
use crate::trace::{
    Frame, Phrase, Replacement, Sentence, StageFormula, StageView, StagesView, StepKind, Tracer, counted, say,
};

/// Of the replacements, of the problem's own formulas, and of the added ones.
const MOST_LINES: usize = 12;

#[derive(Default)]
pub struct Story {
    stages: Vec<StageView>,
    search_starts: u32,
}

impl Story {
    pub fn begin(problem: &Problem, terms: &Terms, tracer: &mut Tracer) -> Self {
        let mut story = Self::default();
        if tracer.watching() {
            let all = subterms(problem, terms);
            let is_application =
                |&&term: &&TermId| matches!((terms.op(term), terms.args(term)), (Op::Apply(_), [_, ..]));
            let words = say!["The eager method turns the whole problem into propositional logic before any search. "]
                .then(format!("It has {} and ", counted(constants(problem, terms).len(), "constant")))
                .then(counted(all.iter().filter(is_application).count(), "function application"))
                .then(". The functions go first, then the equations.");
            story.tell(
                Frame::new(StepKind::Start, words),
                view("The problem", problem, 0, Vec::new(), 0, terms),
                tracer,
            );
        }
        story
    }

    pub fn functions_removed(&mut self, stage: &Stage, reduction: Reduction, terms: &Terms, tracer: &mut Tracer) {
        if !tracer.watching() {
            return;
        }
        let math = |term| Phrase::math(terms.infix(term));
        let becomes = |term| say![math(term), " becomes ", math(stage.image[term])];
        let first_choice = stage.replaced.iter().find(|&&term| terms.op(stage.image[term]) == Op::Ite);
        let words = match (stage.replaced.first(), first_axiom(stage), first_choice) {
            (None, ..) => say!["No function is applied, so there is nothing to replace."],
            (Some(&first), Some(axiom), _) => say!["Each application gets a new constant: ", becomes(first), ". "]
                .then("Equal arguments must still give equal results, which takes ")
                .then(say![counted(stage.added, "implication"), ", one for each pair: ", math(axiom), "."]),
            (_, _, Some(&choice)) => say!["An application takes the value of the first one with equal arguments, "]
                .then(say!["or else a new constant: ", becomes(choice), ". No constraint has to be added."]),
            (Some(&first), ..) => say!["Each application gets a new constant: ", becomes(first), ". "]
                .then("No function is applied twice, so nothing more is needed."),
        };
        let title = if reduction == Reduction::Ackermann { "Ackermann’s reduction" } else { "Bryant’s reduction" };
        self.tell(titled(StepKind::RemoveFunctions, title, words), stage_view(title, stage, terms), tracer);
    }

    pub fn equalities_removed(&mut self, stage: &Stage, code: &Code, terms: &Terms, tracer: &mut Tracer) {
        if !tracer.watching() {
            return;
        }
        let math = |term| Phrase::math(terms.infix(term));
        let shortest = stage.replaced.iter().take(MOST_LINES).filter(|&&term| stage.image[term] != TermId::TRUE);
        let example = shortest.min_by_key(|&&term| (terms.op(term) != Op::Eq, terms.infix(stage.image[term]).len()));
        let words = match (example.map(|&term| say![math(term), " becomes ", math(stage.image[term])]), code) {
            (None, _) => say!["No two constants are compared, so there is nothing to encode."],
            (Some(example), Code::Bits(bits)) => {
                let sorts = bits.iter().map(|(constant, bits)| (terms.sort(*constant), bits.len()));
                let mut sizes = BTreeMap::<(Sort, usize), usize>::new();
                sorts.for_each(|sort| *sizes.entry(sort).or_default() += 1);
                let widths = sizes.into_iter().map(|((sort, width), count)| {
                    format!(
                        "{} for the {} of {}",
                        counted(width, "bit"),
                        counted(count, "constant"),
                        terms.sorts.name(sort)
                    )
                });
                say!["A model needs no more values than there are constants, so each constant is a binary number: "]
                    .then(say![Sentence::list(widths), ". Equal numbers agree in every bit, so ", example, "."])
            }
            (Some(example), Code::Letters { chords, .. }) => {
                let lead = say!["Each equation gets a Boolean variable: ", example, ". "];
                let Some(axiom) = first_axiom(stage) else {
                    let words = lead.then("The equations form no cycle, so transitivity cannot fail.");
                    return self.encoded(words, stage, code, terms, tracer);
                };
                let cut = match *chords {
                    0 => "The equations form ".to_owned(),
                    _ => format!("With {} added as chords, their cycles fall into ", counted(*chords, "variable")),
                };
                say![lead, cut, counted(stage.added / 3, "triangle")].then(say![
                    ", and transitivity takes three implications for each, such as ",
                    math(axiom),
                    "."
                ])
            }
        };
        self.encoded(words, stage, code, terms, tracer);
    }

    fn encoded(&mut self, words: Sentence, stage: &Stage, code: &Code, terms: &Terms, tracer: &mut Tracer) {
        let title = if matches!(code, Code::Bits(_)) { "Small-domain encoding" } else { "Direct encoding" };
        self.tell(titled(StepKind::Encode, title, words), stage_view(title, stage, terms), tracer);
        self.search_starts = tracer.steps_taken();
    }

    /// Adds to the frames of the search, which knows nothing of where its problem came from.
    pub fn searched(self, outcome: &Outcome, problem: &Problem, terms: &Terms, tracer: &mut Tracer) {
        for frame in tracer.frames_from(self.search_starts) {
            frame.stages = Some(StagesView { stages: self.stages.clone() });
            match (frame.kind, outcome) {
                (StepKind::Start, _) => frame.title = "Plain CDCL".to_owned(),
                (StepKind::Done, Outcome::Sat { model, .. }) => {
                    let classes = classes(Evaluator::new(model.clone()), problem, terms);
                    if !classes.is_empty() {
                        let classes = Sentence::list(classes.into_iter().map(Phrase::math));
                        let words = say![" Read back, the truth values sort the terms into classes of equal ones: "];
                        frame.narration = say![frame.narration.clone(), words, classes, "."];
                    }
                }
                _ => {}
            }
        }
    }

    fn tell(&mut self, frame: Frame, stage: StageView, tracer: &mut Tracer) {
        self.stages.push(stage);
        if tracer.step(frame.kind) {
            tracer.record(Frame { stages: Some(StagesView { stages: self.stages.clone() }), ..frame });
            tracer.finish_frames();
        }
    }
}

pub fn give_up(reason: &str, tracer: &mut Tracer) {
    if tracer.step(StepKind::Done) {
        tracer.record(Frame::new(StepKind::Done, say![format!("There is no answer: {reason}.")]));
        tracer.finish_frames();
    }
}

fn titled(kind: StepKind, title: &str, words: Sentence) -> Frame {
    Frame { title: title.to_owned(), ..Frame::new(kind, words) }
}

fn first_axiom(stage: &Stage) -> Option<TermId> {
    let assertions = &stage.problem.assertions;
    assertions.get(assertions.len() - stage.added).map(|axiom| axiom.term)
}

/// `{a, f(b)}` for each element of the model.
fn classes(mut model: Evaluator, problem: &Problem, terms: &Terms) -> Vec<String> {
    let mut classes = BTreeMap::<_, Vec<TermId>>::new();
    for term in subterms(problem, terms) {
        if matches!(terms.op(term), Op::Apply(_)) && terms.sort(term) != Sort::Bool {
            classes.entry((terms.sort(term), model.value(terms, term).clone())).or_default().push(term);
        }
    }
    let written = |class: Vec<TermId>| {
        let members: Vec<_> = class.iter().take(MOST_LINES).map(|&term| terms.infix(term)).collect();
        format!("{{{}{}}}", members.join(", "), if class.len() > MOST_LINES { ", …" } else { "" })
    };
    classes.into_values().map(written).collect()
}

fn stage_view(title: &str, stage: &Stage, terms: &Terms) -> StageView {
    let replacement = |&term: &TermId| Replacement { old: terms.infix(term), new: terms.infix(stage.image[term]) };
    let replacements = stage.replaced.iter().take(MOST_LINES).map(replacement).collect();
    view(title, &stage.problem, stage.added, replacements, stage.replaced.len().saturating_sub(MOST_LINES), terms)
}

fn view(
    title: &str,
    problem: &Problem,
    added: usize,
    replacements: Vec<Replacement>,
    unlisted: usize,
    terms: &Terms,
) -> StageView {
    let (kept, axioms) = problem.assertions.split_at(problem.assertions.len() - added);
    let line = |it: &Assertion, added| StageFormula { text: terms.infix(it.term), source: it.origin.describe(), added };
    let kept = kept.iter().chain(&problem.assumptions).take(MOST_LINES).map(|it| line(it, false));
    let formulas: Vec<_> = kept.chain(axioms.iter().take(MOST_LINES).map(|it| line(it, true))).collect();
    let (all, total) = (subterms(problem, terms), problem.constraints().count());
    let variables = all.iter().filter(|&&term| terms.as_variable(term).is_some());
    let booleans = variables.clone().filter(|&&term| terms.sort(term) == Sort::Bool).count();
    let counts =
        [(total, "formula"), (all.len(), "subterm"), (variables.count() - booleans, "constant"), (booleans, "Boolean")];
    let counts: Vec<_> = counts.into_iter().filter(|&(count, _)| count > 0).map(|(n, noun)| counted(n, noun)).collect();
    let omitted = (unlisted + total - formulas.len()) as u32;
    StageView { title: title.to_owned(), size: counts.join(", "), replacements, formulas, omitted }
}
