//! The shapes of a text, worked out in one model.

use super::witnesses::word;
use crate::check::Evaluator;
use crate::syntax::{Caption, Question, Shape};
use crate::term::{Model, Terms, Value};

const MOST_BOXES: usize = 2_000;

crate::trace::message! {
    pub struct Drawing {
        /// In the order of the text: later ones lie on top.
        pub boxes: Vec<DrawnBox>,
        /// How many more there are than these.
        pub omitted: usize,
    }

    /// Its numbers are exact. A width or a height may be negative.
    pub struct DrawnBox {
        pub x: String,
        pub y: String,
        pub width: String,
        pub height: String,
        pub label: Option<String>,
        /// Equal numbers ask for equal colours.
        pub color: Option<String>,
        /// The name of the horizontal band in which it lies.
        pub row: Option<String>,
    }
}

pub fn draw(terms: &Terms, model: &Model, question: &Question) -> Drawing {
    let (model, shapes) = (&mut Evaluator::new(model.clone()), &question.shapes);
    let shown: Vec<_> =
        shapes.iter().filter(|shape| *model.value(terms, shape.shown_if) == Value::Bool(true)).collect();
    let boxes = shown.iter().take(MOST_BOXES).map(|shape| place(terms, model, shape, question)).collect();
    Drawing { boxes, omitted: shown.len().saturating_sub(MOST_BOXES) }
}

fn place(terms: &Terms, model: &mut Evaluator, shape: &Shape, question: &Question) -> DrawnBox {
    let mut value = |term| model.amount(terms, term).to_string();
    let ([x, y, width, height], color) = (shape.measures.map(&mut value), shape.color.map(&mut value));
    let [label, row] = [&shape.label, &shape.row].map(|caption| {
        let Caption { words, number } = caption.as_ref()?;
        let value = number.map(|term| {
            let amount = model.amount(terms, term);
            word(terms, question, term, &amount).map_or_else(|| amount.to_string(), str::to_owned)
        });
        Some(format!("{words} {}", value.unwrap_or_default()).trim().to_owned())
    });
    DrawnBox { x, y, width, height, label, color, row }
}
