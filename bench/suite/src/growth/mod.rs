//! How formwork's cost grows with its input, and what input past a limit costs.

mod files;
mod limits;
mod scaled;

use std::collections::BTreeMap;

use formwork::{Errors, Schema};

use crate::cli::Options;
use crate::contenders::with_formwork::Item;
use crate::job::Job;
use crate::report::{self, grouped};
use crate::{Result, profile, timing};

const FACTOR: usize = 10;
/// The most that instructions or memory may grow when the input grows by `FACTOR`.
const ALLOWED_GROWTH: f64 = 12.0;
/// Time may grow more, since the larger input no longer fits the processor's cache.
const ALLOWED_TIME_GROWTH: f64 = 15.0;
/// The most memory that refusing an input may take.
const ALLOWED_BYTES: f64 = 64.0 * 1024.0 * 1024.0;

/// A field of each kind that can grow. All may be absent, so a case sends only its own.
#[derive(Schema)]
struct Bulk {
    title: Option<String>,
    numbers: Vec<u32>,
    labels: BTreeMap<String, String>,
    series: BTreeMap<String, Vec<u32>>,
    #[schema(unique)]
    tags: Vec<String>,
    #[schema(unique_by = sku)]
    items: Vec<Item>,
}

/// What a parse gave, in enough detail to show that it did the work.
#[derive(Debug, PartialEq)]
pub enum Summary {
    /// A value with this many entries.
    Entries(usize),
    /// The number of issues for each code.
    Issues(BTreeMap<String, usize>),
}

impl Summary {
    fn issues<const N: usize>(counts: [(&str, usize); N]) -> Self {
        Self::Issues(counts.map(|(code, n)| (code.to_owned(), n)).into())
    }

    fn of_errors(errors: &Errors) -> Self {
        let mut counts = BTreeMap::new();
        for issue in errors {
            *counts.entry(issue.code().to_owned()).or_default() += 1;
        }
        Self::Issues(counts)
    }
}

impl Bulk {
    fn entries(&self) -> usize {
        usize::from(self.title.is_some())
            + self.numbers.len()
            + self.labels.len()
            + self.series.len()
            + self.tags.len()
            + self.items.len()
    }
}

/// One input, and what parsing it must give.
struct Trial {
    bytes: usize,
    job: Job<Summary>,
    expected: Summary,
}

