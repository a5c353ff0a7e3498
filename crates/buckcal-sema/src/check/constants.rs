//! Constants, which are folded to literals while compiling.

use std::ops::{Add, Div, Mul, Rem, Sub};

use buckcal_syntax::{Diagnostic, Span, ast};

use super::Checker;
use crate::library::Intrinsic;
use crate::lints::literal_division;
use crate::money::{self, Decimals};
use crate::occurrences::Symbol;
use crate::program::{BinaryOp, Constant, ConstantId, Expr, ExprKind, Program, Type, UnaryOp};
use crate::{calendar, codes};

#[derive(Clone, PartialEq, PartialOrd)]
enum Value {
    Int(i32),
    Double(f64),
    Money(i64),
    Date(i32),
    Bool(bool),
    String(String),
}

/// The part of a value that cannot be worked out, and why.
type FoldError = (Span, &'static str);

const UNKNOWN: &str = "this is known only when the program runs";
const TOO_LARGE: &str = "this does not fit in an int";
const TOO_MUCH: &str = "this is too large for money";
const BY_ZERO: &str = "this divides by zero";
const MAX_STRING_BYTES: usize = 1 << 20;

impl<'a> Checker<'a> {
    pub(super) fn constant(
        &mut self,
        ty: &'a ast::Type,
        name: &'a ast::Name,
        value: &'a ast::Expr,
        span: Span,
    ) {
        self.refuse_duplicate(name);
        let Some(value) = self.constant_value(ty, name, value) else {
            self.file.unresolved.insert(&name.text);
            return;
        };
        let id = ConstantId(self.program.constants.len() as u32);
        self.program.constants.push(Constant {
            name: name.text.clone(),
            value,
            span,
        });
        self.file.constants.insert(&name.text, vec![id]);
        self.record_definition(name.span, Symbol::Constant(id));
    }

    fn constant_value(
        &mut self,
        written: &'a ast::Type,
        name: &ast::Name,
        value: &'a ast::Expr,
    ) -> Option<Expr> {
        let (ty, value) = (self.written_type(written), self.value(value));
        let ty = ty?;
        if ty.has_rows() {
            let help = format!(
                "write a function that returns it: `def {ty} {}() do return …; fed`",
                name.text
            );
            let message = format!(
                "a constant cannot be a {}",
                if ty.is_matrix() { "matrix" } else { "table" }
            );
            let label = "a constant is a single value";
            return self.fail(
                Diagnostic::new(codes::NOT_CONSTANT, message, written.span, label).with_help(help),
            );
        }
        let value = self.store_as(value?, ty, &name.text, written.span)?;
        value.walk(&mut |part| literal_division::check(part, self.sources, self.diagnostics));
        let kind = match fold(&value, &self.program) {
            Ok(Value::Int(number)) => ExprKind::Int(number),
            Ok(Value::Double(number)) => ExprKind::Double(number),
            Ok(Value::Money(cents)) => ExprKind::Money(cents),
            Ok(Value::Date(days)) => ExprKind::Date(days),
            Ok(Value::Bool(truth)) => ExprKind::Bool(truth),
            Ok(Value::String(text)) => ExprKind::String(text),
            Err((span, reason)) => {
                let message = format!(
                    "the value of the constant `{}` cannot be worked out",
                    name.text
                );
                let mut mistake = Diagnostic::new(codes::NOT_CONSTANT, message, span, reason);
                if reason == UNKNOWN {
                    mistake = mistake.with_help(
                        "use only values that are written out, operators and earlier constants, or leave out `const`",
                    );
                }
                return self.fail(mistake);
            }
        };
        Some(self.expr(kind, ty, value.span))
    }
}

fn fold(expr: &Expr, program: &Program) -> Result<Value, FoldError> {
    let part = |part| fold(part, program);
    let folded = match &expr.kind {
        ExprKind::Int(number) => Ok(Value::Int(*number)),
        ExprKind::Double(number) => Ok(Value::Double(*number)),
        ExprKind::Money(cents) => Ok(Value::Money(*cents)),
        ExprKind::Date(days) => Ok(Value::Date(*days)),
        ExprKind::Bool(truth) => Ok(Value::Bool(*truth)),
        ExprKind::String(text) => Ok(Value::String(text.clone())),
        ExprKind::Constant(id) => return part(&program.constant(*id).value),
        ExprKind::Library { overload, .. } if overload.intrinsic() == Some(Intrinsic::Pi) => {
            Ok(Value::Double(std::f64::consts::PI))
        }
        ExprKind::Convert(inner) if !expr.ty.is_matrix() => {
            converted(part(inner)?, expr.ty, program.money_decimals)
        }
        ExprKind::Unary { op, operand } => unary(*op, part(operand)?),
        ExprKind::Binary { op, left, right } => match (op, part(left)?) {
            (BinaryOp::And, Value::Bool(true)) | (BinaryOp::Or, Value::Bool(false)) => {
                return part(right);
            }
            (BinaryOp::And | BinaryOp::Or, decided) => Ok(decided),
            (_, left) => binary(*op, left, part(right)?),
        },
        ExprKind::Conditional { arms, otherwise } => {
            for (condition, value) in arms {
                if part(condition)? == Value::Bool(true) {
                    return part(value);
                }
            }
            return part(otherwise);
        }
        _ => Err(UNKNOWN),
    };
    folded.map_err(|reason| (expr.span, reason))
}

fn int(number: i64) -> Result<Value, &'static str> {
    i32::try_from(number).map(Value::Int).map_err(|_| TOO_LARGE)
}

