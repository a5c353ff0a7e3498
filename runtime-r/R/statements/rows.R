# Telling transactions from balances, totals, pending rows and lines of text.

# Gives the positions of the `transactions`, of the rows that hold their dates (`date_rows`), of
# those that are `amountless` and of the `continuations` among these; the `opening` and `closing`
# rows; and a count of what is `left_out`.
bc.sort_out_rows <- function(sheet, is_dated, texts, options) {
  columns <- unique(unlist(sheet$amount_choices))
  has <- function(columns, what) {
    Reduce(`|`, lapply(sheet$patterns[columns], function(each) what(each)[each$of_cell]))
  }
  has_amount <- has(columns, function(each) each$valid)
  for (fees in sheet$values[sheet$fees]) has_amount <- has_amount | bc.or_zero(fees) != 0
  has_text <- has(columns, function(each) !each$valid & !each$blank)
  labels <- bc.without_moving_labels(sheet, bc.row_labels(sheet, is_dated, texts))
  shops <- bc.false_labels(sheet, labels, texts, sheet$values[columns])
  lone <- bc.lone_balance(sheet, labels, is_dated & has_amount)
  labels <- bc.with_proved_labels(sheet, replace(labels, c(shops, lone), ""), texts)
  status <- bc.row_statuses(sheet, is_dated, texts)
  processing <- which(status == "processing")
  status[processing] <- bc.processing_statuses(sheet, processing, options)
  kind <- rep("transaction", length(is_dated))
  kind[!has_amount & !has_text] <- "without an amount"
  kind[!is_dated] <- ifelse(has_amount[!is_dated], "undated", "text")
  kind[labels != ""] <- "balance or total"
  is_unbooked <- status != "" & (is_dated | has_amount)
  kind[is_unbooked] <- status[is_unbooked]
  kind <- bc.sort_out_undated(sheet, kind, columns)
  dated <- which(kind == "transaction")
  undated <- which(kind == "undated")
  transactions <- sort(c(dated, undated))
  if (length(dated) == 0L) bc.check_no_entries(sheet, kind)
  empty <- which(kind == "without an amount")
  bc.check_unread_amounts(sheet, empty, dated)
  continuations <- bc.continuation_rows(sheet, kind, texts)
  others <- if (length(transactions) > 0L) kind[-c(transactions, continuations)] else kind
  others <- sub("^text$", "with only text", c(others, rep("text", length(sheet$titles))))
  list(
    transactions = transactions, date_rows = dated[findInterval(transactions, dated)],
    amountless = sort(c(empty, which(kind == "text"))), continuations = continuations,
    undated = undated,
    processing = if (is.null(options$processing)) intersect(processing, transactions),
    opening = which(labels == "opening"), closing = which(labels == "closing"),
    left_out = lengths(split(others, others)),
    doubts = if (is.null(options$footer)) {
      bc.label_doubts(sheet, texts, c(bc.doubtful_ends(sheet, dated, shops), lone))
    }
  )
}

# A row with an amount and no date is a total, a footer, or a transaction of the day above.
bc.sort_out_undated <- function(sheet, kind, columns) {
  undated <- which(kind == "undated")
  if (length(undated) == 0L) return(kind)
  is_counted <- kind == "transaction"
  cells <- bc.each_at(sheet$cells, undated)
  mentions <- function(text) {
    bc.has_word(bc.plain_words(text), c("balance", "total", "turnover"))
  }
  is_below <- undated > max(0L, which(is_counted))
  date_cells <- cells[[sheet$date]]
  filled <- Reduce(`+`, lapply(sheet$cells, nzchar))
  is_sparse <- filled[undated] < min(filled[is_counted], Inf)
  is_remark <- is_sparse & grepl("^\\D+$", date_cells) | grepl("^[^0-9]{3,}:", date_cells)
  is_footer <- is_below & any(is_counted) & (is_remark | mentions(do.call(paste, cells)))
  # What follows the closing total is a summary too.
  is_label <- kind == "balance or total" & seq_along(kind) > max(0L, which(is_counted))
  is_footer <- is_footer | cumsum(is_label)[undated] > 0L & any(is_counted)
  is_total <- bc.adds_up(sheet$values[columns], undated, is_counted) | mentions(date_cells)
  kind[undated[is_footer | is_total]] <- "balance or total"
  has_other_date <- Reduce(`|`, lapply(cells[sheet$content == "date"], bc.looks_like_date))
  is_unbooked <- grepl("^-*$", date_cells) & has_other_date & sheet$meanings[[sheet$date, "booked"]]
  kind[undated[is_unbooked]] <- "pending"
  wrong <- undated[kind[undated] == "undated" & (date_cells != "" | !cumsum(is_counted)[undated])]
  if (length(wrong) > 0L) bc.stop_undated(sheet, wrong[[1L]], is_counted)
  kind
}

