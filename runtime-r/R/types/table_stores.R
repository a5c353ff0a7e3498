# Storing in the columns of a table, and adding rows to it.

# Gives `t` with `value` in some rows of a column, or in all. The column takes units as that of a
# matrix does.
#' @helper
bc.set_column <- function(t, name, rows = NULL, value, gives = TRUE) {
  list(rows, value)
  if (!is.null(rows)) rows <- bc.table_positions(t, rows)
  count <- if (is.null(rows)) bc.table_size(t) else length(rows)
  if (length(value) != 1L && (length(value) != count || min(NROW(value), NCOL(value)) > 1L)) {
    bc.stop(
      "cannot store a ", bc.shape(c(NROW(value), NCOL(value))), " matrix in ",
      bc.count(count, "row"), " of the column ", name,
      "; give a single value or one for each row, and use addrows to add rows"
    )
  }
  t <- unclass(t)
  column <- bc.with_units(matrix(t[[name]]), bc.column_units(t, name))
  if (!is.matrix(value) && length(value) != 1L) value <- matrix(value)
  column <- bc.set(column, rows, value = value, gives = gives)
  t[[name]] <- as.vector(column)
  bc.frame(bc.with_column_unit(t, name, bc.units(column)))
}

# Puts back some rows of a column, or all, that a function has changed.
#' @helper
bc.put_column <- function(t, name, rows, part) {
  column <- bc.column(t[[name]], "", bc.column_units(t, name))
  column <- bc.write_back(column, bc.locate(column, rows), part)
  t <- unclass(t)
  t[[name]] <- as.vector(column)
  bc.frame(bc.with_column_unit(t, name, bc.units(column)))
}

# These two store one number in steps that copy no column.
#' @helper
bc.in_column_unit <- function(t, name, value) {
  c(value) * bc.factors(bc.units(value), bc.column_units(t, name))
}

#' @helper
bc.units_after_store <- function(t, name, value) {
  units <- attr(t, "units")
  if (is.null(attr(value, "units")) || name %in% names(units)) return(units)
  c(units, structure(attr(value, "units"), names = name))
}

#' @helper
bc.add_column <- function(t, name, kind, value, heading = NULL, gives = TRUE) {
  force(value)
  t <- unclass(t)
  t[[name]] <- vector(typeof(value), bc.table_size(t))
  attr(t, "kinds")[[name]] <- kind
  if (!is.null(heading)) attr(t, "headings") <- unlist(replace(attr(t, "headings"), name, heading))
  bc.set_column(t, name, value = value, gives = gives)
}

# `new` in the units of `t`. A column of `t` with no unit is to take that of `new`.
#' @helper
bc.in_units_of <- function(t, new) {
  units <- attr(t, "units")
  if (is.null(attr(new, "units"))) return(`attr<-`(new, "units", units))
  new <- unclass(new)
  for (name in intersect(names(units), names(attr(new, "units")))) {
    new[[name]] <- new[[name]] * bc.factors(attr(new, "units")[[name]], units[[name]])
  }
  `attr<-`(new, "units", replace(attr(new, "units"), names(units), units))
}

#' For a table, write the new cells in `{ }` in the order of its columns, or give another table,
#' whose columns are matched by name. The new rows are converted to the table's units.
#' @bc T addrows(T m, T new)
#' @manual
#' @facts add_rows
#' @intrinsic add_rows
#' @example table {string shop, money paid} t : {'Kiosk', 3.10};
#' @example disp addrows(t, {'Bakery', 2.45});
bc.table_addrows <- function(m, new) {
  force(m)
  new <- bc.in_units_of(m, new)
  attr(m, "units") <- attr(new, "units")
  bc.refill_table(m, Map(c, unclass(m), unclass(new)))
}
