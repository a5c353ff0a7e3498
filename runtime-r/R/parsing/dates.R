# Dates from text, a column at a time.

#' Rewrites dates as `YYYY-MM-DD`. It reads forms such as `2026-01-31 09:30`, `20260131`,
#' `31/01/26`, `31.1.2026`, `Jan 31, 2026` and `31 janvier 2026`, and the dates of a workbook. If
#' the cells do not show which part is the day, give `order` as `'dmy'`, `'mdy'` or `'ymd'`.
#' @bc string mat dates(string mat t)
#' @bc string mat dates(string mat t, string order)
#' @bc string dates(string t)
#' @bc string dates(string t, string order)
#' @facts like=t
#' @pattern YYYY-MM-DD
#' @example disp dates({'03/04/2026'; '28/04/2026'; 'May 2, 2026'});
bc.dates <- function(t, order = NULL) {
  list(t, order)
  if (!is.null(order) && !bc.lower_case(order) %in% c("dmy", "mdy", "ymd")) {
    bc.stop("the order of a date must be 'dmy', 'mdy' or 'ymd', not ", bc.quote(order))
  }
  bc.map_dates(t, identity, tolower(c(order, "")[[1L]]))
}

# Gives `convert` the ISO form of a date, or of the dates in each column.
bc.map_dates <- function(t, convert, order = "") {
  if (!is.matrix(t)) return(convert(bc.one_date(t, order)))
  columns <- lapply(seq_len(ncol(t)), function(j) bc.parse_date_column(t, j, order, convert))
  bc.recast(t, if (length(t) > 0L) unlist(columns) else convert(character()))
}

# A loop over a statement meets each date many times. One with no month's name can draw no note.
bc.one_date <- function(text, order) {
  if (bc.is_iso_date(text)) return(text)
  parse <- function() bc.parse_date_column(bc.scalar_as_cell(text), 1L, order, identity)
  if (!grepl("^[-/. 0-9]{1,12}$", text, perl = TRUE)) return(parse())
  if (is.null(bc.state$parsed_dates)) bc.state$parsed_dates <- new.env()
  known <- bc.state$parsed_dates
  key <- paste(order, text)
  if (is.null(known[[key]])) known[[key]] <- parse()
  known[[key]]
}

# Column `j` as a vector. Each different text is parsed and converted once.
bc.parse_date_column <- function(t, j, order, convert) {
  text <- t[, j]
  first <- which(!duplicated(text))
  dates <- distinct <- unname(text[first])
  other <- which(!bc.is_iso_date(distinct))
  if (length(other) > 0L) {
    rows <- first[other]
    if (order == "") order <- c(bc.file_option(t, j, rows, "dates"), "")[[1L]]
    refuse <- function(at, ...) bc.stop_date(t, rows[[at]], j, order, ...)
    advise <- function(...) bc.advice(t, j, ...)
    written <- bc.serial_days_as_dates(distinct[other], attr(t, "origin"))
    dates[other] <- bc.parse_dates(written, order, refuse, advise)
    bc.note_doubt("swapped dates", bc.swapped_dates_note(t, j, distinct))
    bc.note_doubt("shared month", bc.shared_month_note(t, j, distinct[other], dates[other]))
    if (order == "") {
      bc.note_doubt("year first", bc.year_first_note(t, j, distinct[other], dates[other]))
      bc.note_doubt("borrowed order", bc.borrowed_order_note(t, j, distinct[other], dates[other]))
    }
  }
  convert(dates)[match(text, distinct)]
}

bc.stop_date <- function(t, i, j, order, ..., is_ambiguous = FALSE) {
  is_date <- function(text) !is.na(bc.date_parts(text, order)$year)
  if (is_ambiguous) {
    advice <- "give the order, as in dates(t, 'dmy') or dates(t, 'mdy')"
    bc.stop_cell(t, i, j, ..., bc.ambiguity_advice(t, "dates", bc.advice(t, j, "order", advice)))
  }
  if (ncol(t) > 1L && nzchar(t[[i, j]]) && any(is_date(t[1L, ])) && !any(is_date(unique(t[, j])))) {
    bc.stop_cell(t, i, j, "is not a date", bc.other_column_advice(t, j, "dates", is_date))
  }
  bc.stop_cell(t, i, j, ...)
}

bc.is_iso_date <- function(text) {
  is_iso <- grepl("^[1-9][0-9]{3}-[0-9]{2}-[0-9]{2}$", text)
  part <- function(from, to) as.integer(substr(text[is_iso], from, to))
  is_iso[is_iso] <- bc.is_real_day(part(1L, 4L), part(6L, 7L), part(9L, 10L))
  is_iso
}

