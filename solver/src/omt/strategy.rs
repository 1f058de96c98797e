//! Whether the next step is linear, and asks for any better model, or binary, and asks for one beyond a pivot.

use crate::number::Rational;
use crate::options::SearchMode;

/// A midpoint of more bits than this is rounded, so that pivots do not make every number long.
const SHORT_BITS: u64 = 16;

pub struct Strategy {
    mode: SearchMode,
    /// Failed binary steps can halve the range for ever, like Zeno's runner; a linear step ends that.
    has_just_failed: bool,
    /// For linear and for binary steps: the gain per conflict of the last that found a model.
    rates: [Option<Rational>; 2],
}

impl Strategy {
    pub fn new(mode: SearchMode) -> Self {
        Self { mode, has_just_failed: false, rates: [None, None] }
    }

    /// A value strictly between the two, if the next step is binary.
    pub fn pivot(&self, proved: Option<&Rational>, best: Option<&Rational>) -> Option<Rational> {
        let is_binary = match (self.mode, &self.rates) {
            (SearchMode::Linear, _) => false,
            (SearchMode::Binary, _) | (SearchMode::Adaptive, [Some(_), None]) => true,
            (SearchMode::Adaptive, [linear, binary]) => linear.is_some() && binary > linear,
        };
        let (proved, best) = proved.zip(best).filter(|(proved, best)| proved != best)?;
        (is_binary && !self.has_just_failed).then(|| near_the_middle(proved, best))
    }

    pub fn note_model(&mut self, was_binary: bool, gain: Option<Rational>, conflicts: u64) {
        self.has_just_failed = false;
        if let Some(gain) = gain {
            self.rates[usize::from(was_binary)] = Some(gain / Rational::ratio(conflicts as i64 + 1, 1));
        }
    }

    pub fn note_failure(&mut self) {
        self.has_just_failed = true;
    }
}

/// The midpoint, or a short decimal within a tenth of the range from it.
fn near_the_middle(a: &Rational, b: &Rational) -> Rational {
    let (middle, tenth) = ((a + b) * Rational::ratio(1, 2), Rational::ratio(1, 10));
    if middle.bits() <= SHORT_BITS {
        return middle;
    }
    let (leeway, mut unit) = ((a - b).abs() * &tenth, Rational::ONE);
    while unit > leeway {
        unit *= &tenth;
    }
    (middle / &unit).floor() * unit
}
