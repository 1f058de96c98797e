//! A set of quantities that hands out its oldest member first.

use super::Quantity;

#[derive(Clone, Default)]
pub struct Queue {
    words: Vec<u64>,
    /// No member lies in a word before this one.
    first_word: usize,
    count: usize,
}

impl Queue {
    pub fn make_room_for(&mut self, quantity: Quantity) {
        self.words.resize(quantity.index() / 64 + 1, 0);
    }

    #[inline]
    pub fn insert(&mut self, quantity: Quantity) {
        let (word, bit) = (quantity.index() / 64, 1 << (quantity.index() % 64));
        self.first_word = if self.count == 0 { word } else { self.first_word.min(word) };
        self.count += usize::from(self.words[word] & bit == 0);
        self.words[word] |= bit;
    }

    #[inline]
    pub fn pop(&mut self) -> Option<Quantity> {
        self.count = self.count.checked_sub(1)?;
        while self.words[self.first_word] == 0 {
            self.first_word += 1;
        }
        let word = &mut self.words[self.first_word];
        let bit = word.trailing_zeros();
        *word &= *word - 1;
        Some(Quantity(self.first_word as u32 * 64 + bit))
    }
}
