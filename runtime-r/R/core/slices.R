# Reading cells and slices.

# `m[i, j]`, or `m[i]` of a vector, as a bare value.
bc.cell <- function(m, i, j) {
  force(m)
  at <- if (missing(j)) bc.locate_in_vector(m, i) else bc.locate_cell(m, i, j)
  m[[at[[1L]], at[[2L]]]]
}

bc.locate_cell <- function(m, i, j) {
  size <- dim(m)
  if (is.integer(i) & is.integer(j)) {
    if (i >= 1L && i <= size[[1L]] && j >= 1L && j <= size[[2L]]) return(c(i, j))
  }
  bc.locate(m, i, j)
}

# A cell with the unit of its column.
bc.quantity <- function(m, i, j) {
  units <- attr(m, "units")
  at <- if (missing(j)) bc.locate_in_vector(m, i) else bc.locate_cell(m, i, j)
  value <- m[[at[[1L]], at[[2L]]]]
  if (is.null(units)) return(value)
  bc.with_units(value, units[[if (length(units) > ncol(m)) at[[1L]] else at[[2L]]]])
}

bc.slice <- function(m, rows = NULL, cols = NULL, at) {
  list(m, rows, cols)
  bc.part(m, if (missing(at)) bc.locate(m, rows, cols) else bc.locate_in_vector(m, at))
}

# The cells at positions that are already checked.
bc.part <- function(m, at) {
  part <- m[at$rows, at$cols, drop = FALSE]
  attr(part, "origin") <- attr(m, "origin")
  units <- attr(m, "units")
  if (is.null(units)) return(part)
  attr(part, "borrowed") <- attr(m, "borrowed")[at$cols]
  per_cell <- length(units) > ncol(m)
  bc.with_units(part, if (per_cell) rep(units[at$rows], length(at$cols)) else units[at$cols])
}
