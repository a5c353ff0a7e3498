# The other ways to read dates that are written in numbers.

# The days that the dates with no order of their own would be: a row for each, named after it, and
# the columns "dmy" and "mdy". A month above 12 gives `NA`.
bc.days_by_order <- function(text) {
  parts <- bc.date_parts(text, "")
  days <- function(month, day) replace(bc.day_count(parts$year, month, day), month > 12L, NA)
  both <- cbind(dmy = days(parts$second, parts$first), mdy = days(parts$first, parts$second))
  `rownames<-`(both, text)[!is.na(parts$year) & parts$order == "", , drop = FALSE]
}

# The order that a number above 12 shows, or "".
bc.shown_order <- function(text) {
  possible <- if (length(text) > 0L) names(which(!is.na(colSums(bc.days_by_order(text)))))
  if (length(possible) == 1L) possible else ""
}

bc.span <- function(x) diff(range(x))

bc.runs_one_way <- function(x) !is.unsorted(x) || !is.unsorted(rev(x))

# The three numbers of each date such as 26-03-01, if every one could start with its year.
bc.year_first_parts <- function(text) {
  pattern <- "^\\h*(\\d\\d)[-/.](\\d\\d)[-/.](\\d\\d)(?!\\d)"
  if (!grepl(pattern, text[1L], perl = TRUE)) return(NULL)
  parts <- array(strtoi(bc.captures(pattern, text), 10L), c(length(text), 3L))
  if (all(bc.is_real_day(2000L + parts[, 1L], parts[, 2L], parts[, 3L]))) parts
}
