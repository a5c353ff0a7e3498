# Sorting the rows of a table.

#' For a table, `by` is a column's name or number, or a list of names with the most important
#' first. To sort by something that is not a column, give `keys` with a value for each row, as in
#' `sort(t, abs(t.amount))`. If you give neither, it sorts by the first column.
#' @bc T sort(T t, string by)
#' @bc T sort(T t, int by)
#' @bc T sort(T t, string mat by)
#' @bc T sort(T t, N keys)
#' @bc T sort(T t, money mat keys)
#' @bc T sort(T t, date mat keys)
#' @bc T sort(T t)
#' @column by
#' @facts rows=shuffled(t) cols=t units=t
#' @example table {string shop, money paid} t : {'Kiosk', 3.10; 'Bus', 2.75; 'Kiosk', 1.20};
#' @example disp sort(t, {'shop', 'paid'});
bc.table_sort <- function(t, by = 1L, keys = NULL) bc.sort_table_by(t, by, keys, "sort")

#' It also takes a table, as `sort` does.
#' @bc T sort_desc(T t, string by)
#' @bc T sort_desc(T t, int by)
#' @bc T sort_desc(T t, string mat by)
#' @bc T sort_desc(T t, N keys)
#' @bc T sort_desc(T t, money mat keys)
#' @bc T sort_desc(T t, date mat keys)
#' @bc T sort_desc(T t)
#' @column by
#' @facts rows=shuffled(t) cols=t units=t
#' @example table {string shop, money amount} t : {'Refund', 12; 'Garage', -240; 'Bus', -2.75};
#' @example disp sort_desc(t, abs(t.amount));
bc.table_sort_desc <- function(t, by = 1L, keys = NULL) bc.sort_table_by(t, by, keys, "sort_desc")

bc.sort_table_by <- function(t, by, keys, call) {
  count <- bc.table_size(t)
  if (is.matrix(by) && bc.is_text_keys(t, by)) keys <- by
  columns <- if (is.null(keys)) {
    unclass(t)[bc.column_positions(t, by)]
  } else {
    bc.key_columns(keys, count, call)
  }
  direction <- if (call == "sort") 1L else -1L
  ranks <- lapply(unname(columns), function(x) direction * bc.ranks(x))
  bc.rows_at(t, do.call(order, c(ranks, list(seq_len(count), method = "radix"))))
}

# Otherwise it is a list of names. Keys that come from a column have its heading.
bc.is_text_keys <- function(t, text) {
  is_names <- all(text %in% names(t)) && is.null(colnames(text))
  !is_names && (nrow(text) != 1L || bc.table_size(t) == 1L)
}

bc.key_columns <- function(keys, count, call) {
  if (nrow(keys) != count) {
    bc.stop(
      call, " needs one key for each row to sort by, but the table has ", bc.count(count, "row"),
      " and the keys are ", bc.shape(dim(keys)),
      "; to sort by several columns, list their names, as in {'day', 'amount'}"
    )
  }
  lapply(seq_len(ncol(keys)), function(j) keys[, j])
}

# `columns` are names or numbers.
bc.column_positions <- function(t, columns) {
  at <- match(columns, if (is.character(columns)) names(t) else seq_along(t))
  if (!anyNA(at)) return(at)
  wrong <- columns[is.na(at)][[1L]]
  if (is.numeric(wrong)) {
    bc.stop_index(wrong, "column", paste("the table has", bc.count(length(t), "column")))
  }
  bc.stop(
    "the table has no column ", bc.quote(wrong), "; its columns are ", bc.list_some(names(t))
  )
}
