//! The words and signs of the language.

use rustc_hash::FxHashMap;

use crate::term::{Direction, Op, Sort, Span};

/// Each word of the language, with a line of help.
pub const KEYWORDS: &[(&str, &str)] = &[
    ("real", "Declares real variables: real x, y >= 0"),
    ("int", "Declares integer variables: int n in 1..5"),
    ("bool", "Declares variables that are true or false: bool p, q"),
    ("param", "Names a constant or a list: param cost = [9, 2, 7]"),
    ("function", "Declares an unknown function: function f(int): int"),
    ("table", "Names some rows: table pay(id, income) = [(1, 480), (2, 810)]"),
    ("from", "Reads a table from a CSV file: table pay from \"pay.csv\""),
    ("union", "The rows of two tables: for r in staff union guests"),
    ("minimize", "Asks for the least value of a term"),
    ("maximize", "Asks for the greatest value of a term"),
    ("soft", "A constraint that may be given up at a price: soft 3: x > 5"),
    ("draw", "Shows a box in each solution: draw box(x, y, w, h) label i color i"),
    ("box", "What draw shows, from its lower left corner: box(x, y, width, height)"),
    ("label", "Writes words, a number or both in a drawn box: label \"job\" i"),
    ("color", "Drawn boxes with equal numbers get equal colours: color i"),
    ("row", "Names the row of a drawn box, as in a Gantt chart: row \"machine\" m"),
    ("for", "Repeats a constraint or a term: for i in 1..n: x[i] >= 0"),
    ("in", "Lies in a range, a set or a table: x in 1..5"),
    ("if", "Chooses a term, or filters a loop: if p then x else y"),
    ("then", "The value if the condition holds"),
    ("else", "The value if the condition fails"),
    ("and", "Both hold"),
    ("or", "At least one holds"),
    ("xor", "Exactly one of the two holds"),
    ("not", "The opposite holds"),
    ("true", "The condition that always holds"),
    ("false", "The condition that never holds"),
    ("div", "Divides integers, leaving a remainder that is not negative"),
    ("mod", "The remainder after div"),
    ("abs", "The absolute value: abs(x - y)"),
    ("min", "The least of some terms: min(x, y)"),
    ("max", "The greatest of some terms: max(x, y)"),
    ("sum", "Adds terms: sum(x[i] for i in 1..n)"),
    ("count", "How many conditions hold: count(p[i] for i in 1..n)"),
    ("all", "Every condition holds: all(x[i] > 0 for i in 1..n)"),
    ("any", "Some condition holds: any(x[i] > 0 for i in 1..n)"),
    ("distinct", "No two terms are equal: distinct(x, y, z)"),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Name(pub usize);

/// Every name of a text, once.
#[derive(Default)]
pub struct Names {
    pub spellings: Vec<String>,
    positions: FxHashMap<String, Name>,
}

impl Names {
    pub fn find(&self, spelling: &str) -> Option<Name> {
        self.positions.get(spelling).copied()
    }

    pub fn intern(&mut self, spelling: &str) -> Name {
        self.find(spelling).unwrap_or_else(|| {
            let name = Name(self.spellings.len());
            self.spellings.push(spelling.to_owned());
            self.positions.insert(spelling.to_owned(), name);
            name
        })
    }
}

impl std::ops::Index<Name> for Names {
    type Output = str;
    fn index(&self, name: Name) -> &str {
        &self.spellings[name.0]
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bracket {
    Round,
    Square,
    Curly,
}

impl Bracket {
    pub fn closer(self) -> char {
        match self {
            Self::Round => ')',
            Self::Square => ']',
            Self::Curly => '}',
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sign {
    Name(Name),
    /// A position among the numbers of the text.
    Number(usize),
    Truth(bool),
    Quoted,
    Sort(Sort),
    Param,
    Function,
    Goal(Direction),
    Soft,
    For,
    In,
    NotIn,
    If,
    Then,
    Else,
    Not,
    Iff,
    Infix(Op),
    /// `Distinct` stands for `!=`.
    Relation(Op),
    Power,
    Superscript(u8),
    Range,
    Dot,
    Comma,
    Colon,
    Open(Bracket),
    Close(Bracket),
    /// An opening bracket without its partner.
    Unclosed(Bracket),
    /// A position among the lexer's complaints.
    Bad(usize),
    Semicolon,
    End,
}

#[derive(Clone, Copy)]
pub struct Token {
    pub sign: Sign,
    pub span: Span,
    /// How far its line is indented.
    pub indent: u32,
}

pub fn keyword(word: &str) -> Option<Sign> {
    Some(match word {
        "real" => Sign::Sort(Sort::Real),
        "int" => Sign::Sort(Sort::Int),
        "bool" => Sign::Sort(Sort::Bool),
        "param" => Sign::Param,
        "function" => Sign::Function,
        "minimize" | "minimise" | "Minimize" | "Minimise" | "MINIMIZE" => Sign::Goal(Direction::Minimize),
        "maximize" | "maximise" | "Maximize" | "Maximise" | "MAXIMIZE" => Sign::Goal(Direction::Maximize),
        "soft" => Sign::Soft,
        "for" | "forall" => Sign::For,
        "in" => Sign::In,
        "if" => Sign::If,
        "then" => Sign::Then,
        "else" => Sign::Else,
        "and" | "AND" => Sign::Infix(Op::And),
        "or" | "OR" => Sign::Infix(Op::Or),
        "xor" | "XOR" => Sign::Infix(Op::Xor),
        "not" | "NOT" => Sign::Not,
        "true" | "True" => Sign::Truth(true),
        "false" | "False" => Sign::Truth(false),
        "div" => Sign::Infix(Op::IntDiv),
        "mod" => Sign::Infix(Op::Mod),
        _ => return None,
    })
}

/// The sign with which `next` starts, and how many characters it takes.
pub fn punctuation(next: [char; 3]) -> Option<(Sign, usize)> {
    Some(match next {
        ['<', '=' | '-', '>'] => (Sign::Iff, 3),
        ['.', '.', '.'] => (Sign::Range, 3),
        ['=', '=', '>'] => (Sign::Infix(Op::Implies), 3),
        ['=' | '-', '>', _] => (Sign::Infix(Op::Implies), 2),
        ['<', '=', _] | ['=', '<', _] => (Sign::Relation(Op::Le), 2),
        ['>', '=', _] => (Sign::Relation(Op::Ge), 2),
        ['=' | ':', '=', _] => (Sign::Relation(Op::Eq), 2),
        ['!' | '\u{338}', '=', _] | ['<', '>', _] | ['=', '\u{338}', _] => (Sign::Relation(Op::Distinct), 2),
        ['&', '&', _] | ['/', '\\', _] => (Sign::Infix(Op::And), 2),
        ['|', '|', _] | ['\\', '/', _] => (Sign::Infix(Op::Or), 2),
        ['*', '*', _] => (Sign::Power, 2),
        ['.', '.', _] => (Sign::Range, 2),
        [single, ..] => (single_sign(single)?, 1),
    })
}

fn single_sign(character: char) -> Option<Sign> {
    Some(match character {
        '+' => Sign::Infix(Op::Add),
        '-' => Sign::Infix(Op::Sub),
        '*' | '·' | '×' | '⋅' | '∙' | '∗' => Sign::Infix(Op::Mul),
        '/' | '÷' | '⁄' | '∕' => Sign::Infix(Op::Div),
        '%' => Sign::Infix(Op::Mod),
        '∧' | '&' => Sign::Infix(Op::And),
        '∨' => Sign::Infix(Op::Or),
        '⊕' | '⊻' => Sign::Infix(Op::Xor),
        '→' | '⇒' | '⟶' | '⟹' => Sign::Infix(Op::Implies),
        '↔' | '⇔' | '⟷' | '⟺' => Sign::Iff,
        '¬' | '!' | '~' => Sign::Not,
        '=' => Sign::Relation(Op::Eq),
        '≠' => Sign::Relation(Op::Distinct),
        '<' => Sign::Relation(Op::Lt),
        '>' => Sign::Relation(Op::Gt),
        '≤' | '⩽' | '≦' => Sign::Relation(Op::Le),
        '≥' | '⩾' | '≧' => Sign::Relation(Op::Ge),
        '∈' | '∊' => Sign::In,
        '∉' => Sign::NotIn,
        '∀' => Sign::For,
        '⊤' => Sign::Truth(true),
        '⊥' => Sign::Truth(false),
        '^' => Sign::Power,
        '²' => Sign::Superscript(2),
        '³' => Sign::Superscript(3),
        '…' => Sign::Range,
        '.' => Sign::Dot,
        ',' => Sign::Comma,
        ':' => Sign::Colon,
        ';' => Sign::Semicolon,
        '(' => Sign::Open(Bracket::Round),
        '[' => Sign::Open(Bracket::Square),
        '{' => Sign::Open(Bracket::Curly),
        ')' => Sign::Close(Bracket::Round),
        ']' => Sign::Close(Bracket::Square),
        '}' => Sign::Close(Bracket::Curly),
        _ => return None,
    })
}
