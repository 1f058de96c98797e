//! Random problems and models over every operator.

use std::rc::Rc;

use crate::number::Rational;
use crate::options::Options;
use crate::sat::scramble;
use crate::term::{ArrayValue, Assertion, Axiom, Model, Op, Origin, Problem, Sort, SymbolId, TermId, Terms, Value};

pub struct Dice {
    pub terms: Terms,
    seed: u64,
    throws: u32,
    symbols: Vec<SymbolId>,
    /// Those that comparisons may be about; a few, so that constraints meet.
    sorts: Vec<Sort>,
    array: Sort,
    has_functions: bool,
}

impl Dice {
    pub fn new(seed: u64) -> Self {
        let mut terms = Terms::default();
        let (thing, array) = (terms.sorts.declare("Thing"), terms.sorts.array(Sort::Int, Sort::Int));
        let mut symbols = Vec::new();
        for sort in [Sort::Bool, Sort::Int, Sort::Real, thing, array] {
            for parameters in [vec![], vec![], vec![], vec![sort], vec![Sort::Bool]] {
                symbols.push(terms.declare(format!("s{}", symbols.len()), parameters, sort));
            }
        }
        let sorts =
            [vec![Sort::Real], vec![Sort::Int], vec![Sort::Int, Sort::Real], vec![thing], vec![array, Sort::Int]];
        let (sorts, has_functions) = (sorts[seed as usize % 5].clone(), seed % 10 > 2);
        Self { terms, seed, throws: 0, symbols, sorts, array, has_functions }
    }

    pub fn below(&mut self, count: usize) -> usize {
        self.throws += 1;
        scramble(self.seed, self.throws) as usize % count
    }

    fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())].clone()
    }

    pub fn problem(&mut self) -> Problem {
        let mut problem = Problem::default();
        for _ in 0..4 + self.below(12) {
            let assertion = Assertion { term: self.term(Sort::Bool, 3), origin: Origin::default() };
            if self.below(5) == 0 { &mut problem.assumptions } else { &mut problem.assertions }.push(assertion);
        }
        if self.seed % 10 == 6 {
            self.add_axiom(&mut problem);
        }
        problem
    }

    /// `a ≤ b → f(a) ≤ f(b)`, and an assertion that may go against it.
    fn add_axiom(&mut self, problem: &mut Problem) {
        let f = self.symbols.iter().find(|&&it| self.terms.symbol(it).parameters == [Sort::Int]);
        let f = Op::Apply(*f.unwrap());
        let variables = ["a", "b"].map(|name| self.terms.new_variable(name, Sort::Int));
        let [body, instance] = [variables, [(); 2].map(|()| self.term(Sort::Int, 1))].map(|pair| {
            let results = pair.map(|it| self.terms.make(f, &[it]));
            let sides = [pair, results].map(|sides| self.terms.make(Op::Le, &sides));
            self.terms.make(Op::Implies, &sides)
        });
        let parts = [self.terms.not(instance), self.term(Sort::Bool, 2)];
        problem.assertions.push(Assertion { term: self.terms.make(Op::Or, &parts), origin: Origin::default() });
        problem.axioms.push(Axiom { variables: variables.to_vec(), body, switch: None, origin: Origin::default() });
    }

    /// Thin slabs in a box, which take cuts and roundings. One variable may be real.
    pub fn slabs(&mut self) -> Problem {
        let sorts = [Sort::Int, Sort::Int, Sort::Int, Sort::Int, self.pick(&[Sort::Int, Sort::Real])];
        let variables = sorts.map(|sort| self.terms.new_variable("v", sort));
        let mut ranges = Vec::from(variables.map(|variable| (variable, -6, 12)));
        for _ in 0..3 {
            let weighted = variables.map(|variable| (variable, (self.below(19) as i64 - 9).into()));
            let sum = self.terms.sum_of(&self.terms.linear_combination(weighted));
            ranges.push((sum, self.below(20) as i64, self.below(2) as i64));
        }
        let mut problem = Problem::default();
        for (sum, least, width) in ranges {
            let [least, most] = [least, least + width].map(|end| self.terms.number(end.into()));
            let term = self.terms.make(Op::Le, &[least, sum, most]);
            problem.assertions.push(Assertion { term, origin: Origin::default() });
        }
        problem
    }

    /// Every other problem has the usual options.
    pub fn options(&mut self) -> Options {
        let mut options = Options::default();
        let varied = "rewriting learning backjumping clause-minimisation theory-propagation small-explanations \
                      pure-literals arithmetic decisions rounding cuts";
        if self.below(2) == 0 {
            for row in Options::table().iter().filter(|row| varied.split(' ').any(|name| name == row.name)) {
                options.set(&row.name, &self.pick(&row.values)).unwrap();
            }
        }
        options
    }

    fn term(&mut self, sort: Sort, depth: usize) -> TermId {
        let operand = self.pick(&self.sorts.clone());
        let (int, real, bool) = (Sort::Int, Sort::Real, Sort::Bool);
        let (op, sorts) = match (sort, self.below(12)) {
            (Sort::Int | Sort::Real, 0 | 1) => return self.number(sort),
            (Sort::Bool, 0) if depth == 0 => return Terms::boolean(self.below(2) == 0),
            _ if depth == 0 => return self.application(sort, 0),
            (_, 2) => (Op::Ite, vec![bool, sort, sort]),
            (Sort::Bool, 0) => (Op::Not, vec![bool]),
            (Sort::Bool, 1) => (self.pick(&[Op::Xor, Op::Implies, Op::Eq]), vec![bool; 2]),
            (Sort::Bool, 3..=5) => (self.pick(&[Op::And, Op::Or]), vec![bool; 2 + self.below(2)]),
            (Sort::Bool, 6) if operand == real && self.sorts.len() > 1 => (Op::IsInt, vec![real]),
            (Sort::Bool, 6) => (Op::Distinct, vec![operand; 2 + self.below(2)]),
            (Sort::Bool, 7..=9) if operand.is_numeric() => {
                (self.pick(&[Op::Le, Op::Lt, Op::Ge, Op::Gt]), vec![operand; 2])
            }
            (Sort::Bool, 7..=10) => (Op::Eq, vec![operand; 2]),
            (Sort::Int | Sort::Real, 3 | 4) => (self.pick(&[Op::Add, Op::Sub]), vec![sort; 2]),
            (Sort::Int | Sort::Real, 5) => (self.pick(&[Op::Min, Op::Max]), vec![sort; 2]),
            (Sort::Int | Sort::Real, 6) => (self.pick(&[Op::Abs, Op::Neg]), vec![sort]),
            (Sort::Int | Sort::Real, 7 | 8) => {
                let op =
                    self.pick(if sort == int { &[Op::Mul, Op::Mul, Op::IntDiv, Op::Mod] } else { &[Op::Mul, Op::Div] });
                let (inner, by) = (self.term(sort, depth - 1), self.pick(&[-3, 2, 3, 5]));
                let by = self.terms.number(by.into());
                return self.terms.make(op, &[inner, by]);
            }
            (Sort::Int, 9) if self.sorts.contains(&real) => (Op::ToInt, vec![real]),
            (Sort::Int, 9 | 10) if self.sorts.contains(&self.array) => (Op::Select, vec![self.array, int]),
            (Sort::Array(_), 3..=8) => (Op::Store, vec![sort, int, int]),
            (Sort::Array(_), 9) => {
                let value = self.term(int, 0);
                return self.terms.intern(Op::ConstArray, sort, &[value]);
            }
            _ => return self.application(sort, depth),
        };
        let args: Vec<_> = sorts.into_iter().map(|sort| self.term(sort, depth - 1)).collect();
        self.terms.make(op, &args)
    }

    fn number(&mut self, sort: Sort) -> TermId {
        let Value::Number(value) = self.value(sort) else { unreachable!() };
        self.terms.number(value)
    }

    fn application(&mut self, sort: Sort, depth: usize) -> TermId {
        let fits = |&it: &SymbolId| {
            let symbol = self.terms.symbol(it);
            symbol.sort == sort && (symbol.parameters.is_empty() || (self.has_functions && depth > 0))
        };
        let symbol = self.pick(&Vec::from_iter(self.symbols.iter().copied().filter(fits)));
        let parameters = self.terms.symbol(symbol).parameters.clone();
        let args: Vec<_> = parameters.into_iter().map(|sort| self.term(sort, depth - 1)).collect();
        self.terms.make(Op::Apply(symbol), &args)
    }

    pub fn model(&mut self) -> Model {
        let mut model = Model::default();
        for id in self.symbols.clone() {
            let symbol = self.terms.symbol(id).clone();
            match symbol.parameters[..] {
                [from] => {
                    let table = (0..12).map(|_| (vec![self.value(from)], self.value(symbol.sort))).collect();
                    model.functions.insert(id, table);
                }
                _ => _ = model.variables.insert(id, self.value(symbol.sort)),
            }
        }
        model
    }

    fn value(&mut self, sort: Sort) -> Value {
        match sort {
            Sort::Bool => Value::Bool(self.below(2) == 0),
            Sort::Int => Value::Number((self.below(7) as i64 - 3).into()),
            Sort::Real => Value::Number(Rational::ratio(self.below(9) as i64 - 4, 2)),
            Sort::Declared(_) => Value::Element(self.below(3) as u32),
            Sort::Array(_) => {
                let entries = (0..2).map(|_| (self.value(Sort::Int), self.value(Sort::Int))).collect();
                Value::Array(Rc::new(ArrayValue { entries, elsewhere: self.value(Sort::Int) }))
                    .canonical(sort, &self.terms)
            }
        }
    }
}
