//! Turns syntax trees into a checked program, and works out what is known of its values.

pub mod facts;
pub mod library;
pub mod program;
pub mod units;
