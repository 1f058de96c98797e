//! A model that moves: each of its numbers is `start + rate·t`. It shows that an objective is unbounded,
//! as t runs through the whole numbers, or that it approaches a limit, as t falls towards 0.

use rustc_hash::FxHashMap;

use crate::number::Rational;
use crate::term::{Model, Value};

pub struct Ray {
    /// Each number in it stands for one of the `lines`.
    pub model: Model,
    pub lines: Lines,
}

#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Line {
    pub start: Rational,
    pub rate: Rational,
}

/// Equal lines get equal codes, and the line that stays at 0 gets 0. So functions and arrays work on codes unchanged.
#[derive(Clone)]
pub struct Lines {
    lines: Vec<Line>,
    codes: FxHashMap<Line, i64>,
}

impl Default for Lines {
    fn default() -> Self {
        Self { lines: vec![Line::default()], codes: [(Line::default(), 0)].into_iter().collect() }
    }
}

impl Lines {
    pub fn code(&mut self, line: Line) -> Value {
        let code = self.codes.entry(line).or_insert_with_key(|line| {
            self.lines.push(line.clone());
            self.lines.len() as i64 - 1
        });
        Value::Number((*code).into())
    }

    pub fn line(&self, code: &Rational) -> &Line {
        &self.lines[code.to_i64().expect("codes are small") as usize]
    }
}
