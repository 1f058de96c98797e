//! The one table of options. Flags, `set-option` and the settings panel are all made from it.

use std::fmt;

use serde::Serialize;

use crate::attachments::Attachments;

/// One row of the table.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct OptionInfo {
    /// As [`Options::set`] takes it.
    pub name: String,
    /// The words that it takes; empty if it takes a number.
    pub values: Vec<String>,
    /// Its value in [`Options::default`].
    pub default: String,
    /// Its value when stepping through.
    pub teaching: String,
    /// What it does, in one line.
    pub help: String,
    /// The engines that heed it, the main one first; empty if it is for all.
    pub engines: Vec<String>,
}

/// Why an option was not set.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum OptionError {
    /// No option has this name.
    UnknownName(String),
    /// The option does not take the value.
    BadValue {
        /// Of the option.
        name: String,
        /// What it takes, in words.
        expected: String,
    },
}

impl fmt::Display for OptionError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::UnknownName(name) => write!(f, "there is no option `{name}`"),
            Self::BadValue { name, expected } => write!(f, "the option `{name}` takes {expected}"),
        }
    }
}

impl std::error::Error for OptionError {}

trait Setting: Sized {
    const WORDS: &[&str];
    fn read(text: &str) -> Option<Self>;
    fn write(&self) -> String;
}

impl Setting for bool {
    const WORDS: &[&str] = &["on", "off"];
    fn read(text: &str) -> Option<Self> {
        match text {
            "on" | "true" => Some(true),
            "off" | "false" => Some(false),
            _ => None,
        }
    }
    fn write(&self) -> String {
        if *self { "on" } else { "off" }.to_owned()
    }
}

impl Setting for u64 {
    const WORDS: &[&str] = &[];
    fn read(text: &str) -> Option<Self> {
        text.parse().ok()
    }
    fn write(&self) -> String {
        self.to_string()
    }
}

impl Setting for String {
    const WORDS: &[&str] = &[];
    fn read(text: &str) -> Option<Self> {
        Some(text.to_owned())
    }
    fn write(&self) -> String {
        self.clone()
    }
}

macro_rules! words {
    ($($Name:ident { $($Variant:ident = $word:literal),+ })+) => {$(
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum $Name { $($Variant),+ }

        impl Setting for $Name {
            const WORDS: &[&str] = &[$($word),+];
            fn read(text: &str) -> Option<Self> {
                match text { $($word => Some(Self::$Variant),)+ _ => None }
            }
            fn write(&self) -> String {
                Self::WORDS[*self as usize].to_owned()
            }
        }
    )+};
}

macro_rules! options {
    ($($name:literal $field:ident: $Type:ty = $default:expr, teaching $teaching:expr, $help:literal;)+) => {
        /// A value for every option, and the attached files.
        #[derive(Clone, Debug, PartialEq, Eq)]
        pub struct Options { $(pub(crate) $field: $Type,)+ pub(crate) attachments: Attachments }

        impl Default for Options {
            fn default() -> Self {
                Self { $($field: $default,)+ attachments: Attachments::default() }
            }
        }

        impl Options {
            /// The preset for stepping through: predictable, and hiding nothing that the user wrote.
            pub fn teaching() -> Self {
                Self { $($field: $teaching,)+ attachments: Attachments::default() }
            }

            /// Takes a name and a value from the [`table`](Self::table), such as `engine` and `cdcl`.
            pub fn set(&mut self, name: &str, value: &str) -> Result<(), OptionError> {
                match name {
                    $($name => self.$field = read(name, value)?,)+
                    _ => return Err(OptionError::UnknownName(name.to_owned())),
                }
                Ok(())
            }

            /// None if there is no such option.
            pub fn get(&self, name: &str) -> Option<String> {
                match name { $($name => Some(self.$field.write()),)+ _ => None }
            }

            /// Every option, with its values and a line of help.
            pub fn table() -> Vec<OptionInfo> {
                vec![$(row::<$Type>($name, $default, $teaching, $help)),+]
            }
        }
    };
}

impl Options {
    /// Supplies the text that `table … from "name"` reads. [`read_text`](crate::read_text) decodes a file.
    pub fn attach(&mut self, name: &str, text: &str) {
        self.attachments.insert(name, text);
    }
}

fn read<T: Setting>(name: &str, value: &str) -> Result<T, OptionError> {
    T::read(value).ok_or_else(|| OptionError::BadValue {
        name: name.to_owned(),
        expected: if T::WORDS.is_empty() { "a whole number".to_owned() } else { T::WORDS.join(" or ") },
    })
}

fn row<T: Setting>(name: &str, default: T, teaching: T, help: &str) -> OptionInfo {
    OptionInfo {
        name: name.to_owned(),
        values: T::WORDS.iter().map(|&word| word.to_owned()).collect(),
        default: default.write(),
        teaching: teaching.write(),
        help: help.to_owned(),
        engines: engines_that_heed(name).iter().map(|engine| engine.name()).collect(),
    }
}

