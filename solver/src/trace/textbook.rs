//! The panels of the tableau method.

use super::Cell;

super::message! {
    /// The forms reached so far, from the user's own to the standard form.
    pub struct FormsView {
        pub forms: Vec<FormView>,
    }

    pub struct FormView {
        pub title: String,
        pub lines: Vec<FormLine>,
        pub omitted: u32,
    }

    pub struct FormLine {
        /// `maximise`, `corn`, `line 2`, `where`; may be empty.
        pub label: String,
        pub text: String,
    }

    /// Each row is an equation: its cells times their columns add up to its value.
    pub struct SimplexView {
        /// `phase 1`, `phase 2`; empty if one phase is enough.
        pub phase: String,
        pub columns: Vec<SimplexColumn>,
        /// Its cells are the reduced costs. It has the objective's negation as its basic variable.
        pub objective: SimplexRow,
        pub rows: Vec<SimplexRow>,
        /// The pivot about to be made, or just made.
        pub pivot: Option<Cell>,
        /// What the rows' remarks are: `ratio`, `row operation`.
        pub remarks: Option<String>,
        pub omitted_rows: u32,
        pub omitted_columns: u32,
    }

    pub struct SimplexColumn {
        pub quantity: u32,
        pub name: String,
        pub basic: bool,
        pub focused: bool,
        /// In the ratio test of the dual simplex.
        pub ratio: Option<String>,
    }

    pub struct SimplexRow {
        /// Of its basic variable; the objective has none.
        pub quantity: Option<u32>,
        pub name: String,
        pub cells: Vec<String>,
        pub value: String,
        /// As a line of a dictionary: the name equals the constant and the terms, one for each column.
        pub constant: String,
        /// `− 5·ale`; empty for a zero and for a basic column.
        pub terms: Vec<String>,
        pub remark: Option<String>,
        pub infeasible: bool,
        pub focused: bool,
    }
}
