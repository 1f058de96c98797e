//! The words of SMT-LIB, and the names that a script declares.

use super::lexer::{Kind, Lexer, respell};
use crate::syntax::outline::{Declaration, DeclarationKind, Word, WordKind};

/// A sort that takes more is not shown.
const MOST_SORT_TOKENS: usize = 60;

const KEYWORDS: &[(&str, &str)] = &[
    ("assert", "(assert (<= x 3)) adds a constraint."),
    ("assert-soft", "(assert-soft (> x 5) :weight 3 :id late) adds a constraint that may be given up at a price."),
    ("check-sat", "(check-sat) solves all that is asserted so far."),
    ("check-sat-assuming", "(check-sat-assuming (p (not q))) solves with assumptions that last for this check."),
    ("declare-const", "(declare-const x Real) declares a variable."),
    ("declare-fun", "(declare-fun f (Int) Int) declares an unknown function; with () a variable."),
    ("declare-sort", "(declare-sort Colour 0) declares a sort of which nothing is known."),
    ("define-const", "(define-const total Real (+ x y)) names a term."),
    ("define-fun", "(define-fun twice ((a Real)) Real (* 2 a)) names a term with parameters."),
    ("define-sort", "(define-sort Money () Real) names a sort."),
    ("echo", "(echo \"text\") prints the text."),
    ("eval", "(eval (+ x y)) prints the value of a term in the model."),
    ("exit", "(exit) ends the script."),
    ("get-assertions", "(get-assertions) prints the constraints in scope."),
    ("get-assignment", "(get-assignment) prints the truth of each named formula."),
    ("get-info", "(get-info :all-statistics) prints facts about the solver or the last check."),
    ("get-model", "(get-model) prints a value for every variable, after sat."),
    ("get-objectives", "(get-objectives) prints the optimum of each objective."),
    ("get-option", "(get-option :seed) prints the value of an option."),
    ("get-unsat-assumptions", "(get-unsat-assumptions) prints assumptions that clash, after unsat."),
    ("get-unsat-core", "(get-unsat-core) prints named constraints that clash; it needs :produce-unsat-cores."),
    ("get-value", "(get-value (x (+ x y))) prints the values of terms in the model."),
    ("let", "(let ((s (+ x y))) (< 0 s 5)) names terms inside one term."),
    ("load-objective-model", "(load-objective-model 0) turns to the model of the first objective of a box."),
    ("maximize", "(maximize (+ x y)) asks for a model in which the term is greatest."),
    ("maxmin", "(maxmin x y) asks for a model in which the least of the terms is greatest."),
    ("minimize", "(minimize (+ x y)) asks for a model in which the term is least."),
    ("minmax", "(minmax x y) asks for a model in which the greatest of the terms is least."),
    ("pop", "(pop 1) forgets all since the matching push."),
    ("push", "(push 1) opens a scope that pop takes back."),
    ("reset", "(reset) forgets everything, options included."),
    ("reset-assertions", "(reset-assertions) forgets all constraints and objectives."),
    ("set-info", "(set-info :status sat) records a remark, which changes nothing."),
    ("set-logic", "(set-logic QF_LRA) names the theories in use; Farkas does not need it."),
    ("set-option", "(set-option :produce-unsat-cores true) sets an option."),
];

const BUILTINS: &[(&str, &str)] = &[
    ("true", "The formula that always holds."),
    ("false", "The formula that never holds."),
    ("not", "(not p) holds if p does not."),
    ("and", "(and p q r) holds if all of them do."),
    ("or", "(or p q r) holds if at least one of them does."),
    ("xor", "(xor p q) holds if exactly one of the two does."),
    ("=>", "(=> p q) holds unless p is true and q false."),
    ("ite", "(ite p a b) is a if p holds, else b."),
    ("distinct", "(distinct x y z) holds if no two are equal."),
    ("at-most", "((_ at-most 1) p q r) holds if no more than 1 of them does."),
    ("at-least", "((_ at-least 2) p q r) holds if 2 or more of them do."),
    ("pble", "((_ pble 5 2 4) p q) holds if the weights 2 and 4 of those that hold add up to at most 5."),
    ("pbge", "((_ pbge 5 2 4) p q) holds if the weights 2 and 4 of those that hold add up to at least 5."),
    ("pbeq", "((_ pbeq 6 2 4) p q) holds if the weights 2 and 4 of those that hold add up to 6."),
    ("abs", "(abs x) is x without its sign."),
    ("min", "(min x y) is the least of them; not standard SMT-LIB."),
    ("max", "(max x y) is the greatest of them; not standard SMT-LIB."),
    ("div", "(div n 3) is the whole quotient, leaving a remainder that is not negative."),
    ("mod", "(mod n 3) is the remainder, which is never negative."),
    ("to_real", "(to_real n) is the integer n as a real."),
    ("to_int", "(to_int x) is x rounded down."),
    ("is_int", "(is_int x) holds if x is a whole number."),
    ("select", "(select a i) is the element of array a at i."),
    ("store", "(store a i v) is array a with v at i."),
];

const SORTS: &[(&str, &str)] = &[
    ("Bool", "True or false."),
    ("Int", "Whole numbers of any size."),
    ("Real", "Exact fractions."),
    ("Array", "(Array Int Real) maps each index to an element."),
];

pub fn words() -> impl Iterator<Item = Word> {
    let lists = [(WordKind::Keyword, KEYWORDS), (WordKind::Builtin, BUILTINS), (WordKind::Sort, SORTS)];
    lists.into_iter().flat_map(|(kind, list)| list.iter().map(move |entry| Word::new(kind, entry)))
}

pub fn declarations(text: &str) -> impl Iterator<Item = Declaration> {
    let (mut lexer, mut previous) = (Lexer::new(text, 0), Kind::End);
    std::iter::from_fn(move || {
        loop {
            let token = lexer.next();
            let is_head = std::mem::replace(&mut previous, token.kind) == Kind::Open;
            let (kind, sorts) = match lexer.slice(token.span) {
                _ if token.kind == Kind::End => return None,
                ":named" => (DeclarationKind::Label, 0),
                "declare-const" if is_head => (DeclarationKind::Variable, 1),
                "declare-fun" if is_head => (DeclarationKind::Function, 2),
                "define-const" if is_head => (DeclarationKind::Definition, 1),
                "define-fun" if is_head => (DeclarationKind::Definition, 2),
                "declare-sort" | "define-sort" if is_head => (DeclarationKind::Sort, 0),
                _ => continue,
            };
            let Some(name) = lexer.accept(Kind::Symbol) else { continue };
            let sort = items(lexer.clone(), sorts).unwrap_or_default();
            let (kind, sort) = match sort.strip_prefix("() ") {
                Some(sort) if kind == DeclarationKind::Function => (DeclarationKind::Variable, sort),
                bare => (kind, bare.unwrap_or(&sort)),
            };
            return Some(Declaration {
                name: lexer.name(name).to_owned(),
                kind,
                sort: sort.to_owned(),
                span: name.span,
            });
        }
    })
}

/// The next `count` words or lists, on one line.
fn items(mut lexer: Lexer, mut count: usize) -> Option<String> {
    let (start, mut depth) = (lexer.offset() as u32, 0_usize);
    for _ in 0..MOST_SORT_TOKENS {
        if count == 0 {
            return Some(respell(lexer.text, lexer.since(start)));
        }
        match lexer.next().kind {
            Kind::Open => depth += 1,
            Kind::Close => depth = depth.checked_sub(1)?,
            Kind::Symbol => {}
            _ => return None,
        }
        count -= usize::from(depth == 0);
    }
    None
}