fn engines_that_heed(option: &str) -> &'static [Engine] {
    use Engine::{Benders, BranchAndCut, Cdcl, Eager, FourierMotzkin, IntSat};
    match option {
        "schema" | "search" | "soft" | "arithmetic" | "early-pruning" | "small-explanations" => &[Cdcl],
        "theory-propagation" | "pure-literals" | "cuts" | "rounding" | "rewriting" => &[Cdcl],
        "clause-minimisation" => &[Cdcl, Eager],
        "decisions" | "restarts" | "forgetting" | "learning" | "backjumping" | "seed" => &[Cdcl, Eager, IntSat],
        "simplex" => &[Engine::Simplex, BranchAndCut],
        "tableau-method" | "pivot-rule" => &[Engine::Simplex],
        "cutting" | "branching" | "nodes" | "presolve" | "bound-propagation" => &[BranchAndCut, Benders],
        "heuristics" | "disjunctions" => &[BranchAndCut, Benders],
        "start" => &[BranchAndCut],
        "value-rule" | "conflict-cuts" | "early-backjumps" | "filter" | "fixed-removal" | "box-conflicts" => &[IntSat],
        "reduction" | "encoding" | "translation-limit" => &[Eager],
        "elimination-limit" => &[FourierMotzkin],
        _ => &[],
    }
}

words! {
    Engine { Auto = "auto", Cdcl = "cdcl", Eager = "eager", FourierMotzkin = "fourier-motzkin", Simplex = "simplex",
        BranchAndCut = "branch-and-cut", Benders = "benders", IntSat = "intsat" }
    Simplex { Revised = "revised", Tableau = "tableau" }
    TableauMethod { Primal = "primal", Dual = "dual" }
    PivotRule { Largest = "largest-coefficient", Bland = "bland", Steepest = "steepest-edge", Greatest = "greatest-improvement" }
    Cutting { Off = "off", Fractional = "fractional", MixedInteger = "mixed-integer", All = "all" }
    Branching { MostFractional = "most-fractional", Reliability = "reliability" }
    NodeOrder { DepthFirst = "depth-first", BestBound = "best-bound", Mixed = "mixed" }
    ValueRule { Halve = "halve", UpperHalf = "upper-half", Lowest = "lowest", Highest = "highest" }
    Reduction { Ackermann = "ackermann", Bryant = "bryant" }
    Encoding { Direct = "direct", SmallDomain = "small-domain" }
    ArithmeticMethod { Auto = "auto", Simplex = "simplex", Difference = "difference" }
    Restarts { Dynamic = "dynamic", Luby = "luby", Nested = "nested", Off = "off" }
    Schema { Inline = "inline", Offline = "offline" }
    SearchMode { Linear = "linear", Binary = "binary", Adaptive = "adaptive" }
    Soft { Cores = "cores", Arithmetic = "arithmetic" }
    Priority { Lex = "lex", Box = "box", Pareto = "pareto" }
    Disjunctions { Auto = "auto", Indicators = "indicators", BigM = "big-m", Hull = "hull" }
    Decisions { Activity = "activity", InOrder = "in-order" }
}

impl Engine {
    pub fn name(self) -> String {
        self.write()
    }
}

impl Priority {
    pub fn name(self) -> String {
        self.write()
    }
}

