# Making dates, and counting in months.

#' Today's date, by this computer's clock. To try a program as if it were another day, set the
#' environment variable `BUCKCAL_TODAY` to that date.
#' @bc date today()
#' @example disp today() + 14 - today();
bc.today <- function() {
  text <- Sys.getenv("BUCKCAL_TODAY")
  if (text == "") text <- format(Sys.time(), "%Y-%m-%d")
  text <- iconv(text, "UTF-8", "UTF-8", sub = "?")
  date <- bc.iso_days(text)
  if (is.na(date)) {
    bc.stop("BUCKCAL_TODAY must be a date in the form YYYY-MM-DD, but it is ", bc.quote(text))
  }
  date
}

bc.month_length <- function(year, month) {
  bc.day_count(year, month + 1, 1) - bc.day_count(year, month, 1)
}

#' The date with this year, month and day. It is an error if there is no such day. It also works on
#' matrices, cell by cell.
#' @bc date make_date(int year, int month, int day)
#' @bc date mat make_date(int mat year, int month, int day)
#' @bc date mat make_date(int year, int mat month, int day)
#' @bc date mat make_date(int year, int month, int mat day)
#' @bc date mat make_date(int mat year, int mat month, int day)
#' @bc date mat make_date(int mat year, int month, int mat day)
#' @bc date mat make_date(int year, int mat month, int mat day)
#' @bc date mat make_date(int mat year, int mat month, int mat day)
#' @facts units=none
#' @example disp make_date(2026, {1; 4; 7; 10}, 15);
bc.make_date <- function(year, month, day) {
  shape <- bc.add(bc.add(0 * year, 0 * month), 0 * day)
  parts <- lapply(list(year, month, day), function(part) rep_len(as.double(part), length(shape)))
  names(parts) <- c("year", "month", "day")
  most <- list(year = 9999, month = 12, day = bc.month_length(parts$year, parts$month))
  for (name in names(parts)) {
    at <- which(parts[[name]] < 1 | parts[[name]] > most[[name]])[1L]
    if (is.na(at)) next
    bc.stop(
      "make_date(", toString(bc.string_of_int(vapply(parts, `[[`, 0, at))), ") is not a date: the ",
      name, " must be from 1 to ", rep_len(most[[name]], at)[[at]]
    )
  }
  bc.refill(shape, bc.day_count(parts$year, parts$month, parts$day))
}

#' With dates, every day from `first` to `last`.
#' @bc date mat range(date first, date last)
#' @manual
#' @facts rows=0.. cols=0..1 units=none
#' @example disp range(make_date(2028, 2, 28), '2028-03-01');
bc.date_range <- function(first, last) bc.double_matrix(bc.range(first, last))

#' With dates, every day from `first` to `last`.
#' @bc date mat ranger(date first, date last)
#' @manual
#' @facts rows=0..1 cols=0.. units=none
#' @example disp ranger(make_date(2026, 12, 31), '2027-01-01');
bc.date_ranger <- function(first, last) t(bc.date_range(first, last))

# A day that the new month lacks becomes its last.
bc.months_later <- function(dates, n) {
  parts <- bc.calendar_parts(dates)
  month <- parts$month + as.vector(n)
  bc.day_count(parts$year, month, pmin(parts$day, bc.month_length(parts$year, month)))
}

#' The date `n` months later, or earlier if `n` is negative, like a spreadsheet's `EDATE`. If that
#' month is too short, it gives the last day: a month after 31 January 2026 is 28 February. So in a
#' schedule, calculate each date from the first one, not from the one before. It also works on
#' matrices, cell by cell.
#' @bc date add_months(date d, int n)
#' @bc date mat add_months(date mat d, int n)
#' @bc date mat add_months(date d, int mat n)
#' @bc date mat add_months(date mat d, int mat n)
#' @facts cell_by_cell
#' @example disp add_months('2026-01-31', range(1, 3));
bc.add_months <- function(d, n) bc.valid_date(bc.operate(d, n, bc.months_later, bc.no_unit))

#' The last day of the month that a date is in. It also works on each cell of a matrix.
#' @bc date month_end(date d)
#' @bc date mat month_end(date mat d)
#' @facts rows=d cols=d units=none
#' @example disp month_end('2028-02-10');
bc.month_end <- function(d) {
  parts <- bc.calendar_parts(d)
  bc.refill(d, bc.day_count(parts$year, parts$month + 1, 0))
}

#' The number of whole months from `a` to `b`, counted as `add_months` counts them. It is negative
#' if `b` comes before `a`. It also works on matrices, cell by cell.
#' @bc int months_between(date a, date b)
#' @bc int mat months_between(date mat a, date b)
#' @bc int mat months_between(date a, date mat b)
#' @bc int mat months_between(date mat a, date mat b)
#' @facts cell_by_cell
#' @example disp months_between('2026-01-15', '2026-04-14');
bc.months_between <- function(a, b) {
  count <- function(a, b) {
    earlier <- pmin(as.vector(a), as.vector(b))
    later <- pmax(as.vector(a), as.vector(b))
    from <- bc.calendar_parts(earlier)
    to <- bc.calendar_parts(later)
    months <- 12 * (to$year - from$year) + to$month - from$month
    as.integer(sign(b - a) * (months - (bc.months_later(earlier, months) > later)))
  }
  bc.operate(a, b, count, bc.no_unit)
}
