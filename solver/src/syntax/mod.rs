//! Readers and writers of the input formats.

mod decode;
mod diagnostic;
mod format;

pub use decode::read_text;
pub use diagnostic::Diagnostic;
pub use format::Format;
