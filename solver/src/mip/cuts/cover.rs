//! Cover cuts: of some 0/1 columns that do not all fit into a row, not all are 1. The row's other columns are
//! lifted in one at a time (Gu, Nemhauser and Savelsbergh), in whole numbers throughout.

use super::ground::{Ground, NEAR};
use super::{Cut, CutKind};
use crate::mip::proving::Warrant;
use crate::number::Rational;
use crate::order::Arrange;
use crate::trace::Tracer;

const HEAVIEST: i64 = 1 << 40;
const LONGEST_ROW: usize = 10_000;
const MOST_PROFIT: usize = 2000;

/// A column with two values, counted from the one that weighs less.
#[derive(Clone, Copy)]
struct Item {
    column: usize,
    is_turned: bool,
    weight: i64,
    value: f64,
}

pub fn separate(ground: &Ground, tracer: &mut Tracer) -> Vec<Cut> {
    let (node, mut cuts) = (ground.node, Vec::new());
    for (row, entries) in
        node.domain.rows.iter().enumerate().filter(|&(row, entries)| !node.is_cut[row] && entries.len() <= LONGEST_ROW)
    {
        tracer.work(entries.len());
        let is_inside = |&(column, _): &(usize, f64)| ground.is_whole[column] && ground.nearer_end(column).0 > NEAR;
        if entries.iter().any(is_inside) && entries.iter().any(|(_, entry)| entry.abs() != entries[0].1.abs()) {
            cuts.extend([false, true].into_iter().filter_map(|is_upper| cut(ground, row, is_upper)));
        }
    }
    cuts
}

fn cut(ground: &Ground, row: usize, is_upper: bool) -> Option<Cut> {
    let (items, capacity) = knapsack(ground, row, is_upper)?;
    let (profits, most) = lifted_cover(items, capacity)?;
    let (mut entries, mut limit) = (Vec::new(), Rational::from(most as i64));
    for (item, profit) in profits.into_iter().filter(|(_, profit)| *profit > 0) {
        let entry = Rational::from(if item.is_turned { -(profit as i64) } else { profit as i64 });
        limit.add_product(&entry, ground.ends[item.column][usize::from(item.is_turned)].as_ref()?);
        entries.push((item.column, entry));
    }
    entries.arrange_by_key(|&(column, _)| column);
    let warrant = ground.node.domain.log.as_ref().map(|log| Warrant::Knapsack { row: log.rows[row], is_upper });
    Some(Cut { row: ground.row(entries, limit, true)?.0, kind: CutKind::Cover, warrant })
}

/// One end of a row, with every column at its lightest. The items may add up to the capacity.
fn knapsack(ground: &Ground, row: usize, is_upper: bool) -> Option<(Vec<Item>, i64)> {
    let signed = |value: &Rational| if is_upper { value.clone() } else { -value };
    let mut capacity = signed(ground.ends[ground.node.columns() + row][usize::from(is_upper)].as_ref()?);
    let mut items = Vec::new();
    for (column, entry) in &ground.node.program.rows[row].entries {
        if ground.node.domain.log.as_ref().is_some_and(|log| *column >= log.first_stand_in) {
            return None;
        }
        let (entry, [lower, upper]) = (signed(entry), ground.node.domain.bounds[*column]);
        let is_turned = entry.is_negative();
        capacity.add_product(&-&entry, ground.ends[*column][usize::from(is_turned)].as_ref()?);
        let is_binary = ground.is_whole[*column] && upper - lower == 1.0;
        if let Some(weight) = entry.abs().to_i64().filter(|&weight| is_binary && weight < HEAVIEST) {
            let value = if is_turned { upper - ground.values[*column] } else { ground.values[*column] - lower };
            items.push(Item { column: *column, is_turned, weight, value });
        }
    }
    Some((items, capacity.floor().to_i64().filter(|capacity| (0..HEAVIEST << 14).contains(capacity))?))
}

/// A profit for each item, and the most profit that fits. None unless the point has more.
fn lifted_cover(mut items: Vec<Item>, capacity: i64) -> Option<(Vec<(Item, usize)>, usize)> {
    items.arrange_by(|a, b| b.value.total_cmp(&a.value).then(b.weight.cmp(&a.weight)));
    let mut excess = -capacity;
    let size = 1 + items.iter().take_while(|item| item.value > NEAR).position(|item| {
        excess += item.weight;
        excess > 0
    })?;
    let mut others = items.split_off(size);
    for at in (0..size).rev() {
        if items[at].weight < excess {
            excess -= items[at].weight;
            others.insert(0, items.remove(at));
        }
    }
    // Items that are at 1 stay there at first, and are lifted down.
    let core =
        items.split_off(items.partition_point(|item| item.value > 1.0 - NEAR).min(items.len().saturating_sub(2)));
    let mut sack = Sack {
        lightest: vec![0],
        profits: Vec::new(),
        room: capacity - items.iter().map(|item| item.weight).sum::<i64>(),
        most: core.len() - 1,
    };
    core.into_iter().try_for_each(|item| sack.add(item, 1, false))?;
    let (early, late): (Vec<_>, Vec<_>) =
        others.into_iter().partition(|item| item.value > NEAR && item.weight <= sack.room);
    early.into_iter().try_for_each(|item| sack.lift_up(item, false))?;
    for item in items.into_iter().rev() {
        sack.room += item.weight;
        let profit = sack.best_within(sack.room).saturating_sub(sack.most);
        sack.most += profit;
        sack.add(item, profit, false)?;
    }
    late.into_iter().try_for_each(|item| sack.lift_up(item, true))?;
    let reached: f64 = sack.profits.iter().map(|(item, profit)| item.value * *profit as f64).sum();
    (reached > sack.most as f64 + 1e-4).then_some((sack.profits, sack.most))
}

/// Invariant: no choice of the items added so far fits the room with a profit above `most`.
struct Sack {
    /// By profit: the least weight that reaches it.
    lightest: Vec<i64>,
    profits: Vec<(Item, usize)>,
    room: i64,
    most: usize,
}

impl Sack {
    fn best_within(&self, room: i64) -> usize {
        self.lightest.partition_point(|&weight| weight <= room).saturating_sub(1)
    }

    fn lift_up(&mut self, item: Item, is_last_stage: bool) -> Option<()> {
        self.add(item, self.most - self.best_within(self.room - item.weight), is_last_stage)
    }

    /// In the last stage the room grows no more, so profits above `most` are of no interest.
    fn add(&mut self, item: Item, profit: usize, is_last_stage: bool) -> Option<()> {
        if profit > 0 {
            let length = (self.lightest.len() + profit).min(if is_last_stage { self.most + 1 } else { usize::MAX });
            self.lightest.resize(Some(length).filter(|&length| length <= MOST_PROFIT)?, i64::MAX);
            for total in (1..length).rev() {
                self.lightest[total] =
                    self.lightest[total].min(self.lightest[total.saturating_sub(profit)].saturating_add(item.weight));
            }
        }
        self.profits.push((item, profit));
        Some(())
    }
}
