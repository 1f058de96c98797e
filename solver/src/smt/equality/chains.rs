//! Why terms are equal, as one writes it on a board: chains of equal signs, each with its reason.

use super::Equality;
use crate::congruence::{Label, Merge, Node, Why};
use crate::sat::Lit;

const MOST_CHAINS: usize = 8;

/// Each merge starts where the one before it ends.
pub type Path = Vec<Merge<Lit>>;

#[derive(Default)]
pub struct Argument {
    /// The first is the claim; the others justify congruences in earlier ones.
    pub paths: Vec<Path>,
    pub omitted: usize,
    pub clashing: bool,
    /// The disequality between the ends of the first path.
    pub denied: Option<Lit>,
}

impl Equality {
    /// None unless true has met false.
    pub(super) fn argument_for_clash(&self) -> Option<Argument> {
        let path = self.path(Node::TRUE, Node::FALSE)?;
        let denied = match path.last()?.why {
            Why::Given(lit) => self.between_sides(&path[..path.len() - 1]).map(|sides| (lit, sides)),
            _ => None,
        };
        Some(match denied {
            Some((lit, sides)) => Argument { clashing: true, denied: Some(lit), ..self.argument(sides) },
            None => Argument { clashing: true, ..self.argument(path) },
        })
    }

    /// Why a node has joined true or false.
    pub(super) fn argument_for_truth(&self, node: Node) -> Option<Argument> {
        let path = self.path(self.graph.root(node), node).filter(|_| self.graph.root(node).is_truth_value())?;
        Some(self.argument(self.between_sides(&path).unwrap_or(path)))
    }

    pub(super) fn argument(&self, claim: Path) -> Argument {
        let (mut paths, mut seen, mut next) = (vec![claim], Vec::new(), 0);
        let mut omitted = 0;
        while let Some(path) = paths.get(next) {
            next += 1;
            for (left, right) in path.iter().flat_map(|&merge| self.premises(merge)).collect::<Vec<_>>() {
                if seen.contains(&(left.min(right), left.max(right))) {
                    continue;
                } else if paths.len() == MOST_CHAINS {
                    omitted += 1;
                } else {
                    seen.push((left.min(right), left.max(right)));
                    paths.extend(self.path(left, right));
                }
            }
        }
        paths.retain(|path| !path.is_empty());
        Argument { paths, omitted, ..Argument::default() }
    }

    /// The equal terms from which a merge follows.
    pub(super) fn premises(&self, merge: Merge<Lit>) -> Vec<(Node, Node)> {
        let mut pairs = Vec::new();
        self.graph.add_premises(merge, &mut pairs);
        pairs.retain(|(left, right)| left != right);
        pairs
    }

    /// Turns a path from true to an equation into one between the sides of that equation.
    fn between_sides(&self, path: &[Merge<Lit>]) -> Option<Path> {
        let (first, rest) = path.split_first().filter(|(first, _)| first.left == Node::TRUE)?;
        let sides = |node| match (self.graph.label(node), self.graph.args(node)) {
            (Label::EQUALS, &[left, right]) => Some((left, right)),
            _ => None,
        };
        let ((mut near, mut far), (left, right)) = (sides(first.right)?, sides(path.last()?.right)?);
        for merge in rest {
            match merge.why {
                Why::Congruent { crossed: true } => (near, far) = (far, near),
                Why::Congruent { crossed: false } => {}
                _ => return None,
            }
        }
        match first.why {
            // The clash may come before the sides of the true equation have merged.
            why @ Why::Given(_) => {
                let bridge = vec![Merge { left: near, right: far, why }];
                Some([self.path(left, near)?, bridge, self.path(far, right)?].concat())
            }
            _ => self.path(left, right),
        }
    }

    fn path(&self, from: Node, to: Node) -> Option<Path> {
        let climb = |node| -> Path {
            std::iter::successors(self.graph.edge(node), |merge| self.graph.edge(merge.right)).collect()
        };
        let (mut up, mut down) = (climb(from), climb(to));
        if up.last().map_or(from, |merge| merge.right) != down.last().map_or(to, |merge| merge.right) {
            return None;
        }
        while up.last().zip(down.last()).is_some_and(|(one, other)| one.left == other.left) {
            up.pop();
            down.pop();
        }
        up.extend(down.into_iter().rev().map(|Merge { left, right, why }| Merge { left: right, right: left, why }));
        Some(up)
    }
}
