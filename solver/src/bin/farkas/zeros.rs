//! A DIMACS clause may run over several lines, so forgotten zeros are no fault. They still deserve a word.

use farkas::Format;

/// Warns if a clause goes on after a line break, and there are fewer closing zeros than clauses.
pub fn warn(name: &str, text: &str, format: Format) {
    if !matches!(format, Format::Cnf | Format::Wcnf) {
        return;
    }
    let lines = || {
        let lines = text.split(['\n', '\r']).map(str::trim).take_while(|line| !line.starts_with('%'));
        lines.filter(|line| !line.is_empty() && !line.starts_with('c'))
    };
    let clauses = || lines().filter(|line| !line.starts_with('p'));
    let is_open = |line: &str| line.split_whitespace().next_back() != Some("0");
    if clauses().skip_while(|line| !is_open(line)).nth(1).is_none() {
        return;
    }
    let header = lines().next().filter(|line| line.starts_with('p'));
    let announced = header.and_then(|line| line.split_whitespace().nth(3)?.parse::<usize>().ok());
    let zeros = clauses().flat_map(str::split_whitespace).filter(|&word| word == "0").count();
    let unclosed = clauses().last().is_some_and(is_open);
    if announced.map_or(unclosed, |count| zeros + usize::from(unclosed) < count) {
        eprintln!(
            "warning: lines of {name} that do not end in 0 are read as one clause with the next; end each clause with 0"
        );
    }
}
