//! Writes random well-typed programs, a statement to a line.
//!
//! Most matrices of a program share one size and most units one category, so that most statements
//! can run. The evaluator then finds the ones that fail or never end; see `strategy`.

mod calls;
mod literals;
mod matrices;
mod scalars;
mod statements;

use buckcal_sema::program::{Element, Type};
use proptest::prelude::RngExt;
use proptest::test_runner::TestRng;

/// Most of them mean something to R, or are likely names in generated code.
const NAMES: [&str; 16] = [
    "a", "b", "c", "i", "j", "m", "t", "v", "x", "dim", "list", "next", "nrow", "result", "rows",
    "value",
];

/// The shape that a matrix is meant to have, in terms of the program's usual size.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Shape {
    Full,
    Row,
    Column,
    Single,
    Empty,
}

#[derive(Clone, Copy)]
struct Kind {
    ty: Type,
    shape: Shape,
}

#[derive(Clone)]
struct Variable {
    name: &'static str,
    kind: Kind,
}

#[derive(Clone)]
struct Signature {
    name: String,
    parameters: Vec<Variable>,
    result: Kind,
    /// Its first parameter is `int depth`, which each call among such functions lowers.
    is_recursive: bool,
    /// It returns its first matrix, changed or grown, and is only called as `m : f(m)`.
    gives_back: bool,
}

struct Generator<'a> {
    rng: &'a mut TestRng,
    text: String,
    size: (usize, usize),
    /// The units of the program's usual category, or none.
    units: &'static [&'static str],
    /// The element type of most matrices.
    element: Element,
    /// How many numbers in a hundred are very large or very small.
    extremes: usize,
    /// How many declared values in a hundred the flow analysis cannot see.
    secrecy: usize,
    constants: Vec<Variable>,
    functions: Vec<Signature>,
    /// The function being written. For the top level it is past the last.
    current: usize,
    variables: Vec<Variable>,
    /// The counters of the loops around the next statement, each with a value from 1 up.
    counters: Vec<&'static str>,
    indent: usize,
    may_recurse: bool,
}

pub fn program(rng: &mut TestRng) -> String {
    let mut generator = Generator {
        rng,
        text: String::new(),
        size: (0, 0),
        units: &[],
        element: Element::Double,
        extremes: 0,
        secrecy: 0,
        constants: Vec::new(),
        functions: Vec::new(),
        current: 0,
        variables: Vec::new(),
        counters: Vec::new(),
        indent: 0,
        may_recurse: false,
    };
    generator.program();
    generator.text
}

