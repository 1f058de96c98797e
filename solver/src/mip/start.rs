//! The warm start: the user's values for some or all variables, as in `x=3, y=1/2, p=true`.

use crate::lp::Program;
use crate::mip::node::Restriction;
use crate::number::Rational;
use crate::term::Terms;

/// The program with those values fixed. None if one is outside its bounds; an error if the text makes no sense.
pub fn fixed(program: &Program, text: &str, terms: &Terms) -> Result<Option<Program>, String> {
    let plain = |name: &str| name.split_whitespace().collect::<String>();
    let names: rustc_hash::FxHashMap<_, _> = program.column_names(terms).into_iter().map(plain).zip(0..).collect();
    let (mut program, mut rest) = (program.clone(), text.trim());
    while !rest.is_empty() {
        // A name may hold commas, as `x[1, 2]` does, and a value none.
        let (name, after) =
            rest.split_once('=').ok_or_else(|| format!("the option start needs a value for `{rest}`, as in x=3"))?;
        let (value, after) = after.trim_start().split_once([',', ';', ' ', '\n']).unwrap_or((after.trim(), ""));
        let column = *names
            .get(&plain(name))
            .ok_or_else(|| format!("the option start names `{}`, which no constraint uses", name.trim()))?;
        let value = number(value).ok_or_else(|| format!("the option start gives `{value}`, which is not a number"))?;
        let Some(range) = program.range(column).meet(&Restriction::exactly(column, value).range) else {
            return Ok(None);
        };
        program.columns[column].range = range;
        rest = after.trim_start_matches([',', ';', ' ', '\n']);
    }
    Ok(Some(program))
}

fn number(text: &str) -> Option<Rational> {
    text.parse::<bool>().map_or_else(|_| Rational::from_fraction(text), |truth| Some(i64::from(truth).into()))
}
