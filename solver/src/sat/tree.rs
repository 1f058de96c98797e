//! The latest part of the search tree: decisions, what going back forced, and where each branch ended.

use std::collections::VecDeque;

use super::Lit;
use crate::trace::{Legend, TreeNode, TreeNodeKind, TreeView};

const LATEST_KEPT: usize = 40;

struct Node {
    kind: TreeNodeKind,
    lit: Option<Lit>,
    parent: u32,
    step: u32,
}

/// Nodes are numbered from 1 as they appear; 0 is the root.
#[derive(Default)]
pub(super) struct Tree {
    latest: VecDeque<Node>,
    forgotten: u32,
    /// For each level, the node that the search goes on from.
    path: Vec<u32>,
}

impl Tree {
    /// `level` is that of the trail after the step.
    pub fn grow(&mut self, kind: TreeNodeKind, lit: Option<Lit>, level: u32, step: u32) {
        let level = level as usize;
        let parent_level = level - usize::from(kind == TreeNodeKind::Decision);
        // An assumption that holds already opens a level without a node.
        self.path.resize(parent_level + 1, self.path.last().copied().unwrap_or(0));
        if self.latest.len() == LATEST_KEPT {
            self.latest.pop_front();
            self.forgotten += 1;
        }
        self.latest.push_back(Node { kind, lit, parent: self.path[parent_level], step });
        if !matches!(kind, TreeNodeKind::Conflict | TreeNodeKind::Model) {
            self.path.truncate(level);
            self.path.push(self.forgotten + self.latest.len() as u32);
        }
    }

    /// The tree as it was at `step`.
    pub fn view(&self, step: u32, legend: &Legend) -> TreeView {
        let root =
            TreeNode { kind: TreeNodeKind::Root, parent: None, distant: false, literal: None, step: 0, current: false };
        let others = self.latest.iter().take_while(|node| node.step <= step).map(|node| TreeNode {
            kind: node.kind,
            parent: Some(node.parent.saturating_sub(self.forgotten)),
            distant: (1..=self.forgotten).contains(&node.parent),
            literal: node.lit.map(|lit| lit.view(legend)),
            step: node.step,
            current: false,
        });
        let mut nodes: Vec<_> = [root].into_iter().chain(others).collect();
        let mut on_path = Some(nodes.len() as u32 - 1);
        while let Some(position) = on_path {
            nodes[position as usize].current = true;
            on_path = nodes[position as usize].parent;
        }
        TreeView { nodes, omitted: self.forgotten }
    }
}