fn money(cents: i128) -> Result<Value, &'static str> {
    money::within_limit(cents).map(Value::Money).ok_or(TOO_MUCH)
}

fn date(days: i64) -> Result<Value, &'static str> {
    calendar::within_calendar(days)
        .map(Value::Date)
        .ok_or("this is outside the calendar")
}

fn converted(value: Value, ty: Type, decimals: Decimals) -> Result<Value, &'static str> {
    match (value, ty) {
        (Value::Int(number), Type::Double) => Ok(Value::Double(number.into())),
        (Value::Double(number), Type::Int) => int(at_15_digits(number) as i64),
        (Value::Int(number), Type::Money) => {
            money(i128::from(number) * i128::from(decimals.scale()))
        }
        (Value::Double(number), Type::Money) => {
            money(decimals.round(number).ok_or(TOO_MUCH)?.0.into())
        }
        (Value::Money(cents), Type::Int) => int(cents / decimals.scale()),
        (Value::Money(cents), Type::Double) => Ok(Value::Double(decimals.amount(cents))),
        (Value::String(text), Type::Date) => {
            date(calendar::parse(&text).ok_or("this is not a date")?.into())
        }
        _ => Err(UNKNOWN),
    }
}

fn unary(op: UnaryOp, operand: Value) -> Result<Value, &'static str> {
    match (op, operand) {
        (UnaryOp::Negate, Value::Int(number)) => int(-i64::from(number)),
        (UnaryOp::Negate, Value::Double(number)) => Ok(Value::Double(-number)),
        (UnaryOp::Negate, Value::Money(cents)) => Ok(Value::Money(-cents)),
        (UnaryOp::Not, Value::Bool(truth)) => Ok(Value::Bool(!truth)),
        _ => Err(UNKNOWN),
    }
}

fn binary(op: BinaryOp, left: Value, right: Value) -> Result<Value, &'static str> {
    let truth = match op {
        BinaryOp::Less => left < right,
        BinaryOp::LessOrEqual => left <= right,
        BinaryOp::Greater => left > right,
        BinaryOp::GreaterOrEqual => left >= right,
        BinaryOp::Equal => left == right,
        BinaryOp::NotEqual => left != right,
        _ => return arithmetic(op, left, right),
    };
    Ok(Value::Bool(truth))
}

fn arithmetic(op: BinaryOp, left: Value, right: Value) -> Result<Value, &'static str> {
    let is_zero = right == Value::Int(0) || right == Value::Double(0.0);
    if is_zero && matches!(op, BinaryOp::Divide | BinaryOp::Remainder) {
        return Err(BY_ZERO);
    }
    match (left, right) {
        (Value::Int(a), Value::Int(b)) => int(apply(op, i64::from(a), i64::from(b))),
        (Value::Money(a), Value::Money(b)) => money(apply(op, a.into(), b.into())),
        (Value::Money(a), Value::Int(b)) | (Value::Int(b), Value::Money(a)) => {
            money(i128::from(a) * i128::from(b))
        }
        (Value::Date(a), Value::Date(b)) => int(i64::from(a) - i64::from(b)),
        (Value::Date(a), Value::Int(b)) | (Value::Int(b), Value::Date(a)) => {
            date(apply(op, a.into(), b.into()))
        }
        (Value::Double(a), Value::Double(b)) => {
            if op == BinaryOp::Remainder && (a / b).abs() > 2_f64.powi(52) {
                return Err(
                    "the number is over 10^15 times its divisor, too large to have an exact remainder",
                );
            }
            let result = match op {
                BinaryOp::Power => a.powf(b),
                BinaryOp::Remainder => remainder(a, b),
                _ => apply(op, a, b),
            };
            result
                .is_finite()
                .then_some(Value::Double(result))
                .ok_or("this is not a finite number")
        }
        (Value::String(a), Value::String(b)) if a.len() + b.len() <= MAX_STRING_BYTES => {
            Ok(Value::String(a + &b))
        }
        _ => Err("this is too long for a constant"),
    }
}

pub(super) fn at_15_digits(number: f64) -> f64 {
    format!("{number:.14e}").parse().unwrap_or(number)
}

/// As `bc.remainder`, this judges at 15 digits whether `a` is whole, or a multiple of a fraction.
fn remainder(a: f64, b: f64) -> f64 {
    let is_whole = a.abs() < 1e14 && at_15_digits(a) == a.round();
    let a = if is_whole { a.round() } else { a };
    let times = (a / b).abs();
    if b.fract() != 0.0 && (0.5..1e12).contains(&times) && at_15_digits(times) == times.round() {
        0.0_f64.copysign(a)
    } else {
        a % b
    }
}

fn apply<N>(op: BinaryOp, a: N, b: N) -> N
where
    N: Add<Output = N> + Sub<Output = N> + Mul<Output = N> + Div<Output = N> + Rem<Output = N>,
{
    match op {
        BinaryOp::Add => a + b,
        BinaryOp::Subtract => a - b,
        BinaryOp::Multiply => a * b,
        BinaryOp::Divide => a / b,
        _ => a % b,
    }
}
