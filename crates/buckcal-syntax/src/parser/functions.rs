//! Declarations and definitions of functions.

use super::Parser;
use super::brackets::is_closer;
use super::declarations::{malformed, type_words, written_type};
use super::nesting::Kind;
use super::report::{insert, quoted, remove, rewrite};
use super::strings::is_text;
use super::unexpected::unexpected;
use crate::ast::{Name, Parameter, Signature, StmtKind, Type};
use crate::tree::{Node, Rule};
use crate::{Diagnostic, Edit, Fix, codes};

const HEADER_HELP: &str = "a function starts like `def double half(double x) do`";

fn name_in(parent: Node<'_>) -> Option<Node<'_>> {
    parent
        .children()
        .find(|part| matches!(part.rule(), Rule::name | Rule::foreign_name))
}

impl<'t> Parser<'t> {
    pub(super) fn function(&mut self, clause: Node<'t>) -> StmtKind {
        let has_body = self.nesting.starts_body(clause);
        let first = clause.first_token();
        if first.is(Rule::foreign_def) {
            let message = format!("a function starts with `def`, not `{}`", first.text());
            self.report(rewrite(codes::WRONG_KEYWORD, message, first.span(), "def"));
        } else if has_body && !first.is(Rule::kw_def) {
            let message = "a function with a body starts with `def`";
            let error = Diagnostic::new(
                codes::MISSING_KEYWORD,
                message,
                first.span(),
                "add `def` before this",
            );
            self.report(error.with_fix("Add `def`", first.span().at_start(), "def "));
        }
        let mut signature = self.signature(clause);
        let body = if has_body {
            self.open(clause, Kind::Function);
            let whole = self.end_header(clause, "do");
            signature
                .iter_mut()
                .for_each(|signature| signature.complete &= whole);
            let body = self.body();
            self.close();
            Some(body)
        } else {
            self.end_statement(clause);
            None
        };
        signature.map_or(StmtKind::Error, |signature| StmtKind::Function {
            signature,
            body,
        })
    }

    pub(super) fn external(&mut self, clause: Node<'t>) -> StmtKind {
        let signature = self.signature(clause);
        clause
            .child(Rule::gets)
            .into_iter()
            .for_each(|sign| self.check_gets(sign));
        let r_name = clause.children().find(|&part| is_text(part));
        let r_name = r_name.and_then(|token| {
            Some(Name {
                text: self.string(token)?,
                span: token.span(),
            })
        });
        if r_name.is_none() {
            let message = "`extern` needs the name of an R function, in single quotes";
            let help = "write it like `extern double qnorm(double p) : 'stats::qnorm';`";
            self.fail(malformed(
                message,
                clause.last_token().span(),
                "the name is missing here",
                help,
            ));
        }
        self.end_statement(clause);
        signature.map_or(StmtKind::Error, |signature| StmtKind::Extern {
            r_name: r_name.unwrap_or_else(|| signature.name.clone()),
            signature,
        })
    }

    fn signature(&mut self, clause: Node<'t>) -> Option<Box<Signature>> {
        let result = clause
            .child(Rule::type_name)
            .and_then(|node| self.type_name(node));
        let Some(token) = name_in(clause) else {
            let span = clause
                .child(Rule::type_name)
                .unwrap_or(clause.first_token())
                .span();
            self.fail(malformed(
                "this function has no name",
                span,
                "a name must follow this",
                HEADER_HELP,
            ));
            return None;
        };
        let name = self.new_name(token);
        let list = clause.child(Rule::parameters);
        if list.is_none() {
            let message = "a function's name is followed by its parameters in parentheses";
            self.fail(insert(codes::DECLARATION_FORM, message, token, "()").with_help(HEADER_HELP));
        }
        let parameters = list.map(|list| self.parameters(list)).unwrap_or_default();
        let span = result
            .map_or(name.span, |ty| ty.span)
            .to(list.unwrap_or(token).span());
        let late = clause.child(Rule::foreign_result);
        let late = late.and_then(|late| self.late_result(late, token, result.is_some()));
        Some(Box::new(Signature {
            result: result.or(late),
            name,
            parameters,
            complete: !self.broken,
            span,
        }))
    }

    /// Reports the result type of `def f() -> int`, and gives it.
    fn late_result(&mut self, late: Node<'t>, name: Node<'t>, has_other: bool) -> Option<Type> {
        let written = late.children().last()?;
        let ty = written_type(written);
        let words = ty
            .filter(|_| !has_other)
            .map(|ty| format!("{} ", type_words(ty.kind)));
        let words = words.unwrap_or_default();
        let help = format!(
            "write {}",
            quoted(&format!("def {words}{}(…) do", name.text()))
        );
        let message = "a function's result type goes before its name";
        let mut error = malformed(message, late.span(), "not after the parameters", &help);
        if ty.is_some() || written.reads("none") || written.reads("void") {
            let edits = [
                (name.span().at_start(), words),
                (late.gap_before().to(late.span()), String::new()),
            ];
            error.fix = Some(Fix {
                title: "Move the result type".into(),
                edits: edits
                    .map(|(span, replacement)| Edit { span, replacement })
                    .into(),
            });
        }
        self.fail(error);
        ty
    }

    fn parameters(&mut self, list: Node<'t>) -> Vec<Parameter> {
        let mut parameters = Vec::new();
        let mut previous = list.first_token();
        for part in list.children().skip(1) {
            match (previous.rule(), part.rule()) {
                (Rule::parameter, Rule::parameter) if previous.child(Rule::type_name).is_some() => {
                    self.fail(insert(
                        codes::MISSING_SEPARATOR,
                        "a comma is missing between these parameters",
                        previous,
                        ",",
                    ));
                }
                (Rule::comma, Rule::comma | Rule::close_round) => {
                    self.fail(remove(
                        codes::MISSING_VALUE,
                        "there is no parameter after this `,`",
                        previous.span(),
                    ));
                }
                (Rule::open_round, Rule::comma) | (_, Rule::stray_sign | Rule::semicolon) => {
                    self.fail(unexpected(part).with_help(HEADER_HELP))
                }
                _ => {}
            }
            if part.is(Rule::parameter) {
                parameters.extend(self.parameter(part));
            }
            previous = part;
        }
        if !is_closer(previous) {
            self.unclosed(list, previous);
        }
        // In a faulty list, a type with no name is more likely a piece of another parameter.
        parameters.retain(|parameter| parameter.name.is_some() || !self.broken);
        parameters
    }

    /// `None` if it has no type.
    fn parameter(&mut self, node: Node<'t>) -> Option<Parameter> {
        let Some(ty) = node
            .child(Rule::type_name)
            .and_then(|ty| self.type_name(ty))
        else {
            // `var` and the like are reported already.
            self.broken |= node.child(Rule::type_name).is_some();
            self.fail(untyped(node));
            return None;
        };
        self.check_colon(node);
        Some(Parameter {
            ty,
            name: name_in(node).map(|token| self.new_name(token)),
        })
    }
}

/// The error for a parameter that starts with its name: `a`, `a: int` or `a as int`.
fn untyped(parameter: Node<'_>) -> Diagnostic {
    let (code, span) = (codes::DECLARATION_FORM, parameter.span());
    let sign = parameter.next_token();
    let late = written_type(sign.next().children().next().unwrap_or(sign))
        .filter(|_| sign.text() == ":" || sign.reads("as"));
    if let Some(ty) = late {
        let right = format!("{} {}", type_words(ty.kind), parameter.text());
        let message = "a parameter's type goes before its name";
        rewrite(code, message, span.to(ty.span), &right)
    } else if parameter.reads("void") {
        remove(
            code,
            "a function with no parameters has empty parentheses",
            span,
        )
    } else {
        let message = format!("the parameter {} has no type", quoted(parameter.text()));
        malformed(message, span, "write its type before it", HEADER_HELP)
    }
}
