//! What one row says by itself: that it is redundant, that bounds can be tighter, or that its entries can.

use super::{Line, Presolver};
use crate::mip::domain::Empty;
use crate::number::Rational;
use crate::trace::Tracer;

/// Rows are scaled to whole entries, and real columns given new bounds, only while the numbers are this short.
const MOST_BITS: u64 = 40;

/// The least or the greatest value of a sum, without the addends that have none.
#[derive(Default)]
struct Extreme {
    total: Rational,
    missing: usize,
}

impl Presolver {
    pub(super) fn tighten_rows(&mut self, tracer: &mut Tracer) -> Result<(), Empty> {
        for mut line in std::mem::take(&mut self.lines) {
            tracer.work(4 * line.entries.len());
            self.scale(&mut line)?;
            let extremes = self.extremes(&line);
            for (side, sign) in [(0, Rational::MINUS_ONE), (1, Rational::ONE)] {
                let Some(end) = &line.ends[side] else { continue };
                let [near, far] = [&extremes[1 - side], &extremes[side]];
                let room = (end - &near.total) * &sign;
                if near.missing == 0 && room.is_negative() {
                    return Err(Empty);
                } else if far.missing == 0 && !((end - &far.total) * &sign).is_negative() {
                    line.ends[side] = None;
                    self.has_changed = true;
                } else if near.missing <= 1 && self.tighten_bounds(&line, side == 1, &room, near.missing)? {
                    // The extremes are out of date.
                    break;
                }
            }
            if line.entries.len() > 1 && line.ends.iter().any(Option::is_some) {
                self.tighten_entries(&mut line);
                self.lines.push(line);
            } else if let [(column, entry)] = &line.entries[..] {
                for (side, end) in line.ends.iter().enumerate() {
                    end.iter()
                        .try_for_each(|end| self.bound(*column, (side == 1) == entry.is_positive(), end / entry))?;
                }
            }
        }
        Ok(())
    }

    /// To coprime whole entries. If the columns are whole too, so are the ends.
    fn scale(&mut self, line: &mut Line) -> Result<(), Empty> {
        let grain = Rational::grain_of(line.entries.iter().map(|(_, entry)| entry));
        if grain.is_zero()
            || (!grain.is_one()
                && line.entries.iter().any(|(_, entry)| (entry / &grain).bits() > MOST_BITS.max(entry.bits())))
        {
            return Ok(());
        } else if !grain.is_one() {
            line.entries
                .iter_mut()
                .map(|(_, entry)| entry)
                .chain(line.ends.iter_mut().flatten())
                .for_each(|number| *number /= &grain);
        }
        let mut real = line.entries.iter().filter(|(column, _)| !self.is_integer[*column]);
        match (real.next(), real.next(), &line.ends) {
            (None, _, [lower, upper]) => {
                line.ends = [lower.as_ref().map(Rational::ceil), upper.as_ref().map(Rational::floor)]
            }
            // The equation makes this column whole.
            (Some((column, entry)), None, [Some(end), _])
                if line.is_equation() && end.is_integer() && entry.abs().is_one() =>
            {
                self.is_integer[*column] = true;
                for (side, end) in self.ends[*column].clone().into_iter().enumerate() {
                    end.into_iter().try_for_each(|end| self.bound(*column, side == 1, end))?;
                }
            }
            _ => {}
        }
        if matches!(&line.ends, [Some(lower), Some(upper)] if lower > upper) { Err(Empty) } else { Ok(()) }
    }

    fn extremes(&self, line: &Line) -> [Extreme; 2] {
        let mut extremes = [Extreme::default(), Extreme::default()];
        for (column, entry) in &line.entries {
            for (side, extreme) in extremes.iter_mut().enumerate() {
                match &self.ends[*column][side ^ usize::from(entry.is_negative())] {
                    Some(end) => extreme.total.add_product(entry, end),
                    None => extreme.missing += 1,
                }
            }
        }
        extremes
    }

    /// No addend can move further towards the row's end than there is room. Says whether a bound has changed.
    fn tighten_bounds(&mut self, line: &Line, is_upper: bool, room: &Rational, missing: usize) -> Result<bool, Empty> {
        let (mut found, near_room) = (Vec::new(), room.to_f64());
        for (column, entry) in &line.entries {
            let rises = is_upper == entry.is_positive();
            let [start, end] = [usize::from(!rises), usize::from(rises)].map(|side| self.ends[*column][side].as_ref());
            let width = start.zip(end).map_or(f64::INFINITY, |(start, end)| (end.to_f64() - start.to_f64()).abs());
            let share = if self.is_integer[*column] && width < 100.0 { 1.0 } else { 0.9 };
            if start.is_some() == (missing == 1) || (missing == 0 && near_room >= share * width * entry.to_f64().abs())
            {
                continue;
            }
            let distance = room / entry.abs();
            let limit = start.cloned().unwrap_or_default() + if rises { distance } else { -distance };
            if limit.bits() <= MOST_BITS || (self.is_integer[*column] && limit.to_f64().abs() < 1e12) {
                found.push((*column, rises, limit));
            }
        }
        let had_changed = std::mem::take(&mut self.has_changed);
        found.into_iter().try_for_each(|(column, is_upper, limit)| self.bound(column, is_upper, limit))?;
        let has_changed = self.has_changed;
        self.has_changed |= had_changed;
        Ok(has_changed)
    }

    fn bound(&mut self, column: usize, is_upper: bool, limit: Rational) -> Result<(), Empty> {
        let limit = if !self.is_integer[column] {
            limit
        } else if is_upper {
            limit.floor()
        } else {
            limit.ceil()
        };
        let end = &mut self.ends[column][usize::from(is_upper)];
        if end.as_ref().is_none_or(|end| if is_upper { limit < *end } else { limit > *end }) {
            *end = Some(limit);
            self.has_changed = true;
        }
        if matches!(&self.ends[column], [Some(lower), Some(upper)] if lower > upper) { Err(Empty) } else { Ok(()) }
    }

    /// If one step of a whole column makes the row redundant, its entry need be no larger than that takes.
    fn tighten_entries(&mut self, line: &mut Line) {
        let side = match &line.ends {
            [None, Some(_)] => 1,
            [Some(_), None] => 0,
            _ => return,
        };
        let (far, Some(end)) = (&self.extremes(line)[side], &mut line.ends[side]) else { return };
        let excess = if side == 1 { &far.total - &*end } else { &*end - &far.total };
        if far.missing > 0 || !excess.is_positive() || excess.bits() > MOST_BITS {
            return;
        }
        for (column, entry) in
            line.entries.iter_mut().filter(|(column, entry)| self.is_integer[*column] && entry.abs() > excess)
        {
            let smaller = if entry.is_positive() { excess.clone() } else { -&excess };
            self.ends[*column][side ^ usize::from(entry.is_negative())]
                .iter()
                .for_each(|at| end.add_product(&(&smaller - &*entry), at));
            *entry = smaller;
            self.has_changed = true;
        }
    }
}
