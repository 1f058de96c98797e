//! Words stand for numbers that the user never sees, so they may only be equal or different.
//! A variable holds words if it is compared with something that does.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::syntax::fk::expand::Expander;
use crate::syntax::fk::expand::value::{Operand, Value};
use crate::syntax::fk::join;
use crate::syntax::{Fault, Read, quote};
use crate::term::{Op, Sort, Span, TermId, TermMap};

impl Expander<'_> {
    /// A number or a word.
    pub(in super::super) fn comparable(&mut self, operand: &Operand) -> Read<TermId> {
        match operand.0 {
            Value::Term(term) if self.is_word(&operand.0) => Ok(term),
            _ => self.amount(operand),
        }
    }

    /// Numbers, or words.
    pub(in super::super) fn comparables(&mut self, operands: &[&Operand]) -> Read<Vec<TermId>> {
        let terms = operands.iter().map(|operand| self.comparable(operand)).collect::<Read<Vec<_>>>()?;
        let is_number = |&term: &TermId| self.terms.as_number(term).is_some() && self.terms.as_word(term).is_none();
        let Some(word) = operands.iter().find(|it| self.is_word(&it.0)).filter(|_| terms.iter().any(is_number)) else {
            return Ok(terms);
        };
        let span = operands.iter().map(|it| it.1).min().zip(operands.iter().map(|it| it.1).max());
        let cause = format!("{} is a word, and stands beside a number{}", self.quoted(word.1), self.for_instance());
        Err(Fault::new(span.map_or(word.1, |(first, last)| join(first, last)), cause).help(CURE))
    }

    pub(in super::super) fn is_word(&self, value: &Value) -> bool {
        matches!(*value, Value::Term(term) if self.terms.as_word(term).is_some())
    }

    /// Finds the terms that hold words, and refuses the first that is used as a number.
    pub(in super::super) fn find_words(&mut self) -> Read<()> {
        if !self.terms.has_words() {
            return Ok(());
        }
        let (terms, question) = (&*self.terms, &self.reading.question);
        let (mut kinds, mut seen) = (Kinds::default(), TermMap::default());
        let constraints = question.problem.constraints().map(|it| (it.term, it.origin.span, false));
        let objectives = question.problem.objectives.iter().map(|it| (it.term, it.origin.span, true));
        let axioms = question.problem.axioms.iter().map(|it| (it.body, it.origin.span, false));
        let witnesses = question.witnesses.iter().map(|it| (it.member, Span::default(), false));
        for (root, span, is_number) in constraints.chain(objectives).chain(axioms).chain(witnesses) {
            kinds.numbers.extend(is_number.then_some((root, span)));
            for term in terms.post_order(&[root], &mut seen) {
                self.note_kinds(term, span, &mut kinds);
            }
        }
        let words = kinds.spread();
        let misused = kinds.numbers.iter().find(|(term, _)| words.contains(term));
        let fault = misused.map(|&(term, span)| {
            let cause = format!("{} holds words, but is used as a number here", quote(&terms.infix(term)));
            Fault::new(span, cause).help(CURE)
        });
        for variable in Vec::from_iter(words.iter().filter_map(|&term| terms.as_variable(term))) {
            self.terms.let_hold_words(variable);
        }
        self.reading.question.words = words;
        fault.map_or(Ok(()), Err)
    }

    fn note_kinds(&self, term: TermId, span: Span, kinds: &mut Kinds) {
        let (terms, args) = (&*self.terms, self.terms.args(term));
        let mut alike = |group: &[TermId]| {
            let Some(&first) = group.iter().find(|&&it| terms.as_number(it).is_none()) else { return };
            for &other in group {
                match terms.as_number(other) {
                    None => kinds.link(first, other),
                    Some(_) if terms.as_word(other).is_some() => kinds.words.push(first),
                    Some(_) => kinds.numbers.push((first, span)),
                }
            }
        };
        match terms.op(term) {
            Op::Eq | Op::Distinct if terms.sort(args[0]) != Sort::Bool => alike(args),
            Op::Ite if terms.sort(term) != Sort::Bool => alike(&[term, args[1], args[2]]),
            Op::Member(id) => {
                let Some(relation) = self.tables.all.iter().find(|relation| relation.id == id) else { return };
                for (&part, contents) in args.iter().zip(&relation.columns) {
                    alike(&[&[part], &contents.symbolic[..]].concat());
                }
                for ((&part, column), contents) in args.iter().zip(&relation.table.columns).zip(&relation.columns) {
                    let open = contents.symbolic.first().copied().into_iter().chain([part]);
                    for term in open.filter(|&it| terms.as_number(it).is_none()) {
                        kinds.words.extend(column.holds_words.then_some(term));
                        kinds.numbers.extend(contents.ends.is_some().then_some((term, span)));
                    }
                }
            }
            _ if args.is_empty() => kinds.words.extend(terms.as_word(term).map(|_| term)),
            _ => {
                let numeric = args.iter().chain([&term]).filter(|&&it| terms.sort(it).is_numeric());
                kinds.numbers.extend(numeric.map(|&it| (it, span)));
            }
        }
    }
}

const CURE: &str = "a word can only be `=` or `!=` to another; write words in quotes, and numbers without units";

#[derive(Default)]
struct Kinds {
    /// The terms that must be of the same kind as each.
    peers: FxHashMap<TermId, Vec<TermId>>,
    words: Vec<TermId>,
    /// With the constraint that makes each a number.
    numbers: Vec<(TermId, Span)>,
}

impl Kinds {
    fn link(&mut self, first: TermId, second: TermId) {
        self.peers.entry(first).or_default().push(second);
        self.peers.entry(second).or_default().push(first);
    }

    fn spread(&mut self) -> FxHashSet<TermId> {
        let mut reached = FxHashSet::default();
        while let Some(term) = self.words.pop() {
            if reached.insert(term) {
                self.words.extend(self.peers.get(&term).into_iter().flatten());
            }
        }
        reached
    }
}
