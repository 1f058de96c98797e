//! The weighted graph of difference logic.

use super::LiteralView;

super::message! {
    /// An edge from `u` to `v` of weight `c` says `v − u ≤ c`.
    pub struct DifferencesView {
        pub nodes: Vec<DifferenceNode>,
        pub edges: Vec<DifferenceEdge>,
        /// The length of the path or the cycle that the step is about: `3 − 5 = −2`.
        pub total: Option<String>,
        /// Nodes that are not shown.
        pub omitted: u32,
    }

    pub struct DifferenceNode {
        pub name: String,
        /// Absent for the node that stands for zero.
        pub quantity: Option<u32>,
    }

    pub struct DifferenceEdge {
        /// Positions among the nodes.
        pub from: u32,
        pub to: u32,
        pub weight: String,
        pub literal: LiteralView,
        pub role: EdgeRole,
    }

    #[derive(Copy)]
    pub enum EdgeRole {
        Plain,
        New,
        /// On the path that implies an atom or limits the objective.
        Path,
        /// That atom, which needs no edge of its own.
        Implied,
        Cycle,
    }
}
