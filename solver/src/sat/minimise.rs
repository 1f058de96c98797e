//! Clause minimisation: a literal can go if every way back through the reasons ends in the rest of the clause.

use super::analyse::Mark;
use super::{Cdcl, Lit, Theory};

impl Cdcl {
    pub(super) fn minimise(&mut self, theory: &mut impl Theory) {
        self.analysis.levels.fill(&self.analysis.clause, &self.trail);
        let mut kept = 1;
        for position in 1..self.analysis.clause.len() {
            let lit = self.analysis.clause[position];
            if !self.is_redundant(lit, theory) {
                self.analysis.clause[kept] = lit;
                kept += 1;
            }
        }
        self.analysis.clause.truncate(kept);
    }

    /// A depth-first search that marks what it finds, so that one conflict reads each reason at most once.
    fn is_redundant(&mut self, mut lit: Lit, theory: &mut impl Theory) -> bool {
        let Some(mut reason) = self.reason_for(!lit, theory) else { return false };
        let mut read = 0;
        loop {
            let unread = &self.arena.literals(reason)[read..];
            let in_doubt = |&cause: &Lit| {
                !matches!(self.analysis.mark_of(cause), Mark::Seen | Mark::Implied)
                    && cause != !lit
                    && self.trail.level_of(cause.var()) > 0
            };
            let Some(offset) = unread.iter().position(in_doubt) else {
                let Some(parent) = self.analysis.path.pop() else { return true };
                self.analysis.mark(lit, Mark::Implied);
                (lit, reason, read) = parent;
                continue;
            };
            let cause = unread[offset];
            self.analysis.path.push((lit, reason, read + offset + 1));
            // A literal leads back to the decision of its level, unless the clause has that level too.
            let hopeful = self.analysis.mark_of(cause) == Mark::None
                && self.analysis.levels.contains(self.trail.level_of(cause.var()));
            match hopeful.then(|| self.reason_for(!cause, theory)).flatten() {
                Some(deeper) => (lit, reason, read) = (cause, deeper, 0),
                None => break,
            }
        }
        // The path starts at the clause's own literal, which keeps its mark.
        while let Some((lit, ..)) = self.analysis.path.pop() {
            if !self.analysis.path.is_empty() {
                self.analysis.mark(lit, Mark::NotImplied);
            }
        }
        false
    }
}
