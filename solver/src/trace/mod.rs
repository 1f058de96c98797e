//! How a run is watched: progress for a solve, steps and frames for a replay.

mod benders;
mod branching;
mod choice;
mod differences;
mod elimination;
mod evidence;
mod frame;
mod geometry;
mod intsat;
mod legend;
mod places;
mod progress;
mod search;
mod sentence;
mod stages;
mod step;
mod tables;
mod terms;
mod textbook;
mod tracer;

pub use benders::*;
pub use branching::*;
pub use choice::{ChoiceKind, ChoicePoint, Chosen, Move, Offer, StaleChoice, Steering};
pub use differences::*;
pub use elimination::*;
pub use evidence::{Amounts, Evidence};
pub use frame::*;
pub use geometry::*;
pub use intsat::*;
pub use legend::{AtomEntry, Legend, QuantityEntry, Source, SourceId};
pub use places::{Place, Places};
pub use progress::{Listener, Report, Statistics};
pub use search::*;
pub(crate) use sentence::say;
pub use sentence::{Phrase, Sentence, counted};
pub use stages::*;
pub use step::StepKind;
pub use tables::*;
pub use terms::*;
pub use textbook::*;
pub use tracer::{BoundKind, BoundPoint, Recording, Tracer};

/// All that a replay hands to the page.
pub mod views {
    pub use super::benders::*;
    pub use super::branching::*;
    pub use super::differences::*;
    pub use super::elimination::*;
    pub use super::frame::*;
    pub use super::geometry::*;
    pub use super::intsat::*;
    pub use super::search::*;
    pub use super::stages::*;
    pub use super::tables::*;
    pub use super::terms::*;
    pub use super::textbook::*;
    pub use super::{
        BoundKind, BoundPoint, ChoiceKind, Chosen, Move, Offer, Phrase, Place, Places, Sentence, StaleChoice, Steering,
        StepKind,
    };
}

/// Declares plain data for the page: serialised in camel case, and described to TypeScript. It is no stable API.
macro_rules! message {
    ($($item:item)+) => {$(
        #[derive(Clone, Debug, PartialEq, serde::Serialize)]
        #[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
        #[serde(rename_all = "camelCase")]
        #[allow(missing_docs)]
        $item
    )+};
}
pub(crate) use message;
