//! The workloads, contenders and reports of formwork's benchmark.
//!
//! Two binaries share them: `timed` runs on the system allocator, and `counted` on a counting one
//! that would distort times.

pub mod build_time;
pub mod cli;
mod contenders;
pub mod growth;
mod inputs;
pub mod job;
pub mod peaks;
mod profile;
pub mod report;
pub mod rows;
pub mod speed;
mod timing;

/// Whatever stops a measurement ends the program with its message.
pub type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;
