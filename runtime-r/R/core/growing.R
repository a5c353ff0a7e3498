# A matrix that a loop adds to is kept as a growing run of cells, which makes the loop linear.
# Its variable holds either form, and every function here takes both.

# `side` is 1 when rows are added and 2 when columns are. A line is one of them.
bc.growing <- function(m, side) {
  cells <- as.vector(if (side == 1L) t(m) else m)
  count <- dim(m)[[side]]
  width <- dim(m)[[3L - side]]
  names <- as.character(dimnames(m)[[side]])
  units <- bc.units(m)
  finished <- m
  self <- environment()
  # No line fits an empty matrix, which takes the shape of whatever comes first.
  self$fits <- replace(c(-1L, -1L), side, if (width > 0L) width else -1L)
  self$edge <- if (side == 1L) bc.slice(m, rows = integer()) else bc.slice(m, cols = integer())
  self$add <- function(lines, added, given) {
    if (!is.null(given)) names[count + seq_len(added)] <<- given
    cells[count * width + seq_along(lines)] <<- lines
    count <<- count + added
    finished <<- NULL
  }
  self$add_units <- function(added) units[count + seq_along(added)] <<- added
  self$put <- function(at, value) {
    cells[[at]] <<- value
    finished <<- NULL
  }
  self
}

bc.finish <- function(m) {
  if (!is.environment(m)) return(m)
  if (is.null(m$finished)) {
    fill <- function(text, count) replace(text[seq_len(count)], is.na(text[seq_len(count)]), "")
    size <- bc.grown_size(m)
    sides <- list(dimnames(m$edge)[[1L]], dimnames(m$edge)[[2L]])
    sides[[m$side]] <- fill(m$names, m$count)
    whole <- matrix(m$cells, size[[1L]], size[[2L]], byrow = m$side == 1L)
    dimnames(whole) <- bc.dimnames(sides[[1L]], sides[[2L]])
    m$finished <- bc.keep_origin(bc.with_units(whole, fill(m$units, size[[2L]])), m$edge)
  }
  m$finished
}

bc.grown_size <- function(m) {
  if (!is.environment(m)) dim(m) else if (m$side == 1L) c(m$count, m$width) else c(m$width, m$count)
}

# Adds one row of bare cells.
bc.push_row <- function(m, cells, name = NULL) {
  if (is.environment(m) && m$fits[[1L]] == length(cells)) {
    m$add(cells, 1L, name)
    return(m)
  }
  bc.growing(bc.addrows(bc.finish(m), t(cells), name), 1L)
}

bc.push_col <- function(m, cells) {
  if (is.environment(m) && m$fits[[2L]] == length(cells)) {
    m$add(cells, 1L, NULL)
    return(m)
  }
  bc.growing(bc.colcat(bc.finish(m), matrix(cells)), 2L)
}

# Whether `new` can be added as it is, with no change to the names along the other side.
bc.extends <- function(m, new, side) {
  across <- 3L - side
  origin <- attr(new, "origin")
  is.environment(m) && m$fits[[side]] == dim(new)[[across]] &&
    (is.null(origin) || all(vapply(origin, bc.is_among, NA, attr(m$edge, "origin")))) &&
    !any(nzchar(dimnames(new)[[across]]) & !nzchar(bc.given_names(m$edge, across)))
}

bc.is_among <- function(item, items) any(vapply(items, identical, NA, item))

bc.push_addrows <- function(m, new, names = NULL, gives = TRUE) {
  list(m, new, names)
  from <- attr(new, "units")
  if (is.na(gives)) dimnames(new) <- NULL
  if (bc.extends(m, new, 1L) && !(isTRUE(gives) && any(nzchar(from) & !nzchar(m$units)))) {
    if (any(from != m$units)) new <- bc.rescale(new, bc.factors(from, m$units))
    m$add(t(new), nrow(new), bc.new_row_names(new, names))
    return(m)
  }
  if (all(dim(new) == 0L) && length(names) == 0L) return(m)
  bc.growing(bc.addrows(bc.finish(m), new, names, gives), 1L)
}

bc.push_rowcat <- function(m, new) {
  if (bc.extends(m, new, 1L) && all(bc.units(new) == m$units)) {
    m$add(t(new), nrow(new), dimnames(new)[[1L]])
    return(m)
  }
  if (all(dim(new) == 0L)) m else bc.growing(bc.rowcat(bc.finish(m), new), 1L)
}

bc.push_colcat <- function(m, new) {
  if (bc.extends(m, new, 2L)) {
    m$add_units(attr(new, "units"))
    m$add(new, ncol(new), dimnames(new)[[2L]])
    return(m)
  }
  if (all(dim(new) == 0L)) m else bc.growing(bc.colcat(bc.finish(m), new), 2L)
}
