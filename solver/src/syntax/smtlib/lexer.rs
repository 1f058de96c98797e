//! Tokens, as places in the text. Nothing here allocates.

use crate::syntax::{Fault, Read, quote, span};
use crate::term::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Open,
    Close,
    Symbol,
    /// Any word that starts with a digit.
    Number,
    Keyword,
    String,
    /// `#b101` or `#xF`.
    Bits,
    /// A character that no token starts with.
    Stray,
    /// A string or a quoted symbol that runs to the end of the text.
    Unclosed,
    End,
}

#[derive(Clone, Copy, Debug)]
pub struct Token {
    pub kind: Kind,
    pub span: Span,
}

/// The ASCII characters of a simple symbol.
static IN_SYMBOL: [bool; 256] = {
    let mut table = [false; 256];
    let mut byte = b'!';
    while byte <= b'~' {
        table[byte as usize] =
            !matches!(byte, b'(' | b')' | b'|' | b'"' | b';' | b':' | b'#' | b',' | b'\\' | b'\'' | b'`')
                && !matches!(byte, b'[' | b']' | b'{' | b'}');
        byte += 1;
    }
    table
};

pub fn is_simple_symbol(name: &str) -> bool {
    name.bytes().all(|byte| IN_SYMBOL[byte as usize]) && name.starts_with(|c: char| !c.is_ascii_digit())
}

fn is_blank(character: char) -> bool {
    // Ctrl-Z ends a DOS file, which a pipe does not read as a whole.
    character.is_whitespace() || matches!(character, '\u{feff}' | '\u{1a}')
}

