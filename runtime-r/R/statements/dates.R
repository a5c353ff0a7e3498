# A statement's column of dates.

bc.looks_like_date <- function(text, order = "") {
  bc.by_distinct(text, function(text) {
    at <- grep("\\d.*\\d.*\\d", text, perl = TRUE)
    if (length(at) == 0L) return(logical(length(text)))
    seq_along(text) %in% at[!is.na(bc.date_parts(text[at], order)$year)]
  })
}

# With their times, nearly all the cells would differ, and each would have to be parsed.
bc.without_times <- function(cells) {
  if (!any(grepl(":", bc.sample_cells(cells), fixed = TRUE))) return(cells)
  time <- "(?<=\\d),?[T ]+[0-2]?\\d:[0-5]\\d(:[\\d.]+)?( ?[AP]M)?(Z| ?[-+]\\d\\d:?\\d\\d)?$"
  sub(time, "", cells, perl = TRUE)
}

# The column with the most dates, and of those about as full, the one of the booking.
bc.date_column <- function(sheet, options) {
  if (!is.null(options$date)) return(bc.chosen_column(sheet, "date", options$date))
  is_named <- bc.means(sheet, "date", "booked")
  at <- bc.spread(length(sheet$rows), 60L)
  dated <- vapply(seq_along(sheet$cells), function(j) {
    sum(bc.is_dated(sheet, j, substr(sheet$cells[[j]][at], 1L, 100L)))
  }, 0L)
  if (any(dated > 0L)) {
    is_full <- dated * 2L >= max(dated)
    is_late <- bc.means(sheet, "value_date")
    is_booked <- bc.means(sheet, "booked")
    return(order(!is_full, !is_named, is_late, !is_booked, -dated)[[1L]])
  }
  named <- which(bc.means(sheet, "date"))
  if (length(named) > 0L) return(named[[1L]])
  bc.stop(
    sheet$file, " does not look like a statement, since no column holds dates; name the date ",
    "column with the option 'date=', or read another kind of table with read_table"
  )
}

# A row with no day of booking goes by the day of its transaction, and is one of the `unbooked`.
bc.with_unbooked_dates <- function(sheet) {
  if (!sheet$meanings[[sheet$date, "booked"]]) return(sheet)
  for (j in setdiff(which(bc.means(sheet, "date") & !bc.means(sheet, "value_date")), sheet$date)) {
    at <- which(sheet$cells[[sheet$date]] %in% c("", "-", "--"))
    at <- at[bc.looks_like_date(sheet$cells[[j]][at])]
    sheet$cells[[sheet$date]][at] <- sheet$cells[[j]][at]
    sheet$unbooked <- c(sheet$unbooked, at)
  }
  sheet
}

# Under a date's heading, bare digits are dates too.
bc.is_dated <- function(sheet, j, cells = sheet$cells[[j]]) {
  is_headed <- sheet$meanings[[j, "date"]] && !sheet$meanings[[j, "amount"]]
  if (!is_headed) return(bc.looks_like_date(cells))
  bc.by_distinct(cells, function(text) {
    bc.looks_like_date(bc.without_serial_days(sheet, text), "dmy")
  })
}

# A date that has lost its format in a spreadsheet is a count of days, also once saved as CSV.
bc.without_serial_days <- function(sheet, text) {
  epoch <- c(sheet$records$dialect$epoch, "1899-12-30")[[1L]]
  at <- grep("^[3-6][0-9]{4}([.,][0-9]+)?$", text, perl = TRUE)
  replace(text, at, format(as.Date(epoch) + as.integer(substr(text[at], 1L, 5L))))
}

