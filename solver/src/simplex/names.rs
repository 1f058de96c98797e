//! Names for the variables of the standard form, distinct from each other and from the user's.

use rustc_hash::FxHashSet;

use super::form::{Form, Role};
use crate::lp::Program;
use crate::number::Delta;
use crate::term::{Origin, Terms, subscript};

pub struct Names {
    /// The user's own.
    pub columns: Vec<String>,
    pub variables: Vec<String>,
    pub objective: String,
    /// The objective of phase 1.
    pub auxiliary: String,
}

/// None for the range of a column.
pub fn origin(program: &Program, variable: usize) -> Option<&Origin> {
    Some(&program.rows[variable.checked_sub(program.columns.len())?].origin)
}

impl Names {
    pub fn new(program: &Program, terms: &Terms, form: &Form) -> Self {
        let columns: Vec<_> = program.columns.iter().map(|it| terms.symbol(it.symbol).name.to_string()).collect();
        let mut taken: FxHashSet<_> = columns.iter().cloned().collect();
        let mut fresh = |mut name: String| {
            while !taken.insert(name.clone()) {
                name.push('′');
            }
            name
        };
        let suffix = |line: usize| match origin(program, form.lines[line].variable) {
            Some(Origin { label: Some(label), instance: None, .. }) => format!("_{label}"),
            _ => subscript(line + 1),
        };
        let name = |role: &Role| match *role {
            Role::Part { column, ref sign } => match form.parts[column].len() {
                1 if sign.is_positive() && form.shifts[column] == Delta::ZERO => columns[column].clone(),
                1 => fresh(format!("{}′", columns[column])),
                _ => fresh(format!("{}{}", columns[column], if sign.is_positive() { '⁺' } else { '⁻' })),
            },
            Role::Slack { line } => fresh(format!("s{}", suffix(line))),
            Role::Artificial { line } => fresh(format!("a{}", suffix(line))),
        };
        let variables = form.roles.iter().map(name).collect();
        Self { variables, objective: fresh("Z".to_owned()), auxiliary: fresh("W".to_owned()), columns }
    }
}
