//! What `help` and `help NAME` print at the prompt.

use buckcal_runtime::Declaration;
use buckcal_sema::{library, other_names};

pub const OVERVIEW: &str = "\
money rent : 950        declares a variable; other types are double, int, date and string
rent : rent + 25        changes it
rent * 12               shows a value
mat bills : {40; 125}   makes a matrix; `,` separates the cells and `;` the rows
sum(bills)              calls a function
help sum                describes a function of the library
quit                    leaves, as does Ctrl-D";

/// The ways to call a library function, what it does, and its examples.
pub fn describe(name: &str) -> String {
    let name = name.to_lowercase();
    let declarations: Vec<&Declaration> = buckcal_runtime::definitions()
        .iter()
        .map(|definition| &definition.declaration)
        .filter(|declaration| declaration.forms().any(|(its_name, _)| its_name == name))
        .collect();
    if declarations.is_empty() {
        return unknown(&name);
    }

    let overloads = library::overloads(&name).iter();
    let mut forms: Vec<_> = overloads.map(|overload| overload.summary()).collect();
    forms.dedup();
    forms.extend(declarations.iter().flat_map(|it| it.syntax).map(Into::into));

    let mut paragraphs = vec![forms.join("\n")];
    paragraphs.extend(declarations.iter().map(|it| it.description.join("\n")));
    let examples = declarations.iter().flat_map(|it| &it.examples);
    paragraphs.extend(examples.map(|lines| format!("Example:\n  {}", lines.join("\n  "))));
    paragraphs.retain(|paragraph| !paragraph.is_empty());
    paragraphs.join("\n\n")
}

fn unknown(name: &str) -> String {
    let advice = other_names::alternative(name).map(String::from);
    let meant = || other_names::meant_function(name, []);
    let help = advice
        .or_else(|| Some(format!("did you mean `help {}`?", meant()?)))
        .unwrap_or_else(|| "type `help` alone for some things to try".into());
    format!("BuckCal has no function `{name}`: {help}")
}
