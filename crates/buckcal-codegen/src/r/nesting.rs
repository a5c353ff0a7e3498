//! Keeps code within R's limits: its parser takes 50 open brackets and `if`s at a time.

use super::{R, Statement, StatementKind, Text};

const DEEPEST_BLOCKS: usize = 24;
const DEEPEST_BRACKETS: usize = 12;
/// Each level of an expression counts against the depth that recursion can reach.
const TALLEST_EXPRESSION: usize = 40;

pub fn is_too_deep(expr: &R) -> bool {
    exceeds(expr, 0, 0)
}

fn exceeds(expr: &R, brackets: usize, height: usize) -> bool {
    let mut found = brackets > DEEPEST_BRACKETS || height > TALLEST_EXPRESSION;
    let mut is_first = true;
    expr.children(|child| {
        let opens = match expr {
            R::Binary(..) if is_first => usize::from(child.precedence() < expr.precedence()),
            R::Element(..) | R::If(..) => 2,
            _ => 1,
        };
        is_first = false;
        found = found || exceeds(child, brackets + opens, height + 1);
    });
    found
}

/// Takes out the blocks that lie too deep, leaving a name in place of each. `bc.nest` puts them back.
pub fn cut_deep_blocks(body: &mut [Statement]) -> Vec<(Text, Vec<Statement>)> {
    let mut parts = Vec::new();
    cut_below(body, 1, &mut parts);
    parts
}

fn cut_below(body: &mut [Statement], depth: usize, parts: &mut Vec<(Text, Vec<Statement>)>) {
    for statement in body {
        let line = statement.line;
        let mut visit = |block: &mut Vec<Statement>, opened: usize| {
            if depth + opened <= DEEPEST_BLOCKS {
                return cut_below(block, depth + opened, parts);
            }
            let at = parts.len();
            let name = Text::from(format!("Part.{}", at + 1));
            let stand_in = StatementKind::Expr(R::Name(name.clone())).on(line);
            let mut part = std::mem::replace(block, vec![stand_in]);
            parts.push((name, Vec::new()));
            cut_below(&mut part, 2, parts);
            parts[at].1 = part;
        };
        match &mut statement.kind {
            StatementKind::If { arms, otherwise } => {
                let bodies = arms.iter_mut().map(|arm| &mut arm.body).chain(otherwise);
                bodies.for_each(|block| visit(block, 2));
            }
            StatementKind::For { body, .. }
            | StatementKind::While { body, .. }
            | StatementKind::Repeat(body) => {
                visit(body, 1);
            }
            _ => {}
        }
    }
}
