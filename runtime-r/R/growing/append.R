# Adding to a growing matrix. What cannot simply be appended is joined as usual, in a new buffer.

# Adds one row of bare cells.
#' @helper
bc.push_row <- function(m, cells, name = NULL) {
  if (is.environment(m) && m$fits[[1L]] == length(cells)) {
    m$add(cells, 1L, name)
    return(m)
  }
  bc.growing(bc.addrows(bc.finish(m), t(cells), name), 1L)
}

#' @helper
bc.push_col <- function(m, cells) {
  if (is.environment(m) && m$fits[[2L]] == length(cells)) {
    m$add(cells, 1L, NULL)
    return(m)
  }
  bc.growing(bc.colcat(bc.finish(m), matrix(cells)), 2L)
}

# Whether `new` can be added as it is, with no change to the names along the other side.
bc.can_append <- function(m, new, side, in_front = FALSE) {
  names <- dimnames(new)[[3L - side]]
  origin <- attr(new, "origin")
  is.environment(m) && m$fits[[side + 2L * in_front]] == dim(new)[[3L - side]] &&
    (is.null(origin) || all(vapply(origin, bc.is_among, NA, m$origin))) &&
    (is.null(names) || identical(names, m$across) || bc.keeps_names(names, m$across, in_front))
}

# Where both have a name, that of the first in order stays.
bc.keeps_names <- function(names, own, in_front) {
  !any(nzchar(names) & names != own & (in_front | !nzchar(own)))
}

# Notes where the names of the side that does not grow differ, and keeps those that come first.
bc.meet_names <- function(m, new, side, in_front) {
  names <- dimnames(new)[[side]]
  if (!in_front) return(bc.note_mismatch(m$across, names, side))
  bc.note_mismatch(names, m$across, side)
  # As in `bc.bind`, equal names are those of the first, with what they remember of their matrix.
  if (!is.null(names) && all(names == m$across)) m$across <- names
}

#' @helper
bc.push_addrows <- function(m, new, names = NULL, gives = TRUE) {
  from <- attr(new, "units")
  force(names)
  if (is.na(gives)) dimnames(new) <- NULL
  if (bc.can_append(m, new, 1L) && !(gives %in% TRUE && any(nzchar(from) & !nzchar(m$units)))) {
    if (any(from != m$units)) new <- bc.rescale(new, bc.factors(from, m$units))
    added <- dim(new)[[1L]]
    m$add(if (added == 1L) new else t(new), added, bc.new_row_names(new, names))
    if (!is.null(dimnames(new))) bc.meet_names(m, new, 2L, FALSE)
    return(m)
  }
  if (all(dim(new) == 0L) && length(names) == 0L) return(m)
  bc.growing(bc.addrows(bc.finish(m), new, names, gives), 1L)
}

#' @helper
bc.push_rowcat <- function(m, new, in_front = FALSE) {
  if (bc.can_append(m, new, 1L, in_front) && all(bc.units(new) == m$units)) {
    if (!is.null(dimnames(new))) bc.meet_names(m, new, 2L, in_front)
    added <- dim(new)[[1L]]
    if (added > 1L && in_front) new <- bc.reversed(new, 1L)
    m$add(if (added == 1L) new else t(new), added, dimnames(new)[[1L]])
    return(m)
  }
  if (all(dim(new) == 0L)) return(m)
  whole <- if (in_front) bc.rowcat(new, bc.finish(m)) else bc.rowcat(bc.finish(m), new)
  bc.growing(whole, 1L, in_front)
}

#' @helper
bc.push_colcat <- function(m, new, in_front = FALSE) {
  if (bc.can_append(m, new, 2L, in_front)) {
    if (!is.null(dimnames(new))) bc.meet_names(m, new, 1L, in_front)
    added <- dim(new)[[2L]]
    if (added > 1L && in_front) new <- bc.reversed(new, 2L)
    if (!is.null(attr(new, "units"))) m$add_units(attr(new, "units"))
    m$add(new, added, dimnames(new)[[2L]])
    return(m)
  }
  if (all(dim(new) == 0L)) return(m)
  whole <- if (in_front) bc.colcat(new, bc.finish(m)) else bc.colcat(bc.finish(m), new)
  bc.growing(whole, 2L, in_front)
}
