# Choosing among the ways to read a table's amounts. The balances decide, then the headings, and
# what is still in doubt is an error.
#
# A reading has the `columns` of the amount, the signed `amount` and `currency` of each transaction,
# its `balance`, the `ends` (opening and closing balance), a `proof`, and perhaps the `problem`
# that stops it from being used, as a function that fails.

bc.best_reading <- function(sheet, at, rows, sorted, options) {
  if (!is.null(sheet$mark)) return(bc.choose_reading(sheet, at, rows, sorted, options))
  readings <- lapply(c(".", ","), function(mark) {
    tryCatch(
      bc.choose_reading(bc.with_values(sheet, mark, options), at, rows, sorted, options),
      buckcal_error = function(problem) NULL
    )
  })
  if (all(lengths(readings) == 0L)) return(bc.choose_reading(sheet, at, rows, sorted, options))
  if (identical(readings[[1L]]$amount, readings[[2L]]$amount)) return(readings[[1L]])
  is_exact <- vapply(readings, function(each) !is.null(each) && bc.is_exact(each$proof), NA)
  if (sum(is_exact) != 1L) bc.stop_doubtful_mark(sheet, sheet$amount_columns)
  readings[[which(is_exact)]]
}

bc.choose_reading <- function(sheet, at, rows, sorted, options) {
  sorted$around <- bc.balances_around(sheet, sorted)
  readings <- lapply(sheet$amount_choices, function(columns) {
    reading <- list(columns = columns, currency = bc.row_currencies(sheet, columns, at))
    rows$currency <- reading$currency
    balances <- setdiff(sheet$balance_choices, columns)
    trials <- lapply(c(as.list(balances), list(NULL)), function(j) {
      reading$balance_column <- j
      reading$balance <- if (is.null(j)) rep(NA_real_, length(at)) else sheet$values[[j]][at]
      # A card's file may give today's balance in every row.
      if (length(at) > 2L && isTRUE(all(reading$balance == reading$balance[[1L]]))) {
        reading$balance[] <- NA
      }
      reading$ends <- bc.stated_ends(sheet, sorted, c(j, columns))
      bc.signed_reading(sheet, at, rows, reading, options)
    })
    # A column with no telling heading is the balance only if it proves to be.
    is_usable <- vapply(trials, function(each) {
      all(sheet$meanings[each$balance_column, "balance"]) || bc.is_proved(each$proof)
    }, NA)
    trials <- trials[is_usable]
    trials[[which.max(vapply(trials, function(each) each$proof$agreed, 0L))]]
  })
  scores <- vapply(readings, function(each) bc.is_proved(each$proof) * each$proof$agreed, 0L)
  best <- which(scores == max(scores))
  rank <- attr(sheet$amount_choices, "rank")
  if (!is.null(rank)) best <- best[rank[best] == min(rank[best])]
  if (max(scores) == 0L && length(best) > 1L) best <- bc.only_choice(sheet, readings, best)
  reading <- readings[[best[[1L]]]]
  bc.check_shifted_cells(sheet, at, reading$columns)
  bc.check_amount_cells(sheet, at, reading$columns)
  if (!is.null(reading$problem)) reading$problem()
  reading
}

# With no proof, one of the readings `best` must stand out, or they must come to the same.
bc.only_choice <- function(sheet, readings, best) {
  first_column <- vapply(sheet$amount_choices, `[[`, 0L, 1L)
  headings <- sheet$headings[first_column]
  merits <- list(
    filled = vapply(readings, function(each) sum(each$amount != 0), 0L),
    # Beside a column for each direction, a full one is the balance.
    sides = lengths(sheet$amount_choices),
    names_currency = nzchar(bc.named_currency(headings)),
    # If it alone needs a column for its currency, a bare Amount may be what the shop charged.
    is_bare = sheet$is_named & !grepl(" [a-z]", bc.plain_words(headings)) &
      !vapply(first_column + 1L, identical, NA, which(sheet$content == "currency"))
  )
  for (merit in merits) best <- best[merit[best] == max(merit[best])]
  sizes <- lapply(readings[best], function(each) abs(each$amount))
  if (length(unique(sizes)) == 1L) {
    return(best[[which.max(vapply(readings[best], function(each) any(each$amount < 0), NA))]])
  }
  choices <- lapply(sheet$amount_choices[best], bc.column_option, sheet = sheet, option = "amount")
  bc.stop(
    sheet$file, " has several columns that could be the amount, and no balances to show which is ",
    "right; add the option ", paste(choices, collapse = " or ")
  )
}

bc.check_amount_cells <- function(sheet, at, columns) {
  is_missing <- TRUE
  for (j in columns) {
    patterns <- sheet$patterns[[j]]
    wrong <- at[(!patterns$valid & !patterns$blank)[patterns$of_cell[at]]]
    if (length(wrong) > 0L) {
      bc.stop_in_sheet(
        sheet, wrong[[1L]], j, "is not an amount; correct it, or name another column with the ",
        "option 'amount='"
      )
    }
    is_missing <- is_missing & is.na(sheet$values[[j]][at])
  }
  for (j in setdiff(unlist(sheet$amount_choices[sheet$is_named]), columns)) {
    unread <- at[is_missing & bc.or_zero(sheet$values[[j]][at]) != 0]
    if (length(unread) > 0L) bc.stop_unread_amount(sheet, unread[[1L]], j, columns)
  }
}

# A fee in its own column may be part of the amount, or come on top of it.
bc.with_fees <- function(sheet, at, reading, prove, options) {
  fees <- Reduce(`+`, lapply(sheet$values[sheet$fees], function(values) {
    values <- bc.or_zero(values[at])
    if (sum(sign(values)) < 0) -values else values
  }), 0)
  is_net <- any(sheet$meanings[reading$columns, c("net", "with_fee")]) && is.null(options$fees)
  if (any(all(fees == 0), is_net, options$fees == "included")) return(reading)
  charged <- reading
  charged$amount <- round(reading$amount - fees, 8L)
  charged$proof <- prove(charged$amount)
  label <- paste(bc.column_label(sheet, sheet$fees), collapse = " and ")
  charged$remarks <- c(reading$remarks, paste(label, "taken off the amounts"))
  lead <- charged$proof$agreed - reading$proof$agreed
  if (any(options$fees == "extra", sheet$has_extra_fees, lead > 0L)) return(charged)
  if (lead < 0L || !is.null(reading$problem)) return(reading)
  reading$problem <- function() {
    bc.stop(
      sheet$file, " has fees in ", label, ", and no balances to show whether the amounts ",
      "already include them; if they do, add the option 'fees=included', and if the fees still ",
      "have to be taken off, 'fees=extra'"
    )
  }
  reading
}
