//! What the bridge to serde needs of the runtime.

use crate::engine::codec::Codec;
#[cfg(feature = "json")]
pub use crate::engine::content::Content;
use crate::engine::cx::Cx;
pub use crate::engine::items::{Item, ItemIter};
use crate::engine::needs::Needs;
pub use crate::engine::settings::Settings;
use crate::input::dialect::Dialect;
use crate::model::field::Field;
pub use crate::model::path::Key;
use crate::model::path::Path;
use crate::{Description, Kind};

/// The description of a value whose shape only serde knows. It is optional if it may be left out.
pub fn describe_opaque<C: Codec>(format: &'static str, wrappers: Vec<Field>) -> Description {
    let settings = Settings::default();
    let absent = |cx: &mut Cx<'_>| C::absent(cx, &Path::ROOT, C::Needs::none()).is_valid();
    let optional = Cx::without_input(&settings).in_dialect(Dialect::JSON, absent);
    Description { format, optional, wrappers, ..Description::of(Kind::Any) }
}
