//! Clean-ups. The store is written afresh at level 0, without idle lemmas, old goals and fixed variables.

use super::derive::without_fixed;
use super::inequality::Inequality;
use super::search::Search;
use super::stack::Reason;
use super::store::{Header, Source, Store};
use crate::options::Restarts;
use crate::trace::Tracer;

/// In conflicts. Every lemma costs time at each change of a bound, so few are kept.
pub const FIRST_INTERVAL: u64 = 200;
const INTERVAL_STEP: u64 = 20;
/// A run is cut short after so many intervals.
const PATIENCE: u64 = 4;

impl Search<'_> {
    /// It grows slowly, which keeps memory level, but without limit, so that some run is long enough to end.
    fn clean_interval(&self) -> u64 {
        self.first_clean_interval + INTERVAL_STEP * self.clean_ups.isqrt()
    }

    pub fn is_clean_up_due(&self) -> bool {
        let has_work = self.options.forgetting || self.options.fixed_removal;
        has_work && self.stack.level() == self.floor && self.conflicts >= self.cleaned_at + self.clean_interval()
    }

    /// Lemmas pile up in a long run, as a clean-up has to wait for the restart.
    pub fn is_clean_up_overdue(&self) -> bool {
        let may_restart = self.options.forgetting && self.options.restarts != Restarts::Off;
        may_restart && self.conflicts >= self.cleaned_at + PATIENCE * self.clean_interval()
    }

    pub fn clean_up(&mut self, tracer: &mut Tracer) {
        let (options, before) = (self.options, self.store.headers.len());
        let mut shortened = 0;
        self.backtrack(0);
        self.rewrite_store(|search, header, inequality| {
            if options.forgetting && header.activity == 0 && matches!(header.source, Source::Lemma(_)) {
                return None;
            }
            let length = inequality.sum.len();
            let inequality = if options.fixed_removal { without_fixed(inequality, &search.stack) } else { inequality };
            shortened += usize::from(inequality.sum.len() < length);
            (!inequality.sum.is_empty() || inequality.limit < 0).then_some(inequality)
        });
        self.store.headers.iter_mut().for_each(|header| header.activity /= 2);
        (self.cleaned_at, self.clean_ups) = (self.conflicts, self.clean_ups + 1);
        let deleted = before - self.store.headers.len();
        tracer.statistics.forgotten_clauses += deleted as u64;
        self.tell_clean_up(deleted, shortened, tracer);
    }

    /// Keeps what `keep` returns for each constraint. No bound above level 0 may have one as its reason.
    pub fn rewrite_store(&mut self, mut keep: impl FnMut(&Self, &Header, Inequality) -> Option<Inequality>) {
        let mut store = Store::new(self.stack.variable_count(), self.options.filter);
        let copy = |(id, header): (usize, &Header)| {
            keep(self, header, self.store.inequality(id)).map(|kept| store.add(&kept, header.source, header.activity))
        };
        let ids: Vec<_> = self.store.headers.iter().enumerate().map(copy).collect();
        self.journal.iter_mut().for_each(|journal| journal.rewrite_store(&ids, &self.stack));
        for entry in &mut self.stack.entries {
            match entry.reason {
                Reason::Constraint(id) => entry.reason = ids[id].map_or(Reason::Settled, Reason::Constraint),
                Reason::Clash { .. } => entry.reason = Reason::Settled,
                _ => {}
            }
        }
        self.store = store;
    }
}
