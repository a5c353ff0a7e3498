//! Types, variables and constants.

use super::Parser;
use super::expressions::unreadable;
use super::operators::not_a_colon;
use super::report::{quoted, remove, rewrite};
use super::statements::discard;
use super::strings::is_text;
use crate::ast::{Scalar, Stmt, StmtKind, Type, TypeKind};
use crate::tree::{Node, Rule};
use crate::{Diagnostic, Span, codes};

pub(super) const TYPES_HELP: &str =
    "the types are `int`, `double`, `string`, `bool`, `int mat`, `double mat` and `string mat`";

pub(super) fn malformed(
    message: impl Into<String>,
    span: Span,
    label: &str,
    help: &str,
) -> Diagnostic {
    Diagnostic::new(codes::DECLARATION_FORM, message, span, label).with_help(help)
}

impl<'t> Parser<'t> {
    /// `None` for a word such as `var` or `void`, which names no type.
    pub(super) fn type_name(&mut self, node: Node<'t>) -> Option<Type> {
        let word = node.first_token();
        node.children().for_each(|word| self.keyword(word));
        if word.is(Rule::foreign_type) {
            self.report(unknown_type(word));
        }
        written_type(node)
    }

    /// Reports a `:` between a type and a name, which after `mat` is only a slip.
    pub(super) fn check_colon(&mut self, parent: Node<'t>) {
        let Some(colon) = parent.child(Rule::colon) else {
            return;
        };
        let after_mat = colon
            .previous_token()
            .is_some_and(|word| word.is(Rule::kw_mat));
        let code = if after_mat {
            codes::COLON_AFTER_TYPE
        } else {
            codes::DECLARATION_FORM
        };
        let space = if colon.touches_previous() && colon.next().touches_previous() {
            " "
        } else {
            ""
        };
        let slip = remove(
            code,
            "no `:` goes between a type and its name",
            colon.span(),
        );
        self.report(slip.with_fix("Remove the `:`", colon.span(), space));
    }

    /// A declaration of a variable or a constant. Several in one are reported, and all declared.
    pub(super) fn variables(&mut self, clause: Node<'t>, statements: &mut Vec<Stmt>) {
        let ty = self.declared_type(clause);
        let first = statements.len();
        for declarator in clause.children().filter(|part| part.is(Rule::declarator)) {
            let kind = self.declarator(declarator, ty, clause.is(Rule::constant));
            statements.push(Stmt {
                kind,
                span: clause.span(),
            });
        }
        if statements.len() == first {
            let help = "the name follows the type, as in `double rent : 850;`";
            self.fail(malformed(
                "this declaration has no name",
                ty.span,
                "a name must follow this",
                help,
            ));
            statements.push(Stmt {
                kind: StmtKind::Error,
                span: clause.span(),
            });
        } else {
            self.check_colon(clause);
            self.check_single_name(clause);
            if let Some(joined) = self.spaced_name(clause)
                && let StmtKind::Variable { name, .. } | StmtKind::Constant { name, .. } =
                    &mut statements[first].kind
            {
                *name = joined;
            }
        }
        if !self.end_statement(clause)
            && let Some(last) = statements.last_mut()
        {
            last.span = self.span_from(clause);
            match &mut last.kind {
                StmtKind::Variable {
                    value: Some(value), ..
                }
                | StmtKind::Constant { value, .. } => discard(value),
                StmtKind::Variable { value, .. } => {
                    *value = Some(unreadable(clause.span().at_end()))
                }
                _ => {}
            }
        }
    }

    /// The type as written, or else the likeliest one.
    fn declared_type(&mut self, clause: Node<'t>) -> Type {
        let written = clause.child(Rule::type_name);
        if let Some(ty) = written.and_then(|node| self.type_name(node)) {
            return ty;
        }
        let span = clause.first_token().span();
        if written.is_none() {
            let help = "write the type after `const`, as in `const double vat : 0.2;`";
            self.report(malformed(
                "this constant has no type",
                span,
                "a type must follow this",
                help,
            ));
        }
        let value = clause
            .child(Rule::declarator)
            .and_then(|declarator| declarator.child(Rule::expression));
        let kind = likely_type(value);
        Type { kind, span }
    }

