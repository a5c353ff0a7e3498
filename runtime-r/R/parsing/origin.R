# Where a cell came from, and how a message names it.
#
# The attribute `origin` lists a source for each file that a matrix has text from. A source is an
# environment with the `file`, the `table` as read, the `lines` of its rows, and in `totals` the row
# and column of each label that may mark a subtotal. The rest is the dialect that its format gives:
# its `kind`, which is the separator or "workbook"; whether it `assumes_point` for a number such as
# 1.234; and for a workbook, the text of the cells that are `stored_numbers` and the `epoch` of its
# days. Its `options` are those of `read_table`, and `margins` the cells of its titles and footer.
# It `shows_comma` if those and its first rows have amounts with a decimal comma, and no other.

# Fails with the place and text of a cell, followed by what is wrong with it.
bc.stop_cell <- function(t, i, j, ...) {
  text <- if (nzchar(trimws(t[[i, j]]))) bc.quote(t[[i, j]]) else "the cell"
  bc.stop(bc.cell_place(t, i, j), text, " ", ...)
}

bc.cell_place <- function(t, i, j) {
  if (isTRUE(attr(t, "is_scalar"))) return("")
  name <- bc.column_name(t, j)
  row <- bc.given_names(t, 1L)[[i]]
  paste0(
    bc.file_place(t, i, j), "row ", if (nzchar(row)) bc.quote(row) else i,
    ", column ", if (nzchar(name)) bc.quote(name) else j, ": "
  )
}

# A column with no heading is called after its place in its file, which a slice forgets. "" if that
# is not known.
bc.column_name <- function(t, j) {
  name <- bc.given_names(t, 2L)[[j]]
  if (nzchar(name)) return(name)
  for (source in attr(t, "origin")) {
    unnamed <- which(!nzchar(bc.given_names(source$table, 2L)))
    holding <- Filter(function(k) all(t[, j] %in% source$table[, k]), unnamed)
    same <- Filter(function(k) identical(unname(t[, j]), source$table[, k]), holding)
    if (length(holding) > 0L) return(paste0("c", c(intersect(j, same), same, holding)[[1L]]))
  }
  ""
}

# What to do about a problem in column `j`. A matrix that is being made a table has other words for
# each `topic`, since there is no call of `numbers` or `dates` to change.
bc.advice <- function(t, j, topic, ...) {
  #' @if bc.parse_table
  if (!is.null(attr(t, "advice"))) return(attr(t, "advice")(topic, j))
  c(...)
}

# What an option of `read_table` says of the `doubtful` rows of column `j`, or `NULL`.
bc.file_option <- function(t, j, doubtful, option) {
  sources <- attr(t, "origin")
  stated <- vapply(sources, function(source) c(source$options[[option]], "")[[1L]], "")
  if (!any(nzchar(stated))) return(NULL)
  rows <- vapply(sources, function(source) doubtful[t[doubtful, j] %in% source$table][1L], 0L)
  held <- which(!is.na(rows))
  other <- held[stated[held] != stated[held[1L]]]
  if (length(other) > 0L) {
    bc.stop_cell(
      t, rows[[other[[1L]]]], j, "cannot be read, since ", sources[[held[[1L]]]]$file, " and ",
      sources[[other[[1L]]]]$file, " differ in the option '", option,
      "='; make each a table before joining them"
    )
  }
  if (any(nzchar(stated[held]))) tolower(stated[[held[[1L]]]])
}

# How a program would write column `j`, if its matrix were called `name`.
bc.column_code <- function(t, j, name = "t") {
  heading <- bc.column_name(t, j)
  paste0(name, "[0, ", if (nzchar(heading)) bc.quote(heading) else "j", "]")
}

# Advice for a column of which `call` can read nothing. It names one whose first cell `fits`.
bc.other_column_advice <- function(t, j, call, fits) {
  other <- which(fits(t[1L, ]))[1L]
  c(if (nrow(t) > 1L) ", nor is any other cell of its column", "; ", bc.advice(
    t, j, "wrong_column", "choose the columns to read, as in ", call, "(",
    if (is.na(other)) "t[0, j]" else bc.column_code(t, other), ")"
  ))
}

# The end of the message about a cell that could be read in two ways.
bc.ambiguity_advice <- function(t, call, ...) {
  if (!isTRUE(attr(t, "is_scalar"))) return(c(", and no other cell settles it; ", ...))
  c(
    "; ", ..., ", or if it is a cell of a table, let the whole column settle it, as in ", call,
    "(t[0, j])[i]"
  )
}

# Slices and sorting move cells about, so the line is found by looking for the text.
bc.file_place <- function(t, i, j) {
  sources <- attr(t, "origin")
  lines <- lapply(sources, bc.source_lines, t, i, j)
  found <- which(lengths(lines) > 0L)
  if (length(found) == 0L) {
    return(if (length(sources) == 1L) paste0(sources[[1L]]$file, ": "))
  }
  lines <- lines[[found[[1L]]]]
  paste0(
    sources[[found[[1L]]]]$file, ", line ", lines[[1L]],
    if (length(lines) > 1L) " (the first with this text)", ": "
  )
}

bc.source_lines <- function(source, t, i, j) {
  table <- source$table
  for (k in bc.source_columns(source, t, j)) {
    if (identical(unname(t[, j]), table[, k])) return(source$lines[[i]])
    if (t[[i, j]] %in% table[, k]) return(source$lines[table[, k] == t[[i, j]]])
  }
  NULL
}

# The columns of a source that column `j` may have come from.
bc.source_columns <- function(source, t, j) {
  named <- which(bc.given_names(source$table, 2L) == bc.given_names(t, 2L)[[j]])
  if (length(named) > 0L) named else seq_len(ncol(source$table))
}

# Lets a function of a matrix serve a single string.
bc.scalar_as_cell <- function(text) structure(text, dim = c(1L, 1L), is_scalar = TRUE)
