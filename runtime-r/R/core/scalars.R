# The scalar operations in which R would go on with `NA`, or round the other way.

bc.overflow <- paste(
  "int overflow: the result is outside -2147483648 to 2147483647;",
  "use a double for larger numbers"
)

bc.nan_compared <- "cannot compare nan (not a number); look for an earlier 0.0 / 0 or inf - inf"

# Cuts off the fraction of a number, or of each cell, judged at 15 digits: 19.99 * 100 gives 1999.
#' @helper
bc.int <- function(x) {
  whole <- trunc(x)
  if (any(abs(x - whole) > 0.9999, na.rm = TRUE)) whole <- trunc(signif(x, 15L))
  if (anyNA(whole) || any(abs(whole) > 2147483647)) {
    misfit <- is.na(whole) | abs(whole) > 2147483647
    if (isTRUE(bc.state$lowest_int)) misfit <- misfit & !whole %in% -2147483648
    if (!any(misfit)) return(whole)
    bc.stop(
      "int overflow: ", bc.format_all_digits(whole[misfit][[1L]]),
      " does not fit in an int, which holds -2147483648 to 2147483647; keep it in a double"
    )
  }
  storage.mode(whole) <- "integer"
  whole
}

#' @helper
bc.quotient <- function(a, b) {
  force(a)
  if (any(b == 0L) && length(a) > 0L) bc.stop("int division by zero; check the number after the /")
  bc.int(a / b)
}

#' @helper
bc.int_remainder <- function(a, b) {
  force(a)
  if (any(b == 0L) && length(a) > 0L) bc.stop("int division by zero; check the number after the %")
  bc.int(sign(a) * (abs(a) %% abs(b)))
}

#' @helper
bc.remainder <- function(a, b) {
  # 19.99 * 100 is a whole number at 15 digits, and leaves the remainder of one.
  if (any(abs(a - floor(a + 0.5)) < 1e-14 * abs(a), na.rm = TRUE)) {
    near <- which(signif(a, 15L) == round(a) & abs(a) < 1e14)
    a[near] <- round(a[near])
  }
  times <- abs(a / b)
  if (any(is.finite(a) & b != 0 & times > 2^52, na.rm = TRUE)) {
    bc.stop(
      "the remainder cannot be worked out exactly, because the number is over 10^15 times its ",
      "divisor; check the numbers on both sides of the %"
    )
  }
  rest <- abs(a)
  # R's `%%` works with 64 bits, so a larger number is brought down in steps that fit them.
  if (any(rest > 2^63, na.rm = TRUE)) for (step in 2048^(4:1)) rest <- rest %% (abs(b) * step)
  rest <- rest %% abs(b)
  # 0.01 is not exact in binary, yet it goes into 19.99 a whole number of times.
  if (any(b != trunc(b), na.rm = TRUE)) {
    near <- which(b != trunc(b) & times > 0.5 & times < 1e12 & abs(times - round(times)) < 0.001)
    rest[near[!grepl(".", sprintf("%.15g", times[near]), fixed = TRUE)]] <- 0
  }
  sign(a) * rest
}

# The outcome of comparing doubles, which is `NA` if one of them is nan.
#' @helper
bc.check_not_nan <- function(outcome) {
  if (anyNA(outcome)) bc.stop(bc.nan_compared)
  outcome
}

# Unlike `first:last`, never counts down.
#' @helper
bc.through <- function(first, last) {
  if (first <= last) first:last else integer()
}
