#![cfg(test)]

mod generated;
mod promises;
mod repository;
mod style;
