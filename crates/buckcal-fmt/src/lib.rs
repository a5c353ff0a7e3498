//! Formats BuckCal source.