#[derive(Clone)]
pub struct Lexer<'a> {
    pub text: &'a str,
    offset: usize,
    /// The opening of the command being read, which is blamed if the text ends too soon.
    pub opening: Span,
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str, offset: usize) -> Self {
        Self { text, offset, opening: span(offset, offset) }
    }

    pub fn offset(&self) -> usize {
        self.offset
    }

    /// From `start` to the end of the last token.
    #[inline]
    pub fn since(&self, start: u32) -> Span {
        Span { start, end: self.offset as u32 }
    }

    #[inline]
    pub fn slice(&self, span: Span) -> &'a str {
        &self.text[span.start as usize..span.end as usize]
    }

    /// A symbol without its bars.
    #[inline]
    pub fn name(&self, token: Token) -> &'a str {
        let text = self.slice(token.span);
        if text.starts_with('|') { &text[1..text.len() - 1] } else { text }
    }

    /// A string without its quotation marks.
    pub fn string(&self, token: Token) -> String {
        let text = self.slice(token.span);
        text[1..text.len() - 1].replace("\"\"", "\"")
    }

    #[inline]
    pub fn next(&mut self) -> Token {
        let bytes = self.text.as_bytes();
        loop {
            let start = self.offset;
            let Some(&byte) = bytes.get(start) else { return Token { kind: Kind::End, span: span(start, start) } };
            self.offset += 1;
            let kind = match byte {
                b' ' | b'\t'..=b'\r' => continue,
                b'(' => Kind::Open,
                b')' => Kind::Close,
                b'0'..=b'9' => self.word(Kind::Number),
                _ if IN_SYMBOL[byte as usize] => self.word(Kind::Symbol),
                _ => match self.rare_token(start) {
                    Some(kind) => kind,
                    None => continue,
                },
            };
            return Token { kind, span: span(start, self.offset) };
        }
    }

    pub fn peek(&self) -> Kind {
        self.clone().next().kind
    }

    /// None for a comment or a blank.
    fn rare_token(&mut self, start: usize) -> Option<Kind> {
        let character = self.text[start..].chars().next()?;
        self.offset = start + character.len_utf8();
        Some(match character {
            ';' => {
                self.pass(|byte| byte == b'\n' || byte == b'\r');
                return None;
            }
            '|' if self.pass(|byte| byte == b'|') => Kind::Symbol,
            '|' => Kind::Unclosed,
            '"' => self.rest_of_string(),
            ':' => self.word(Kind::Keyword),
            '#' if self.text[self.offset..].starts_with(['b', 'x']) => self.word(Kind::Bits),
            _ if is_blank(character) => return None,
            _ if character.is_ascii() => Kind::Stray,
            _ => self.word(Kind::Symbol),
        })
    }

    #[inline]
    fn word(&mut self, kind: Kind) -> Kind {
        let bytes = self.text.as_bytes();
        loop {
            self.offset += bytes[self.offset..].iter().take_while(|&&byte| IN_SYMBOL[byte as usize]).count();
            if bytes.get(self.offset).is_none_or(u8::is_ascii) {
                return kind;
            }
            match self.text[self.offset..].chars().next() {
                Some(character) if !is_blank(character) => self.offset += character.len_utf8(),
                _ => return kind,
            }
        }
    }

    fn rest_of_string(&mut self) -> Kind {
        while self.pass(|byte| byte == b'"') {
            if !self.text[self.offset..].starts_with('"') {
                return Kind::String;
            }
            self.offset += 1;
        }
        Kind::Unclosed
    }

    /// Moves past the next byte that is `wanted`, or else to the end.
    fn pass(&mut self, wanted: impl Fn(u8) -> bool) -> bool {
        let found = self.text.as_bytes()[self.offset..].iter().position(|&byte| wanted(byte));
        self.offset = found.map_or(self.text.len(), |distance| self.offset + distance + 1);
        found.is_some()
    }

    #[inline]
    pub fn expect(&mut self, kind: Kind, expected: &str) -> Read<Token> {
        let token = self.next();
        if token.kind == kind { Ok(token) } else { Err(self.unexpected(token, expected)) }
    }

    #[inline]
    pub fn close(&mut self) -> Read<()> {
        self.expect(Kind::Close, "`)`").map(drop)
    }

    /// Takes the next token if it is of this kind.
    pub fn accept(&mut self, kind: Kind) -> Option<Token> {
        (self.peek() == kind).then(|| self.next())
    }

    pub fn at_close(&self) -> bool {
        self.peek() == Kind::Close
    }

    /// Passes one token, or one list with all that is in it.
    pub fn skip(&mut self) -> Read<()> {
        let mut depth = 0_u32;
        loop {
            let token = self.next();
            match token.kind {
                Kind::Open => depth += 1,
                Kind::Close if depth > 0 => depth -= 1,
                Kind::Close | Kind::End | Kind::Unclosed => return Err(self.unexpected(token, "a value")),
                _ => {}
            }
            if depth == 0 {
                return Ok(());
            }
        }
    }

    /// Passes all that comes before the `)` of the current list.
    pub fn skip_rest(&mut self) -> Read<()> {
        while !self.at_close() {
            self.skip()?;
        }
        Ok(())
    }

    /// Passes a faulty command, and any loose words after it.
    pub fn skip_command(&mut self) {
        let _already_reported = self.skip();
        while !matches!(self.peek(), Kind::Open | Kind::End) {
            self.next();
        }
    }

    #[cold]
    pub fn unexpected(&self, token: Token, expected: &str) -> Fault {
        match token.kind {
            Kind::End => self.unclosed_command(),
            Kind::Open if self.starts_command(token) => self.unclosed_command(),
            Kind::Unclosed => {
                let mark = Span { end: token.span.start + 1, ..token.span };
                Fault::new(mark, format!("this `{}` is never closed", self.slice(mark)))
            }
            _ => Fault::new(token.span, format!("expected {expected}, found {}", quote(self.slice(token.span)))),
        }
    }

    pub fn unclosed_command(&self) -> Fault {
        Fault::new(self.opening, "this command is never closed").help("a `)` is missing")
    }

    fn starts_command(&self, open: Token) -> bool {
        let head = Self::new(self.text, open.span.end as usize).next();
        super::vocabulary::COMMANDS.contains(&self.slice(head.span))
    }
}

/// A stretch of the text on one line, without its comments.
pub fn respell(text: &str, span: Span) -> String {
    let mut lexer = Lexer::new(&text[..span.end as usize], span.start as usize);
    let (mut line, mut previous) = (String::new(), Kind::Open);
    loop {
        let token = lexer.next();
        match token.kind {
            Kind::End => return line,
            Kind::Close => {}
            _ if previous == Kind::Open => {}
            _ => line.push(' '),
        }
        line += lexer.slice(token.span);
        previous = token.kind;
    }
}
