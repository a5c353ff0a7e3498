//! Compiles BuckCal to R.
