//! Words for a token that cannot stand where it does, from a guess at what was meant.

use super::expressions::CONDITIONAL_HELP;
use super::numbers::{currency_sign, digits_around, is_thousands};
use super::operators::{PERCENT_HELP, is_percentage, step};
use super::report::{quoted, remove, rewrite};
use super::strings::is_text;
use super::words::is_keyword;
use crate::tree::{Node, Rule};
use crate::{Diagnostic, Span, codes};

/// Words that are taken for a unit when they follow a number.
const UNIT_WORDS: [&str; 12] = [
    "lb", "oz", "kg", "g", "ft", "m", "km", "mile", "ml", "l", "quart", "gallon",
];

pub(super) fn unexpected(found: Node<'_>) -> Diagnostic {
    recognise(found).unwrap_or_else(|| {
        let shown = quoted(found.text());
        if matches!(found.text(), ")" | "]" | "}") {
            return remove(
                codes::UNEXPECTED_TEXT,
                format!("this {shown} closes nothing"),
                found.span(),
            );
        }
        let mut error = Diagnostic::new(
            codes::UNEXPECTED_TEXT,
            format!("{shown} cannot stand here"),
            found.span(),
            "not expected",
        );
        error.help = habit(found).or_else(|| advice(found)).map(String::from);
        error
    })
}

/// The error for a well-known mistake that shows at `found`.
pub(super) fn recognise(found: Node<'_>) -> Option<Diagnostic> {
    let previous = found.previous_token()?;
    let after_number = previous.is(Rule::numeral) && !found.starts_line();
    if let Some((before, after)) = digits_around(found).filter(|_| found.text() == ",") {
        let (mark, help) = match is_thousands(after) {
            true => (
                "_",
                "thousands can be grouped with `_`, and the decimals follow a point",
            ),
            false => (".", "the decimals follow a point"),
        };
        let right = format!("{}{mark}{}", before.text(), after.text());
        let span = before.span().to(after.span());
        Some(
            rewrite(
                codes::INVALID_NUMBER,
                "a number cannot hold a comma",
                span,
                &right,
            )
            .with_help(help),
        )
    } else if (after_number || found.next_token().is(Rule::numeral))
        && found.text().starts_with(pest::unicode::CURRENCY_SYMBOL)
    {
        Some(currency_sign(found))
    } else if let Some(plain) = found.text().chars().next().and_then(narrow_form) {
        let message = format!("`{}` is the wide form of `{plain}`", found.text());
        Some(rewrite(
            codes::UNEXPECTED_TEXT,
            message,
            found.span(),
            &plain.to_string(),
        ))
    } else if after_number && UNIT_WORDS.contains(&found.text().trim_end_matches('2')) {
        let right = format!("{}{}", previous.text(), found.text());
        let message = "a unit follows its number with no space";
        let error = rewrite(
            codes::SPACE_BEFORE_UNIT,
            message,
            previous.span().to(found.span()),
            &right,
        );
        Some(error.with_help(format!(
            "units are written inside a matrix: {}",
            quoted(&format!("{{{right}}}"))
        )))
    } else if is_text(previous)
        && found.touches_previous()
        && (found.is(Rule::name) || is_text(found))
    {
        let quote = previous.span().at_end();
        let quote = Span {
            start: quote.start - previous.text().chars().next_back()?.len_utf8() as u32,
            ..quote
        };
        let error = Diagnostic::new(
            codes::UNEXPECTED_TEXT,
            "this quote ends the string early",
            quote,
            "the string ends here",
        );
        Some(error.with_help("for a quote inside a string write `\\'`, as in `'it\\'s'`"))
    } else {
        None
    }
}

/// The ASCII character for which East Asian keyboards type `wide`.
fn narrow_form(wide: char) -> Option<char> {
    ('！'..='～')
        .contains(&wide)
        .then(|| char::from_u32(wide as u32 - 0xfee0))?
}

