//! The ways in which a column goes: it is fixed, nothing keeps it from its cheaper end, or an equation defines it.

use super::{Entries, Presolver};
use crate::number::Rational;

impl Presolver {
    pub(super) fn remove_fixed_columns(&mut self) {
        let known = self.definitions.len();
        for (column, ends) in self.ends.iter().enumerate() {
            if let [Some(lower), Some(upper)] = ends
                && lower == upper
                && !std::mem::replace(&mut self.is_gone[column], true)
            {
                self.offset.add_product(&self.costs[column], lower);
                self.definitions.push((column, lower.clone(), Vec::new()));
            }
        }
        for line in self.lines.iter_mut().filter(|_| self.definitions.len() > known) {
            let mut constant = Rational::ZERO;
            line.entries.retain(|(column, entry)| {
                self.ends[*column][0]
                    .iter()
                    .filter(|_| self.is_gone[*column])
                    .for_each(|value| constant.add_product(entry, value));
                !self.is_gone[*column]
            });
            line.shift(&-constant);
        }
    }

    /// A column that no row keeps from moving the way that its cost likes goes to that end.
    pub(super) fn fix_free_riders(&mut self) {
        let mut is_held = vec![[false; 2]; self.ends.len()];
        for line in &self.lines {
            for (column, entry) in &line.entries {
                (0..2).for_each(|side| {
                    is_held[*column][side ^ usize::from(entry.is_negative())] |= line.ends[side].is_some()
                });
            }
        }
        for (column, is_held) in is_held.into_iter().enumerate().filter(|(column, _)| !self.is_gone[*column]) {
            let (ends, cost) = (&mut self.ends[column], &self.costs[column]);
            let likes = [!cost.is_negative(), !cost.is_positive()];
            if let Some(side) = (0..2).find(|&side| likes[side] && !is_held[side] && ends[side].is_some()) {
                ends[1 - side] = ends[side].clone();
                self.has_changed = true;
            }
        }
    }

    /// Only where nothing fills in: the equation has two columns, or the column is in no other row.
    pub(super) fn substitute_equations(&mut self) {
        let mut occurrences = vec![Vec::new(); self.ends.len()];
        for (row, line) in self.lines.iter().enumerate() {
            line.entries.iter().for_each(|(column, _)| occurrences[*column].push(row));
        }
        for row in (0..self.lines.len()).rev() {
            let line = &self.lines[row];
            let Some(side) = line.ends[0].clone().filter(|_| line.is_equation()) else { continue };
            let is_whole = side.is_integer()
                && line.entries.iter().all(|(column, entry)| self.is_integer[*column] && entry.is_integer());
            let can_go = |(column, entry): &&(usize, Rational)| {
                (line.entries.len() == 2 || occurrences[*column].len() == 1)
                    && (!self.is_integer[*column] || (is_whole && entry.abs().is_one()))
            };
            let Some((column, pivot)) =
                line.entries.iter().filter(can_go).min_by_key(|(column, _)| occurrences[*column].len()).cloned()
            else {
                continue;
            };
            let others = line.entries.iter().filter(|(other, _)| *other != column);
            let (constant, sum): (_, Entries) =
                (side / &pivot, others.map(|(other, entry)| (*other, -(entry / &pivot))).collect());
            // The equation lives on as the column's bounds.
            (self.lines[row].entries, self.lines[row].ends) =
                (vec![(column, Rational::ONE)], self.ends[column].clone());
            for other in std::mem::take(&mut occurrences[column]) {
                let line = &mut self.lines[other];
                let Some(factor) = line.entry(column).cloned() else { continue };
                line.shift(&-(&factor * &constant));
                line.entries.retain(|(at, _)| *at != column);
                for (added, entry) in &sum {
                    match line.entries.binary_search_by_key(added, |(column, _)| *column) {
                        Ok(at) => line.entries[at].1.add_product(&factor, entry),
                        Err(at) => {
                            line.entries.insert(at, (*added, &factor * entry));
                            occurrences[*added].extend((other != row).then_some(other));
                        }
                    }
                }
                line.entries.retain(|(_, entry)| !entry.is_zero());
            }
            let cost = std::mem::take(&mut self.costs[column]);
            self.offset.add_product(&cost, &constant);
            sum.iter().for_each(|(other, entry)| self.costs[*other].add_product(&cost, entry));
            self.definitions.push((column, constant, sum));
            (self.is_gone[column], self.has_changed) = (true, true);
        }
    }
}
