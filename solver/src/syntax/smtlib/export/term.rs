//! Writes terms with exact sorts, and gives a name to each large one that would be written twice.

use std::collections::BTreeSet;

use rustc_hash::FxHashSet;

use super::spelling::Spellings;
use crate::syntax::smtlib::vocabulary::{OPTIONAL, RESERVED};
use crate::syntax::smtlib::{names::Meaning, write};
use crate::term::{Axiom, Op, Sort, SymbolId, TermId, TermMap, Terms};

/// In words. Repeating only what is this small keeps the output linear in the input.
const LARGEST_REPEATED: usize = 12;
const LINE_WIDTH: usize = 100;

pub struct Writer<'a> {
    pub text: String,
    /// Of the terms as they were written.
    pub sorts: BTreeSet<Sort>,
    terms: &'a Terms,
    spellings: Spellings,
    /// Whether each term is written more than once.
    repeated: TermMap<bool>,
    sizes: TermMap<usize>,
    visited: TermMap<()>,
    defined: TermMap<String>,
}

/// What remains to be written.
#[derive(Clone, Copy)]
enum Piece {
    Open(&'static str),
    /// A term, where one of this sort must stand.
    Term(TermId, Sort),
    Zero(Sort),
    Close,
}

impl<'a> Writer<'a> {
    pub fn new(terms: &'a Terms, spellings: Spellings, roots: &[TermId], subterms: &[TermId]) -> Self {
        let mut repeated = TermMap::default();
        let arguments =
            subterms.iter().flat_map(|&term| terms.args(term).iter().map(move |&arg| (arg, copies(terms.op(term)))));
        for (term, copies) in roots.iter().map(|&root| (root, 1)).chain(arguments) {
            let slot = repeated.slot(term);
            *slot = Some(slot.is_some() || copies > 1);
        }
        let (sizes, visited, defined) = Default::default();
        Self { text: String::new(), sorts: BTreeSet::new(), terms, spellings, repeated, sizes, visited, defined }
    }

    pub fn declare(&mut self, id: SymbolId) {
        let (symbol, spelling) = (self.terms.symbol(id), self.spellings.symbol(id));
        let parameters: Vec<_> = symbol.parameters.iter().map(|&sort| self.terms.sorts.name(sort)).collect();
        let sort = self.terms.sorts.name(symbol.sort);
        self.text += &match parameters.is_empty() {
            true => format!("(declare-const {spelling} {sort})"),
            false => format!("(declare-fun {spelling} ({}) {sort})", parameters.join(" ")),
        };
        let renamed = spelling != write::symbol(&symbol.name);
        self.end_line(&if renamed { format!("was {}", symbol.name) } else { String::new() });
    }

    /// `(name term) ; comment`, after the definitions that it needs.
    pub fn command(&mut self, name: &str, root: TermId, comment: &str) {
        for term in self.terms.post_order(&[root], &mut self.visited) {
            let mut size = self.size(term);
            if size > LARGEST_REPEATED && self.repeated[term] {
                self.define(term);
                size = 1;
            }
            self.sizes.insert(term, size.min(LARGEST_REPEATED));
        }
        self.write(&format!("({name}"), root);
        self.end_line(comment);
    }

    pub fn axiom(&mut self, Axiom { variables, body, .. }: &Axiom, comment: &str) {
        let binding =
            |id| format!("({} {})", self.spellings.symbol(id), self.terms.sorts.name(self.terms.symbol(id).sort));
        let bindings: Vec<_> = variables.iter().filter_map(|&it| self.terms.as_variable(it)).map(binding).collect();
        if bindings.is_empty() {
            return self.command("assert", *body, comment);
        }
        self.text += &format!("(assert (forall ({})", bindings.join(" "));
        self.with_lets(*body, Sort::Bool);
        self.text += "))";
        self.end_line(comment);
    }

    /// For a term with bound variables, whose parts cannot be defined ahead of it.
    pub fn with_lets(&mut self, root: TermId, sort: Sort) {
        let mut named = Vec::new();
        for term in self.terms.post_order(&[root], &mut FxHashSet::default()) {
            let mut size = if self.defined.get(term).is_some() { 1 } else { self.size(term) };
            if size > LARGEST_REPEATED && self.repeated[term] {
                let name = self.spellings.fresh("shared");
                self.write(&format!(" (let (({name}"), term);
                self.text.push(')');
                self.defined.insert(term, name);
                named.push(term);
                size = 1;
            }
            self.sizes.insert(term, size.min(LARGEST_REPEATED));
        }
        self.write_pieces("", vec![Piece::Term(root, sort)]);
        self.text += &")".repeat(named.len());
        named.into_iter().for_each(|term| *self.defined.slot(term) = None);
    }

    fn size(&self, term: TermId) -> usize {
        let own = match self.terms.op(term) {
            Op::Apply(id) => self.spellings.symbol(id).len() / 16,
            _ => self.terms.as_number(term).map_or(0, |number| (number.bits() / 64).min(1000) as usize),
        };
        let arguments: usize = self.terms.args(term).iter().map(|&arg| self.sizes[arg]).sum();
        1 + own + arguments * copies(self.terms.op(term))
    }

