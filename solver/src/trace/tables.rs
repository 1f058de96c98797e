//! The rows of tables that the bounds of a node still allow.

use crate::term::Span;

super::message! {
    pub struct TablesView {
        pub memberships: Vec<MembershipView>,
        pub omitted: u32,
    }

    pub struct MembershipView {
        /// `(x, y) ∈ doubles`.
        pub text: String,
        pub span: Span,
        /// Whether the node demands it. None while that is open.
        pub required: Option<bool>,
        pub columns: Vec<TableColumn>,
        /// A few, in the order of the table.
        pub rows: Vec<TableRow>,
        pub candidates: u32,
        pub row_count: u32,
        pub focused: bool,
    }

    pub struct TableColumn {
        pub name: String,
        /// What the node leaves to this part of the tuple: `2 … 4`, `≥ 2`, `any`.
        pub bounds: String,
        pub holds_words: bool,
    }

    pub struct TableRow {
        /// Counted from 1.
        pub number: u32,
        pub cells: Vec<String>,
        /// The columns in which it lies outside the bounds. A candidate has none.
        pub blamed: Vec<u32>,
    }
}
