//! Messages about names that stand for nothing where they are written.

use buckcal_syntax::{Diagnostic, Span, ast};

use super::Checker;
use super::overloads::Callee;
use super::wording::nearest;
use crate::program::Expr;
use crate::{codes, library};

/// Each search goes through every name, so a program with very many mistakes gets only so many.
const MOST_SEARCHES: usize = 50;

/// Misprints in the 2014 manual, and what other languages call the same thing.
const OTHER_NAMES: [(&str, &str); 12] = [
    ("rowame", "rowname"),
    ("mat_double_of_double", "mat_string_of_double"),
    ("mean", "avg"),
    ("average", "avg"),
    ("nrow", "rows"),
    ("ncol", "cols"),
    ("rbind", "rowcat"),
    ("cbind", "colcat"),
    ("read_csv", "read_table"),
    ("ceiling", "ceil"),
    ("ln", "log"),
    ("str", "string_of_double"),
];

impl<'a> Checker<'a> {
    /// Its declaration may be in text or a file that could not be read, or the parser has already
    /// objected to its spelling and made a guess.
    pub(super) fn might_exist(&self, name: &str, span: Span) -> bool {
        self.file.incomplete || self.file.doubtful.contains(name) || self.sources.text(span) != name
    }

    fn may_search(&mut self) -> bool {
        self.searches += 1;
        self.searches <= MOST_SEARCHES
    }

    pub(super) fn unknown_variable(&mut self, name: &'a str, span: Span) {
        let lost_parameters = self.frame.signature.is_some_and(|signature| {
            !signature.complete || signature.parameters.iter().any(|each| each.name.is_none())
        });
        if self.might_exist(name, span) || lost_parameters || !self.frame.reported.insert(name) {
            return;
        }
        let mistake =
            |message| Diagnostic::new(codes::UNKNOWN_VARIABLE, message, span, "not known here");
        let is_function =
            self.functions.by_name.contains_key(name) || !library::overloads(name).is_empty();
        let mistake = match self.file.top_names.get(name) {
            Some(&(declared, false)) if self.frame.signature.is_some() => {
                mistake(format!("a function cannot see the top variable `{name}`"))
                    .with_label(declared, "declared outside the function")
                    .with_help(
                        "pass it as a parameter, or declare it with `const` if it never changes",
                    )
            }
            Some(&(declared, _)) => mistake(format!("`{name}` is used before it is declared"))
                .with_label(declared, "declared here")
                .with_help("move the declaration above its first use"),
            None => {
                let mistake = mistake(format!("there is no variable `{name}`"));
                let may_search = self.may_search();
                let in_sight = self
                    .frame
                    .names
                    .keys()
                    .chain(self.file.constants.keys())
                    .copied();
                match may_search.then(|| nearest(name, in_sight.chain(["true", "false"]))).flatten() {
                    Some(meant) => did_you_mean(mistake, span, meant),
                    None if is_function => mistake.with_help(format!("declare it first, as in `double {name};`, or call the function: `{name}(…)`")),
                    None => mistake.with_help(format!("declare it first, with its type, as in `double {name};`; text needs quotes: `'{name}'`")),
                }
            }
        };
        self.report(mistake);
    }

    /// No function in sight takes the arguments, or they have mistakes of their own.
    pub(super) fn unbound_call(
        &mut self,
        name: &ast::Name,
        candidates: &[Callee],
        arguments: Option<&[Expr]>,
    ) {
        if self.might_exist(&name.text, name.span) {
            return;
        }
        let fits =
            |at| arguments.is_some_and(|arguments| self.cost(Callee::Own(at), arguments).is_some());
        let hidden = self
            .functions
            .named(&name.text)
            .filter(|&(at, _)| candidates.is_empty() || fits(at));
        let mistake = match (hidden.min_by_key(|&(at, _)| !fits(at)), arguments) {
            (Some((at, _)), _) => self.out_of_sight(name, at),
            _ if candidates.is_empty() => self.unknown_function(name),
            (None, Some(arguments)) => self.wrong_arguments(name, candidates, arguments),
            (None, None) => return,
        };
        self.report(mistake);
    }

    fn out_of_sight(&self, name: &ast::Name, at: usize) -> Diagnostic {
        let entry = &self.functions.entries[at];
        let (defined, declaration) = (entry.signature.name.span, entry.text());
        let (message, help) = if defined.file == name.span.file {
            (
                "is called before it is defined",
                format!("move the definition up, or put `{declaration};` above the call"),
            )
        } else {
            let file = &self.sources.file(defined.file).name;
            (
                "is in a file that is not imported above this call",
                format!("import {file} first, or put `{declaration};` above the call"),
            )
        };
        Diagnostic::new(
            codes::CALL_BEFORE_DEFINITION,
            format!("`{}` {message}", name.text),
            name.span,
            "called here",
        )
        .with_label(defined, "defined here")
        .with_help(help)
    }

    fn unknown_function(&mut self, name: &ast::Name) -> Diagnostic {
        let text = &*name.text;
        let mistake = Diagnostic::new(
            codes::UNKNOWN_FUNCTION,
            format!("there is no function `{text}`"),
            name.span,
            "not known here",
        );
        let variable = self
            .frame
            .names
            .get(text)
            .and_then(|binding| binding.variable);
        if variable.is_some_and(|variable| self.frame.variable(variable).ty.is_matrix()) {
            return mistake.with_help(format!(
                "`{text}` is a matrix: index it with square brackets, as in `{text}[1, 2]`"
            ));
        }
        if matches!(text, "print" | "println" | "printf" | "display") {
            return mistake.with_help("`disp` shows a value").with_fix(
                "Write `disp`",
                name.span,
                "disp ",
            );
        }
        let other = OTHER_NAMES
            .iter()
            .find(|(other, _)| *other == text)
            .map(|&(_, ours)| ours);
        let may_search = other.is_none() && self.may_search();
        let known = self
            .functions
            .by_name
            .keys()
            .copied()
            .chain(library::all().iter().map(|each| each.name));
        match other.or_else(|| {
            may_search
                .then(|| nearest(text, known.chain(["map"])))
                .flatten()
        }) {
            Some(meant) => did_you_mean(mistake, name.span, meant),
            None => mistake
                .with_help("define it with `def` above this call, or import the file that has it"),
        }
    }
}

pub fn did_you_mean(mistake: Diagnostic, span: Span, meant: &str) -> Diagnostic {
    mistake
        .with_help(format!("did you mean `{meant}`?"))
        .with_fix(format!("Write `{meant}`"), span, meant)
}