    fn define(&mut self, term: TermId) {
        let name = self.spellings.fresh("shared");
        self.write(&format!("(define-fun {name} () {}", self.terms.sorts.name(self.terms.sort(term))), term);
        self.end_line("");
        self.defined.insert(term, name);
    }

    fn end_line(&mut self, comment: &str) {
        if !comment.is_empty() {
            self.text += &format!(" ; {}", comment.replace(char::is_control, " "));
        }
        self.text.push('\n');
    }

    fn write(&mut self, opening: &str, root: TermId) {
        self.write_pieces(opening, vec![Piece::Close, Piece::Term(root, self.terms.sort(root))]);
    }

    fn write_pieces(&mut self, opening: &str, mut pending: Vec<Piece>) {
        let mut line_start = self.text.len();
        self.text += opening;
        while let Some(piece) = pending.pop() {
            let word = match piece {
                Piece::Close => {
                    self.text.push(')');
                    continue;
                }
                Piece::Open(head) => format!("({head}"),
                Piece::Zero(sort) => if sort == Sort::Int { "0" } else { "0.0" }.to_owned(),
                Piece::Term(term, wanted) => {
                    let (word, rest) = self.spell(term, wanted);
                    pending.extend(rest.into_iter().rev());
                    word
                }
            };
            if self.text.len() - line_start > LINE_WIDTH {
                line_start = self.text.len();
                self.text += "\n ";
            }
            self.text.push(' ');
            self.text += &word;
        }
    }

    /// The first word of a term, and what follows it.
    fn spell(&mut self, mut term: TermId, wanted: Sort) -> (String, Vec<Piece>) {
        use Piece::{Close, Open, Term, Zero};
        let terms = self.terms;
        while terms.op(term) == Op::ToReal && self.defined.get(term).is_none() {
            term = terms.args(term)[0];
        }
        self.sorts.insert(wanted);
        let (op, sort, args) = (terms.op(term), terms.sort(term), terms.args(term));
        let choice = |rest: &[Piece]| ("(ite".to_owned(), [rest, &[Close]].concat());
        let head = match (self.defined.get(term), terms.as_number(term)) {
            (None, Some(number)) => return (write::number(number, wanted), Vec::new()),
            _ if sort != wanted => return ("(to_real".to_owned(), vec![Term(term, sort), Close]),
            (Some(name), _) => return (name.clone(), Vec::new()),
            _ => match op {
                Op::Min | Op::Max => {
                    let (a, b) = (Term(args[0], sort), Term(args[1], sort));
                    return choice(&[Open(if op == Op::Min { "<=" } else { ">=" }), a, b, Close, a, b]);
                }
                Op::Abs => {
                    let a = Term(args[0], sort);
                    return choice(&[Open(">="), a, Zero(sort), Close, a, Open("-"), a, Close]);
                }
                Op::True | Op::False => (op == Op::True).to_string(),
                Op::Apply(id) => self.spellings.symbol(id).to_owned(),
                Op::ConstArray => format!("(as const {})", terms.sorts.name(sort)),
                _ => operator(op).to_owned(),
            },
        };
        if args.is_empty() {
            return (head, Vec::new());
        }
        let arguments = args.iter().zip(argument_sorts(terms, term)).map(|(&arg, sort)| Term(arg, sort));
        (format!("({head}"), arguments.chain([Close]).collect())
    }
}

/// How often an operator's arguments are written.
fn copies(op: Op) -> usize {
    match op {
        Op::Min | Op::Max => 2,
        Op::Abs => 3,
        _ => 1,
    }
}

fn operator(op: Op) -> &'static str {
    let op = if op == Op::Neg { Op::Sub } else { op };
    let standard = RESERVED.iter().find(|entry| entry.1 == Meaning::Operator(op)).map(|entry| entry.0);
    standard
        .or_else(|| Some(OPTIONAL.iter().find(|entry| entry.1 == op)?.0))
        .expect("the vocabulary has every operator")
}

/// The standard mixes no integers with reals.
fn argument_sorts(terms: &Terms, term: TermId) -> Vec<Sort> {
    let (sort, args) = (terms.sort(term), terms.args(term));
    let parts = |array| terms.sorts.array_parts(array).expect("an array has an array sort");
    match terms.op(term) {
        Op::Apply(id) => terms.symbol(id).parameters.clone(),
        Op::Ite => vec![Sort::Bool, sort, sort],
        Op::Select | Op::Store => {
            let (index, element) = parts(terms.sort(args[0]));
            vec![terms.sort(args[0]), index, element]
        }
        Op::ConstArray => vec![parts(sort).1],
        Op::ToInt | Op::IsInt => vec![Sort::Real; args.len()],
        _ if sort.is_numeric() => vec![sort; args.len()],
        _ => {
            let has_real = args.iter().any(|&arg| terms.sort(arg) == Sort::Real);
            args.iter().map(|&arg| if has_real { Sort::Real } else { terms.sort(arg) }).collect()
        }
    }
}
