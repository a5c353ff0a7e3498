//! A function as a whole: its parameters, its body, and what follows it.

use buckcal_sema::program::{FunctionId, Type};
use buckcal_syntax::Span;

use super::loops::loop_only_variables;
use super::{Lowerer, Needs, StatementState};
use crate::comments::Comments;
use crate::plan::{HOT, MoneyBounds, Plan};
use crate::r::{self, Callee, R, Statement, StatementKind, Text};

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
        money_bounds: MoneyBounds::new(plan, id),
        comments: Comments::new(plan.sources, comments),
        needs,
        out: Vec::new(),
        data: Vec::new(),
        frequency: plan.function(id).frequency,
        has_hot_loop: false,
        block_depth: 0,
        growing: parameters
            .filter(|(_, passing)| passing.grows)
            .map(|(&variable, _)| variable)
            .collect(),
        in_pieces: Vec::new(),
        open_loops: Default::default(),
        moved: Default::default(),
        unclassed: Vec::new(),
        loop_only: loop_only_variables(function),
        loops_for_tail_calls: false,
        statement: StatementState {
            line,
            ..StatementState::default()
        },
    };
    let mut body = lowerer.body();

    let name = plan.names.function(id).clone();
    if lowerer.has_hot_loop || lowerer.frequency >= HOT {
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

impl Lowerer<'_> {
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
        let returns = matches!(
            last,
            Some(StatementKind::Expr(R::Call(Callee::Base("return"), _)))
        );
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
            body.extend(self.capture(|this| this.emit_return(None, true)).0);
        }
        self.statement.line = self.plan.sources.line(function.span);
        if self.loops_for_tail_calls {
            body = vec![StatementKind::Repeat(body).on(self.statement.line)];
        }

        let mut whole = self.force_arguments(&body);
        whole.extend(self.capture(Self::set_up_moves).0);
        whole.extend(body);
        whole
    }
}
