//! Imports a price list.

fn main() {}
