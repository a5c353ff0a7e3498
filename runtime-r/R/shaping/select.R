# Choosing rows and columns, and asking their names.

bc.take_rows <- function(m, rows) bc.part(m, list(rows = rows, cols = seq_len(ncol(m))))

bc.cut_rows <- function(m, rows) bc.cut(m, list(rows = rows, cols = seq_len(ncol(m))))

#' The names of the rows, as a column.
#' @bc string mat rownames(M m)
#' @facts rows=unnamed(m) cols=1
#' @intrinsic read_names
#' @example disp rownames(group_count({'tea'; 'bus'; 'tea'}));
bc.rownames <- function(m) {
  `attr<-`(matrix(bc.names(m, 1L), ncol = 1L), "stands_for", dimnames(m)[[1L]])
}

#' The names of the columns, as a row.
#' @bc string mat colnames(M m)
#' @facts rows=1 cols=unnamed(m)
#' @intrinsic read_names
#' @example disp colnames(group_count({'tea'}));
bc.colnames <- function(m) matrix(bc.names(m, 2L), nrow = 1L)

#' The units of the columns, as a row, with `''` for none.
#' @bc string mat colunits(M m)
#' @facts rows=1 cols=unnamed(m)
#' @example disp colunits({2kg, 3.5, 1l});
bc.colunits <- function(m) matrix(bc.units(m), nrow = 1L)

#' Keeps the rows for which a condition is true, as in `filter(m, m > 100)`. `mask` is the result
#' of the condition: 1 or 0 for each row. Any number other than 0 counts as true.
#' @bc M filter(M m, int mat mask)
#' @bc M filter(M m, double mat mask)
#' @facts rows=fewer(m) cols=m units=m needs=vector(mask) needs=equal(m.rows,mask.cells)
#' @example mat bills : {40; 125; 310};
#' @example disp filter(bills, bills > 100);
bc.filter <- function(m, mask) {
  list(m, mask)
  if (length(mask) != nrow(m) || (length(mask) > 0L && all(dim(mask) != 1L))) {
    bc.stop(
      "filter needs a condition (a mask) with one cell for each row, but the matrix has ",
      bc.count(nrow(m), "row"), " and the mask is ", bc.shape(dim(mask))
    )
  }
  bc.note_out_of_step(rownames(m), mask, "mask")
  bc.take_rows(m, which(bc.truth(mask)))
}

#' Whether a condition is true for at least one cell, as in `any(m > 100)`. Any number other than 0
#' counts as true.
#' @bc bool any(N mask)
#' @bc bool any(bool mask)
#' @example disp any({4, -1} < 0);
bc.any <- function(mask) any(bc.truth(mask))

#' Whether a condition is true for every cell, as in `all(m > 0)`. Any number other than 0 counts
#' as true.
#' @bc bool all(N mask)
#' @bc bool all(bool mask)
#' @example disp all({4, -1} < 0);
bc.all <- function(mask) all(bc.truth(mask))

bc.rows_wanted <- function(count, n) {
  force(count)
  if (n < 0L) bc.stop("cannot take ", bc.string_of_int(n), " rows: the number must not be negative")
  min(n, count)
}

#' The first `n` rows, or all of them if there are fewer.
#' @bc M head(M m, int n)
#' @facts rows=fewer(m) cols=m units=m
#' @example disp head({5; 6; 7}, 2);
bc.head <- function(m, n) bc.cut_rows(m, seq_len(bc.rows_wanted(nrow(m), n)))

#' The last `n` rows, or all of them if there are fewer.
#' @bc M tail(M m, int n)
#' @facts rows=fewer(m) cols=m units=m
#' @example disp tail({5; 6; 7}, 2);
bc.tail <- function(m, n) {
  n <- bc.rows_wanted(nrow(m), n)
  bc.cut_rows(m, nrow(m) - n + seq_len(n))
}

#' Gives a copy without these rows, which you choose by number or name. `0` means all rows.
#' @bc M drop_rows(M m, int index)
#' @bc M drop_rows(M m, double index)
#' @bc M drop_rows(M m, string index)
#' @bc M drop_rows(M m, int mat index)
#' @bc M drop_rows(M m, double mat index)
#' @bc M drop_rows(M m, string mat index)
#' @index index
#' @facts without_rows
#' @example disp drop_rows({5; 6; 7}, {1, 3});
bc.drop_rows <- function(m, index) {
  bc.cut_rows(m, setdiff(seq_len(nrow(m)), bc.positions(m, index, 1L)))
}

#' Gives a copy without these columns, which you choose by number or name. `0` means all columns.
#' @bc M drop_cols(M m, int index)
#' @bc M drop_cols(M m, double index)
#' @bc M drop_cols(M m, string index)
#' @bc M drop_cols(M m, int mat index)
#' @bc M drop_cols(M m, double mat index)
#' @bc M drop_cols(M m, string mat index)
#' @index index
#' @facts without_cols
#' @example disp drop_cols({5, 6kg, 7}, 1);
bc.drop_cols <- function(m, index) {
  cols <- setdiff(seq_len(ncol(m)), bc.positions(m, index, 2L))
  bc.cut(m, list(rows = seq_len(nrow(m)), cols = cols))
}
