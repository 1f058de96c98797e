mod bench;
mod pictures;
mod random;
mod steps;

use bench::{Bench, lit, lits};

use super::Verdict;
use super::restart::luby;
use crate::options::Options;
use crate::trace::Tracer;

fn options(settings: &[(&str, &str)]) -> Options {
    let mut options = Options::default();
    settings.iter().for_each(|(name, value)| options.set(name, value).unwrap());
    options
}

#[test]
fn the_luby_series_starts_as_published() {
    assert_eq!((1..=15).map(luby).collect::<Vec<_>>(), [1, 1, 2, 1, 1, 2, 4, 1, 1, 2, 1, 1, 2, 4, 8]);
}

#[test]
fn pigeons_do_not_fit_under_any_restart_schedule() {
    for restarts in ["dynamic", "luby", "nested", "off"] {
        let mut listener = ();
        let mut bench = Bench::new(&options(&[("restarts", restarts)]), Tracer::new(&mut listener));
        bench.add_pigeons(8);
        assert_eq!(bench.solve(&[]), Verdict::Refuted);
        assert_eq!(bench.tracer.statistics.restarts == 0, restarts == "off", "{restarts}");
        assert!(bench.tracer.statistics.forgotten_clauses > 0);
    }
}

#[test]
fn a_new_clause_undoes_no_more_than_it_must() {
    let mut listener = ();
    let mut bench = Bench::new(&Options::teaching(), Tracer::new(&mut listener));
    bench.add_all(&[&[1, 2], &[3, 4], &[5, 6]]);
    assert_eq!(bench.solve(&[]), Verdict::Complete);
    let decisions = bench.tracer.statistics.decisions;

    bench.add_all(&[&[-5, 1]]);
    assert_eq!(bench.solve(&[]), Verdict::Complete);
    assert_eq!(bench.tracer.statistics.decisions, decisions);

    bench.add_all(&[&[-3, -5]]);
    assert_eq!(bench.solve(&[]), Verdict::Complete);
    assert_eq!(bench.cdcl.trail().literals()[..4], lits(&[1, 3, -5, 6]));
    assert_eq!(bench.cdcl.trail().level_of(lit(6).var()), 2);
    assert_eq!(bench.tracer.statistics.conflicts, 0);
}

#[test]
fn a_core_leaves_out_idle_assumptions() {
    let mut listener = ();
    let mut bench = Bench::new(&Options::default(), Tracer::new(&mut listener));
    bench.add_all(&[&[-1, 4], &[-4, -3]]);
    assert_eq!(bench.solve(&lits(&[1, 2, 3])), Verdict::AssumptionsFail(lits(&[1, 3])));
}

#[test]
fn seeds_steer_the_first_decisions() {
    let first_trail = |seed| {
        let mut listener = ();
        let mut bench = Bench::new(&options(&[("seed", seed)]), Tracer::new(&mut listener));
        bench.declare(&[lit(6)]);
        bench.solve(&[]);
        bench.cdcl.trail().literals().to_vec()
    };
    assert_eq!(first_trail("0"), lits(&[-1, -2, -3, -4, -5, -6]));
    assert_ne!(first_trail("1"), first_trail("2"));
}
