//! A picture of the engine at one step. Panels are pure functions of it.
//!
//! Every text is ready to show: `x ≥ 3`, `16/5`, `8 − ε`. Two numberings link the panels: an *atom* is a
//! Boolean variable and a *quantity* an arithmetic one. A part of a large state holds the neighbourhood of
//! the event, and counts what it leaves out.

use super::{AnalysisView, ClausesView, GraphView, Offer, Sentence, StepKind, TreeView};
use crate::term::Span;

super::message! {
    pub struct Frame {
        /// Counted from 0, which is the start.
        pub step: u32,
        pub kind: StepKind,
        pub title: String,
        pub narration: Sentence,
        /// The source text that the step is about.
        pub spans: Vec<Span>,
        /// The literals that the step is about.
        pub focus: Vec<LiteralView>,
        /// How many of the recorded choices have been used up.
        pub choices_used: u32,
        /// At a pause for the learner.
        pub offer: Option<Offer>,
        pub trail: Option<TrailView>,
        pub clauses: Option<ClausesView>,
        pub graph: Option<GraphView>,
        pub analysis: Option<AnalysisView>,
        pub tree: Option<TreeView>,
        pub branching: Option<super::BranchingView>,
        pub tables: Option<super::TablesView>,
        pub cut: Option<super::CutView>,
        pub stages: Option<super::StagesView>,
        pub elimination: Option<super::EliminationView>,
        pub benders: Option<super::BendersView>,
        pub intsat: Option<super::IntSatView>,
        pub forms: Option<super::FormsView>,
        pub simplex: Option<super::SimplexView>,
        pub tableau: Option<TableauView>,
        pub differences: Option<super::DifferencesView>,
        /// At a conflict in arithmetic.
        pub sum: Option<WeightedSum>,
        pub space: Option<super::SpaceView>,
        /// A space of just three variables, to be drawn whole.
        pub solid: Option<super::SpaceView>,
        pub intervals: Option<super::IntervalsView>,
        pub terms: Option<super::TermGraphView>,
        pub arrays: Option<super::ArraysView>,
        pub exchange: Option<super::ExchangeView>,
    }

    pub struct LiteralView {
        pub atom: u32,
        pub positive: bool,
        pub text: String,
    }

    pub struct TrailView {
        /// In order of assignment.
        pub entries: Vec<TrailEntry>,
        pub level: u32,
        pub omitted: u32,
    }

    pub struct TrailEntry {
        pub literal: LiteralView,
        pub level: u32,
        pub cause: Cause,
        /// A few words: `line 2`, `decided`, `unit, clause 3`.
        pub reason: String,
    }

    #[derive(Copy)]
    pub enum Cause {
        /// Stated by the problem, or by the search for a better model.
        Given,
        Decision,
        Assumption,
        Unit,
        Theory,
    }

    /// Each row says that its basic variable is the sum of the cells times their columns.
    pub struct TableauView {
        pub columns: Vec<QuantityView>,
        pub rows: Vec<RowView>,
        /// The pivot about to be made.
        pub pivot: Option<Cell>,
        pub omitted_rows: u32,
        pub omitted_columns: u32,
    }

    pub struct RowView {
        pub basic: QuantityView,
        /// One for each column.
        pub cells: Vec<String>,
    }

    #[derive(Copy)]
    pub struct Cell {
        pub row: u32,
        pub column: u32,
    }

    pub struct QuantityView {
        pub quantity: u32,
        pub name: String,
        /// What it stands for, unless its name says so.
        pub definition: Option<String>,
        pub value: String,
        /// The value before this step, if the step changed it.
        pub before: Option<String>,
        pub lower: Option<BoundView>,
        pub upper: Option<BoundView>,
        /// Its value lies outside its bounds.
        pub violated: bool,
        /// The step is about it.
        pub focused: bool,
    }

    pub struct BoundView {
        /// `≥ 4`, `< 8`.
        pub text: String,
        /// The literal that set it.
        pub atom: u32,
        pub positive: bool,
    }

    /// Constraints that, times their Farkas multipliers, add up to something false.
    pub struct WeightedSum {
        pub addends: Vec<Addend>,
        /// `0 < 0`.
        pub result: String,
        pub omitted: u32,
    }

    pub struct Addend {
        pub multiplier: String,
        pub literal: LiteralView,
        /// The literal with its variables on the left and `≤` or `<` in the middle: `−x ≤ −3`.
        pub inequality: String,
        /// Its left side times the multiplier: a cell for each variable of the sum, or one cell if they are many.
        pub terms: Vec<String>,
        /// The rest of it, times the multiplier: `≤ −6`.
        pub bound: String,
    }
}

impl Frame {
    /// Puts the focus on the first of these literals, and on their text.
    pub(crate) fn about(mut self, literals: impl IntoIterator<Item = LiteralView>, legend: &super::Legend) -> Self {
        self.focus = literals.into_iter().take(64).collect();
        self.spans = self.focus.iter().flat_map(|it| legend.atom(it.atom).spans.iter().take(8).copied()).collect();
        self
    }

    /// A frame with no parts yet; the tracer numbers it.
    pub(crate) fn new(kind: StepKind, narration: Sentence) -> Self {
        Self {
            step: 0,
            kind,
            title: kind.title().to_owned(),
            narration,
            spans: Vec::new(),
            focus: Vec::new(),
            choices_used: 0,
            offer: None,
            trail: None,
            clauses: None,
            graph: None,
            analysis: None,
            tree: None,
            branching: None,
            tables: None,
            cut: None,
            stages: None,
            elimination: None,
            benders: None,
            intsat: None,
            forms: None,
            simplex: None,
            tableau: None,
            differences: None,
            sum: None,
            space: None,
            solid: None,
            intervals: None,
            terms: None,
            arrays: None,
            exchange: None,
        }
    }
}