# The days of the rows `at`.
bc.statement_days <- function(sheet, j, at, options) {
  cells <- sheet$cells[[j]][at]
  first <- which(!duplicated(cells))
  distinct <- cells[first]
  text <- bc.without_serial_days(sheet, distinct)
  order <- bc.date_order(sheet, j, text, options)
  refuse <- function(k, ..., is_ambiguous = FALSE) {
    advice <- if (is_ambiguous) "; add the option 'dates=dmy' or 'dates=mdy'"
    bc.stop_in_sheet(sheet, at[[first[[k]]]], j, ..., advice)
  }
  advise <- function(topic, ...) {
    switch(topic,
      month_first = "add the option 'dates=mdy'",
      order = "add the option 'dates=dmy', 'dates=mdy' or 'dates=ymd'",
      "correct the file, or name another column with the option 'date='"
    )
  }
  dates <- bc.parse_dates(text, order, refuse, advise)
  if (is.null(options$dates) && bc.may_start_with_year(text, dates)) {
    refuse(
      1L, "could have the year first or last; add the option 'dates=ymd', 'dates=dmy' or ",
      "'dates=mdy'"
    )
  }
  bc.note_statement_dates(sheet, j, at[first], dates)
  bc.iso_days(dates)[match(cells, distinct)]
}

# The doubts that `dates` would raise about the different cells, which are in the rows `at`.
bc.note_statement_dates <- function(sheet, j, at, dates) {
  text <- sheet$cells[[j]][at]
  t <- matrix(text, dimnames = list(NULL, sheet$headings[[j]]))
  source <- list(file = sheet$file, table = t, lines = sheet$records$line[sheet$rows[at]])
  attr(t, "origin") <- list(c(source, sheet$records$dialect))
  bc.note_doubt("swapped dates", bc.swapped_dates_note(t, 1L, text))
  bc.note_doubt("shared month", bc.shared_month_note(t, 1L, text, dates))
}

# "dmy", "mdy" or "ymd", or "" if the column must show it or is in doubt.
bc.date_order <- function(sheet, j, text, options) {
  own <- bc.shown_order(text)
  given <- options$dates
  # One option serves all the files, though only some may need it.
  if (own != "" && (is.null(given) || options$has_several_files && given != "ymd")) return("")
  if (!is.null(given)) return(given)
  others <- c(
    unlist(lapply(sheet$cells[sheet$content == "date"], bc.sample_cells)),
    unlist(lapply(sheet$titles, bc.row_cells, records = sheet$records))
  )
  others <- unlist(regmatches(others, gregexpr("\\b\\d\\d?[-/]\\d\\d?[-/]\\d{2,4}\\b", others)))
  formats <- c(ymd = "yy\\W?mm\\W?dd", mdy = "\\bmm\\W?dd", dmy = "\\b(dd|tt|jj)\\W?mm")
  stated <- names(formats)[vapply(formats, grepl, NA, bc.lower_case(sheet$headings[[j]]))]
  found <- c(stated, bc.shown_order(others), bc.sorted_order(text))
  # No country that writes a decimal comma puts the month first.
  if (identical(sheet$mark, ",") && any(grepl("\\d\\D\\d", text))) found <- c(found, "dmy")
  c(found[nzchar(found)], "")[[1L]]
}

# The only order in which the dates run one way, if they also lie closer together in it.
bc.sorted_order <- function(text) {
  days <- bc.days_by_order(text)
  if (nrow(days) < length(text) || anyNA(days)) return("")
  runs <- apply(days, 2L, function(x) bc.runs_one_way(unique(x)))
  spans <- apply(days, 2L, bc.span)
  if (sum(runs) == 1L && spans[runs] < spans[!runs]) names(which(runs)) else ""
}

# 26/03/14 and 26/03/19 are five days apart, or else five years.
bc.may_start_with_year <- function(text, dates) {
  parts <- bc.year_first_parts(text)
  if (is.null(parts)) return(FALSE)
  year_first <- bc.span(bc.day_count(parts[, 1L], parts[, 2L], parts[, 3L]))
  bc.span(bc.iso_days(dates)) > max(366, 3 * year_first)
}