options! {
    "engine" engine: Engine = Engine::Auto, teaching Engine::Auto,
        "The solving method";
    "schema" schema: Schema = Schema::Inline, teaching Schema::Inline,
        "Optimise inside one search, or by a series of checks on the solver as a black box";
    "search" search: SearchMode = SearchMode::Linear, teaching SearchMode::Linear,
        "Ask for any better model, for one in the better half of the range, or for whichever has gained more";
    "soft" soft: Soft = Soft::Cores, teaching Soft::Cores,
        "For soft constraints and other weights on conditions: relax unsatisfiable cores, or add the weights up in arithmetic";
    "priority" priority: Priority = Priority::Lex, teaching Priority::Lex,
        "With several objectives: earlier ones come first, each is optimised by itself, or all best compromises are found";
    "pareto-points" pareto_points: u64 = 100, teaching 100,
        "The most points of a Pareto front to find";
    "arithmetic" arithmetic: ArithmeticMethod = ArithmeticMethod::Auto, teaching ArithmeticMethod::Auto,
        "Decide arithmetic by the simplex, or by shortest paths where every atom bounds a variable or a difference";
    "decisions" decisions: Decisions = Decisions::Activity, teaching Decisions::InOrder,
        "Decide what took part in recent conflicts, or the first open literal of the first clause not yet true";
    "restarts" restarts: Restarts = Restarts::Dynamic, teaching Restarts::Off,
        "When to undo all decisions: as learned clauses get worse, by the Luby series, by nested series, or never";
    "forgetting" forgetting: bool = true, teaching false,
        "Delete learned clauses that have not been of use";
    "clause-minimisation" clause_minimisation: bool = true, teaching false,
        "Drop from a learned clause the literals that its other literals imply";
    "learning" learning: bool = true, teaching true,
        "Keep the clause that explains a conflict; without it there are no restarts";
    "backjumping" backjumping: bool = true, teaching true,
        "After a conflict, undo every decision that played no part, rather than only the last";
    "early-pruning" early_pruning: bool = true, teaching true,
        "Ask the theory after each round of propagation, rather than only when every atom has a value";
    "small-explanations" small_explanations: bool = true, teaching true,
        "Let the theory blame only the literals that clash, rather than all of its own on the trail";
    "theory-propagation" theory_propagation: bool = true, teaching true,
        "Let the theory assign the atoms that follow from the trail";
    "pure-literals" pure_literals: bool = false, teaching false,
        "Keep from the theory the literals that no clause of the problem asks for";
    "cuts" cuts: bool = true, teaching true,
        "Add a Gomory cut now and then, rather than only split on fractional values";
    "rounding" rounding: bool = true, teaching false,
        "Before a split, look for whole values nearby, by patching and by the cube test";
    "rewriting" rewriting: bool = true, teaching false,
        "Simplify the problem first, and substitute equalities away";
    "simplex" simplex: Simplex = Simplex::Revised, teaching Simplex::Tableau,
        "How the simplex engine works: sparse and in floats with an exact proof, or on the textbook's tableau";
    "tableau-method" tableau_method: TableauMethod = TableauMethod::Primal, teaching TableauMethod::Primal,
        "Reach a feasible tableau by a first phase with artificial variables, or by the dual simplex";
    "pivot-rule" pivot_rule: PivotRule = PivotRule::Largest, teaching PivotRule::Largest,
        "How the tableau method picks a pivot; a rule that cycles gives way to Bland's";
    "cutting" cutting: Cutting = Cutting::All, teaching Cutting::Off,
        "The cuts at the root of branch-and-cut: Gomory's fractional ones, his mixed-integer ones, or rounding and cover cuts too";
    "branching" branching: Branching = Branching::Reliability, teaching Branching::MostFractional,
        "Branch on the value furthest from a whole number, or by what trials and earlier branches gained";
    "nodes" nodes: NodeOrder = NodeOrder::Mixed, teaching NodeOrder::DepthFirst,
        "Which open node comes next: the deepest, the one with the best bound, or dives from that one";
    "presolve" presolve: bool = true, teaching false,
        "Shrink a mixed-integer program first, and again whenever its root has fixed much of it";
    "bound-propagation" bound_propagation: bool = true, teaching false,
        "At each node, tighten bounds by the rows, the reduced costs and the objective's step size";
    "heuristics" heuristics: bool = true, teaching false,
        "Look for good solutions early, by rounding, diving and solving neighbourhoods";
    "start" start: String = String::new(), teaching String::new(),
        "Values for some or all variables, such as x=3, y=2, from which branch-and-cut builds a first solution";
    "disjunctions" disjunctions: Disjunctions = Disjunctions::Auto, teaching Disjunctions::Auto,
        "How logic enters a mixed-integer program; auto takes big-M where bounds give a moderate M, and else indicators";
    "value-rule" value_rule: ValueRule = ValueRule::Halve, teaching ValueRule::Halve,
        "What a decision of IntSat keeps: the half that is cheaper or nearer the last value, the upper half, or one end";
    "conflict-cuts" conflict_cuts: bool = true, teaching true,
        "Let IntSat add up the constraints behind a conflict, rather than only trace the bounds";
    "early-backjumps" early_backjumps: bool = false, teaching true,
        "Let IntSat jump back as soon as a cut narrows a domain on an earlier level";
    "filter" filter: bool = true, teaching true,
        "Let IntSat visit a constraint only when its slack is small enough to propagate";
    "fixed-removal" fixed_removal: bool = true, teaching false,
        "Let the clean-ups of IntSat take fixed variables out of the constraints";
    "box-conflicts" box_conflicts: u64 = 20_000, teaching 200,
        "The most conflicts and models that IntSat spends on unbounded variables before CDCL(T) takes over";
    "reduction" reduction: Reduction = Reduction::Ackermann, teaching Reduction::Ackermann,
        "How the eager engine removes functions: by implications between new constants, or by nested if-then-else";
    "encoding" encoding: Encoding = Encoding::Direct, teaching Encoding::Direct,
        "How the eager engine removes equations: a Boolean for each, with transitivity, or bits for each constant";
    "translation-limit" translation_limit: u64 = 2_000_000, teaching 2_000_000,
        "The most terms that the eager engine may build";
    "elimination-limit" elimination_limit: u64 = 10_000, teaching 10_000,
        "The most constraints that a step of Fourier–Motzkin elimination may leave";
    "proof" proof: bool = false, teaching false,
        "Answer only once a proof that there is no model, or no better one, has been made and checked";
    "proof-memory" proof_memory: u64 = 2_000, teaching 2_000,
        "The most megabytes that a proof may take";
    "seed" seed: u64 = 0, teaching 0,
        "Shuffles the order of the first decisions, unless it is 0";
}
