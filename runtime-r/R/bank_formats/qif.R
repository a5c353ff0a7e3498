# QIF, the Quicken Interchange Format. The first letter of a line says what it holds, `^` ends a
# record, and a line such as `!Type:Bank` says what the records below it are.

bc.read_qif <- function(input, options) {
  fields <- bc.qif_fields(input$text, input$name)
  records <- bc.qif_records(fields)
  is_entry <- records$kind == "entry"
  if (any(records$kind == "investment")) {
    bc.leave_out_investments(input$name, "QIF", any(is_entry))
  }
  if (!any(is_entry) && length(is_entry) > 0L && !any(bc.qif_kind(fields$headers) == "entry")) {
    bc.stop(
      input$name, " is a QIF file with no transactions, only lists such as categories or payees; ",
      "export an account's transactions instead"
    )
  }
  entries <- bc.qif_select(fields, is_entry)
  rows <- bc.qif_rows(entries, records$line[is_entry], options, fields$order)
  bc.qif_parts(rows, records$account[is_entry], records$type[is_entry])
}

# Each field's `code`, `value`, `line`, `record`, and `section`, which counts the `headers` above.
bc.qif_fields <- function(text, file) {
  lines <- bc.squeeze(bc.cut_lines(text, file))
  code <- substr(lines, 1L, 1L)
  if (!"D" %in% code) code <- bc.upper_ascii(code)
  marked <- which(code == "!")
  words <- bc.replace_bytes(" ", "", bc.upper_ascii(lines[marked]))
  is_header <- bc.matches_bytes("^!(TYPE:|ACCOUNT$)", words)
  is_field <- !code %in% c("", "!", "^")
  if (max(which(is_field), 0L) > max(which(code == "^"), 0L)) {
    advice <- ", or if you know that it is whole, add a last line with ^"
    bc.stop_cut_short(file, "QIF", "the ^ that closes its last record", advice)
  }
  at <- which(is_field)
  record <- cumsum(replace(code == "^", marked[is_header], TRUE))[at]
  list(
    file = file, code = code[at], value = bc.replace_bytes("^[ -~] ?", "", lines[at]),
    line = at, record = cumsum(!duplicated(record)), section = findInterval(at, marked[is_header]),
    headers = sub("^!(TYPE:)?", "", words[is_header]),
    order = substring(intersect(words, c("!OPTION:MDY", "!OPTION:DMY")), 9L)
  )
}

# Types are translated in some countries, so any that is not known to be otherwise is an account.
bc.qif_kind <- function(type) {
  lists <- c(
    "CAT", "CLASS", "TAG", "MEMORIZED", "PAYEE", "BUDGET", "SECURITY", "PRICES", "INVITEM",
    "TEMPLATE"
  )
  kind <- rep("entry", length(type))
  kind[type %in% lists] <- "list"
  kind[type %in% c("INVST", "PORT", "MUTUAL", "401(K)/403(B)")] <- "investment"
  replace(kind, type == "ACCOUNT", "account")
}

# Each record's `kind`, `type`, `account` and first `line`.
bc.qif_records <- function(fields) {
  first <- which(!duplicated(fields$record))
  section <- fields$section[first]
  type <- c("", fields$headers)[section + 1L]
  kind <- bc.qif_kind(type)
  has <- function(codes) seq_along(first) %in% fields$record[fields$code %in% codes]
  # Y is a security, Q a number of shares and I their price.
  kind[kind == "entry" & section %in% section[has("Y") & has("Q") & has("I")]] <- "investment"
  # Some banks go straight from the account's name to its transactions.
  at <- which(fields$code == "T" & (kind == "account" | section == 0L)[fields$record])
  is_amount <- bc.matches_bytes("^[-+]?[\\d.,]+$", fields$value[at])
  has_amount <- seq_along(first) %in% fields$record[at[is_amount]]
  kind[kind == "account" & has_amount] <- "entry"
  # A title above the first header is no record.
  kind[section == 0L & length(fields$headers) > 0L & !has_amount] <- "list"
  accounts <- which(kind == "account")
  names <- bc.qif_value(fields, "N", length(first))[accounts]
  account <- c("", names)[findInterval(seq_along(first), accounts) + 1L]
  list(kind = kind, type = type, account = account, line = fields$line[first])
}

