//! What slides and PDF files do to characters, undone.

/// The ordinary character that a typographic one stands for.
pub fn plain(character: char) -> char {
    const LATIN: &[u8] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
    const GREEK: &str = "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΘΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψω∂εθκφρπ";
    let code = character as usize;
    match character {
        '\0'..='\x7f' => character,
        '\u{2010}'..='\u{2015}' | '−' | '﹣' => '-',
        '“' | '”' | '„' | '«' | '»' => '"',
        '‘' | '’' | '′' => '\'',
        'ℎ' => 'h',
        'ℓ' => 'l',
        'µ' => 'μ',
        'ϵ' => 'ε',
        'ϕ' => 'φ',
        '\u{ff01}'..='\u{ff5e}' => char::from((code - 0xfee0) as u8),
        // The mathematical alphabets: bold, italic, script and so on.
        '\u{1d400}'..='\u{1d6a3}' => char::from(LATIN[(code - 0x1d400) % 52]),
        '\u{1d6a8}'..='\u{1d7c9}' => GREEK.chars().nth((code - 0x1d6a8) % 58).unwrap_or(character),
        '\u{1d7ce}'..='\u{1d7ff}' => char::from(b'0' + ((code - 0x1d7ce) % 10) as u8),
        _ => character,
    }
}

pub fn subscript(character: char) -> Option<char> {
    let position = "₀₁₂₃₄₅₆₇₈₉ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ".chars().position(|low| low == character)?;
    "0123456789aehijklmnoprstuvx".chars().nth(position)
}

/// Adds a character to a name, in its ordinary spelling.
pub fn spell(character: char, name: &mut String) {
    match character {
        '\0'..='\x7f' => name.push(character),
        'ﬀ'..='ﬆ' => name.push_str(["ff", "fi", "fl", "ffi", "ffl", "st", "st"][character as usize - 0xfb00]),
        _ if is_invisible(character) => {}
        _ => name.push(subscript(character).unwrap_or(plain(character))),
    }
}

pub fn fraction(character: char) -> Option<(i64, i64)> {
    let position = "½⅓⅔¼¾⅕⅛".chars().position(|known| known == character)?;
    Some([(1, 2), (1, 3), (2, 3), (1, 4), (3, 4), (1, 5), (1, 8)][position])
}

fn is_invisible(character: char) -> bool {
    matches!(character, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{2061}' | '\u{feff}')
}

pub fn is_line_break(character: char) -> bool {
    matches!(character, '\n' | '\r' | '\u{b}' | '\u{c}' | '\u{85}' | '\u{2028}' | '\u{2029}')
}

pub fn is_blank(character: char) -> bool {
    character.is_whitespace() || is_invisible(character) || character == '\u{2062}'
}

pub fn is_bullet(character: char) -> bool {
    matches!(character, '•' | '◦' | '▪' | '■' | '▶' | '‣' | '●' | '\u{f0b7}')
}

pub fn starts_name(character: char) -> bool {
    character.is_alphabetic() || character == '_'
}

pub fn continues_name(character: char) -> bool {
    // Accents, and the marks of the Indic scripts and Thai.
    let is_mark = matches!(character, '\u{300}'..='\u{337}' | '\u{900}'..='\u{e7f}');
    let is_digit = character.is_numeric() && !matches!(character, '²' | '³' | '¹' | '⁰'..='⁹' | '¼'..='¾' | '⅐'..='⅞');
    starts_name(character) || is_digit || is_mark || character == '\'' || is_invisible(character)
}

/// What to write in place of a character that is no part of the language.
pub fn cure(character: char) -> &'static str {
    match character {
        '|' => "write `abs(x)` for an absolute value, and `or` between conditions",
        '∑' => "write `sum(x[i] for i in 1..n)`",
        '∃' => "write `any(p[i] for i in 1..n)`",
        '∪' => "write `union`",
        '∞' => "leave the bound out: a variable is unbounded unless you bound it",
        '\\' => "write signs as `<=`, `>=` and `*`; a line goes on by itself after an operator",
        '$' | '€' | '£' => "write numbers without a unit",
        _ => "remove it, or put `#` before a comment",
    }
}
