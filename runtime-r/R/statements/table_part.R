# A delimited file or a workbook as a part; see read_statement.R.

bc.table_part <- function(records, options) {
  sheet <- bc.statement_sheet(records, options)
  sheet$flip_option <- bc.flip_option(sheet$file, options)
  sheet$date <- bc.date_column(sheet, options)
  if (length(sheet$rows) == 0L) return(bc.empty_part(sheet))
  bc.note_rows_in_cell(records)
  sheet <- bc.with_unbooked_dates(sheet)
  sheet$cells[[sheet$date]] <- bc.without_times(sheet$cells[[sheet$date]])
  is_dated <- sheet$is_dated <- bc.is_dated(sheet, sheet$date)
  bc.check_later_tables(sheet, which(!is_dated))
  bc.check_last_row(sheet, is_dated)
  sheet$content <- bc.column_contents(sheet, if (any(is_dated)) is_dated else TRUE)
  sheet$content[[sheet$date]] <- "date"
  bc.check_not_investments(sheet, options)
  sheet$currency <- bc.title_currency(sheet)
  sheet <- bc.with_amount_columns(bc.with_own_side(sheet, options), options)
  texts <- bc.text_columns(sheet, options)
  sorted <- bc.sort_out_rows(sheet, sheet$is_dated, texts, options)
  at <- sorted$transactions
  if (length(at) == 0L) return(bc.empty_part(sheet, sorted$left_out))
  rows <- bc.each_at(bc.row_details(sheet, texts, sorted$continuations, at), at)
  rows$date <- bc.statement_days(sheet, sheet$date, sorted$date_rows, options)
  reading <- bc.best_reading(sheet, at, rows, sorted, options)
  bc.check_undated(sheet, sorted, reading$proof)
  if (!bc.is_exact(reading$proof)) {
    bc.check_not_processing(sheet, sorted$processing)
    bc.check_end_rows(sheet, at, options)
  }
  rows$amount <- reading$amount
  rows$balance <- reading$balance
  rows$currency <- bc.booked_currencies(reading)
  rows <- bc.with_other_party(rows)
  list(
    format = "table", headings = sheet$headings, account = bc.title_account(sheet),
    currency = sheet$currency, opening = reading$ends[[1L]], closing = reading$ends[[2L]],
    left_out = c(sorted$left_out, "as the footer" = options$footer), rows = rows,
    doubts = c(reading$doubts, sorted$doubts),
    remarks = c(
      bc.columns_remark(sheet, texts, reading), reading$remarks, bc.status_remark(sheet, at)
    )
  )
}

bc.empty_part <- function(sheet, left_out = integer()) {
  text <- character()
  list(
    format = "table", headings = sheet$headings, account = "", currency = "", opening = NA,
    closing = NA, left_out = left_out,
    rows = list(
      date = numeric(), payee = text, memo = text, category = text, currency = text, id = text,
      amount = numeric(), balance = numeric(), line = integer()
    )
  )
}

bc.columns_remark <- function(sheet, texts, reading) {
  used <- c(sheet$date, texts$payee, reading$columns, reading$direction, reading$balance_column)
  paste("columns", paste(bc.column_label(sheet, unique(used)), collapse = ", "))
}

bc.check_not_investments <- function(sheet, options) {
  has <- function(meaning) any(bc.means(sheet, meaning) & sheet$content != "empty")
  if (is.null(options$amount) && has("security") && has("quantity")) {
    bc.stop(
      sheet$file, " holds investment records, with securities and their quantities; download the ",
      "cash account's statement instead, or name the column of cash with the option 'amount='"
    )
  }
}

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
