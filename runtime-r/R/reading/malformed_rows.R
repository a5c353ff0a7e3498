# Rows and cells that would otherwise be lost or shifted unnoticed.

bc.check_widths <- function(records, layout) {
  first <- layout$model
  rows <- layout$rows
  ragged <- sort(c(layout$misfits, layout$padded, layout$joined))
  if (length(ragged) == 0L) return(invisible())
  row <- c(layout$misfits, ragged)[[1L]]
  bc.check_one_table(records, rows[rows >= row & rows < row + 10L], first)
  if (length(layout$misfits) == 0L) return(invisible())
  named <- records$used[[first]]
  expected <- if (records$size[[row]] == records$size[[first]]) named else records$size[[first]]
  bc.stop(
    bc.row_place(records, row), " has ", bc.count(records$size[[row]], "cell"), ", ",
    bc.row_text(records, row), ", but line ", records$line[[first]], " starts a table of ",
    bc.count(expected, "column"), "; ",
    if (records$size[[row]] > expected) {
      "a cell that holds the separator needs quotes around it"
    } else {
      "use the same separator as the other lines, also after an empty cell"
    },
    ", or if the table was misjudged, give read_table the option 'skip=', 'footer=' or 'sep='"
  )
}

# The `skipped` rows, which do not fit the table at row `first`, must not hold another.
bc.check_one_table <- function(records, skipped, first) {
  if (length(skipped) < 2L) return(invisible())
  other <- skipped[bc.other_header(bc.profile(records, skipped), bc.row_cells(records, first))]
  if (is.na(other)) return(invisible())
  starts <- sort(c(first, other))
  lines <- records$line[starts]
  bc.stop(
    records$file, " holds more than one table: line ", lines[[1L]], " starts ",
    bc.row_text(records, starts[[1L]]), " and line ", lines[[2L]], " starts ",
    bc.row_text(records, starts[[2L]]), "; give read_table the option 'footer=",
    length(records$size) - starts[[2L]] + 1L, "' for the first, or 'skip=", lines[[2L]] - 1L,
    "' for the second"
  )
}

# The first row with data under it, or `NA`. An account's details also come under headings, so it
# takes several dated amounts, or headings like the table's own `names`.
bc.other_header <- function(rows, names) {
  is_heading <- rows$figures == 0L & rows$colons == 0L & rows$filled > 1L
  under <- cummax(seq_along(is_heading) * is_heading)
  has <- function(kind) vapply(rows$kinds, function(kinds) kind %in% kinds, NA)
  is_entry <- has("number") & !bc.has_summary_label(rows)
  is_dated <- has("date")
  Find(function(i) {
    entries <- is_entry & under == i & bc.fits_row(rows, i)
    shared <- bc.lower_case(rows$cells[[i]]) %in% bc.lower_case(names)
    usual <- bc.is_heading(rows$cells[[i]][shared])
    sum(entries & is_dated) > 1L || (any(entries) && (all(shared) || sum(usual) > 1L))
  }, which(is_heading), nomatch = NA_integer_)
}

# A separator at the end of the header leaves room for a row with one cell too many.
bc.check_unnamed_column <- function(records, first, rows) {
  named <- records$used[[first]]
  if (records$size[[first]] == named || is.null(records$sep)) return(invisible())
  long <- rows[records$used[rows] > named]
  if (length(long) == 0L) return(invisible())
  at <- records$before[long] + named
  is_cut <- grepl("^\\D*\\d{1,3}$", records$cells[at], perl = TRUE) &
    grepl("^\\d{3}(\\.\\d+)?\\D*$", records$cells[at + 1L], perl = TRUE)
  cut_amounts <- long[is_cut & records$sep == ","]
  is_rare <- 2L * length(long) <= length(rows)
  if (!is_rare && length(cut_amounts) == 0L) return(invisible())
  row <- c(cut_amounts, long)[[1L]]
  words <- c(
    bc.row_place(records, row), " has more cells than line ", records$line[[first]],
    " has names: ", bc.row_text(records, row), "; a cell that holds the separator needs quotes ",
    "around it, or if the last column is meant, give it a name"
  )
  if (is_rare && length(cut_amounts) > 0L) bc.stop(words)
  bc.note_doubt(paste("long row", records$file), words)
}

# Exports that were pasted together repeat the header.
bc.note_repeated_header <- function(records, layout) {
  headings <- bc.row_cells(records, layout$first)
  rows <- layout$rows
  for (j in seq_along(headings)) rows <- rows[bc.cells_at(records, rows, j) == headings[[j]]]
  if (length(rows) == 0L || length(headings) < 2L) return(invisible())
  bc.note_action(
    records$file, ", line ", bc.list_some(records$line[rows]), ": the headings are repeated, and ",
    "are kept as a row of data; take them out of the file, or leave them out with filter"
  )
}

# A stray quote joins all the lines up to the next one into a cell.
bc.note_rows_in_cell <- function(records) {
  sep <- records$sep
  if (is.null(sep) || sep == "") return(invisible())
  lines <- records$line
  last <- length(lines)
  has_gaps <- last > 0L && lines[[last]] - lines[[1L]] != last - 1L
  multiline <- c(if (has_gaps) which(diff(lines) > 1L), last[last > 0L])
  cells <- records$cells[sequence(records$used[multiline], records$before[multiline] + 1L)]
  suspect <- grepl("\n", cells, fixed = TRUE) & grepl(sep, cells, fixed = TRUE)
  rows <- unique(rep(multiline, records$used[multiline])[suspect])
  row <- Find(function(row) bc.holds_rows(records, row, sep), rows[seq_along(rows) <= 500L])
  if (is.null(row)) return(invisible())
  bc.note_doubt(
    paste("rows in a cell", records$file),
    bc.row_place(records, row), ": a quoted cell holds lines that look like rows of the ",
    "table, and they are not read as rows; if its quote (\") is a stray one, remove it"
  )
}

# Whether a later line of the row is as wide as the row, has a figure and starts as it does.
bc.holds_rows <- function(records, row, sep) {
  text <- paste(bc.row_cells(records, row), collapse = sep)
  lines <- strsplit(strsplit(text, "\n", fixed = TRUE)[[1L]], sep, fixed = TRUE)
  kinds <- lapply(lines[seq_along(lines) <= 20L], bc.cell_kinds)
  is_whole <- vapply(kinds, function(line) {
    length(line) >= records$used[[row]] - 1L && identical(line[1L], kinds[[1L]][1L]) &&
      any(line %in% c("number", "date"))
  }, NA)
  sum(is_whole) > 1L
}
