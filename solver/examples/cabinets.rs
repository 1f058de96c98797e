//! Jobs are placed on cabinets by an integer program, and a scheduler has the last word on each cabinet.
//!
//! The scheduler is a search of its own, which no short list of linear constraints describes. When it finds no
//! schedule, it names jobs that cannot all share a cabinet. Run it with `cargo run --example cabinets`.

use farkas::{BigRational, Constraint, Format, Options, Theory, Value};

const CABINETS: usize = 3;

/// Each job runs without a break, for its length, between its release and its deadline.
const JOBS: [Job; 5] = [
    Job { release: 0, length: 3, deadline: 4 },
    Job { release: 1, length: 2, deadline: 4 },
    Job { release: 0, length: 2, deadline: 7 },
    Job { release: 4, length: 3, deadline: 7 },
    Job { release: 3, length: 2, deadline: 6 },
];

const MODEL: &str = "
param price = [4, 5, 7]
param memory = [3, 2, 2, 1, 2]
int on[1..5, 1..3], used[1..3] in 0..1
for job in 1..5: sum(on[job, c] for c in 1..3) = 1
for c in 1..3: sum(memory[job] * on[job, c] for job in 1..5) <= 10 used[c]
minimize sum(price[c] * used[c] for c in 1..3)
";

struct Job {
    release: u32,
    length: u32,
    deadline: u32,
}

/// Tries every order.
fn has_schedule(jobs: &[usize], now: u32) -> bool {
    let can_go_first = |&first: &usize| {
        let end = now.max(JOBS[first].release) + JOBS[first].length;
        end <= JOBS[first].deadline && has_schedule(&without(jobs, first), end)
    };
    jobs.is_empty() || jobs.iter().any(can_go_first)
}

fn without(jobs: &[usize], left_out: usize) -> Vec<usize> {
    jobs.iter().copied().filter(|&job| job != left_out).collect()
}

fn whole(number: usize) -> BigRational {
    BigRational::from_integer(number.into())
}

fn jobs_on(cabinet: usize, on: &[BigRational]) -> Vec<usize> {
    (0..JOBS.len()).filter(|job| on[job * CABINETS + cabinet] == whole(1)).collect()
}

struct Scheduler;

impl Theory for Scheduler {
    fn variables(&self) -> Vec<String> {
        (1..=JOBS.len()).flat_map(|job| (1..=CABINETS).map(move |cabinet| format!("on[{job},{cabinet}]"))).collect()
    }

    fn check(&mut self, on: &[BigRational]) -> bool {
        (0..CABINETS).all(|cabinet| has_schedule(&jobs_on(cabinet, on), 0))
    }

    /// The fewer jobs a lemma names, the more it rules out; and what one cabinet cannot do, none can.
    fn enforce(&mut self, on: &[BigRational]) -> Vec<Constraint> {
        let mut lemmas = Vec::new();
        for mut clash in (0..CABINETS).map(|cabinet| jobs_on(cabinet, on)).filter(|jobs| !has_schedule(jobs, 0)) {
            while let Some(fewer) = clash.iter().map(|&job| without(&clash, job)).find(|jobs| !has_schedule(jobs, 0)) {
                clash = fewer;
            }
            for cabinet in 0..CABINETS {
                let together = clash.iter().map(|job| (job * CABINETS + cabinet, whole(1)));
                lemmas.push(Constraint::at_most(together, whole(clash.len() - 1)));
            }
        }
        lemmas
    }
}

/// The least price, and the jobs on each cabinet.
fn place() -> Option<(BigRational, Vec<Vec<usize>>)> {
    let answer = farkas::solve_modulo(MODEL, Format::Fk, &Options::default(), &mut Scheduler).ok()?.pop()?;
    let value = |name: String| match answer.model.as_ref()?.get(&name)? {
        Value::Number(number) => Some(number.clone()),
        _ => None,
    };
    let on: Vec<_> = Scheduler.variables().into_iter().map(value).collect::<Option<_>>()?;
    Some((answer.objectives[0].value.clone()?, (0..CABINETS).map(|cabinet| jobs_on(cabinet, &on)).collect()))
}

fn main() {
    match place() {
        Some((price, cabinets)) => println!("For {price}, the cabinets take the jobs {cabinets:?}, counted from 0."),
        None => println!("The jobs cannot be placed."),
    }
}

#[test]
fn the_price_is_the_least_of_all_placements_that_have_schedules() {
    let price_of = |code: usize| {
        let jobs =
            |cabinet| (0..JOBS.len()).filter(|&job| code / CABINETS.pow(job as u32) % CABINETS == cabinet).collect();
        let price =
            |(jobs, price): (Vec<_>, usize)| has_schedule(&jobs, 0).then_some(if jobs.is_empty() { 0 } else { price });
        (0..CABINETS).map(jobs).zip([4, 5, 7]).map(price).sum::<Option<usize>>()
    };
    let least = (0..CABINETS.pow(JOBS.len() as u32)).filter_map(price_of).min().unwrap();
    let (price, cabinets) = place().unwrap();
    assert!(least > 4, "memory alone would let one cabinet do");
    assert_eq!(price, whole(least));
    assert!(cabinets.iter().all(|jobs| has_schedule(jobs, 0)));
}
