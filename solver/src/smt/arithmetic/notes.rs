//! What frames tell beyond the present state: where the point has been, and what the names mean.
//! Filled only while someone is stepping.

use rustc_hash::FxHashMap;

use super::Arithmetic;
use crate::number::{Delta, Rational};
use crate::sat::Lit;
use crate::smt::simplex::{Quantity, Row, Side};
use crate::term::{Span, pretty_delta};
use crate::trace::{ExchangeView, Frame, Legend, Phrase, Sentence, SharedTerm, StepKind, Tracer, say};

/// A path reaches this many steps back, so earlier steps need record nothing.
const MEMORY: u32 = 100;
const LONGEST_PATH: usize = 8;
const MOST_DEFINITIONS: usize = 3;

#[derive(Default)]
pub struct Notes {
    /// A literal of each atom that the problem states.
    pub stated: Vec<Lit>,
    pub objective: Option<(Quantity, Side)>,
    /// By atom: the equations that it is half of.
    pub halves: FxHashMap<u32, Vec<Half>>,
    /// The numeric nodes of the term graph, each as a sum and a constant.
    pub shared: Vec<(u32, Row, Rational)>,
    departures: Vec<Departure>,
}

pub struct Half {
    pub positive: bool,
    pub equation: String,
    pub span: Span,
}

/// The values that a step moved away from; zero for slacks.
struct Departure {
    step: u32,
    values: Vec<Delta>,
}

impl Arithmetic {
    /// To be called before the values change and the step that shows it is taken.
    #[inline]
    pub fn note_departure(&mut self, tracer: &Tracer) {
        if tracer.draws_within(MEMORY) {
            let simplex = &self.simplex;
            let value = |it| if simplex.is_slack(it) { Delta::ZERO } else { simplex.value(it).into_owned() };
            let values = simplex.quantities().map(value).collect();
            let departures = &mut self.notes.departures;
            // Frames still to be finished look back from their own steps.
            departures.drain(..departures.partition_point(|it| it.step + MEMORY < tracer.first_unfinished_step()));
            departures.push(Departure { step: tracer.steps_taken(), values });
        }
    }

    pub(super) fn add_history(&self, frame: &mut Frame) {
        let earlier = self.notes.departures.iter().rev().skip_while(|it| it.step > frame.step);
        let recent: Vec<_> = earlier.take_while(|it| it.step + MEMORY >= frame.step).take(LONGEST_PATH).collect();
        if let Some(space) = &mut frame.space {
            let place = |from: &&Departure| {
                space.variables.iter().map(|it| self.value_at(from, Quantity(it.quantity)).real.to_f64()).collect()
            };
            space.path = recent.iter().rev().map(place).collect();
        }
        let Some(from) = recent.first().filter(|it| it.step == frame.step) else { return };
        if let Some(tableau) = &mut frame.tableau {
            for view in tableau.columns.iter_mut().chain(tableau.rows.iter_mut().map(|row| &mut row.basic)) {
                let before = pretty_delta(&self.value_at(from, Quantity(view.quantity)));
                view.before = (before != view.value).then_some(before);
            }
        }
        let has_epsilon = frame.narration.0.iter().any(|it| it.math && it.quantity.is_none() && it.text.ends_with('ε'));
        if has_epsilon && from.values.iter().all(|value| value.epsilon.is_zero()) {
            append(frame, say![" Here ", Phrase::math("ε"), " is a tiny positive amount that keeps a bound strict."]);
        }
    }

    /// Gives the steps that another theory has just taken the values of their own time, before any pivot.
    pub fn draw_unfinished(&self, tracer: &mut Tracer) {
        let legend = std::mem::take(&mut tracer.legend);
        for frame in tracer.unfinished().iter_mut().filter(|frame| frame.tableau.is_none()) {
            self.draw(frame, &[], &[], &legend);
        }
        tracer.legend = legend;
    }

    /// Only the values: the rest is not for arithmetic to know.
    pub(super) fn exchange_view(&self) -> Option<ExchangeView> {
        let term = |(node, sum, constant): &(u32, Row, Rational)| {
            let mut value = Delta::from(constant.clone());
            sum.iter().for_each(|(variable, factor)| value.add_product(factor, &self.simplex.value(*variable)));
            let quantity = match &sum[..] {
                [(variable, factor)] if factor.is_one() && constant.is_zero() => Some(variable.0),
                _ => None,
            };
            SharedTerm { node: *node, text: String::new(), class: 0, value: pretty_delta(&value), quantity }
        };
        let shared: Vec<_> = self.notes.shared.iter().map(term).collect();
        (!shared.is_empty()).then(|| ExchangeView { shared, ..ExchangeView::default() })
    }

    fn value_at(&self, departure: &Departure, quantity: Quantity) -> Delta {
        let mut sum = Delta::ZERO;
        for (variable, coefficient) in self.simplex.sum_of(quantity) {
            sum.add_product(&coefficient, departure.values.get(variable.index()).unwrap_or(&Delta::ZERO));
        }
        sum
    }

    /// Explains what the user never wrote: invented variables at the start, and the halves of an equation.
    pub(super) fn add_glosses(&self, frame: &mut Frame, legend: &Legend) {
        if frame.kind == StepKind::Start {
            let is_goal = |quantity| self.notes.objective.is_some_and(|(goal, _)| goal == quantity);
            let invented = self.simplex.quantities().filter(|&it| !self.simplex.is_slack(it) || is_goal(it));
            let meanings = invented.filter_map(|it| {
                let definition = legend.quantity(it.0).definition.as_ref()?;
                Some(say![legend.quantity_phrase(it.0), " stands for ", Phrase::math(definition)])
            });
            let meanings: Vec<_> = meanings.take(MOST_DEFINITIONS).collect();
            if !meanings.is_empty() {
                append(frame, say![" In the arithmetic, ", Sentence::list(meanings.into_iter()), "."]);
            }
        }
        if let (StepKind::UnitPropagate | StepKind::Decide, Some(literal)) = (frame.kind, frame.focus.first()) {
            let is_shown =
                |half: &&Half| frame.spans.iter().any(|it| it.start <= half.span.start && half.span.end <= it.end);
            if let Some(half) = self.notes.halves.get(&literal.atom).and_then(|halves| halves.iter().find(is_shown)) {
                let role = if half.positive == literal.positive { "is" } else { "denies" };
                let words =
                    say![" The equation ", Phrase::math(&half.equation), " is split into two bounds, and this "];
                append(frame, say![words, role, " one of them."]);
            }
        }
    }
}

fn append(frame: &mut Frame, words: Sentence) {
    frame.narration = std::mem::take(&mut frame.narration).then(words);
}
