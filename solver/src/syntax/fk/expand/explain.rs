//! Says why a value does not fit, and what would.

use super::Expander;
use super::value::{Operand, Value};
use crate::syntax::fk::KEYWORDS;
use crate::syntax::fk::ast::{Definition, Form, NodeId};
use crate::syntax::fk::habits::{BOARD_CURE, cure_for_kind};
use crate::syntax::fk::token::Name;
use crate::syntax::{Fault, did_you_mean, quote};
use crate::term::{Op, Span};

impl Expander<'_> {
    pub(super) fn misfit(&self, (value, span): &Operand, wanted: &str) -> Fault {
        let (found, cure) = match value {
            Value::List(_) => ("a list", "pick a cell with an index, as in `x[1]`, or use `for` or `sum`"),
            Value::Range(_) => ("a range", "put `in` before it: `x in 1..5`"),
            Value::Function(_) => ("a function", "give it arguments: `f(x)`"),
            Value::Table(_) => ("a table", "loop over its rows, `for r in t`, or ask for one, `(x, y) in t`"),
            Value::Row(_) => ("a row", "pick a cell, as in `s.age`; write a list as `[1, 2]`, and a decimal as `1.5`"),
            _ if self.is_word(value) => {
                ("a word", "words can only be `=` or `!=`; write names without quotes, and numbers without units")
            }
            _ if wanted == "a table" => ("a single value", "declare one: `table t(a, b) = [(1, 2), (3, 4)]`"),
            _ if wanted == "a list of rows" => ("a single value", "write `[(1, 2), (3, 4)]`"),
            _ if self.as_condition(value).is_some() => ("a condition", "write a range as `1..n`"),
            _ if wanted == "a range" => ("a number", "write a range as `1..n`"),
            _ => (
                "a number",
                "compare it with something, as in `x >= 1`; each side of `and` and `or` needs its own comparison",
            ),
        };
        Fault::new(*span, format!("{} is {found}, but {wanted} must stand here", self.quoted(*span))).help(cure)
    }

    pub(super) fn not_whole(&self, value: &Value, span: Span) -> Fault {
        let (cause, cure) = match value {
            Value::Number(number) if number.is_integer() => {
                ("is past the limit of 20 million terms", "use a smaller number")
            }
            Value::Number(_) => ("needs whole numbers", "divide with `div`, which rounds down"),
            Value::Term(_) => {
                ("depends on a variable, but must be known before solving", "name a constant with `param n = 5`")
            }
            _ => return self.misfit(&(value.clone(), span), "a whole number"),
        };
        Fault::new(span, format!("{} {cause}{}", self.quoted(span), self.for_instance())).help(cure)
    }

    pub(super) fn for_instance(&self) -> String {
        self.instance().map_or_else(String::new, |instance| format!(" (for {instance})"))
    }

    /// Reports each name once.
    pub(super) fn undeclared(&mut self, name: Name, node: NodeId) -> Fault {
        let (word, span) = (&self.ast.names[name], self.span(node));
        let cure = self.cure_undeclared(name, node);
        self.meanings[name.0] = Some(Value::Unknown);
        Fault::new(span, format!("{} is not declared", quote(word))).help(cure)
    }

    fn cure_undeclared(&self, name: Name, node: NodeId) -> String {
        let (names, word) = (&self.ast.names, &self.ast.names[name]);
        let declares = |definition: &Definition| match definition {
            Definition::Variables(variables) => variables.names.iter().any(|(named, _)| named.name == name),
            Definition::Table(table) => table.named.name == name,
            Definition::Param(named, _) | Definition::Function(named, ..) => named.name == name,
        };
        if self.measuring || self.reading.faults.len() >= super::MOST_FAULTS {
            return String::new();
        }
        if self.ast.definitions.iter().any(declares) {
            return "move its declaration above this line".to_owned();
        }
        let meaning = |word: &str| names.find(word).and_then(|name| self.meanings[name.0].as_ref());
        let stem = word.trim_end_matches(|c: char| c.is_ascii_digit());
        let (stem, index) = word.rsplit_once('_').unwrap_or((stem, &word[stem.len()..]));
        if let Some(Value::List(_)) = meaning(stem) {
            return format!("did you mean {}?", quote(&format!("{stem}[{index}]")));
        }
        let within = self.ast.parent(node).map(|parent| (self.ast[parent].form, self.ast.children(parent)[0] == node));
        let kind = match (word, within) {
            ("Z", Some((Form::In, false))) => "ℤ",
            ("N", Some((Form::In, false))) => "ℕ",
            ("R", Some((Form::In, false))) => "ℝ",
            _ => word,
        };
        if let Some(cure) = cure_for_kind(kind) {
            return format!("leave it out, and {cure}");
        }
        let is_call = matches!(self.ast[node].form, Form::Call(_));
        let known = self.reading.outline.iter().map(|declared| declared.name.as_str());
        let keywords = KEYWORDS.iter().map(|&(keyword, _)| keyword).filter(|&keyword| is_call && keyword != word);
        let near = did_you_mean(word, known.chain(keywords));
        let declaration = match within {
            Some((Form::Index, true)) => quote(&format!("real {word}[1..n]")),
            Some((Form::Index, false)) => quote(&format!("for {word} in 1..n")),
            Some((Form::Field(_), _)) => quote(&format!("for {word} in …")),
            Some((Form::Range, _)) | None => quote(&format!("param {word} = 5")),
            Some((Form::Require(_) | Form::Apply(Op::Not | Op::And | Op::Or | Op::Xor | Op::Implies | Op::Eq), _)) => {
                quote(&format!("bool {word}"))
            }
            _ => quote(&format!("real {word}")),
        };
        match (word, near) {
            ("range", _) if is_call => "write a range as `1..n`; both ends count".to_owned(),
            ("draw" | "box", _) if is_call => "write `draw box(x, y, width, height)`".to_owned(),
            ("v" | "V", _) if is_call && within == Some((Form::Apply(Op::Mul), false)) => BOARD_CURE.to_owned(),
            ("len", _) if is_call => "name the length with `param n = 5`".to_owned(),
            ("sqrt" | "exp" | "log" | "sin" | "cos" | "pow", _) if is_call => {
                "it is not linear; use `+`, `-`, `abs`, `min` and `max`".to_owned()
            }
            ("inf" | "infinity", _) => "leave the bound out: a variable is unbounded unless you bound it".to_owned(),
            (_, Some(near)) if word.chars().count() > 2 => near,
            (_, Some(near)) => format!("add {declaration}, or {near}"),
            _ if is_call => format!("add {}", quote(&format!("function {word}(real): real"))),
            _ => format!("add {declaration}"),
        }
    }
}
