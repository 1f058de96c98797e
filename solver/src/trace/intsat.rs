//! The pictures of IntSat. A variable's number is its quantity.

super::message! {
    pub struct IntSatView {
        pub domains: Vec<DomainView>,
        pub omitted_domains: u32,
        /// The top of the stack, without the bounds that the problem gives.
        pub stack: Vec<StackEntry>,
        pub omitted_entries: u32,
        pub level: u32,
        pub working: Option<Working>,
        /// The first variables, from `first_step` up to this one.
        pub courses: Vec<Course>,
        pub first_step: u32,
    }

    pub struct DomainView {
        pub quantity: u32,
        pub name: String,
        pub lower: Option<DomainEnd>,
        pub upper: Option<DomainEnd>,
        /// What is left of the widest domain that it has had.
        pub extent: Extent,
        /// Before this step, if the step changed it.
        pub before: Option<Extent>,
        pub focused: bool,
    }

    pub struct DomainEnd {
        pub value: String,
        /// It is a side of the box.
        pub assumed: bool,
    }

    /// A part of a bar that runs from 0 to 1.
    #[derive(Copy)]
    pub struct Extent {
        pub from: f64,
        pub to: f64,
    }

    pub struct StackEntry {
        pub quantity: u32,
        pub text: String,
        pub level: u32,
        pub cause: super::Cause,
        /// A few words: `decided`, `line 3`, `lemma 2`.
        pub reason: String,
        /// The bound that it improves on.
        pub predecessor: Option<String>,
        pub focused: bool,
    }

    /// The arithmetic of a step, line by line.
    pub struct Working {
        pub title: String,
        pub lines: Vec<WorkingLine>,
        /// What follows from the lines.
        pub results: Vec<WorkingLine>,
    }

    pub struct WorkingLine {
        pub note: String,
        pub text: String,
        pub quantity: Option<u32>,
    }

    pub struct Course {
        pub quantity: u32,
        pub name: String,
        /// Each holds until the next.
        pub stretches: Vec<Stretch>,
    }

    pub struct Stretch {
        pub step: u32,
        pub extent: Extent,
        /// `2 ≤ x ≤ 5`.
        pub text: String,
    }
}
