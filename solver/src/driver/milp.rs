//! A formula as a mixed-integer program, to be shown or written.

use std::ops::ControlFlow;

use super::questions::each_question;
use crate::linearise::{Lineariser, MilpView, Obstacle};
use crate::lp::{Interval, Program};
use crate::number::Rational;
use crate::options::{Disjunctions, Options};
use crate::rewrite::tables::without_memberships;
use crate::syntax::program::Sheet;
use crate::syntax::{Diagnostic, Fault, Format, LineCounter, Question};
use crate::term::{Assertion, Direction, Linear, Objective, Op, Origin, Sort, Span, TermId, Terms};
use crate::trace::Tracer;

/// The first check of a text, with big-M rows unless the options ask for the hull.
pub fn as_milp(text: &str, format: Format, options: &Options) -> Result<MilpView, Diagnostic> {
    let visit = |terms: &mut Terms, mut question: Question, options: &Options| {
        question.problem = without_memberships(&question.problem, terms).into_owned();
        ControlFlow::Break(rows_only(terms, &question, options).map(|lineariser| lineariser.view()))
    };
    let view = each_question(text, format, options, visit)?;
    let view = view.unwrap_or_else(|| Err(Fault::new(Span::default(), "the text asks nothing")));
    view.map_err(|fault| fault.locate(text, &mut LineCounter::default()))
}

fn rows_only<'t>(terms: &'t mut Terms, question: &Question, options: &Options) -> Result<Lineariser<'t>, Fault> {
    if let Some(axiom) = question.problem.axioms.first() {
        return Err(Fault::new(axiom.origin.span, "a mixed-integer program has no axioms"));
    }
    if let Some(second) = question.problem.objectives.get(1) {
        return Err(Fault::new(second.origin.span, "a mixed-integer program has no second objective"));
    }
    let method = if options.disjunctions == Disjunctions::Hull { Disjunctions::Hull } else { Disjunctions::BigM };
    Lineariser::of(terms, &question.problem, method, &mut Tracer::new(&mut ()))
        .map_err(|Obstacle { what, origin }| Fault::new(origin.span, what))
}

/// The question as it stands if it is linear, and else linearised, with its helpers explained in comments.
pub fn sheet(terms: &mut Terms, question: &Question, options: &Options) -> Result<Sheet<'static>, Fault> {
    if let Ok(sheet) = Sheet::of(question, terms) {
        return Ok(sheet);
    }
    let lineariser = rows_only(terms, question, options)?;
    let program = lineariser.milp().program;
    let notes: Vec<_> = (0..program.columns.len()).filter_map(|column| lineariser.definition(column)).collect();
    let mut sheet = Sheet::of(&restate(&program, question, terms)?, terms)?;
    notes.iter().for_each(|note| sheet.remark(note));
    Ok(sheet)
}

fn restate(program: &Program, original: &Question, terms: &mut Terms) -> Result<Question, Fault> {
    let mut question = Question::default();
    let mut variables = Vec::new();
    for column in &program.columns {
        let sort = if column.is_integer { Sort::Int } else { Sort::Real };
        let variable = terms.new_variable(terms.symbol(column.symbol).name.clone(), sort);
        question.declared.extend(terms.as_variable(variable));
        variables.push(variable);
    }
    let sum = |terms: &mut Terms, entries: &[(usize, Rational)], constant| {
        let leaves = entries.iter().map(|(column, factor)| (variables[*column], factor.clone())).collect();
        terms.sum_of(&Linear { leaves, constant })
    };
    for row in &program.rows {
        let left = sum(terms, &row.entries, Rational::ZERO);
        question.problem.assertions.push(confine(left, &row.range, row.origin.clone(), terms)?);
    }
    for (column, &variable) in program.columns.iter().zip(&variables) {
        let place = |terms: &Terms| {
            let mentions = |given: &&Assertion| {
                let parts = terms.post_order(&[given.term], &mut rustc_hash::FxHashSet::default());
                parts.into_iter().any(|part| terms.as_variable(part) == Some(column.symbol))
            };
            original.problem.constraints().find(mentions).map(|given| given.origin.span)
        };
        let bounds = confine(variable, &column.range, Origin::default(), terms);
        question
            .problem
            .assertions
            .push(bounds.map_err(|_| strict(variable, place(terms).unwrap_or_default(), terms))?);
    }
    for objective in &original.problem.objectives {
        let costs = program.columns.iter().map(|column| column.cost.clone()).enumerate();
        let cost = sum(terms, &costs.filter(|(_, cost)| !cost.is_zero()).collect::<Vec<_>>(), program.offset.clone());
        let term = if objective.direction == Direction::Minimize { cost } else { terms.make(Op::Neg, &[cost]) };
        question.problem.objectives.push(Objective { term, ..objective.clone() });
    }
    Ok(question)
}

fn confine(left: TermId, range: &Interval, origin: Origin, terms: &mut Terms) -> Result<Assertion, Fault> {
    let mut comparisons = Vec::new();
    for (op, end) in range.lower.iter().map(|end| (Op::Ge, end)).chain(range.upper.iter().map(|end| (Op::Le, end))) {
        if !end.epsilon.is_zero() {
            return Err(strict(left, origin.span, terms));
        }
        let sides = [left, terms.number(end.real.clone())];
        comparisons.push(terms.make(op, &sides));
    }
    Ok(Assertion { term: terms.make(Op::And, &comparisons), origin })
}

fn strict(left: TermId, span: Span, terms: &Terms) -> Fault {
    let what = format!("LP and MPS files have no strict inequalities, and `{}` needs one", terms.infix(left));
    Fault::new(span, what).help("among reals, `<`, `!=` and the negation of `<=` are strict; use `<=`, or integers")
}
