# Figures for each key.

# The `names` of the different keys in order, and the group `of` each row.
bc.groups <- function(keys, count, row_names = NULL) {
  values <- bc.sorted_values(bc.one_each(keys, "key", count, "row"))
  bc.note_out_of_step(row_names, keys, "keys")
  names <- if (is.character(values)) values else bc.string_of_double(values)
  #' @if bc.money_cells
  if (identical(attr(keys, "kind"), "money")) names <- bc.money_text(values)
  #' @if bc.date_cells
  if (identical(attr(keys, "kind"), "date")) names <- bc.date_text(values)
  # Doubles that differ only past their 15th digit have one name, and so are one key.
  first <- bc.first_equal(names)
  is_first <- first == seq_along(first)
  distinct <- names[is_first]
  if (is.character(values)) bc.note_doubt("keys", bc.similar_keys_note(distinct))
  of <- cumsum(is_first)[first][match(keys, values)]
  list(of = of, names = replace(distinct, distinct == "", "(blank)"))
}

bc.similar_keys_note <- function(keys) {
  plain <- bc.folded(keys)
  at <- anyDuplicated(plain)
  if (at == 0L) return(NULL)
  c(
    "the keys ", bc.quote(keys[[match(plain[[at]], plain)]]), " and ", bc.quote(keys[[at]]),
    " are counted separately; to count them as one, write lower(trim(keys))"
  )
}

# A single row stands for a column, in its first unit.
bc.as_column <- function(m) {
  if (ncol(m) == 1L) return(m)
  unit <- bc.first_unit(bc.units(m))
  cells <- bc.convert(m, unit, bc.bare_advice)
  names <- bc.dimnames(if (nrow(m) == 1L) colnames(m), NULL)
  bc.with_units(matrix(cells, ncol = 1L, dimnames = names), unit)
}

# `summarise(m, of)` gives a row for each group.
bc.by_group <- function(m, keys, summarise) {
  list(m, keys)
  if (nrow(m) == 1L && ncol(m) == length(keys) && ncol(m) > 1L) {
    m <- bc.as_column(m)
  }
  groups <- bc.groups(keys, nrow(m), rownames(m))
  bc.note_grouped_total(m, groups$of)
  cells <- as.double(if (length(m) > 0L) summarise(m, groups$of))
  names <- bc.dimnames(groups$names, colnames(m))
  bc.with_units(matrix(cells, length(groups$names), ncol(m), dimnames = names), bc.units(m))
}

# A total that has a group to itself is not counted again.
bc.note_grouped_total <- function(m, of) {
  at <- bc.find_total(rownames(m), rowSums(m))
  if (!is.na(at) && sum(of == of[[at]]) > 1L) bc.note_total(m, "its group", 1L)
}

bc.group_totals <- function(m, of) bc.add_exactly(m, function(cells) rowsum(cells, of))

bc.group_cents <- function(m, of) bc.add_cents(m, function(cells) rowsum(cells, of))

bc.each_group <- function(m, of, pick) {
  vapply(seq_len(ncol(m)), function(j) vapply(split(m[, j], of), pick, 0), numeric(max(of)))
}

#' Adds up the rows of `m` that have the same key, like a `SUMIF` for every key at once. `keys` is
#' a column with a key, such as a category, for each row. The result has a row for each key, in
#' sorted order and named after it. An empty key is named `(blank)`.
#' @bc double mat group_sum(double mat m, M keys)
#' @kind keys
#' @facts by_group needs=vector(keys)
#' @example disp group_sum({3.2; 2.75; 4.1}, {'tea'; 'bus'; 'tea'});
bc.group_sum <- function(m, keys) bc.by_group(m, keys, bc.group_totals)

#' @bc money mat group_sum(money mat m, M keys)
#' @kind keys
#' @facts by_group needs=vector(keys)
bc.group_sum_money <- function(m, keys) bc.by_group(m, keys, bc.group_cents)

#' Like `group_sum`, but gives the average for each key.
#' @bc double mat group_avg(double mat m, M keys)
#' @kind keys
#' @facts by_group needs=vector(keys)
#' @example disp group_avg({3.2; 2.75; 4.1}, {'tea'; 'bus'; 'tea'});
bc.group_avg <- function(m, keys) {
  bc.by_group(m, keys, function(m, of) bc.group_totals(m, of) / tabulate(of))
}

