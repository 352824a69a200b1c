//! `partial(deep)` views. The walk through a patch starts in the core; this has the part of it that
//! generated code calls, and the type that holds a nested patch.
#![allow(missing_docs, reason = "all but `Merge` is exported only through a hidden module")]

mod holder;
mod members;
mod variants;

pub use self::holder::Merge;

/// What generated code calls.
pub mod generated {
    pub use super::holder::{Change, Merge, Merged, Ruled, Unmerged};
    pub use super::members::{Members, Pointer, StillShared, fill_removed, stored_ref};
    pub use super::variants::merge_variant;
}
