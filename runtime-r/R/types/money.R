# Money is a whole number of the smallest coin, called cents here whatever the currency.

bc.money_decimals <- function() {
  if (is.null(bc.state$money_decimals)) 2L else bc.state$money_decimals
}

bc.money_scale <- function() 10^bc.money_decimals()

# Below this limit a double holds every whole number, with room for the sum of several.
#' @helper
bc.cents <- function(cents) {
  if (any(abs(cents) >= 1e15)) bc.stop_money(cents[abs(cents) >= 1e15][[1L]])
  cents
}

# `add` sums cells. If a running total could pass the whole numbers that a double holds, the high
# and the low digits are added apart.
bc.add_cents <- function(cents, add) {
  if (sum(abs(cents)) < 2^53) return(bc.cents(add(cents)))
  low <- cents %% 2^25
  bc.cents(add(cents - low) + add(low))
}

#' @helper
bc.stop_money <- function(cents) {
  bc.stop(
    "money cannot hold ", bc.format_all_digits(cents / bc.money_scale()),
    if (is.finite(cents)) ": it has at most 15 digits; use a double for larger numbers",
    if (!is.finite(cents)) ", which is not an amount; look for a division by zero"
  )
}

# Rounds a number, or each cell, half away from zero.
#' @helper
bc.to_money <- function(x) {
  scale <- bc.money_scale()
  if (!all(is.finite(x))) bc.stop_money(x[!is.finite(x)][[1L]])
  attr(x, "units") <- attr(x, "borrowed") <- NULL
  bc.cents(round(bc.round_to(x + 0, bc.money_decimals()) * scale))
}

# Hot code rounds in line, and R fails on its test for a tie if the number is `inf` or `nan`.
#' @helper
bc.inspect_money <- function(failure) {
  code <- conditionCall(failure$problem)
  if (bc.is_if(code) && identical(code[[3L]][[3L]][[1L]], quote(bc.to_money))) {
    frame <- failure$calls[[length(failure$calls)]]$frame
    failure$problem <- tryCatch(eval(code[[3L]][[3L]], frame), error = identity)
  }
  failure
}

# With all its decimals. The digits are those of the cents, so no rounding can touch them.
bc.money_text <- function(cents) {
  decimals <- bc.money_decimals()
  digits <- sprintf("%0*.0f", decimals + 1L, abs(cents))
  if (decimals > 0L) digits <- sub(sprintf("(.{%d})$", decimals), ".\\1", digits, perl = TRUE)
  paste0(ifelse(cents < 0, "-", ""), digits)
}

#' @helper
bc.disp_money <- function(cents) bc.disp(bc.money_text(cents))

# Marks a matrix for a function that takes any type, and must know which it has.
#' @helper
bc.money_cells <- function(m) structure(m, kind = "money")
