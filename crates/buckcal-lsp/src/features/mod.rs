//! One module for each thing that an editor can ask.

pub mod completion;
pub mod diagnostics;
pub mod formatting;
pub mod hover;
mod matrices;
pub mod navigation;
pub mod outline;
pub mod rename;
pub mod signatures;
