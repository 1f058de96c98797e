//! Finds where commands end, in a script that arrives in pieces.

use crate::syntax::decode::from_bytes;

#[derive(Default)]
pub struct Splitter {
    waiting: Vec<u8>,
    depth: u32,
    within: Within,
}

#[derive(Clone, Copy, Default)]
enum Within {
    #[default]
    Code,
    Comment,
    /// A string or a quoted symbol, which this byte ends.
    Quotes(u8),
}

impl Splitter {
    /// Takes more bytes, and returns the text that they complete.
    pub fn push(&mut self, bytes: &[u8]) -> String {
        let mut complete = 0;
        for (position, &byte) in bytes.iter().enumerate() {
            match (self.within, byte) {
                (Within::Code, b'(') => self.depth += 1,
                (Within::Code, b')') => self.depth = self.depth.saturating_sub(1),
                (Within::Code, b';') => self.within = Within::Comment,
                (Within::Code, b'"' | b'|') => self.within = Within::Quotes(byte),
                (Within::Comment, b'\n' | b'\r') => self.within = Within::Code,
                (Within::Quotes(end), _) if byte == end => self.within = Within::Code,
                _ => {}
            }
            if matches!((self.within, self.depth, byte), (Within::Code, 0, b')' | b'\n')) {
                complete = position + 1;
            }
        }
        let (complete, rest) = bytes.split_at(complete);
        self.waiting.extend_from_slice(complete);
        let text = if complete.is_empty() { String::new() } else { self.flush() };
        self.waiting.extend_from_slice(rest);
        text
    }

    /// Gives up the text that is waiting for its end.
    pub fn flush(&mut self) -> String {
        from_bytes(std::mem::take(&mut self.waiting))
    }

    pub fn waiting_bytes(&self) -> usize {
        self.waiting.len()
    }
}