bc.stop_undated <- function(sheet, i, is_counted) {
  is_empty <- sheet$cells[[sheet$date]][[i]] == ""
  footer <- length(sheet$records$size) - sheet$rows[[i]] + 1L
  bc.stop_in_sheet(
    sheet, i, sheet$date,
    if (is_empty) "is empty" else "is not a date with a day, a month and a year",
    ", but the row has an amount; ",
    if (any(is_counted) && i > max(which(is_counted))) {
      c("if it is not a transaction, add the option 'footer=", footer, "'; otherwise ")
    } else if (sheet$header == 0L && !any(is_counted[seq_len(i)])) {
      line <- sheet$records$line[[sheet$rows[[i]]]]
      c("if it is not a transaction, add the option 'skip=", line, "'; otherwise ")
    },
    "write its date in the file, or name another column with the option 'date='"
  )
}

# Some statements write each date once. Only the balances can tell such rows from the items of a
# payment, which would count twice.
bc.check_undated <- function(sheet, sorted, proof) {
  if (length(sorted$undated) == 0L || bc.is_exact(proof)) return(invisible())
  bc.stop_undated(sheet, sorted$undated[[1L]], seq_along(sheet$rows) %in% sorted$date_rows)
}

# A row that seems to have no amount must not have one in a column that was passed over.
bc.check_unread_amounts <- function(sheet, empty, dated) {
  means <- function(...) bc.means(sheet, ...)
  is_side <- means("debit") != means("credit")
  is_money <- (is_side | means("amount") & sheet$content != "text") &
    !means("balance", "foreign", "date", "fee", "held")
  columns <- unlist(sheet$amount_choices)
  # Money under an unknown heading is the other side if it only fills the gaps.
  for (j in which(sheet$content == "number" & !means(colnames(sheet$meanings)) & sheet$is_named)) {
    is_money[[j]] <- length(columns) == 1L && bc.are_apart(j, columns, sheet)
  }
  for (j in setdiff(which(is_money & sheet$content != "date"), columns)) {
    # Beside a lone side, a zero is as good as nothing.
    zeros <- if (is_side[[j]] && length(columns) == 1L) dated[sheet$values[[columns]][dated] %in% 0]
    at <- c(empty, zeros)
    cells <- sheet$cells[[j]][at]
    unread <- at[!bc.amount_cells(cells)$blank & !grepl("^\\D*0[0.,]*\\D*$", cells, perl = TRUE)]
    if (length(unread) > 0L) bc.stop_unread_amount(sheet, unread[[1L]], j, columns)
  }
}

bc.stop_unread_amount <- function(sheet, i, j, columns) {
  pair <- c(columns[[1L]], j)
  if (sheet$meanings[[columns[[1L]], "credit"]]) pair <- rev(pair)
  bc.stop_in_sheet(
    sheet, i, j, "may be this row's amount, but the amounts are read from another column; correct ",
    "the file, or name the right column with the option 'amount='",
    if (length(columns) == 1L) {
      c("; for two columns, put money out first, as in ", bc.column_option(sheet, "amount", pair))
    }
  )
}

# Rows of which none could be read must not pass for an empty statement.
bc.check_no_entries <- function(sheet, kind) {
  figures <- which(kind == "text" & grepl("\\d", sheet$cells[[sheet$date]]))
  if (length(figures) > 0L || "without an amount" %in% kind) {
    bc.stop(
      sheet$file, " has no row with both a date and an amount; name their columns with the ",
      "options 'date=' and 'amount='"
    )
  }
}

# Lines straight after a transaction that have text only where it has its own.
bc.continuation_rows <- function(sheet, kind, texts) {
  at <- which(kind == "text")
  others <- sheet$cells[setdiff(seq_along(sheet$cells), c(texts$payee, texts$memo))]
  at <- at[!Reduce(`|`, lapply(others, function(cells) nzchar(cells[at])), FALSE)]
  if (length(at) == 0L) return(at)
  anchors <- setdiff(seq_along(kind), at)
  above <- c(NA, anchors)[findInterval(at, anchors) + 1L]
  at[kind[above] %in% c("transaction", "undated")]
}
