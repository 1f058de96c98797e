//! The dual program, line by line beside the primal.

use super::Pair;
use super::form::{Relation, right_side, sum};
use crate::lp::Program;
use crate::term::{Direction, pretty_number, pretty_sum, subscript};

/// The objectives; each row with the sign of its dual variable; and each variable's sign with its dual constraint.
pub fn pairs(program: &Program, names: &[&str]) -> (Pair, Vec<Pair>, Vec<Pair>) {
    let is_free = |letter: &char| !names.iter().any(|name| name.starts_with(*letter));
    let letter = ['y', 'u', 'w'].into_iter().find(is_free).unwrap_or('π');
    let prices: Vec<_> = (1..=program.rows.len()).map(|row| format!("{letter}{}", subscript(row))).collect();
    let prices: Vec<_> = prices.iter().map(String::as_str).collect();
    let maximises = program.direction == Some(Direction::Maximize);
    let costs: Vec<_> = program.columns.iter().map(|column| program.directed(&column.cost)).collect();

    let (offset, verbs) = (program.directed(&program.offset), ["minimize", "maximize"]);
    let gain = pretty_sum(costs.iter().zip(names.iter().copied()).chain([(&offset, "")]));
    let sides = program.rows.iter().map(|row| right_side(row).1);
    let outlay = pretty_sum(sides.zip(prices.iter().copied()).chain([(&offset, "")]));
    let objectives = Pair {
        primal: format!("{} {gain}", verbs[usize::from(maximises)]),
        dual: format!("{} {outlay}", verbs[usize::from(!maximises)]),
    };

    let rows = program.rows.iter().zip(&prices).map(|(row, price)| {
        let (relation, side) = right_side(row);
        Pair {
            primal: format!("{} {} {}", sum(&row.entries, names), relation.sign(), pretty_number(side)),
            dual: signed(price, relation.turned_if(maximises)),
        }
    });
    let matrix = program.matrix();
    let columns = program.columns.iter().enumerate().map(|(position, column)| {
        let relation = Relation::of(&column.range).map_or(Relation::Equal, |(relation, _)| relation);
        let (charge, sign) = (sum(&matrix[position], &prices), relation.turned_if(!maximises).sign());
        Pair {
            primal: signed(names[position], relation),
            dual: format!("{charge} {sign} {}", pretty_number(&costs[position])),
        }
    });
    (objectives, rows.collect(), columns.collect())
}

/// An equation on one side goes with a free variable on the other.
fn signed(name: &str, relation: Relation) -> String {
    if relation == Relation::Equal { format!("{name} free") } else { format!("{name} {} 0", relation.sign()) }
}
