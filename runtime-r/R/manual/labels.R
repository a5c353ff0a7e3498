# Setting names and units.

bc.one_each <- function(items, item, count, owner) {
  if (length(items) != count) {
    bc.stop(
      "there must be one ", item, " for each ", owner, ", but the list has ",
      bc.count(length(items), item), " for ", bc.count(count, owner)
    )
  }
  as.vector(bc.check_vector(items, paste0("a list of ", item, "s")))
}

#' Sets the names of the rows of `m`. To name only some rows, give it a slice such as `m[2, 0]`.
#' The name `''` restores a default name such as `r2`.
#' @bc rowname(M &m, string mat names)
#' @manual
#' @whole rows
#' @list names
#' @inplace
#' @facts name_rows
#' @intrinsic name_rows
#' @example mat rent : {800; 820};
#' @example rowname(rent, {'June', 'July'});
#' @example disp rent;
bc.rowname <- function(m, names, at = NULL) {
  list(at, names)
  m <- bc.take_moved(m)
  #' @if given(at)
  if (!is.null(at)) at <- bc.positions(m, at, 1L)
  if (is.null(at)) at <- seq_len(nrow(m))
  dimnames(m) <- bc.renamed(m, 1L, at, bc.one_each(names, "name", length(at), "row"))
  m
}

#' Sets the names of the columns of `m`. To name only some columns, give it a slice such as
#' `m[0, 2]`. The name `''` restores a default name such as `c2`.
#' @bc colname(M &m, string mat names)
#' @manual
#' @whole columns
#' @list names
#' @facts name_cols
#' @intrinsic name_columns
#' @example mat week : {35, 12};
#' @example colname(week, {'Groceries', 'Bus'});
#' @example disp week;
bc.colname <- function(m, names, at = NULL) {
  list(at, names)
  #' @if given(at)
  if (!is.null(at)) at <- bc.positions(m, at, 2L)
  if (is.null(at)) at <- seq_len(ncol(m))
  dimnames(m) <- bc.renamed(m, 2L, at, bc.one_each(names, "name", length(at), "column"))
  m
}

#' Sets the units of the columns of `m`, or of some of them if you give it a slice such as
#' `m[0, 2]`. A column that already has a unit is converted. If it has none yet, or you remove its
#' unit with `''`, its numbers stay the same.
#' @bc colunit(double mat &m, string mat units)
#' @manual
#' @whole columns
#' @list units
#' @facts set_units
#' @example mat walk : {5km};
#' @example colunit(walk, {'mile'});
#' @example disp walk;
bc.colunit <- function(m, units, at = NULL) {
  list(at, units)
  #' @if given(at)
  if (!is.null(at)) at <- bc.positions(m, at, 2L)
  if (is.null(at)) at <- seq_len(ncol(m))
  written <- bc.one_each(units, "unit", length(at), "column")
  units <- bc.spell_units(written)
  if (anyNA(units)) bc.stop_unknown_unit(written[is.na(units)][[1L]])
  advice <- "; to keep the numbers, first clear the unit with ''"
  bc.convert(m, replace(bc.units(m), at, units), advice)
}

#' The same numbers and names, with no units.
#' @bc double mat without_units(double mat m)
#' @bc double without_units(double m)
#' @facts rows=m cols=m units=none
#' @example disp without_units({300km}) / {20l};
bc.without_units <- function(m) bc.with_units(m, NULL)

#' Converts a matrix or a cell to `unit`, and gives just the numbers. Every column must have a unit
#' that can be converted to it.
#' @bc double mat in_unit(double mat m, string unit)
#' @bc double in_unit(double m, string unit)
#' @quantity m
#' @facts rows=m cols=m units=none needs=one_category(m)
#' @example disp in_unit({250g; 2lb}, 'kg');
bc.numbers_in_unit <- function(m, unit) {
  force(m)
  to <- bc.spell_units(unit)
  if (to %in% c(NA, "")) bc.stop_unknown_unit(unit)
  bare <- which(!nzchar(bc.units(m)))
  if (length(bare) > 0L && length(m) > 0L) {
    bc.stop(
      "in_unit cannot give ", to, ", since ", if (is.matrix(m)) {
        name <- bc.names(m, 2L)[[min(bare[[1L]], ncol(m))]]
        c("column ", bc.quote(name), " has no unit; use colunit to say which one it is in now")
      } else {
        c(bc.format_double(m), " has no unit; only a cell of a matrix or table has one")
      }
    )
  }
  numbers <- as.vector(bc.rescale(m, bc.factors(bc.units(m), to)))
  if (is.matrix(m)) bc.recast(m, numbers) else numbers
}
