//! Turns BuckCal text into a syntax tree, and defines the spans and diagnostics of every stage.

pub mod ast;
pub mod codes;
mod diagnostic;
mod encoding;
mod limits;
mod parser;
mod source;
mod tree;

pub use diagnostic::{Code, Diagnostic, Edit, Fix, Label, Severity};
pub use encoding::{DecodeError, Decoded, Encoding, decode, encode};
pub use limits::{
    MAX_ERRORS, MAX_EXPRESSION_DEPTH, MAX_FILE_BYTES, MAX_NAME_BYTES, MAX_NESTING, MAX_TOKENS,
};
pub use parser::{KEYWORDS, parse};
pub use source::{FileId, SourceFile, Sources, Span};
