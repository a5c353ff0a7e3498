# Notes on amounts and dates that are sorted or compared as text, without being parsed.

# The value, or `NULL` if it is refused. The program did not ask for it, so it draws no note.
bc.try_quietly <- function(value) {
  bc.state$notes_muted <- TRUE
  on.exit(bc.state$notes_muted <- FALSE)
  tryCatch(value, buckcal_error = function(problem) NULL)
}

# A list of the ways to read a column of text: as dates, which are strings, or else as amounts. If
# nothing shows the order or the mark, it `tries_both`. An empty cell is `NA`.
bc.text_readings <- function(column, tries_both = TRUE) {
  filled <- which(nzchar(column))
  if (length(filled) == 0L || !all(grepl("[0-9]", column[filled]))) return(list())
  read <- function(parse, cells, ways) {
    found <- list(bc.try_quietly(parse(cells)))
    if (is.null(found[[1L]]) && tries_both) {
      found <- lapply(ways, function(way) bc.try_quietly(parse(cells, way)))
    }
    lapply(Filter(length, found), `[`, match(seq_along(column), filled))
  }
  cells <- bc.take_rows(column, filled)
  dates <- read(bc.dates, replace(cells, TRUE, bc.split_time(cells)$day), c("dmy", "mdy"))
  if (length(dates) > 0L) dates else read(bc.numbers, cells, c(",", "."))
}

# The `time` has no zeros that a spreadsheet would add or drop.
bc.split_time <- function(text) {
  day <- sub("(T|,? +(at )?)\\d\\d?:\\d\\d.*$", "", text, perl = TRUE)
  time <- substring(text, nchar(day) + 1L)
  list(day = day, time = gsub("^\\D*0?(?=\\d)|(?<=:\\d\\d):00", "", time, perl = TRUE))
}

# `rows` is the order of the column `keys` as text. A program's own text is taken to be meant so.
bc.text_order_note <- function(keys, rows, call) {
  if (is.null(attr(keys, "origin"))) return(NULL)
  if (all(grepl("^\\d{4}-\\d\\d-\\d\\d", keys[seq_len(min(length(keys), 20L))]))) return(NULL)
  for (values in bc.text_readings(keys)) {
    rows <- rows[!is.na(values[rows])]
    rank <- match(values[rows], sort(unique(values), decreasing = call == "sort_desc"))
    at <- which(diff(rank) < 0L)[1L]
    if (is.na(at)) next
    return(c(
      call, " orders text letter by letter, so ", bc.quote(keys[[rows[[at]]]]), " comes before ",
      bc.quote(keys[[rows[[at + 1L]]]]), "; to sort by value, write ", call, "(t, ",
      if (is.character(values)) "dates(" else "numbers(", bc.column_code(keys, 1L), "))"
    ))
  }
}

# `both` with its dates and amounts in one spelling: a copy for each order and mark that they may
# have. The first of its two exports has the `old` rows.
bc.respelt <- function(both, old) {
  copies <- rep(list(both), 4L)
  for (j in seq_len(ncol(both))) {
    # A long reference number has more digits than a double holds.
    if (any(grepl("\\d{16}", both[, j], perl = TRUE))) next
    column <- bc.slice(both, cols = j)
    ways <- bc.text_readings(column, tries_both = FALSE)
    if (length(ways) == 0L) {
      # Each export may have a mark or an order of its own.
      first <- bc.text_readings(bc.take_rows(column, seq_len(old)))
      second <- if (length(first) > 0L) bc.text_readings(bc.take_rows(column, -seq_len(old)))
      if (length(second) == 0L) next
      ways <- Map(c, first, second)
    }
    # Dates change after two copies and amounts after each, so every order meets every mark.
    ways <- rep(ways, each = if (is.character(ways[[1L]])) 2L else 1L, length.out = 4L)
    time <- bc.split_time(column)$time
    for (k in 1:4) copies[[k]][, j] <- paste(ways[[k]], time)
  }
  unique(copies)
}
