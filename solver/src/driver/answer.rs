//! What a check returns. Serialised, it is the JSON of the command line and of the wasm API.

use std::fmt;

use num_rational::BigRational;
use serde::{Serialize, Serializer};

use super::drawing::Drawing;
use crate::number::Fraction;
use crate::term::Direction;
use crate::trace::Evidence;

/// Declares public data that may gain members, and describes it to TypeScript.
macro_rules! public_data {
    ($($item:item)+) => {$(
        #[derive(Clone, Debug, PartialEq, Serialize)]
        #[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
        #[non_exhaustive]
        $item
    )+};
}

public_data! {
    /// The result of one check.
    pub struct Answer {
        /// Whether there is a model.
        pub status: Status,
        /// Why the status is unknown, an objective open, or a front incomplete.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub reason: Option<String>,
        /// The engine that ended the search, as the option `engine` names it.
        pub engine: String,
        /// Empty unless the status is sat.
        pub objectives: Vec<ObjectiveAnswer>,
        /// How several objectives were read.
        #[serde(skip_serializing_if = "Option::is_none")]
        #[cfg_attr(feature = "typescript", tsify(optional, type = "\"lex\" | \"box\" | \"pareto\""))]
        pub priority: Option<String>,
        /// Under the Pareto priority. The objectives and the model are then those of one of its points.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub front: Option<Front>,
        /// If the status is sat.
        pub model: Option<Model>,
        /// Those of the model.
        #[serde(skip_serializing_if = "Vec::is_empty")]
        #[cfg_attr(feature = "typescript", tsify(optional))]
        pub witnesses: Vec<WitnessRow>,
        /// If the status is unsat: assumptions and named assertions that clash, given the other assertions.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub core: Option<Vec<String>>,
        /// From the simplex engine, unless there are several objectives or the model says it all.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub evidence: Option<Evidence>,
        /// What was verified.
        pub checked: Checked,
        /// Under the option `proof`, for an answer that is unsat or has objectives.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub proof: Option<ProofNote>,
        /// The work that it took.
        pub statistics: Statistics,
    }

    /// Whether a problem has a model.
    #[derive(Copy, Eq)]
    #[serde(rename_all = "lowercase")]
    pub enum Status {
        /// It has one.
        Sat,
        /// It has none.
        Unsat,
        /// The run was stopped or gave up; [`Answer::reason`] says why.
        Unknown,
    }

    /// What became of one objective.
    pub struct ObjectiveAnswer {
        /// Its label, or else its text.
        pub name: String,
        /// Which way is better.
        pub direction: Direction,
        /// What its value means.
        pub status: ObjectiveStatus,
        /// None if it is unbounded.
        #[serde(serialize_with = "fraction_or_null")]
        #[cfg_attr(feature = "typescript", tsify(type = "string | null"))]
        pub value: Option<BigRational>,
        /// No model is better than this. None if no bound is proved.
        #[serde(serialize_with = "fraction_or_null")]
        #[cfg_attr(feature = "typescript", tsify(type = "string | null"))]
        pub bound: Option<BigRational>,
        /// Under the box priority, where each objective has its own.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub model: Option<Model>,
    }

    /// The best compromises between several objectives.
    pub struct Front {
        /// In the order in which they were found.
        pub points: Vec<ParetoPoint>,
        /// Whether it is proved that every model is matched or beaten, in all objectives, by one of the points.
        pub complete: bool,
    }

    /// No model is better in one objective without being worse in another.
    pub struct ParetoPoint {
        /// One for each objective.
        pub values: Vec<Bound>,
        /// It has those values.
        pub model: Model,
    }

    /// What is known of the best value of an objective.
    #[derive(Copy, Eq)]
    #[serde(rename_all = "lowercase")]
    pub enum ObjectiveStatus {
        /// The model reaches the value, and none is better.
        Optimal,
        /// The value is approached and never reached.
        Limit,
        /// There are models better than any value.
        Unbounded,
        /// The value is only the best found: the run stopped early, or an earlier objective has no optimum.
        Open,
    }

    /// What was verified apart from the search.
    #[derive(Copy, Eq)]
    pub struct Checked {
        /// The model was evaluated against every constraint.
        pub model: bool,
        /// A proof that there is no model, or no better one, passed its check.
        pub proof: bool,
    }

    /// How an answer was proved, or why it was not.
    #[derive(Default)]
    pub struct ProofNote {
        /// The engines that wrote its refutations, and `ray` if it has one.
        pub by: Vec<String>,
        /// What its check takes on trust, in words.
        pub trusted: Vec<String>,
        /// Why there is no proof.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub obstacle: Option<String>,
    }

    /// A value that an objective has reached, or cannot pass.
    pub struct Bound {
        /// The position of the objective.
        pub objective: usize,
        /// The name of the objective.
        pub name: String,
        /// Which way is better.
        pub direction: Direction,
        /// Exact.
        #[serde(serialize_with = "fraction")]
        #[cfg_attr(feature = "typescript", tsify(type = "string"))]
        pub value: BigRational,
        /// For charts.
        pub approximate: f64,
    }

    /// What a model gives to a name.
    #[serde(untagged)]
    pub enum Value {
        /// Of a Boolean.
        Bool(bool),
        /// Of an integer or a real.
        Number(
            #[serde(serialize_with = "fraction")]
            #[cfg_attr(feature = "typescript", tsify(type = "string"))]
            BigRational,
        ),
        /// A function, an array or an element of a declared sort, as SMT-LIB writes it.
        Term(String),
        /// A word of a table, or one in quotes.
        Word(String),
    }

    /// The row that a model chose for `s` in `any(… for s in staff)`.
    pub struct WitnessRow {
        /// `s`.
        pub name: String,
        /// `staff`.
        pub table: String,
        /// Of the query, counted from 1.
        pub line: u32,
        /// For one member of a family of queries: `i = 1, j = 2`.
        pub instance: Option<String>,
        /// Each column's name, with its value.
        pub cells: Vec<(String, Value)>,
    }

    /// A value for each declared name, in the order of declaration.
    #[serde(transparent)]
    pub struct Model(
        #[serde(serialize_with = "map")]
        #[cfg_attr(feature = "typescript", tsify(type = "Record<string, Value>"))]
        pub(super) Vec<(String, Value)>,
        #[serde(skip)]
        pub(super) Vec<Option<super::tables::ValueTable>>,
        #[serde(skip)]
        pub(super) Option<Drawing>,
        #[serde(skip)]
        pub(super) Vec<WitnessRow>,
        #[serde(skip)]
        pub(super) Vec<u64>,
    );

    /// Counts of the work done in one check; the same on every machine.
    pub struct Statistics(
        #[serde(serialize_with = "map")]
        #[cfg_attr(feature = "typescript", tsify(type = "Record<string, number>"))]
        pub(super) Vec<(&'static str, u64)>,
    );
}

impl Model {
    /// Goes through the names in order. An indexed one is written `x[1,2]`.
    pub fn get(&self, name: &str) -> Option<&Value> {
        self.iter().find_map(|(known, value)| (known == name).then_some(value))
    }

    /// Each name, with its value.
    pub fn iter(&self) -> impl Iterator<Item = (&str, &Value)> {
        self.0.iter().map(|(name, value)| (name.as_str(), value))
    }

    /// The rows that queries on tables chose.
    pub fn witnesses(&self) -> &[WitnessRow] {
        &self.3
    }
}

impl Statistics {
    /// One count, such as `conflicts`, `pivots` or `nodes`.
    pub fn get(&self, name: &str) -> Option<u64> {
        self.iter().find_map(|(known, count)| (known == name).then_some(count))
    }

    /// Each name, with its count.
    pub fn iter(&self) -> impl Iterator<Item = (&str, u64)> {
        self.0.iter().copied()
    }
}

impl fmt::Display for Status {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Self::Sat => "sat",
            Self::Unsat => "unsat",
            Self::Unknown => "unknown",
        })
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Bool(value) => value.fmt(f),
            Self::Number(value) => Fraction(value).fmt(f),
            Self::Term(text) | Self::Word(text) => text.fmt(f),
        }
    }
}

