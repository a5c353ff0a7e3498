//! The declarations made so far. Each new statement is checked as the end of a program that holds
//! them, and is kept only if it declares something and succeeds.

use std::collections::HashSet;
use std::path::Path;

use buckcal_sema::money::Decimals;
use buckcal_sema::program::{self, Element, ExprKind, Type};
use buckcal_sema::{Checked, Options, codes, source_text};
use buckcal_syntax::Code;
use buckcal_syntax::ast::{Name, Signature, StmtKind};

use super::entry::{FILE_NAME, Statement};
use super::signatures::{declaration, parameter_types};
use crate::failure::{Failure, Outcome};
use crate::files::FileLoader;
use crate::report::{self, Message};

/// A name may be declared again, and a function may be defined in a later entry.
const ALLOWED_AT_THE_PROMPT: [Code; 4] = [
    codes::DECLARATION_MISMATCH,
    codes::DUPLICATE_FUNCTION,
    codes::DUPLICATE_NAME,
    codes::UNDEFINED_FUNCTION,
];

#[derive(Default)]
pub struct Declarations {
    kept: Vec<Item>,
    warned: HashSet<Message>,
    /// Those of the money that the variables hold, once there is any.
    money_decimals: Option<Decimals>,
}

#[derive(Clone)]
struct Item {
    line: u32,
    text: String,
    declares: Option<Declared>,
}

#[derive(Clone, PartialEq)]
enum Declared {
    Variable(String),
    Constant(String),
    Function(String, Vec<String>),
}

impl Declarations {
    pub fn has_name(&self, name: &str) -> bool {
        self.kept.iter().any(|item| item.is_named(name))
    }

    /// Whether it names a value, which may be a constant of an imported file.
    pub fn knows(&self, name: &str) -> bool {
        let item = Item {
            line: 0,
            text: format!("disp {name};"),
            declares: None,
        };
        !has_unknown_variable(&check(self.kept.iter().chain([&item])))
    }

    pub fn has_function(&self, name: &str) -> bool {
        let mut declared = self.kept.iter().map(|item| &item.declares);
        declared.any(|it| matches!(it, Some(Declared::Function(own, _)) if own == name))
    }

    /// Shows what is wrong with an entry that has syntax errors. The checker knows the names and
    /// types, and so explains some of them better than the parser can.
    pub fn report_syntax_errors(&self, line: u32, text: &str) {
        let item = Item {
            line,
            text: text.into(),
            declares: None,
        };
        let checked = check(self.kept.iter().chain([&item]));
        let errors = checked
            .diagnostics
            .iter()
            .filter(|each| each.is_error() && !ALLOWED_AT_THE_PROMPT.contains(&each.code));
        report::diagnostics(errors, &checked.sources);
    }

    /// Whether the statement succeeded. `run` runs R code, and returns whether that succeeded.
    pub fn process(
        &mut self,
        statement: Statement,
        run: impl FnOnce(&str) -> Outcome<bool>,
    ) -> Outcome<bool> {
        let Statement { syntax, source } = statement;
        let line = source.line(syntax.span.start);
        let mut item = Item {
            line,
            text: source.text[syntax.span.range()].into(),
            declares: None,
        };
        let mut kept = self.kept.clone();
        match &syntax.kind {
            StmtKind::Empty => return Ok(true),
            StmtKind::Variable { name, .. } => {
                return self.declare(item, name, syntax.span.start, run);
            }
            StmtKind::Column { table, .. } => return self.add_column(item, table, run),
            StmtKind::Import { .. } => {}
            StmtKind::Constant { name, .. } => {
                item.declares = Some(Declared::Constant(name.text.clone()));
                kept.retain(|old| old.declares != Some(Declared::Variable(name.text.clone())));
                // It keeps its position, since only functions after it can see it.
                if let Some(old) = kept.iter_mut().find(|old| old.declares == item.declares) {
                    *old = Item {
                        line: old.line,
                        ..item
                    };
                    return Ok(self.keep_if_valid(kept));
                }
            }
            StmtKind::Function {
                signature,
                body: None,
            } => item.declares = Some(function(signature)),
            StmtKind::Function { signature, .. } | StmtKind::Extern { signature, .. } => {
                item.declares = Some(function(signature));
                // The old one becomes a declaration, so that its callers call the new one.
                for old in kept.iter_mut().filter(|old| old.declares == item.declares) {
                    old.text = declaration(signature, &source.text);
                }
            }
            _ => return self.execute(item, run),
        }
        kept.push(item);
        Ok(self.keep_if_valid(kept))
    }

    fn keep_if_valid(&mut self, items: Vec<Item>) -> bool {
        let mut checked = check(&items);
        // Its definition may be the next entry. Nothing can run until it comes.
        checked
            .diagnostics
            .retain(|each| each.code != codes::UNDEFINED_FUNCTION);
        let is_valid = self.report(&checked);
        if is_valid {
            self.kept = items;
        }
        is_valid
    }

    fn execute(
        &mut self,
        mut item: Item,
        run: impl FnOnce(&str) -> Outcome<bool>,
    ) -> Outcome<bool> {
        let mut checked = check(self.kept.iter().chain([&item]));
        if !self.report(&checked) {
            return Ok(false);
        }
        let last = top_level(&mut checked).and_then(|main| main.body.statements.last());
        // `show(date);` may declare a function that is there already, and then nothing is to run.
        if last.is_none_or(|it| matches!(it.kind, program::StmtKind::Declare { .. })) {
            return Ok(true);
        }
        if last.is_some_and(is_bare_value) {
            item.text.insert_str(0, "disp ");
            checked = check(self.kept.iter().chain([&item]));
        }
        run(&emit_last_statement(checked))
    }

