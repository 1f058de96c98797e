//! Formulas that say "unlike each earlier model", in senses from the plainest to the faintest.

use std::collections::BTreeMap;

use num_rational::BigRational;
use rustc_hash::FxHashSet;

use crate::check::Evaluator;
use crate::number::Rational;
use crate::syntax::Question;
use crate::term::{Model, Op, Sort, SymbolId, TermId, TermMap, Terms, Value};

/// A model as it was displayed: each name with its value.
pub type Shown = BTreeMap<String, String>;

/// A change in a Boolean or an integer meets every wish.
#[derive(Clone, Copy)]
pub enum Wish {
    Discrete,
    /// A comparison changes its truth, while some real moves by 1 or more.
    OtherCase,
    /// Some real moves by one part in this many, or more.
    Moved(i64),
}

pub const PREFERRED: [Wish; 6] =
    [Wish::Discrete, Wish::OtherCase, Wish::Moved(1), Wish::Moved(10), Wish::Moved(1000), Wish::Moved(1_000_000)];

pub struct Differences {
    earlier: Vec<Evaluator>,
    discrete: Vec<TermId>,
    reals: Vec<TermId>,
    /// Those that are not simply asserted.
    comparisons: Vec<TermId>,
    /// False if there are functions, arrays or elements of declared sorts, which are not compared.
    pub cover_everything: bool,
}

impl Differences {
    pub fn new(terms: &mut Terms, question: &Question, shown: &[Shown]) -> Result<Self, String> {
        let is_compared = |id: &SymbolId| {
            let symbol = terms.symbol(*id);
            symbol.parameters.is_empty() && matches!(symbol.sort, Sort::Bool | Sort::Int | Sort::Real)
        };
        let symbols: Vec<_> = question.declared.iter().copied().filter(is_compared).collect();
        let earlier = shown.iter().map(|model| read(model, &symbols, terms)).collect::<Result<_, _>>()?;
        let variables: Vec<_> = symbols.iter().map(|&symbol| terms.make(Op::Apply(symbol), &[])).collect();
        let (reals, discrete) = variables.iter().partition(|&&variable| terms.sort(variable) == Sort::Real);
        let cover_everything = symbols.len() == question.declared.len();
        // Without the values of functions, the truth of a comparison in an earlier model is not known.
        let comparisons = if cover_everything { open_comparisons(terms, question) } else { Vec::new() };
        Ok(Self { earlier, discrete, reals, comparisons, cover_everything })
    }

    pub fn any(&mut self, terms: &mut Terms) -> TermId {
        let variables = [self.discrete.as_slice(), &self.reals].concat();
        let unlike: Vec<_> = self.earlier.iter_mut().map(|model| some_changes(&variables, model, terms)).collect();
        terms.make(Op::And, &unlike)
    }

    /// None if the problem has nothing to which the wish applies.
    pub fn formula(&mut self, wish: Wish, terms: &mut Terms) -> Option<TermId> {
        let concerned = match wish {
            Wish::Discrete => &self.discrete,
            Wish::OtherCase => &self.comparisons,
            Wish::Moved(_) => &self.reals,
        };
        if concerned.is_empty() {
            return None;
        }
        let mut unlike = Vec::new();
        for model in &mut self.earlier {
            let mut ways = vec![some_changes(&self.discrete, model, terms)];
            match wish {
                Wish::Discrete => {}
                Wish::OtherCase => {
                    let both =
                        [some_changes(&self.comparisons, model, terms), some_moves(&self.reals, 1, model, terms)];
                    ways.push(terms.make(Op::And, &both));
                }
                Wish::Moved(parts) => ways.push(some_moves(&self.reals, parts, model, terms)),
            }
            unlike.push(terms.make(Op::Or, &ways));
        }
        Some(terms.make(Op::And, &unlike))
    }
}

fn read(shown: &Shown, symbols: &[SymbolId], terms: &Terms) -> Result<Evaluator, String> {
    let entry = |&id: &SymbolId| {
        let symbol = terms.symbol(id);
        let value = shown.get(&symbol.name).and_then(|text| match symbol.sort {
            Sort::Bool => text.parse().ok().map(Value::Bool),
            _ if terms.holds_words(id) && terms.known_code(text).is_some() => terms.known_code(text).map(Value::Number),
            _ => text.parse::<BigRational>().ok().map(|number| Value::Number(number.into())),
        });
        value.map(|value| (id, value)).ok_or_else(|| format!("an earlier solution has no value for `{}`", symbol.name))
    };
    Ok(Evaluator::new(Model { variables: symbols.iter().map(entry).collect::<Result<_, _>>()?, ..Model::default() }))
}

fn open_comparisons(terms: &Terms, question: &Question) -> Vec<TermId> {
    let (mut asserted, roots) = (FxHashSet::default(), question.problem.roots());
    let mut pending = roots.clone();
    while let Some(term) = pending.pop() {
        if asserted.insert(term) && terms.op(term) == Op::And {
            pending.extend(terms.args(term));
        }
    }
    let is_open = |term: &TermId| {
        let compares = matches!(terms.op(*term), Op::Eq | Op::Le | Op::Lt | Op::Ge | Op::Gt);
        compares && terms.sort(terms.args(*term)[0]).is_numeric() && !asserted.contains(term)
    };
    terms.post_order(&roots, &mut TermMap::default()).into_iter().filter(is_open).collect()
}

fn some_changes(watched: &[TermId], model: &mut Evaluator, terms: &mut Terms) -> TermId {
    let changes = |&term: &TermId| match model.value(terms, term).clone() {
        Value::Number(value) => {
            let value = terms.number(value);
            let sides = [Op::Lt, Op::Gt].map(|op| terms.make(op, &[term, value]));
            terms.make(Op::Or, &sides)
        }
        Value::Bool(true) => terms.not(term),
        _ => term,
    };
    let changes: Vec<_> = watched.iter().map(changes).collect();
    terms.make(Op::Or, &changes)
}

fn some_moves(reals: &[TermId], parts: i64, model: &mut Evaluator, terms: &mut Terms) -> TermId {
    let (gap, mut moves) = (Rational::ratio(1, parts), Vec::new());
    for &real in reals {
        let value = model.amount(terms, real);
        for (op, limit) in [(Op::Ge, &value + &gap), (Op::Le, &value - &gap)] {
            let limit = terms.number(limit);
            moves.push(terms.make(op, &[real, limit]));
        }
    }
    terms.make(Op::Or, &moves)
}
