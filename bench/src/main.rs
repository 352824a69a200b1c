//! Builds and runs the benchmark in `suite/`.
//!
//! The suite is a workspace of its own, because optional dependencies of this package would be
//! built by `cargo test --workspace --all-features`.

use std::path::Path;
use std::process::{Command, ExitCode};
use std::{env, fs};

const USAGE: &str = "\
usage: cargo run -p formwork-bench [--features rocket] -- [COMMAND]

  speed [FILTER] [--rounds N]    time against the peers (the default)
  native [FILTER] [--rounds N]   the same, with everything built for this processor
  memory [FILTER]                blocks allocated by a valid parse
  peaks                          peak memory for a batch of numbers and for a long table
  growth [FILTER] [--rounds N]   time and peak memory at ten times the size, and past each limit
  instructions [FILTER]          the same cases in instructions; needs valgrind
  build [--rounds N]             debug build times against the peers
  all                            speed, memory, peaks, growth and build
  list                           the names of rows and contenders
  repeat ROW CONTENDER N         one contender N times, for a profiler
  callgrind ROW CONTENDER N      the same under callgrind, counting only those N parses

FILTER keeps the rows whose name contains it.";

const SUITE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/suite");

/// A binary of the suite and its command.
type Step = (&'static str, &'static str);

const SPEED: Step = ("timed", "speed");
const MEMORY: Step = ("counted", "memory");
const PEAKS: Step = ("counted", "peaks");
const GROWTH_TIME: Step = ("timed", "growth");
const GROWTH_MEMORY: Step = ("counted", "growth");
const BUILD: Step = ("timed", "build");

fn main() -> ExitCode {
    let mut args: Vec<String> = env::args().skip(1).collect();
    let command = match args.first().map(String::as_str) {
        None | Some("--rounds") => "speed".to_owned(),
        Some(_) => args.remove(0),
    };
    let steps: &[Step] = match command.as_str() {
        "speed" | "native" => &[SPEED],
        "memory" => &[MEMORY],
        "growth" => &[GROWTH_TIME, GROWTH_MEMORY],
        "peaks" => &[PEAKS],
        "instructions" => &[("timed", "instructions")],
        "build" => &[BUILD],
        "all" if args.is_empty() => &[SPEED, MEMORY, PEAKS, GROWTH_TIME, GROWTH_MEMORY, BUILD],
        "list" => &[("timed", "list")],
        "repeat" | "callgrind" => &[("timed", "repeat")],
        "help" | "--help" | "-h" => {
            println!("{USAGE}");
            return ExitCode::SUCCESS;
        }
        _ => {
            eprintln!("{USAGE}");
            return ExitCode::from(2);
        }
    };
    for &step in steps {
        if let Err(error) = run(step, &args, &command) {
            eprintln!("error: {error}");
            return ExitCode::FAILURE;
        }
    }
    ExitCode::SUCCESS
}

fn run((binary, command): Step, args: &[String], asked: &str) -> Result<(), String> {
    let callgrind = asked == "callgrind";
    let mut cargo = Command::new(env::var_os("CARGO").unwrap_or_else(|| "cargo".into()));
    cargo.current_dir(SUITE).args(["run", "--release", "--bin", binary]);
    if asked == "native" {
        cargo.env("RUSTFLAGS", "-C target-cpu=native").args(["--target-dir", "target/native"]);
    }
    if cfg!(feature = "rocket") {
        cargo.args(["--features", "rocket"]);
    }
    if callgrind {
        // Cargo makes no such folder when its target directory is set elsewhere.
        fs::create_dir_all(Path::new(SUITE).join("target"))
            .map_err(|error| format!("can't make {SUITE}/target: {error}"))?;
        cargo.arg("--config").arg(
            "target.'cfg(all())'.runner = 'valgrind --tool=callgrind \
             --toggle-collect=*profiled_loop* --callgrind-out-file=target/callgrind.out'",
        );
    }
    let status = cargo
        .args(["--", command])
        .args(args)
        .status()
        .map_err(|error| format!("can't start cargo: {error}"))?;
    if !status.success() {
        return Err(format!("`{command}` failed ({status})"));
    }
    if callgrind {
        println!("Read it with: callgrind_annotate {SUITE}/target/callgrind.out");
    }
    Ok(())
}
