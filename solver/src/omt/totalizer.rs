//! Counts true literals in unary, by a tree of partial sums that grows only as far as it is asked to.

use crate::sat::Lit;
use crate::smt::Smt;
use crate::trace::{Source, SourceId, Tracer};

struct Sum {
    /// Positions of the two halves; none for a single literal.
    halves: Option<(usize, usize)>,
    size: usize,
    /// The n-th, counted from 0, is forced when more than n inputs are true.
    outputs: Vec<Lit>,
}

/// Each sum comes after its halves, and the last counts everything.
pub struct Totalizer(Vec<Sum>);

impl Totalizer {
    pub fn over(inputs: impl Iterator<Item = Lit>) -> Self {
        let mut sums: Vec<_> = inputs.map(|lit| Sum { halves: None, size: 1, outputs: vec![lit] }).collect();
        for left in (0..2 * sums.len() - 2).step_by(2) {
            let size = sums[left].size + sums[left + 1].size;
            sums.push(Sum { halves: Some((left, left + 1)), size, outputs: Vec::new() });
        }
        Self(sums)
    }

    /// A literal that is forced when more than `count` inputs are true; none if there are too few for that.
    pub fn more_than(&mut self, count: usize, smt: &mut Smt, tracer: &mut Tracer) -> Option<Lit> {
        let source = match tracer.watching() {
            true => tracer.legend.add_source(Source { text: "counting a core".to_owned(), span: None }),
            false => SourceId::default(),
        };
        for position in 0..self.0.len() {
            let Sum { halves: Some((left, right)), size, .. } = self.0[position] else { continue };
            for total in self.0[position].outputs.len() + 1..=size.min(count + 1) {
                let output = smt.new_helper(tracer, |legend| {
                    let inputs: Vec<_> = self.inputs(position).take(8).map(|lit| lit.view(legend).text).collect();
                    format!("at least {total} of {}{}", inputs.join(", "), if size > inputs.len() { ", …" } else { "" })
                });
                let (ours, theirs) = (&self.0[left].outputs, &self.0[right].outputs);
                for share in total.saturating_sub(theirs.len())..=total.min(ours.len()) {
                    let premises = [ours[..share].last(), theirs[..total - share].last()].into_iter().flatten();
                    smt.add_clause(&premises.map(|&lit| !lit).chain([output]).collect::<Vec<_>>(), source);
                }
                self.0[position].outputs.push(output);
            }
        }
        self.0.last()?.outputs.get(count).copied()
    }

    fn inputs(&self, position: usize) -> impl Iterator<Item = Lit> {
        let mut open = vec![position];
        std::iter::from_fn(move || {
            loop {
                let sum = &self.0[open.pop()?];
                match sum.halves {
                    Some((left, right)) => open.extend([right, left]),
                    None => return Some(sum.outputs[0]),
                }
            }
        })
    }
}