impl Generator<'_> {
    fn below(&mut self, bound: usize) -> usize {
        self.rng.random_range(0..bound)
    }

    fn chance(&mut self, percent: usize) -> bool {
        self.below(100) < percent
    }

    fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())].clone()
    }

    fn pick_any<T: Clone>(&mut self, choices: &[T]) -> Option<T> {
        (!choices.is_empty()).then(|| self.pick(choices))
    }

    fn line(&mut self, text: &str) {
        self.text += &format!("{}{text}\n", "    ".repeat(self.indent));
    }

    fn program(&mut self) {
        self.size = self.pick(&[
            (2, 2),
            (2, 2),
            (2, 3),
            (3, 2),
            (3, 3),
            (1, 3),
            (3, 1),
            (1, 1),
        ]);
        self.element = self.pick(&[Element::Double, Element::Double, Element::Int]);
        if self.element == Element::Double && self.chance(70) {
            self.units = self.pick(&literals::UNITS);
        }
        self.extremes = self.pick(&[0, 0, 3, 15]);
        self.secrecy = self.pick(&[0, 30, 90]);
        for (name, ty) in [("two", Type::Int), ("rate", Type::Double)] {
            if self.chance(10) {
                let kind = Kind {
                    ty,
                    shape: Shape::Single,
                };
                let value = self.literal(kind);
                self.line(&format!("const {ty} {name} : {value};"));
                self.constants.push(Variable { name, kind });
            }
        }
        let count = self.below(4);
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
        self.top_level();
    }

    fn top_level(&mut self) {
        self.variables.clear();
        let usual = Kind {
            ty: Type::Matrix(self.element),
            shape: Shape::Full,
        };
        let mut kinds = vec![
            usual,
            Kind {
                ty: Type::Int,
                ..usual
            },
        ];
        kinds.extend((0..2).map(|_| self.kind()));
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
        for _ in 0..3 + self.below(3) {
            self.top_statement();
        }
        if let Some(last) = self.functions.last().cloned() {
            self.call_statement(&last);
        }
        for variable in self.variables.clone() {
            self.line(&format!("disp {};", variable.name));
        }
    }

    fn some_element(&mut self) -> Element {
        let others = [Element::Int, Element::Double, Element::String];
        if self.chance(65) {
            self.element
        } else {
            self.pick(&others)
        }
    }

    fn some_shape(&mut self) -> Shape {
        let others = [
            Shape::Row,
            Shape::Row,
            Shape::Column,
            Shape::Single,
            Shape::Empty,
        ];
        if self.chance(50) {
            Shape::Full
        } else {
            self.pick(&others)
        }
    }

    fn kind(&mut self) -> Kind {
        let scalars = [
            Type::Int,
            Type::Int,
            Type::Double,
            Type::Double,
            Type::String,
            Type::Bool,
        ];
        let ty = if self.chance(55) {
            Type::Matrix(self.some_element())
        } else {
            self.pick(&scalars)
        };
        Kind {
            ty,
            shape: self.some_shape(),
        }
    }

    fn new_variable(&mut self, kind: Kind) -> Variable {
        let is_free = |name: &&str| self.variables.iter().all(|each| each.name != *name);
        let free: Vec<_> = NAMES.into_iter().filter(is_free).collect();
        Variable {
            name: self.pick(&free),
            kind,
        }
    }

    /// Declares a variable of each kind, with a value that cannot fail, and the loop counters.
    fn declare(&mut self, kinds: &[Kind]) {
        for &kind in kinds {
            let variable = self.new_variable(kind);
            let value = match kind.ty {
                Type::Matrix(_) if kind.shape == Shape::Empty => String::new(),
                _ if self.chance(self.secrecy) => format!(" : {}", self.secret(kind)),
                _ => format!(" : {}", self.literal(kind)),
            };
            self.line(&format!("{} {}{value};", kind.ty, variable.name));
            self.variables.push(variable);
        }
        self.line(
            &statements::COUNTERS
                .map(|name| format!("int {name};"))
                .join(" "),
        );
    }

    fn variable_where(&mut self, fits: impl Fn(Kind) -> bool) -> Option<Variable> {
        let fitting: Vec<_> = self
            .variables
            .iter()
            .filter(|each| fits(each.kind))
            .cloned()
            .collect();
        self.pick_any(&fitting)
    }

    fn matrix_variable(&mut self, element: Element) -> Option<Variable> {
        self.variable_where(|kind| kind.ty == Type::Matrix(element))
    }

    fn dimensions(&self, shape: Shape) -> (usize, usize) {
        match shape {
            Shape::Full => self.size,
            Shape::Row => (1, self.size.1),
            Shape::Column => (self.size.0, 1),
            Shape::Single => (1, 1),
            Shape::Empty => (0, 0),
        }
    }

    /// An expression of exactly this type, at most `depth` operations deep.
    fn expression(&mut self, kind: Kind, depth: usize) -> String {
        let special = match if depth == 0 { 100 } else { self.below(100) } {
            0..14 => self.call_giving(kind.ty, depth - 1),
            14..22 => self
                .assignment_of(kind, depth - 1)
                .map(|text| format!("({text})")),
            22..27 if kind.shape != Shape::Empty => Some(self.conditional(kind, depth - 1)),
            _ => None,
        };
        special.unwrap_or_else(|| match kind.ty {
            Type::Matrix(element) => self.plain_matrix(element, kind.shape, depth),
            ty => self.plain_scalar(ty, depth),
        })
    }

    /// Now and then of the other numeric type, where the two convert.
    fn convertible(&mut self, kind: Kind, depth: usize) -> String {
        let ty = match kind.ty {
            Type::Int if self.chance(10) => Type::Double,
            Type::Double if self.chance(20) => Type::Int,
            Type::Matrix(Element::Int) if self.chance(8) => Type::Matrix(Element::Double),
            Type::Matrix(Element::Double) if self.chance(12) => Type::Matrix(Element::Int),
            ty => ty,
        };
        self.expression(Kind { ty, ..kind }, depth)
    }

    fn scalar(&mut self, ty: Type, depth: usize) -> String {
        self.expression(
            Kind {
                ty,
                shape: Shape::Single,
            },
            depth,
        )
    }

    fn matrix(&mut self, element: Element, shape: Shape, depth: usize) -> String {
        self.expression(
            Kind {
                ty: Type::Matrix(element),
                shape,
            },
            depth,
        )
    }

    fn conditional(&mut self, kind: Kind, depth: usize) -> String {
        let mut text = String::new();
        for word in &["if", "elif"][..1 + usize::from(self.chance(25))] {
            let condition = self.scalar(Type::Bool, depth);
            text += &format!("{word} {condition} then {} ", self.expression(kind, depth));
        }
        format!("({text}else {} fi)", self.expression(kind, depth))
    }
}
