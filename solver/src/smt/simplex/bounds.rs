//! The bounds in force, on a stack, so that backtracking is popping.

use super::Quantity;
use crate::number::Delta;
use crate::sat::Lit;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Lower,
    Upper,
}

impl Side {
    #[inline]
    pub fn opposite(self) -> Self {
        self.kept_if(false)
    }

    /// This side for a positive factor, the other for a negative one.
    #[inline]
    pub fn kept_if(self, positive: bool) -> Self {
        if (self == Self::Upper) == positive { Self::Upper } else { Self::Lower }
    }

    /// Whether `value` lies strictly further towards this side than `mark`.
    #[inline]
    pub fn passes<T: Ord>(self, value: &T, mark: &T) -> bool {
        match self {
            Self::Lower => value < mark,
            Self::Upper => value > mark,
        }
    }
}

#[derive(Clone)]
pub struct Bound {
    pub quantity: Quantity,
    pub side: Side,
    pub value: Delta,
    pub reason: Lit,
    replaced: u32,
}

const NONE: u32 = u32::MAX;

#[derive(Clone, Default)]
pub struct Bounds {
    stack: Vec<Bound>,
    /// For each quantity and side, a position in the stack.
    tightest: Vec<[u32; 2]>,
}

impl Bounds {
    pub fn add_quantity(&mut self) {
        self.tightest.push([NONE; 2]);
    }

    pub fn count(&self) -> usize {
        self.stack.len()
    }

    #[inline]
    pub fn get(&self, quantity: Quantity, side: Side) -> Option<&Bound> {
        self.stack.get(self.tightest[quantity.index()][side as usize] as usize)
    }

    /// The bound in force, then each one that it replaced.
    pub fn tightest_first(&self, quantity: Quantity, side: Side) -> impl Iterator<Item = &Bound> {
        std::iter::successors(self.get(quantity, side), |bound| self.stack.get(bound.replaced as usize))
    }

    #[inline]
    pub fn is_free(&self, quantity: Quantity) -> bool {
        self.tightest[quantity.index()] == [NONE; 2]
    }

    /// The bound that `value` breaks, if any.
    #[inline]
    pub fn broken_by(&self, quantity: Quantity, value: &Delta) -> Option<&Bound> {
        let broken = |side: Side| self.get(quantity, side).filter(|bound| side.passes(value, &bound.value));
        broken(Side::Lower).or_else(|| broken(Side::Upper))
    }

    pub fn push(&mut self, quantity: Quantity, side: Side, value: Delta, reason: Lit) {
        let replaced = std::mem::replace(&mut self.tightest[quantity.index()][side as usize], self.stack.len() as u32);
        self.stack.push(Bound { quantity, side, value, reason, replaced });
    }

    pub fn pop(&mut self) -> Option<Quantity> {
        let bound = self.stack.pop()?;
        self.tightest[bound.quantity.index()][bound.side as usize] = bound.replaced;
        Some(bound.quantity)
    }
}
