# Statements that are missing between those of one account.

# `files` are not yet merged, so each still has all its rows.
bc.missing_period_doubts <- function(files) {
  periods <- bc.statement_periods(files)
  if (length(periods$ledger) < 2L) return(NULL)
  each <- seq_along(periods$ledger)
  # Periods that overlap are one run. Its balances need not fit, since banks book some rows late.
  run <- bc.touching_files(c(periods$from, periods$to), c(each, each), rep(periods$ledger, 2L))
  runs <- unname(split(each, run[each]))
  doubt <- function(before, after) bc.missing_period_doubt(before, after, periods)
  unlist(Map(doubt, runs[-length(runs)], runs[-1L]))
}

# `before` and `after` are the periods of two runs that follow each other.
bc.missing_period_doubt <- function(before, after, periods) {
  last <- before[[which.max(periods$to[before])]]
  first <- after[[which.min(periods$from[after])]]
  change <- periods$opening[[first]] - periods$closing[[last]]
  if (periods$ledger[[last]] != periods$ledger[[first]] || change %in% c(NA, 0)) return(NULL)
  # Files that name no account may be of several, each of which goes on in another file.
  backwards <- list(
    from = -periods$to, to = -periods$from, opening = periods$closing, closing = periods$opening
  )
  if (bc.is_continued(periods, last) || bc.is_continued(backwards, first)) return(NULL)
  paste0(
    "transactions seem to be missing between ", bc.date_text(periods$to[[last]]), " in ",
    periods$file[[last]], " and ", bc.date_text(periods$from[[first]]), " in ",
    periods$file[[first]], ", where the balance is ", bc.money_text(abs(change)),
    if (change < 0) " lower" else " higher", "; download those days too, or if the gap is meant ",
    "or these are two accounts, add the option 'merge=no'"
  )
}

# Whether a later period opens with the balance that period `k` leaves, before another leaves it.
bc.is_continued <- function(periods, k) {
  is_later <- periods$from > periods$to[[k]]
  opens <- periods$from[is_later & periods$opening %in% periods$closing[[k]]]
  any(opens <= min(periods$to[is_later & periods$closing %in% periods$closing[[k]]], Inf))
}

# For each account and currency (a `ledger`) in each part: its `file`, the days `from` and `to`, and
# the `opening` and `closing` balance, which are `NA` if they are not known.
bc.statement_periods <- function(files) {
  parts <- unlist(lapply(files, `[[`, "parts"), recursive = FALSE)
  if (length(parts) < 2L) return(NULL)
  needed <- c("date", "amount", "balance", "account", "currency", "part", "file")
  rows <- bc.bind_rows(lapply(files, function(file) file$rows[needed]))
  if (all(is.na(rows$balance))) return(NULL)
  source <- rep(seq_along(files), vapply(files, function(file) length(file$rows$date), 0L))
  part <- rows$part + cumsum(c(0L, lengths(lapply(files, `[[`, "parts"))))[source]
  ledger <- bc.joint_codes(bc.account_keys(files, source, rows$account), rows$currency)
  members <- unname(split(seq_along(part), bc.joint_codes(part, ledger)))
  first <- vapply(members, `[[`, 0L, 1L)
  days <- vapply(members, function(at) range(rows$date[at]), c(0, 0))
  ends <- vapply(members, function(at) bc.end_balances(rows$amount[at], rows$balance[at]), c(0, 0))
  ends[, !bc.has_own_balance(parts, part[first], ledger[first])] <- NA
  list(
    ledger = ledger[first], file = rows$file[first], from = days[1L, ], to = days[2L, ],
    opening = ends[1L, ], closing = ends[2L, ]
  )
}

# The balance before the first row and after the last. Some banks state only one for each day.
bc.end_balances <- function(amount, balance) {
  openings <- (balance - cumsum(amount))[!is.na(balance)]
  if (length(openings) == 0L) return(c(NA_real_, NA_real_))
  c(openings[[1L]], openings[[length(openings)]] + sum(amount))
}

# For each period of that `part` and `ledger`, whether only its own amounts move its balance.
bc.has_own_balance <- function(parts, part, ledger) {
  of_parts <- function(test) vapply(parts, function(each) isTRUE(test(each)), NA)[part]
  is_proved <- of_parts(function(each) bc.is_proved(each$proof))
  # A single row proves nothing, not even whether the balance counts what is owed.
  is_lone <- of_parts(function(each) length(each$proof$order) == 1L) &
    !ledger %in% ledger[of_parts(function(each) each$proof$is_reversed)]
  # Several cards or currencies may share one balance.
  room <- vapply(parts, function(each) {
    max(each$proof$ledgers, 1L) - isTRUE(each$left_out["in another currency"] > 0L)
  }, 0L)
  (is_proved | is_lone) & tabulate(part)[part] <= room[part]
}
