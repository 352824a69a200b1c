//! Spreadsheets saved as CSV.
