//! The R support library, cut into definitions that can be linked one by one.
//!
//! A definition is a top-level `bc.name <- …` with the comment lines above it. Lines that start
//! with `#'` declare it as a BuckCal library function; `README.md` gives their format.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

/// Each R file's path below `R/`, and its text.
const FILES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/files.rs"));

#[derive(Debug)]
pub struct Definition {
    /// With its `bc.` prefix.
    pub name: &'static str,
    /// Its path below `R/`, such as `core/units.R`.
    pub file: &'static str,
    header: &'static str,
    body: &'static str,
}

impl Definition {
    /// The lines that a script carries: its plain comments and its code.
    pub fn lines(&self) -> impl Iterator<Item = &'static str> {
        let comments = self.header.lines().filter(|line| !line.starts_with("#'"));
        comments.chain(self.body.lines())
    }

    /// The `#'` lines, without that mark.
    pub fn declaration(&self) -> impl Iterator<Item = &'static str> + use<> {
        let marked = self
            .header
            .lines()
            .filter_map(|line| line.strip_prefix("#'"));
        marked.map(|line| line.strip_prefix(' ').unwrap_or(line))
    }

    /// The names of the R function's parameters.
    pub fn parameters(&self) -> Vec<&'static str> {
        let Some((_, list)) = self.body.split_once("function(") else {
            return Vec::new();
        };
        let mut names = Vec::new();
        let (mut depth, mut start, mut is_quoted) = (0, 0, false);
        for (at, character) in list.char_indices() {
            match character {
                '"' => is_quoted = !is_quoted,
                _ if is_quoted => {}
                '(' => depth += 1,
                ')' if depth > 0 => depth -= 1,
                ',' | ')' if depth == 0 => {
                    names.extend(
                        list[start..at]
                            .split([' ', '\n'])
                            .find(|word| !word.is_empty()),
                    );
                    if character == ')' {
                        break;
                    }
                    start = at + 1;
                }
                _ => {}
            }
        }
        names
    }

    /// The other definitions that its code names.
    pub fn needs(&self) -> impl Iterator<Item = &'static Definition> {
        let code = self
            .body
            .lines()
            .filter(|line| !line.trim_start().starts_with('#'));
        code.flat_map(support_names).filter_map(definition)
    }
}

/// Every definition, in the order of the files.
pub fn definitions() -> &'static [Definition] {
    static ALL: LazyLock<Vec<Definition>> = LazyLock::new(|| {
        FILES
            .iter()
            .flat_map(|&(file, text)| cut(file, text))
            .collect()
    });
    &ALL
}

pub fn definition(name: &str) -> Option<&'static Definition> {
    static BY_NAME: LazyLock<FxHashMap<&str, &Definition>> =
        LazyLock::new(|| definitions().iter().map(|each| (each.name, each)).collect());
    BY_NAME.get(name).copied()
}

fn support_names(line: &str) -> impl Iterator<Item = &str> {
    line.match_indices("bc.").map(|(start, _)| {
        let rest = &line[start..];
        let is_past = |c: char| !(c.is_ascii_alphanumeric() || c == '_' || c == '.');
        &rest[..rest.find(is_past).unwrap_or(rest.len())]
    })
}

/// A definition runs until a line at the margin starts a comment or another definition.
fn cut(file: &'static str, text: &'static str) -> Vec<Definition> {
    let mut found: Vec<Definition> = Vec::new();
    let (mut offset, mut body_start) = (0, 0);
    let mut header_start = None;
    for line in text.split_inclusive('\n') {
        let end = offset + line.len();
        if line.trim().is_empty() {
            header_start = None;
        } else if line.starts_with('#') {
            header_start.get_or_insert(offset);
        } else if let Some((name, _)) = line.split_once(" <-").filter(|_| line.starts_with("bc.")) {
            let header = &text[header_start.take().unwrap_or(offset)..offset];
            body_start = offset;
            found.push(Definition {
                name,
                file,
                header,
                body: line,
            });
        } else if let Some(open) = found.last_mut() {
            open.body = &text[body_start..end];
        }
        offset = end;
    }
    found
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_definition_keeps_its_own_comment_and_not_the_files() {
        let text = "# The file.\n\n# Why.\n#' @bc int one()\nbc.one <- function() {\n\n  1L\n}\n\nbc.two <- 2L\n";
        let found = cut("a.R", text);
        let lines: Vec<_> = found[0].lines().collect();
        assert_eq!(lines, ["# Why.", "bc.one <- function() {", "", "  1L", "}"]);
        assert_eq!(
            found[0].declaration().collect::<Vec<_>>(),
            ["@bc int one()"]
        );
        assert_eq!(found[1].lines().collect::<Vec<_>>(), ["bc.two <- 2L"]);
    }

    #[test]
    fn defaults_do_not_hide_parameters() {
        let found = cut(
            "a.R",
            "bc.f <- function(a, b = c(\",\", \")\"),\n  d) g(a)\n",
        );
        assert_eq!(found[0].parameters(), ["a", "b", "d"]);
    }

    #[test]
    fn no_name_is_defined_twice() {
        for each in definitions() {
            assert!(
                std::ptr::eq(definition(each.name).unwrap(), each),
                "{} is repeated",
                each.name
            );
        }
    }
}
