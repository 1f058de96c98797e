//! The pictures of Benders decomposition.

super::message! {
    pub struct BendersView {
        /// How often the master has been solved.
        pub round: u32,
        /// None without an objective.
        pub maximises: Option<bool>,
        pub proved: Option<String>,
        /// The value of the best model.
        pub best: Option<String>,
        pub master: BendersPart,
        /// The latest, in order.
        pub cuts: Vec<BendersLine>,
        pub earlier_cuts: u32,
        /// The one solved last in this round, or else the first, with the integers still open.
        pub subproblem: Option<BendersPart>,
        /// At a step that adds a cut.
        pub sum: Option<BendersSum>,
    }

    /// The master or a subproblem.
    pub struct BendersPart {
        /// `2 of 3`.
        pub remark: String,
        /// `minimise 2x + η`.
        pub goal: Option<String>,
        pub lines: Vec<BendersLine>,
        pub omitted: u32,
        /// Of its variables.
        pub ranges: Vec<String>,
        /// What the weights of its lines are: `dual`, `dual ray`.
        pub weights: Option<String>,
        /// Once it is solved: `Optimum 17`, `Infeasible`.
        pub verdict: Option<String>,
        pub values: Vec<String>,
    }

    pub struct BendersLine {
        pub name: String,
        pub text: String,
        pub weight: Option<String>,
    }

    /// How a cut comes about.
    pub struct BendersSum {
        pub addends: Vec<BendersLine>,
        pub omitted: u32,
        pub total: String,
        /// What leads from the total to the cut.
        pub remark: String,
        pub cut: String,
    }
}
