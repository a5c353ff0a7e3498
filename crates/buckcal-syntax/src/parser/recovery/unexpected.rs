//! The message for a token that cannot stand where it does, from a guess at what was meant.

use buckcal_runtime::units::Unit;

use super::messages::{quoted, suggest_removing, suggest_replacing};
use super::patterns::{digits_around, is_thousands};
use crate::parser::tokens::{is_keyword, is_string};
use crate::tree::{Node, Rule};
use crate::{Diagnostic, Span, codes};

/// Whether a word that follows a number was probably meant as its unit.
fn is_unit_word(word: &str) -> bool {
    let stem = word.trim_end_matches(['2', '3']);
    Unit::all().any(|unit| unit.stem() == stem)
}

pub(super) fn unexpected(found: Node<'_>) -> Diagnostic {
    known_mistake(found).unwrap_or_else(|| {
        let shown = quoted(found.text());
        if matches!(found.text(), ")" | "]" | "}") {
            return suggest_removing(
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
        error.help = help_from_neighbours(found)
            .or_else(|| help_for_token(found))
            .map(String::from);
        error
    })
}

/// The error for a well-known mistake that shows at `found`.
pub(super) fn known_mistake(found: Node<'_>) -> Option<Diagnostic> {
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
            suggest_replacing(
                codes::INVALID_NUMBER,
                "a number cannot contain a comma",
                span,
                &right,
            )
            .with_help(help),
        )
    } else if (after_number || found.next_token().is(Rule::numeral))
        && found.text().starts_with(pest::unicode::CURRENCY_SYMBOL)
    {
        Some(currency_sign(found))
    } else if found.text() == "$" && is_between_names(found) {
        let message = "a column follows a `.`, not a `$`";
        let error = suggest_replacing(codes::UNEXPECTED_TEXT, message, found.span(), ".");
        Some(error.with_help("a table's column is `t.amount`, and a matrix's is `m[0, 'Amount']`"))
    } else if let Some(plain) = found.text().chars().next().and_then(half_width) {
        let message = format!("`{}` is the wide form of `{plain}`", found.text());
        Some(suggest_replacing(
            codes::UNEXPECTED_TEXT,
            message,
            found.span(),
            &plain.to_string(),
        ))
    } else if after_number && is_unit_word(found.text()) {
        let right = format!("{}{}", previous.text(), found.text());
        let message = "a unit follows its number with no space";
        let error = suggest_replacing(
            codes::SPACE_BEFORE_UNIT,
            message,
            previous.span().to(found.span()),
            &right,
        );
        Some(error.with_help(format!(
            "units are written inside a matrix: {}",
            quoted(&format!("{{{right}}}"))
        )))
    } else if is_times_sign(found, previous) {
        let message = "multiplication is written `*`";
        Some(suggest_replacing(
            codes::UNEXPECTED_TEXT,
            message,
            found.span(),
            "*",
        ))
    } else if follows_apostrophe(found) {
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

/// Whether `found` is the `x` of `12 x 4`.
fn is_times_sign(found: Node<'_>, previous: Node<'_>) -> bool {
    let next = found.next_token();
    matches!(found.text(), "x" | "X")
        && matches!(
            previous.rule(),
            Rule::numeral | Rule::name | Rule::close_round | Rule::close_square
        )
        && starts_value(next)
        && !found.starts_line()
        && !next.starts_line()
}

/// Whether `found` is the rest of a string that an apostrophe has ended, as in `'Joe's'` or
/// `'Kids' toys'`.
pub(super) fn follows_apostrophe(found: Node<'_>) -> bool {
    let leaves_quote_open = || found.rest_of_line().any(|it| it.is(Rule::unclosed_string));
    found.previous_token().is_some_and(is_string)
        && match found.touches_previous() {
            true => found.is(Rule::name) || is_string(found),
            false => found.is(Rule::name) && !found.starts_line() && leaves_quote_open(),
        }
}

fn is_between_names(sign: Node<'_>) -> bool {
    let (previous, next) = (sign.previous_token(), sign.next_token());
    previous.is_some_and(|it| matches!(it.rule(), Rule::name | Rule::close_round))
        && next.is(Rule::name)
        && sign.touches_previous()
        && next.touches_previous()
}

/// Whether `token` follows the `table t` of a declaration.
fn follows_bare_table(token: Node<'_>) -> bool {
    let word = token.previous_token().and_then(Node::previous_token);
    word.is_some_and(|word| word.is(Rule::word_table))
}

/// The ASCII character for which East Asian keyboards type `wide`.
fn half_width(wide: char) -> Option<char> {
    ('！'..='～')
        .contains(&wide)
        .then(|| char::from_u32(wide as u32 - 0xfee0))?
}

/// Advice for the signs of Python, R, C and spreadsheets that show only with their neighbours.
fn help_from_neighbours(found: Node<'_>) -> Option<&'static str> {
    let before = found.previous_token().map_or("", Node::text);
    Some(match (before, found.text(), found.next_token().text()) {
        (_, "[" | "{", _) if follows_bare_table(found) => TABLE_HELP,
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

const TABLE_HELP: &str = "a table starts with no rows, and its columns go before its name: \
                          `table {string item, money price} bill;`";

const INT_DIVISION_HELP: &str = "an int divided by an int with `/` is a whole number";

fn help_for_token(found: Node<'_>) -> Option<&'static str> {
    let follows_on_line = !found.starts_line() && !found.previous_token()?.is(Rule::semicolon);
    Some(match found.text() {
        "?" | "if" => "to choose between two values, write `if condition then a else b fi`",
        "(" if found.previous_token()?.previous_token()?.is(Rule::dot) => {
            "a function takes the value in its parentheses, as in `rows(m)`"
        }
        "$" => "a name has no `$`, and a table's column is written like `bank.amount`",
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
        "not" => "`not` goes before a condition, and `!=` means \"is not equal to\"",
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
    is_string(token) || matches!(token.rule(), Rule::name | Rule::numeral | Rule::open_round)
}

pub(super) fn currency_sign(sign: Node<'_>) -> Diagnostic {
    suggest_removing(
        codes::CURRENCY_SIGN,
        "an amount is written without a currency sign",
        sign.span(),
    )
    .with_help(
        "write the number alone, as in `money rent : 850;`; the currency can go in a heading",
    )
}
