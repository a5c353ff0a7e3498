# Joining matrices.

bc.bind <- function(a, b, side) {
  whole <- bc.bind_by_position(a, b, side)
  across <- 3L - side
  bc.note_mismatch(dimnames(a)[[across]], dimnames(b)[[across]], across)
  whole
}

# Where both name a row or column of the side that they share, the first wins.
bc.bind_by_position <- function(a, b, side) {
  if (all(dim(a) == 0L)) return(b)
  if (all(dim(b) == 0L)) return(a)
  across <- 3L - side
  if (dim(a)[[across]] != dim(b)[[across]]) {
    bc.stop(
      "cannot add ", bc.side_nouns[[side]], "s of ", bc.count(dim(b)[[across]], "cell"),
      " to a matrix with ", bc.count(dim(a)[[across]], bc.side_nouns[[across]])
    )
  }
  bc.check_size(dim(a)[[side]] + dim(b)[[side]], dim(a)[[across]])
  shared <- bc.given_names(a, across)
  other <- bc.given_names(b, across)
  # Names from both are no longer those of a slice of either.
  filled <- as.vector(ifelse(nzchar(shared), shared, other), "character")
  if (any(filled != shared)) shared <- if (all(filled == other)) other else filled
  along <- c(bc.given_names(a, side), bc.given_names(b, side))
  whole <- if (side == 1L) rbind(a, b) else cbind(a, b)
  dimnames(whole) <- if (side == 1L) bc.dimnames(along, shared) else bc.dimnames(shared, along)
  units <- if (side == 1L) bc.units(a) else c(bc.units(a), bc.units(b))
  bc.keep_origin(bc.with_units(whole, units), a, b)
}

#' Puts the rows of `bottom` under those of `top`. The columns must have the same units in both;
#' use `addrows` if they need converting.
#' @bc M rowcat(M top, M bottom)
#' @manual
#' @facts join_rows
#' @intrinsic join_rows
#' @example disp rowcat({1, 2}, {3, 4});
bc.rowcat <- function(top, bottom) {
  if (ncol(top) == ncol(bottom) && any(bc.units(top) != bc.units(bottom))) {
    at <- which(bc.units(top) != bc.units(bottom))[[1L]]
    units <- sub("^$", "no unit", c(bc.units(top)[[at]], bc.units(bottom)[[at]]))
    bc.stop(
      "rowcat needs the same units, but column ", at, " has ", units[[1L]], " above and ",
      units[[2L]], " below; addrows converts the new rows"
    )
  }
  bc.bind(top, bottom, 1L)
}

#' Puts the columns of `right` beside those of `left`.
#' @bc M colcat(M left, M right)
#' @manual
#' @facts join_cols
#' @intrinsic join_columns
#' @example disp colcat({1; 2}, {3kg; 4kg});
bc.colcat <- function(left, right) {
  list(left, right)
  bc.bind(left, right, 2L)
}

# `gives` is `NA` for the result of two matrices, which loses its names too.
#' Gives a copy of `m` with the rows of `new` added at the bottom, converted to the units of `m`.
#' `names` names the new rows. A column that has no unit yet takes the unit of the new rows, unless
#' they are the result of arithmetic.
#' @bc M addrows(M m, M new)
#' @bc M addrows(M m, M new, string mat names)
#' @manual
#' @stores new
#' @list names
#' @facts add_rows
#' @intrinsic add_rows
#' @example disp addrows({2kg}, {750g}, {'Rice'});
bc.addrows <- function(m, new, names = NULL, gives = TRUE) {
  list(m, new, names)
  if (all(dim(m) == 0L)) {
    #' @if given(gives)
    if (is.na(gives)) new <- bc.bare(new)
    #' @if bc.operate
    new <- bc.own_units(new)
  } else if (ncol(m) == ncol(new) && !is.null(attr(new, "units"))) {
    if (isTRUE(gives)) m <- bc.with_units(m, bc.either_unit(bc.units(m), bc.units(new)))
    new <- bc.rescale(new, bc.factors(bc.units(new), bc.units(m)))
  }
  #' @if given(gives)
  if (is.na(gives)) dimnames(new) <- NULL
  dimnames(new) <- bc.dimnames(bc.new_row_names(new, names), dimnames(new)[[2L]])
  whole <- bc.bind_by_position(m, new, 1L)
  #' @if names_differ(m,new)
  bc.note_mismatch(colnames(m), colnames(new), 2L)
  whole
}

bc.new_row_names <- function(new, names) {
  if (is.null(names)) dimnames(new)[[1L]] else bc.one_each(names, "name", nrow(new), "new row")
}
