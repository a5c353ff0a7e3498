# Operators on matrices, and on cells that may have units.

# Gives the numbers of both operands, cell for cell and in the left one's units.
bc.align <- function(a, b) {
  like <- if (is.null(dim(a)) || (length(a) == 1L && !is.null(dim(b)))) b else a
  left <- attr(a, "units")
  right <- attr(b, "units")
  if (length(a) == 1L) {
    a <- a[[1L]]
  } else if (length(b) != 1L && !identical(dim(a), dim(b))) {
    if (length(a) != length(b) || all(dim(a) != 1L) || all(dim(b) != 1L)) {
      bc.stop(
        "cannot combine a ", bc.shape(dim(a)), " matrix with a ", bc.shape(dim(b)),
        " matrix cell by cell: their shapes differ"
      )
    }
    dim(b) <- dim(a)
  }
  if (length(b) == 1L) b <- b[[1L]]
  if (!is.null(left) && !is.null(right)) {
    advice <- "; to work with the bare numbers, use without_units"
    b <- bc.rescale(b, bc.factors(right, left, advice), length(like))
  }
  list(a = a, b = b, like = like, left = c(left, if (is.null(left)) ""), right = c(right, if (is.null(right)) ""))
}

# `unit_of` gives the result's units from those of the operands.
bc.operate <- function(a, b, operator, unit_of) {
  pair <- bc.align(a, b)
  like <- pair$like
  result <- operator(pair$a, pair$b)
  units <- unit_of(pair$left, pair$right)
  # A column that meets a row with several units has one for each cell.
  if (length(units) == 1L) units <- rep(units, NCOL(like))
  has_units <- any(nzchar(units))
  borrows <- has_units && is.matrix(a) != is.matrix(b)
  attributes(result) <- list(
    dim = dim(like), dimnames = dimnames(like), origin = attr(like, "origin"),
    units = if (has_units) units,
    borrowed = if (borrows) !nzchar(bc.units(bc.own_units(like)))
  )
  result
}

bc.either_unit <- function(left, right) {
  ifelse(nzchar(left) | !nzchar(right), left, right)
}

bc.product_unit <- function(left, right) {
  ifelse(nzchar(left) & nzchar(right), "", paste0(left, right))
}

bc.quotient_unit <- function(left, right) {
  ifelse(nzchar(left) & !nzchar(right), left, "")
}

bc.no_unit <- function(left, right) ""

bc.add <- function(a, b) {
  if (is.null(attributes(a)) && is.null(attributes(b))) return(a + b)
  bc.operate(a, b, `+`, bc.either_unit)
}

bc.subtract <- function(a, b) {
  if (is.null(attributes(a)) && is.null(attributes(b))) return(a - b)
  bc.operate(a, b, `-`, bc.either_unit)
}

bc.multiply <- function(a, b) {
  if (is.null(attributes(a)) && is.null(attributes(b))) return(a * b)
  bc.operate(a, b, `*`, bc.product_unit)
}

bc.divide <- function(a, b) {
  if (is.null(attributes(a)) && is.null(attributes(b))) return(a / b)
  bc.operate(a, b, `/`, bc.quotient_unit)
}

bc.divide_ints <- function(a, b) bc.operate(a, b, bc.quotient, bc.no_unit)

bc.modulo <- function(a, b) bc.operate(a, b, bc.remainder, bc.either_unit)

bc.modulo_ints <- function(a, b) bc.operate(a, b, bc.int_remainder, bc.no_unit)

bc.power <- function(a, b) bc.operate(a, b, `^`, bc.no_unit)

bc.join <- function(a, b) {
  join <- function(a, b) paste0(a, b, recycle0 = TRUE)
  bc.keep_origin(bc.operate(a, b, join, bc.no_unit), a, b)
}