bc.days_in_month <- function(year, month) {
  is_leap <- year %% 4L == 0L & (year %% 100L != 0L | year %% 400L == 0L)
  days <- c(31L, 28L, 31L, 30L, 31L, 30L, 31L, 31L, 30L, 31L, 30L, 31L)[match(month, 1:12)]
  days + (month == 2L & is_leap)
}

bc.is_real_day <- function(year, month, day) {
  (year >= 1000L & day >= 1L & day <= bc.days_in_month(year, month)) %in% TRUE
}

# A workbook's date that has lost its format is a count of days.
bc.serial_days_as_dates <- function(text, sources) {
  for (source in sources) {
    is_serial <- text %in% source$stored_numbers & grepl("^[2-7][0-9]{4}([.][0-9]+)?$", text)
    if (any(is_serial)) {
      text[is_serial] <- format(as.Date(source$epoch) + floor(as.numeric(text[is_serial])))
    }
  }
  text
}

# `refuse(at, ...)` fails for the text at a position, and `advise` is `bc.advice` for its column.
bc.parse_dates <- function(text, order, refuse, advise) {
  parts <- bc.date_parts(text, order)
  year <- parts$year
  day_first <- bc.is_real_day(year, parts$second, parts$first)
  month_first <- bc.is_real_day(year, parts$first, parts$second)
  orders <- parts$order
  undecided <- orders == ""
  is_real <- (day_first & orders %in% c("", "dmy")) | (month_first & orders %in% c("", "mdy"))
  at <- which(!is_real)[1L]
  if (!is.na(at)) {
    refuse(at, bc.date_problem(text[[at]], year[[at]], order, month_first[[at]], advise))
  }
  shown <- sort(c(
    dmy = which(undecided & !month_first)[1L], mdy = which(undecided & !day_first)[1L]
  ))
  if (length(shown) == 2L) {
    refuse(
      shown[[2L]], "has the order '", names(shown)[[2L]], "', but ", bc.quote(text[[shown[[1L]]]]),
      " above it has '", names(shown)[[1L]], "'; a column must keep to one order"
    )
  }
  ambiguous <- which(undecided & parts$first != parts$second)
  if (length(shown) == 0L && length(ambiguous) > 0L) {
    refuse(ambiguous[[1L]], "could have the day or the month first", is_ambiguous = TRUE)
  }
  is_dmy <- ifelse(undecided, "dmy" %in% names(shown), orders == "dmy")
  month <- ifelse(is_dmy, parts$second, parts$first)
  sprintf("%04d-%02d-%02d", year, month, parts$first + parts$second - month)
}

bc.date_problem <- function(text, year, order, fits_month_first, advise) {
  if (!nzchar(trimws(text))) {
    return(c("is empty, not a date; ", advise("empty", "leave its row out with filter")))
  }
  if (bc.lacks_year(text)) {
    return(c("is not a date, since it has no year; ", advise(
      "no_year", "add each row's year to the text, as in dates(t + '", bc.year_ending(text), "')"
    )))
  }
  hint <- bc.date_hint(text, advise)
  if (is.na(year)) {
    return(c("is not a date such as 2026-01-31, 31/01/2026 or Jan 31, 2026", hint))
  }
  c(
    "is not a date of the calendar", if (order != "") c(" in the order '", order, "'"),
    if (fits_month_first) {
      c("; if the month comes first, ", advise("month_first", "use dates(t, 'mdy')"))
    },
    if (!fits_month_first && order == "" && !grepl("\\D", text)) hint
  )
}

bc.lacks_year <- function(text) {
  dated <- bc.date_parts(paste0(trimws(text), bc.year_ending(text)), "")
  day <- c(dated$first, dated$second)
  !is.na(dated$year) && min(day) %in% 1:12 && max(day) <= 31L
}

# What would give the text a year, in its own style.
bc.year_ending <- function(text) {
  sep <- bc.captures("^\\h*\\w+([-/.])\\w+\\h*$", text)[[1L]]
  paste0(if (nzchar(sep)) sep else " ", "2026")
}

bc.date_hint <- function(text, advise) {
  if (!grepl("\\d", text)) {
    return(c("; ", advise(
      "word", "correct it, or leave its row out first, as in filter(t, t[0, j] != ",
      bc.quote(text), ")"
    )))
  }
  text <- bc.lower_case(trimws(text))
  if (grepl("^(\\d{6}|\\d{8})$", text)) {
    advice <- advise("order", "give the order, as in dates(t, 'dmy')")
    return(c("; for digits with no separator, ", advice))
  }
  if (grepl("^[2-7]\\d{4}$", text)) {
    return("; if it is a spreadsheet's count of days, format it as a date there and export again")
  }
}
