# Between numbers and text.

#' The int as text.
#' @bc string string_of_int(int n)
#' @manual
#' @inline as.character
#' @helper
#' @example disp 'Week ' + string_of_int(12);
bc.string_of_int <- function(n) sprintf(if (is.integer(n)) "%d" else "%.0f", n)

#' The number as text, with up to 15 significant digits. It has an exponent only below 0.000001 and
#' from 1e15 up.
#' @bc string string_of_double(double x)
#' @manual
#' @example disp string_of_double(2.0 / 3);
bc.string_of_double <- function(x) {
  text <- sprintf("%.15g", x + 0)
  odd <- !is.finite(x) | grepl("e", text, fixed = TRUE)
  if (any(odd)) text[odd] <- bc.format_all_digits(x[odd])
  text
}

#' Turns text such as `'-3.5'` or `'1e6'` into a number, ignoring spaces around it. For amounts
#' such as `'$1,200'`, use `numbers`.
#' @bc double double_of_string(string text)
#' @manual
#' @example disp double_of_string(' -1.25e2 ');
bc.double_of_string <- function(text) {
  bare <- trimws(text, whitespace = "[\\h\\v]")
  wrong <- !grepl("^[+-]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][+-]?[0-9]+)?$", bare, perl = TRUE)
  if (any(wrong)) bc.stop(bc.quote(text[wrong][[1L]]), " is not a number such as 12 or -3.5")
  x <- as.numeric(bare)
  if (!all(is.finite(x))) bc.stop(bc.quote(text[!is.finite(x)][[1L]]), " is too large for a double")
  x
}

#' Reads a number as `double_of_string` does, and cuts off its fraction.
#' @bc int int_of_string(string text)
#' @manual
#' @example disp int_of_string('7.9');
bc.int_of_string <- function(text) bc.int(bc.double_of_string(text))

# New cells of another type, with the shape and names of `m`.
bc.recast <- function(m, cells) array(cells, dim(m), dimnames(m))

#' `string_of_int` on each cell.
#' @bc string mat mat_string_of_int(int mat m)
#' @manual
#' @facts like=m
#' @example disp mat_string_of_int({1, 2}) + ' kg';
bc.mat_string_of_int <- function(m) bc.recast(m, bc.string_of_int(m))

#' `string_of_double` on each cell. The units are dropped.
#' @bc string mat mat_string_of_double(double mat m)
#' @manual
#' @facts rows=m cols=m units=none
#' @example disp '$' + mat_string_of_double({1.5, 2});
bc.mat_string_of_double <- function(m) bc.recast(m, bc.string_of_double(m))

#' `int_of_string` on each cell.
#' @bc int mat mat_int_of_string(string mat m)
#' @manual
#' @facts like=m
#' @example disp mat_int_of_string({'4', '5'}) * 2;
bc.mat_int_of_string <- function(m) bc.recast(m, bc.int_of_string(m))

#' `double_of_string` on each cell.
#' @bc double mat mat_double_of_string(string mat m)
#' @manual
#' @facts like=m
#' @example disp mat_double_of_string({'4.5', '5'}) * 2;
bc.mat_double_of_string <- function(m) bc.recast(m, bc.double_of_string(m))

#' Cuts off the fraction of each cell. A matrix with units is an error.
#' @bc int mat mat_int_of_double(double mat m)
#' @manual
#' @facts like=m needs=no_units(m)
#' @example disp mat_int_of_double({1.9, -1.9});
bc.mat_int_of_double <- function(m) bc.int_matrix(m)

#' The same cells as doubles.
#' @bc double mat mat_double_of_int(int mat m)
#' @manual
#' @facts like=m
#' @example disp mat_double_of_int({1, 3}) / 2;
bc.mat_double_of_int <- function(m) bc.double_matrix(m)
