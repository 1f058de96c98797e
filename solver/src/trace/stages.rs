//! The picture of an eager translation: the formula after each stage.

super::message! {
    /// The stages so far, the problem itself first.
    pub struct StagesView {
        pub stages: Vec<StageView>,
    }

    pub struct StageView {
        pub title: String,
        /// `5 formulas, 23 subterms`.
        pub size: String,
        /// What the stage replaces, and by what.
        pub replacements: Vec<Replacement>,
        pub formulas: Vec<StageFormula>,
        /// Replacements and formulas that are not listed.
        pub omitted: u32,
    }

    pub struct Replacement {
        pub old: String,
        pub new: String,
    }

    pub struct StageFormula {
        pub text: String,
        /// `line 2`, `transitivity`.
        pub source: String,
        /// This stage added it.
        pub added: bool,
    }
}
