//! The speed table, and single rows for a profiler.

use crate::cli::Options;
use crate::contenders::Contender;
use crate::report::{self, grouped};
use crate::rows::{self, Row};
use crate::{Result, profile, timing};

const PACKAGES: &[&str] = &[
    "formwork",
    "serde",
    "serde_json",
    "serde_urlencoded",
    "serde_qs",
    "serde-querystring",
    "sonic-rs",
    "csv",
    "garde",
    "validator",
    "regex",
    "chrono",
    #[cfg(feature = "rocket")]
    "rocket",
];

pub fn run(options: &Options) -> Result {
    let rows = options.select(rows::all(), |row| row.name)?;
    rows.iter().try_for_each(Row::check)?;
    let rounds = options.rounds_or(201);
    let (mut details, mut summary) = (Vec::new(), Vec::new());
    for row in &rows {
        let jobs: Vec<_> = row.contenders().map(|contender| &contender.job).collect();
        let times = timing::interleave(&jobs, rounds);
        for (contender, &time) in row.contenders().zip(&times) {
            details.push([row.name.to_owned(), contender.name.clone(), grouped(time)]);
        }
        summary.push(summarize(row, times[0], &times[1..]));
    }
    report::table("Every contender", ["row", "contender", "ns:"], &details);
    report::table(
        &format!("Speed: times the fastest peer's, by medians of {rounds} interleaved rounds"),
        ["row", "bytes:", "formwork ns:", "fastest peer", "its ns:", "ratio:", "target:", "aim:", "result"],
        &summary,
    );
    report::setup(PACKAGES);
    if !cfg!(feature = "rocket") {
        println!("Rocket didn't run: add `--features rocket` before the `--`.");
    }
    Ok(())
}

fn summarize(row: &Row, time: f64, peer_times: &[f64]) -> [String; 9] {
    let (peer, &peer_time) =
        (row.peers.iter().zip(peer_times)).min_by(|a, b| a.1.total_cmp(b.1)).expect("every row has a peer");
    let ratio = peer_time / time;
    let result = if ratio >= row.target && row.needs_rocket && !cfg!(feature = "rocket") {
        "needs Rocket".to_owned()
    } else if ratio >= row.aim {
        "aim met".to_owned()
    } else {
        report::verdict(ratio >= row.target)
    };
    [
        row.name.to_owned(),
        grouped(row.bytes as f64),
        grouped(time),
        peer.name.clone(),
        grouped(peer_time),
        format!("{ratio:.2}"),
        format!("{:.2}", row.target),
        format!("{:.1}", row.aim),
        result,
    ]
}

/// Prints the names that [`repeat`] takes.
pub fn list() {
    for row in rows::all() {
        println!("{:<22}{}", row.name, names(&row));
    }
}

/// Runs `ROW CONTENDER N`.
pub fn repeat(args: &[String]) -> Result {
    let [row, contender, times] = args else {
        return Err("expected ROW CONTENDER N, such as `signup-form formwork 10000`".into());
    };
    let times: u64 = times.parse().map_err(|_| format!("`{times}` is not a number of times"))?;
    let row = (rows::all().into_iter())
        .find(|candidate| candidate.name == row)
        .ok_or_else(|| format!("no row is named `{row}`: `list` shows them"))?;
    let Contender { job, .. } = (row.contenders())
        .find(|candidate| candidate.name == *contender)
        .ok_or_else(|| format!("no contender `{contender}`; there are {}", names(&row)))?;
    // This also compiles the regexes, outside the profiled loop.
    row.check()?;
    profile::profiled_loop(job, times);
    println!("{}: {contender} ran {times} times", row.name);
    Ok(())
}

fn names(row: &Row) -> String {
    let names: Vec<&str> = row.contenders().map(|each| each.name.as_str()).collect();
    names.join(" ")
}
