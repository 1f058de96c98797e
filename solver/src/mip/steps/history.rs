//! What has become of each node. Only a replay keeps this.

use std::collections::BTreeSet;
use std::ops::Range;

use crate::mip::node::Restriction;
use crate::number::Delta;
use crate::trace::{BranchingView, NodeFate, NodeView};

/// A larger tree shows its top, and the surroundings of the nodes that matter.
const MOST_NODES: usize = 25;
const NEAREST_ANCESTORS: usize = 4;

pub struct Record {
    pub parent: Option<u32>,
    pub children: Range<u32>,
    pub restrictions: Vec<Restriction>,
    pub label: String,
    pub bound: Option<String>,
    /// Of its last relaxation, in a program that is small enough to draw.
    pub point: Option<Vec<Delta>>,
    pub fate: NodeFate,
    pub cuts: u32,
    pub step: Option<u32>,
}

#[derive(Default)]
pub struct History {
    /// By id.
    pub records: Vec<Record>,
    /// The node at which the incumbent was found.
    pub best: Option<u32>,
}

pub fn name(node: u32) -> String {
    format!("P{}", crate::term::subscript(node))
}

/// `(3, 4/3)`.
fn brief_point(point: &[Delta]) -> Option<String> {
    let text = format!("({})", point.iter().map(crate::term::pretty_delta).collect::<Vec<_>>().join(", "));
    (text.chars().count() <= 18).then_some(text)
}

impl History {
    pub fn open(&mut self, parent: Option<u32>, restrictions: &[Restriction], label: String) {
        let id = self.records.len() as u32;
        let bound = parent.and_then(|parent| {
            let Record { children, bound, .. } = &mut self.records[parent as usize];
            *children = if children.start == children.end { id } else { children.start }..id + 1;
            bound.clone()
        });
        let restrictions = restrictions.to_vec();
        self.records.push(Record {
            parent,
            children: 0..0,
            restrictions,
            label,
            bound,
            point: None,
            fate: NodeFate::Open,
            cuts: 0,
            step: None,
        });
    }

    pub fn of(&self, node: u32) -> &Record {
        &self.records[node as usize]
    }

    /// From the node itself up to the root.
    pub fn lineage(&self, node: u32) -> impl Iterator<Item = u32> {
        std::iter::successors(Some(node), |&node| self.of(node).parent)
    }

    fn in_sight(&self, wanted: impl Iterator<Item = u32>) -> BTreeSet<u32> {
        let mut shown = BTreeSet::from([0]);
        for node in wanted.flat_map(|node| self.lineage(node).take(NEAREST_ANCESTORS + 1)) {
            shown.insert(node);
            shown.extend(self.of(node).children.clone());
        }
        let mut level = vec![0];
        while !level.is_empty() {
            level = level.iter().flat_map(|&node| self.of(node).children.clone()).collect();
            if shown.len() + level.iter().filter(|node| !shown.contains(node)).count() > MOST_NODES {
                break;
            }
            shown.extend(&level);
        }
        shown
    }

    /// `near` is kept in sight without being marked.
    pub fn view(&self, current: Option<u32>, near: Option<u32>, incumbent: Option<String>) -> BranchingView {
        let shown = self.in_sight([current, near, self.best].into_iter().flatten());
        let view = |&id: &u32| {
            let record = self.of(id);
            let parent = self.lineage(id).skip(1).find(|ancestor| shown.contains(ancestor));
            NodeView {
                id,
                parent,
                distant: parent != record.parent,
                name: name(id),
                restriction: record.label.clone(),
                bound: record.bound.clone(),
                point: record.point.as_deref().and_then(brief_point),
                fate: record.fate,
                cuts: record.cuts,
                best: self.best == Some(id),
                step: record.step,
                hidden: record.children.clone().filter(|child| !shown.contains(child)).count() as u32,
            }
        };
        BranchingView {
            nodes: shown.iter().map(view).collect(),
            current,
            incumbent,
            open: self.records.iter().filter(|record| record.fate == NodeFate::Open).count() as u32,
            omitted: (self.records.len() - shown.len()) as u32,
        }
    }
}
