# A table is a data frame of plain vectors. Its attributes `kinds`, `headings` and `units` are named
# by column; the last two leave out the columns that have the default. A loop that changes a table
# takes its class off, since R would copy a column for each change, so nothing here relies on it.

# A column may come as a matrix with a unit. No column's name has a capital.
#' @helper
bc.table <- function(..., Kinds, Headings = NULL) {
  columns <- list(...)
  units <- unlist(lapply(columns, attr, "units"))
  names(Kinds) <- names(columns)
  bc.frame(structure(lapply(columns, as.vector), kinds = Kinds, headings = Headings, units = units))
}

#' @helper
bc.frame <- function(t) {
  # `structure` would first write out the row names that are there.
  `class<-`(`attr<-`(t, "row.names", .set_row_names(bc.table_size(t))), "data.frame")
}

#' The number of rows of a table.
#' @bc int rows(T t)
#' @manual
#' @facts value=t.rows
#' @intrinsic row_count
#' @example table {string shop, money paid} t : {'Kiosk', 3.10; 'Bakery', 2.45};
#' @example disp rows(t);
bc.table_size <- function(t) length(.subset2(t, 1L))

bc.default_headings <- function(names) {
  words <- chartr("_", " ", names)
  paste0(toupper(substr(words, 1L, 1L)), substring(words, 2L))
}

bc.table_headings <- function(t) {
  given <- attr(t, "headings")
  replace(bc.default_headings(names(t)), match(names(given), names(t)), given)
}

# One for each of `names`, with `""` for none.
#' @helper
bc.column_units <- function(t, names) {
  units <- attr(t, "units")
  c(unname(units), "")[match(names, names(units), length(units) + 1L)]
}

# Some cells of a column, as a matrix.
#' @helper
bc.column <- function(cells, heading, unit = "") {
  bc.with_units(matrix(cells, dimnames = list(NULL, heading)), unit)
}

# Other cells in place of those of `t`: a list of columns with the same names.
bc.refill_table <- function(t, columns) {
  attributes(columns) <- replace(attributes(t), "row.names", NULL)
  bc.frame(columns)
}

# `rows` are positions that are sure to lie in the table, or a logical for each row.
# It keeps no hold on the columns, or R would copy them at the next change.
bc.rows_at <- function(t, rows) {
  columns <- vector("list", length(t))
  for (j in seq_along(columns)) columns[[j]] <- .subset2(t, j)[rows]
  bc.refill_table(t, columns)
}

#' @helper
bc.table_rows <- function(t, rows) bc.rows_at(t, bc.table_positions(t, rows))

#' @helper
bc.table_positions <- function(t, rows) {
  count <- bc.table_size(t)
  bc.check_vector(rows, "a list of indexes")
  if (anyNA(rows) || any(rows < 1L | rows > count | rows != trunc(rows))) {
    wrong <- rows[!rows %in% seq_len(count)][[1L]]
    bc.stop_index(wrong, "row", paste("the table has", bc.count(count, "row")))
  }
  as.integer(rows)
}

# The columns with these names, in this order. A footer keeps those of its sums that remain.
#' @helper
bc.table_columns <- function(t, names) {
  kept <- function(values, keys = base::names(values)) {
    if (any(keys %in% names)) values[keys %in% names]
  }
  bc.frame(structure(
    unclass(t)[names],
    kinds = attr(t, "kinds")[names], headings = kept(attr(t, "headings")),
    units = kept(attr(t, "units")), total = kept(attr(t, "total"), attr(t, "total"))
  ))
}

#' Gives a copy of a table without these columns. Write the names out; they cannot come from a
#' variable.
#' @bc T drop_cols(T t, string names)
#' @bc T drop_cols(T t, string mat names)
#' @column names
#' @list names
#' @facts like=t
#' @intrinsic drop_columns
#' @example table {string shop, money paid} t : {'Kiosk', 3.10};
#' @example disp drop_cols(t, 'shop');
bc.table_drop_cols <- function(t, names) bc.table_columns(t, setdiff(base::names(t), names))

# The columns that `kinds` names, as a table of that type. The compiler has checked that they fit.
#' @helper
bc.as_table <- function(t, kinds, headings = NULL) {
  t <- unclass(bc.table_columns(t, names(kinds)))
  for (name in names(kinds)[attr(t, "kinds") != kinds]) {
    cells <- bc.with_units(t[[name]], bc.column_units(t, name))
    t <- bc.with_column_unit(t, name, "")
    t[[name]] <- bc.convert_cells(cells, attr(t, "kinds")[[name]], kinds[[name]])
  }
  bc.frame(structure(t, kinds = kinds, headings = headings))
}

bc.convert_cells <- function(cells, from, to) {
  if (from == "money") cells <- cells / bc.money_scale()
  switch(to,
    int = bc.int_matrix(cells),
    double = as.double(cells),
    money = bc.to_money(cells),
    date = bc.to_date(cells)
  )
}

bc.with_column_unit <- function(t, name, unit) {
  units <- replace(attr(t, "units"), name, unit)
  attr(t, "units") <- if (any(nzchar(units))) unlist(units[nzchar(units)])
  t
}
