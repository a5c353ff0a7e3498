# The layout stage: which records are titles, the header, data and a footer.
#
# Detecting neither fails nor prints, so that the caller can decide what to say. Rows are positions
# among the records, of which there must be some.
#   first                 the header or, unless it `has_header`, the first row of data
#   header_looks_like     "names", "data" or "perhaps data"
#   titles, rows, footer  the rows above the table, those of its data, and those below it
#   footer_candidates     the last rows that looked like a footer; some may be kept as data
#   ends_incomplete       whether any were kept, all with the full width
#   model                 the row that gives the table's width
#   padded, joined        the `rows` that leave off their last cells, or have further text
#   misfits               those of another width that cannot be mended
#   lone_text             lines of text alone, which are left out of `rows`

bc.detect_layout <- function(records, options) {
  top <- bc.profile_top(records, options$footer)
  first <- model <- bc.first_row(top, options)
  looks_like <- bc.header_looks_like(top, first, options)
  has_header <- options$header && looks_like != "data"
  if (looks_like == "data") first <- bc.first_data_row(top, first)
  if (!has_header) model <- bc.model_without_header(top, first)
  below <- bc.through(first + has_header, length(records$size))
  footer <- if (is.null(options$footer)) {
    bc.detect_footer(records, model, below)
  } else {
    list(size = min(options$footer, length(below)))
  }
  count <- length(below) - footer$size
  layout <- list(
    first = first, model = model, has_header = has_header, header_looks_like = looks_like,
    titles = seq_len(first - 1L), rows = below[seq_len(count)],
    footer = below[count + seq_len(footer$size)], footer_candidates = footer$candidates,
    ends_incomplete = isTRUE(footer$ends_incomplete)
  )
  bc.sort_ragged_rows(records, layout, may_extend = is.null(options$footer))
}

# The first row gives the width, unless it is shorter than most.
bc.model_without_header <- function(top, first) {
  usual <- bc.model_row(top)
  if (isTRUE(usual > first && top$size[[first]] < top$used[usual])) usual else first
}

# Fails if the layout would lose or shift data, and notes what it leaves out or had to guess.
bc.check_layout <- function(records, layout, options) {
  bc.check_one_table(records, layout$titles, layout$first)
  bc.check_one_table(records, layout$footer_candidates, layout$first)
  bc.check_widths(records, layout)
  if (layout$has_header) {
    bc.check_unnamed_column(records, layout$first, bc.unjoined_rows(layout))
    bc.note_repeated_header(records, layout)
  }
  bc.note_ragged_rows(records, layout)
  bc.check_header(layout$header_looks_like, bc.row_place(records, layout$first))
  bc.note_skipped(records, layout$titles, "above the table")
  if (is.null(options$footer)) {
    bc.note_skipped(records, layout$footer, "below the table")
    if (length(layout$rows) > 0L) bc.note_last_row(records, layout)
  }
}

bc.note_skipped <- function(records, rows, where) {
  if (length(rows) == 0L) return(invisible())
  texts <- character(length(rows))
  shown <- seq_along(rows) <= 12L
  texts[shown] <- vapply(rows[shown], bc.row_text, "", records = records)
  lines <- bc.list_some(paste("line", records$line[rows], texts))
  bc.note_action(
    records$file, ": skipped ", bc.count(length(rows), "line"), " ", where, ": ", lines
  )
}

# The data as a matrix of text, with the header as its column names.
bc.text_matrix <- function(records, layout) {
  rows <- layout$rows
  width <- max(records$used[[layout$model]], records$used[bc.unjoined_rows(layout)])
  bc.check_size(length(rows), width)
  table <- records$cells[records$before[rows] + rep(seq_len(width), each = length(rows))]
  dim(table) <- c(length(rows), width)
  if (length(c(layout$padded, layout$joined, layout$misfits)) > 0L) {
    table[col(table) > records$size[rows]] <- ""
    table[match(layout$joined, rows), width] <- bc.joined_text(records, layout$joined, width)
  }
  if (layout$has_header) {
    names <- trimws(bc.row_cells(records, layout$first), whitespace = "[\\h\\v]")
    dimnames(table) <- bc.dimnames(NULL, c(names, character(width - length(names))))
  }
  table
}
