//! What is decided about a checked model before any code is written: the order in which its fields
//! are finished, where async work falls in that order, and what its views keep.

mod order;
mod view;

pub(crate) use order::{Waves, dependents, order, prerequisites, waves};
pub(crate) use view::narrow;
