//! Every arithmetic atom is one bound on one quantity: an upper bound when true, a lower bound when false.

use crate::number::{Delta, Rational};
use crate::sat::{Lit, Trail, Var};
use crate::smt::simplex::{Quantity, Side};

const NONE: u32 = u32::MAX;

pub struct Atom {
    pub var: Var,
    pub quantity: Quantity,
    /// By side.
    values: [Delta; 2],
    /// By side: whether the problem ever needs this literal to hold.
    wanted: [bool; 2],
    /// Its position on its quantity's ladder, unless that is marked as changed.
    rank: u32,
    /// The literal that last implied it, and in which round.
    implied: (Lit, u64),
}

impl Atom {
    #[inline]
    pub fn value(&self, side: Side) -> &Delta {
        &self.values[side as usize]
    }

    #[inline]
    pub fn is_wanted(&self, side: Side) -> bool {
        self.wanted[side as usize]
    }
}

#[inline]
pub fn side_of(lit: Lit) -> Side {
    Side::Upper.kept_if(lit.is_positive())
}

/// The atoms on one quantity, tightest upper bound first.
#[derive(Default)]
struct Ladder {
    rungs: Vec<u32>,
    changed: bool,
}

#[derive(Default)]
pub struct Atoms {
    atoms: Vec<Atom>,
    by_var: Vec<u32>,
    ladders: Vec<Ladder>,
    round: u64,
}

impl Atoms {
    #[inline]
    pub fn of(&self, var: Var) -> Option<&Atom> {
        self.atoms.get(*self.by_var.get(var.index())? as usize)
    }

    /// Oldest first.
    pub fn all(&self) -> &[Atom] {
        &self.atoms
    }

    /// The variable for `quantity ≤ upper`, whose negation is `quantity ≥ lower`.
    pub fn intern(&mut self, quantity: Quantity, upper: Delta, lower: Delta, new_var: impl FnOnce() -> Var) -> Var {
        if self.ladders.len() <= quantity.index() {
            self.ladders.resize_with(quantity.index() + 1, Ladder::default);
        }
        let ladder = &mut self.ladders[quantity.index()];
        match ladder.rungs.binary_search_by(|&rung| self.atoms[rung as usize].value(Side::Upper).cmp(&upper)) {
            Ok(rank) => self.atoms[ladder.rungs[rank] as usize].var,
            Err(rank) => {
                let (var, id) = (new_var(), self.atoms.len() as u32);
                ladder.rungs.insert(rank, id);
                ladder.changed = true;
                self.by_var.resize(var.index() + 1, NONE);
                self.by_var[var.index()] = id;
                let (values, implied) = ([lower, upper], (var.lit(true), 0));
                self.atoms.push(Atom { var, quantity, values, wanted: [false; 2], rank: 0, implied });
                var
            }
        }
    }

    /// The least and the greatest bound that the atoms on `quantity` can set.
    pub fn extremes(&self, quantity: Quantity) -> Option<[&Rational; 2]> {
        let rungs = &self.ladders.get(quantity.index())?.rungs;
        Some([rungs.first()?, rungs.last()?].map(|&rung| &self.atoms[rung as usize].value(Side::Upper).real))
    }

    /// Says whether this is news.
    pub fn want(&mut self, lit: Lit) -> bool {
        let atom = &mut self.atoms[self.by_var[lit.var().index()] as usize];
        !std::mem::replace(&mut atom.wanted[side_of(lit) as usize], true)
    }

    /// Within a round, no atom is implied twice.
    pub fn start_round(&mut self) {
        self.round += 1;
    }

    /// Appends the weaker bounds on the same quantity, up to one that is assigned and so has its own turn.
    pub fn imply_weaker(&mut self, lit: Lit, trail: &Trail, implied: &mut Vec<Lit>) {
        let id = self.by_var[lit.var().index()] as usize;
        let ladder = &mut self.ladders[self.atoms[id].quantity.index()];
        if std::mem::take(&mut ladder.changed) {
            (0..).zip(&ladder.rungs).for_each(|(rank, &rung)| self.atoms[rung as usize].rank = rank);
        }
        let step = if lit.is_positive() { 1 } else { -1 };
        let mut rank = self.atoms[id].rank.wrapping_add_signed(step);
        while let Some(&rung) = ladder.rungs.get(rank as usize) {
            let atom = &mut self.atoms[rung as usize];
            let weaker = atom.var.lit(lit.is_positive());
            if trail.value(weaker).is_some() || atom.implied.1 == self.round {
                break;
            }
            atom.implied = (lit, self.round);
            implied.push(weaker);
            rank = rank.wrapping_add_signed(step);
        }
    }

    pub fn implier_of(&self, lit: Lit) -> Option<Lit> {
        self.of(lit.var()).map(|atom| atom.implied.0)
    }
}
