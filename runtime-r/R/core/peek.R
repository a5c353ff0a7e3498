# Reaching into a growing matrix without finishing it. Anything unusual finishes it first.

# Where a cell lies among the growing cells, and its column; `NULL` if the indexes are unusual.
bc.grown_offset <- function(m, i, j) {
  if (!is.environment(m) || !is.integer(i)) return(NULL)
  size <- bc.grown_size(m)
  if (missing(j)) {
    if (all(size != 1L) || i < 1L || i > length(m$cells)) return(NULL)
    return(c(i, if (size[[1L]] == 1L) i else 1L))
  }
  if (is.character(j) && m$side == 1L) j <- bc.named(m$edge, j, 2L)
  if (!is.integer(j) || length(j) != 1L || any(c(i, j) < 1L | c(i, j) > size)) return(NULL)
  c(if (m$side == 1L) (i - 1L) * m$width + j else (j - 1L) * m$width + i, j)
}

bc.peek <- function(m, i, j) {
  at <- bc.grown_offset(m, i, j)
  if (is.null(at)) bc.cell(bc.finish(m), i, j) else m$cells[[at[[1L]]]]
}

bc.peek_quantity <- function(m, i, j) {
  at <- bc.grown_offset(m, i, j)
  if (is.null(at)) return(bc.quantity(bc.finish(m), i, j))
  unit <- m$units[at[[2L]]]
  bc.with_units(m$cells[[at[[1L]]]], if (is.na(unit)) "" else unit)
}

bc.peek_row <- function(m, i) {
  at <- bc.grown_offset(m, i, 1L)
  if (is.null(at) || m$side == 2L) return(bc.slice(bc.finish(m), rows = i))
  row <- t(m$cells[at[[1L]] - 1L + seq_len(m$width)])
  name <- m$names[i]
  dimnames(row) <- bc.dimnames(name[!is.na(name)], dimnames(m$edge)[[2L]])
  bc.keep_origin(bc.with_units(row, m$units), m$edge)
}

# Stores a scalar in one cell.
bc.poke <- function(m, i, j, value, gives = TRUE) {
  at <- bc.grown_offset(m, i, j)
  from <- attr(value, "units")
  to <- if (!is.null(at)) m$units[at[[2L]]]
  if (is.null(at) || (!is.null(from) && gives && to %in% c("", NA))) {
    return(bc.set_cell(bc.finish(m), i, j, value, gives))
  }
  m$put(at[[1L]], if (is.null(from)) value else value[[1L]] * bc.factors(from, to))
  m
}
