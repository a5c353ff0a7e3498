# Showing a table, and its footer.

#' @helper
bc.disp_table <- function(t, title = NULL) bc.disp_matrix(t, title, bc.table_lines(t))

#' It also takes a table.
#' @bc string string_of_mat(T t)
#' @example table {string shop, money paid} t : {'Kiosk', 3.10};
#' @example disp 'Today:\n' + string_of_mat(t);
bc.string_of_table <- function(t) paste(bc.table_lines(t), collapse = "\n")

#' A table gets a footer with the sums of the columns that you name. If it has just one money
#' column, you need not name it. The footer is worked out when the table is shown or written, so it
#' does not count as a row.
#' @bc T with_total(T t)
#' @bc T with_total(T t, string names)
#' @bc T with_total(T t, string mat names)
#' @column names
#' @facts like=t
#' @intrinsic with_total
#' @example table {string shop, int items, money paid} t : {'Kiosk', 2, 3.10; 'Bakery', 5, 8.45};
#' @example disp with_total(t, {'items', 'paid'});
bc.table_with_total <- function(t, names = NULL) {
  kinds <- attr(t, "kinds")[names(t)]
  summed <- if (is.null(names)) kinds[kinds == "money"] else kinds[bc.column_positions(t, names)]
  if (is.null(names) && length(summed) != 1L) {
    bc.stop(
      "with_total cannot tell what to sum, since the table has ",
      bc.count(length(summed), "money column"), "; name the columns, as in with_total(t, 'amount')"
    )
  }
  wrong <- summed[bc.aligns_left(summed)]
  if (length(wrong) > 0L) {
    bc.stop(
      "with_total cannot sum ", names(wrong)[[1L]], ", which is a ", wrong[[1L]], " column; name ",
      "only columns of money or numbers"
    )
  }
  attr(t, "total") <- if (length(summed) > 0L) unique(names(summed))
  if (length(summed) > 0L) bc.note_total_row(t, names(t)[kinds == "string"], names(summed)[[1L]])
  t
}

bc.note_total_row <- function(t, text_columns, summed) {
  for (name in text_columns) {
    at <- bc.find_total(.subset2(t, name), as.double(.subset2(t, summed)))
    if (is.na(at)) next
    label <- bc.quote(.subset2(t, name)[[at]])
    bc.note_doubt("total", c(
      "the row ", label, " is a total already, and with_total counts it again; leave it out with ",
      "filter(t, t.", name, " != ", label, ")"
    ))
  }
}

bc.table_lines <- function(t) {
  columns <- lapply(bc.table_grid(t), function(column) {
    bc.pad(c(bc.grid_header(column, gap = ""), bc.grid_text(column)), bc.aligns_left(column$kind))
  })
  bc.join_padded(columns)
}

bc.table_grid <- function(t) {
  units <- bc.column_units(t, names(t))
  headings <- bc.table_headings(t)
  # The column's own unit takes the place of one in its heading, which may be out of date.
  headings[nzchar(units)] <- bc.split_table_headings(headings, units)$names[nzchar(units)]
  grid <- Map(
    function(name, unit, kind, cells) list(name = name, unit = unit, kind = kind, cells = cells),
    headings, units, attr(t, "kinds")[names(t)], unclass(t),
    USE.NAMES = FALSE
  )
  summed <- names(t) %in% attr(t, "total")
  if (any(summed)) bc.add_footer(grid, summed) else grid
}

# If every column is summed the label gets one of its own, or the footer would pass for a row.
bc.add_footer <- function(grid, summed) {
  if (all(summed)) {
    labels <- bc.text_column("", character(length(grid[[1L]]$cells)))
    return(bc.add_footer(c(list(labels), grid), c(FALSE, summed)))
  }
  grid[summed] <- lapply(grid[summed], function(column) {
    cells <- as.double(column$cells)
    if (column$kind == "money") return(c(column, sum = bc.cents(sum(cells))))
    c(column, sum = bc.add_exactly(cells, sum))
  })
  labels <- c("Total", character(sum(!summed) - 1L))
  grid[!summed] <- Map(c, grid[!summed], label = labels)
  grid
}
