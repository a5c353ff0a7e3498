# The note on a file's column that has lost its unit, and meets a column in another.

# The compiler gives each such column a `number`, and then lists the earlier ones that it meets.
#' @helper
bc.same_unit <- function(column, number, ...) {
  unit <- bc.first_unit(bc.units(column))
  bc.state$column_units[number] <- unit
  units <- match(c(unit, bc.state$column_units[c(integer(), ...)]), bc.unit_names)
  other <- units[which(units != units[[1L]] & bc.unit_kinds[units] == bc.unit_kinds[units[[1L]]])]
  if (length(other) > 0L) {
    other <- bc.unit_names[[other[[1L]]]]
    bc.note_doubt(
      "lost unit", "a column in ", unit, " is used with one in ", other, " after its unit is ",
      "lost, so nothing is converted; write in_unit(..., '", other, "') around this column"
    )
  }
  column
}
