# Rows with fewer or more cells than the table. They are mended only if their dates and amounts
# line up with the columns, which shows that no cell has shifted.

# Adds `padded`, `joined`, `misfits` and `lone_text` to a layout. Where short rows are usual, those
# at the end are no footer, so the rows `may_extend` into it.
bc.sort_ragged_rows <- function(records, layout, may_extend) {
  rows <- layout$rows
  is_ragged <- bc.has_wrong_width(records, layout$model, rows)
  if (!any(is_ragged)) return(layout)
  columns <- bc.column_kinds(records, layout, rows[!is_ragged], rows[is_ragged])
  ragged <- rows[is_ragged]
  is_lone <- any(columns %in% c("date", "number")) & bc.is_lone_text(records, ragged)
  layout$lone_text <- ragged[is_lone]
  ragged <- ragged[!is_lone]
  lines_up <- bc.lines_up(records, ragged, columns)
  if (may_extend && any(lines_up) && "date" %in% columns) {
    is_data <- cumsum(!bc.lines_up(records, layout$footer, columns, needs_date = TRUE)) == 0L
    rows <- c(rows, layout$footer[is_data])
    short <- layout$footer[is_data & records$size[layout$footer] < length(columns)]
    ragged <- c(ragged, short)
    lines_up <- c(lines_up, rep(TRUE, length(short)))
    layout$footer <- layout$footer[!is_data]
  }
  layout$rows <- setdiff(rows, layout$lone_text)
  layout$misfits <- ragged[!lines_up]
  layout$joined <- ragged[lines_up & records$used[ragged] > length(columns)]
  layout$padded <- ragged[lines_up & records$size[ragged] < length(columns)]
  layout
}

bc.has_wrong_width <- function(records, model, rows) {
  size <- records$size[rows]
  used <- records$used[rows]
  named <- records$used[[model]]
  if (min(used, named) == max(size, named)) return(logical(length(rows)))
  wrong <- used > records$size[[model]] | size < named
  usual <- max(named, which.max(tabulate(c(0L, size[!wrong]))))
  # An extra separator at the end is harmless, unless a stray one before it could have pushed the
  # cells along into an empty last column.
  wrong <- wrong | (size > usual & (used > named | any(used < named & size <= usual)))
  wrong | size < max(0L, used[!wrong])
}

# Cell `j` of each row, or "" where the row ends before it.
bc.cells_at <- function(records, rows, j) {
  replace(records$cells[records$before[rows] + j], records$used[rows] < j, "")
}

# As `bc.cell_kinds`, but a number with cents is an "amount", and a year is a number.
bc.figure_kinds <- function(cells) {
  distinct <- unique(cells)
  kinds <- sub("period", "number", bc.cell_kinds(trimws(distinct)), fixed = TRUE)
  kinds[kinds == "number" & grepl("\\d[.,]\\d\\d?\\D*$", distinct, perl = TRUE)] <- "amount"
  kinds[grepl("^\\s*-+\\s*$", distinct, perl = TRUE)] <- ""
  kinds[match(cells, distinct)]
}

# "date", "number", "text" or "" for each column: by the `whole` rows, or else by its heading. If
# neither shows an amount and all rows are `ragged`, dated rows need only agree with each other.
bc.column_kinds <- function(records, layout, whole, ragged) {
  width <- max(records$used[c(layout$model, whole)])
  by_content <- function(rows) {
    rows <- rows[seq_along(rows) <= bc.sample_sizes$top_rows]
    vapply(seq_len(width), function(j) {
      kinds <- sub("amount", "number", bc.figure_kinds(bc.cells_at(records, rows, j)))
      kinds <- kinds[nzchar(kinds)]
      most <- Filter(function(kind) 2L * sum(kinds == kind) > length(kinds), c("date", "number"))
      c(most, if (length(kinds) > 0L) "text", "")[[1L]]
    }, "")
  }
  columns <- by_content(whole)
  if (layout$has_header) {
    headings <- vapply(seq_len(width), bc.cells_at, "", records = records, rows = layout$first)
    for (kind in names(bc.heading_kinds)) {
      columns[columns == "" & bc.is_heading(headings, kind)] <- kind
    }
  }
  if (length(whole) > 0L || "number" %in% columns) return(columns)
  own <- by_content(ragged)
  if ("date" %in% own) ifelse(nzchar(columns), columns, own) else columns
}

# Words in the first cell and nothing else. With a date or an amount among them, it could be a row
# whose separators are missing.
bc.is_lone_text <- function(records, rows) {
  text <- bc.cells_at(records, rows, 1L)
  records$used[rows] == 1L & grepl("\\pL", text, perl = TRUE) &
    !grepl("\\d[.,]\\d\\d(?![.\\d])|^\\d+[-/.]\\d|[;|\t].*\\d", text, perl = TRUE)
}

bc.lines_up <- function(records, rows, columns, needs_date = FALSE) {
  width <- length(columns)
  clashes <- has_date <- has_amount <- follows_figure <- logical(length(rows))
  used <- records$used[rows]
  for (j in seq_len(min(max(used, 0L), width + bc.sample_sizes$further_cells))) {
    cells <- bc.cells_at(records, rows, j)
    kinds <- bc.figure_kinds(cells)
    column <- if (j > width) "text" else columns[[j]]
    allowed <- switch(column,
      date = "date",
      number = c("number", "amount"),
      text = c("text", "number"),
      kinds
    )
    # A comma may have cut an amount in two, which also makes a row too long.
    is_cut <- follows_figure & records$size[rows] > width & grepl("^\\d", cells, perl = TRUE)
    clashes <- clashes | !kinds %in% c("", allowed) | is_cut
    has_date <- has_date | (column == "date" & kinds == "date")
    has_amount <- has_amount | (column == "number" & nzchar(kinds))
    follows_figure <- identical(records$sep, ",") & column == "number" & kinds == "number"
  }
  # With no date to go by, a row that lacks a number may have lost any of them.
  lacks_number <- records$size[rows] < max(0L, which(columns == "number"))
  is_entry <- has_amount & (has_date | !(needs_date | lacks_number))
  continues <- "date" %in% columns & !has_date & !has_amount & bc.cells_at(records, rows, 1L) == ""
  can_join <- columns[[width]] %in% c("text", "") & used <= width + bc.sample_sizes$further_cells
  !clashes & (is_entry | continues) & (records$size[rows] < width | can_join)
}

bc.unjoined_rows <- function(layout) {
  if (length(layout$joined) > 0L) setdiff(layout$rows, layout$joined) else layout$rows
}

# The cells of each row from column `from` on, as one text.
bc.joined_text <- function(records, rows, from) {
  between <- if (identical(records$sep, ",")) ", " else " "
  text <- bc.cells_at(records, rows, from)
  for (j in bc.through(from + 1L, max(0L, records$used[rows]))) {
    more <- bc.cells_at(records, rows, j)
    text <- paste0(text, ifelse(nzchar(text) & nzchar(more), between, ""), more)
  }
  text
}

bc.note_ragged_rows <- function(records, layout) {
  note <- function(rows, ...) {
    if (length(rows) == 0L) return()
    bc.note_action(records$file, ", line ", bc.list_some(records$line[rows]), ": ", ...)
  }
  note(layout$padded, "the last cells are missing, and are read as empty")
  note(layout$joined, "there are more cells than columns, so the last ones are joined as one text")
  bc.note_skipped(records, layout$lone_text, "of text among the rows")
}
