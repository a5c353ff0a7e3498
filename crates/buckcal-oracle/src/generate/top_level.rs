//! A whole program: its constants, its functions and its top level.

use buckcal_sema::program::{TableType, Type};

use super::{Focus, Generator, Hazard, ShapedType, Variable};

impl Generator<'_> {
    pub(super) fn program(&mut self) {
        if self.profile.money_decimals != 2 {
            self.line(&format!(
                "const int money_decimals : {};",
                self.profile.money_decimals
            ));
        }
        if self.profile.focus == Focus::Tables {
            self.choose_columns();
        }
        let ledger_percent = if self.profile.has_ledger_types { 40 } else { 0 };
        for (name, ty, percent) in [
            ("two", Type::Int, 10),
            ("rate", Type::Double, 10),
            ("fee", Type::Money, ledger_percent),
            ("start", Type::Date, ledger_percent),
        ] {
            if self.chance(percent) {
                let kind = ShapedType::scalar(ty);
                let value = self.literal(kind);
                self.line(&format!("const {ty} {name} : {value};"));
                self.constants.push(Variable { name, kind });
            }
        }
        let count = match self.profile.focus {
            Focus::Everything => self.random_below(4),
            Focus::References | Focus::Recursion => 1 + self.random_below(3),
            Focus::Growth | Focus::Tables => self.random_below(3),
            Focus::Scalars | Focus::Cells | Focus::Vectors => self.random_below(2),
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
        self.tables.clear();
        if self.profile.focus == Focus::Tables {
            self.declare_table(TableType::new(self.columns.clone()));
            if self.chance(60) {
                let ty = self.table_type(true);
                self.declare_table(ty);
            }
        }
        let second = match self.profile.focus {
            Focus::Scalars | Focus::Tables if self.profile.has_ledger_types => {
                ShapedType::scalar(self.profile.element.scalar())
            }
            Focus::Scalars => ShapedType::scalar(Type::Double),
            focus if focus.is_on_matrices() => self.usual_matrix(),
            _ => self.random_type(),
        };
        let mut kinds = vec![
            self.usual_matrix(),
            ShapedType::scalar(Type::Int),
            second,
            self.random_type(),
        ];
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
            if variable.kind.ty.is_matrix()
                && !self.is_table_column(variable.name)
                && self.chance(50)
            {
                let call = self.set_names_or_units(&variable, true);
                self.line(&format!("{call};"));
            }
        }
    }

    /// Loops are frequent here because the optimiser keeps its fast paths for hot code.
    fn top_statements(&mut self) {
        for _ in 0..3 + self.random_below(3) {
            if self.chance(25) {
                self.table_declaration();
            }
            match self.random_below(100) {
                80.. if !self.tables.is_empty() => self.loop_statement(1),
                0..45 => self.loop_statement(2),
                45..55 => self.any_call(),
                _ => self.statement(2),
            }
        }
        if let Some(last) = self.functions.last().cloned() {
            self.call_statement(&last);
        }
        self.show_variables();
        if self.profile.hazard == Some(Hazard::MoneyLimit) && self.chance(50) {
            self.running_total();
        }
    }
}
