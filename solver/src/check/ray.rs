//! Evaluates a problem in a moving model, for every t that is far enough along: large and whole on the way
//! to no bound, or small and positive on the way to a limit. From some point on, two lines keep their order,
//! and differ unless they are one line. So each term settles on one line, and each formula on one truth value.

use std::cmp::Ordering;

use super::Evaluator;
use crate::number::Rational;
use crate::proof::{Line, Lines, Ray};
use crate::term::{Direction, Op, Problem, TermId, TermMap, Terms, Value};

/// Whether the ray takes the one objective to the limit or, without one, past every bound.
pub fn approach(terms: &Terms, problem: &Problem, limit: Option<&Rational>, ray: &Ray) -> Result<(), String> {
    let mut motion =
        Motion { values: Evaluator::new(ray.model.clone()), lines: ray.lines.clone(), grows: limit.is_none() };
    if !problem.axioms.is_empty() {
        return Err("a ray does not show that axioms hold".to_owned());
    }
    if let Some(symbol) = motion.values.misfit_by(terms, &|code| motion.stays_whole(ray.lines.line(code))) {
        return Err(format!("the ray takes `{}` outside its sort", terms.symbol(symbol).name));
    }
    for term in terms.post_order(&problem.roots(), &mut TermMap::default()) {
        motion.evaluate(terms, term).ok_or("along the ray, a rounded term does not follow a line")?;
    }
    if let Some(broken) = problem.constraints().find(|it| *motion.values.known(it.term) != Value::Bool(true)) {
        return Err(format!("the ray breaks the constraint on line {}", broken.origin.line));
    }
    let objective = &problem.objectives[0];
    let Line { start, rate } = motion.line(objective.term);
    match limit {
        Some(limit) if start == limit => Ok(()),
        None if objective.direction == Direction::Minimize && rate.is_negative() => Ok(()),
        None if objective.direction == Direction::Maximize && rate.is_positive() => Ok(()),
        _ => Err(format!("the ray does not take {} where it is claimed to go", objective.name)),
    }
}

struct Motion {
    /// Holds the codes of lines in the place of numbers.
    values: Evaluator,
    lines: Lines,
    /// Whether t grows, rather than falls towards 0.
    grows: bool,
}

impl Motion {
    fn evaluate(&mut self, terms: &Terms, term: TermId) -> Option<()> {
        let (op, args) = (terms.op(term), terms.args(term));
        let arg = |position: usize| self.line(args[position]);
        let holds = |test: fn(Ordering) -> bool| Value::Bool(test(self.order(arg(0), arg(1))));
        let value = match op {
            Op::Le => holds(Ordering::is_le),
            Op::Lt => holds(Ordering::is_lt),
            Op::Ge => holds(Ordering::is_ge),
            Op::Gt => holds(Ordering::is_gt),
            Op::IsInt => Value::Bool(self.floor(arg(0))? == *arg(0)),
            // These only ask whether values are equal, which their codes tell.
            Op::True
            | Op::False
            | Op::Not
            | Op::And
            | Op::Or
            | Op::Xor
            | Op::Implies
            | Op::Ite
            | Op::Eq
            | Op::Distinct
            | Op::Apply(_)
            | Op::Select
            | Op::Store
            | Op::ConstArray => {
                self.values.recompute(terms, term);
                return Some(());
            }
            _ => self.lines.code(self.arithmetic(terms, term)?),
        };
        self.values.suppose(term, value);
        Some(())
    }

    fn arithmetic(&self, terms: &Terms, term: TermId) -> Option<Line> {
        let (op, args) = (terms.op(term), terms.args(term));
        let arg = |position: usize| self.line(args[position]);
        let number = |position: usize| terms.as_number(args[position]).filter(|it| op == Op::Mul || !it.is_zero());
        let quotient = || {
            let size = number(1)?.abs();
            Some(times(&self.floor(&times(arg(0), &size.recip()))?, &(number(1)? / size)))
        };
        Some(match op {
            Op::Number(_) => Line { start: terms.as_number(term)?.clone(), rate: Rational::ZERO },
            Op::Add | Op::Sub | Op::Neg | Op::ToReal => {
                let (starts, rates): (Vec<_>, Vec<_>) =
                    (0..args.len()).map(|at| (&arg(at).start, &arg(at).rate)).unzip();
                Line { start: op.compute(&starts)?, rate: op.compute(&rates)? }
            }
            Op::Mul => times(arg(1), number(0)?),
            Op::Div => times(arg(0), &number(1)?.recip()),
            Op::Abs if self.order(arg(0), &Line::default()).is_lt() => times(arg(0), &Rational::MINUS_ONE),
            Op::Abs => arg(0).clone(),
            Op::Min => arg(usize::from(self.order(arg(0), arg(1)).is_gt())).clone(),
            Op::Max => arg(usize::from(self.order(arg(0), arg(1)).is_lt())).clone(),
            Op::ToInt => self.floor(arg(0))?,
            Op::IntDiv => quotient()?,
            Op::Mod => {
                let taken = times(&quotient()?, number(1)?);
                Line { start: &arg(0).start - taken.start, rate: &arg(0).rate - taken.rate }
            }
            _ => return None,
        })
    }

    fn line(&self, term: TermId) -> &Line {
        let Value::Number(code) = self.values.known(term) else { unreachable!("terms are well sorted") };
        self.lines.line(code)
    }

    fn order(&self, a: &Line, b: &Line) -> Ordering {
        let (starts, rates) = (a.start.cmp(&b.start), a.rate.cmp(&b.rate));
        if self.grows { rates.then(starts) } else { starts.then(rates) }
    }

    fn floor(&self, Line { start, rate }: &Line) -> Option<Line> {
        if self.grows {
            return rate.is_integer().then(|| Line { start: start.floor(), rate: rate.clone() });
        }
        let start = if rate.is_negative() { start.ceil() - Rational::ONE } else { start.floor() };
        Some(Line { start, rate: Rational::ZERO })
    }

    fn stays_whole(&self, line: &Line) -> bool {
        self.floor(line).is_some_and(|floor| floor == *line)
    }
}

fn times(line: &Line, factor: &Rational) -> Line {
    Line { start: &line.start * factor, rate: &line.rate * factor }
}
