//! A whole program: its constants, its functions and its top level.

use buckcal_sema::program::Type;

use super::{Focus, Generator, Kind, Variable};

impl Generator<'_> {
    pub(super) fn program(&mut self) {
        for (name, ty) in [("two", Type::Int), ("rate", Type::Double)] {
            if self.chance(10) {
                let kind = Kind::scalar(ty);
                let value = self.literal(kind);
                self.line(&format!("const {ty} {name} : {value};"));
                self.constants.push(Variable { name, kind });
            }
        }
        let count = match self.style.focus {
            Focus::Everything => self.below(4),
            Focus::References | Focus::Recursion => 1 + self.below(3),
            Focus::Growth => self.below(3),
            Focus::Scalars | Focus::Cells | Focus::Vectors => self.below(2),
        };
        self.functions = (0..count).map(|at| self.signature(at)).collect();
        for signature in self.functions.clone() {
            if signature.is_recursive {
                self.line(&format!("{};", signature.text()));
            }
        }
        for signature in self.functions.clone() {
            self.function(&signature);
            self.current += 1;
        }
        self.top_variables();
        self.top_statements();
    }

    fn top_variables(&mut self) {
        self.variables.clear();
        let second = match self.style.focus {
            Focus::Scalars => Kind::scalar(Type::Double),
            focus if focus.is_on_matrices() => self.table(),
            _ => self.kind(),
        };
        let mut kinds = vec![self.table(), Kind::scalar(Type::Int), second, self.kind()];
        let parameters = self
            .functions
            .iter()
            .flat_map(|function| &function.parameters);
        for parameter in parameters.filter(|each| each.kind.ty.is_matrix()) {
            if kinds.iter().all(|kind| kind.ty != parameter.kind.ty) {
                kinds.push(parameter.kind);
            }
        }
        self.declare(&kinds);
        for variable in self.variables.clone() {
            if variable.kind.ty.is_matrix() && self.chance(50) {
                let call = self.label(&variable, true);
                self.line(&format!("{call};"));
            }
        }
    }

    /// Loops are frequent here because the optimiser keeps its fast forms for busy code.
    fn top_statements(&mut self) {
        for _ in 0..3 + self.below(3) {
            match self.below(100) {
                0..45 => self.repetition(2),
                45..55 => self.any_call(),
                _ => self.statement(2),
            }
        }
        if let Some(last) = self.functions.last().cloned() {
            self.call_statement(&last);
        }
        self.show_variables();
    }
}
