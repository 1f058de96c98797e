//! What a text asks to have drawn in each model. No engine sees it.

use std::rc::Rc;

use crate::term::TermId;

/// A box whose place and size are terms.
#[derive(Clone)]
pub struct Shape {
    pub shown_if: TermId,
    /// x, y, width and height.
    pub measures: [TermId; 4],
    pub label: Option<Caption>,
    pub color: Option<TermId>,
    pub row: Option<Caption>,
}

/// Words, then a number; either may be missing.
#[derive(Clone)]
pub struct Caption {
    pub words: Rc<str>,
    pub number: Option<TermId>,
}
