//! The BuckCal language server.
