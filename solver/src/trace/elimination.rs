//! The picture of Fourier–Motzkin elimination. Constraints are known by their numbers.

super::message! {
    pub struct EliminationView {
        /// The constraints that are left; on the way back, those that bounded the variable.
        pub system: Vec<ConstraintView>,
        pub omitted: u32,
        pub pairing: Option<PairingView>,
        /// The variables that have a value, in the order in which they got it.
        pub values: Vec<ChosenValue>,
    }

    pub struct ConstraintView {
        pub number: u32,
        pub text: String,
        /// `line 2`, `from (1) and (4)`.
        pub source: String,
        /// The step is about it.
        pub focused: bool,
    }

    /// Lower bounds against upper bounds, or the constraints on a variable against its equation.
    pub struct PairingView {
        pub variable: String,
        pub by_equation: bool,
        /// Each solved for the variable.
        pub rows: Vec<ConstraintView>,
        pub columns: Vec<ConstraintView>,
        /// By row, then by column.
        pub cells: Vec<Vec<Combination>>,
        /// Rows and columns that are not drawn.
        pub omitted: u32,
    }

    pub struct Combination {
        pub number: u32,
        pub text: String,
        pub fate: Fate,
    }

    #[derive(Copy, Eq)]
    pub enum Fate {
        Kept,
        AlwaysTrue,
        /// A parallel constraint is at least as tight.
        Redundant,
        Contradiction,
    }

    pub struct ChosenValue {
        pub variable: String,
        /// `1 ≤ x < 3`.
        pub range: String,
        pub value: String,
    }
}
