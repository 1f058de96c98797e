//! Expands the tree into terms, in two passes. The first makes no variables and only measures the loops,
//! so that a model past the limit is refused before any of it is built.

mod arithmetic;
mod axiom;
mod declare;
mod explain;
mod gather;
mod interval;
mod logic;
mod lookup;
mod machine;
mod state;
mod tables;
mod value;

use rustc_hash::FxHashSet;

use super::ast::{Ast, Form, NodeId};
use super::token::Name;
use super::{Declaration, MOST_FAULTS, Reading, slice};
use crate::attachments::Attachments;
use crate::syntax::{Fault, MAX_TERMS, Question, Read, quote};
use crate::term::{Span, TermId, TermMap, Terms};
use value::{List, Value};

struct Expander<'a> {
    text: &'a str,
    ast: &'a Ast,
    attachments: &'a Attachments,
    terms: &'a mut Terms,
    reading: Reading,
    /// In the first pass every variable is [`Value::Unknown`].
    measuring: bool,
    /// Whether a body without loops may be counted and skipped.
    skimming: bool,
    spent: u64,
    /// Whether the present statement has a fault, which ends its loops.
    faulty: bool,
    /// What each name stands for at present.
    meanings: Vec<Option<Value>>,
    lists: Vec<List>,
    tables: tables::Tables,
    intervals: TermMap<interval::Interval>,
    /// The names of the open loops.
    counters: Vec<Name>,
    /// The filters on variables under which the present statement stands.
    guards: Vec<TermId>,
    /// The position of the objective of the soft constraints, and its addends.
    penalties: Option<(usize, Vec<TermId>)>,
    /// Some only when stepping.
    mentioned: Option<FxHashSet<(TermId, Span)>>,
}

pub fn expand(text: &str, ast: &Ast, attachments: &Attachments, terms: &mut Terms, stepping: bool) -> Reading {
    let mut scratch = Terms::default();
    let mut measure = Expander::new(text, ast, attachments, &mut scratch, true);
    if let Err(fault) = measure.run() {
        return Reading { faults: vec![fault], ..measure.reading };
    }
    drop(measure);
    let mut expander = Expander::new(text, ast, attachments, terms, false);
    expander.mentioned = stepping.then(FxHashSet::default);
    let refusal = expander.run().err();
    expander.reading.faults.extend(refusal);
    expander.reading
}

pub fn outline(text: &str, ast: &Ast) -> Vec<Declaration> {
    let (mut scratch, none) = (Terms::default(), Attachments::default());
    let mut measure = Expander::new(text, ast, &none, &mut scratch, true);
    // Past the limit, the outline holds the names up to there.
    measure.define_all().ok();
    measure.reading.outline
}

impl<'a> Expander<'a> {
    fn new(text: &'a str, ast: &'a Ast, attachments: &'a Attachments, terms: &'a mut Terms, measuring: bool) -> Self {
        Self {
            text,
            ast,
            attachments,
            terms,
            reading: Reading { question: Question::default(), outline: vec![], faults: vec![] },
            measuring,
            skimming: false,
            spent: 0,
            faulty: false,
            meanings: vec![None; ast.names.spellings.len()],
            lists: Vec::new(),
            tables: tables::Tables::default(),
            intervals: TermMap::default(),
            counters: Vec::new(),
            guards: Vec::new(),
            penalties: None,
            mentioned: None,
        }
    }

    /// Fails only past the limit; other faults are noted. Declarations come first, wherever they stand.
    fn run(&mut self) -> Read<()> {
        self.define_all()?;
        self.skimming = self.measuring;
        for &statement in &self.ast.statements {
            if self.reading.faults.len() < MOST_FAULTS && (self.ast[statement].has_loop || !self.measuring) {
                self.state(statement)?;
            }
        }
        self.sum_penalties();
        let kinds = self.find_words();
        self.survive(kinds).map(drop)
    }

    /// Counts terms against the limit, before they are made.
    fn spend(&mut self, count: u64, span: Span) -> Read<()> {
        self.spent = self.spent.saturating_add(count);
        if !self.is_overspent() {
            return Ok(());
        }
        Err(Fault::new(span, "here the model expands past the limit of 20 million terms")
            .help("use shorter ranges; what an `if` filters out counts too, so prefer `j in i+1..n` to `if i < j`"))
    }

    /// Refuses at once if the loops directly inside this one have fixed ranges or tables, and too many turns together.
    fn foresee(&mut self, counter: Name, mut body: NodeId, mut turns: u64, span: Span) -> Read<()> {
        const DEEPEST: usize = 8;
        let (ast, mut counters) = (self.ast, Vec::from([counter]));
        while let (Form::Loop(name, _), &[range, inner]) = (ast[body].form, ast.children(body))
            && counters.len() < DEEPEST
        {
            let fixed = |end: NodeId| match (ast[end].form, self.known_number(end)?) {
                (Form::Name(name), _) if counters.contains(&name) => None,
                (_, value) => self.whole(&value, span).ok(),
            };
            let count = match (ast[range].form, ast.children(range)) {
                (Form::Range, &[low, high]) => {
                    fixed(low).zip(fixed(high)).map(|(low, high)| (high - low + 1).max(0) as u64)
                }
                (Form::Name(over), _) if !counters.contains(&over) && !self.tables.asks_for_some_row(body) => {
                    match self.meanings[over.0] {
                        Some(Value::Table(table)) => Some(self.row_count(table) as u64),
                        _ => None,
                    }
                }
                _ => None,
            };
            let Some(count) = count else { break };
            (turns, body) = (turns.saturating_mul(count), inner);
            counters.push(name);
        }
        let cost = turns.saturating_mul(ast[body].weight.into());
        if self.spent.saturating_add(cost) > MAX_TERMS as u64 { self.spend(cost, span) } else { Ok(()) }
    }

    fn is_overspent(&self) -> bool {
        self.spent > MAX_TERMS as u64
    }

    /// Notes a fault and goes on without a result, unless the limit is passed.
    fn survive<T>(&mut self, result: Read<T>) -> Read<Option<T>> {
        match result {
            Err(fault) if !self.is_overspent() => {
                self.faulty = true;
                if self.reading.faults.len() < MOST_FAULTS {
                    self.reading.faults.push(fault);
                }
                Ok(None)
            }
            result => result.map(Some),
        }
    }

    fn span(&self, node: NodeId) -> Span {
        self.ast[node].span
    }

    fn quoted(&self, span: Span) -> String {
        quote(slice(self.text, span))
    }
}
