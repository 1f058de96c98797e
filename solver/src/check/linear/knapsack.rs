//! Cover cuts, which no short sum gives: try every choice of the cut's variables, by dynamic programming.

use super::Checker;
use crate::number::Rational;
use crate::proof::linear::{Bound, Quantity};

const MOST_PROFIT: i64 = 100_000;

impl Checker {
    /// Whether the bound's sum cannot pass it while the row keeps to its end.
    pub(super) fn knapsack(&self, row: Quantity, is_upper: bool, bound: &Bound) -> Option<()> {
        let weights = self.addends.get(row)?.as_ref()?;
        let profits =
            self.addends.get(bound.quantity)?.as_ref().filter(|_| bound.is_upper && self.is_whole[bound.quantity])?;
        let signed = |value: &Rational| if is_upper { value.clone() } else { -value };
        let cheapest = |variable: Quantity, factor: &Rational| {
            Some(&self.ends[variable][usize::from(factor.is_negative())].as_ref()?.real * factor)
        };
        let mut room = signed(&self.ends[row][usize::from(is_upper)].as_ref()?.real);
        for (variable, weight) in weights {
            room -= &cheapest(*variable, &signed(weight))?;
        }
        // An item is the step of a variable to its more profitable value.
        let (mut allowed, mut items) = (self.rounded(bound).ok()?.real, Vec::new());
        for (variable, profit) in profits {
            let gain = -cheapest(*variable, &-profit)? - cheapest(*variable, profit)?;
            let weight = weights
                .binary_search_by_key(variable, |(variable, _)| *variable)
                .map_or(Rational::ZERO, |at| signed(&weights[at].1));
            allowed -= &cheapest(*variable, profit)?;
            (gain <= profit.abs()).then_some(())?;
            items.push((
                usize::try_from(gain.to_i64()?).ok()?,
                if weight.is_positive() == profit.is_positive() { weight.abs() } else { Rational::ZERO },
            ));
        }
        let too_much = (allowed.to_i64().filter(|&allowed| allowed < MOST_PROFIT)? + 1).max(0) as usize;
        let mut lightest = vec![None; too_much + 1];
        lightest[0] = Some(Rational::ZERO);
        for (gain, weight) in items.into_iter().filter(|(gain, _)| *gain > 0) {
            for profit in (1..=too_much).rev() {
                let with_it = lightest[profit.saturating_sub(gain)].as_ref().map(|rest| rest + &weight);
                lightest[profit] = lightest[profit].take().into_iter().chain(with_it).min();
            }
        }
        lightest[too_much].as_ref().is_none_or(|weight| *weight > room).then_some(())
    }
}
