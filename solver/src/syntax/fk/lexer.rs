//! Cuts the text into tokens. What it cannot read becomes a token too, for the parser to report.

use super::characters::{self, continues_name, is_blank, is_bullet, is_line_break, plain, starts_name};
use super::token::{Names, Sign, Token, keyword, punctuation};
use crate::number::Rational;
use crate::syntax::{MAX_NESTING, quote, span};

#[derive(Default)]
pub struct Lexed {
    /// Each line ends in [`Sign::End`].
    pub tokens: Vec<Token>,
    pub names: Names,
    pub numbers: Vec<Rational>,
    /// Cause and cure.
    pub complaints: Vec<(String, &'static str)>,
}

struct Lexer<'a> {
    text: &'a str,
    at: usize,
    word: String,
    lexed: Lexed,
}

pub fn lex(text: &str) -> Lexed {
    let mut lexer = Lexer { text, at: 0, word: String::new(), lexed: Lexed::default() };
    loop {
        lexer.line();
        if lexer.at == text.len() {
            return lexer.lexed;
        }
        lexer.advance(1);
    }
}

impl Lexer<'_> {
    fn line(&mut self) {
        let margin = self.at;
        self.skip(|c| is_bullet(c) || is_blank(c) && !is_line_break(c));
        let width = |c| if c == '\t' { 4 } else { u32::from(c != '\u{feff}') };
        let indent = self.text[margin..self.at].chars().map(width).sum();
        let (first, mut depth) = (self.lexed.tokens.len(), 0_usize);
        loop {
            let end = self.at;
            self.skip(|c| is_blank(c) && !is_line_break(c));
            let (start, next) = (self.at, self.ahead());
            if next[0] == '#' || is_line_break(next[0]) {
                self.skip(|c| !is_line_break(c));
                return self.lexed.tokens.push(Token { sign: Sign::End, span: span(end, end), indent });
            }
            let mut sign = self.sign(next);
            depth = (depth + usize::from(matches!(sign, Sign::Open(_))))
                .saturating_sub(usize::from(matches!(sign, Sign::Close(_))));
            // The parser keeps the limit itself. This only spares it millions of tokens.
            if depth > 2 * MAX_NESTING {
                self.lexed.tokens.truncate(first);
                sign = self
                    .complain("this is nested more than 200,000 levels deep".to_owned(), "name its parts with `param`");
                self.lexed.tokens.push(Token { sign, span: span(start, self.at), indent });
                self.skip(|c| !is_line_break(c));
                continue;
            }
            self.lexed.tokens.push(Token { sign, span: span(start, self.at), indent });
        }
    }

    fn sign(&mut self, next: [char; 3]) -> Sign {
        match next {
            ['0'..='9', ..] | ['.', '0'..='9', _] => self.number(),
            [first, ..] if starts_name(first) => self.name(),
            ['/', '/' | '*', _] => {
                self.skip(|c| !is_line_break(c));
                self.complain(
                    format!("`/{}` means nothing here", next[1]),
                    "start a comment with `#`; divide with `/` or `div`",
                )
            }
            [mark @ ('"' | '\''), ..] => {
                self.advance(1);
                self.skip(|c| c != mark && !is_line_break(c));
                self.advance(usize::from(self.ahead()[0] == mark));
                Sign::Quoted
            }
            [first, ..] => {
                let sign = punctuation(next);
                self.advance(sign.map_or(1, |(_, length)| length));
                match (sign, characters::fraction(first)) {
                    (Some((sign, _)), _) => sign,
                    (None, Some((above, below))) => self.keep(Rational::ratio(above, below)),
                    (None, None) => {
                        let shown = quote(&first.escape_debug().to_string().replace("\\\\", "\\"));
                        self.complain(format!("{shown} means nothing here"), characters::cure(first))
                    }
                }
            }
        }
    }

    fn name(&mut self) -> Sign {
        self.word.clear();
        self.take(continues_name);
        keyword(&self.word).unwrap_or_else(|| Sign::Name(self.lexed.names.intern(&self.word)))
    }

    fn number(&mut self) -> Sign {
        self.word.clear();
        self.digits();
        if matches!(self.ahead(), ['.', '0'..='9', _]) {
            self.take_one();
            self.digits();
        }
        if let ['e' | 'E', '0'..='9', _] | ['e' | 'E', '+' | '-', '0'..='9'] = self.ahead() {
            let mantissa = self.word.len();
            self.take_one();
            self.take_one();
            self.digits();
            let name = self.word[mantissa..].split(['+', '-']).next().unwrap_or_default();
            if self.lexed.names.find(name).is_some() {
                let cause = format!("{} could be one number, or a multiple of {}", quote(&self.word), quote(name));
                return self.complain(cause, "put `*` before the name, or write the power of ten with `^`");
            }
        }
        match Rational::from_decimal(&self.word) {
            Ok(number) => self.keep(number),
            Err(error) => self.complain(error.to_string(), "scale the problem to smaller numbers"),
        }
    }

    /// Groups of three may be set off by `_` or by a thin space.
    fn digits(&mut self) {
        self.take(|c| c.is_ascii_digit());
        while let ['_' | '\u{2009}' | '\u{202f}', '0'..='9', '0'..='9'] = self.ahead() {
            self.advance(1);
            self.take(|c| c.is_ascii_digit());
        }
    }

    fn keep(&mut self, number: Rational) -> Sign {
        self.lexed.numbers.push(number);
        Sign::Number(self.lexed.numbers.len() - 1)
    }

    fn complain(&mut self, cause: String, cure: &'static str) -> Sign {
        self.lexed.complaints.push((cause, cure));
        Sign::Bad(self.lexed.complaints.len() - 1)
    }

    /// Line breaks follow the end of the text.
    fn ahead(&self) -> [char; 3] {
        let mut rest = self.text[self.at..].chars();
        [(); 3].map(|()| rest.next().map_or('\n', plain))
    }

    fn advance(&mut self, count: usize) {
        self.at += self.text[self.at..].chars().take(count).map(char::len_utf8).sum::<usize>();
    }

    fn skip(&mut self, wanted: impl Fn(char) -> bool) {
        let rest = &self.text[self.at..];
        self.at += rest.find(|c| !wanted(plain(c))).unwrap_or(rest.len());
    }

    fn take(&mut self, wanted: impl Fn(char) -> bool) {
        let start = self.at;
        self.skip(wanted);
        self.text[start..self.at].chars().for_each(|c| characters::spell(c, &mut self.word));
    }

    fn take_one(&mut self) {
        self.word.push(self.ahead()[0]);
        self.advance(1);
    }
}
