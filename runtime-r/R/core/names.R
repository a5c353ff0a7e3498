# The names of rows (side 1) and columns (side 2).

bc.side_nouns <- c("row", "column")

# With `""` for each default name.
bc.given_names <- function(m, side) {
  given <- dimnames(m)[[side]]
  if (is.null(given)) character(dim(m)[[side]]) else given
}

bc.names <- function(m, side) {
  names <- bc.given_names(m, side)
  unnamed <- which(!nzchar(names))
  names[unnamed] <- sprintf("%s%d", c("r", "c")[[side]], unnamed)
  names
}

# The `dimnames` for these given names, with nothing stored for a side that has none.
bc.dimnames <- function(rows, cols) {
  names <- list(if (any(nzchar(rows))) as.vector(rows), if (any(nzchar(cols))) as.vector(cols))
  if (any(lengths(names) > 0L)) names
}

# Matrices meet by position. The same names in another order suggest that this was not meant.
bc.note_order <- function(first, second, side) {
  if (is.null(first) || is.null(second) || identical(first, second)) return()
  if (!isTRUE(bc.state$noted_order) && all(nzchar(first)) && setequal(first, second)) {
    bc.state$noted_order <- TRUE
    at <- which(first != second)[[1L]]
    bc.note(
      "two matrices have the same ", bc.side_nouns[[side]], " names in another order, so ",
      bc.quote(first[[at]]), " meets ", bc.quote(second[[at]]), "; to go by name, write ",
      c("b[rownames(a), 0]", "b[0, colnames(a)]")[[side]], " for the second one"
    )
  }
}
