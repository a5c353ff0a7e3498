# Balances and totals among a table's rows.

# Whichever of the rows `at` take the running balance from that of a neighbour to their own.
bc.balance_movers <- function(sheet, at) {
  balance <- bc.running_balance(sheet)
  if (is.null(balance) || length(at) == 0L) return(NULL)
  size <- abs(bc.rough_amounts(sheet)[at])
  moves <- function(step) abs(abs(balance[at] - c(NA, balance)[at + 1L + step]) - size) < 1e-5
  at[which((moves(-1L) | moves(1L)) & size > 0)]
}

# Such a row is a transaction, whatever it is called, unless its amount is the balance itself.
bc.without_moving_labels <- function(sheet, labels) {
  at <- bc.balance_movers(sheet, which(labels != "" & sheet$is_dated))
  if (length(at) == 0L) return(labels)
  replace(labels, at[abs(bc.rough_amounts(sheet)[at]) != abs(bc.running_balance(sheet)[at])], "")
}

# A statement has its balances at its ends, or for every day. One alone in the middle, as money
# out, is likelier to be the payment of a balance.
bc.lone_balance <- function(sheet, labels, is_entry) {
  at <- which(labels %in% c("balance", "opening", "closing"))
  if (length(at) != 1L || labels[[at]] != "balance" || !is_entry[[at]]) return(NULL)
  others <- which(is_entry & labels == "")
  if (any(others < at) && any(others > at) && bc.rough_amounts(sheet)[[at]] < 0) at
}

# The label of each row that is a balance or a total, or "".
bc.row_labels <- function(sheet, is_dated, texts) {
  payees <- c(sheet$cells[texts$payee], list(character(length(is_dated))))[[1L]]
  labels <- bc.summary_labels(payees)
  nameless <- which(bc.by_distinct(payees, function(text) {
    !grepl("[A-Za-z\\x80-\\xff]", text, perl = TRUE, useBytes = TRUE)
  }))
  for (cells in sheet$cells[sheet$content == "text" & length(nameless) > 0L]) {
    open <- nameless[labels[nameless] == ""]
    labels[open] <- bc.summary_labels(cells[open])
  }
  undated <- which(!is_dated)
  for (cells in sheet$cells[length(undated) > 0L]) {
    open <- undated[labels[undated] == ""]
    labels[open] <- bc.summary_labels(cells[open])
  }
  labels
}

# The first label in the text of each of the rows `at`, or "".
bc.possible_labels <- function(sheet, at, is_strict, columns = sheet$content == "text") {
  labels <- lapply(bc.each_at(sheet$cells[columns], at), bc.summary_labels, is_strict)
  do.call(bc.first_filled, c(list(character(length(at))), labels))
}

# Beside a payee, a memo may well be "final balance". So a label in another column, or among other
# words, needs the amounts to bear it out, unless the bank gives it as the kind of the row.
bc.with_proved_labels <- function(sheet, labels, texts) {
  at <- which(sheet$is_dated & labels == "")
  if (length(at) == 0L) return(labels)
  is_other <- replace(sheet$content == "text", texts$payee, FALSE)
  # A column with labels has some near an end, so the others need not be searched.
  outer <- at[seq_along(at) <= 200L | rev(seq_along(at)) <= 200L]
  is_other[is_other] <- vapply(sheet$cells[is_other], function(cells) {
    any(bc.summary_labels(cells[outer]) != "")
  }, NA)
  ends <- range(at)
  loose <- bc.possible_labels(sheet, ends, is_strict = FALSE)
  if (!any(is_other) && all(loose == "")) return(labels)
  kinds <- bc.possible_labels(sheet, at, TRUE, is_other & bc.means(sheet, "type"))
  labels[at] <- replace(kinds, !kinds %in% c("opening", "closing"), "")
  possible <- replace(labels, at, bc.possible_labels(sheet, at, TRUE, is_other))
  possible[ends] <- bc.first_filled(possible[ends], replace(loose, loose == "total", ""))
  at <- which(possible != "")
  is_plain <- sheet$is_dated & possible == ""
  amounts <- bc.rough_amounts(sheet)
  sums <- cumsum(amounts * is_plain)[at]
  follows <- function(way) abs(diff(amounts[at] - way * sums)) < 1e-5 & abs(diff(sums)) > 1e-5
  is_step <- follows(1) | follows(-1)
  is_sum <- abs(amounts[at] - sums) < 1e-5 & cumsum(is_plain)[at] > 1L & amounts[at] != 0
  proved <- at[c(is_step, FALSE) | c(FALSE, is_step) | is_sum]
  replace(labels, proved, possible[proved])
}

# Each row's amount with its likeliest sign, before the rows are sorted out.
bc.rough_amounts <- function(sheet) {
  sides <- lapply(sheet$values[sheet$amount_choices[[1L]]], bc.or_zero)
  if (length(sides) == 2L) return(abs(sides[[2L]]) - abs(sides[[1L]]))
  if (any(sides[[1L]] < 0)) return(sides[[1L]])
  for (j in bc.direction_columns(sheet)) {
    signs <- bc.direction_signs(sheet, j, sheet$is_dated)
    if (anyNA(signs)) next
    return(replace(sides[[1L]], sheet$is_dated, sides[[1L]][sheet$is_dated] * signs))
  }
  sides[[1L]]
}

# With a date, a label that may be a shop must add up: all the rows, or those of one direction.
bc.false_labels <- function(sheet, labels, texts, amounts) {
  at <- which(sheet$is_dated & labels != "")
  if (length(at) == 0L) return(at)
  payees <- c(sheet$cells[texts$payee], list(labels))[[1L]]
  at <- at[bc.may_be_shop(payees[at], labels[at])]
  at <- at[Reduce(`|`, lapply(amounts, function(values) !is.na(values[at])))]
  if (length(at) == 0L) return(at)
  is_plain <- sheet$is_dated & labels == ""
  counts <- list(is_plain, is_plain | labels == "opening", replace(is_plain, at, TRUE))
  is_sum <- Reduce(`|`, lapply(counts, bc.adds_up, amounts = amounts, at = at))
  signs <- lapply(bc.direction_columns(sheet), bc.direction_signs, sheet = sheet, at = is_plain)
  signs <- c(Filter(Negate(anyNA), signs), list(sign(bc.or_zero(amounts[[1L]][is_plain]))))[[1L]]
  sides <- lapply(c(-1, 1), function(side) replace(is_plain, is_plain, signs == side))
  adds_side <- function(least) {
    bc.adds_up(amounts, at, sides[[1L]], least) | bc.adds_up(amounts, at, sides[[2L]], least)
  }
  is_sum <- is_sum | adds_side(2L)
  # Beside one true total, another may have a single row to add.
  at[!(is_sum | any(is_sum) & adds_side(1L))]
}

# Whether each of the rows `at` holds the sum of `least` or more `counted` rows: all those above
# it, or those since the last such row.
bc.adds_up <- function(amounts, at, counted, least = 2L) {
  counts <- cumsum(c(0L, counted))[at]
  Reduce(`|`, lapply(amounts, function(values) {
    totals <- cumsum(c(0, bc.or_zero(values) * counted))[at]
    fits <- function(sum, count) {
      (abs(abs(sum) - abs(values[at])) < 1e-5 & sum != 0 & count >= least) %in% TRUE
    }
    fits(totals, counts) | fits(diff(c(0, totals)), diff(c(0L, counts)))
  }))
}
