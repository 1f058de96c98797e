//! What the stepper shows of memberships in branch-and-cut.

use farkas::playground::{self, Frame, StepKind};
use farkas::{Format, Options, Status};

const DIAGONAL: &str = "table doubles from \"t.csv\"\nint x, y\n(x, y) in doubles\nx = y";

fn with_doubles(mut options: Options, rows: u32) -> Options {
    let lines: Vec<_> = (1..=rows).map(|n| format!("{n},{}", 2 * n)).collect();
    options.attach("t.csv", &format!("small,large\n{}", lines.join("\n")));
    options
}

fn frames(text: &str, options: &Options) -> Vec<Frame> {
    playground::replay(text, Format::Fk, options, 0..1000, 1000).frames
}

#[test]
fn the_diagonal_is_refuted_without_branching() {
    for rows in [4, 100_000] {
        let answer = farkas::solve(DIAGONAL, Format::Fk, &with_doubles(Options::default(), rows)).unwrap().remove(0);
        assert_eq!((answer.status, answer.engine.as_str()), (Status::Unsat, "branch-and-cut"));
        assert_eq!(answer.statistics.get("nodes"), Some(1));
        let run = playground::replay(DIAGONAL, Format::Fk, &with_doubles(Options::teaching(), rows), 0..0, 1000);
        let branches = [StepKind::Branch, StepKind::GuardBranch, StepKind::ArrangementBranch];
        assert!(run.complete && run.timeline.contains(&(StepKind::TablePropagate as u8)));
        assert!(!branches.iter().any(|&kind| run.timeline.contains(&(kind as u8))));
    }
}

#[test]
fn the_rows_thin_out_as_the_sentences_say() {
    let mut counts = Vec::new();
    for frame in frames(DIAGONAL, &with_doubles(Options::teaching(), 100)) {
        let Some(view) = frame.tables.as_ref().map(|tables| &tables.memberships[0]) else { continue };
        let left = view.rows.iter().filter(|row| row.blamed.is_empty()).count() as u32;
        assert!(view.rows.len() == 12 && (view.candidates.min(8)..=view.candidates).contains(&left));
        if frame.kind == StepKind::TablePropagate {
            assert!(view.focused && frame.narration.to_string().contains(&format!(" {} of 100 ", view.candidates)));
            counts.push(view.candidates);
        }
    }
    // Each round doubles the least x and halves the greatest y.
    assert_eq!(counts, [100, 49, 22, 5]);
}

#[test]
fn steps_speak_of_words_and_blame_the_cell_outside_the_bounds() {
    let frames = frames(include_str!("../../../../static/examples/how-to.fk"), &Options::teaching());
    let frame = frames.iter().find(|frame| frame.narration.to_string().contains("s.level = “junior”")).unwrap();
    let staff = &frame.tables.as_ref().unwrap().memberships[0];
    let rows: Vec<_> = staff.rows.iter().map(|row| (row.cells.join(" "), row.blamed.clone())).collect();
    let expected =
        [("1 junior 27", vec![]), ("2 senior 45", vec![2]), ("3 middle 29", vec![0]), ("4 junior 34", vec![0, 2])];
    assert_eq!(rows, expected.map(|(cells, blamed)| (cells.to_owned(), blamed)));
    assert_eq!(staff.columns[1].bounds, "junior … middle");
}
