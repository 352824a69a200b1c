//! Why a date or time can't be read, and the issue that says so.

use super::{Date, Stamp, Time};
use crate::issue::templates;
use crate::locale::Misfit;
use crate::{Issue, Kind, Notation, Param};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Refusal {
    Unreadable,
    /// The year comes last, and nothing says what comes first.
    Order,
    ShortYear,
    ImpossibleDay,
    ImpossibleTime,
    /// The text names another day of the week than the date has.
    Weekday,
    /// It is a date where a date and time is wanted, or the like.
    OtherKind,
    NoOffset,
    HasOffset,
    Skipped,
    Repeated,
    /// The zone that the text names is unknown, or has another offset.
    Zone,
    /// The type or the time zone doesn't reach that far.
    Range,
    /// The fault is the program's: its `date_format` can't be read by.
    Format,
}

/// Its day can't be taken for a month, nor its hour for one in the morning.
const EXAMPLE: Stamp = Stamp {
    date: Date { year: 2031, month: 12, day: 24 },
    time: Time { hour: 14, minute: 30, second: 0, nano: 0 },
    offset: Some(3600),
};

impl From<Misfit> for Refusal {
    fn from(misfit: Misfit) -> Self {
        if misfit == Misfit::Weekday { Self::Weekday } else { Self::ImpossibleDay }
    }
}

impl Refusal {
    #[cold]
    pub(super) fn issue(self, kind: Kind, notation: &Notation<'_>) -> Issue {
        if let (Self::Format, Some(format)) = (self, notation.date_format) {
            return (format.unusable)(format.text);
        }
        let template = match (self, kind) {
            (Self::Order, Kind::Date) => &templates::DATE_ORDER,
            (Self::ShortYear, Kind::Date) => &templates::DATE_SHORT_YEAR,
            (Self::ImpossibleDay, Kind::Date) => &templates::DATE_IMPOSSIBLE,
            (Self::Weekday, Kind::Date) => &templates::DATE_WEEKDAY,
            (Self::OtherKind, Kind::Date) => &templates::DATE_HAS_TIME,
            (_, Kind::Date) => &templates::INVALID_DATE,
            (Self::ImpossibleTime, Kind::Time) => &templates::TIME_IMPOSSIBLE,
            (Self::OtherKind, Kind::Time) => &templates::TIME_HAS_DATE,
            (_, Kind::Time) => &templates::INVALID_TIME,
            (Self::Unreadable | Self::Format, _) => &templates::INVALID_DATETIME,
            (Self::Order, _) => &templates::DATETIME_ORDER,
            (Self::ShortYear, _) => &templates::DATETIME_SHORT_YEAR,
            (Self::ImpossibleDay, _) => &templates::DATETIME_IMPOSSIBLE_DAY,
            (Self::ImpossibleTime, _) => &templates::DATETIME_IMPOSSIBLE_TIME,
            (Self::Weekday, _) => &templates::DATETIME_WEEKDAY,
            (Self::OtherKind, _) => &templates::DATETIME_INCOMPLETE,
            (Self::NoOffset, _) => &templates::DATETIME_NO_OFFSET,
            (Self::HasOffset, _) => &templates::DATETIME_HAS_OFFSET,
            (Self::Skipped, _) => return templates::DATETIME_SKIPPED.issue(),
            (Self::Repeated, _) => return templates::DATETIME_REPEATED.issue(),
            (Self::Zone, _) => return templates::DATETIME_ZONE.issue(),
            (Self::Range, _) => return templates::DATETIME_RANGE.issue(),
        };
        template.issue().with_param("example", notation.example(&example(kind, notation)))
    }
}

/// A value that the field would take.
fn example(kind: Kind, notation: &Notation<'_>) -> Param {
    let needs_offset = kind == Kind::Instant && notation.zone.is_none();
    let formatted = notation.date_format.and_then(|format| {
        let text = (format.write)(format.text, EXAMPLE)?;
        let stamp = (format.read)(format.text, &text, kind).ok()?;
        (stamp.offset.is_some() || !needs_offset).then_some(text)
    });
    match (formatted, kind) {
        (Some(text), _) => text.into(),
        (None, Kind::Date) => Param::Date(EXAMPLE.date.to_string()),
        (None, Kind::Time) => Param::Time(EXAMPLE.time.to_string()),
        (None, _) if needs_offset => Param::DateTime(EXAMPLE.to_string()),
        (None, _) => Param::DateTime(Stamp::local(EXAMPLE.date, EXAMPLE.time).to_string()),
    }
}
