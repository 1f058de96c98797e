//! Guesses what a writer meant, when the next token does not fit.

use super::Parser;
use crate::syntax::fk::habits::{BOARD_CURE, cure_for_kind};
use crate::syntax::fk::token::{Bracket, Sign, Token, keyword};
use crate::syntax::fk::{join, slice};
use crate::syntax::{Fault, Read, did_you_mean, quote};
use crate::term::Op;

impl Parser<'_> {
    pub(super) fn end(&self, wanted: &str, cure: &str) -> Read<()> {
        if self.sign() == Sign::End { Ok(()) } else { Err(self.expected(wanted, cure)) }
    }

    pub(super) fn end_of_expression(&self) -> Read<()> {
        if self.sign() == Sign::End { Ok(()) } else { Err(self.missing_operator("the end of the line")) }
    }

    pub(super) fn expected(&self, wanted: &str, cure: &str) -> Fault {
        let span = self.token().span;
        match self.sign() {
            Sign::Bad(position) => Fault::new(span, &self.complaints[position].0).help(self.complaints[position].1),
            Sign::Unclosed(bracket) => Fault::new(span, format!("this {} is never closed", self.shown(self.token())))
                .help(format!("add the missing `{}`", bracket.closer())),
            Sign::End => {
                Fault::new(self.last().span, format!("expected {wanted} after {}", self.shown(self.last()))).help(cure)
            }
            _ => Fault::new(span, format!("expected {wanted}, found {}", self.shown(self.token()))).help(cure),
        }
    }

    pub(super) fn not_a_name(&self, cure: &str) -> Fault {
        let Token { span, .. } = self.token();
        match keyword(slice(self.text, span)) {
            Some(_) => Fault::new(span, format!("{} is a word of the language", self.shown(self.token())))
                .help("choose another name"),
            None => self.expected("a name", cure),
        }
    }

    pub(super) fn missing_operand(&self) -> Fault {
        let cure = match (self.last().sign, self.sign()) {
            (Sign::Relation(_), Sign::Relation(_)) => "write `<=`, `>=` or `!=` without a space",
            (_, Sign::Sort(_) | Sign::Param | Sign::Function) => "declare names on a line of their own, outside `for`",
            (_, Sign::Infix(Op::Mod)) => "start a comment with `#`",
            (Sign::Infix(_), Sign::Relation(_)) => "give each comparison both sides: `x > 0 and x < 5`",
            (Sign::Colon, Sign::End) => "put a constraint after the colon",
            (Sign::Goal(_), _) => "say what to optimise: `minimize x + y`",
            (_, Sign::End) => "finish the line, or remove its last sign",
            _ => "put a number, a name or a bracket here",
        };
        self.expected("a term", cure)
    }

    /// `wanted` is what could end the expression here.
    pub(super) fn missing_operator(&self, wanted: &str) -> Fault {
        let (last, next) = (self.last(), self.token());
        let cure = match (last.sign, next.sign) {
            (_, Sign::Close(_)) => {
                return Fault::new(next.span, format!("this {} closes nothing", self.shown(next)))
                    .help("remove it, or add the opening bracket");
            }
            _ if self.means_or(self.at) || self.means_or(self.at.saturating_sub(1)) => BOARD_CURE,
            (_, Sign::Name(_)) if self.word(0) == "implies" => "write `=>`",
            (_, Sign::Name(_)) if self.word(0) == "iff" => "write `<=>`",
            (_, Sign::Name(_)) if self.word(0) == "is" => "write `=`",
            (Sign::Close(Bracket::Square), Sign::Open(Bracket::Square)) => "put a comma between the rows",
            (Sign::Number(_), Sign::Number(_)) => "put a comma or an operator between them; write thousands as `1000`",
            (_, Sign::Name(_) | Sign::Number(_) | Sign::Open(_)) => {
                let cause = format!("nothing joins {} and {}", self.shown(last), self.shown(next));
                return Fault::new(join(last.span, next.span), cause)
                    .help("put `*` between factors, `and` between conditions, or `_` inside a name");
            }
            (_, Sign::If) => "write `if c then a else b`; between conditions, `c => a`",
            (_, Sign::For) => "add up the parts: `sum(x[i] for i in 1..n)`",
            (_, Sign::Colon) => "a label is one name, as in `corn: x <= 4`, and a range is written `1..n`",
            (_, Sign::Semicolon) => "separate items with commas, and write a matrix as `[[1, 2], [3, 4]]`",
            (_, Sign::Dot) => "write a range as `1..n`, an index as `x[1]`, and a product with `*`",
            _ => "write one statement a line",
        };
        self.expected(&format!("an operator or {wanted}"), cure)
    }

    /// Whether a `v` stands there between two operands, for `∨`.
    fn means_or(&self, at: usize) -> bool {
        let Some([before, letter, after]) = self.tokens.get(at.saturating_sub(1)..at + 2) else { return false };
        matches!(slice(self.text, letter.span), "v" | "V")
            && matches!(before.sign, Sign::Name(_) | Sign::Number(_) | Sign::Close(_))
            && matches!(after.sign, Sign::Name(_) | Sign::Not | Sign::Open(_) | Sign::Infix(Op::Sub))
    }

    /// The fault of the statement from `start`, if it failed where it ends as `x, y integer` or `x is free` do.
    pub(super) fn trailing_kind(&self, start: usize) -> Option<Fault> {
        let last = self.at + (0..2).find(|&ahead| self.peek(ahead + 1) == Sign::End)?;
        let [first, .., word] = self.tokens.get(start..=last)? else { return None };
        let fits = matches!((first.sign, word.sign), (Sign::Name(_), _) | (Sign::Sort(_), Sign::Name(_)));
        let cure = cure_for_kind(slice(self.text, word.span)).filter(|_| fits && self.sign() != Sign::End)?;
        Some(Fault::new(word.span, format!("{} cannot follow the variables", self.shown(*word))).help(cure))
    }

    /// `word` starts a statement, and a name or a number follows it.
    pub(super) fn misspelt_keyword(&self, word: &str) -> Read<()> {
        const STARTERS: [&str; 9] = ["real", "int", "bool", "param", "function", "minimize", "maximize", "soft", "for"];
        let cure = match word.to_lowercase().as_str() {
            "var" | "variable" | "variables" | "float" | "double" | "number" => {
                Some("declare variables with `real`, `int` or `bool`".to_owned())
            }
            "integer" => Some("write `int`".to_owned()),
            "boolean" | "binary" | "bin" => Some("write `bool`".to_owned()),
            "let" | "const" | "constant" | "parameter" | "set" => Some("name a constant with `param n = 5`".to_owned()),
            "assert" | "constraint" | "require" => Some("leave it out: a constraint stands by itself".to_owned()),
            "plot" | "show" | "paint" => Some("write `draw box(x, y, width, height)`".to_owned()),
            "relation" | "data" | "import" | "load" => Some("write `table pay from \"pay.csv\"`".to_owned()),
            "print" | "solve" | "display" => Some("leave it out: every model is solved and shown".to_owned()),
            _ => did_you_mean(word, STARTERS.into_iter()),
        };
        let cause = || Fault::new(self.token().span, format!("no statement starts with {}", quote(word)));
        cure.map_or(Ok(()), |cure| Err(cause().help(cure)))
    }

    fn shown(&self, token: Token) -> String {
        quote(slice(self.text, token.span))
    }
}
