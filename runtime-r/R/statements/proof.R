# Proving amounts against a statement's balances.

# Gives the `order` of the rows in time, how many steps between balances the amounts explain
# (`agreed`), the `lines` and `sizes` of the gaps that they leave, and how many `ledgers` have a
# balance of their own. A card may state what is owed, so that its balance moves against the
# amounts; `is_reversed` is then set.
bc.prove <- function(rows, amount, balance, opening = NA, closing = NA) {
  if (all(is.na(balance)) && anyNA(c(opening, closing))) {
    return(list(order = bc.likely_order(rows$date), agreed = 0L, is_reversed = FALSE))
  }
  orders <- bc.possible_orders(rows$date)
  ledgers <- bc.possible_ledgers(rows)
  trials <- expand.grid(order = seq_along(orders), ledger = seq_along(ledgers), sign = c(1, -1))
  for (k in seq_len(nrow(trials))) {
    at <- orders[[trials$order[[k]]]]
    ledger <- ledgers[[trials$ledger[[k]]]]
    proof <- bc.balance_gaps(trials$sign[[k]] * amount, balance, at, ledger, c(opening, closing))
    proof <- c(proof, list(order = at, ledgers = max(ledger, 1L)))
    proof$is_reversed <- trials$sign[[k]] < 0
    if (k == 1L || bc.proof_score(proof) > bc.proof_score(best)) best <- proof
    if (length(best$sizes) == 0L && best$agreed > 0L) break
  }
  best$lines <- rows$line[best$rows]
  best
}

bc.proof_score <- function(proof) proof$agreed - length(proof$sizes) / 2

bc.is_proved <- function(proof) proof$agreed > length(proof$sizes)

bc.is_exact <- function(proof) proof$agreed > 0L && length(proof$sizes) == 0L

# The balance after each row in cents, moving with the amounts, or `NA` if it is not known.
bc.proved_balances <- function(rows, part) {
  proof <- part$proof
  way <- if (proof$is_reversed) -1 else 1
  balance <- way * rows$balance
  if (bc.is_exact(proof) && proof$ledgers == 1L && !is.na(part$opening)) {
    balance[proof$order] <- way * part$opening + cumsum(rows$amount[proof$order])
  }
  round(balance * bc.money_scale())
}

# Backwards if the newest come first. Dates in no order say nothing about that of one day's rows.
bc.likely_order <- function(dates) {
  steps <- bc.differences(dates)
  if (sum(steps < 0) > 3 * sum(steps > 0)) rev(seq_along(dates)) else seq_along(dates)
}

# The likeliest first. Some banks list the days backwards, but each day's rows forwards.
bc.possible_orders <- function(dates) {
  likely <- bc.likely_order(dates)
  orders <- list(likely, rev(likely))
  c(orders, lapply(orders, function(at) at[order(dates[at], method = "radix")]))
}

# Each account and currency may have a balance of its own, or several cards may share one.
bc.possible_ledgers <- function(rows) {
  code <- function(text) if (is.null(text)) 0 else match(text, unique(text))
  one <- numeric(length(rows$date))
  currency <- one + code(rows$currency)
  ledgers <- list(currency + code(rows$account) * max(currency, 0), currency, one)
  unique(lapply(ledgers, code))
}

# `ends` are the opening and the closing balance. The sums are in whole ten-thousandths, so exact.
bc.balance_gaps <- function(amount, balance, at, ledger, ends) {
  if (any(ledger > 1L)) {
    at <- at[order(ledger[at], method = "radix")]
    ends <- c(NA, NA)
  }
  total <- cumsum(c(0, round(amount[at] * 1e4), 0))
  stated <- round(c(ends[[1L]], balance[at], ends[[2L]]) * 1e4)
  known <- which(!is.na(stated))
  rows <- c(at[1L], at, rev(at)[1L])[known]
  gaps <- diff(stated[known] - total[known])
  is_step <- diff(ledger[rows]) %in% c(0L, NA)
  is_gap <- is_step & gaps != 0
  list(
    agreed = sum(is_step & !is_gap & diff(total[known]) != 0),
    rows = rows[-1L][is_gap], sizes = gaps[is_gap] / 1e4
  )
}

# For amounts with no sign: 1 or -1 where the balance moves by just that much, and otherwise `NA`.
bc.signs_from_balances <- function(dates, amount, balance, opening) {
  found <- lapply(bc.possible_orders(dates), function(at) {
    moves <- round(diff(c(opening, balance[at])), 4L)
    replace(amount, at, ifelse(abs(moves) == round(amount[at], 4L), sign(moves), NA))
  })
  found[[which.min(vapply(found, function(signs) sum(is.na(signs)), 0L))]]
}

# As `diff`, whose negative indexes take three times the memory.
bc.differences <- function(x) {
  if (length(x) > 1L) x[2:length(x)] - x[seq_len(length(x) - 1L)] else x[0L]
}
