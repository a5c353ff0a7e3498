# Rounding and writing amounts, and checking them.

#' Rounds to a whole number, or to this many `decimals`. A half is rounded away from zero, as in a
#' spreadsheet. Negative `decimals` round to tens, hundreds and so on.
#' @bc double round(double x)
#' @bc double round(double x, int decimals)
#' @bc double mat round(double mat x)
#' @bc double mat round(double mat x, int decimals)
#' @facts like=x amount=x
#' @intrinsic round
#' @example disp round(2.675, 2);
bc.round <- function(x, decimals = 0L) {
  # A single number that is not near a tie needs none of the care of `bc.round_to`.
  scale <- 10^decimals
  scaled <- x * scale
  steps <- floor(scaled + 0.5)
  is_plain <- length(x) == 1L && decimals >= 0L && is.finite(scaled)
  if (is_plain && abs(scaled) < 1e9 && abs(scaled - steps) < 0.4999) return(steps / scale)
  bc.round_to(x, max(-400L, min(decimals, 400L)))
}

#' Rounding money gives money.
#' @bc money round(money x)
#' @bc money round(money x, int decimals)
#' @bc money mat round(money mat x)
#' @bc money mat round(money mat x, int decimals)
#' @facts like=x
bc.round_money <- function(x, decimals = 0L) {
  force(x)
  step <- 10^min(max(bc.money_decimals() - as.double(decimals), 0), 16)
  bc.cents(sign(x) * ((abs(x) + step %/% 2) %/% step) * step + 0)
}

#' The number as text with exactly this many decimals, such as `'1234.50'`. Units are left out.
#' @bc string format(double x, int decimals)
#' @bc string mat format(double mat x, int decimals)
#' @facts rows=x cols=x units=none
#' @intrinsic show_decimals
#' @example disp format(1234.5, 2);
bc.format <- function(x, decimals) {
  force(x)
  if (decimals < 0L || decimals > 100L) {
    bc.stop("the number of decimals must be from 0 to 100, not ", bc.string_of_int(decimals))
  }
  text <- if (length(x) > 0L) bc.fixed(x, decimals) else character()
  if (is.matrix(x)) bc.recast(x, text) else text
}

#' The amount as text with commas between thousands, such as `'1,234.50'`. Unless you give a number
#' of decimals, it has two, or the program's `money_decimals`.
#' @bc string money(double x)
#' @bc string money(double x, int decimals)
#' @bc string mat money(double mat x)
#' @bc string mat money(double mat x, int decimals)
#' @facts rows=x cols=x units=none
#' @intrinsic show_decimals
#' @example disp '$' + money(1234567.891);
bc.money <- function(x, decimals = bc.money_decimals()) {
  text <- bc.format(x, decimals)
  text[] <- bc.group_thousands(text)
  text
}

#' @bc string money(money x)
#' @bc string mat money(money mat x)
#' @facts rows=x cols=x units=none
bc.grouped_money <- function(x) bc.refill(x, bc.group_thousands(bc.money_text(x)))

#' Stops the program with `message` if the condition is false.
#' @bc assert(bool condition, string message)
#' @bc assert(bool condition)
#' @effect
#' @example assert(round(0.1 + 0.2, 2) = 0.3, 'the parts do not add up');
bc.assert <- function(condition, message = "an assertion does not hold") {
  list(condition, message)
  if (!condition) bc.stop(message)
}
