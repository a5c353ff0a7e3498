#![cfg(test)]

mod encodings;
mod limits;
mod mistakes;
mod outline;
mod trees;
