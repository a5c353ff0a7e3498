# A date is a count of days from 1970-01-01, in the Gregorian calendar.

# Years are counted from March here, which puts the leap day last. A month or a day that is too
# large runs on into the next.
bc.day_count <- function(year, month, day) {
  months <- year * 12 + month - 3
  year <- months %/% 12
  days <- year * 365 + year %/% 4 - year %/% 100 + year %/% 400
  days + (153 * (months %% 12) + 2) %/% 5 + day - 719469
}

# The `year`, `month` and `day` of each date.
bc.calendar_parts <- function(dates) {
  dates <- as.vector(dates)
  year <- (dates + 719470) %/% 365.2425
  year <- year - (bc.day_count(year, 3, 1) > dates)
  months <- (5 * (dates - bc.day_count(year, 3, 1)) + 2) %/% 153 + 2
  list(
    year = year + months %/% 12, month = months %% 12 + 1,
    day = dates - bc.day_count(year, months + 1, 1) + 1
  )
}

#' @helper
bc.valid_date <- function(dates) {
  if (any(dates < -719162 | dates > 2932896)) {
    bc.stop(
      "the date falls outside the calendar, which runs from 0001-01-01 to 9999-12-31; check how ",
      "many days or months are added"
    )
  }
  dates
}

bc.date_text <- function(dates) {
  distinct <- unique(as.vector(dates))
  parts <- bc.calendar_parts(distinct)
  sprintf("%04.0f-%02.0f-%02.0f", parts$year, parts$month, parts$day)[match(dates, distinct)]
}

# `NA` for text that is not a day of the calendar in the form YYYY-MM-DD.
bc.iso_days <- function(text) {
  distinct <- unique(as.vector(text))
  is_iso <- grepl("^(?!0000)[0-9]{4}-[0-9]{2}-[0-9]{2}\\z", distinct, perl = TRUE)
  part <- function(first, last) as.numeric(substr(distinct[is_iso], first, last))
  days <- bc.day_count(part(1L, 4L), part(6L, 7L), part(9L, 10L))
  days[bc.date_text(days) != distinct[is_iso]] <- NA
  days[match(text, distinct[is_iso])]
}

# Converts a string, or each cell.
#' @helper
bc.to_date <- function(text) {
  days <- bc.iso_days(text)
  if (anyNA(days)) {
    wrong <- text[is.na(days)][[1L]]
    bc.stop(bc.quote(wrong), if (grepl("^[0-9]{4}-[0-9]{2}-[0-9]{2}$", wrong)) {
      " is not a day of the calendar; check its month and its day"
    } else {
      " is not a date in the form YYYY-MM-DD; to read other forms, use dates(text)"
    })
  }
  structure(days, dim = dim(text), dimnames = dimnames(text))
}

#' @helper
bc.disp_date <- function(date) bc.disp(bc.date_text(date))

# Marks a matrix for a function that takes any type, and must know which it has.
#' @helper
bc.date_cells <- function(m) structure(m, kind = "date")
