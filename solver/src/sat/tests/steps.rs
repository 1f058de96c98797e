//! What a student sees.

use std::ops::Range;

use super::bench::{Bench, Forbidden, lit, lits};
use crate::options::Options;
use crate::sat::Verdict;
use crate::trace::{Cause, Frame, Recording, StepKind, Tracer};

fn watch(options: &Options, window: Range<u32>, run: impl FnOnce(&mut Bench)) -> Recording {
    let mut listener = ();
    let mut bench = Bench::new(options, Tracer::stepping(&mut listener, window, u32::MAX));
    run(&mut bench);
    bench.tracer.into_recording()
}

fn script(frames: &[Frame]) -> String {
    frames.iter().map(|frame| format!("{}. {}\n", frame.title, frame.narration)).collect()
}

#[test]
fn a_refutation_reads_like_the_textbook() {
    let Recording { frames, .. } = watch(&Options::teaching(), 0..u32::MAX, |bench| {
        bench.add_all(&[&[1, 2], &[-1, 3], &[5], &[-1, -3, -5], &[-2, 4]]);
        bench.theory = Forbidden::new(vec![lits(&[2, 6])], false);
        bench.add_all(&[&[6, -4, 7], &[6, -7]]);
        assert_eq!(bench.solve(&[]), Verdict::Refuted);
    });
    assert_eq!(script(&frames), include_str!("refutation.txt"));

    let trail = frames.last().unwrap().trail.as_ref().unwrap();
    let reasons: Vec<_> = trail.entries.iter().map(|entry| (entry.cause, entry.reason.as_str())).collect();
    assert_eq!(reasons[..2], [(Cause::Given, "line 3"), (Cause::Unit, "unit, learned clause 1")]);
    assert!(reasons.contains(&(Cause::Theory, "theory, from p2")));
}

#[test]
fn a_window_shows_what_a_full_replay_shows() {
    let pigeons = |bench: &mut Bench| {
        bench.add_pigeons(4);
        bench.solve(&[]);
    };
    let full = watch(&Options::default(), 0..u32::MAX, pigeons);
    let part = watch(&Options::default(), 100..140, pigeons);
    assert_eq!(part.timeline, full.timeline);
    assert_eq!(part.frames, full.frames[100..140]);
    for frame in full.frames.iter().filter(|frame| frame.kind == StepKind::UnitPropagate) {
        assert_eq!(frame.trail.as_ref().unwrap().entries.last().unwrap().literal, frame.focus[0]);
    }
}

#[test]
fn a_long_trail_shows_its_end_and_the_causes_of_the_step() {
    let Recording { frames, .. } = watch(&Options::teaching(), 999..1000, |bench| {
        bench.add(&[lit(1)]);
        (1..2000).for_each(|number| bench.add(&lits(&[-1, -number, number + 1])));
        bench.solve(&[]);
    });
    let trail = frames[0].trail.as_ref().unwrap();
    assert!(trail.entries.len() < 200);
    assert_eq!(trail.entries.len() + trail.omitted as usize, 1000);
    assert_eq!(trail.entries[0].literal.text, "p1");
}

#[test]
fn the_step_limit_stops_the_search() {
    let mut listener = ();
    let mut bench = Bench::new(&Options::default(), Tracer::stepping(&mut listener, 0..0, 50));
    bench.add_pigeons(12);
    assert_eq!(bench.solve(&[]), Verdict::Stopped);
}
