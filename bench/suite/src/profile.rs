//! Counting instructions with callgrind.

use std::env;
use std::process::Command;

use crate::Result;
use crate::job::Job;

/// callgrind is told to count only inside the function of this name.
#[inline(never)]
pub fn profiled_loop<O>(job: &Job<O>, times: u64) {
    job.repeat(times);
    // A tail call would take this frame off the stack.
    std::hint::black_box(());
}

/// The instructions that this program spends in [`profiled_loop`] when it is run with `args`.
pub fn instructions(args: &[&str]) -> Result<f64> {
    let output = Command::new("valgrind")
        .args(["--tool=callgrind", "--toggle-collect=*profiled_loop*", "--callgrind-out-file=/dev/null"])
        .arg(env::current_exe()?)
        .args(args)
        .output()
        .map_err(|error| format!("can't start valgrind: {error}"))?;
    let log = String::from_utf8_lossy(&output.stderr);
    let count = log.lines().find_map(|line| line.split_once("Collected :")?.1.trim().parse().ok());
    count.filter(|_| output.status.success()).ok_or_else(|| format!("callgrind failed:\n{log}").into())
}
