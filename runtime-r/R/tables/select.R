# Choosing and joining the rows of tables.

#' The number of columns of a table.
#' @bc int cols(T t)
#' @manual
#' @facts value=t.cols
#' @example table {string shop, money paid} t : {'Kiosk', 3.10};
#' @example disp cols(t);
bc.table_cols <- function(t) length(t)

#' The names of a table's columns, as the program writes them.
#' @bc string mat colnames(T t)
#' @facts rows=1 cols=unnamed(t)
#' @example table {string shop, money paid_out} t : {'Kiosk', 3.10};
#' @example disp colnames(t);
bc.table_colnames <- function(t) matrix(names(t), nrow = 1L)

#' It also takes a table.
#' @bc T filter(T t, int mat mask)
#' @bc T filter(T t, double mat mask)
#' @list mask
#' @facts rows=fewer(t) cols=t units=t needs=vector(mask) needs=equal(t.rows,mask.cells)
#' @example table {string shop, money paid} t : {'Kiosk', 3.10; 'Garage', 240};
#' @example disp filter(t, t.paid > 100);
bc.table_filter <- function(t, mask) {
  count <- bc.table_size(t)
  if (length(mask) != count || (is.matrix(mask) && all(dim(mask) > 1L))) {
    bc.stop(
      "filter needs a condition (a mask) with one cell for each row, but the table has ",
      bc.count(count, "row"), " and the condition is ", bc.shape(c(NROW(mask), NCOL(mask))),
      "; compare a column of the same table, as in filter(t, t.amount > 0)"
    )
  }
  bc.rows_at(t, which(bc.check_not_nan(mask != 0)))
}

#' It also takes a table.
#' @bc T head(T t, int n)
#' @facts rows=fewer(t) cols=t units=t
#' @example table {string shop, money paid} t : {'Kiosk', 3.10; 'Garage', 240};
#' @example disp head(t, 1);
bc.table_head <- function(t, n) bc.rows_at(t, seq_len(bc.rows_wanted(bc.table_size(t), n)))

#' It also takes a table.
#' @bc T tail(T t, int n)
#' @facts rows=fewer(t) cols=t units=t
#' @example table {string shop, money paid} t : {'Kiosk', 3.10; 'Garage', 240};
#' @example disp tail(t, 1);
bc.table_tail <- function(t, n) {
  n <- bc.rows_wanted(bc.table_size(t), n)
  bc.rows_at(t, bc.table_size(t) - n + seq_len(n))
}

#' The rows of a table can be chosen only by number.
#' @bc T drop_rows(T t, int index)
#' @bc T drop_rows(T t, double index)
#' @bc T drop_rows(T t, int mat index)
#' @bc T drop_rows(T t, double mat index)
#' @index index
#' @facts rows=fewer(t) cols=t units=t
#' @example table {string shop, money paid} t : {'Kiosk', 3.10; 'Garage', 240};
#' @example disp drop_rows(t, 1);
bc.table_drop_rows <- function(t, index) {
  rows <- seq_len(bc.table_size(t))
  bc.rows_at(t, if (is.null(index)) integer() else setdiff(rows, bc.table_positions(t, index)))
}

bc.first_equal_table_rows <- function(columns) {
  bc.first_equal_rows(do.call(cbind, lapply(unname(columns), bc.first_equal)))
}

#' It also takes a table.
#' @bc T unique(T t)
#' @facts rows=fewer(t) cols=t units=t
#' @example table {string shop, money paid} t : {'Bus', 2.75; 'Kiosk', 3.10; 'Bus', 2.75};
#' @example disp unique(t);
bc.table_unique <- function(t) bc.rows_at(t, unique(bc.first_equal_table_rows(unclass(t))))

#' For tables, columns are matched by name. Amounts and dates are compared by value, however the
#' files wrote them.
#' @bc T merge_exports(T a, T b)
#' @facts merge_rows
#' @example table {date day, money paid} april : {'2026-04-29', 12; '2026-04-30', 3.10};
#' @example table {date day, money paid} may : {'2026-04-30', 3.10; '2026-05-02', 8};
#' @example disp merge_exports(april, may);
bc.table_merge_exports <- function(a, b) {
  both <- bc.table_addrows(a, b)
  columns <- unclass(both)
  converted <- bc.column_units(a, names(a)) != bc.column_units(b, names(a))
  columns[converted] <- lapply(columns[converted], signif, 15L)
  old <- bc.table_size(a)
  added <- bc.added_rows(bc.first_equal_table_rows(columns), old)
  headings <- bc.default_headings(names(both))
  if (length(bc.changing_columns(headings)) > 0L) {
    text <- do.call(cbind, Map(bc.column_text, columns, attr(both, "kinds")[names(both)]))
    bc.note_doubt("repeat", bc.near_repeat_note(text, headings, old, added))
  }
  bc.rows_at(both, c(seq_len(old), added))
}

#' For tables, columns are matched by name.
#' @bc T rowcat(T top, T bottom)
#' @manual
#' @facts join_rows
#' @intrinsic join_rows
#' @example table {string shop, money paid} cash : {'Kiosk', 3.10};
#' @example table {money paid, string shop} card : {240, 'Garage'};
#' @example disp rowcat(cash, card);
bc.table_rowcat <- function(top, bottom) bc.table_addrows(top, bc.check_same_units(top, bottom))

# Gives `new`.
#' @helper
bc.check_same_units <- function(t, new) {
  if (identical(attr(t, "units"), attr(new, "units"))) return(new)
  units <- cbind(bc.column_units(t, names(t)), bc.column_units(new, names(t)))
  at <- which(units[, 1L] != units[, 2L])[1L]
  if (is.na(at)) return(new)
  units <- sub("^$", "no unit", units[at, ])
  bc.stop(
    "rowcat needs the same units, but the column ", names(t)[[at]], " has ", units[[1L]],
    " in the first table and ", units[[2L]], " in the second; use addrows, which converts the rows"
  )
}
