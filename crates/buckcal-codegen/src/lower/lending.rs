//! Handing a matrix over. R changes a matrix in place only if no other variable holds it.

use buckcal_sema::program::{Place, VariableId};

use super::Lowerer;
use crate::r::{R, StatementKind};

impl<'a> Lowerer<'a> {
    /// What a function starts with: it takes the matrices lent to it, and defines its own lenders.
    pub(super) fn claims_and_lenders(&mut self) {
        for (&parameter, passing) in self
            .function
            .parameters
            .iter()
            .zip(&self.plan.function(self.id).passing)
        {
            if passing.is_lent {
                let name = self.variable(parameter);
                let claim = name.clone().binary("<-", R::call::<R>(&name.text(), []));
                self.emit_expr(R::choice(R::call("is.function", [name]), claim, R::Gap));
            }
        }
        for variable in self.lent.clone() {
            let (name, lent) = (self.variable(variable), R::name("lent.matrix"));
            let steps = [
                lent.clone().binary("<-", name.clone()),
                name.binary("<<-", R::null()),
                lent,
            ];
            let body = steps
                .map(|step| StatementKind::Expr(step).on(self.statement.line))
                .into();
            let name = self.lender(variable).text();
            self.emit(StatementKind::Comment(
                "# Hands the matrix over, so that R can change it without a copy.".into(),
            ));
            self.emit(StatementKind::Function {
                name,
                parameters: Vec::new(),
                body,
            });
        }
    }

    /// The place's variable for a helper that changes it: lent if a copy could matter.
    pub(super) fn hand_over(&mut self, place: &'a Place) -> R {
        let is_worth_it =
            self.plan.optimise && self.frequency > 1 && !self.plan.is_small(self.id, &place.base);
        if is_worth_it {
            self.lender(place.variable)
        } else {
            self.variable(place.variable)
        }
    }

    /// The function that takes a variable's matrix out of it, so that R can change it in place.
    pub(super) fn lender(&mut self, variable: VariableId) -> R {
        self.lent.insert(variable);
        R::name(&format!("{}.lender", self.variables[variable.0 as usize]))
    }
}
