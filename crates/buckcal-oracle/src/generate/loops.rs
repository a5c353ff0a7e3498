//! Loops. Those whose length the compiler does not know count as hot, however short they are.

use buckcal_sema::program::Type;

use super::variables::{COUNTERS, TEXT};
use super::{Generator, Shape, ShapedType, Variable};

impl Generator<'_> {
    pub(super) fn loop_statement(&mut self, nesting: usize) {
        let iterations = self.pick(&[1, 2, 2, 2, 3, 3, 5]);
        self.loop_around(iterations, |this| this.loop_body(nesting - 1));
    }

    /// A new variable that a loop only adds amounts to, so that the compiler can bound it.
    pub(super) fn running_total(&mut self) {
        // Twelve of the larger pass the limit, though one is far from it.
        let cents = self.pick(&[4995, 90_000_000_000_000]);
        let (name, amount) = (self.new_name(), self.written_cents(cents));
        self.line(&format!("money {name};"));
        self.loop_around(12, |this| {
            this.line(&format!("{name} : {name} + {amount};"))
        });
        self.line(&format!("disp {name};"));
    }

    fn loop_around(&mut self, iterations: usize, body: impl FnOnce(&mut Self)) {
        let Some(&counter) = COUNTERS.get(self.counters.len()) else {
            return self.statement(0);
        };
        let matrix = self.main_matrix();
        let loop_variable =
            self.variable_where(|kind| !kind.ty.is_matrix() && kind.ty != Type::Bool);
        let (mut step, mut is_counted) = (None, true);
        let head = match (self.random_below(100), &matrix, loop_variable) {
            (0..12, _, Some(Variable { name, kind })) => {
                is_counted = false;
                let element = kind.ty.element().unwrap_or(self.profile.element);
                let shape = self.pick(&[Shape::Row, Shape::Row, Shape::Column, Shape::Empty]);
                format!(
                    "{name} in {}",
                    self.convertible(ShapedType::matrix(element, shape), 1)
                )
            }
            (12..28, Some(Variable { name, .. }), _) => {
                let first = self.pick(&[1, 1, 2]);
                format!(
                    "{counter} in range({first}, {}({name}))",
                    self.pick(&["rows", "cols"])
                )
            }
            (28..36, ..) => format!("{counter} in range(1, {})", self.position(iterations, 1)),
            (36..48, ..) => format!("{counter} in ranger(1, int_of_string('{iterations}'))"),
            (roll, ..) => {
                self.line(&format!("{counter} : 0;"));
                step = (roll >= 56).then(|| format!("{counter} : {counter} + 1;"));
                match roll {
                    ..56 => format!("({counter} : {counter} + 1) <= {iterations}"),
                    56..64 => format!(
                        "{counter} < {iterations} and {}",
                        self.scalar(Type::Bool, 2)
                    ),
                    _ => format!("{counter} < {iterations}"),
                }
            }
        };
        self.block(&format!("for {head} do"), |this| {
            this.counters.extend(is_counted.then_some(counter));
            step.iter().for_each(|step| this.line(step));
            body(this);
            if is_counted {
                this.counters.pop();
            }
        });
        self.line("rof");
        if self.counters.is_empty() {
            self.line(&format!("disp {TEXT};"));
        }
    }

    fn loop_body(&mut self, nesting: usize) {
        for _ in 0..1 + self.random_below(3) {
            match (self.random_below(100), self.main_matrix()) {
                (0..8, Some(matrix)) => self.grow(&matrix),
                (8..20, _) => self.any_call(),
                (20..26, _) => self.add_to_text(),
                (26..30, Some(matrix)) => self.name_one_line(&matrix),
                (30..36, Some(matrix)) => self.change_named_row(&matrix),
                (36..42, Some(matrix)) => self.add_to_total(&matrix),
                (42..46, Some(matrix)) => self.show_row_name(&matrix),
                (46..54, Some(matrix)) => self.row_statement(&matrix),
                _ => self.statement(nesting),
            }
        }
    }
}
