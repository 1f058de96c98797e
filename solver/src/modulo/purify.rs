//! Variable abstraction. What is left has only arithmetic and logic, and the elements of other sorts are integers.

use super::arrays;
use super::tables::implied_bounds;
use crate::options::{Disjunctions, Options};
use crate::rewrite::tables::some_row;
use crate::term::{Assertion, Op, Origin, Problem, Sort, TermId, TermMap, Terms};

/// Longer names are cut short.
const LONGEST_NAME: usize = 40;

pub struct Membership {
    pub term: TermId,
    /// The Boolean variable under which it must hold. None if it always must.
    pub guard: Option<TermId>,
    pub origin: Origin,
}

#[derive(Default)]
pub struct Purified {
    pub problem: Problem,
    /// Of functions, and reads of arrays.
    pub applications: Vec<TermId>,
    pub memberships: Vec<Membership>,
    /// True in the theory of arrays.
    pub lemmas: Vec<TermId>,
    /// Each term that a theory looks at, and what stands for it: a number, a truth value, or a variable plus a number.
    pub shared: Vec<(TermId, TermId)>,
    is_shared: TermMap<()>,
    images: TermMap<TermId>,
    origin: Origin,
}

fn is_foreign(term: TermId, terms: &Terms) -> bool {
    let is_applied = matches!(terms.op(term), Op::Apply(_) | Op::Member(_)) && !terms.args(term).is_empty();
    is_applied || matches!(terms.sort(term), Sort::Declared(_) | Sort::Array(_))
}

pub fn is_needed(problem: &Problem, terms: &Terms) -> bool {
    !problem.axioms.is_empty()
        || terms.post_order(&problem.roots(), &mut TermMap::default()).into_iter().any(|term| is_foreign(term, terms))
}

fn arithmetic_sort(sort: Sort) -> Sort {
    if matches!(sort, Sort::Declared(_) | Sort::Array(_)) { Sort::Int } else { sort }
}

/// What must hold, what it may help to make true, and what it may help to make false.
#[derive(Clone, Copy, Default)]
struct Uses {
    is_asserted: bool,
    signs: [bool; 2],
}

fn uses(problem: &Problem, order: &[TermId], terms: &Terms) -> TermMap<Uses> {
    let mut uses = TermMap::<Uses>::default();
    problem
        .constraints()
        .for_each(|given| _ = uses.insert(given.term, Uses { is_asserted: true, signs: [true, false] }));
    for &term in order.iter().rev() {
        let own @ Uses { signs: [positive, negative], .. } =
            *uses.slot(term).get_or_insert(Uses { is_asserted: false, signs: [true; 2] });
        for (position, &arg) in terms.args(term).iter().enumerate() {
            let signs = match (terms.op(term), position) {
                (Op::And | Op::Or, _) | (Op::Implies, 1) => own.signs,
                (Op::Ite, 1 | 2) if terms.sort(term) == Sort::Bool => own.signs,
                (Op::Not | Op::Implies, _) => [negative, positive],
                _ => [true; 2],
            };
            let known = uses.slot(arg).get_or_insert_default();
            known.is_asserted |= own.is_asserted && terms.op(term) == Op::And;
            known.signs = [known.signs[0] || signs[0], known.signs[1] || signs[1]];
        }
    }
    uses
}

