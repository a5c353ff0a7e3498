//! What becomes of a value's names and units, as far as the form of its expression decides it.

use super::{Element, Expr, ExprKind, Type};

impl Expr {
    /// It is a matrix-with-matrix result, or a slice or multiple of one: it knows its names and
    /// units only until it is settled.
    pub fn is_transient(&self) -> bool {
        self.ty.is_matrix()
            && match &self.kind {
                ExprKind::Binary { op, left, right } if op.is_arithmetic() => {
                    (left.ty.is_matrix() && right.ty.is_matrix())
                        || left.is_transient()
                        || right.is_transient()
                }
                ExprKind::Index { base: inner, .. }
                | ExprKind::Unary { operand: inner, .. }
                | ExprKind::Convert(inner) => inner.is_transient(),
                ExprKind::Conditional { arms, otherwise } => {
                    otherwise.is_transient() || arms.iter().any(|(_, value)| value.is_transient())
                }
                _ => false,
            }
    }

    /// A column with no unit takes this value's. An operator's result never gives one.
    pub fn gives_unit(&self) -> bool {
        match &self.kind {
            ExprKind::Binary { .. } | ExprKind::Unary { .. } => false,
            ExprKind::Index { base, .. } => base.gives_unit(),
            ExprKind::Conditional { arms, otherwise } => {
                let fits = |value: &Expr| value.gives_unit() || !value.may_have_unit();
                fits(otherwise) && arms.iter().all(|(_, value)| fits(value))
            }
            _ => true,
        }
    }

    /// It is a double matrix, or a double that comes from a cell or a literal with a unit.
    pub fn may_have_unit(&self) -> bool {
        if self.ty != Type::Double {
            return self.ty == Type::Matrix(Element::Double);
        }
        match &self.kind {
            ExprKind::Quantity(..) | ExprKind::Index { .. } => true,
            ExprKind::Assign { place, .. } => place.indexes.is_some(),
            ExprKind::Unary { operand, .. } => operand.may_have_unit(),
            ExprKind::Binary { left, right, .. } => right.may_have_unit() || left.may_have_unit(),
            ExprKind::Conditional { arms, otherwise } => {
                otherwise.may_have_unit() || arms.iter().any(|(_, value)| value.may_have_unit())
            }
            _ => false,
        }
    }

    /// It is a matrix that may have got a unit from a scalar operand, as a price list times a weight.
    pub fn may_borrow_unit(&self) -> bool {
        let lends =
            |side: &Expr| side.may_borrow_unit() || (!side.ty.is_matrix() && side.may_have_unit());
        self.ty == Type::Matrix(Element::Double)
            && match &self.kind {
                ExprKind::Binary { left, right, .. } => lends(right) || lends(left),
                ExprKind::Index { base: inner, .. } | ExprKind::Unary { operand: inner, .. } => {
                    inner.may_borrow_unit()
                }
                ExprKind::Conditional { arms, otherwise } => {
                    otherwise.may_borrow_unit()
                        || arms.iter().any(|(_, value)| value.may_borrow_unit())
                }
                _ => false,
            }
    }

    /// `Settle` may change it. A conditional value is settled arm by arm.
    pub fn needs_settling(&self) -> bool {
        if self.ty.is_matrix() {
            self.is_transient() || self.may_borrow_unit()
        } else {
            self.may_have_unit()
        }
    }
}
