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
