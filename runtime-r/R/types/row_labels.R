# The note on a matrix that meets the rows of a table by position. A table's rows have no names, so
# its columns of text stand in for them.

# Gives `m`. If that has the rows of a table too, it is `own`.
#' @helper
bc.same_rows <- function(m, t, own = NULL) {
  force(m)
  labels <- if (is.null(own)) list(rownames(m)) else bc.label_columns(own)
  count <- length(labels[[1L]])
  # A single row acts on every row, as is meant if it was picked from a list.
  is_spread <- count == 1L && is.null(own) && is.null(attr(labels[[1L]], "whole"))
  if (is_spread || count == bc.table_size(t)) {
    pair <- list(bc.label_columns(t), labels)
    words <- bc.remembered("rows", pair, bc.unmatched_rows_note)
    if (!is.null(words)) bc.note_doubt("names", words)
  }
  m
}

bc.label_columns <- function(t) {
  kinds <- attr(t, "kinds")
  .subset(t, names(kinds)[kinds == "string"])
}

# Two lists of labels are about the same things if they share one. Then some such two must agree.
bc.unmatched_rows_note <- function(pair) {
  words <- NULL
  for (name in names(pair[[1L]])) {
    for (labels in pair[[2L]]) {
      cells <- pair[[1L]][[name]]
      if (!any(cells %in% labels[nzchar(labels)])) next
      labels <- rep_len(labels, length(cells))
      at <- bc.first_mismatch(cells, labels)
      if (at == 0L) return(NULL)
      if (!is.null(words)) next
      words <- c(
        "rows are paired by position, so ", bc.quote(cells[[at]]), " is paired with ",
        bc.quote(labels[[at]]), "; to pair them by name, use lookup with the table's column ", name,
        " as its keys"
      )
    }
  }
  words
}
