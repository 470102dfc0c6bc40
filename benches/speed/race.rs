//! Times contenders side by side. They take turns, so that a busy machine slows them alike.

use std::hint::black_box;
use std::sync::Mutex;
use std::time::Instant;

const ROUNDS: usize = 101;

type Contender<'r> = (&'static str, Box<dyn Fn() + 'r>);

pub struct Race<'r> {
    name: &'r str,
    /// Ours comes first.
    contenders: Vec<Contender<'r>>,
    inputs: usize,
}

/// Our speed as a multiple of each peer's.
pub struct Outcome {
    pub name: String,
    pub ratios: Vec<(&'static str, f64)>,
}

/// Those of the races so far.
pub static OUTCOMES: Mutex<Vec<Outcome>> = Mutex::new(Vec::new());

fn quartiles(mut samples: Vec<f64>) -> [f64; 3] {
    samples.sort_by(f64::total_cmp);
    [1, 2, 3].map(|quarter| samples[samples.len() * quarter / 4])
}

/// A function of its own, for a profiler's `--toggle-collect`.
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
        self.contenders.push((
            name,
            Box::new(move || inputs.iter().for_each(|input| drop(black_box(work(black_box(input)))))),
        ));
        self
    }

    /// The arguments narrow the run to one race, and then to a single lap of one contender.
    pub fn run(self) {
        let arguments: Vec<_> = std::env::args().skip(1).filter(|argument| argument != "--bench").collect();
        match arguments.as_slice() {
            [race, ..] if race != self.name => {}
            [_, contender] => {
                for (_, work) in self.contenders.iter().filter(|(name, _)| name == contender) {
                    work();
                    lap(work);
                }
            }
            _ => self.report(),
        }
    }

    fn report(&self) {
        let round = |_| -> Vec<f64> { self.contenders.iter().map(|(_, work)| lap(work)).collect() };
        let rounds: Vec<_> = (0..=ROUNDS).map(round).skip(1).collect();
        println!("\n{}", self.name);
        let mut ratios = Vec::new();
        for (position, (name, _)) in self.contenders.iter().enumerate() {
            let [_, time, _] = quartiles(rounds.iter().map(|times| times[position]).collect());
            let [low, ratio, high] =
                quartiles(rounds.iter().map(|times| times[position] / times[0]).collect());
            print!("  {name:<16}{:>10.0} ns each", time * 1e9 / self.inputs as f64);
            if position == 0 {
                println!()
            } else {
                println!("   ours is {ratio:.2} times as fast (quartiles {low:.2} to {high:.2})");
                ratios.push((*name, ratio));
            }
        }
        OUTCOMES.lock().unwrap().push(Outcome { name: self.name.to_owned(), ratios });
    }
}
