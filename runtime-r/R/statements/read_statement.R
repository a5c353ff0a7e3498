# Reading statements. Each file becomes parts, one for each account statement in it:
#
#   format, account, currency   text, "" if not stated
#   opening, closing            the balances, `NA` if not stated
#   left_out                    a named count of what was skipped
#   rows                        vectors in the file's order: date, payee, memo, category, currency,
#                               id, amount, balance and line, and perhaps account
#
# ../bank_formats makes them from OFX and the like, and table_part.R from a table, which adds its
# `headings` and `remarks`. The parts are then proved, merged and described in the same way.

# nolint start: line_length_linter.
#' Reads bank and card statements into one table. The oldest transaction comes first, and money that
#' went out is negative. `paths` is a file, a folder, a pattern such as `'exports/*.csv'`, or a list
#' of those. The files may be CSV, workbooks, OFX, QIF, CAMT or MT940. It finds the columns and the
#' signs by itself, and checks the amounts against the file's balances. A transaction that is in
#' several downloads of one account counts once. A note says what it did with each file. It takes
#' the options of `read_table`, and also `date=`, `payee=`, `amount=`, `sign=`, `flip=`, `out=`,
#' `fees=`, `processing=`, `currency=` and `merge=no`; see [statements](statements.md).
#' @bc table {date date, string payee, string memo, string category, money amount, string currency, string account, string file} read_statement(string paths)
#' @bc table {date date, string payee, string memo, string category, money amount, string currency, string account, string file} read_statement(string paths, string options)
#' @bc table {date date, string payee, string memo, string category, money amount, string currency, string account, string file} read_statement(string paths, string mat options)
#' @bc table {date date, string payee, string memo, string category, money amount, string currency, string account, string file} read_statement(string mat paths)
#' @bc table {date date, string payee, string memo, string category, money amount, string currency, string account, string file} read_statement(string mat paths, string options)
#' @bc table {date date, string payee, string memo, string category, money amount, string currency, string account, string file} read_statement(string mat paths, string mat options)
#' @effect
#' @example write_table({'2026-03-02', 'Kiosk', '-3.20'; '2026-03-25', 'Wages', '900.00'}, 'b.csv');
#' @example disp read_statement('b.csv')[0, {'date', 'payee', 'amount'}];
bc.read_statement <- function(paths, options = character()) {
  force(paths)
  options <- bc.statement_options(options)
  paths <- bc.statement_paths(paths)
  files <- Map(bc.statement_file, paths, bc.file_options(paths, options), USE.NAMES = FALSE)
  bc.check_flipped_files(files, options)
  merges <- !identical(options$merge, "no")
  gaps <- if (merges) bc.missing_period_doubts(files)
  if (length(files) > 1L && merges) files <- bc.merge_statements(files)
  rows <- bc.bind_rows(lapply(files, `[[`, "rows"))
  bc.check_statement_currencies(rows, options)
  for (file in files) bc.note_statement(file)
  doubts <- c(bc.file_doubts(files, options), gaps, if (merges) bc.copy_doubts(files, rows))
  for (doubt in bc.printable(as.character(doubts))) bc.note_doubt(doubt, doubt)
  rows[c("id", "balance", "line", "part")] <- NULL
  if (is.unsorted(rows$date)) rows <- bc.each_at(rows, order(rows$date, method = "radix"))
  bc.table(
    date = rows$date, payee = rows$payee, memo = rows$memo, category = rows$category,
    amount = rows$amount, currency = rows$currency, account = rows$account, file = rows$file,
    Kinds = c("date", "string", "string", "string", "money", "string", "string", "string")
  )
}
# nolint end

# A file's `name`, its `parts`, each with its `proof`, and their `rows`, with money in cents.
bc.statement_file <- function(path, options) {
  bc.check_path(path, "read")
  input <- bc.decode_input(path, options$encoding)
  name <- input$name
  parts <- bc.read_bank_format(input, options)
  if (is.null(parts)) {
    records <- bc.statement_records(input, options)
    rm(input)
    parts <- list(bc.table_part(records, options))
    rm(records)
  }
  parts <- lapply(parts, bc.without_balance_rows)
  parts <- lapply(parts, bc.finish_part, name, options)
  rows <- bc.bind_rows(lapply(parts, `[[`, "rows"))
  rows$file <- rep(name, length(rows$date))
  rows$part <- rep(seq_along(parts), vapply(parts, function(part) length(part$rows$date), 0L))
  list(name = name, rows = rows, parts = lapply(parts, function(part) replace(part, "rows", NULL)))
}

