//! A function as a whole: how it starts, and the ways in which it ends.

use buckcal_sema::program::{Expr, ExprKind, FunctionId, Type};
use buckcal_syntax::Span;

use super::branches::Step;
use super::calls::{RESULT_FIELD, returns_list};
use super::loops::loop_only_variables;
use super::{Lowerer, Needs, StatementState};
use crate::comments::Comments;
use crate::plan::{BUSY, Plan};
use crate::r::{self, Arg, Arm, R, Statement, StatementKind, Text};

pub struct Lowered {
    /// Its definition, then those of any blocks too deep, and literals too long, to stay in it.
    pub statements: Vec<Statement>,
    /// The name of the list of those blocks.
    pub parts: Option<Text>,
}

pub fn function(plan: &Plan, id: FunctionId, comments: &[Span], needs: &mut Needs) -> Lowered {
    let function = plan.program.function(id);
    let line = plan.sources.line(function.span);
    let parameters = function.parameters.iter().zip(&plan.function(id).passing);
    let mut lowerer = Lowerer {
        plan,
        id,
        function,
        variables: Lowerer::variable_names(function),
        comments: Comments::new(plan.sources, comments),
        needs,
        out: Vec::new(),
        data: Vec::new(),
        frequency: plan.function(id).frequency,
        has_busy_loop: false,
        block_depth: 0,
        growing: parameters
            .filter(|(_, passing)| passing.grows)
            .map(|(&variable, _)| variable)
            .collect(),
        lent: Default::default(),
        is_loop_only: loop_only_variables(function),
        loops_for_tail_calls: false,
        loop_depth: 0,
        statement: StatementState {
            line,
            ..StatementState::default()
        },
    };
    let mut body = lowerer.body();

    let name = plan.names.function(id).clone();
    if lowerer.has_busy_loop || lowerer.frequency >= BUSY {
        lowerer.needs.compiled.insert(name.clone());
    }
    let parts = r::cut_deep_blocks(&mut body);
    let parts_name = (!parts.is_empty()).then(|| Text::from(format!("{name}.parts")));
    let parameters = function
        .parameters
        .iter()
        .map(|&each| lowerer.variable(each).text())
        .collect();
    let mut statements = vec![
        StatementKind::Function {
            name,
            parameters,
            body,
        }
        .on(line),
    ];
    statements.extend(
        parts_name
            .clone()
            .map(|name| StatementKind::Parts { name, parts }.on(line)),
    );
    statements.extend(lowerer.data);
    Lowered {
        statements,
        parts: parts_name,
    }
}

impl<'a> Lowerer<'a> {
    fn body(&mut self) -> Vec<Statement> {
        let function = self.function;
        self.loops_for_tail_calls =
            self.plan.function(self.id).is_recursive && self.has_tail_call(&function.body, true);
        let mut body = self.block(&function.body, true);

        let last = body
            .last()
            .filter(|_| self.loops_for_tail_calls)
            .map(|last| &last.kind);
        let starts_again =
            matches!(last, Some(StatementKind::Expr(last)) if *last == R::name("next"));
        let returns =
            matches!(last, Some(StatementKind::Expr(R::Call(callee, _))) if &**callee == "return");
        if starts_again && body.last().is_some_and(|last| last.comment.is_none()) {
            body.pop();
        }
        let always_leaves = function.result != Type::Nothing || starts_again || returns;
        if !always_leaves {
            self.statement.line = self
                .plan
                .sources
                .file(function.span.file)
                .line(function.span.end.saturating_sub(1));
            body.extend(self.apart(|this| this.give_back(None, true)).0);
        }
        self.statement.line = self.plan.sources.line(function.span);
        if self.loops_for_tail_calls {
            body = vec![StatementKind::Repeat(body).on(self.statement.line)];
        }

        let mut whole = self.forcing(&body);
        whole.extend(self.apart(Self::claims_and_lenders).0);
        whole.extend(body);
        whole
    }

    fn claims_and_lenders(&mut self) {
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

    pub(super) fn leave(&mut self, value: Option<&'a Expr>, is_last: bool) {
        match value {
            Some(value) if self.tail_call(value) => {}
            Some(
                value @ Expr {
                    kind: ExprKind::Conditional { arms, otherwise },
                    ..
                },
            ) if self.loop_depth == 0 && self.ends_in_tail_call(value) => {
                let (flag, line) = (self.temporary("undecided.value"), self.statement.line);
                let steps = arms.iter().map(|(condition, value)| {
                    let (before, test) = self.apart(|this| this.condition(condition));
                    let body = self.apart(|this| this.leave(Some(value), false)).0;
                    Step {
                        before,
                        arm: Arm {
                            condition: test.r,
                            line,
                            body,
                        },
                    }
                });
                let steps = steps.collect();
                let otherwise = self.apart(|this| this.leave(Some(otherwise), false)).0;
                self.chain(steps, Some(otherwise), &flag);
            }
            Some(value) => {
                let value = self.value(value);
                self.give_back(Some(value.r), is_last);
            }
            // The function's own end follows.
            None if is_last && !self.loops_for_tail_calls => {}
            None => self.give_back(None, false),
        }
    }

    /// Ends the function with its result and the matrices that it has changed.
    fn give_back(&mut self, result: Option<R>, is_last: bool) {
        let changed = self
            .function
            .parameters
            .iter()
            .copied()
            .filter(|&each| self.function.variable(each).changed);
        let changed = changed.map(|each| {
            let name = self.variable(each);
            let value = if self.plan.passing(self.id, each).grows {
                name.clone()
            } else {
                self.read(each).r
            };
            value.named(&name.text())
        });
        let mut all: Vec<Arg> = result
            .map(|result| result.named(RESULT_FIELD))
            .into_iter()
            .chain(changed)
            .collect();
        let given = if returns_list(self.function) {
            Some(R::call("list", all))
        } else {
            all.pop().map(|only| only.value)
        };
        if is_last && !self.loops_for_tail_calls {
            given.into_iter().for_each(|given| self.emit_expr(given));
        } else {
            self.emit_expr(R::call("return", given));
        }
    }
}
