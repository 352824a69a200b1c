//! Time zones, from whichever date library.

use std::any::Any;
use std::fmt;
use std::sync::Arc;

/// The time zone in which a date and time with no offset is meant.
///
/// It holds a zone of any date library, and is cheap to clone. [`IntoTimeZone`] makes one.
#[derive(Clone)]
pub struct TimeZone(pub(super) Arc<dyn Rules>);

impl TimeZone {
    pub(crate) fn utc() -> Self {
        Self(Arc::new(Utc))
    }
}

struct Utc;

impl Rules for Utc {
    fn at_instant(&self, _: i64) -> Option<i32> {
        Some(0)
    }

    fn at_local(&self, _: i64) -> Option<LocalOffset> {
        Some(LocalOffset::Single(0))
    }
}

impl fmt::Debug for TimeZone {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("TimeZone").finish_non_exhaustive()
    }
}

/// What a parser takes as its time zone: any chrono zone (those of chrono-tz too), jiff's
/// `TimeZone`, time's `UtcOffset`, or a [`TimeZone`].
///
/// `Marker` only keeps the implementations apart, and is always inferred.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a time zone",
    note = "pass, by value, a chrono zone, a `jiff::tz::TimeZone` or a `time::UtcOffset`, \
            and turn on formwork's feature of that crate's name"
)]
pub trait IntoTimeZone<Marker = ()> {
    /// The same zone, with its type erased.
    fn into_time_zone(self) -> TimeZone;
}

impl IntoTimeZone for TimeZone {
    fn into_time_zone(self) -> TimeZone {
        self
    }
}

impl IntoTimeZone for &TimeZone {
    fn into_time_zone(self) -> TimeZone {
        self.clone()
    }
}

/// A zone's offsets, in seconds east of UTC. There are none outside the years that it knows.
pub(super) trait Rules: Any + Send + Sync {
    /// The offset at a Unix time.
    fn at_instant(&self, seconds: i64) -> Option<i32>;

    /// The offset when the zone's clocks show this time, which is counted as if it were in UTC.
    fn at_local(&self, seconds: i64) -> Option<LocalOffset>;
}

#[derive(Clone, Copy)]
#[cfg_attr(
    not(any(feature = "chrono", feature = "jiff")),
    expect(dead_code, reason = "no zone changes its clocks")
)]
pub(super) enum LocalOffset {
    Single(i32),
    Skipped,
    Repeated,
}