    fn declare(
        &mut self,
        mut item: Item,
        name: &Name,
        start: u32,
        run: impl FnOnce(&str) -> Outcome<bool>,
    ) -> Outcome<bool> {
        let mut kept = self.kept.clone();
        kept.retain(|old| !old.is_named(&name.text));
        let mut checked = check(kept.iter().chain([&item]));
        if self.has_name(&name.text) && has_unknown_variable(&checked) {
            if has_unknown_variable(&check(&kept)) {
                report::failure(Failure::with_help(
                    format!("`{}` is a constant that earlier entries use", name.text),
                    "to give it a new value, start with `const`; or choose another name",
                ));
                return Ok(false);
            }
            // The value may use the old variable, so the new one goes by another name for the check.
            let mut temporary_name = name.text.clone();
            while self.has_name(&temporary_name) {
                temporary_name.push('_');
            }
            let written = (name.span.start - start) as usize..(name.span.end - start) as usize;
            item.text.replace_range(written, &temporary_name);
            checked = check(self.kept.iter().chain([&item]));
        }
        self.store(kept, item.line, &name.text, checked, run)
    }

    fn add_column(
        &mut self,
        item: Item,
        table: &Name,
        run: impl FnOnce(&str) -> Outcome<bool>,
    ) -> Outcome<bool> {
        let checked = check(self.kept.iter().chain([&item]));
        let mut kept = self.kept.clone();
        kept.retain(|old| !old.is_named(&table.text));
        self.store(kept, item.line, &table.text, checked, run)
    }

    /// Runs a statement that gives `name` a new variable. If it succeeds, that joins `kept`.
    fn store(
        &mut self,
        mut kept: Vec<Item>,
        line: u32,
        name: &str,
        mut checked: Checked,
        run: impl FnOnce(&str) -> Outcome<bool>,
    ) -> Outcome<bool> {
        if !self.report(&checked) {
            return Ok(false);
        }
        let (decimals, mut holds_money) = (checked.program.money_decimals, false);
        let declared = top_level(&mut checked).and_then(|main| {
            main.variables
                .iter_mut()
                .rfind(|each| !each.name.is_empty())
        });
        if let Some(variable) = declared {
            variable.name = name.into();
            holds_money = variable.ty.holds(Element::Money);
            let text = format!("{} {name};", source_text::whole_type(variable.ty, decimals));
            kept.push(Item {
                line,
                text,
                declares: Some(Declared::Variable(name.into())),
            });
        }
        let succeeded = run(&emit_last_statement(checked))?;
        if succeeded {
            self.kept = kept;
            self.money_decimals = self.money_decimals.or(holds_money.then_some(decimals));
        }
        Ok(succeeded)
    }

    /// Shows the errors and any new warnings, and says whether there were no errors.
    fn report(&mut self, checked: &Checked) -> bool {
        // R holds money as whole cents, which other decimals would read as other amounts.
        if let Some(stored) = self.money_decimals
            && stored != checked.program.money_decimals
        {
            let count = stored.count();
            report::failure(Failure::with_help(
                format!(
                    "`money_decimals` must stay {count}, since money has been stored with that"
                ),
                "leave with `quit`, and set it at the start of a new session",
            ));
            return false;
        }
        let all = checked.diagnostics.iter();
        let unseen = all.filter(|each| {
            each.is_error() || self.warned.insert(Message::new(each, &checked.sources))
        });
        report::diagnostics(unseen, &checked.sources);
        !checked.has_errors()
    }
}

impl Item {
    fn is_named(&self, name: &str) -> bool {
        matches!(&self.declares, Some(Declared::Variable(own) | Declared::Constant(own)) if own == name)
    }
}

fn function(signature: &Signature) -> Declared {
    Declared::Function(signature.name.text.clone(), parameter_types(signature))
}

/// Puts each item on the line where it was typed, so that messages name that line.
fn check<'a>(items: impl IntoIterator<Item = &'a Item>) -> Checked {
    let (mut text, mut line) = (String::new(), 1);
    for item in items {
        match item.line.saturating_sub(line) {
            0 if !text.is_empty() => text.push(' '),
            gap => text.push_str(&"\n".repeat(gap as usize)),
        }
        text.push_str(&item.text);
        // An import needs no `;` at the end of a line, but another item may follow it there.
        if item.text.starts_with("import") && !item.text.ends_with(';') {
            text.push(';');
        }
        line = line.max(item.line) + item.text.matches('\n').count() as u32;
    }
    // The analysis would assume that the variables still have their initial values.
    let options = Options {
        skip_analysis: true,
        open_world: true,
        ..Default::default()
    };
    buckcal_sema::check(
        Path::new(FILE_NAME),
        text.as_bytes(),
        &FileLoader::default(),
        options,
    )
}

fn has_unknown_variable(checked: &Checked) -> bool {
    let mut all = checked.diagnostics.iter();
    all.any(|each| each.code == codes::UNKNOWN_VARIABLE)
}

fn top_level(checked: &mut Checked) -> Option<&mut program::Function> {
    checked
        .program
        .functions
        .get_mut(checked.program.main?.0 as usize)
}

fn is_bare_value(statement: &program::Stmt) -> bool {
    matches!(&statement.kind, program::StmtKind::Expr(expr)
        if expr.ty != Type::Nothing && !matches!(expr.kind, ExprKind::Assign { .. }))
}

/// The statements before the last only declare variables that R already has.
fn emit_last_statement(mut checked: Checked) -> String {
    if let Some(main) = top_level(&mut checked) {
        main.body.statements = main.body.statements.pop().into_iter().collect();
    }
    // R still holds a variable that a constant has replaced, and would find that first.
    for constant in &mut checked.program.constants {
        constant.name.push_str(".constant");
    }
    buckcal_codegen::emit_entry(&checked.program, &checked.sources)
}
