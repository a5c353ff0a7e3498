# The decimal mark of cells such as 1.250, where no cell that is being read shows it.

# By an amount elsewhere in the file, or by the currency, or else the point if that may be assumed.
bc.mark_from_context <- function(t, j, patterns, ambiguous, written) {
  shown <- bc.mark_of_files(t, j, ambiguous)
  currency <- bc.column_currency(t, j, patterns)
  mark <- c(shown$mark, bc.mark_of_currency(currency, patterns))[1L]
  if (identical(mark, ",")) {
    why <- if (is.null(shown)) c("as is usual for ", currency) else c("like ", bc.quote(shown$text))
    bc.note_guessed_mark(t, ambiguous[[1L]], j, "comma", why)
  }
  if (!is.null(mark)) return(mark)
  if (!written) bc.check_assumed_point(t, j, ambiguous)
  bc.note_third_decimal(t, j, patterns, ambiguous)
  "."
}

# The `mark` of the files that hold these cells, and the `text` that shows it, or `NULL`. It is
# asked only of files that would otherwise be taken to use the point.
bc.mark_of_files <- function(t, j, ambiguous) {
  sources <- attr(t, "origin")
  if (!all(vapply(sources, function(source) source$assumes_point, NA))) return(NULL)
  if (length(sources) > 1L) {
    holding <- Filter(function(source) any(t[ambiguous, j] %in% source$table), sources)
    if (length(holding) > 0L) sources <- holding
  }
  shown <- lapply(sources, function(source) {
    own <- bc.shown_mark(source$table[, bc.source_columns(source, t, j)])
    if (is.null(own)) bc.shown_mark(c(source$table, source$margins)) else own
  })
  marks <- vapply(shown, function(each) c(each$mark, "")[[1L]], "")
  if ("," %in% marks && !all(marks == ",")) bc.stop_ambiguous_mark(t, ambiguous[[1L]], j)
  if (length(marks) > 0L && all(marks == marks[[1L]])) shown[[1L]]
}

# The `mark` of the amounts with cents among these cells, and the `text` of one. `NULL` if there
# are none, or they differ.
bc.shown_mark <- function(cells) {
  form <- "^\\D{0,40}[\\d.,' \u00a0]*\\d[.,]\\d\\d\\D{0,8}$"
  cents <- grep(form, cells, perl = TRUE, value = TRUE)
  cents <- cents[!duplicated(gsub("\\d", "1", cents, perl = TRUE))]
  if (length(cents) == 0L) return(NULL)
  cents <- sub("^\\D*: *", "", cents, perl = TRUE)
  patterns <- bc.amount_patterns(cents)
  marks <- ifelse(patterns$point, ".", ",")[patterns$valid]
  if (length(unique(marks)) == 1L) list(mark = marks[[1L]], text = cents[patterns$valid][[1L]])
}

# From the cells, the heading or the file's column of one currency; "" if there is none.
bc.column_currency <- function(t, j, patterns) {
  heading <- bc.given_names(t, 2L)[[j]]
  found <- setdiff(patterns$currency, "")
  # A rate or a quantity is no amount of the currency beside it.
  counts <- "(?i)rate|kurs|cours|taux|quantity|qty|units|shares|weight|price|%|/"
  if (length(found) > 0L || any(nzchar(patterns$unit), grepl(counts, heading, perl = TRUE))) {
    return(c(found, "")[[1L]])
  }
  found <- bc.extract_currency(heading)$currency
  codes <- strsplit(bc.currency_codes, " ", fixed = TRUE)[[1L]]
  for (source in attr(t, "origin")) {
    table <- source$table
    for (k in which(table[seq_len(min(nrow(table), 1L)), ] %in% codes)) {
      if (all(table[, k] == table[[1L, k]])) found <- c(found, table[[1L, k]])
    }
  }
  c(setdiff(found, ""), "")[[1L]]
}

bc.whole_currencies <- c("VND", "\u20ab", "\u0111", "CLP", "IDR", "Rp", "ISK", "PYG")

# Three digits are thousands in a currency with no cents, and decimals in the Tunisian dinar,
# whichever sign stands before them.
bc.mark_of_currency <- function(currency, patterns) {
  sign <- unique(gsub("[^.,]", "", patterns$figure[patterns$ambiguous]))
  if (length(sign) != 1L) return(NULL)
  if (currency %in% bc.whole_currencies) return(chartr(".,", ",.", sign))
  if (currency %in% c("TND", "DT", "\u062f.\u062a")) sign
}
