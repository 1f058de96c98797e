//! Tells JavaScript what happens during a solve. The caller stops a run by ending its worker, so
//! whatever is worth keeping is sent at once.

use std::ops::ControlFlow;

use farkas::playground::{self, Drawing, NodeNews, ValueTable};
use farkas::{Answer, Bound, Model, Observer, ParetoPoint, Statistics, Value, WitnessRow};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

const SECONDS_BETWEEN_STATISTICS: f64 = 0.04;
/// The page keeps every node that it is sent.
const MOST_NODES: usize = 250_000;
const LONGEST_BATCH: usize = 2_000;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = performance, js_name = now)]
    pub fn milliseconds() -> f64;
}

#[derive(Serialize, Tsify)]
struct Progress {
    /// Since the run began.
    seconds: f64,
    /// Since the check began.
    conflicts: u64,
    news: News,
}

#[derive(Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "lowercase")]
enum News {
    Statistics {
        statistics: Statistics,
    },
    Priority {
        #[tsify(type = "NonNullable<Answer[\"priority\"]>")]
        priority: String,
    },
    Better {
        bound: Bound,
        rows: ModelRows,
        drawing: Option<Drawing>,
    },
    Proved {
        bound: Bound,
    },
    Pivot {
        bound: Bound,
    },
    /// Where a floating-point simplex stands.
    Estimate {
        objective: usize,
        value: f64,
    },
    Nodes {
        nodes: Vec<NodeNews>,
        /// The tree goes on growing, unreported.
        last: bool,
    },
    Point {
        point: ParetoPoint,
        rows: ModelRows,
        drawing: Option<Drawing>,
    },
    Output {
        text: String,
    },
    Answer {
        answer: Box<Answer>,
        rows: Option<ModelRows>,
        drawing: Option<Drawing>,
    },
}

/// A model in the order of declaration, which an object would lose for names such as `1`.
#[derive(Serialize, Tsify)]
pub struct ModelRows(Vec<ModelRow>);

#[derive(Serialize, Tsify)]
#[serde(untagged)]
enum ModelRow {
    Plain(String, Value),
    Tabled(String, Value, ValueTable),
    /// Its first two parts say the same in plain text.
    Witness(String, String, WitnessRow),
}

impl ModelRows {
    pub fn of(model: &Model) -> Self {
        let rows = model.iter().zip(playground::tables(model)).map(|((name, value), table)| match table {
            Some(table) => ModelRow::Tabled(name.to_owned(), value.clone(), table.clone()),
            None => ModelRow::Plain(name.to_owned(), value.clone()),
        });
        let witnesses = model.witnesses().iter().map(|row| {
            let cells: Vec<_> = row.cells.iter().map(|(_, value)| value.to_string()).collect();
            ModelRow::Witness(format!("{} in {}", row.name, row.table), format!("({})", cells.join(", ")), row.clone())
        });
        Self(rows.chain(witnesses).collect())
    }
}

pub struct Reporter {
    report: js_sys::Function,
    started: f64,
    next_statistics: f64,
    conflicts: u64,
    /// Bounds wait for the tick that follows each at once, which tells how many conflicts they took.
    uncounted: Vec<News>,
    unsent_nodes: Vec<NodeNews>,
    /// Those of this check.
    opened_nodes: usize,
}

impl Reporter {
    pub fn new(report: js_sys::Function) -> Self {
        Self {
            report,
            started: milliseconds(),
            next_statistics: 0.0,
            conflicts: 0,
            uncounted: Vec::new(),
            unsent_nodes: Vec::new(),
            opened_nodes: 0,
        }
    }

    pub fn seconds(&self) -> f64 {
        (milliseconds() - self.started) / 1000.0
    }

    fn send(&self, news: News) {
        let progress = crate::to_js(&Progress { seconds: self.seconds(), conflicts: self.conflicts, news });
        if let Err(thrown) = self.report.call1(&JsValue::NULL, &progress) {
            wasm_bindgen::throw_val(thrown);
        }
    }

    fn send_nodes(&mut self) {
        if !self.unsent_nodes.is_empty() {
            let nodes = std::mem::take(&mut self.unsent_nodes);
            self.send(News::Nodes { nodes, last: self.opened_nodes == MOST_NODES });
        }
    }

    fn count(&mut self, statistics: &Statistics) {
        self.conflicts = statistics.get("conflicts").unwrap_or(0);
        for news in std::mem::take(&mut self.uncounted) {
            self.send(news);
        }
    }
}

impl Observer for Reporter {
    fn tick(&mut self, statistics: &Statistics) -> ControlFlow<String> {
        self.count(statistics);
        let now = self.seconds();
        if now >= self.next_statistics {
            self.next_statistics = now + SECONDS_BETWEEN_STATISTICS;
            self.send_nodes();
            self.send(News::Statistics { statistics: statistics.clone() });
        }
        ControlFlow::Continue(())
    }

    fn priority(&mut self, priority: &str) {
        self.send(News::Priority { priority: priority.to_owned() });
    }

    fn better(&mut self, value: &Bound, model: &Model) {
        let drawing = playground::drawing(model).cloned();
        self.uncounted.push(News::Better { bound: value.clone(), rows: ModelRows::of(model), drawing });
    }

    fn proved(&mut self, bound: &Bound) {
        self.uncounted.push(News::Proved { bound: bound.clone() });
    }

    fn pivot(&mut self, pivot: &Bound) {
        self.uncounted.push(News::Pivot { bound: pivot.clone() });
    }

    fn estimate(&mut self, objective: usize, value: f64) {
        self.send(News::Estimate { objective, value });
    }

    fn node(&mut self, news: &dyn Fn() -> NodeNews) {
        if self.opened_nodes < MOST_NODES {
            let news = news();
            self.opened_nodes += usize::from(matches!(news, NodeNews::Opened { .. }));
            self.unsent_nodes.push(news);
        }
        if self.unsent_nodes.len() >= LONGEST_BATCH {
            self.send_nodes();
        }
    }

    fn point(&mut self, point: &ParetoPoint) {
        let drawing = playground::drawing(&point.model).cloned();
        self.send(News::Point { point: point.clone(), rows: ModelRows::of(&point.model), drawing });
    }

    fn output(&mut self, text: &str) {
        self.send(News::Output { text: text.to_owned() });
    }

    fn answer(&mut self, answer: Answer) {
        self.count(&answer.statistics);
        self.send_nodes();
        let rows = answer.model.as_ref().map(ModelRows::of);
        let drawing = answer.model.as_ref().and_then(playground::drawing).cloned();
        self.send(News::Answer { answer: Box::new(answer), rows, drawing });
        (self.conflicts, self.opened_nodes) = (0, 0);
    }
}
