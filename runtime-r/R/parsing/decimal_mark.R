# Deciding each column's decimal mark, or refusing to.

# `written` is set for the program's own text, on which no file has a bearing.
bc.decimal_marks <- function(t, columns, given, written) {
  marks <- vapply(seq_along(columns), function(j) bc.column_mark(t, j, columns[[j]], given), "")
  agreed <- unique(marks[nzchar(marks)])
  for (j in seq_along(columns)) {
    ambiguous <- which(columns[[j]]$ambiguous[columns[[j]]$of_cell])
    if (!is.null(given) || length(ambiguous) == 0L) next
    stated <- bc.file_option(t, j, ambiguous, "decimal")
    if (!is.null(stated)) {
      marks[[j]] <- bc.column_mark(t, j, columns[[j]], stated, "read_table's option")
      next
    }
    bc.check_joined_files(t, j, columns, ambiguous)
    if (marks[[j]] == ".") bc.note_third_decimal(t, j, columns[[j]], ambiguous)
    if (marks[[j]] != "") next
    marks[[j]] <- if (length(agreed) == 1L) {
      agreed
    } else {
      bc.mark_from_context(t, j, columns[[j]], ambiguous, written)
    }
  }
  replace(marks, marks == "", ".")
}

# The mark that the column's own cells show, or "".
bc.column_mark <- function(t, j, patterns, given, giver = "the call") {
  stored <- bc.stored_fractions(t, j, patterns)
  rows <- c(
    "." = min(patterns$row[patterns$point & !patterns$comma], stored, Inf),
    "," = min(patterns$row[patterns$comma & !patterns$point], Inf)
  )
  marks <- names(sort(rows[is.finite(rows)]))
  mark <- c(given, marks, "")[[1L]]
  other <- setdiff(marks, mark)
  if (length(other) > 0L) {
    conflict <- if (is.null(given)) c(bc.quote(t[[rows[[mark]], j]]), " above it needs '")
    bc.stop_cell(
      t, rows[[other]], j, "needs the decimal mark '", other, "', but ",
      if (is.null(given)) c(conflict, mark, "'; a column must keep to one mark"),
      if (!is.null(given)) c(giver, " gives '", mark, "'")
    )
  }
  mark
}

# The rows whose text, such as 1.234, stands for a workbook's number, so that its point is sure.
bc.stored_fractions <- function(t, j, patterns) {
  stored <- unlist(lapply(attr(t, "origin"), function(source) source$stored_numbers))
  if (length(stored) > 0L) which(patterns$ambiguous[patterns$of_cell] & t[, j] %in% stored)
}

bc.stop_ambiguous_mark <- function(t, i, j) {
  advice <- "give the decimal mark, as in numbers(t, ',') or numbers(t, '.')"
  bc.stop_cell(
    t, i, j, "could have a decimal mark or a thousands separator",
    bc.ambiguity_advice(t, "numbers", bc.advice(t, j, "mark", advice))
  )
}

# No cell shows the mark, so it is the point, unless the text is from a file that may use the comma.
bc.check_assumed_point <- function(t, j, ambiguous) {
  for (source in attr(t, "origin")) {
    # The rows that showed a decimal comma may have been filtered out.
    whole <- source$table[, bc.source_columns(source, t, j)]
    may_use_comma <- !source$assumes_point || bc.shows_mark(whole, ",")
    if (may_use_comma) bc.stop_ambiguous_mark(t, ambiguous[[1L]], j)
  }
  if (is.null(attr(t, "origin"))) bc.check_untraced_cells(t, j, ambiguous)
}

# Whether some amount has this mark before its cents.
bc.shows_mark <- function(text, mark) {
  pattern <- sprintf("^\\D*[0-9%s ]+[%s]\\d\\d?\\D*$", chartr(".,", ",.", mark), mark)
  any(grepl(pattern, text, perl = TRUE))
}

# A string has no origin, so a cell that was taken out as one can only be recognised by its text.
bc.check_untraced_cells <- function(t, j, ambiguous) {
  for (source in bc.state$markless_files) {
    known <- ambiguous[t[ambiguous, j] %in% source$table]
    if (length(known) == 0L) next
    if (isTRUE(attr(t, "is_scalar"))) bc.stop_ambiguous_mark(t, 1L, 1L)
    why <- c("though it may come from ", source$file)
    return(bc.note_guessed_mark(t, known[[1L]], j, "point", why))
  }
}

# Among files of different kinds, the cells of one say nothing about the mark of another.
bc.check_joined_files <- function(t, j, columns, ambiguous) {
  sources <- attr(t, "origin")
  kinds <- vapply(sources, function(source) source$kind, "")
  if (length(unique(kinds)) < 2L) return(invisible())
  marks <- unlist(lapply(columns, function(each) (each$point - each$comma)[each$of_cell]))
  held <- lapply(split(sources, kinds), function(alike) {
    t %in% unlist(lapply(alike, function(source) source$table))
  })
  changed <- !Reduce(`|`, held)
  in_column <- as.vector(col(t)) == j
  for (k in seq_along(held)) {
    own <- ambiguous[(held[[k]] | changed)[in_column][ambiguous]]
    shown <- setdiff(marks[held[[k]] & in_column], 0L)
    if (length(shown) == 0L) shown <- setdiff(marks[held[[k]]], 0L)
    if (length(shown) == 0L && names(held)[[k]] %in% c(",", "workbook")) shown <- 1L
    is_sure <- length(shown) == 1L && all(marks[in_column] %in% c(0L, shown))
    if (length(own) > 0L && !is_sure) bc.stop_ambiguous_mark(t, own[[1L]], j)
  }
}
