# Sorting rows, and finding those that repeat.

# The different values in order. Text is ordered ignoring case first, and then by code point.
bc.sorted_values <- function(x) {
  values <- unique(as.vector(x))
  if (!is.character(x)) return(sort(bc.decided(values)))
  values <- enc2utf8(values)
  values[order(bc.lower_case(values), values, method = "radix")]
}

# `direction` is 1 or -1. With no column, a single row has its cells sorted.
bc.sort_by <- function(m, col, direction) {
  list(m, col)
  ordered <- function(x) order(direction * match(x, bc.sorted_values(x)), method = "radix")
  if (all(dim(m) == 0L)) return(m)
  if (!is.null(col)) return(bc.take_rows(m, ordered(m[, bc.positions(m, col, 2L)])))
  if (nrow(m) != 1L) return(bc.sort_by(m, 1L, direction))
  bc.part(m, list(rows = 1L, cols = ordered(bc.convert(m, bc.first_unit(bc.units(m))))))
}

#' The rows in rising order of a column, given by number or name; equal rows keep their order. Text
#' is ordered ignoring case first. With no `col`, it goes by the first column, or along a lone row.
#' @bc M sort(M m, int col)
#' @bc M sort(M m, string col)
#' @bc M sort(M m)
#' @facts rows=shuffled(m) cols=shuffled(m) units=among(m)
#' @facts with=col cols=m units=m needs=column(m,col)
#' @example disp sort({'tea', '3'; 'Bus', '2'; 'apple', '1'}, 1);
bc.sort <- function(m, col = NULL) bc.sort_by(m, col, 1L)

#' As `sort`, in falling order.
#' @bc M sort_desc(M m, int col)
#' @bc M sort_desc(M m, string col)
#' @bc M sort_desc(M m)
#' @facts rows=shuffled(m) cols=shuffled(m) units=among(m)
#' @facts with=col cols=m units=m needs=column(m,col)
#' @example disp sort_desc({1, 20; 2, 45; 3, 30}, 2);
bc.sort_desc <- function(m, col = NULL) bc.sort_by(m, col, -1L)

# For each row, the position of the first that equals it.
bc.first_equal_rows <- function(m) {
  first <- rep(1L, nrow(m))
  for (j in seq_len(ncol(m))) {
    pairs <- as.double(first) * nrow(m) + match(m[, j], m[, j])
    first <- match(pairs, pairs)
  }
  first
}

#' The first occurrence of each row.
#' @bc M unique(M m)
#' @facts rows=fewer(m) cols=m units=m
#' @example disp unique({'tea'; 'bus'; 'tea'});
bc.unique <- function(m) bc.take_rows(m, unique(bc.first_equal_rows(m)))

#' `a`, then the rows of `b` that it lacks. Repeats count, so two equal purchases stay two. Where
#' both name their columns, the names must be the same, in any order.
#' @bc M merge_exports(M a, M b)
#' @facts merge_rows
#' @example disp merge_exports({'May 1', 'tea'}, {'May 1', 'tea'; 'May 1', 'tea'; 'May 2', 'bus'});
bc.merge_exports <- function(a, b) {
  list(a, b)
  if (ncol(a) == 0L || ncol(b) == 0L) return(bc.bind(a, b, 1L))
  both <- bc.addrows(a, bc.with_columns_of(b, a))
  converted <- any(bc.units(a) != bc.units(b))
  first <- bc.first_equal_rows(if (converted) signif(both, 15L) else both)
  old <- seq_len(nrow(a))
  new <- first[nrow(a) + seq_len(nrow(b))]
  occurrence <- integer(nrow(b))
  occurrence[order(new)] <- sequence(tabulate(new))
  bc.take_rows(both, c(old, nrow(a) + which(occurrence > tabulate(first[old], nrow(both))[new])))
}

bc.with_columns_of <- function(b, a) {
  wanted <- bc.loose_name(bc.given_names(a, 2L))
  given <- bc.loose_name(bc.given_names(b, 2L))
  if (ncol(a) == ncol(b) && all(wanted == given | wanted == "" | given == "")) return(b)
  cols <- match(make.unique(wanted), make.unique(given))
  if (ncol(a) != ncol(b) || anyNA(cols)) {
    bc.stop(
      "merge_exports needs the same columns in both tables, but the first has ",
      bc.list_some(bc.quote(bc.names(a, 2L))), " and the second has ",
      bc.list_some(bc.quote(bc.names(b, 2L))), "; choose or rename columns so that they agree"
    )
  }
  bc.part(b, list(rows = seq_len(nrow(b)), cols = cols))
}