    fn declarator(&mut self, node: Node<'t>, ty: Type, is_constant: bool) -> StmtKind {
        let name = self.new_name(node.first_token());
        let value = node.child(Rule::gets).map(|sign| {
            self.check_gets(sign);
            self.value_after(sign, node)
        });
        if !is_constant {
            return StmtKind::Variable { ty, name, value };
        }
        let value = value.unwrap_or_else(|| {
            let help = "give it one, as in `const double vat : 0.2;`";
            self.fail(malformed(
                "this constant has no value",
                name.span,
                "a value must follow this",
                help,
            ));
            unreadable(name.span.at_end())
        });
        StmtKind::Constant { ty, name, value }
    }

    pub(super) fn check_gets(&mut self, sign: Node<'t>) {
        if sign.text() != ":" {
            self.report(not_a_colon(sign.text(), sign.span()));
        }
    }

    /// Reports `int a, b;`.
    fn check_single_name(&mut self, clause: Node<'t>) {
        if let Some(comma) = clause.child(Rule::comma) {
            let help = "give each its own statement, as in `int a; int b;`";
            self.report(malformed(
                "a declaration has one name",
                comma.span(),
                "a second one starts here",
                help,
            ));
        }
    }
}

fn unknown_type(word: Node<'_>) -> Diagnostic {
    let (code, span) = (codes::UNKNOWN_TYPE, word.span());
    let message = format!("{} is not a type in BuckCal", quoted(word.text()));
    let right = match type_meant_by(word.text()) {
        Some(kind) => type_words(kind),
        None if word.reads("void") => {
            return remove(code, message, span)
                .with_help("a function that returns nothing has no type: `def greet() do`");
        }
        None => {
            return Diagnostic::new(code, message, span, "write the type here")
                .with_help(TYPES_HELP);
        }
    };
    rewrite(code, message, span, &right).with_help(TYPES_HELP)
}

pub(super) fn type_words(kind: TypeKind) -> String {
    match kind {
        TypeKind::Scalar(Scalar::Int) => "int".into(),
        TypeKind::Scalar(Scalar::Double) => "double".into(),
        TypeKind::Scalar(Scalar::Bool) => "bool".into(),
        TypeKind::Scalar(Scalar::String) => "string".into(),
        TypeKind::Matrix(None) => "mat".into(),
        TypeKind::Matrix(Some(cell)) => type_words(TypeKind::Scalar(cell)) + " mat",
    }
}

/// The type that the words of `node` name, in BuckCal or another language.
pub(super) fn written_type(node: Node<'_>) -> Option<Type> {
    let kind = match type_meant_by(node.first_token().text())? {
        TypeKind::Scalar(cell) if node.child(Rule::kw_mat).is_some() => {
            TypeKind::Matrix(Some(cell))
        }
        kind => kind,
    };
    let span = node.span();
    Some(Type { kind, span })
}

pub(super) fn type_meant_by(word: &str) -> Option<TypeKind> {
    let scalar = match word.to_ascii_lowercase().as_str() {
        "int" | "integer" | "long" => Scalar::Int,
        "double" | "float" | "real" | "number" | "numeric" | "decimal" => Scalar::Double,
        "string" | "str" | "text" | "char" => Scalar::String,
        "bool" | "boolean" => Scalar::Bool,
        "mat" | "matrix" | "table" => return Some(TypeKind::Matrix(None)),
        _ => return None,
    };
    Some(TypeKind::Scalar(scalar))
}

/// A guess at the type of a variable from how its initial value starts.
pub(super) fn likely_type(value: Option<Node<'_>>) -> TypeKind {
    match value.map(Node::first_token) {
        Some(first) if is_text(first) => TypeKind::Scalar(Scalar::String),
        Some(first) if first.is(Rule::boolean) => TypeKind::Scalar(Scalar::Bool),
        Some(first) if first.is(Rule::open_curly) => TypeKind::Matrix(None),
        _ => TypeKind::Scalar(Scalar::Double),
    }
}
