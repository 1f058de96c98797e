//! Finds a ray from a model. The model's cell is a polyhedron in which every formula that matters keeps its truth
//! value; a linear program says how far the objective can go in it. Nothing here is trusted.

use std::collections::BTreeMap;
use std::rc::Rc;

use rustc_hash::FxHashSet;

use crate::check::Evaluator;
use crate::lp::{self, Basis, Certificate, Column, Interval, Program, Row};
use crate::number::Rational;
use crate::order::Arrange;
use crate::proof::{Line, Lines, Ray};
use crate::term::{ArrayValue, Direction, Model, Op, Problem, Sort, TermId, TermMap, Terms, Value};
use crate::trace::Tracer;

/// The unknowns are how far each leaf moves from its value in the model.
struct Cell<'a> {
    terms: &'a Terms,
    model: Evaluator,
    /// Whether the way leads to no bound. On the way to a limit, integers stay where they are.
    grows: bool,
    columns: BTreeMap<TermId, usize>,
    rows: Vec<Row>,
    /// Numbers that go in or come out of functions and arrays move together if they are equal: with this term.
    leaders: BTreeMap<Rational, TermId>,
}

/// The best ray in the model's cell, and the value that it leads to, if there is one. None if the tracer stops.
pub fn explore(
    terms: &mut Terms,
    problem: &Problem,
    model: Model,
    grows: bool,
    tracer: &mut Tracer,
) -> Option<(Ray, Option<Rational>)> {
    let (symbol, objective) = (terms.declare("", Vec::new(), Sort::Real), &problem.objectives[0]);
    let (terms, mut model) = (&*terms, Evaluator::new(model));
    model.evaluate(terms, &problem.roots());
    let mut cell = Cell { terms, model, grows, columns: BTreeMap::new(), rows: Vec::new(), leaders: BTreeMap::new() };
    let (mut open, mut seen, mut applications) = (problem.roots(), FxHashSet::default(), Vec::new());
    while let Some(term) = open.pop() {
        if seen.insert(term) {
            open.extend(cell.keep(term));
            applications.extend(matches!(terms.op(term), Op::Apply(_)).then_some(term));
        }
    }
    let sign = if objective.direction == Direction::Minimize { Rational::ONE } else { Rational::MINUS_ONE };
    let costs = cell.entries(&[(objective.term, sign)]);
    let free = Column { symbol, range: Interval::default(), cost: Rational::ZERO, is_integer: false };
    let mut columns = vec![free; cell.columns.len()];
    costs.into_iter().for_each(|(column, cost)| columns[column].cost = cost);
    for (_, &column) in cell.columns.iter().filter(|&(&leaf, _)| !grows && terms.sort(leaf) == Sort::Int) {
        columns[column].range = between(Some(Rational::ZERO), Some(Rational::ZERO));
    }
    let rows = std::mem::take(&mut cell.rows);
    let program = Program { columns, rows, direction: Some(Direction::Minimize), offset: Rational::ZERO };
    let (moves, is_endless): (Vec<_>, _) = match lp::solve(&program, &Basis::default(), tracer)?.certificate {
        Certificate::Unbounded { ray, .. } => {
            let scale = ray.iter().map(Rational::denominator).fold(Rational::ONE, lcm) * period(terms, problem);
            (ray.into_iter().map(|rate| rate * &scale).collect(), true)
        }
        Certificate::Optimal { point, .. } => (point.into_iter().map(|it| it.real).collect(), false),
        Certificate::Infeasible { .. } => return None,
    };
    // To a limit, the way leads from the model at t = 1 to the edge of its cell at t = 0.
    let line = |term: TermId| {
        let leaves = terms.linear(term).leaves;
        let moved = leaves.iter().filter_map(|(leaf, factor)| Some(factor * &moves[*cell.columns.get(leaf)?]));
        let (here, shift) = (cell.amount(term).clone(), moved.fold(Rational::ZERO, |sum, part| sum + part));
        if is_endless { Line { start: here, rate: shift } } else { Line { start: here + &shift, rate: -shift } }
    };
    let led = cell.leaders.iter().map(|(value, &leader)| (value, line(leader))).collect();
    let mut ray = Ray { model: Model::default(), lines: Lines::default() };
    for term in applications {
        let Op::Apply(symbol) = terms.op(term) else { continue };
        let mut value = |term: TermId| moving(cell.model.known(term), &led, &mut ray.lines);
        match terms.args(term) {
            [] if terms.sort(term).is_numeric() => ray.model.variables.insert(symbol, ray.lines.code(line(term))),
            [] => ray.model.variables.insert(symbol, value(term)),
            args => ray
                .model
                .functions
                .entry(symbol)
                .or_default()
                .insert(args.iter().map(|&it| value(it)).collect(), value(term)),
        };
    }
    Some((ray, (!is_endless).then(|| line(objective.term).start)))
}