impl Trial {
    fn new<I: ?Sized, T: 'static>(
        (input, bytes): (&'static I, usize),
        parse: impl Fn(&'static I) -> std::result::Result<T, Errors> + Clone + 'static,
        entries: fn(&T) -> usize,
        expected: Summary,
    ) -> Self {
        let job = Job::new(input, parse, move |result| match result {
            Ok(value) => Summary::Entries(entries(&value)),
            Err(errors) => Summary::of_errors(&errors),
        });
        Self { bytes, job, expected }
    }

    fn check(&self, name: &str) -> std::result::Result<(), String> {
        let (found, expected) = (self.job.inspect(), &self.expected);
        if found == *expected {
            return Ok(());
        }
        Err(format!("{name}: expected {expected:?}, found {found:?}"))
    }
}

/// A text input for [`Trial::new`].
fn text(text: String) -> (&'static str, usize) {
    let bytes = text.len();
    (text.leak(), bytes)
}

fn joined(count: usize, separator: &str, piece: impl Fn(usize) -> String) -> String {
    (0..count).map(piece).collect::<Vec<_>>().join(separator)
}

enum Shape {
    /// Measured at this size and at `FACTOR` times it.
    Scaled(usize, fn(usize) -> Trial),
    PastLimit(fn() -> Trial),
}

type Case = (&'static str, Shape);

/// Prints the growth of time.
pub fn time(options: &Options) -> Result {
    let rounds = options.rounds_or(31);
    // glibc keeps twice as much freed memory as the largest block that it has freed. Without this one
    // it would keep all that a small parse uses, and make only the large one ask the kernel each time.
    drop(std::hint::black_box(Vec::<u8>::with_capacity(30 << 20)));
    let cost = Cost { name: "time", unit: "ns", growth: ALLOWED_TIME_GROWTH, ceiling: None };
    run(options, &cost, |_, jobs| Ok(timing::interleave(jobs, rounds)))
}

/// Prints the growth of peak memory, which `peak` measures in bytes.
pub fn memory(options: &Options, peak: fn(&Job<Summary>) -> f64) -> Result {
    let cost =
        Cost { name: "peak memory", unit: "peak", growth: ALLOWED_GROWTH, ceiling: Some(ALLOWED_BYTES) };
    run(options, &cost, |_, jobs| Ok(jobs.iter().map(|job| peak(job)).collect()))
}

/// Prints the growth of instructions, by running this program's [`once`] under callgrind.
pub fn instructions(options: &Options) -> Result {
    let cost = Cost { name: "instructions", unit: "count", growth: ALLOWED_GROWTH, ceiling: None };
    run(options, &cost, |name, jobs| {
        (0..jobs.len()).map(|size| profile::instructions(&["once", name, &size.to_string()])).collect()
    })
}

/// Runs `CASE SIZE` once for a profiler, where the size is 0 for the smaller and 1 for the larger.
pub fn once(args: &[String]) -> Result {
    let [name, size] = args else { return Err("expected CASE SIZE".into()) };
    let (_, shape) = cases().into_iter().find(|case| case.0 == name).ok_or("no such case")?;
    let trial = match shape {
        Shape::Scaled(small, trial) => trial(if size == "0" { small } else { small * FACTOR }),
        Shape::PastLimit(trial) => trial(),
    };
    // The allocator would otherwise tidy up after the making of the input, inside the count.
    trial.job.repeat(1);
    profile::profiled_loop(&trial.job, 1);
    Ok(())
}

/// What is measured, and what it is allowed.
struct Cost {
    name: &'static str,
    unit: &'static str,
    growth: f64,
    /// The most that refusing an input may cost.
    ceiling: Option<f64>,
}

fn cases() -> Vec<Case> {
    scaled::CASES.into_iter().chain(limits::CASES).chain(files::CASES).collect()
}

fn run(
    options: &Options,
    &Cost { name: cost, unit, growth: allowed, ceiling }: &Cost,
    measure: impl Fn(&str, &[&Job<Summary>]) -> Result<Vec<f64>>,
) -> Result {
    let (mut grown, mut refused, mut wrong) = (Vec::new(), Vec::new(), Vec::new());
    for (name, shape) in options.select(cases(), |case| case.0)? {
        let trials = match shape {
            Shape::Scaled(size, trial) => vec![trial(size), trial(size * FACTOR)],
            Shape::PastLimit(trial) => vec![trial()],
        };
        if let Err(error) = trials.iter().try_for_each(|trial| trial.check(name)) {
            wrong.push(error);
            continue;
        }
        let costs = measure(name, &trials.iter().map(|trial| &trial.job).collect::<Vec<_>>())?;
        let (name, bytes) = (name.to_owned(), grouped(trials[0].bytes as f64));
        if let [small, large] = costs[..] {
            // A parse may allocate nothing at either size.
            let growth = large.max(1.0) / small.max(1.0);
            let result = report::verdict(growth <= allowed);
            let growth = format!("{growth:.1}");
            grown.push([name, bytes, grouped(small), grouped(large), growth, result]);
        } else {
            let result = ceiling.map_or("refused".to_owned(), |ceiling| report::verdict(costs[0] <= ceiling));
            refused.push([name, bytes, grouped(costs[0]), result]);
        }
    }
    if !grown.is_empty() {
        let (small, large) = (format!("1x {unit}:"), format!("{FACTOR}x {unit}:"));
        report::table(
            &format!("Growth of {cost}: at most {allowed} times at {FACTOR} times the size"),
            ["case", "1x input bytes:", &small, &large, "growth:", "result"],
            &grown,
        );
    }
    if !refused.is_empty() {
        let bound = ceiling.map(|bytes| format!(", at most {} bytes", grouped(bytes)));
        report::table(
            &format!("Past a limit: {cost}{}", bound.unwrap_or_default()),
            ["case", "input bytes:", &format!("{unit}:"), "result"],
            &refused,
        );
    }
    if wrong.is_empty() {
        return Ok(());
    }
    Err(format!("wrong results, not measured:\n{}", wrong.join("\n")).into())
}