/// `s in staff (line 6): id = 3, age = 29`.
impl fmt::Display for WitnessRow {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let instance = self.instance.as_ref().map(|instance| format!(", {instance}")).unwrap_or_default();
        let cells: Vec<_> = self.cells.iter().map(|(column, value)| format!("{column} = {value}")).collect();
        write!(f, "{} in {} (line {}{instance}): {}", self.name, self.table, self.line, cells.join(", "))
    }
}

fn fraction<S: Serializer>(value: &BigRational, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_str(&Fraction(value))
}

fn fraction_or_null<S: Serializer>(value: &Option<BigRational>, serializer: S) -> Result<S::Ok, S::Error> {
    value.as_ref().map(BigRational::to_string).serialize(serializer)
}

fn map<S: Serializer>(entries: &[(impl Serialize, impl Serialize)], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_map(entries.iter().map(|(key, value)| (key, value)))
}

impl Answer {
    pub(super) fn unknown(engine: String, statistics: Statistics) -> Self {
        Self {
            status: Status::Unknown,
            reason: None,
            engine,
            priority: None,
            front: None,
            objectives: Vec::new(),
            model: None,
            witnesses: Vec::new(),
            core: None,
            evidence: None,
            checked: Checked { model: false, proof: false },
            proof: None,
            statistics,
        }
    }
}
