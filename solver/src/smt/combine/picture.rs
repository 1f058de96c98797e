//! The two theories side by side, and the equations between them.

use crate::congruence::{Label, Node};
use crate::order::Arrange;
use crate::sat::{Lit, Theory, Var};
use crate::smt::theories::Theories;
use crate::trace::{ExchangeView, Frame, Legend, LiteralView, Proposer, SharedEquation};

const MOST_LITERALS: usize = 16;
const MOST_EQUATIONS: usize = 12;

impl Theories {
    /// Arithmetic has given the shared terms their values at the frame's own step, and the graph their classes.
    pub fn complete_exchange(&self, frame: &mut Frame, legend: &Legend) {
        let (Some(ExchangeView { mut shared, .. }), Some(graph)) = (frame.exchange.take(), &frame.terms) else {
            return;
        };
        let numeric: Vec<_> = shared.iter().map(|term| Node(term.node)).collect();
        shared.retain_mut(|term| {
            let Some(shown) = graph.terms.iter().find(|shown| shown.node == term.node) else { return false };
            (term.text, term.class) = (shown.text.clone(), shown.class);
            true
        });
        let mut omitted = numeric.len() - shared.len();

        let entries = || frame.trail.iter().flat_map(|trail| &trail.entries);
        let mut latest = |is_atom: &dyn Fn(Var) -> bool| -> Vec<LiteralView> {
            let own: Vec<_> = entries().map(|it| &it.literal).filter(|it| is_atom(Var::from_number(it.atom))).collect();
            let early = own.len().saturating_sub(MOST_LITERALS);
            omitted += early;
            own.into_iter().skip(early).cloned().collect()
        };
        let equality = latest(&|var| self.equality.is_atom(var));
        let arithmetic = latest(&|var| self.arithmetic.is_atom(var));

        let nodes = &self.equality.graph;
        let is_shared =
            |&node: &Node| nodes.label(node) == Label::EQUALS && numeric.binary_search(&nodes.args(node)[0]).is_ok();
        let mut vars: Vec<_> = nodes.nodes().filter(is_shared).filter_map(|node| self.equality.var_of(node)).collect();
        let is_focused = |var: &Var| frame.focus.iter().any(|it| it.atom == var.number());
        vars.arrange_by_key(|var| (is_focused(var), self.proposers.contains_key(&var.number())));
        let early = vars.len().saturating_sub(MOST_EQUATIONS);
        vars.drain(..early);
        vars.arrange();
        let equation = |var: Var| {
            let truth = self.truth_in(frame, var.lit(true));
            let entry = entries().find(|entry| entry.literal.atom == var.number());
            SharedEquation {
                literal: var.lit(truth != Some(false)).view(legend),
                proposer: self.proposers.get(&var.number()).copied().unwrap_or(Proposer::Clause),
                reason: truth.map(|_| entry.map_or("earlier", |entry| &entry.reason).to_owned()),
            }
        };
        let equations = vars.into_iter().map(equation).collect();
        let omitted = (omitted + early) as u32;
        frame.exchange = Some(ExchangeView { equality, arithmetic, shared, equations, omitted });
    }

    /// By the frame's trail; for the part that it leaves out, by the classes.
    pub fn truth_in(&self, frame: &Frame, lit: Lit) -> Option<bool> {
        let trail = frame.trail.as_ref()?;
        let entry = trail.entries.iter().find(|entry| entry.literal.atom == lit.var().number());
        let early = || self.equality.phase(lit.var()).filter(|_| trail.omitted > 0);
        entry.map(|entry| entry.literal.positive).or_else(early).map(|positive| positive == lit.is_positive())
    }
}