/// Advice for the signs of Python, R, C and spreadsheets that show only with their neighbours.
fn habit(found: Node<'_>) -> Option<&'static str> {
    let before = found.previous_token().map_or("", Node::text);
    Some(match (before, found.text(), found.next_token().text()) {
        ("-", ">", _) | ("<", "<", "-") => "a value is stored with `:`, as in `total : 3;`",
        ("%", "/", "%") => INT_DIVISION_HELP,
        ("%", "*", "%") => "`*` multiplies cell by cell, and `matmul(a, b)` as matrices",
        ("%", "in", "%") => "to see whether a matrix holds a value, write `any(m = value)`",
        ("[" | ",", ":", "," | "]") => "`0` means every row or every column, as in `m[0, 2]`",
        (_, "=", _) if found.starts_line() || before == ":" => {
            "a formula does not start with `=`: write `disp 1 + 2;` or `total : 1 + 2;`"
        }
        ("(", "int" | "double" | "string", ")") => CONVERSION_HELP,
        (":", "int" | "double" | "string" | "bool", "=" | ";") => {
            "the type goes before the name, as in `int count : 3;`"
        }
        (_, "[", _) if found.next_token().is(Rule::numeral) || found.next_token().text() == "]" => {
            "a list of values is a matrix, as in `int mat counts : {1, 2, 3};`"
        }
        (_, "and" | "or", "(") => "it goes between two conditions, as in `a > 0 and b > 0`",
        (_, "do", "{") => "write `for condition do … rof`",
        (")", "{", _) => "a block is `if … then … fi`, `for … do … rof` or `def … do … fed`",
        _ => return None,
    })
}

const INT_DIVISION_HELP: &str = "an int divided by an int with `/` is a whole number";

fn advice(found: Node<'_>) -> Option<&'static str> {
    let follows_on_line = !found.starts_line() && !found.previous_token()?.is(Rule::semicolon);
    Some(match found.text() {
        "?" | "if" => "to choose between two values, write `if condition then a else b fi`",
        "." if found.next_token().is(Rule::name) => {
            "a function takes the value in its parentheses, as in `rows(m)`, and a column is `m[0, 'Name']`"
        }
        "$" => "a name has no `$`, and a column is `m[0, 'Name']`",
        "²" | "³" => "a unit follows its number with no space, as in `{3m²}`; a power is `x ^ 2`",
        ";" if follows_on_line && found.rest_of_line().any(|later| later.text() == ")") => {
            "the values in parentheses are separated by `,`"
        }
        "\\" => "a statement can go on over several lines without any mark",
        "," => "to show several things together, join them as strings with `+`",
        "{" if follows_on_line => "a cell of a matrix is chosen with square brackets: `m[1, 2]`",
        "%" if !follows_on_line => "a comment starts with `#`",
        text if follows_on_line
            && found.previous_token()?.is(Rule::numeral)
            && text
                .trim_start_matches('\'')
                .starts_with(|c: char| c.is_ascii_digit()) =>
        {
            "thousands can be grouped with `_`, as in `1_000`"
        }
        "mod" => "the remainder is `a % b`",
        "div" => INT_DIVISION_HELP,
        "to" => "to count, write `for i in range(1, 10) do`",
        "in" => "`in` belongs to a loop: `for x in values do`, with no parentheses",
        "is" | "equals" => "two values are compared with `=`",
        "not" => "`not` goes before what it denies, and `!=` means \"is not equal to\"",
        "int" | "double" | "string" if found.next_token().is(Rule::open_round) => CONVERSION_HELP,
        _ if is_keyword(found) => "it is a keyword, so it cannot be used as a name",
        _ if follows_on_line && starts_value(found) => {
            "is an operator such as `+` or `*` missing before it?"
        }
        _ => return None,
    })
}

const CONVERSION_HELP: &str = "ints and doubles convert by themselves; for text there are `int_of_string`, `string_of_double` and the like";

fn starts_value(token: Node<'_>) -> bool {
    is_text(token) || matches!(token.rule(), Rule::name | Rule::numeral | Rule::open_round)
}

/// Whether the parentheses after `word` hold a list, as in a spreadsheet's `IF(a, b, c)`.
fn has_comma(word: Node<'_>) -> bool {
    let group = word.next().child(Rule::group);
    group.is_some_and(|group| group.child(Rule::comma).is_some())
}

/// The error when no value follows `before`.
pub(super) fn missing_value(before: Node<'_>) -> Diagnostic {
    let found = before.next_token();
    if let Some(span) = step(before) {
        let sign = before.text();
        return Diagnostic::new(
            codes::UNKNOWN_OPERATOR,
            format!("BuckCal has no `{sign}{sign}`"),
            span,
            "not an operator",
        )
        .with_help(format!("write it out, as in `n : n {sign} 1`"));
    }
    let message = format!("a value is missing after {}", quoted(before.text()));
    let error = Diagnostic::new(
        codes::MISSING_VALUE,
        message,
        before.span(),
        "a value must follow this",
    );
    if is_percentage(before) {
        error.with_help(format!(
            "`%` gives the remainder of a division; {PERCENT_HELP}"
        ))
    } else if found.starts_line()
        || matches!(
            found.text(),
            ";" | "," | ")" | "]" | "}" | "then" | "do" | "else" | "fi"
        )
    {
        error
    } else if found.reads("if") && found.next_token().text() == "(" && has_comma(found) {
        let message = "`if` is not a function";
        let (code, label) = (
            codes::INCOMPLETE_CONDITIONAL,
            "no list of values goes after this",
        );
        Diagnostic::new(code, message, found.span(), label).with_help(CONDITIONAL_HELP)
    } else if found.is(Rule::kw_if) {
        let message = "an `if` that gives a value needs `else` and `fi` before the `;`";
        Diagnostic::new(
            codes::INCOMPLETE_CONDITIONAL,
            message,
            found.span(),
            "it starts here",
        )
        .with_help(CONDITIONAL_HELP)
    } else {
        unexpected(found).with_label(before.span(), "a value must follow this")
    }
}
