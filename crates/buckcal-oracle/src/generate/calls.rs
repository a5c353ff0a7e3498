//! The program's own functions, and calls of them.

use buckcal_sema::program::{Element, Type};

use super::{Generator, Kind, Shape, Signature};

impl Signature {
    pub(super) fn text(&self) -> String {
        let depth = self.is_recursive.then(|| "int depth".to_owned());
        let named = self
            .parameters
            .iter()
            .map(|each| format!("{} {}", each.kind.ty, each.name));
        let parameters: Vec<_> = depth.into_iter().chain(named).collect();
        let head = format!("{}({})", self.name, parameters.join(", "));
        match self.result.ty {
            Type::Nothing => head,
            ty => format!("{ty} {head}"),
        }
    }
}

impl Generator<'_> {
    pub(super) fn signature(&mut self, at: usize) -> Signature {
        self.variables.clear();
        for _ in 0..1 + self.below(3) {
            let kind = match self.variables.last().cloned() {
                Some(last) if self.chance(30) => last.kind,
                _ => self.kind(),
            };
            let parameter = self.new_variable(kind);
            self.variables.push(parameter);
        }
        let gives_back = self.variables[0].kind.ty.is_matrix() && self.chance(25);
        let result = match self.below(100) {
            _ if gives_back => self.variables[0].kind,
            0..25 => Kind {
                ty: Type::Nothing,
                shape: Shape::Single,
            },
            25..45 => self.variables[0].kind,
            45..65 => Kind {
                ty: self.pick(&[Type::Int, self.element.scalar()]),
                shape: Shape::Single,
            },
            _ => self.kind(),
        };
        Signature {
            name: self.pick(&[["f", "g", "h"], ["c", "matrix", "length"]])[at].to_owned(),
            parameters: self.variables.clone(),
            result,
            is_recursive: self.chance(30),
            gives_back,
        }
    }

    pub(super) fn function(&mut self, signature: &Signature) {
        self.line(&format!("def {} do", signature.text()));
        self.indent += 1;
        self.variables = signature.parameters.clone();
        let locals: Vec<_> = (0..self.below(2)).map(|_| self.kind()).collect();
        self.declare(&locals);
        if signature.is_recursive {
            self.block("if depth <= 0 then", |this| this.leave(0));
            self.line("fi");
        }
        self.may_recurse = signature.is_recursive;
        for _ in 0..1 + self.below(3) {
            self.statement(1);
        }
        let has_result = signature.result.ty != Type::Nothing;
        if signature.is_recursive && signature.gives_back {
            self.call_statement(signature);
            self.leave(1);
        } else if signature.is_recursive && self.chance(75) {
            let call = self.call(signature, None, 1);
            match self.below(100) {
                _ if !has_result => self.line(&format!("{call};")),
                0..55 => self.line(&format!("return {call};")),
                55..70 => {
                    let (test, other) = (
                        self.scalar(Type::Bool, 1),
                        self.expression(signature.result, 1),
                    );
                    self.line(&format!("return if {test} then {call} else {other} fi;"));
                }
                _ => {
                    self.line(&format!("disp {call};"));
                    self.leave(1);
                }
            }
        } else if has_result {
            self.leave(1);
        }
        self.may_recurse = false;
        self.indent -= 1;
        self.line("fed");
    }

    /// Writes a `return`.
    pub(super) fn leave(&mut self, depth: usize) {
        let Signature {
            result,
            gives_back,
            parameters,
            ..
        } = self.functions[self.current].clone();
        let value = match self.variable_where(|kind| kind.ty == result.ty) {
            _ if gives_back && self.chance(50) => parameters[0].name.to_owned(),
            _ if gives_back => self.grown(&parameters[0], depth),
            _ if result.ty == Type::Nothing => return self.line("return;"),
            Some(variable) if self.chance(50) => variable.name.to_owned(),
            _ => self.convertible(result, depth),
        };
        self.line(&format!("return {value};"));
    }

    pub(super) fn callee(&mut self, fits: impl Fn(&Signature) -> bool) -> Option<Signature> {
        let is_known =
            |at, each: &Signature| at < self.current || (self.may_recurse && each.is_recursive);
        let known = self
            .functions
            .iter()
            .enumerate()
            .filter(|&(at, each)| is_known(at, each));
        let fitting: Vec<_> = known.map(|(_, each)| each.clone()).filter(fits).collect();
        self.pick_any(&fitting)
    }

    pub(super) fn call_giving(&mut self, ty: Type, depth: usize) -> Option<String> {
        let callee = self.callee(|each| each.result.ty == ty && !each.gives_back)?;
        Some(self.call(&callee, None, depth))
    }

    /// `first` is the argument for the first parameter, if it is already chosen.
    pub(super) fn call(
        &mut self,
        callee: &Signature,
        mut first: Option<&str>,
        depth: usize,
    ) -> String {
        let mut arguments = Vec::new();
        if callee.is_recursive {
            arguments.push(
                if self.may_recurse {
                    "depth - 1"
                } else {
                    self.pick(&["1", "2", "3"])
                }
                .into(),
            );
        }
        let is_own = self
            .functions
            .get(self.current)
            .is_some_and(|own| own.name == callee.name);
        for parameter in &callee.parameters {
            let Kind { ty, shape } = parameter.kind;
            let argument = match (ty, self.below(100)) {
                _ if first.is_some() => first.take().map(str::to_owned),
                (Type::Matrix(_), 0..50) if is_own => Some(parameter.name.to_owned()),
                (Type::Matrix(element), 0..35) => {
                    self.matrix_variable(element).map(|each| each.name.into())
                }
                (Type::Matrix(element), 35..80) => self.place(element, shape, depth),
                (Type::Matrix(_), _) => None,
                (_, 0..40) if is_own => self
                    .variable_where(|kind| kind.ty == ty)
                    .map(|each| each.name.into()),
                _ => Some(self.convertible(parameter.kind, depth)),
            };
            arguments.push(argument.unwrap_or_else(|| self.expression(parameter.kind, depth)));
        }
        format!("{}({})", callee.name, arguments.join(", "))
    }

    pub(super) fn map(&mut self, element: Element, shape: Shape, depth: usize) -> Option<String> {
        let callee = self.callee(|each| {
            let takes_cell = matches!(&each.parameters[..], [one] if !one.kind.ty.is_matrix());
            takes_cell && !each.is_recursive && each.result.ty == element.scalar()
        })?;
        let matrix = self.matrix(callee.parameters[0].kind.ty.element()?, shape, depth);
        Some(format!("map({matrix}, {})", callee.name))
    }
}
