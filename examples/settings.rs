//! A service's settings.

fn main() {}
