//! The master, a subproblem and the sum that makes a cut, for the page.

use super::cut::{Cut, Kind};
use super::search::Search;
use super::wording::joined;
use crate::lp::{Certificate, Program, comparison, within};
use crate::number::{Delta, Rational};
use crate::term::pretty_number;
use crate::trace::{BendersLine, BendersPart, BendersSum, BendersView};

const MOST_LINES: usize = 40;

fn line(name: impl Into<String>, text: String) -> BendersLine {
    BendersLine { name: name.into(), text, weight: None }
}

fn beyond(count: usize) -> u32 {
    count.saturating_sub(MOST_LINES) as u32
}

fn few(mut texts: Vec<String>) -> Vec<String> {
    if texts.len() > MOST_LINES {
        let rest = texts.split_off(MOST_LINES).len();
        texts.push(format!("and {rest} more"));
    }
    texts
}

impl Search<'_> {
    pub fn view(&self) -> BendersView {
        let (words, whole, cuts) = (&self.words, &self.split.whole, &self.master.cuts);
        let total = |cost: Option<Delta>| cost.map(|cost| words.total(&cost));
        let (proved, best) = (total(self.bound.clone()), total(self.best.as_ref().map(|best| whole.cost_of(best))));
        let cut = |(position, cut): (usize, &Cut)| line(format!("cut {}", position + 1), words.cut(cut));
        BendersView {
            round: self.round,
            maximises: whole.direction.map(|_| words.maximises),
            proved,
            best,
            master: self.master_part(),
            cuts: cuts.iter().enumerate().skip(beyond(cuts.len()) as usize).map(cut).collect(),
            earlier_cuts: beyond(cuts.len()),
            subproblem: self
                .last_solved
                .clone()
                .or_else(|| (!self.split.blocks.is_empty()).then(|| self.block_part(0))),
            sum: None,
        }
    }

    fn goal(&self, addends: &[(Rational, &str)]) -> Option<String> {
        let verb = if self.words.maximises { "maximise" } else { "minimise" };
        self.split.whole.direction.map(|_| format!("{verb} {}", joined(addends)))
    }

    fn ranges(&self, columns: &[usize]) -> Vec<String> {
        columns.iter().map(|&column| within(self.words.columns[column], self.split.whole.range(column))).collect()
    }

    fn lines(&self, rows: &[usize]) -> Vec<BendersLine> {
        rows.iter().take(MOST_LINES).map(|&row| line(&self.words.rows[row], self.words.row(row))).collect()
    }

    /// The master's solution: the integers, and then each η.
    pub fn chosen_values(&self) -> Vec<String> {
        let estimates = self.words.estimates.iter().enumerate();
        let estimates = estimates
            .filter_map(|(block, name)| Some(format!("{name} = {}", self.words.amount(self.estimate(block)?))));
        self.words.values(&self.split.integers, &self.choice).into_iter().chain(estimates).collect()
    }

    fn master_part(&self) -> BendersPart {
        let (words, split) = (&self.words, self.split);
        let (mut addends, mut ranges) =
            (words.addends(&words.costs(&split.integers), &words.sign()), self.ranges(&split.integers));
        for (block, name) in words.estimates.iter().enumerate().filter(|&(block, _)| split.has_cost(block)) {
            addends.push((Rational::ONE, name));
            let limit = |floor| comparison(name, &(&floor * &words.sign()), words.maximises);
            ranges.push(split.floor(block).map_or_else(|| format!("{name} free"), limit));
        }
        addends.push((&split.whole.offset * words.sign(), ""));
        BendersPart {
            remark: String::new(),
            goal: self.goal(&addends),
            lines: self.lines(&split.master_rows),
            omitted: beyond(split.master_rows.len()),
            ranges: few(ranges),
            weights: None,
            verdict: (!self.choice.is_empty()).then(|| "Chosen".to_owned()),
            values: few(self.chosen_values()),
        }
    }

    /// With the integers still open.
    fn block_part(&self, block: usize) -> BendersPart {
        let (words, own, count) = (&self.words, &self.split.blocks[block], self.split.blocks.len());
        BendersPart {
            remark: if count > 1 { format!("{} of {count}", block + 1) } else { String::new() },
            goal: self.goal(&words.addends(&words.costs(&own.columns), &words.sign())),
            lines: self.lines(&own.rows),
            omitted: beyond(own.rows.len()),
            ranges: few(self.ranges(&own.columns)),
            weights: None,
            verdict: None,
            values: Vec::new(),
        }
    }

    pub fn solved_part(&self, block: usize, program: &Program, certificate: &Certificate) -> BendersPart {
        let (words, own, mut part) = (&self.words, &self.split.blocks[block], self.block_part(block));
        let (weights, verdict, values) = match certificate {
            Certificate::Optimal { point, .. } if !self.split.has_cost(block) => {
                (None, "Feasible".to_owned(), words.values(&own.columns, point))
            }
            Certificate::Optimal { point, duals } => {
                let verdict = format!("Optimum {}", words.amount(&program.cost_of(point)));
                (Some(("dual", duals, words.sign())), verdict, words.values(&own.columns, point))
            }
            Certificate::Infeasible { multipliers } => {
                (Some(("dual ray", multipliers, Rational::ONE)), "Infeasible".to_owned(), Vec::new())
            }
            Certificate::Unbounded { ray, .. } => {
                let ray: Vec<_> = ray.iter().cloned().map(Delta::from).collect();
                (None, "Unbounded along".to_owned(), words.values(&own.columns, &ray))
            }
        };
        for (position, (line, row)) in part.lines.iter_mut().zip(&program.rows).enumerate() {
            let entries: Vec<_> = row.entries.iter().map(|(at, entry)| (own.columns[*at], entry.clone())).collect();
            line.text = match self.split.is_in_force(own.rows[position], &self.point) {
                true => within(&words.sum(&entries, &Rational::ONE), &row.range),
                false => "not in force".to_owned(),
            };
            line.weight = weights.as_ref().map(|(_, weights, sign)| pretty_number(&(&weights[position] * sign)));
        }
        let weights = weights.map(|(title, ..)| title.to_owned());
        BendersPart { weights, verdict: Some(verdict), values: few(values), ..part }
    }

    /// Each addend is turned to read like the cut, so that its weight is positive.
    pub fn sum_for(&self, cut: &Cut) -> BendersSum {
        let (words, whole, is_turned) = (&self.words, &self.split.whole, self.words.is_turned(cut));
        let addend = |(variable, multiplier): &(usize, Rational)| {
            let sign = multiplier / multiplier.abs();
            let (name, entries) = match variable.checked_sub(whole.columns.len()) {
                Some(row) => (words.rows[row].as_str(), whole.rows[row].entries.clone()),
                None => ("bound", vec![(*variable, Rational::ONE)]),
            };
            let entries: Vec<_> = entries.into_iter().map(|(column, entry)| (column, entry * &sign)).collect();
            let text =
                words.inequality(&entries, &(whole.range(*variable).cheapest_end(multiplier)? * &sign), is_turned);
            Some(BendersLine { weight: Some(pretty_number(&multiplier.abs())), ..line(name, text) })
        };
        let (mut entries, remark) = match cut.kind {
            Kind::Feasibility => (Vec::new(), "The continuous variables cancel.".to_owned()),
            Kind::Optimality => (
                words.costs(&self.split.blocks[cut.block].columns),
                format!("The continuous terms are the objective that {} stands for.", words.estimates[cut.block]),
            ),
        };
        entries.extend(cut.entries.iter().cloned());
        BendersSum {
            addends: cut.multipliers.iter().take(MOST_LINES).filter_map(addend).collect(),
            omitted: beyond(cut.multipliers.len()),
            total: words.inequality(&entries, &cut.bound, is_turned),
            remark,
            cut: words.cut(cut),
        }
    }
}
