# Notes on columns of dates that were parsed by the rules, but seem to have another order.

# `text` holds the different cells of column `j`, which were read as `dates`.
bc.year_first_note <- function(t, j, text, dates) {
  parts <- if (length(text) >= 3L) bc.year_first_parts(text)
  if (is.null(parts) || !bc.favours_year_first(parts, dates)) return(NULL)
  c(
    bc.cell_place(t, match(text[[1L]], t[, j]), j), bc.quote(text[[1L]]), " is read as ",
    dates[[1L]], ", but the column looks as if the year comes first; if so, ", bc.advice(
      t, j, "year_first",
      "write dates(t, 'ymd'), and if not, give its order, as in dates(t, 'dmy')"
    )
  )
}

# Rows mostly run in order of time, and a series by month or by year leaves no years out.
bc.favours_year_first <- function(parts, dates) {
  first <- bc.span(parts[, 1L])
  last <- bc.span(parts[, 3L])
  years <- length(unique(parts[, 3L]))
  is_ordered <- bc.runs_one_way(drop(parts %*% c(1e4, 100, 1)))
  (is_ordered & !bc.runs_one_way(dates) & 3L * first < last) |
    (first <= 1L & (last > 2L * years | is_ordered & years > 12L))
}

# Where a file's own cells do not settle its order, those of a file that was joined to it did.
bc.borrowed_order_note <- function(t, j, text, dates) {
  sources <- attr(t, "origin")
  order <- if (length(sources) > 1L) bc.shown_order(text) else ""
  if (order == "") return(NULL)
  layouts <- unique(lapply(sources, function(source) list(source$kind, colnames(source$table))))
  for (source in sources) {
    own <- unique(as.vector(source$table[, bc.source_columns(source, t, j)]))
    days <- bc.days_by_order(grep("\\d[-/ ]\\d\\d?[-/ ]\\d", own, perl = TRUE, value = TRUE))
    cell <- intersect(rownames(days)[which(days[, 1L] != days[, 2L])], text)[1L]
    other <- days[, colnames(days) != order]
    if (is.na(cell) || anyNA(other)) next
    # A short download from the same bank has its dates closer together in the order of the rest.
    if (length(layouts) == 1L && isTRUE(bc.span(days[, order]) < bc.span(other))) next
    return(c(
      source$file, ": ", bc.quote(cell), " is read as ", dates[[match(cell, text)]],
      " only because of the dates in another file; ", bc.advice(
        t, j, "joined_order", "give each file its own order, 'dmy' or 'mdy', before joining them, ",
        "as in ", bc.column_code(t, j), " : dates(", bc.column_code(t, j), ", order)"
      )
    ))
  }
}

# A spreadsheet that expects the other order turns 03/04 into a date, wrongly, and leaves 13/04 as
# text. So every date cell has a day up to 12, and no text has.
bc.swapped_dates_note <- function(t, j, text) {
  if (!any(vapply(attr(t, "origin"), function(source) source$kind == "workbook", NA))) return(NULL)
  is_cell <- grepl("^\\d{4}-\\d\\d-\\d\\d( |$)", text, perl = TRUE)
  cells <- text[is_cell]
  typed <- text[grepl("^\\d\\d?[-/.]\\d\\d?[-/.]\\d", text, perl = TRUE)]
  swappable <- cells[substr(cells, 6L, 7L) != substr(cells, 9L, 10L)]
  if (length(swappable) == 0L || length(typed) == 0L) return(NULL)
  parts <- bc.date_parts(typed, "")
  if (any(substr(cells, 9L, 10L) > "12", pmax(parts$first, parts$second) <= 12L)) return(NULL)
  c(
    bc.cell_place(t, match(swappable[[1L]], t[, j]), j), bc.quote(swappable[[1L]]), " is a date ",
    "cell, but ", bc.quote(typed[[1L]]), " is text, so the spreadsheet may have swapped the day ",
    "and month of the date cells; read the bank's own file, not one that was opened and saved"
  )
}

bc.shared_month_note <- function(t, j, text, dates) {
  words <- bc.lower_case(bc.captures("(?i)(?<!\\pL)((?:lip|srp|lis)\\pL*)", text)[, 1L])
  named <- which(nzchar(words))
  croatian <- bc.month_in("croatian", words[named])
  k <- named[which(croatian != as.integer(substr(dates[named], 6L, 7L)))[1L]]
  if (is.na(k)) return(NULL)
  # A name that Croatian lacks shows the language.
  others <- bc.lower_case(bc.captures("(\\pL{3,})", text)[, 1L])
  if (anyNA(bc.month_in("croatian", unique(others[nzchar(others)])))) return(NULL)
  c(
    bc.cell_place(t, match(text[[k]], t[, j]), j), bc.quote(text[[k]]), " is read as ", dates[[k]],
    ", as in Polish or Czech; if it is Croatian, replace the month's name with the English one"
  )
}
