//! What an answer claims, and the certificate that holds the claim with all that supports it.

use super::{Ray, clausal, linear};
use crate::options::{Engine, Options};
use crate::term::{Model, Optimum};

pub struct Certificate {
    /// Those under which the premises were written.
    pub options: Options,
    pub claim: Claim,
    /// One for each duty that the checker derives from the claim, in order.
    pub supports: Vec<Support>,
}

pub struct Claim {
    pub kind: ClaimKind,
    pub models: Vec<Model>,
    pub optima: Vec<Optimum>,
}

pub enum ClaimKind {
    /// The assertions clash with the assumptions at these positions.
    Unsat { core: Vec<usize> },
    /// One model, and an optimum for each objective with those before it held at theirs. There may be none.
    Lex,
    /// A model and an optimum for each objective.
    Box,
    /// No model dominates one of these. If the front is complete, each model is matched or beaten by one.
    Front { complete: bool },
}

pub enum Support {
    Clausal(clausal::Refutation),
    Linear(Engine, linear::Refutation),
    Ray(Ray),
}
