//! Times contenders side by side. They take turns, so that a busy machine slows them alike.
//!
//! A benchmark's arguments are `[--laps] [RACE [CONTENDER]]`. A race's name leaves the other races out. `--laps`, or a
//! contender's name, is for a profiler: nothing is timed, and each contender runs one `lap`, whose name is printed.

use std::hint::black_box;
use std::sync::{LazyLock, Mutex};
use std::time::Instant;

const ROUNDS: usize = 101;

enum Mode {
    Timed,
    OneLapEach,
}

struct Arguments {
    mode: Mode,
    race: Option<String>,
    contender: Option<String>,
}

static ARGUMENTS: LazyLock<Arguments> = LazyLock::new(|| {
    // Cargo adds a flag of its own.
    let (flags, names): (Vec<_>, Vec<_>) = std::env::args().skip(1).partition(|word| word.starts_with("--"));
    let mut names = names.into_iter();
    let race = names.next();
    let contender = names.next();
    let is_profiled = contender.is_some() || flags.iter().any(|flag| flag == "--laps");
    Arguments { mode: if is_profiled { Mode::OneLapEach } else { Mode::Timed }, race, contender }
});

fn is_chosen(name: &str, choice: &Option<String>) -> bool {
    choice.as_ref().is_none_or(|choice| choice == name)
}

struct Contender<'r> {
    name: &'static str,
    work: Box<dyn Fn() + 'r>,
}

pub struct Race<'r> {
    name: &'r str,
    /// Ours comes first.
    contenders: Vec<Contender<'r>>,
    inputs: usize,
}

/// How one contender did.
pub struct Standing {
    pub contender: &'static str,
    /// The median time for one input.
    pub nanoseconds: f64,
    /// Our speed as a multiple of this contender's, over the rounds.
    pub ratio: Quartiles,
}

pub struct Outcome {
    pub race: String,
    pub ours: Standing,
    pub peers: Vec<Standing>,
}

/// Those of the races that have been run so far.
pub static OUTCOMES: Mutex<Vec<Outcome>> = Mutex::new(Vec::new());

pub struct Quartiles {
    pub low: f64,
    pub median: f64,
    pub high: f64,
}

impl Quartiles {
    pub fn of(samples: impl IntoIterator<Item = f64>) -> Self {
        let mut samples = Vec::from_iter(samples);
        samples.sort_by(f64::total_cmp);
        let [low, median, high] = [1, 2, 3].map(|quarter| samples[samples.len() * quarter / 4]);
        Self { low, median, high }
    }
}

/// A function of its own, so that a profiler can count what happens in it.
#[inline(never)]
fn lap(work: &dyn Fn()) -> f64 {
    let start = Instant::now();
    work();
    start.elapsed().as_secs_f64()
}

impl<'r> Race<'r> {
    pub fn new(name: &'r str) -> Self {
        Self { name, contenders: Vec::new(), inputs: 0 }
    }

    /// The time includes dropping what `work` returns.
    pub fn with<I, O>(mut self, name: &'static str, inputs: &'r [I], work: impl Fn(&'r I) -> O + 'r) -> Self {
        self.inputs = inputs.len();
        let work = move || inputs.iter().for_each(|input| drop(black_box(work(black_box(input)))));
        self.contenders.push(Contender { name, work: Box::new(work) });
        self
    }

    /// Prints the outcome, and adds it to [`OUTCOMES`].
    pub fn run(self) {
        let Some(outcome) = self.outcome() else { return };
        let time = |standing: &Standing| {
            format!("  {:<18}{:>10.0} ns each", standing.contender, standing.nanoseconds)
        };
        println!("\n{}\n{}", outcome.race, time(&outcome.ours));
        for peer in &outcome.peers {
            let Quartiles { low, median, high } = peer.ratio;
            println!("{}   ours is {median:.2} times as fast (quartiles {low:.2} to {high:.2})", time(peer));
        }
        OUTCOMES.lock().unwrap().push(outcome);
    }

    /// `None` if the arguments leave this race out, or ask for laps.
    pub fn outcome(self) -> Option<Outcome> {
        if !is_chosen(self.name, &ARGUMENTS.race) {
            return None;
        }
        match ARGUMENTS.mode {
            Mode::Timed => Some(self.time()),
            Mode::OneLapEach => {
                self.run_one_lap_each();
                None
            }
        }
    }

    fn run_one_lap_each(&self) {
        for Contender { name, work } in &self.contenders {
            if is_chosen(name, &ARGUMENTS.contender) {
                // What is set up on first use stays out of the lap.
                work();
                lap(work);
                println!("lap\t{}\t{name}", self.name);
            }
        }
    }

    fn time(&self) -> Outcome {
        let round = |_| Vec::from_iter(self.contenders.iter().map(|contender| lap(&contender.work)));
        // The first round warms the caches.
        let rounds: Vec<_> = (0..=ROUNDS).map(round).skip(1).collect();
        let standing = |position: usize| Standing {
            contender: self.contenders[position].name,
            nanoseconds: Quartiles::of(rounds.iter().map(|times| times[position])).median * 1e9
                / self.inputs as f64,
            ratio: Quartiles::of(rounds.iter().map(|times| times[position] / times[0])),
        };
        let peers = (1..self.contenders.len()).map(standing).collect();
        Outcome { race: self.name.to_owned(), ours: standing(0), peers }
    }
}
