# Which columns may hold the amount and the balance.

# Adds the `amount_choices`, best first, each one column or those of money out and in; whether they
# are known by name (`is_named`); the `balance_choices`; the `fees`; the decimal `mark`; and the
# `patterns` and `values` of all these `amount_columns`.
bc.with_amount_columns <- function(sheet, options) {
  means <- function(...) bc.means(sheet, ...)
  is_number <- sheet$content == "number"
  choices <- bc.chosen_amounts(sheet, options$amount)
  if (is.null(choices)) choices <- bc.named_amounts(sheet)
  sheet$is_named <- length(choices) > 0L
  balances <- which(is_number & means("balance"))
  sheet$fees <- setdiff(which(is_number & means("fee") & !means("foreign")), unlist(choices))
  is_other <- means("other_figure", "account", "id", "date", "fee", "foreign", "balance")
  if (sheet$is_named) is_other <- means(colnames(sheet$meanings)) | length(balances) > 0L
  unknown <- setdiff(which(is_number & !is_other), unlist(choices))
  named <- unique(c(unlist(choices), balances, sheet$fees))
  sheet$patterns <- sheet$values <- vector("list", length(sheet$cells))
  sheet$patterns[c(named, unknown)] <- lapply(sheet$cells[c(named, unknown)], bc.statement_patterns)
  money <- bc.money_columns(sheet, unknown)
  # Beside an amount, a total may be the running one.
  totals <- intersect(unlist(choices), which(means("with_fee")))
  sheet$balance_choices <- c(balances, money, totals)
  sheet$amount_columns <- c(named, money)
  sheet$mark <- bc.statement_mark(sheet, sheet$amount_columns, options)
  sheet <- bc.with_values(sheet, c(sheet$mark, ".")[[1L]], options)
  sheet$amount_choices <- if (sheet$is_named) choices else bc.unnamed_amounts(sheet, money)
  if (length(sheet$amount_choices) == 0L) {
    bc.stop(
      sheet$file, " has dates, but no column that is clearly the amount; name it with the option ",
      "'amount=', choosing from ", bc.list_some(bc.column_label(sheet, seq_along(sheet$cells)))
    )
  }
  sheet
}

bc.with_values <- function(sheet, mark, options) {
  for (j in sheet$amount_columns) sheet$values[[j]] <- bc.column_amounts(sheet, j, mark, options)
  sheet
}

# The column that is headed as the balance, or `NULL`.
bc.running_balance <- function(sheet) {
  j <- intersect(sheet$balance_choices, which(bc.means(sheet, "balance")))
  if (length(j) > 0L) sheet$values[[j[[1L]]]]
}

bc.chosen_amounts <- function(sheet, names) {
  if (is.null(names)) return(NULL)
  if (!names %in% sheet$headings) names <- strsplit(names, "|", fixed = TRUE)[[1L]]
  columns <- vapply(names, bc.chosen_column, 0L, sheet = sheet, option = "amount")
  if (length(columns) > 2L || anyDuplicated(columns) > 0L) {
    bc.stop("the option amount= takes one column, or two as in 'amount=Spent|Received'")
  }
  list(unname(columns))
}

# Each choice has a `rank`, which is lower for a likelier one.
bc.named_amounts <- function(sheet) {
  means <- function(...) bc.means(sheet, ...)
  is_sure <- means("net") | means("amount") & means("debit", "credit")
  is_other <- means("balance", "fee", "held") | means("other_figure") & !is_sure |
    means("date", "account") & !means("amount", "debit", "credit")
  fits <- sheet$content %in% c("number", "empty") & !is_other
  is_number <- sheet$content == "number"
  rank <- ifelse(means("foreign"), 2L, -means("net"))
  side <- function(own, other) {
    columns <- which(fits & means(own) & !means(other))
    columns[order(rank[columns], !is_number[columns])]
  }
  out <- side("debit", "credit")
  into <- side("credit", "debit")
  paired <- seq_len(min(length(out), length(into)))
  pairs <- Filter(function(pair) any(is_number[pair]), Map(c, out[paired], into[paired]))
  is_single <- fits & is_number & (means("amount") | means("debit") & means("credit"))
  choices <- c(pairs, as.list(setdiff(which(is_single), unlist(pairs))))
  # One side alone is the amount only if no unknown column could be the other.
  if (length(choices) == 0L && !any(is_number & !means(colnames(sheet$meanings)))) {
    choices <- as.list(intersect(c(out, into), which(is_number)))
  }
  if (length(choices) == 0L) {
    # A column of faulty amounts is still the one to complain about.
    is_faulty <- sheet$content == "text" & means("amount") & !is_other & !means("type", "currency")
    choices <- as.list(which(is_faulty & cumsum(is_faulty) == 1L))
  }
  ranks <- vapply(choices, function(columns) max(rank[columns]) - (length(columns) - 1) / 2, 0)
  structure(choices[order(ranks)], rank = sort(ranks))
}

# Those of the `unknown` columns of numbers that hold money. Whole numbers do if nothing else does,
# or if they fill the gaps in a neighbour.
bc.money_columns <- function(sheet, unknown) {
  money <- Filter(function(j) bc.looks_like_money(sheet$patterns[[j]]), unknown)
  if (sheet$is_named) return(money)
  whole <- Filter(function(j) {
    cells <- bc.sample_cells(sheet$cells[[j]])
    steps <- diff(suppressWarnings(as.numeric(cells)))
    is_counter <- length(steps) > 1L && all(abs(steps) %in% 0:1)
    fills_gaps <- vapply(intersect(j + c(-1L, 1L), money), bc.are_apart, NA, j, sheet)
    any(fills_gaps) || length(money) == 0L && !is_counter && !any(grepl("^0\\d|\\d{10}", cells))
  }, setdiff(unknown, money))
  sort(c(money, whole))
}

# Whether no dated row has an amount in both columns.
bc.are_apart <- function(j, k, sheet) {
  filled <- lapply(sheet$cells[c(j, k)], grepl, pattern = "[1-9]", perl = TRUE)
  !any(filled[[1L]] & filled[[2L]] & sheet$is_dated)
}

# Neighbours of which each row fills one are money out and in. Any other column stands alone.
bc.unnamed_amounts <- function(sheet, columns) {
  pairs <- Map(c, columns[-length(columns)], columns[-1L])
  pairs <- Filter(function(pair) bc.are_apart(pair[[1L]], pair[[2L]], sheet), pairs)
  c(pairs, as.list(setdiff(columns, unlist(pairs))))
}
