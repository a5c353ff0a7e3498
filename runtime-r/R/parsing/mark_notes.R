# Notes on cells such as 1.200, whose decimal mark is in doubt.

# Row `i` is read with a decimal "point" or "comma", which neither the program nor the cell gives.
bc.note_guessed_mark <- function(t, i, j, mark, why) {
  bc.note_doubt(
    "mark", bc.cell_place(t, i, j), bc.quote(t[[i, j]]), " is read with a decimal ", mark, ", ",
    why, "; correct the cell if it is mistyped, or to choose the mark, ",
    bc.advice(t, j, "mark", "write numbers(t, ',') or numbers(t, '.')")
  )
}

bc.note_third_decimal <- function(t, j, patterns, ambiguous) {
  dotted <- ambiguous[grepl("\\d\\.\\d{3}", t[ambiguous, j], perl = TRUE)]
  if (length(dotted) == 0L) return()
  dotted <- setdiff(dotted, bc.stored_fractions(t, j, patterns))
  currency <- bc.column_currency(t, j, patterns)
  # Where the point is the custom, a third decimal is a price such as that of fuel.
  if (currency %in% c("USD", "GBP")) dotted <- dotted[grepl("\\.\\d\\d0", t[dotted, j])]
  if (length(dotted) == 0L || currency == "" || bc.has_three_decimals(currency)) return()
  bc.note_guessed_mark(t, dotted[[1L]], j, "point", "though money seldom has three decimals")
}

bc.has_three_decimals <- function(currency) {
  currency %in% c("TND", "DT", "BHD", "IQD", "JOD", "KWD", "LYD", "OMR") ||
    grepl("\\p{Arabic}", currency, perl = TRUE)
}

# Column `j` is being written to a file that implies the point, and may have lost the cells that
# showed its decimal comma.
bc.lost_mark_note <- function(t, j) {
  ambiguous <- grep("^\\D*[1-9]\\d{0,2}[.,]\\d{3}\\D*$", t[, j], perl = TRUE, value = TRUE)
  if (length(ambiguous) == 0L || bc.shows_mark(t[, j], ",")) return(NULL)
  for (source in attr(t, "origin")) {
    whole <- source$table[, bc.source_columns(source, t, j)]
    # A title or another column may have shown it too.
    had_comma <- bc.shows_mark(whole, ",") || (source$shows_comma && !bc.shows_mark(t, ","))
    is_point <- !had_comma && (source$assumes_point || bc.shows_mark(source$table, "."))
    text <- intersect(ambiguous, whole)[1L]
    if (is_point || is.na(text)) next
    column <- bc.column_code(t, j)
    return(c(
      bc.quote(text), " from ", source$file, " is written as it is, and would be read back with a ",
      "decimal point; if its decimal mark is the comma, first write ", column, " : format(numbers(",
      column, ", ','), 2)"
    ))
  }
}
