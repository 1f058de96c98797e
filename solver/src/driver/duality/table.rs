//! The report as plain text.

use std::fmt;

use super::{ProgramStatus, Sensitive, Sensitivity};

/// A longer cell pushes the rest of its line aside.
const WIDEST: usize = 40;

impl fmt::Display for Sensitivity {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let lines = self.rows.iter().chain(&self.columns).map(|line| &line.text);
        let programs = [&self.objectives].into_iter().chain(lines).map(|it| [it.primal.as_str(), it.dual.as_str()]);
        table(f, ["primal", "dual"], programs)?;
        match self.status {
            ProgramStatus::Infeasible => {
                writeln!(f, "\nthe primal is infeasible, so the dual is unbounded or infeasible")
            }
            ProgramStatus::Unbounded => writeln!(f, "\nthe primal is unbounded, so the dual is infeasible"),
            ProgramStatus::Optimal => {
                let heads = ["constraint", "slack", "shadow price", "right-hand side", "from", "to"];
                table(f, heads, self.rows.iter().filter_map(cells))?;
                let heads = ["variable", "value", "reduced cost", "cost", "from", "to"];
                table(f, heads, self.columns.iter().filter_map(cells))?;
                match self.degenerate {
                    true => writeln!(f, "\nthe optimum is degenerate: other prices and ranges may hold too"),
                    false => Ok(()),
                }
            }
        }
    }
}

fn cells(line: &Sensitive) -> Option<[&str; 6]> {
    let at = line.optimal.as_ref()?;
    let (from, to) = (at.from.as_deref().unwrap_or("-inf"), at.to.as_deref().unwrap_or("inf"));
    Some([&line.name, &at.value, &at.price, &line.given, from, to])
}

fn table<'a, const N: usize>(
    f: &mut fmt::Formatter,
    heads: [&'a str; N],
    rows: impl Iterator<Item = [&'a str; N]>,
) -> fmt::Result {
    let rows: Vec<_> = [heads].into_iter().chain(rows).collect();
    let widths: [usize; N] =
        std::array::from_fn(|at| rows.iter().map(|row| row[at].chars().count().min(WIDEST)).max().unwrap_or(0));
    writeln!(f)?;
    rows.iter().try_for_each(|row| {
        let line: String = row.iter().zip(widths).map(|(cell, width)| format!("{cell:width$}   ")).collect();
        writeln!(f, "{}", line.trim_end().replace('−', "-"))
    })
}
