//! Arithmetic as geometry. The floating-point numbers here only place things on the screen.

use super::LiteralView;

super::message! {
    /// A point among half-spaces, from which the page cuts a plane.
    pub struct SpaceView {
        pub variables: Vec<Coordinate>,
        /// Those in force, and those that the step is about.
        pub constraints: Vec<HalfSpace>,
        /// The boundaries that the problem states, in force or not. They keep the view steady.
        pub outline: Vec<Hyperplane>,
        pub objective: Option<ObjectiveView>,
        /// The last few places of the point before this one, oldest first, with a number for each variable.
        pub path: Vec<Vec<f64>>,
        pub omitted_variables: u32,
        pub omitted_constraints: u32,
    }

    pub struct Coordinate {
        pub quantity: u32,
        pub name: String,
        /// Empty in a region that has no point to show.
        pub value: String,
        pub approximate: f64,
        /// It must be whole.
        pub integer: bool,
    }

    /// `coefficients · variables = limit`, with the omitted variables fixed at their values.
    pub struct Hyperplane {
        /// One for each variable.
        pub coefficients: Vec<f64>,
        pub limit: f64,
    }

    /// The side of `boundary` on which the sum is below the limit.
    pub struct HalfSpace {
        pub boundary: Hyperplane,
        pub strict: bool,
        pub text: String,
        /// The literal that asserts it.
        pub literal: Option<LiteralView>,
        /// The point lies in it, by exact arithmetic.
        pub holds: bool,
        /// It is part of the conflict.
        pub clashing: bool,
        /// A side of the split, or the cut, that the step brings up. It is not in force yet.
        pub proposed: bool,
    }

    pub struct ObjectiveView {
        pub quantity: u32,
        /// `cost = 8`.
        pub text: String,
        /// The direction in which it improves fastest, with a number for each variable.
        pub improving: Vec<f64>,
    }

    pub struct IntervalsView {
        pub intervals: Vec<Interval>,
        pub omitted: u32,
    }

    pub struct Interval {
        pub of: Coordinate,
        /// The least and the greatest bound that any atom can set.
        pub scale: [f64; 2],
        /// The bound in force, then the looser ones that it replaced, to which backtracking returns.
        pub lower: Vec<IntervalEnd>,
        pub upper: Vec<IntervalEnd>,
        pub violated: bool,
        pub focused: bool,
    }

    pub struct IntervalEnd {
        pub value: String,
        pub approximate: f64,
        pub strict: bool,
        pub literal: LiteralView,
    }
}