#' Like `group_sum`, but gives the smallest value for each key.
#' @bc double mat group_min(double mat m, M keys)
#' @bc money mat group_min(money mat m, M keys)
#' @bc date mat group_min(date mat m, M keys)
#' @kind keys
#' @facts by_group needs=vector(keys)
#' @example disp group_min({3.2; 2.75; 4.1}, {'tea'; 'bus'; 'tea'});
bc.group_min <- function(m, keys) bc.by_group(m, keys, function(m, of) bc.each_group(m, of, min))

#' Like `group_sum`, but gives the largest value for each key.
#' @bc double mat group_max(double mat m, M keys)
#' @bc money mat group_max(money mat m, M keys)
#' @bc date mat group_max(date mat m, M keys)
#' @kind keys
#' @facts by_group needs=vector(keys)
#' @example disp group_max({3.2; 2.75; 4.1}, {'tea'; 'bus'; 'tea'});
bc.group_max <- function(m, keys) bc.by_group(m, keys, function(m, of) bc.each_group(m, of, max))

#' Counts how often each key occurs. The result has one column, `Count`, and a row for each key, in
#' sorted order.
#' @bc int mat group_count(M keys)
#' @kind keys
#' @facts cols=renamed(1) needs=vector(keys)
#' @example disp group_count({'tea'; 'bus'; 'tea'});
bc.group_count <- function(keys) {
  groups <- bc.groups(keys, length(keys))
  counts <- tabulate(groups$of, length(groups$names))
  matrix(counts, ncol = 1L, dimnames = bc.dimnames(groups$names, "Count"))
}

#' A pivot table: it adds up `values`, with a row for each of the `row_keys` and a column for each
#' of the `col_keys`. Both are sorted, and a cell with nothing to add up is 0.
#' @bc double mat pivot(double mat values, M row_keys, string mat col_keys)
#' @bc double mat pivot(double mat values, M row_keys, int mat col_keys)
#' @bc double mat pivot(double mat values, M row_keys, double mat col_keys)
#' @bc double mat pivot(double mat values, M row_keys, money mat col_keys)
#' @bc double mat pivot(double mat values, M row_keys, date mat col_keys)
#' @kind row_keys
#' @kind col_keys
#' @facts rows=grouped(values.cells) cols=grouped(values.cells) units=among(values)
#' @facts needs=vector(values) needs=one_category(values)
#' @facts needs=vector(row_keys) needs=equal(values.cells,row_keys.cells)
#' @facts needs=vector(col_keys) needs=equal(values.cells,col_keys.cells)
#' @example disp pivot({3.2; 2.75; 4.1}, {'tea'; 'bus'; 'tea'}, {'May'; 'May'; 'June'});
bc.pivot <- function(values, row_keys, col_keys, totals = bc.group_totals) {
  list(values, row_keys, col_keys)
  values <- bc.as_column(bc.check_vector(values, "the values of a pivot"))
  rows <- bc.groups(row_keys, length(values), rownames(values))
  cols <- bc.groups(col_keys, length(values), rownames(values))
  size <- c(length(rows$names), length(cols$names))
  bc.check_size(size[[1L]], size[[2L]])
  table <- array(0, size, bc.dimnames(rows$names, cols$names))
  cell <- rows$of + size[[1L]] * (cols$of - 1L)
  bc.note_grouped_total(values, cell)
  table[sort(unique(cell))] <- totals(values, cell)
  bc.with_units(table, rep(bc.units(values), size[[2L]]))
}

#' @bc money mat pivot(money mat values, M row_keys, string mat col_keys)
#' @bc money mat pivot(money mat values, M row_keys, int mat col_keys)
#' @bc money mat pivot(money mat values, M row_keys, double mat col_keys)
#' @bc money mat pivot(money mat values, M row_keys, money mat col_keys)
#' @bc money mat pivot(money mat values, M row_keys, date mat col_keys)
#' @kind row_keys
#' @kind col_keys
#' @facts rows=grouped(values.cells) cols=grouped(values.cells) units=none needs=vector(values)
#' @facts needs=vector(row_keys) needs=equal(values.cells,row_keys.cells)
#' @facts needs=vector(col_keys) needs=equal(values.cells,col_keys.cells)
bc.pivot_money <- function(values, row_keys, col_keys) {
  bc.pivot(values, row_keys, col_keys, bc.group_cents)
}
