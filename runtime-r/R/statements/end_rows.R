# A table's first and last row, which may be a balance or a total that nothing proved to be one.
# With the option `footer=`, even `footer=0`, the user has said where the transactions end.

# Those of the two that have a label's words, or the amounts of two balances.
bc.doubtful_ends <- function(sheet, dated, shops) {
  if (length(dated) < 3L) return(NULL)
  ends <- range(dated)
  has_label <- bc.possible_labels(sheet, ends, is_strict = FALSE) %in% c("opening", "closing")
  are_balances <- is.null(bc.running_balance(sheet)) &&
    bc.ends_enclose(bc.rough_amounts(sheet)[dated])
  ends[has_label | are_balances | ends %in% intersect(shops, length(sheet$rows))]
}

# In whatever language, two balances differ by the rows between them. Round amounts do by chance.
bc.ends_enclose <- function(amounts) {
  at <- c(1L, length(amounts))
  between <- abs(sum(amounts) - sum(amounts[at]))
  length(amounts) > 3L && between > 1e-5 && prod(amounts[at]) > 0 && any(amounts[at] %% 1 != 0) &&
    abs(abs(diff(amounts[at])) - between) < 1e-5
}

bc.label_doubts <- function(sheet, texts, at) {
  if (length(at) == 0L) return(NULL)
  payees <- unlist(lapply(bc.each_at(sheet$cells[texts$payee], at), bc.quote))
  paste0(
    "line ", sheet$records$line[sheet$rows[at]], if (!is.null(payees)) paste0(", ", payees, ","),
    " is counted as a transaction; if it is one, add the option 'footer=0', and if it is a ",
    "balance or a total, take it out of the file"
  )
}

# With no header, a line about the account may have a date and an amount in the usual columns. It
# then differs from all the others in its number of cells, in having no words, or in its date.
bc.check_end_rows <- function(sheet, at, options) {
  if (sheet$header > 0L || length(at) < 3L) return(invisible())
  records <- sheet$records
  some <- at[bc.spread(length(at), 60L)]
  text <- do.call(paste, bc.each_at(sheet$cells, some))
  traits <- list(
    records$size[sheet$rows[some]], grepl("\\pL{2}", text, perl = TRUE),
    grepl("^\\d{4}", sheet$cells[[sheet$date]][some])
  )
  is_odd <- function(k) {
    any(vapply(traits, function(x) length(unique(x[-k])) == 1L && !x[[k]] %in% x[-k], NA))
  }
  refuse <- function(row, option, count) {
    bc.stop(
      bc.row_place(records, row), " does not look like the other rows: ", bc.row_text(records, row),
      "; if it is a balance or a summary, add the option '", option, "=", count, "', and if it is ",
      "a transaction, '", option, "=0'",
      if (options$has_several_files) "; read files that need different options in separate calls"
    )
  }
  ends <- sheet$rows[range(at)]
  if (is.null(options$skip) && is_odd(1L)) refuse(ends[[1L]], "skip", records$line[[ends[[1L]]]])
  if (is.null(options$footer) && is_odd(length(some))) {
    refuse(ends[[2L]], "footer", length(records$size) - ends[[2L]] + 1L)
  }
}
