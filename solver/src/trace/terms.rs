//! The pictures of equality, of arrays, and of what two theories share.

use super::LiteralView;

super::message! {
    /// Terms refer to each other by their positions in `terms`, where arguments come first.
    pub struct TermGraphView {
        pub terms: Vec<TermView>,
        /// The merges in force. They span each class.
        pub merges: Vec<MergeView>,
        /// Why the terms that the step is about are equal, then why the arguments in those chains are.
        pub chains: Vec<Chain>,
        /// The first chain joins two terms that must differ.
        pub clashing: bool,
        /// The literal that the first chain contradicts.
        pub denied: Option<LiteralView>,
        pub omitted: u32,
        pub omitted_chains: u32,
    }

    pub struct TermView {
        /// Its number in the whole graph.
        pub node: u32,
        pub text: String,
        /// None for one that is not shown.
        pub arguments: Vec<Option<u32>>,
        /// The position of the first term of its class.
        pub class: u32,
        /// For a predicate.
        pub atom: Option<u32>,
        /// It lies on a chain.
        pub focused: bool,
    }

    pub struct MergeView {
        pub left: u32,
        pub right: u32,
        /// None if it is by congruence.
        pub literal: Option<LiteralView>,
        /// It is a link of a chain.
        pub focused: bool,
    }

    /// `from = … = …`.
    pub struct Chain {
        pub from: String,
        pub links: Vec<Link>,
    }

    pub struct Link {
        pub to: String,
        /// The literal that says so, if one does.
        pub literal: Option<LiteralView>,
        /// Otherwise, the equal terms from which it follows.
        pub premises: Vec<[String; 2]>,
        /// How many links before this one are not shown.
        pub skipped: u32,
    }

    pub struct ArraysView {
        /// Oldest first.
        pub instances: Vec<ArrayInstance>,
        pub omitted: u32,
    }

    /// One use of an axiom of arrays.
    pub struct ArrayInstance {
        /// `read over write`, `extensionality`.
        pub rule: String,
        /// The read, the write or the equation that it is about.
        pub subject: String,
        pub cases: Vec<ArrayCase>,
        pub focused: bool,
    }

    pub struct ArrayCase {
        /// None if there is no other case.
        pub condition: Option<LiteralView>,
        /// `it reads the value written`.
        pub meaning: String,
        pub consequence: Option<String>,
        /// The literal of the consequence, if it has one.
        pub literal: Option<LiteralView>,
        /// Whether the trail has the condition or its negation; None if neither.
        pub taken: Option<bool>,
    }

    /// Congruence closure and arithmetic, side by side.
    #[derive(Default)]
    pub struct ExchangeView {
        /// The literals of the trail that congruence closure reads.
        pub equality: Vec<LiteralView>,
        pub arithmetic: Vec<LiteralView>,
        pub shared: Vec<SharedTerm>,
        pub equations: Vec<SharedEquation>,
        /// Shared terms, literals and equations.
        pub omitted: u32,
    }

    pub struct SharedTerm {
        pub node: u32,
        pub text: String,
        /// As in the term graph.
        pub class: u32,
        pub value: String,
        /// If arithmetic has it as one variable.
        pub quantity: Option<u32>,
    }

    pub struct SharedEquation {
        /// As the trail has it, and otherwise positive.
        pub literal: LiteralView,
        pub proposer: Proposer,
        /// Why it is on the trail, if it is.
        pub reason: Option<String>,
    }

    /// Who brought up an equation between shared terms.
    #[derive(Copy)]
    pub enum Proposer {
        /// The problem, or a lemma of arrays.
        Clause,
        Congruence,
        Arithmetic,
    }
}
