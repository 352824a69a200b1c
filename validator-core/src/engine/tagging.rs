//! Enums that are tagged externally or adjacently.
