//! What plugs into the loop. The relaxation knows only rows and bounds; a theory adds any other condition.
//!
//! A theory keeps nothing that is true of one node alone, since the search jumps between nodes.

use super::cuts::Cut;
use super::domain::Empty;
use super::node::{Node, Restriction};
use super::pseudocosts::Lesson;
use super::relax::Point;
use crate::number::Delta;
use crate::term::Model;
use crate::trace::{Frame, Tracer};

pub trait Theory {
    /// Restricts the node by what its bounds imply.
    fn propagate(&mut self, _node: &mut Node, _tracer: &mut Tracer) -> Result<(), Empty> {
        Ok(())
    }

    /// Whether these values, of all variables, meet its conditions.
    fn check(&mut self, values: &[Delta], tracer: &mut Tracer) -> bool;

    /// Gets rid of a point that it cannot accept. Of a point in floats it may always be content: one that is exact
    /// follows. Of an exact point it is content only if that passes the check, and goes on doing so along the ray.
    fn enforce(&mut self, node: &mut Node, point: &Point, tracer: &mut Tracer) -> Remedy;

    /// Adds its panels to a step at this node.
    fn draw(&self, _node: &Node, _frame: &mut Frame) {}
}

pub enum Remedy {
    Content,
    /// The node holds no solution of interest.
    Empty,
    /// It has restricted the node, or added rows to it.
    Tightened,
    /// The loop adds these.
    Cuts(Vec<Cut>),
    /// Every solution of the node is in one of these.
    Branch(Vec<Child>),
    /// It cannot go on, for this reason.
    GiveUp(String),
}

#[derive(Clone, Default)]
pub struct Child {
    pub restrictions: Vec<Restriction>,
    /// Of its cost, if a trial has given one.
    pub estimate: Option<f64>,
    pub lesson: Option<Lesson>,
}

impl Remedy {
    pub fn cases(children: Vec<Child>) -> Self {
        if children.is_empty() { Self::Empty } else { Self::Branch(children) }
    }
}

/// What a problem has beyond its program.
pub trait Extension {
    /// Each search gets its own, as they remember rows by position.
    fn theories(&self) -> Vec<Box<dyn Theory + '_>>;

    fn model(&self, point: &[Delta], tracer: &mut Tracer) -> Model;
}

impl Child {
    pub fn with(restriction: Restriction) -> Self {
        Self { restrictions: vec![restriction], ..Self::default() }
    }
}
