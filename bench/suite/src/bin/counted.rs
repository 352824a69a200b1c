//! The measurements of memory.
//!
//! Naming `allocation_counter` installs its allocator, so no other file may. It counts growing a
//! block as a new block, and both the old and the new one toward the peak.

use std::process::ExitCode;

use allocation_counter::measure;
use formwork_bench_suite::cli::{self, Options};
use formwork_bench_suite::report::{self, grouped};
use formwork_bench_suite::{Result, growth, peaks, rows};

fn main() -> ExitCode {
    cli::main(|command, args| match command {
        "memory" => blocks(&Options::parse(args)?),
        "peaks" => peaks::run(|work| measure(work).bytes_max as f64),
        "growth" => growth::memory(&Options::parse(args)?, |job| measure(|| job.repeat(1)).bytes_max as f64),
        _ => Err(format!("unknown command `{command}`").into()),
    })
}

fn blocks(options: &Options) -> Result {
    let mut valid = rows::all();
    valid.retain(|row| row.broken.is_empty());
    let mut lines = Vec::new();
    for row in options.select(valid, |row| row.name)? {
        // This also compiles the regexes, whose blocks belong to no parse.
        row.check()?;
        for contender in row.contenders() {
            let counts = measure(|| contender.job.leak());
            let (allocated, owned) = (counts.count_total as f64, counts.count_current as f64);
            lines.push([
                row.name.to_owned(),
                contender.name.clone(),
                grouped(allocated),
                grouped(owned),
                grouped(allocated - owned),
                grouped(counts.bytes_max as f64),
                grouped(counts.bytes_current as f64),
            ]);
        }
    }
    report::table(
        "Memory: blocks allocated by a valid parse, against those that its result owns",
        ["row", "contender", "allocated:", "owned:", "extra:", "peak bytes:", "owned bytes:"],
        &lines,
    );
    Ok(())
}
