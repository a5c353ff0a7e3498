# Assigning to cells and slices.

# A hot caller moves its matrix in through a function, so that it is not copied to be changed.
bc.take_moved <- function(m) {
  if (is.function(m)) m() else m
}

# The function that moves `m` out of a helper's `frame`.
bc.mover <- function(frame) {
  function() {
    on.exit(frame$m <- NULL)
    frame$m
  }
}

# Gives `m` with `value` stored in it. An operator's result `gives` no column a unit.
#' @helper
bc.set <- function(m, rows = NULL, cols = NULL, at, value, gives = TRUE) {
  list(rows, cols, if (!missing(at)) at, value)
  m <- bc.take_moved(m)
  at <- if (missing(at)) bc.locate(m, rows, cols) else bc.locate_in_vector(m, at)
  if (length(value) != 1L) bc.check_fit(at, value)
  bc.note_stored_names(m, at, value)
  from <- attr(value, "units")
  if (!is.null(from)) {
    units <- bc.units(m)
    offered <- if (length(from) > length(at$cols)) bc.first_unit(from) else from
    offered <- rep_len(offered, length(at$cols))
    for (k in which(nzchar(offered))) {
      if (!nzchar(units[[at$cols[[k]]]])) units[[at$cols[[k]]]] <- offered[[k]]
    }
    value <- bc.rescale(as.vector(value), bc.factors(from, units[at$cols]), prod(lengths(at)))
    if (gives && any(nzchar(units))) attr(m, "units") <- units
  }
  origin <- attr(value, "origin")
  if (!is.null(origin)) attr(m, "origin") <- unique(c(attr(m, "origin"), origin))
  if (all(lengths(at) > 0L)) m[at$rows, at$cols] <- value
  m
}

# As `bc.set`, for a scalar and one cell.
#' @helper
bc.set_cell <- function(m, i, j, value, gives = TRUE) {
  list(i, if (!missing(j)) j, value)
  if (is.function(m)) m <- m()
  at <- bc.offset(m, i, j)
  from <- attr(value, "units")
  if (!is.null(from)) {
    units <- bc.units(m)
    column <- (at - 1L) %/% dim(m)[[1L]] + 1L
    if (!nzchar(units[[column]])) {
      if (gives) attr(m, "units") <- replace(units, column, from)
    } else if (from != units[[column]]) {
      value <- value * bc.factors(from, units[[column]])
    }
  }
  m[[at]] <- value
  m
}

bc.check_fit <- function(at, value) {
  size <- dim(value)
  slice <- lengths(at)
  both_vectors <- any(size == 1L) && any(slice == 1L)
  if (!all(size == slice) && !((both_vectors || prod(slice) == 0) && prod(size) == prod(slice))) {
    bc.stop(
      "cannot store a ", bc.shape(size), " matrix in a ", bc.shape(slice),
      " slice: their shapes differ; store one value, or a matrix of the same shape"
    )
  }
}

bc.note_stored_names <- function(m, at, value) {
  if (is.null(dimnames(value)) || is.null(dimnames(m)) || length(value) == 0L) return()
  names <- list(
    bc.sliced_names(dimnames(m)[[1L]], at$rows), bc.sliced_names(dimnames(m)[[2L]], at$cols)
  )
  bc.note_mismatches(names, lengths(at), value)
}

# New cells in place of all the old ones, with the same names and units.
#' @helper
bc.refill <- function(m, cells) {
  attributes(cells) <- attributes(m)
  cells
}

# Puts back a slice that a function has changed, with its names.
#' @helper
bc.write_back <- function(m, at, part) {
  force(part)
  m <- bc.take_moved(m)
  if (any(dim(part) != lengths(at))) {
    bc.stop(
      "the function was given a slice of a matrix, and changed its shape from ",
      bc.shape(lengths(at)), " to ", bc.shape(dim(part)),
      "; store the slice in a variable of its own, and pass that"
    )
  }
  bc.locate(m, at$rows, at$cols)
  if (length(at$rows) >= nrow(m) && length(unique(at$rows)) == nrow(m)) {
    m <- bc.with_units(m, replace(bc.units(m), at$cols, bc.units(part)))
  }
  for (side in 1:2) {
    names <- bc.given_names(part, side)
    old <- dimnames(m)[[side]][at[[side]]]
    if (any(names != if (is.null(old)) "" else old)) {
      dimnames(m) <- bc.renamed(m, side, at[[side]], names)
    }
  }
  bc.set(bc.mover(environment()), at$rows, at$cols, value = part)
}

# The `dimnames` of `m` with new names at some positions of one side.
bc.renamed <- function(m, side, positions, names) {
  sides <- list(dimnames(m)[[1L]], dimnames(m)[[2L]])
  sides[[side]] <- replace(as.vector(bc.given_names(m, side)), positions, names)
  bc.dimnames(sides[[1L]], sides[[2L]])
}
