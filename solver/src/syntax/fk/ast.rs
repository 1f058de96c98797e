//! The syntax tree, flat: nodes name their children by position.

use std::ops::Range;
use std::rc::Rc;

use super::token::{Name, Names};
use crate::number::Rational;
use crate::term::{Direction, Op, Sort, Span};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct NodeId(u32);

/// What gathers many values into one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fold {
    Sum,
    Count,
    All,
    Any,
    Min,
    Max,
    Distinct,
    List,
    Set,
}

impl Fold {
    pub fn named(word: &str) -> Option<Self> {
        Some(match word {
            "sum" => Self::Sum,
            "count" => Self::Count,
            "all" => Self::All,
            "any" => Self::Any,
            "min" => Self::Min,
            "max" => Self::Max,
            "distinct" => Self::Distinct,
            _ => return None,
        })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    Number(usize),
    Truth(bool),
    Name(Name),
    /// `Eq` stands for `<=>`, and `Ite` for `if`.
    Apply(Op),
    Power,
    /// `a <= b < c`, with the position of its first relation in [`Ast::relations`].
    Chain(usize),
    Range,
    In,
    /// A list, then its indices.
    Index,
    Call(Name),
    /// A position in [`Ast::words`].
    Word(usize),
    Tuple,
    /// The cell of a row in the column of this name.
    Field(Name),
    /// The cell at a position, of a row that must have so many.
    Part(u32, u32),
    Union,
    Fold(Fold),
    /// What it runs over, then its body. It has no fold if it repeats statements.
    Loop(Name, Option<Fold>),
    /// A condition, then a body.
    Filter(Option<Fold>),
    Block,
    /// These three hold a position in [`Ast::headings`].
    Require(usize),
    /// A weight, then a condition.
    Soft(usize),
    Goal(usize, Direction),
    /// A heading, and how many of the loops around it bind its variables.
    Axiom(usize, usize),
    /// A list of one new variable.
    Quantified(Name, Sort),
    /// The measures of a box, then the terms of the details at this position in [`Ast::details`].
    Draw(usize),
}

/// `label "job" i`, after a shape.
pub struct Detail {
    pub kind: DetailKind,
    pub words: Rc<str>,
    /// The position of its term among the children.
    pub operand: Option<usize>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum DetailKind {
    Label,
    Color,
    Row,
}

impl DetailKind {
    pub fn named(word: &str) -> Option<Self> {
        Some(match word {
            "label" => Self::Label,
            "color" | "colour" => Self::Color,
            "row" => Self::Row,
            _ => return None,
        })
    }
}

pub struct Node {
    pub form: Form,
    pub span: Span,
    children: Range<u32>,
    /// How many nodes one evaluation visits, apart from the bodies of loops and filters.
    pub weight: u32,
    pub has_loop: bool,
}

pub struct Heading {
    pub line: u32,
    pub label: Option<Rc<str>>,
}

#[derive(Clone, Copy)]
pub struct Named {
    pub name: Name,
    pub span: Span,
}

/// Variables that share a sort and bounds.
pub struct Variables {
    pub sort: Sort,
    /// Each with the ranges of its indices.
    pub names: Vec<(Named, Vec<NodeId>)>,
    /// No relation stands for `in`.
    pub bounds: Vec<(Option<Op>, NodeId)>,
    pub span: Span,
    pub line: u32,
}

pub struct TableDefinition {
    pub named: Named,
    /// None are listed if the rows bring their own.
    pub columns: Vec<Named>,
    pub rows: Rows,
}

pub enum Rows {
    Given(NodeId),
    File(String, Span),
}

pub enum Definition {
    Table(TableDefinition),
    Variables(Variables),
    Param(Named, NodeId),
    Function(Named, Vec<Sort>, Sort),
}

#[derive(Default)]
pub struct Ast {
    pub definitions: Vec<Definition>,
    pub statements: Vec<NodeId>,
    /// Names that a faulty statement may have meant to declare: nobody complains of them again.
    pub excused: Vec<Name>,
    /// The `z` of `maximize z = 3x`.
    pub equated: Vec<Named>,
    pub names: Names,
    pub numbers: Vec<Rational>,
    pub words: Vec<String>,
    pub relations: Vec<Op>,
    pub headings: Vec<Heading>,
    pub details: Vec<Vec<Detail>>,
    nodes: Vec<Node>,
    children: Vec<NodeId>,
}

impl Ast {
    pub fn add(&mut self, form: Form, span: Span, children: &[NodeId]) -> NodeId {
        let repeats = matches!(form, Form::Loop(..) | Form::Filter(_));
        let counted = if repeats { &children[..1] } else { children };
        let weight = counted.iter().fold(1_u32, |sum, &child| sum.saturating_add(self[child].weight));
        let has_loop = repeats || children.iter().any(|&child| self[child].has_loop);
        let first = self.children.len() as u32;
        self.children.extend_from_slice(children);
        self.nodes.push(Node { form, span, children: first..self.children.len() as u32, weight, has_loop });
        NodeId(self.nodes.len() as u32 - 1)
    }

    pub fn number(&mut self, number: Rational, span: Span) -> NodeId {
        self.numbers.push(number);
        self.add(Form::Number(self.numbers.len() - 1), span, &[])
    }

    pub fn children(&self, node: NodeId) -> &[NodeId] {
        let Range { start, end } = self[node].children;
        &self.children[start as usize..end as usize]
    }

    /// A search: only for explaining a fault.
    pub fn parent(&self, node: NodeId) -> Option<NodeId> {
        (node.0..self.nodes.len() as u32).map(NodeId).find(|&later| self.children(later).contains(&node))
    }

    pub fn respan(&mut self, node: NodeId, span: Span) {
        self.nodes[node.0 as usize].span = span;
    }
}

impl std::ops::Index<NodeId> for Ast {
    type Output = Node;
    fn index(&self, node: NodeId) -> &Node {
        &self.nodes[node.0 as usize]
    }
}
