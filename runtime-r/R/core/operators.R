# Operators on matrices, and on cells that may have units.

# Gives the numbers of both operands, cell for cell and in the left one's units.
bc.align <- function(a, b) {
  left <- attr(a, "units")
  right <- attr(b, "units")
  like <- if (is.matrix(a) && (length(a) != 1L || length(b) == 1L)) a else b
  if (length(a) == 1L) {
    if (!is.null(dimnames(a))) bc.note_spread(dimnames(like), a)
    a <- a[[1L]]
  } else if (length(b) != 1L) {
    b <- bc.conform(a, b)
  } else if (!is.null(dimnames(b))) {
    bc.note_spread(dimnames(a), b)
  }
  if (length(b) == 1L) b <- b[[1L]]
  if (is.null(left)) left <- ""
  if (is.null(right)) right <- ""
  if (any(left != right & nzchar(left) & nzchar(right))) {
    b <- bc.rescale(b, bc.factors(right, left, bc.bare_advice), length(like))
  }
  list(a = a, b = b, like = like, left = left, right = right)
}

# `b` in the shape of `a`, which it has already unless both are vectors.
bc.conform <- function(a, b) {
  is_turned <- !all(dim(a) == dim(b))
  if (is_turned && !(length(a) == length(b) && any(dim(a) == 1L) && any(dim(b) == 1L))) {
    bc.stop(
      "cannot combine a ", bc.shape(dim(a)), " matrix with a ", bc.shape(dim(b)),
      " matrix cell by cell: their shapes differ; give both the same number of rows and columns"
    )
  }
  if (!is.null(dimnames(a)) && !is.null(dimnames(b))) bc.note_mismatches(dimnames(a), dim(a), b)
  if (is_turned) dim(b) <- dim(a)
  b
}

# `unit_of` gives the result's units from those of the operands.
bc.operate <- function(a, b, operator, unit_of) {
  pair <- bc.align(a, b)
  like <- pair$like
  result <- operator(pair$a, pair$b)
  attributes(result) <- list(
    dim = dim(like), dimnames = dimnames(like), origin = attr(like, "origin"),
    stands_for = attr(like, "stands_for")
  )
  units <- unit_of(pair$left, pair$right)
  if (any(nzchar(units))) {
    # Otherwise there is one for each column, or for each cell of a column that has met a row.
    attr(result, "units") <- if (length(units) == 1L) rep(units, NCOL(like)) else units
    if (is.matrix(a) != is.matrix(b)) {
      attr(result, "borrowed") <- !nzchar(bc.units(bc.own_units(like)))
    }
  }
  result
}

bc.either_unit <- function(left, right) {
  if (!any(nzchar(left))) return(right)
  if (all(nzchar(left)) || !any(nzchar(right))) left else ifelse(nzchar(left), left, right)
}

bc.product_unit <- function(left, right) {
  replace(paste0(left, right), nzchar(left) & nzchar(right), "")
}

bc.quotient_unit <- function(left, right) {
  if (any(nzchar(right))) ifelse(nzchar(left) & !nzchar(right), left, "") else left
}

bc.no_unit <- function(left, right) ""

#' @helper
bc.add <- function(a, b) {
  if (is.null(attributes(a)) && is.null(attributes(b))) return(a + b)
  bc.operate(a, b, `+`, bc.either_unit)
}

#' @helper
bc.subtract <- function(a, b) {
  if (is.null(attributes(a)) && is.null(attributes(b))) return(a - b)
  bc.operate(a, b, `-`, bc.either_unit)
}

#' @helper
bc.multiply <- function(a, b) {
  if (is.null(attributes(a)) && is.null(attributes(b))) return(a * b)
  product <- bc.operate(a, b, `*`, bc.product_unit)
  if (!is.null(attr(a, "units"))) bc.note_price_unit(b, attr(a, "units"))
  if (!is.null(attr(b, "units"))) bc.note_price_unit(a, attr(b, "units"))
  product
}

#' @helper
bc.divide <- function(a, b) {
  if (is.null(attributes(a)) && is.null(attributes(b))) return(a / b)
  bc.operate(a, b, `/`, bc.quotient_unit)
}

#' @helper
bc.divide_ints <- function(a, b) bc.operate(a, b, bc.quotient, bc.no_unit)

#' @helper
bc.modulo <- function(a, b) bc.operate(a, b, bc.remainder, bc.either_unit)

#' @helper
bc.modulo_ints <- function(a, b) bc.operate(a, b, bc.int_remainder, bc.no_unit)

#' @helper
bc.power <- function(a, b) bc.operate(a, b, `^`, bc.no_unit)

#' @helper
bc.join <- function(a, b) {
  join <- function(a, b) paste0(a, b, recycle0 = TRUE)
  bc.keep_origin(bc.operate(a, b, join, bc.no_unit), a, b)
}
