# Turns indexes into positions that are sure to lie in the matrix.

# `index` is `NULL` for all, a number or a name, or a list of them.
bc.positions <- function(m, index, side) {
  count <- dim(m)[[side]]
  if (is.null(index)) return(seq_len(count))
  if (is.matrix(index)) bc.check_vector(index, "a list of indexes")
  if (!is.character(index)) {
    if (anyNA(index) || any(index < 1L | index > count | index != trunc(index))) {
      bc.stop_outside(m, index[!index %in% seq_len(count)][[1L]], side)
    }
    return(as.integer(index))
  }
  if (!bc.is_list(index)) return(bc.position(m, index, side))
  found <- lapply(index, bc.named, m = m, side = side)
  if (any(lengths(found) == 0L)) bc.stop_unknown_name(m, index[lengths(found) == 0L][[1L]], side)
  as.integer(unlist(found))
}

# A written list of two or more indexes needs no shape.
bc.is_list <- function(index) is.matrix(index) || length(index) > 1L

# The position of the one row (`side` 1) or column (`side` 2) with this name. A loop that keeps
# the names gives their `index`, since finding that takes longer than using it.
#' @helper
bc.position <- function(m, name, side, index = bc.side_index(m, side)) {
  found <- if (is.null(index)) {
    bc.sole_position(dimnames(m)[[side]], name)
  } else if (index$is_complete && nzchar(name) && nchar(name, "bytes") < 1000L) {
    index$table[[name]]
  }
  if (length(found) == 1L && found > 0L) return(found)
  found <- bc.named(m, name, side)
  if (length(found) == 1L) return(found)
  if (length(found) == 0L) bc.stop_unknown_name(m, name, side)
  bc.stop(
    bc.count(length(found), bc.side_nouns[[side]]), " are named ", bc.quote(name),
    "; choose one by its number, or all with ",
    sprintf(c("filter(m, rownames(m) = %s)", "{%s}")[[side]], bc.quote(name))
  )
}

# The position of one row, by number or by name.
#' @helper
bc.row <- function(m, i) {
  if (is.integer(i) && i >= 1L && i <= dim(m)[[1L]]) return(i)
  if (is.character(i)) bc.position(m, i, 1L) else bc.positions(m, i, 1L)
}

#' @helper
bc.col <- function(m, j) {
  if (is.integer(j) && j >= 1L && j <= dim(m)[[2L]]) return(j)
  if (is.character(j)) bc.position(m, j, 2L) else bc.positions(m, j, 2L)
}

# What to add to a row's number to reach each of its cells. Unlike `m[i, ]`, this copies no names.
#' @helper
bc.across <- function(m) (seq_len(dim(m)[[2L]]) - 1L) * dim(m)[[1L]]

# The rows and columns that `m[rows, cols]` selects, or `m[at]` for a vector.
#' @helper
bc.locate <- function(m, rows = NULL, cols = NULL, at) {
  if (!missing(at)) return(bc.locate_in_vector(m, at))
  list(rows, cols)
  # Names are looked up before numbers are checked, as in `m[[i, bc.col(m, name)]]`.
  if (is.numeric(rows) && is.character(cols)) cols <- bc.positions(m, cols, 2L)
  list(rows = bc.positions(m, rows, 1L), cols = bc.positions(m, cols, 2L))
}

#' @helper
bc.locate_in_vector <- function(m, at) {
  force(at)
  if (all(dim(m) > 1L)) bc.stop_not_vector(m, at)
  if (bc.indexed_side(m, at) == 2L) {
    return(list(rows = seq_len(nrow(m)), cols = bc.positions(m, at, 2L)))
  }
  if (ncol(m) != 1L && length(m) == 0L && length(at) > 0L) {
    bc.stop("there is no cell at ", bc.show_index(at), ": the matrix is empty")
  }
  list(rows = bc.positions(m, at, 1L), cols = seq_len(ncol(m)))
}

# Numbers run along a vector. Names try its columns and then its rows, where either can answer.
bc.indexed_side <- function(m, at) {
  if (is.character(at) && length(at) > 0L && (bc.is_list(at) || length(m) == 1L)) {
    for (side in 2:1) {
      if (all(lengths(lapply(at, bc.named, m = m, side = side)) > 0L)) return(side)
    }
  }
  if (nrow(m) == 1L) 2L else 1L
}
