//! Where an issue sorts among those of its call.

/// The position of each step of a path, plus one. Most paths are short, and then take no allocation.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct IssueOrder {
    pub(crate) first: [u32; 4],
    pub(crate) rest: Vec<u32>,
}
