# Reading and changing cells in the buffer of a growing matrix. Other indexes finish it first.

# Where a cell lies in the buffer, or 0 if the indexes need the finished matrix.
bc.buffer_offset <- function(m, i, j) {
  if (!is.environment(m) || !is.integer(i)) return(0L)
  if (missing(j)) return(if (m$width == 1L) bc.line_offset(m, i, 1L) else 0L)
  if (!is.integer(j)) j <- if (m$side == 1L) bc.sole_position(m$across, j) else 0L
  if (m$side == 1L) bc.line_offset(m, i, j) else bc.line_offset(m, j, i)
}

bc.line_offset <- function(m, line, within) {
  if (line < 1L || line > m$count || within < 1L || within > m$width) return(0L)
  (if (m$backward) m$count - line else line - 1L) * m$width + within
}

bc.buffer_unit <- function(m, at) {
  unit <- m$units[1L + if (m$side == 1L) (at - 1L) %% m$width else (at - 1L) %/% m$width]
  if (is.na(unit)) "" else unit
}

#' @helper
bc.peek <- function(m, i, j) {
  at <- bc.buffer_offset(m, i, j)
  if (at == 0L) bc.cell(bc.finish(m), i, j) else m$cells[[at]]
}

#' @helper
bc.peek_quantity <- function(m, i, j) {
  at <- bc.buffer_offset(m, i, j)
  if (at == 0L) return(bc.quantity(bc.finish(m), i, j))
  bc.with_units(m$cells[[at]], bc.buffer_unit(m, at))
}

#' @helper
bc.peek_row <- function(m, i) {
  at <- bc.buffer_offset(m, i, 1L)
  if (at == 0L || m$side == 2L) return(bc.getrow(bc.finish(m), i))
  row <- t(m$cells[at - 1L + seq_len(m$width)])
  name <- m$names[(at - 1L) %/% m$width + 1L]
  if (m$width == 1L && !is.null(m$finished)) return(bc.getrow(m$finished, i))
  name <- name[!is.na(name)]
  if (m$width == 1L) attr(name, "whole") <- character()
  dimnames(row) <- bc.dimnames(name, m$across)
  attr(row, "origin") <- m$origin
  bc.with_units(row, m$units)
}

# Stores a scalar in one cell.
#' @helper
bc.poke <- function(m, i, j, value, gives = TRUE) {
  at <- bc.buffer_offset(m, i, j)
  from <- attr(value, "units")
  if (at == 0L || (!is.null(from) && gives && !nzchar(bc.buffer_unit(m, at)))) {
    return(bc.set_cell(bc.finish(m), i, j, value, gives))
  }
  if (!is.null(from)) value <- value[[1L]] * bc.factors(from, bc.buffer_unit(m, at))
  m$put(at, value)
  m
}

# Stores in one row. Only a store that changes more than its cells needs the finished matrix.
#' @helper
bc.poke_row <- function(m, i, value, gives = TRUE) {
  list(i, value)
  m <- bc.take_moved(m)
  at <- bc.buffer_offset(m, i, 1L)
  if (at > 0L && m$side == 1L && m$width > 1L) {
    old <- bc.peek_row(m, i)
    new <- bc.set(old, value = value, gives = gives)
    if (identical(attributes(new), attributes(old))) {
      m$put(at - 1L + seq_len(m$width), new)
      return(m)
    }
  }
  m <- bc.finish(m)
  bc.set(bc.mover(environment()), i, value = value, gives = gives)
}

# Names the line at position `at` of the side that grows. Tells whether it could.
bc.try_rename <- function(m, names, at, side) {
  list(at, names)
  is_line <- is.environment(m) && m$side == side && length(names) == 1L && at >= 1L && at <= m$count
  if (is_line) m$rename(if (m$backward) m$count + 1L - at else at, names)
  is_line
}

#' @helper
bc.poke_rowname <- function(m, names, at) {
  if (!is.environment(m)) m <- bc.growing(m, 1L)
  if (bc.try_rename(m, names, at, 1L)) m else bc.rowname(bc.finish(m), names, at)
}

#' @helper
bc.poke_colname <- function(m, names, at) {
  if (!is.environment(m)) m <- bc.growing(m, 2L)
  if (bc.try_rename(m, names, at, 2L)) m else bc.colname(bc.finish(m), names, at)
}
