//! A schema as data: its fields, their kinds and their rules.
//!
//! ```
//! use formwork::{Kind, Schema};
//!
//! #[derive(Schema)]
//! struct Booking {
//!     /// How many are coming.
//!     #[schema(rename = "guests", range(min = 1, max = 8))]
//!     party_size: u8,
//! }
//!
//! let booking = Booking::describe();
//! let guests = &booking.fields()[0];
//! assert_eq!((guests.name(), guests.value().kind()), ("guests", Kind::Integer));
//! assert_eq!(guests.doc(), Some("How many are coming."));
//! assert_eq!(guests.rules()[0].name(), "range");
//! ```

pub use formwork_core::{Description, Field, Rule, Variant};
