# To and from money and dates, inside an expression.

#' Turns a number, or each cell, into money. It is rounded to the cent, with a half going away from
#' zero, and any unit is dropped.
#' @bc money money_of_double(double x)
#' @bc money mat money_of_double(double mat x)
#' @facts rows=x cols=x units=none
#' @example disp money_of_double(10.50 * 0.19) * 3;
bc.money_of_double <- function(x) bc.to_money(x)

#' Turns an amount of money, or each cell of a matrix, into a double.
#' @bc double double_of_money(money x)
#' @bc double mat double_of_money(money mat x)
#' @facts rows=x cols=x units=none
#' @example money fare : 2.50;
#' @example disp double_of_money(fare);
bc.double_of_money <- function(x) x / bc.money_scale()

#' Turns an amount of money, or each cell of a matrix, into text as `disp` shows it. To get commas
#' between the thousands, use `money(x)`.
#' @bc string string_of_money(money x)
#' @bc string mat string_of_money(money mat x)
#' @facts rows=x cols=x units=none
#' @example disp 'Rent: ' + string_of_money(1150);
bc.string_of_money <- function(x) bc.refill(x, bc.money_text(x))

#' Turns each cell of a matrix of money into text, as `string_of_money` does.
#' @bc string mat mat_string_of_money(money mat m)
#' @facts rows=m cols=m units=none
#' @example disp '$' + mat_string_of_money({1.5, 2});
bc.mat_string_of_money <- function(m) bc.string_of_money(m)

#' Turns text in the form `YYYY-MM-DD`, or each cell, into a date. For other forms, use `dates`
#' first.
#' @bc date date_of_string(string text)
#' @bc date mat date_of_string(string mat text)
#' @facts rows=text cols=text units=none
#' @example disp date_of_string(dates('28.02.2026')) + 1;
bc.date_of_string <- function(text) bc.to_date(text)

#' Turns a date, or each cell of a matrix, into text in the form `YYYY-MM-DD`.
#' @bc string string_of_date(date d)
#' @bc string mat string_of_date(date mat d)
#' @facts rows=d cols=d units=none
#' @pattern YYYY-MM-DD
#' @example disp 'Due on ' + string_of_date(make_date(2026, 5, 4));
bc.string_of_date <- function(d) bc.refill(d, bc.date_text(d))

#' Turns each cell of a matrix of dates into text, as `string_of_date` does.
#' @bc string mat mat_string_of_date(date mat m)
#' @facts rows=m cols=m units=none
#' @pattern YYYY-MM-DD
#' @example disp 'Due on ' + mat_string_of_date(make_date(2026, {5; 6}, 4));
bc.mat_string_of_date <- function(m) bc.string_of_date(m)
