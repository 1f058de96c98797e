//! A first look at the terms: their variables, what is shared, and what a program cannot hold.

use rustc_hash::{FxHashMap, FxHashSet};

use super::ranges::as_remainder;
use super::unary::Form;
use super::{Lineariser, Obstacle};
use crate::order::Arrange;
use crate::term::{Op, Problem, Sort, TermId, TermMap, Terms};

/// The rows or columns of `distinct` grow with the square of this.
const MOST_DISTINCT: usize = 1000;

#[derive(Default)]
pub struct Survey {
    seen: TermMap<()>,
    /// Each term after its arguments.
    pub order: Vec<TermId>,
    uses: TermMap<u32>,
    /// How often a form is compared with a value for equality.
    pub equations: FxHashMap<Form, usize>,
    /// The conditions by which a product reads binary digits.
    pub digits: FxHashSet<TermId>,
}

impl Survey {
    /// Returns the new subterms.
    pub fn meet(&mut self, root: TermId, terms: &Terms) -> Vec<TermId> {
        let new = terms.post_order(&[root], &mut self.seen);
        for &used in new.iter().flat_map(|&term| terms.args(term)).chain([&root]) {
            *self.uses.slot(used).get_or_insert(0) += 1;
        }
        self.order.extend(&new);
        new
    }

    pub fn is_shared(&self, term: TermId) -> bool {
        self.uses.get(term).is_some_and(|&uses| uses > 1)
    }
}

impl Lineariser<'_> {
    pub(super) fn survey(&mut self, problem: &Problem) -> Result<(), Obstacle> {
        let objective = problem.objectives.first().map(|objective| (objective.term, &objective.origin));
        let mut variables = Vec::new();
        for (root, origin) in problem.constraints().map(|given| (given.term, &given.origin)).chain(objective) {
            for term in self.survey.meet(root, self.terms) {
                if let Some(what) = misfit(term, self.terms) {
                    return Err(Obstacle { what, origin: origin.clone() });
                }
                variables.extend(self.terms.as_variable(term).map(|symbol| (symbol, term)));
                self.survey.digits.extend(as_remainder(self.terms, term).map(|(digit, _)| digit));
                self.count_equations(term);
            }
        }
        variables.arrange();
        variables.into_iter().for_each(|(symbol, term)| self.variable(symbol, term));
        Ok(())
    }
}

/// Why a program has no place for this term, whatever its arguments.
pub fn misfit(term: TermId, terms: &Terms) -> Option<String> {
    let what = match (terms.op(term), terms.sort(term)) {
        _ if !terms.is_linear(term) => "non-linear terms such as",
        (Op::Distinct, _) if terms.args(term).len() > MOST_DISTINCT => {
            return Some(format!("`distinct` has more than {MOST_DISTINCT} arguments, too many to linearise"));
        }
        (Op::Member(_), _) => "tables, as in",
        (_, Sort::Array(_)) => "arrays such as",
        (_, Sort::Declared(_)) => "values of declared sorts such as",
        (Op::Apply(_), _) if !terms.args(term).is_empty() => "functions, as in",
        _ => return None,
    };
    Some(format!("a mixed-integer program has no {what} `{}`", terms.infix(term)))
}