bc.finish_part <- function(part, file, options) {
  rows <- part$rows
  if (is.null(rows$account)) rows$account <- rep(part$account, length(rows$date))
  if (nzchar(part$currency)) rows$currency[!nzchar(rows$currency)] <- part$currency
  part$proof <- bc.prove(rows, rows$amount, rows$balance, part$opening, part$closing)
  rows$balance <- bc.proved_balances(rows, part)
  kept <- part$proof$order
  if (!is.null(options$currency) && options$currency != "any") {
    is_wanted <- bc.by_distinct(rows$currency, bc.lower_case) %in% c("", options$currency)
    part$left_out <- c(part$left_out, "in another currency" = sum(!is_wanted))
    kept <- kept[is_wanted[kept]]
  }
  texts <- c("payee", "memo", "category", "currency", "account")
  rows <- rows[c("date", texts, "id", "amount", "balance", "line")]
  if (!identical(kept, seq_along(rows$date))) rows <- bc.each_at(rows, kept)
  rows[texts] <- lapply(rows[texts], bc.printable)
  rows$date <- as.double(rows$date)
  rows$amount <- bc.statement_cents(rows, file)
  if (identical(options$sign, "flip")) {
    rows$amount <- 0 - rows$amount
    rows$balance <- 0 - rows$balance
    part$remarks <- c(part$remarks, "signs flipped")
  }
  replace(part, "rows", list(rows))
}

bc.statement_cents <- function(rows, file) {
  scaled <- rows$amount * bc.money_scale()
  cents <- round(scaled)
  # A workbook's formulas leave noise in the last digits.
  wrong <- which(abs(cents) >= 1e15 | abs(scaled - cents) > 1e-6 + abs(cents) * 1e-15)[1L]
  if (is.na(wrong)) return(cents + 0)
  bc.stop(
    file, ", line ", rows$line[[wrong]], ": the amount ",
    bc.format_all_digits(rows$amount[[wrong]]),
    if (abs(cents[[wrong]]) >= 1e15) {
      " is too large for money, which has at most 15 digits; check that line of the file"
    } else {
      c(
        " has too many decimals for money, which has ", bc.count(bc.money_decimals(), "decimal"),
        "; if its decimal mark was misread, add the option 'decimal=,' or 'decimal=.', and if the ",
        "currency has more decimals, set the constant money_decimals"
      )
    }
  )
}

# Whoever pays into an account chooses some of its text, which must not steer a terminal.
bc.printable <- function(text) {
  control <- "[\\x01-\\x1f\\x7f]|\\xc2[\\x80-\\x9f]|\\xe2(\\x80[\\xa8-\\xae]|\\x81[\\xa6-\\xa9])"
  if (!any(nzchar(text))) return(text)
  distinct <- unique(text)
  unsafe <- distinct[grepl(control, distinct, perl = TRUE, useBytes = TRUE)]
  if (length(unsafe) == 0L) return(text)
  safe <- trimws(gsub("[\\p{Cc}\u2028-\u202e\u2066-\u2069 ]+", " ", unsafe, perl = TRUE))
  at <- match(text, unsafe)
  replace(text, !is.na(at), safe[at[!is.na(at)]])
}

# Flipping a card's signs must not flip those of the bank beside it.
bc.check_flipped_files <- function(files, options) {
  if (!identical(options$sign, "flip")) return(invisible())
  layouts <- bc.file_layouts(files)
  other <- which(layouts != layouts[[1L]])[1L]
  if (is.na(other)) return(invisible())
  bc.stop(
    "'sign=flip' would flip both ", files[[1L]]$name, " and ", files[[other]]$name, ", which have ",
    "different columns or formats; name only the files that need it, as in 'flip=card*.csv'"
  )
}

bc.each_at <- function(rows, at) lapply(rows, `[`, at)

bc.bind_rows <- function(lists) {
  if (length(lists) == 1L) lists[[1L]] else do.call(Map, c(list(c), unname(lists)))
}
