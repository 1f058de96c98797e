//! Branch-and-cut modulo theories: functions, arrays, axioms, tables, and a theory of the caller's own.
//!
//! Purification gives each application, read and membership a column, which leaves arithmetic for the relaxation.
//! Each theory then watches over the columns that stand for its terms.

mod arrays;
mod clauses;
mod functions;
mod lemmas;
mod model;
mod own;
mod purify;
mod sum;
mod tables;

use std::cell::RefCell;

use functions::Functions;
use lemmas::Lemmas;
use own::Own;
pub use own::{Constraint, Theory, variables_of};
use purify::Purified;
use sum::Columns;
use tables::Memberships;

use crate::axioms::Instantiator;
use crate::compact::needs_whole_build;
use crate::linearise::linearise_for;
use crate::lp::Milp;
use crate::mip::{self, Extension};
use crate::number::Delta;
use crate::options::Options;
use crate::term::{Model, Outcome, Problem, TermId, Terms};
use crate::trace::Tracer;

/// A caller's theory, and the variables that it names.
pub type OwnTheory<'a> = (&'a mut dyn Theory, Vec<TermId>);

struct Setting<'a> {
    terms: &'a Terms,
    milp: &'a Milp,
    purified: &'a Purified,
    columns: Columns,
    axioms: Instantiator,
    tables: Vec<tables::Index>,
}

struct Theories<'a, 'b> {
    setting: Setting<'a>,
    own: Option<RefCell<OwnTheory<'b>>>,
}

/// Fails with what stands in the way.
pub fn solve(
    terms: &mut Terms,
    problem: &Problem,
    own: Option<OwnTheory>,
    options: &Options,
    tracer: &mut Tracer,
) -> Result<Outcome, String> {
    let (mut definitions, is_watched) = (Vec::new(), tracer.watching());
    let mut linearise = |terms: &mut Terms, problem: &Problem, tracer: &mut Tracer| {
        linearise_for(terms, problem, options, tracer, |it| {
            definitions.extend(is_watched.then(|| it.definitions()).into_iter().flatten())
        })
    };
    if own.is_none() && !purify::is_needed(problem, terms) {
        let milp = linearise(terms, problem, tracer)?;
        return Ok(mip::solve(&milp, definitions, None, problem, terms, options, tracer));
    }
    needs_whole_build();
    let axioms = Instantiator::new(problem, terms);
    let watched = [axioms.inputs(), own.as_ref().map_or(&[], |(_, variables)| variables)].concat();
    let purified = Purified::of(problem, &watched, terms, options)?;
    let mut milp = linearise(terms, &purified.problem, tracer)?;
    let columns = Columns::of(&purified, &mut milp, terms);
    let tables = tables::indices(&purified, terms, tracer);
    // A table narrows bounds only as far as the rows pass them back to it.
    let options = &Options { bound_propagation: options.bound_propagation || !tables.is_empty(), ..options.clone() };
    let setting = Setting { terms, milp: &milp, purified: &purified, columns, axioms, tables };
    Ok(mip::solve(
        &milp,
        definitions,
        Some(&Theories { setting, own: own.map(RefCell::new) }),
        problem,
        terms,
        options,
        tracer,
    ))
}

impl Extension for Theories<'_, '_> {
    fn theories(&self) -> Vec<Box<dyn mip::Theory + '_>> {
        needs_whole_build();
        let (setting, mut theories) = (&self.setting, Vec::<Box<dyn mip::Theory>>::new());
        if !setting.tables.is_empty() {
            theories.push(Box::new(Memberships::new(setting)));
        }
        // A lemma holds at every node, and an arrangement only below one, so lemmas go first.
        if !setting.axioms.is_empty() || !setting.purified.lemmas.is_empty() {
            theories.push(Box::new(Lemmas::new(setting)));
        }
        if !setting.purified.applications.is_empty() {
            theories.push(Box::new(Functions::new(setting)));
        }
        theories.extend(self.own.as_ref().map(|own| Box::new(Own::new(setting, own)) as Box<dyn mip::Theory>));
        theories
    }

    fn model(&self, point: &[Delta], tracer: &mut Tracer) -> Model {
        needs_whole_build();
        self.setting.with_functions(self.setting.sized_model(point, self, tracer))
    }
}
