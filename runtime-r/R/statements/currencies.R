# The currency of a statement's amounts.

# For each of the rows `at`: from the amount's heading, a column, or the amount's own cell.
bc.row_currencies <- function(sheet, columns, at) {
  named <- setdiff(bc.named_currency(sheet$headings[columns]), "")
  if (length(named) == 2L) return(named[1L + (bc.or_zero(sheet$values[[columns[[2L]]]][at]) != 0)])
  heading <- c(named, "")[[1L]]
  found <- rep(heading, length(at))
  for (patterns in sheet$patterns[columns]) {
    if (!any(nzchar(patterns$currency))) next
    written <- bc.usual_currency(patterns$currency)
    is_yen_sign <- grepl("^[^A-Z]*[\u00a5\uffe5][^A-Z]*$", patterns$template)
    written[is_yen_sign] <- if (bc.has_chinese_headings(sheet)) "CNY" else "JPY"
    # Many currencies share such signs, or $ or kr, so a title knows better.
    is_vague <- is_yen_sign | !bc.is_currency_code(written) |
      grepl("^[^A-Z]*[$]", patterns$template)
    known <- c(setdiff(c(heading, sheet$currency), ""), NA)[[1L]]
    if (!is.na(known)) written[is_vague] <- known
    written <- written[patterns$of_cell[at]]
    found[nzchar(written)] <- written[nzchar(written)]
  }
  j <- bc.currency_column(sheet, columns)
  if (is.na(j) || heading != "" && !any(grepl("$", sheet$headings[columns], fixed = TRUE))) {
    return(found)
  }
  stated <- bc.by_distinct(sheet$cells[[j]][at], function(text) {
    bc.first_filled(bc.named_currency(text), bc.usual_currency(bc.change_letters(text, toupper)))
  })
  bc.first_filled(stated, found)
}

# Amounts that all move one balance are in one currency, whatever the shops charged in.
bc.booked_currencies <- function(reading) {
  currency <- reading$currency
  is_one <- bc.is_exact(reading$proof) && reading$proof$ledgers == 1L
  if (is_one && length(setdiff(currency, "")) > 1L) character(length(currency)) else currency
}

# The word yuan, or signs that Japanese writes in another way.
bc.has_chinese_headings <- function(sheet) {
  any(grepl("[\u5143\u989d\u65f6\u8d26\u5e01\u6237\u7c7b]", sheet$headings)) &&
    !any(grepl("[\u3041-\u30ff\u5186\u8fbc]", sheet$headings))
}

# Whether each of the currency columns `found` goes with an amount other than that in `columns`:
# it stands just before a foreign one, or their headings start alike, as do Local amount and Local
# currency.
bc.is_other_currency <- function(sheet, found, columns) {
  size <- function(at) abs(Reduce(`+`, lapply(sheet$values[at], bc.or_zero)))
  starts <- sub(" .*", "", bc.plain_words(sheet$headings))
  others <- setdiff(unlist(sheet$amount_choices), columns)
  vapply(found, function(j) {
    is_foreign <- others == j + 1L & sheet$meanings[others, "foreign"] & all(abs(columns - j) > 1L)
    its <- others[is_foreign | starts[others] == starts[[j]] & !starts[[j]] %in% starts[columns]]
    length(its) > 0L && any(size(its[[1L]]) != size(columns))
  }, NA)
}

# The nearest to the amount, unless it belongs to a foreign amount.
bc.currency_column <- function(sheet, columns) {
  means <- function(...) bc.means(sheet, ...)
  is_currency <- sheet$content == "text" & means("currency") & !means("amount", "other_figure") |
    sheet$content == "currency" & (means("currency", "amount") | !means(colnames(sheet$meanings)))
  found <- which(is_currency & means("foreign") == any(means("foreign")[columns]) & !means("fee"))
  found <- found[!bc.is_other_currency(sheet, found, columns)]
  # Of two as near, the one after the amount.
  distance <- function(to) vapply(found, function(j) min(abs(j - 0.1 - to), Inf), 0)
  others <- setdiff(which(sheet$content == "number" & means("amount")), columns)
  is_net <- means("net")[found]
  is_converted <- any(means("net")[columns] & means("currency")[columns])
  is_own <- distance(columns) < distance(others) | is_net | !is_converted
  best <- order(is_net != any(means("net")[columns]), distance(columns))
  found[best][is_own[best]][1L]
}

bc.title_currency <- function(sheet) {
  values <- bc.usual_currency(bc.title_values(sheet, "currency"))
  c(toupper(values[bc.is_currency_code(values)]), "")[[1L]]
}

bc.check_statement_currencies <- function(rows, options) {
  if (!is.null(options$currency)) return(invisible())
  found <- setdiff(unique(rows$currency), "")
  if (length(found) < 2L) return(invisible())
  first <- match(found, rows$currency)
  places <- paste0(found, " (", rows$file[first], ", line ", rows$line[first], ")")
  bc.stop(
    "the transactions are in several currencies, which cannot be added up: ", bc.list_some(places),
    "; add the option 'currency=", found[[1L]], "' to read only that currency, or 'currency=any' ",
    "to read them all"
  )
}
