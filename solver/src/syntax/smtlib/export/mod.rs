//! Writes a question as a script that keeps to the standard, but for Z3's commands for objectives.

mod spelling;
mod term;

use std::collections::BTreeSet;

use spelling::Spellings;
use term::Writer;

use crate::order::Gather;
use crate::syntax::Question;
use crate::term::{Direction, Op, Origin, Sort, TermId, TermMap, Terms};

/// A question after the first starts afresh.
pub fn append(output: &mut String, terms: &Terms, question: &Question, priority: &str) {
    let Question { declared, problem, .. } = question;
    let roots = problem.roots_and_axioms();
    let subterms = terms.post_order(&roots, &mut TermMap::default());
    // A reader may have made up variables that a model does not show.
    let used = subterms.iter().filter_map(|&term| if let Op::Apply(id) = terms.op(term) { Some(id) } else { None });
    let mut seen = BTreeSet::new();
    let symbols: Vec<_> = declared.iter().copied().chain(used).filter(|&id| seen.insert(id)).collect();

    let mut writer = Writer::new(terms, Spellings::of(terms, &symbols), &roots, &subterms);
    let bound: BTreeSet<_> =
        problem.axioms.iter().flat_map(|it| &it.variables).filter_map(|&it| terms.as_variable(it)).gather();
    let mut sorts: BTreeSet<_> =
        subterms.iter().filter(|&&it| terms.op(it) == Op::ConstArray).map(|&it| terms.sort(it)).gather();
    for &id in &symbols {
        sorts.extend(terms.symbol(id).parameters.iter().chain([&terms.symbol(id).sort]));
        if !bound.contains(&id) {
            writer.declare(id);
        }
    }
    writer.text.push('\n');
    for constraint in problem.assertions.iter().chain(&problem.assumptions) {
        writer.command("assert", constraint.term, &caption(&constraint.origin));
    }
    for axiom in &problem.axioms {
        writer.axiom(axiom, &caption(&axiom.origin));
    }
    for objective in &problem.objectives {
        let command = if objective.direction == Direction::Minimize { "minimize" } else { "maximize" };
        writer.command(command, objective.term, &objective.name);
    }
    sorts.extend(&writer.sorts);
    let sorts = with_parts(sorts, terms);

    if !output.is_empty() {
        *output += "\n(reset)\n";
    }
    if problem.objectives.len() > 1 {
        *output += &format!("(set-option :opt.priority {priority})\n");
    }
    let has_functions = symbols.iter().any(|&id| !terms.symbol(id).parameters.is_empty());
    let logic = if problem.axioms.is_empty() { logic(terms, &subterms, &sorts, has_functions) } else { "ALL" };
    *output += &format!("(set-option :produce-models true)\n(set-logic {logic})\n");
    for &sort in sorts.iter().filter(|sort| matches!(sort, Sort::Declared(_))) {
        *output += &format!("(declare-sort {} 0)\n", terms.sorts.name(sort));
    }
    *output += &writer.text;
    *output += "\n(check-sat)\n";
    *output += if problem.objectives.is_empty() { "(get-model)\n" } else { "(get-objectives)\n(get-model)\n" };
}

/// A term by itself, on one line, where one of this sort must stand.
pub fn lone_term(terms: &Terms, root: TermId, sort: Sort) -> String {
    let subterms = terms.post_order(&[root], &mut TermMap::default());
    let symbols: Vec<_> = subterms.iter().filter_map(|&term| terms.as_variable(term)).collect();
    let mut writer = Writer::new(terms, Spellings::of(terms, &symbols), &[root], &subterms);
    writer.with_lets(root, sort);
    writer.text.replace("\n ", "").trim_start().to_owned()
}

fn caption(origin: &Origin) -> String {
    origin.label.as_deref().into_iter().chain(origin.instance.as_deref()).collect::<Vec<_>>().join(", ")
}

/// Adds the index and element sorts of arrays.
fn with_parts(sorts: BTreeSet<Sort>, terms: &Terms) -> BTreeSet<Sort> {
    let (mut pending, mut all) = (Vec::from_iter(sorts), BTreeSet::new());
    while let Some(sort) = pending.pop() {
        all.insert(sort);
        pending.extend(terms.sorts.array_parts(sort).into_iter().flat_map(<[Sort; 2]>::from));
    }
    all
}

fn logic(terms: &Terms, subterms: &[TermId], sorts: &BTreeSet<Sort>, has_functions: bool) -> &'static str {
    let beyond_linear = |&term: &TermId| matches!(terms.op(term), Op::IntDiv | Op::Mod) || !terms.is_linear(term);
    if subterms.iter().any(beyond_linear) || sorts.iter().any(|sort| matches!(sort, Sort::Array(_))) {
        return "ALL";
    }
    let uninterpreted = has_functions || sorts.iter().any(|sort| matches!(sort, Sort::Declared(_)));
    match (uninterpreted, sorts.contains(&Sort::Int), sorts.contains(&Sort::Real)) {
        (_, false, false) => "QF_UF",
        (false, true, false) => "QF_LIA",
        (false, false, true) => "QF_LRA",
        (false, true, true) => "QF_LIRA",
        (true, true, false) => "QF_UFLIA",
        (true, false, true) => "QF_UFLRA",
        (true, true, true) => "ALL",
    }
}
