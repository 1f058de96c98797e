//! The parts of a frame that picture the Boolean search.

use super::{Cause, LiteralView};

super::message! {
    pub struct ClausesView {
        /// Given clauses, then learned ones, then a lemma that the step uses.
        pub clauses: Vec<ClauseView>,
        pub omitted: u32,
        /// The letters and helpers in those clauses.
        pub atoms: Vec<AtomView>,
    }

    pub struct ClauseView {
        pub origin: ClauseOrigin,
        /// `3`, `L1`, `T`.
        pub label: String,
        /// `clause 3 (line 4)`.
        pub name: String,
        pub literals: Vec<ClauseLiteral>,
        pub omitted: u32,
        pub state: ClauseState,
        /// The step is about it.
        pub focused: bool,
    }

    #[derive(Copy)]
    pub enum ClauseOrigin {
        Given,
        Learned,
        Lemma,
        /// Explains a conflict while learning is off.
        Passing,
    }

    #[derive(Copy)]
    pub enum ClauseState {
        True,
        Unit,
        False,
        Open,
    }

    pub struct ClauseLiteral {
        pub literal: LiteralView,
        /// In the Boolean abstraction, if it is written otherwise there: `¬A₂`.
        pub letter: Option<String>,
        pub value: Option<bool>,
        /// Once the current round of unit propagation has ended.
        pub watched: bool,
    }

    /// A name that the user did not write.
    pub struct AtomView {
        pub literal: LiteralView,
        pub name: String,
        pub meaning: String,
        /// It stands for a formula, and not for an atom of the theory.
        pub helper: bool,
    }

    pub struct GraphView {
        /// In the order of the trail.
        pub nodes: Vec<GraphNode>,
        /// The nodes that make a clause false.
        pub conflict: Option<Vec<u32>>,
        /// Literals of the trail that are not drawn.
        pub omitted: u32,
    }

    pub struct GraphNode {
        pub literal: LiteralView,
        pub level: u32,
        pub cause: Cause,
        /// The positions of the nodes that imply it.
        pub causes: Vec<u32>,
        pub omitted_causes: u32,
        /// During conflict analysis.
        pub side: Option<CutSide>,
        pub first_uip: bool,
    }

    #[derive(Copy)]
    pub enum CutSide {
        Reason,
        /// On the reason side, with its negation in the clause derived so far.
        Frontier,
        Conflict,
    }

    /// The derivation so far, from a conflict until the step that goes back.
    pub struct AnalysisView {
        /// The highest level in the false clause.
        pub level: u32,
        pub conflict_name: String,
        pub conflict: Disjunction,
        /// The latest ones.
        pub resolutions: Vec<Resolution>,
        pub omitted: u32,
        /// From the step Learn on.
        pub learned: Option<LearnedView>,
    }

    pub struct Resolution {
        /// The literal of the trail that is resolved away.
        pub pivot: LiteralView,
        pub reason_name: String,
        pub reason: Disjunction,
        /// Without what is false at level 0.
        pub resolvent: Disjunction,
    }

    pub struct LearnedView {
        pub name: String,
        pub clause: Disjunction,
        /// As it stood on the trail; the clause holds its negation.
        pub first_uip: LiteralView,
        /// The lowest level at which the clause is unit. Without backjumping the search stops short of it.
        pub backjump_level: u32,
        /// What minimisation took out.
        pub dropped: Disjunction,
    }

    pub struct Disjunction {
        pub literals: Vec<LevelledLiteral>,
        pub omitted: u32,
    }

    pub struct LevelledLiteral {
        pub literal: LiteralView,
        /// At the time of the conflict.
        pub level: u32,
    }

    pub struct TreeView {
        /// The root, then the latest nodes, oldest first.
        pub nodes: Vec<TreeNode>,
        pub omitted: u32,
    }

    pub struct TreeNode {
        pub kind: TreeNodeKind,
        /// A position among the nodes.
        pub parent: Option<u32>,
        /// Nodes between it and `parent` are left out.
        pub distant: bool,
        pub literal: Option<LiteralView>,
        pub step: u32,
        /// On the way from the root to where the search is.
        pub current: bool,
    }

    #[derive(Copy)]
    pub enum TreeNodeKind {
        Root,
        Decision,
        /// The literal that holds after going back.
        Forced,
        Conflict,
        Model,
        Restart,
    }
}
