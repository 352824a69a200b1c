//! The measurements of time, on the system allocator.

use std::process::ExitCode;

use formwork_bench_suite::cli::{self, Options};
use formwork_bench_suite::{build_time, growth, speed};

fn main() -> ExitCode {
    cli::main(|command, args| match command {
        "speed" => speed::run(&Options::parse(args)?),
        "growth" => growth::time(&Options::parse(args)?),
        "instructions" => growth::instructions(&Options::parse(args)?),
        "once" => growth::once(args),
        "build" => build_time::run(&Options::parse(args)?),
        "repeat" => speed::repeat(args),
        "list" => {
            speed::list();
            Ok(())
        }
        _ => Err(format!("unknown command `{command}`").into()),
    })
}
