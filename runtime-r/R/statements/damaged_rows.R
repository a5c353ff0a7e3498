# Faults in a file that would lose or shift a transaction.

# Other headings further down would give the columns other meanings.
bc.check_later_tables <- function(sheet, undated) {
  records <- sheet$records
  rows <- sheet$rows[undated]
  rows <- rows[records$used[rows] > 1L & rows < max(sheet$rows)]
  rows <- rows[!duplicated(do.call(paste, bc.each_at(sheet$cells, match(rows, sheet$rows))))]
  if (length(rows) == 0L) return(invisible())
  rows <- rows[seq_along(rows) <= 2000L]
  for (row in rows[bc.describe_rows(records, rows)$is_header]) {
    cells <- bc.plain_words(bc.row_cells(records, row))
    is_repeat <- identical(cells, bc.plain_words(sheet$headings[seq_along(cells)]))
    if (is_repeat || !bc.describe_rows(records, row + 1L)$is_entry) next
    bc.stop(
      bc.row_place(records, row), " starts another table, ", bc.row_text(records, row), "; add ",
      "the option 'footer=", length(records$size) - row + 1L, "' to read the first, or 'skip=",
      records$line[[row]] - 1L, "' to read this one"
    )
  }
}

# A download that broke off ends within a row.
bc.check_last_row <- function(sheet, is_dated) {
  records <- sheet$records
  last <- length(is_dated)
  row <- sheet$rows[[last]]
  if (!records$ends_mid_line || row < length(records$size)) return()
  others <- sheet$rows[-last][is_dated[-last]]
  if (length(others) == 0L) return()
  starts_date <- is_dated[[last]] | grepl("^[0-9][-0-9./]*$", sheet$cells[[sheet$date]][[last]])
  if (starts_date && records$size[[row]] < min(records$size[others])) {
    bc.stop(
      bc.row_place(records, row), " ends too soon, so the file seems to be cut short: ",
      bc.row_text(records, row), "; download it again, or leave that line out with 'footer=1'"
    )
  }
}

# A separator in a cell without quotes pushes the cells after it into the wrong columns.
bc.check_shifted_cells <- function(sheet, at, columns) {
  records <- sheet$records
  if (is.null(records$sep)) return(invisible())
  sizes <- records$size[sheet$rows[at]]
  usual <- which.max(tabulate(sizes))
  named <- if (sheet$header > 0L) records$size[[sheet$header]] else usual
  used <- records$used[sheet$rows[at]]
  long <- at[sizes > max(usual, named) | used > named]
  if (length(long) == 0L) return(invisible())
  is_wrong <- logical(length(long))
  for (j in columns[columns < length(sheet$cells) & records$sep == ","]) {
    joined <- paste0(sheet$cells[[j]][long], ",", sheet$cells[[j + 1L]][long])
    cut_amount <- "^\\D*\\d+(\\.\\d{3})*,(\\d\\d|\\d{3}(\\.\\d+)?)\\D{0,4}$"
    is_wrong <- is_wrong | grepl(cut_amount, joined, perl = TRUE)
  }
  if (length(long) < length(at) && max(columns) >= named - 1L) {
    last <- records$cells[(records$before + records$used)[sheet$rows[long]]]
    is_wrong <- is_wrong | records$used[sheet$rows[long]] > named & bc.amount_cells(last)$valid
  }
  if (!any(is_wrong)) return(invisible())
  row <- sheet$rows[long[is_wrong][[1L]]]
  bc.stop(
    bc.row_place(records, row), " has more cells than the table has columns: ",
    bc.row_text(records, row), "; in the file, put double quotes around the cell that has ",
    "the separator in it, as in \"1,250.00\""
  )
}

# A missing or wrong separator joins a transaction's cells, so that it seems to have no amount.
bc.damaged_row_doubt <- function(sheet, transactions, amountless) {
  records <- sheet$records
  if (is.null(records$sep) || length(amountless) == 0L) return(NULL)
  is_short <- records$size[sheet$rows[amountless]] < min(records$size[sheet$rows[transactions]])
  at <- amountless[is_short]
  text <- do.call(paste, bc.each_at(sheet$cells, at))
  date <- "\\d{1,4}([-/.])(\\d\\d?|\\pL{3})\\1\\d{1,4}"
  has_date <- sheet$is_dated[at] | grepl(paste0(if (sheet$date == 1L) "^", date), text, perl = TRUE)
  rest <- gsub(date, " ", text, perl = TRUE)
  has_amount <- grepl("\\d[.,]\\d\\d(?![.\\d]| ?%)|[ ;,|\t]-\\d", rest, perl = TRUE)
  is_summary <- bc.summary_labels(text, is_strict = FALSE) != ""
  rows <- sheet$rows[at[has_date & has_amount & !is_summary]]
  if (length(rows) == 0L) return(NULL)
  paste0(
    "line ", bc.list_some(records$line[rows]), " is not counted, but seems to hold a date and an ",
    "amount: ", bc.row_text(records, rows[[1L]]), "; if it is a transaction, correct the ",
    "separators between its cells, and if not, take it out of the file"
  )
}
