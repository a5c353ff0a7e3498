# Records: the rows of a file as cells, whatever its format, before anything is known of its layout.
#
#   cells    those of all rows, in one vector
#   line     for each row that is not blank: its line in the file,
#   before     how many cells come before it,
#   size       how many it has,
#   used       and how many without the empty ones at its end
#   file     the name for messages
#   sep      the separator, if the format has one
#   dialect  what parsing needs to know of the format; see parsing/origin.R
#
# A format's `split` gives the last two, and the rows in `pieces`, each with `cells`, `size` and
# `line`.

bc.join_pieces <- function(pieces) {
  lapply(c(cells = "cells", size = "size", line = "line"), function(part) {
    if (length(pieces) == 1L) pieces[[1L]][[part]] else unlist(lapply(pieces, `[[`, part))
  })
}

bc.records <- function(rows) {
  cells <- as.character(rows$cells)
  size <- used <- as.integer(rows$size)
  before <- cumsum(size) - size
  ends_empty <- which(!nzchar(cells[before + used]))
  while (length(ends_empty) > 0L) {
    used[ends_empty] <- used[ends_empty] - 1L
    ends_empty <- ends_empty[used[ends_empty] > 0L]
    ends_empty <- ends_empty[!nzchar(cells[before[ends_empty] + used[ends_empty]])]
  }
  rows <- list(line = rows$line, before = before, size = size, used = used)
  c(list(cells = cells), if (min(used, 1L) > 0L) rows else lapply(rows, `[`, used > 0L))
}

bc.row_cells <- function(records, row) {
  records$cells[records$before[[row]] + seq_len(records$used[[row]])]
}

# A row as a message quotes it.
bc.row_text <- function(records, row) {
  cells <- bc.row_cells(records, row)
  bc.quote(paste(cells[nzchar(cells)], collapse = " | "))
}

bc.row_place <- function(records, row) paste0(records$file, ", line ", records$line[[row]])

# Which of some records, or of the rows of a profile, have the width of row `i`, but for
# separators at the end.
bc.fits_row <- function(rows, i) rows$used <= rows$size[[i]] & rows$size >= rows$used[[i]]
