//! Breakpoints and places, against what the frames show.

use farkas::playground::{Frame, Replay, Steering, steered_replay};
use farkas::{Format, Options};

const TEXT: &str = "real x, y >= 0\nx + y >= 4\nx >= 3 or y >= 5\nx <= 1 or y >= 2\nminimize 2x + y\n";

fn run(breakpoint: &str, window: std::ops::Range<u32>) -> Replay {
    let steering = Steering { breakpoints: vec![breakpoint.to_owned()], ..Steering::default() };
    steered_replay(TEXT, Format::detect(None, TEXT), &Options::teaching(), steering, window, u32::MAX)
}

#[test]
fn breaks_are_the_steps_at_which_the_trail_gains_the_atom() {
    let Replay { frames, places, .. } = run("no such literal", 0..u32::MAX);
    let mut found = 0;
    for (atom, place) in places[0].atoms.iter().enumerate() {
        let entry = |frame: &Frame| {
            let entries = &frame.trail.as_ref()?.entries;
            entries.iter().find(|entry| entry.literal.atom == atom as u32).map(|entry| entry.literal.positive)
        };
        let gains = frames.windows(2).filter(|pair| entry(&pair[1]).is_some() && entry(&pair[0]) != entry(&pair[1]));
        let expected: Vec<_> = gains.map(|pair| pair[1].step).collect();
        assert_eq!(run(&place.name, 0..0).breaks, expected, "{}", place.name);
        found += expected.len();
    }
    assert!(found > 8);
}

#[test]
fn any_window_knows_where_an_atom_was_typed() {
    let places = run("", 9..12).places;
    let place = places[0].atoms.iter().find(|place| ["y ≥ 5", "y < 5"].contains(&place.name.as_str())).unwrap();
    assert_eq!(&TEXT[place.spans[0].start as usize..place.spans[0].end as usize], "y >= 5");
}
