//! The kinds of step, named by the rules of the textbooks.

macro_rules! steps {
    ($($Kind:ident $title:literal,)+) => {
        super::message! {
            /// One byte a step makes the timeline; the byte is the position in [`StepKind::ALL`].
            #[derive(Copy, Eq)]
            pub enum StepKind { $($Kind),+ }
        }

        impl StepKind {
            /// Every one.
            pub const ALL: &[Self] = &[$(Self::$Kind),+];

            /// As the page and `farkas trace` show it.
            pub fn title(self) -> &'static str {
                match self { $(Self::$Kind => $title),+ }
            }
        }
    };
}

steps! {
    Start "Start",
    Decide "Decide",
    UnitPropagate "UnitPropagate",
    TheoryPropagate "T-Propagate",
    Conflict "Conflict",
    TheoryConflict "T-Conflict",
    Explain "Explain",
    Learn "Learn",
    Backjump "Backjump",
    Restart "Restart",
    Forget "Forget",
    Fail "Fail",
    AssertBound "Assert a bound",
    Update "Update",
    Pivot "Pivot",
    Model "Model",
    Minimise "Minimise",
    Tighten "Tighten",
    Done "Done",
    Backtrack "Backtrack",
    Choose "Your choice",
    Merge "Merge",
    Share "Share an equation",
    ReadOverWrite "Read over write",
    Extensionality "Extensionality",
    Bisect "Pivot on the cost",
    RaiseBound "Tighten the bound",
    Core "Core",
    Stratum "Stratum",
    Split "Split",
    RemoveFunctions "Remove functions",
    Encode "Encode",
    Eliminate "Eliminate",
    SubstituteBack "Substitute back",
    CanonicalForm "Canonical form",
    StandardForm "Standard form",
    FirstTableau "First tableau",
    PhaseOne "Phase 1",
    PhaseTwo "Phase 2",
    RatioTest "Ratio test",
    DriveOut "Drive out",
    Cycle "Cycle",
    Cut "Cut",
    Divisibility "Divisibility",
    Patch "Patch",
    Cube "Cube test",
    Master "Master",
    Subproblem "Subproblem",
    FeasibilityCut "Feasibility cut",
    OptimalityCut "Optimality cut",
    AddEdge "Add an edge",
    ShortestPath "Shortest path",
    ChangeMethod "Change of method",
    Instantiate "L-Instantiate",
    Propagate "Propagate",
    Relax "Relax",
    Branch "Branch",
    LearnCut "Learn",
    Drop "Drop",
    Prune "Prune",
    Improve "Improve",
    Unbounded "Unbounded",
    Refine "Propagate",
    AssumeBox "Assume a box",
    ArrangementPropagate "A-Propagate",
    ArrangementBranch "A-Branch",
    ArrangementUnsat "A-Unsat",
    GuardBranch "B-Branch",
    LemmaBranch "L-Branch",
    TablePropagate "Narrow by the table",
}
