//! A change of coordinates that maps integer points to integer points, and brings equations into
//! Hermite normal form one at a time.
//!
//! There is one coordinate for each variable, and at first it is that variable. To *fix* a sum, Euclid's
//! algorithm shears the coordinates until the sum has just one that is still free. Holding the sum at its
//! value then holds that coordinate, so the equations have an integer solution exactly if every fixed
//! integer coordinate is whole. A real coordinate is eliminated as in Gauss's method.

use std::collections::{BTreeMap, BTreeSet};

use crate::number::{Delta, Rational};
use crate::order::Gather;
use crate::smt::simplex::{Quantity, Row, Simplex};

pub type Sum = BTreeMap<Quantity, Rational>;

pub fn add_multiple<'a>(sum: &mut Sum, factor: &Rational, addend: impl Iterator<Item = (Quantity, &'a Rational)>) {
    for (key, coefficient) in addend {
        let entry = sum.entry(key).or_default();
        entry.add_product(factor, coefficient);
        if entry.is_zero() {
            sum.remove(&key);
        }
    }
}

pub fn cells(row: &Row) -> impl Iterator<Item = (Quantity, &Rational)> {
    row.iter().map(|(key, coefficient)| (*key, coefficient))
}

fn nearest(value: &Rational) -> Rational {
    (value + Rational::ratio(1, 2)).floor()
}

pub struct Basis<'a> {
    simplex: &'a Simplex,
    /// In order: a coordinate, and the sum of others that was added to it.
    shears: Vec<(Quantity, Row)>,
    /// By coordinate: the positions of its shears.
    sheared: BTreeMap<Quantity, Vec<usize>>,
    /// The coordinates that are no longer their variable, as sums of variables.
    meanings: BTreeMap<Quantity, Sum>,
    /// For each fixed coordinate, the quantities whose values hold it.
    holders: BTreeMap<Quantity, BTreeSet<Quantity>>,
    /// Cells visited since the caller last took the count.
    pub work: usize,
}

impl<'a> Basis<'a> {
    pub fn new(simplex: &'a Simplex) -> Self {
        let (sheared, meanings, holders) = Default::default();
        Self { simplex, shears: Vec::new(), sheared, meanings, holders, work: 0 }
    }

    pub fn is_integer(&self, coordinate: Quantity) -> bool {
        self.simplex.grain(coordinate).is_some()
    }

    pub fn is_free(&self, coordinate: Quantity) -> bool {
        !self.holders.contains_key(&coordinate)
    }

    pub fn fixes_nothing(&self) -> bool {
        self.holders.is_empty()
    }

    /// The quantities whose values hold these fixed coordinates.
    pub fn holders(&self, coordinates: impl Iterator<Item = Quantity>) -> BTreeSet<Quantity> {
        coordinates.flat_map(|it| &self.holders[&it]).copied().collect()
    }

    /// A coordinate as a sum of variables.
    pub fn meaning(&self, coordinate: Quantity) -> Sum {
        self.meanings.get(&coordinate).cloned().unwrap_or_else(|| Sum::from([(coordinate, Rational::ONE)]))
    }

    pub fn value(&self, coordinate: Quantity) -> Delta {
        let mut total = Delta::ZERO;
        self.meaning(coordinate).iter().for_each(|(&it, factor)| total.add_product(factor, &self.simplex.value(it)));
        total
    }

    /// A quantity as a sum of coordinates.
    pub fn express(&mut self, quantity: Quantity) -> Sum {
        let mut sum: Sum = self.simplex.sum_of(quantity).into_iter().collect();
        let shears_of = |coordinate: &Quantity| self.sheared.get(coordinate).into_iter().flatten().copied();
        let mut due: BTreeSet<usize> = sum.keys().flat_map(shears_of).gather();
        while let Some(position) = due.pop_first() {
            let (coordinate, added) = &self.shears[position];
            let Some(factor) = sum.get(coordinate).map(|it| -it) else { continue };
            let newcomers = added.iter().map(|(it, _)| it).filter(|it| !sum.contains_key(it));
            due.extend(newcomers.flat_map(shears_of).filter(|&later| later > position));
            add_multiple(&mut sum, &factor, cells(added));
            self.work += 4 * added.len();
        }
        self.work += sum.len();
        sum
    }

    /// Holds `quantity`, which is `sum`, at its value. Returns the coordinate that this fixes, if any.
    pub fn fix(&mut self, quantity: Quantity, mut sum: Sum) -> Option<Quantity> {
        loop {
            let free = sum.iter().filter(|(it, _)| self.is_free(**it));
            let (&pivot, size) = free.min_by_key(|(it, size)| (self.is_integer(**it), size.abs()))?;
            let (size, is_integer) = (size.clone(), self.is_integer(pivot));
            let others = sum.iter().filter(|(it, _)| **it != pivot && (!is_integer || self.is_integer(**it)));
            let quotient = |other: &Rational| if is_integer { nearest(&(other / &size)) } else { other / &size };
            let added: Row = others.map(|(it, other)| (*it, quotient(other))).filter(|it| !it.1.is_zero()).collect();
            add_multiple(&mut sum, &-size, cells(&added));
            self.shear(pivot, added);
            if sum.keys().all(|&it| it == pivot || !self.is_free(it)) {
                let mut holders = self.holders(sum.into_keys().filter(|&it| it != pivot));
                holders.insert(quantity);
                self.holders.insert(pivot, holders);
                return Some(pivot);
            }
        }
    }

    fn shear(&mut self, coordinate: Quantity, added: Row) {
        if added.is_empty() {
            return;
        }
        let mut meaning = self.meaning(coordinate);
        for (other, factor) in &added {
            let other = self.meaning(*other);
            self.work += 4 * other.len();
            add_multiple(&mut meaning, factor, other.iter().map(|(it, size)| (*it, size)));
        }
        self.meanings.insert(coordinate, meaning);
        self.sheared.entry(coordinate).or_default().push(self.shears.len());
        self.shears.push((coordinate, added));
    }

    /// Turns the values of the coordinates into those of the variables.
    pub fn to_variables(&self, values: &mut [Delta]) {
        for (coordinate, added) in self.shears.iter().rev() {
            let mut total = Delta::ZERO;
            added.iter().for_each(|(other, factor)| total.add_product(factor, &values[other.index()]));
            values[coordinate.index()] = &values[coordinate.index()] - &total;
        }
    }
}
