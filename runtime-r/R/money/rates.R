# Finding the rate at which cash flows are worth nothing. The search goes by `growth`, the logarithm
# of 1 + rate, over the whole range, so it does not depend on a good guess.

#' The rate of return, for one period, of a row or column of cash flows, like a spreadsheet's
#' `IRR`. If several rates are correct, it gives the one nearest to `guess`. Without a guess, it
#' prefers positive rates if the flows add up to a gain and negative ones if they add up to a loss.
#' Of those it gives the one nearest to 0.1, and a note lists the others.
#' @bc double irr(double mat flows)
#' @bc double irr(double mat flows, double guess)
#' @facts needs=vector(flows) needs=one_category(flows)
#' @example disp round(irr({-1000, 400, 400, 400}), 4);
bc.irr <- function(flows, guess = NULL) {
  flows <- bc.cash_flows(flows)
  bc.rate_of_return(flows, seq_along(flows), guess, "irr")
}

# `times` rise.
bc.rate_of_return <- function(flows, times, guess, name) {
  times <- times[flows != 0]
  bc.check_flows(flows, name)
  flows <- flows[flows != 0]
  # Scaled so that no power overflows.
  worth <- function(growth) {
    powers <- -growth * times
    sum(flows * exp(powers - max(powers)))
  }
  bc.solve_rate(worth, flows, guess, name)
}

#' The interest rate, for one period, of a loan of `pv` with `n` payments of `pmt`, like a
#' spreadsheet's `RATE`. `fv` is the balance at the end. If several rates are correct, it chooses
#' as `irr` does.
#' @bc double rate(double n, double pmt, double pv)
#' @bc double rate(double n, double pmt, double pv, double fv)
#' @bc double rate(double n, double pmt, double pv, double fv, int at_start)
#' @bc double rate(double n, double pmt, double pv, double fv, int at_start, double guess)
#' @example disp round(12 * rate(60, -280, 15000), 4);
bc.rate <- function(n, pmt, pv, fv = 0, at_start = 0L, guess = NULL) {
  list(n, pmt, pv, fv)
  bc.check_at_start(at_start)
  if (!isTRUE(n > 0 && is.finite(n))) bc.stop("rate needs a number of periods above 0")
  first <- pv + pmt * at_start
  last <- fv + pmt * (1L - at_start)
  flows <- c(first, pmt * (n - 1), last)
  bc.check_flows(flows, "rate")
  # Seen from the start at a positive rate, and from the end at a negative one, nothing overflows.
  worth <- function(growth) {
    size <- abs(growth)
    between <- if (size == 0) n - 1 else -expm1((1 - n) * size) / expm1(size)
    ends <- if (growth < 0) c(last, first) else c(first, last)
    ends[[1L]] + pmt * between + ends[[2L]] * exp(-n * size)
  }
  bc.solve_rate(worth, flows[flows != 0], guess, "rate")
}

bc.check_flows <- function(flows, name) {
  if (!all(is.finite(flows), any(flows > 0), any(flows < 0))) {
    bc.stop(
      name, " needs cash flows that are numbers, at least one negative and one positive; money ",
      "paid out is negative"
    )
  }
}

# `flows` are in the order of time, and none is 0.
bc.solve_rate <- function(worth, flows, guess, name) {
  if (!is.null(guess) && !isTRUE(guess > -1 && is.finite(guess))) {
    bc.stop("the guess of ", name, " must be a rate above -1")
  }
  near <- if (is.null(guess)) 0.1 else guess
  rates <- bc.zero_rates(worth, near, tolerance = 1e-15 * sum(abs(flows)))
  if (length(rates) == 0L) bc.stop(name, " found no rate at which these cash flows are worth 0")
  rates <- rates[order(abs(rates - near))]
  if (!is.null(guess) || length(rates) == 1L) return(rates[[1L]])
  # Who pays first and gets more back has a gain, and so has the lender of one who repays more.
  expected <- -sign(flows[[1L]]) * sign(bc.round_to(sum(flows) / sum(abs(flows)), 14L))
  rates <- rates[order(sign(rates) != expected)]
  shown <- bc.format_double(rates)
  bc.note_doubt(
    "rates", name, " gives ", shown[[1L]], ", but these cash flows also have the rate ",
    toString(shown[-1L]), "; to choose, give the argument guess, a rate near the one that you mean"
  )
  rates[[1L]]
}

# Every rate at which `worth` is 0, as far as a fine grid tells them apart.
bc.zero_rates <- function(worth, near, tolerance) {
  grid <- sort(unique(c(log1p(near), sinh(seq(-10, 10, by = 1 / 128)) / 50)))
  values <- vapply(grid, worth, 0)
  signs <- sign(values)
  # Where it only touches 0, residue would make two rates of one, or none.
  is_root <- grid %in% c(0, log1p(near)) & abs(values) <= tolerance & abs(grid) < 1
  signs[is_root] <- 0
  crossings <- which(signs[-1L] * signs[-length(signs)] < 0)
  roots <- vapply(crossings, function(at) bc.bisect(worth, grid[[at]], grid[[at + 1L]]), 0)
  unique(bc.round_to(expm1(c(grid[signs == 0], roots)), 14L))
}

bc.bisect <- function(f, low, high) {
  low_sign <- sign(f(low))
  for (step in 1:60) {
    middle <- (low + high) / 2
    if (sign(f(middle)) == low_sign) low <- middle else high <- middle
  }
  middle
}
