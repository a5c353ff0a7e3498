# Making matrices, and what they lose when they leave a statement.

bc.check_size <- function(rows, cols) {
  if (as.double(rows) * cols > 1e8) {
    bc.stop(sprintf(
      "a matrix of %.0f x %.0f is too large: the limit is 100,000,000 cells", rows, cols
    ))
  }
}

# The bare cells, as is the result of two matrices.
#' @helper
bc.bare <- function(m) {
  attributes(m) <- list(dim = dim(m), origin = attr(m, "origin"))
  m
}

# Drops the units that only a scalar operand gave: prices times a weight are not weights.
#' @helper
bc.own_units <- function(m) {
  borrowed <- attr(m, "borrowed")
  if (is.null(borrowed)) return(m)
  attr(m, "borrowed") <- NULL
  bc.with_units(m, replace(bc.units(m), borrowed, ""))
}

#' @helper
bc.double_matrix <- function(m) {
  storage.mode(m) <- "double"
  m
}

#' @helper
bc.int_matrix <- function(m) {
  if (!is.null(attr(m, "units"))) {
    bc.stop(
      "an int mat cannot hold a unit such as ", bc.first_unit(attr(m, "units")),
      "; declare it as a double mat, or remove the unit with without_units"
    )
  }
  bc.int(m)
}

bc.check_vector <- function(m, use) {
  if (length(m) > 0L && is.matrix(m) && all(dim(m) != 1L)) {
    bc.stop(
      use, " must be a single row or column, but this matrix is ", bc.shape(dim(m)),
      "; take one row with m[i, 0], or one column with m[0, j]"
    )
  }
  m
}

#' @helper
bc.loop_values <- function(m) {
  bc.check_vector(m, "the matrix of a for loop")
}

bc.is_among <- function(item, items) any(vapply(items, identical, NA, item))

# Text from a file stays marked as such in whatever is made of it.
bc.keep_origin <- function(result, ...) {
  for (source in list(...)) {
    added <- attr(source, "origin")
    if (!is.null(added)) attr(result, "origin") <- unique(c(attr(result, "origin"), added))
  }
  result
}
