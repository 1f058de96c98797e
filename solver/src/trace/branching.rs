//! The tree of branch-and-cut: as news during a solve, and as a panel in a replay.

super::message! {
    #[derive(Copy, Eq)]
    pub enum NodeFate {
        Open,
        Branched,
        /// Its bound cannot beat the incumbent.
        Pruned,
        /// It has no solution.
        Dropped,
        /// The optimum of its relaxation is a solution.
        Solved,
        Unbounded,
    }

    /// Nodes are numbered from 0 as they open, siblings in a row. Numbers are in the objective's direction.
    #[serde(tag = "kind")]
    pub enum NodeNews {
        /// One without a parent starts a new tree.
        Opened { parent: Option<u32>, restriction: String, bound: Option<f64> },
        Closed { node: u32, fate: NodeFate, bound: Option<f64> },
        /// The incumbent was found at this node.
        Improved { node: u32, value: Option<f64> },
    }

    pub struct BranchingView {
        /// The root first, and parents before their children.
        pub nodes: Vec<NodeView>,
        /// The node that the step is about.
        pub current: Option<u32>,
        /// The objective's value in the best solution so far.
        pub incumbent: Option<String>,
        pub open: u32,
        pub omitted: u32,
    }

    pub struct NodeView {
        pub id: u32,
        /// Its nearest ancestor among the nodes shown.
        pub parent: Option<u32>,
        /// That ancestor is not its parent.
        pub distant: bool,
        /// `P₂`.
        pub name: String,
        /// What it adds to its parent: `C ≥ 2`.
        pub restriction: String,
        /// No solution of it beats this. It is its parent's until it has been relaxed.
        pub bound: Option<String>,
        /// Where its relaxation is best, if that is short to say: `(3, 4/3)`.
        pub point: Option<String>,
        pub fate: NodeFate,
        pub cuts: u32,
        /// The incumbent was found here.
        pub best: bool,
        /// The latest step that shows its tableau or its region.
        pub step: Option<u32>,
        /// How many of its children are not shown.
        pub hidden: u32,
    }

    /// How a cut comes about, line by line. The last line is the cut.
    pub struct CutView {
        pub lines: Vec<CutLine>,
    }

    pub struct CutLine {
        pub reason: super::Sentence,
        pub formulas: Vec<String>,
    }
}