# The fields of some of the records, which are numbered afresh.
bc.qif_select <- function(fields, is_wanted) {
  at <- which(is_wanted[fields$record])
  list(
    file = fields$file, code = fields$code[at], value = fields$value[at], line = fields$line[at],
    record = cumsum(is_wanted)[fields$record[at]]
  )
}

bc.qif_value <- function(fields, code, n) {
  at <- which(fields$code == code)
  bc.first_by(fields$value[at], fields$record[at], n)
}

# T is the whole amount, so the amounts of a split ($) count only where it is missing.
bc.qif_rows <- function(fields, line, options, order) {
  n <- length(line)
  value <- function(code) bc.qif_value(fields, code, n)
  for (code in c("D", "T")) {
    at <- which(fields$code == code)
    again <- fields$line[at[duplicated(fields$record[at])]]
    bc.refuse_damage(fields$file, again, "a transaction has a second date or amount")
  }
  total <- bc.first_filled(value("T"), value("U"))
  shares <- which(fields$code == "$" & total[fields$record] == "")
  whole <- setdiff(seq_len(n), fields$record[shares])
  record <- c(whole, fields$record[shares])
  text <- c(total[whole], fields$value[shares])
  amounts <- bc.required_amounts(text, line[record], fields$file, options$decimal)
  splits <- which(fields$code == "S" & fields$value != "")
  split_categories <- bc.join_by(fields$value[splits], fields$record[splits], n, ", ")
  memo <- value("M")
  payee <- bc.first_filled(value("P"), memo)
  list(
    date = bc.bank_dates(bc.qif_dates(value("D")), line, fields$file, c(options$dates, order)),
    payee = payee, memo = replace(memo, memo == payee, ""),
    category = bc.first_filled(value("L"), split_categories),
    currency = bc.first_by(amounts$currency, record, n),
    amount = as.vector(rowsum(amounts$value, record)), line = line
  )
}

# Quicken pads with spaces, and puts an apostrophe before a year from 2000 on, as in `2/ 3' 6`.
bc.qif_dates <- function(text) {
  distinct <- unique(text)
  dates <- bc.replace_bytes(" ?([-/.']) ?", "\\1", distinct)
  dates <- bc.replace_bytes("^(\\d\\d?([-/.])\\w+)'(\\d+)$", "\\1\\2\\3", dates)
  dates <- bc.replace_bytes("^(\\d\\d?([-/.])\\w+\\2)(?=\\d$)", "\\10", dates)
  dates[match(text, distinct)]
}

# Quicken writes an account's opening balance as its first transaction, with the account's own
# name in brackets for a category.
bc.qif_parts <- function(rows, account, type) {
  is_opening <- bc.matches_bytes("(?i)^opening balance$", rows$payee)
  is_named <- is_opening & account == "" & bc.matches_bytes("^\\[.+\\]$", rows$category)
  names <- bc.replace_bytes("^.|.$", "", rows$category[is_named])
  account <- bc.first_filled(account, c("", names)[cumsum(is_named) + 1L])
  key <- paste(type, account)
  rows$statement <- match(key, unique(key))
  n <- max(rows$statement, 1L)
  statements <- list(
    format = "QIF", account = bc.first_by(account, rows$statement, n),
    currency = bc.first_by(rows$currency, replace(rows$statement, rows$currency == "", NA), n),
    opening = rows$amount[is_opening][match(seq_len(n), rows$statement[is_opening])],
    closing = rep(NA_real_, n)
  )
  bc.bank_parts(statements, rows)
}
