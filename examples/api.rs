//! A JSON API.

fn main() {}