impl Purified {
    /// The `watched` terms are shared too.
    pub fn of(problem: &Problem, watched: &[TermId], terms: &mut Terms, options: &Options) -> Result<Self, String> {
        let mut it = Self {
            problem: Problem { axioms: Vec::new(), mentions: Vec::new(), ..problem.clone() },
            ..Self::default()
        };
        let order = terms.post_order(&[&problem.roots(), watched].concat(), &mut TermMap::default());
        let mut uses = uses(problem, &order, terms);
        // An axiom may ask for either truth value.
        for term in terms.post_order(watched, &mut TermMap::default()) {
            uses.slot(term).iter_mut().for_each(|uses| uses.signs = [true; 2]);
        }
        let (lemmas, array_terms) = arrays::lemmas(&order, terms)?;
        let mut seen = TermMap::default();
        let given = problem.constraints().map(|given| (given.term, &given.origin));
        for (root, origin) in
            given.chain(problem.objectives.iter().map(|objective| (objective.term, &objective.origin)))
        {
            it.origin = origin.clone();
            terms.post_order(&[root], &mut seen).into_iter().for_each(|term| it.translate(term, &uses, terms));
        }
        let watched = [watched, &array_terms].concat();
        terms.post_order(&watched, &mut seen).into_iter().for_each(|term| it.translate(term, &uses, terms));
        watched.into_iter().for_each(|term| it.share(term, terms));
        let Self { problem: pure, images, .. } = &mut it;
        let constraints = pure.assertions[..problem.assertions.len()]
            .iter_mut()
            .chain(&mut pure.assumptions)
            .map(|given| &mut given.term);
        constraints
            .chain(pure.objectives.iter_mut().map(|objective| &mut objective.term))
            .for_each(|term| *term = images[*term]);
        // Indicators need no bounds, and a learner gets to see the table supply them.
        if matches!(options.disjunctions, Disjunctions::BigM | Disjunctions::Hull) || options.bound_propagation {
            for Membership { term, origin, .. } in it.memberships.iter().filter(|membership| membership.guard.is_none())
            {
                let bounds = implied_bounds(*term, &it.images, terms);
                it.problem.assertions.extend(bounds.into_iter().map(|term| Assertion { term, origin: origin.clone() }));
            }
        }
        Ok(Self { lemmas, ..it })
    }

    fn translate(&mut self, term: TermId, uses: &TermMap<Uses>, terms: &mut Terms) {
        let (op, sort, args) = (terms.op(term), arithmetic_sort(terms.sort(term)), terms.args(term).to_vec());
        let inner: Vec<_> = args.iter().map(|&arg| self.images[arg]).collect();
        let image = match op {
            Op::Member(_) if uses[term].signs[1] && !uses[term].is_asserted => {
                let member = terms.intern(op, sort, &inner);
                some_row(member, terms).unwrap_or(member)
            }
            Op::Member(_) => {
                args.iter().for_each(|&arg| self.share(arg, terms));
                let guard = (!uses[term].is_asserted).then(|| stand_in(term, sort, terms));
                self.memberships.push(Membership { term, guard, origin: self.origin.clone() });
                guard.unwrap_or(TermId::TRUE)
            }
            Op::Apply(_) if args.is_empty() && sort == terms.sort(term) => term,
            Op::Apply(_) | Op::Select | Op::Store => stand_in(term, sort, terms),
            _ if inner == args && sort == terms.sort(term) => term,
            _ => terms.intern(op, sort, &inner),
        };
        self.images.insert(term, image);
        if matches!(op, Op::Apply(_) | Op::Select) && image != term {
            args.iter().chain([&term]).for_each(|&part| self.share(part, terms));
            self.applications.extend((!args.is_empty()).then_some(term));
        } else if matches!(op, Op::Member(_)) && terms.as_variable(image).is_some() {
            self.share(term, terms);
        }
    }

    fn share(&mut self, term: TermId, terms: &mut Terms) {
        if self.is_shared.insert(term, ()).is_some() {
            return;
        }
        let (image, sort) = (self.images[term], arithmetic_sort(terms.sort(term)));
        let is_simple = match sort {
            Sort::Bool => terms.args(image).is_empty(),
            _ => {
                matches!(&terms.linear(image).leaves[..], [] | [_] if terms.linear(image).leaves.iter().all(|(leaf, factor)| factor.is_one() && terms.as_variable(*leaf).is_some()))
            }
        };
        let simple = if is_simple { image } else { stand_in(term, sort, terms) };
        if !is_simple {
            self.problem
                .assertions
                .push(Assertion { term: terms.make(Op::Eq, &[simple, image]), origin: self.origin.clone() });
        }
        self.shared.push((term, simple));
    }
}

/// A new variable that reads like the term.
fn stand_in(term: TermId, sort: Sort, terms: &mut Terms) -> TermId {
    let mut name = terms.infix(term);
    if let Some((end, _)) = name.char_indices().nth(LONGEST_NAME) {
        name.replace_range(end.., "…");
    }
    let is_compound = !matches!(terms.op(term), Op::Apply(_) | Op::Select | Op::Store);
    terms.new_variable(if is_compound { format!("⟨{name}⟩") } else { name }, sort)
}