impl Cell<'_> {
    /// Adds the rows that keep the term in its case, and returns the arguments that its value then depends on.
    fn keep(&mut self, term: TermId) -> Vec<TermId> {
        let (terms, one) = (self.terms, Rational::ONE);
        let (op, args) = (terms.op(term), terms.args(term));
        let holds = |term: TermId| *self.model.known(term) == Value::Bool(true);
        match (op, args) {
            (Op::And | Op::Or, _) if holds(term) == (op == Op::Or) => {
                return args.iter().copied().filter(|&arg| holds(arg) == holds(term)).take(1).collect();
            }
            (Op::Implies, &[premise, conclusion]) if holds(term) => {
                return vec![if holds(premise) { conclusion } else { premise }];
            }
            (Op::Ite, &[condition, then, otherwise]) => {
                let branch = if holds(condition) { then } else { otherwise };
                if terms.sort(term).is_numeric() {
                    self.follow(term, branch, one);
                }
                return vec![condition, branch];
            }
            (Op::Eq, &[a, b]) if holds(term) && terms.sort(a).is_numeric() => self.follow(a, b, one),
            (Op::Le | Op::Lt, &[a, b]) | (Op::Ge | Op::Gt, &[b, a]) => {
                let (low, high) = if holds(term) { (a, b) } else { (b, a) };
                self.keep_below(low, high);
            }
            (Op::Min | Op::Max, &[a, b]) => {
                let (low, high) = if self.amount(a) <= self.amount(b) { (a, b) } else { (b, a) };
                self.keep_below(low, high);
                self.follow(term, if op == Op::Min { low } else { high }, one);
            }
            (Op::Abs, &[arg]) => {
                self.follow(term, arg, if self.amount(arg).is_negative() { -&one } else { one.clone() });
                self.row(&[(term, one)], between(Some(-self.amount(term)), None));
            }
            (Op::ToInt, &[arg]) if self.grows => self.follow(term, arg, one),
            (Op::ToInt | Op::IsInt, &[arg]) if !self.grows => {
                let down = self.amount(arg).floor() - self.amount(arg);
                let up = if holds(term) { down.clone() } else { &down + &one };
                self.row(&[(arg, one)], between(Some(down), Some(up)));
            }
            (Op::IntDiv, &[arg, divisor]) => self.follow(arg, term, self.amount(divisor).clone()),
            (Op::Mod, &[arg, _]) => self.follow(term, arg, Rational::ZERO),
            (Op::Distinct, _) if holds(term) => {}
            (Op::Apply(_) | Op::Select | Op::Store | Op::ConstArray | Op::Distinct, [_, ..]) => {
                for &shared in args.iter().chain([&term]).filter(|&&it| terms.sort(it).is_numeric()) {
                    let leader = *self.leaders.entry(self.amount(shared).clone()).or_insert(shared);
                    self.follow(shared, leader, one.clone());
                }
            }
            _ => {}
        }
        args.to_vec()
    }

    fn amount(&self, term: TermId) -> &Rational {
        let Value::Number(number) = self.model.known(term) else { unreachable!("terms are well sorted") };
        number
    }

    /// The term moves by `factor` times as much as its leader.
    fn follow(&mut self, term: TermId, leader: TermId, factor: Rational) {
        self.row(&[(term, Rational::ONE), (leader, -factor)], between(Some(Rational::ZERO), Some(Rational::ZERO)));
    }

    fn keep_below(&mut self, low: TermId, high: TermId) {
        let room = self.amount(high) - self.amount(low);
        self.row(&[(low, Rational::ONE), (high, Rational::MINUS_ONE)], between(None, Some(room)));
    }

    fn row(&mut self, weighted: &[(TermId, Rational)], range: Interval) {
        let entries = self.entries(weighted);
        if !entries.is_empty() {
            self.rows.push(Row { entries, range, ..Row::default() });
        }
    }

    fn entries(&mut self, weighted: &[(TermId, Rational)]) -> Vec<(usize, Rational)> {
        let mut entries = Vec::new();
        for (leaf, factor) in self.terms.linear_combination(weighted.iter().cloned()).leaves {
            let next = self.columns.len();
            entries.push((*self.columns.entry(leaf).or_insert(next), factor));
        }
        entries.arrange_by_key(|&(column, _)| column);
        entries
    }
}

fn between(lower: Option<Rational>, upper: Option<Rational>) -> Interval {
    Interval { lower: lower.map(Into::into), upper: upper.map(Into::into) }
}

/// Recurses only as deep as the sort.
fn moving(value: &Value, led: &BTreeMap<&Rational, Line>, lines: &mut Lines) -> Value {
    match value {
        Value::Number(number) => {
            lines.code(led.get(number).cloned().unwrap_or(Line { start: number.clone(), rate: Rational::ZERO }))
        }
        Value::Array(array) => {
            let mut part = |value| moving(value, led, lines);
            let entries = array.entries.iter().map(|(key, entry)| (part(key), part(entry))).collect();
            Value::Array(Rc::new(ArrayValue { entries, elsewhere: part(&array.elsewhere) }))
        }
        other => other.clone(),
    }
}

/// If all leaves move by multiples of this, all that is rounded moves by whole numbers.
fn period(terms: &Terms, problem: &Problem) -> Rational {
    let mut rounded = terms.post_order(&problem.roots(), &mut TermMap::default());
    rounded.retain(|&term| matches!(terms.op(term), Op::ToInt | Op::IsInt | Op::IntDiv | Op::Mod));
    let mut periods: TermMap<Rational> = TermMap::default();
    for term in terms.post_order(&rounded, &mut TermMap::default()) {
        let args = terms.args(term);
        let own = match terms.op(term) {
            Op::Mul => terms.as_number(args[0]).map(Rational::denominator),
            Op::Div | Op::IntDiv | Op::Mod => terms.as_number(args[1]).map(|it| it.numerator().abs()),
            _ => None,
        };
        let inner = args.iter().map(|&arg| periods[arg].clone()).fold(Rational::ONE, lcm);
        periods.insert(term, inner * own.unwrap_or(Rational::ONE));
    }
    rounded.iter().map(|&term| periods[term].clone()).fold(Rational::ONE, lcm)
}

fn lcm(a: Rational, b: Rational) -> Rational {
    &a / a.gcd(&b) * b
}
