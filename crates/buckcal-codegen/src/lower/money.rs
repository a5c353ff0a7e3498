//! Money and dates. R holds them as plain numbers, of cents and of days, so only their limits and
//! their conversions need code.

use buckcal_runtime::Helper;
use buckcal_sema::calendar;
use buckcal_sema::program::{BinaryOp, Element, Expr, ExprKind, Type};

use super::Lowerer;
use super::scalars::spelling;
use super::values::{Operands, Value, fallible_call};
use crate::r::{self, R};

/// So many amounts of 15 digits add up exactly in a double. One of them may be an unchecked
/// product: if that is too large to be exact, the others cannot bring it back within the limit.
const TERMS_BETWEEN_CHECKS: u32 = 8;

/// One part in this many is more than rounding to 15 digits can change a number.
const NUDGE: f64 = 1e13;

/// Marks a money or date value for a function that takes any type, and must know which it has.
pub fn with_kind(value: Value, ty: Type) -> Value {
    match ty.element() {
        Some(Element::Money) => value.passed_to(Helper::MoneyCells),
        Some(Element::Date) => value.passed_to(Helper::DateCells),
        _ => value,
    }
}

/// Checks the numbers that an operator gives for money or dates, and makes ints of days.
pub fn within_limits_of(result: Type, left: Type, numbers: Value) -> Value {
    match (result.element(), left.element()) {
        (Some(Element::Money), _) => fallible_call(Helper::Cents, [numbers]),
        (Some(Element::Date), _) => fallible_call(Helper::ValidDate, [numbers]),
        (Some(Element::Int), Some(Element::Date)) if result.is_matrix() => {
            numbers.passed_to(Helper::Int)
        }
        (Some(Element::Int), Some(Element::Date)) => numbers.passed_to("as.integer"),
        _ => numbers,
    }
}

impl<'a> Lowerer<'a> {
    /// Hot code has the number, and other code the text that a reader can check.
    pub(super) fn date_literal(&self, days: i32) -> R {
        match calendar::text(days).filter(|_| !self.is_hot()) {
            Some(text) => R::call(Helper::ToDate, [self.string(&text)]),
            None => r::double(days.into()),
        }
    }

    /// A scalar operation that has money or a date on either side.
    pub(super) fn money_or_date_arithmetic(&mut self, expr: &'a Expr, left: &'a Expr) -> Value {
        let numbers = self.lazily(|this| this.unchecked(expr));
        if expr.ty == Type::Money && self.money_bounds.is_within_limit(expr) {
            return numbers;
        }
        if expr.ty != Type::Money || !self.is_hot() {
            return within_limits_of(expr.ty, left.ty, numbers);
        }
        let cents = self.evaluated_now(numbers);
        self.check_cents(cents.r.clone());
        cents
    }

    /// Stores a sum of money, in hot code, and checks it where it lies.
    pub(super) fn assign_hot_money(&mut self, variable: R, value: &'a Expr) -> bool {
        let is_sum = value.ty == Type::Money && matches!(value.kind, ExprKind::Binary { .. });
        let is_checked_here = is_sum && self.is_hot() && !self.money_bounds.is_within_limit(value);
        if is_checked_here {
            let cents = self.lazily(|this| this.unchecked(value));
            self.emit_assignment(variable.clone(), cents.r);
            self.check_cents(variable);
        }
        is_checked_here
    }

    /// R multiplies several times faster than it calls `abs`.
    fn check_cents(&mut self, cents: R) {
        let square = cents.clone().binary("*", cents.clone());
        let stop = R::call(Helper::StopMoney, [cents]);
        self.emit_expr(R::choice(
            square.binary(">=", r::double(1e30)),
            stop,
            R::Gap,
        ));
    }

    fn unchecked(&mut self, expr: &'a Expr) -> Value {
        self.terms(expr, TERMS_BETWEEN_CHECKS, &mut true)
    }

    fn terms(&mut self, expr: &'a Expr, most: u32, may_multiply: &mut bool) -> Value {
        let ExprKind::Binary { op, left, right } = &expr.kind else {
            return self.value(expr);
        };
        let is_product = *op == BinaryOp::Multiply;
        let is_whole = most == TERMS_BETWEEN_CHECKS;
        let joins = if is_product {
            std::mem::take(may_multiply)
        } else {
            most > 1
        };
        if !is_whole && (!joins || expr.ty != Type::Money) {
            return self.value(expr);
        }
        let mut operands = Operands::default();
        for (side, most) in [(left, most - 1), (right, 1)] {
            let value = match is_product {
                true => self.value(side),
                false => self.terms(side, most, may_multiply),
            };
            self.add_operand(&mut operands, value);
        }
        let sides = self.in_order(operands).into_iter();
        let joined = sides.reduce(|a, b| a.binary(spelling(*op), b));
        joined.unwrap_or(Value::pure(R::null()))
    }

    /// Cents as an ordinary number, or a matrix of them.
    pub(super) fn amount_of(&self, cents: Value) -> Value {
        match self.plan.program.money_decimals.scale() {
            1 => cents,
            scale => cents.map(|cents| cents.binary("/", r::double(scale as f64))),
        }
    }

    /// An int or a double as money, or a matrix of them.
    pub(super) fn cents_of(&mut self, number: Value, from: Type) -> Value {
        let scale = self.plan.program.money_decimals.scale() as f64;
        if from.element() == Some(Element::Int) {
            return number.map(|number| number.binary("*", r::double(scale)));
        }
        if from.is_matrix() || !self.is_hot() {
            return fallible_call(Helper::ToMoney, [number]);
        }
        // The number's decimal form matters only if a slightly larger one rounds differently, as
        // every number near money's limit does.
        let number = self.evaluated_now(number).r;
        let cents = self.temporary("cents");
        let times = |factor| number.clone().binary("*", r::double(factor));
        let rounded = R::call("floor", [times(scale).binary("+", r::double(0.5))]);
        self.emit_assignment(cents.clone(), rounded);
        let mut is_doubtful = times(scale * (NUDGE + 1.0) / NUDGE)
            .binary("-", cents.clone())
            .binary("^", r::double(2.0))
            .binary(">", r::double(0.25));
        // R itself fails on that test for inf and nan.
        if self.can_inspect() {
            self.needs.inspectors.insert(Helper::InspectMoney);
        } else {
            let is_no_amount = R::unary("!", R::call("is.finite", [number.clone()]));
            is_doubtful = is_no_amount.binary("||", is_doubtful);
        }
        let exact = cents
            .clone()
            .binary("<-", R::call(Helper::ToMoney, [number]));
        self.emit_expr(R::choice(is_doubtful, exact, R::Gap));
        Value::pure(cents)
    }
}
