//! Turns BuckCal text into a syntax tree, and defines the spans and diagnostics of every stage.

pub mod ast;
mod diagnostic;
mod source;

pub use diagnostic::{Code, Diagnostic, Edit, Fix, Label, Severity};
pub use source::{FileId, SourceFile, Sources, Span};
