//! The candidate rows of each membership, among some that the bounds rule out.

use std::collections::BTreeSet;

use super::candidates::Candidates;
use super::{Member, Memberships};
use crate::lp::{Interval, comparison};
use crate::mip::Node;
use crate::number::{Delta, Rational};
use crate::order::Gather;
use crate::term::{Cell, Column, pretty_number};
use crate::trace::{MembershipView, TableColumn, TableRow, TablesView};

const MOST_MEMBERSHIPS: usize = 8;
const MOST_ROWS: usize = 12;
/// Of a longer table, so that there is room for rows that are ruled out.
const MOST_CANDIDATES: usize = 8;

impl Memberships<'_> {
    /// `focus` is the position of the member that the step is about.
    pub(super) fn view(&self, node: &Node, focus: Option<usize>) -> Option<TablesView> {
        let first = focus.unwrap_or(0) / MOST_MEMBERSHIPS * MOST_MEMBERSHIPS;
        let shown = self.members.iter().enumerate().skip(first).take(MOST_MEMBERSHIPS);
        let view = |(position, member)| self.member_view(member, node, focus == Some(position));
        let memberships: Vec<_> = shown.map(view).collect::<Option<_>>()?;
        Some(TablesView { omitted: (self.members.len() - memberships.len()) as u32, memberships })
    }

    fn member_view(&self, member: &Member, node: &Node, focused: bool) -> Option<MembershipView> {
        let (table, _, symbolic) = self.terms.as_member(member.membership.term)?;
        let (candidates, row_count) = (Candidates::at(member, node)?, table.row_count() as u32);
        let blamed = |row| (0..table.width() as u32).filter(|&at| !candidates.allows(row, at as usize)).collect();
        let row = |row: u32| {
            let cell = |column: &Column| match &column.cells[row as usize] {
                Cell::Number(number) => self.value(number, column),
                Cell::Symbolic(position) => self.terms.infix(symbolic[*position as usize]),
            };
            TableRow { number: row + 1, cells: table.columns.iter().map(cell).collect(), blamed: blamed(row) }
        };
        let mut shown: BTreeSet<_> = candidates.rows().take(MOST_CANDIDATES).gather();
        for row in 0..row_count.min(MOST_ROWS as u32) {
            shown.extend((shown.len() < MOST_ROWS).then_some(row));
        }
        let column = |(column, range): (&Column, &Interval)| TableColumn {
            name: column.name.clone(),
            bounds: self.bounds(range, column),
            holds_words: column.holds_words,
        };
        Some(MembershipView {
            text: self.terms.infix(member.membership.term),
            span: member.membership.origin.span,
            required: member.is_required(node),
            columns: table.columns.iter().zip(&candidates.ranges).map(column).collect(),
            rows: shown.into_iter().map(row).collect(),
            candidates: candidates.rows().count() as u32,
            row_count,
            focused,
        })
    }

    fn value(&self, number: &Rational, column: &Column) -> String {
        self.terms.word(number).filter(|_| column.holds_words).map_or_else(|| pretty_number(number), str::to_owned)
    }

    fn bounds(&self, Interval { lower, upper }: &Interval, column: &Column) -> String {
        let value = |end: &Delta| self.value(&end.real, column);
        let side = |(end, is_upper): (&Option<Delta>, bool)| {
            Some(match end.as_ref()? {
                end if end.epsilon.is_zero() => format!("{} {}", if is_upper { '≤' } else { '≥' }, value(end)),
                end => comparison("", end, is_upper).trim_start().to_owned(),
            })
        };
        match (lower, upper) {
            (None, None) => "any".to_owned(),
            (Some(lower), Some(upper)) if lower == upper => format!("= {}", value(lower)),
            (Some(lower), Some(upper)) if lower.epsilon.is_zero() && upper.epsilon.is_zero() => {
                format!("{} … {}", value(lower), value(upper))
            }
            _ => [(lower, false), (upper, true)].into_iter().filter_map(side).collect::<Vec<_>>().join(", "),
        }
    }
}
