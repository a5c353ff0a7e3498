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
    sorted$doubts <- c(sorted$doubts, bc.damaged_row_doubt(sheet, at, sorted$amountless))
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
