//! Dates and times. One reader and one writer serve every date library.

#[cfg(feature = "chrono")]
mod chrono;
pub(crate) mod civil;
#[cfg(feature = "jiff")]
mod jiff;
pub(crate) mod machine;
mod read;
pub(crate) mod refusal;
#[cfg(feature = "time")]
mod time;
mod write;

use civil::{Date, Stamp, Time};
use refusal::Refusal;

use crate::{Issue, Kind};

/// A field's `date_format`. It carries its functions, so that only a program with such a field links them.
#[derive(Debug)]
pub struct DateFormat {
    pub text: &'static str,
    pub read: fn(&'static str, &str, Kind) -> Result<Stamp, Refusal>,
    /// Gives none if the format isn't valid.
    pub write: fn(&'static str, Stamp) -> Option<String>,
    /// Gives the issue for [`Refusal::Format`].
    pub unusable: fn(&str) -> Issue,
}

/// Implements `Value` for a library's type, given its kind, the name of its reader and writer, and
/// its conversions from and to what those work on.
macro_rules! value {
    ($type:ty, $kind:ident, $shape:ident, $from:expr, $to:expr $(, $zone:ident where $($bounds:tt)*)?) => {
        impl$(<$zone>)? $crate::Value for $type $(where $($bounds)*)? {
            const KIND: $crate::Kind = $crate::Kind::$kind;

            #[inline]
            fn from_text(text: &str, notation: &$crate::Notation<'_>) -> Result<Self, $crate::Issue> {
                super::read::$shape(text, notation)
                    .and_then(|parts| $from(parts).ok_or(super::Refusal::Range))
                    .map_err(|refusal| refusal.issue(Self::KIND, notation))
            }

            #[inline]
            fn to_text(&self, notation: &$crate::Notation<'_>) -> String {
                super::write::$shape($to(self), notation)
            }

            #[inline]
            fn is_written_like(&self, other: &Self, notation: &$crate::Notation<'_>) -> bool {
                match Self::KIND {
                    // A time zone writes two offsets as one.
                    $crate::Kind::Instant => self.to_text(notation) == other.to_text(notation),
                    _ => self == other,
                }
            }
        }
    };
}
use value;
