//! Fills the log. Each derivation is read off the trail afterwards, so that conflict analysis need not know of it.

use super::arena::{ClauseRef, Kind};
use super::log::{Ground, Log};
use super::trail::Reason;
use super::{Cdcl, Lit, Theory};

#[derive(Default)]
pub(super) struct Logger {
    log: Log,
    budget: usize,
    /// By the number of a learned clause, its entry. Any other keeps its entry, plus one, as its last use.
    learned: Vec<u32>,
    /// How many literals of level 0 have their entry.
    facts: usize,
    /// By variable: the last derivation that met it.
    stamps: Vec<u32>,
    clock: u32,
    literals: Vec<Lit>,
    antecedents: Vec<u32>,
    path: Vec<(ClauseRef, usize)>,
}

impl Cdcl {
    /// Before the first search. The log is dropped once it takes more than `budget` bytes.
    pub fn start_log(&mut self, budget: usize) {
        self.logger = Some(Box::new(Logger { budget: budget.min(u32::MAX as usize), ..Logger::default() }));
    }

    pub fn take_log(&mut self) -> Option<Log> {
        self.logger.take().map(|logger| logger.log)
    }

    /// `clause` follows from `conflict` by the reasons on the trail.
    #[inline]
    pub(super) fn log_clause(&mut self, clause: ClauseRef, conflict: ClauseRef, theory: &mut impl Theory) {
        let Some(mut logger) = self.logger.take() else { return };
        let lits = self.arena.literals(clause).to_vec();
        let entry = self.derive(&lits, Some(conflict), &mut logger, theory);
        match self.arena.kind(clause) {
            Kind::Learned => logger.learned.push(entry),
            _ => self.arena.set_last_use(clause, entry + 1),
        }
        self.logger = Some(logger).filter(|logger| logger.log.bytes() <= logger.budget);
    }

    pub(super) fn log_failure(&mut self, conflict: ClauseRef, theory: &mut impl Theory) {
        let Some(mut logger) = self.logger.take() else { return };
        logger.log.conclusion = Some(self.derive(&[], Some(conflict), &mut logger, theory));
        self.logger = Some(logger);
    }

    /// The last of these assumptions is false by the others.
    pub(super) fn log_clash(&mut self, assumptions: &[Lit], theory: &mut impl Theory) {
        let (Some(mut logger), Some(&last)) = (self.logger.take(), assumptions.last()) else { return };
        self.log_facts(&mut logger, theory);
        logger.log.conclusion = Some(if self.trail.is_fact(!last) {
            logger.log.fact(!last)
        } else {
            let reason = self.reason_for(!last, theory);
            self.derive(&Vec::from_iter(assumptions.iter().map(|&lit| !lit)), reason, &mut logger, theory)
        });
        self.logger = Some(logger);
    }

    /// Goes back from the conflict as far as the literals of the clause, and lists each reason after those it needs.
    fn derive(
        &mut self,
        clause: &[Lit],
        conflict: Option<ClauseRef>,
        logger: &mut Logger,
        theory: &mut impl Theory,
    ) -> u32 {
        self.log_facts(logger, theory);
        logger.clock += 1;
        logger.stamps.resize(self.trail.var_count(), 0);
        clause.iter().for_each(|lit| logger.stamps[lit.var().index()] = logger.clock);
        logger.antecedents.clear();
        logger.path.extend(conflict.map(|conflict| (conflict, 0)));
        while let Some((reason, read)) = logger.path.pop() {
            let unread = &self.arena.literals(reason)[read..];
            let is_new =
                |lit: &Lit| logger.stamps[lit.var().index()] != logger.clock && self.trail.level_of(lit.var()) > 0;
            if let Some(offset) = unread.iter().position(is_new) {
                let cause = !unread[offset];
                logger.stamps[cause.var().index()] = logger.clock;
                logger.path.push((reason, read + offset + 1));
                logger.path.extend(self.reason_for(cause, theory).map(|deeper| (deeper, 0)));
            } else {
                let entry = self.entry_of(reason, logger);
                logger.antecedents.push(entry);
            }
        }
        logger.log.add(Ground::Derived, clause, &logger.antecedents)
    }

    fn log_facts(&mut self, logger: &mut Logger, theory: &mut impl Theory) {
        while logger.facts < self.trail.end_of(0) {
            let lit = self.trail.literals()[logger.facts];
            let reason = match self.trail.reason(lit.var()) {
                Reason::Clause(clause) => self.entry_of(clause, logger),
                // The lemma stays out of the arena, whose size steers the search.
                _ => {
                    let mut causes = Vec::new();
                    theory.explain(lit, &mut causes);
                    logger.log.add_lemma(&mut Vec::from_iter(causes.into_iter().map(|cause| !cause).chain([lit])))
                }
            };
            logger.log.add_fact(lit, reason);
            logger.facts += 1;
        }
    }

    /// Given clauses and lemmas enter the log when they are first used.
    #[inline]
    fn entry_of(&mut self, clause: ClauseRef, logger: &mut Logger) -> u32 {
        let number = self.arena.number(clause);
        let entry = match self.arena.kind(clause) {
            Kind::Learned => return logger.learned[number as usize],
            _ if self.arena.last_use(clause) > 0 => return self.arena.last_use(clause) - 1,
            Kind::Given => logger.log.add(Ground::Given(number), self.given.literals(number), &[]),
            _ => {
                self.arena.literals(clause).clone_into(&mut logger.literals);
                logger.log.add_lemma(&mut logger.literals)
            }
        };
        self.arena.set_last_use(clause, entry + 1);
        entry
    }
}
