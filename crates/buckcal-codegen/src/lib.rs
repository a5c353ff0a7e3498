//! Turns a checked program into R.
