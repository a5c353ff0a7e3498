# Matrices meet by position. Different names at one position suggest that this was not meant.

# The first position with two different names, or 0. Slices of one matrix are meant to differ, as in
# each month less the month before, and so are the same months of two years.
bc.first_mismatch <- function(first, second) {
  if (length(first) < 2L || is.null(second) || identical(first, second)) return(0L)
  bc.remembered("mismatch", list(first, second), function(pair) {
    if (identical(bc.whole_names(first), bc.whole_names(second))) return(0L)
    at <- which(first != second & nzchar(first) & nzchar(second))
    c(at[bc.plain_names(first[at]) != bc.plain_names(second[at])], 0L)[[1L]]
  })
}

bc.plain_names <- function(names) {
  year <- "(?<!\\d)(19|20)\\d\\d(?!\\d)"
  sub(paste0("(?<=.)", year, "|", year, "(?=.)"), "", bc.loose_name(names), perl = TRUE)
}

# `first` and `second` are names, and `side` is that of the second matrix.
bc.note_mismatch <- function(first, second, side, own_side = side,
                             cure = bc.name_cure(first, second, side, own_side)) {
  at <- bc.first_mismatch(first, second)
  if (at == 0L) return()
  bc.note_doubt(
    "names", bc.side_nouns[[side]], "s are paired by position, so ", bc.quote(first[[at]]),
    " is paired with ", bc.quote(second[[at]]), "; ", cure
  )
}

bc.name_cure <- function(first, second, side, own_side) {
  if (all(first %in% second)) {
    slice <- sprintf(c("b[%s(a), 0]", "b[0, %s(a)]")[[side]], c("rownames", "colnames")[[own_side]])
    return(c("to pair them by name, write the second matrix as ", slice))
  }
  c(
    "to pair them by name, use ", c("join(a, b)", "join(transpose(a), transpose(b))")[[side]],
    " or lookup; if they do belong together, give them the same names with ",
    c("rowname", "colname")[[side]]
  )
}

# `names` and `size` are those of what `b` is laid on. A vector may be turned to fit.
bc.note_mismatches <- function(names, size, b) {
  if (length(b) == 1L) return(bc.note_spread(names, b))
  for (own in 1:2) {
    side <- if (all(size == dim(b))) own else 3L - own
    bc.note_mismatch(names[[own]], dimnames(b)[[side]], side, own)
  }
}

# A total is meant to act on every cell, and so is a line that was picked from the same matrix or
# from an unrelated list.
bc.is_meant_for_all <- function(name, sides) {
  whole <- attr(name, "whole")
  if (isTRUE(attr(name, "is_total")) || length(bc.named_as_totals(name)) > 0L) return(TRUE)
  !is.null(whole) && (!name %in% unlist(sides) || bc.is_among(whole, lapply(sides, bc.whole_names)))
}

# A 1 x 1 matrix acts on every cell, though it may be a list that happens to have one entry.
bc.note_spread <- function(names, one) {
  sides <- names[lengths(names) > 1L]
  if (length(sides) == 0L) return()
  name <- dimnames(one)[[1L]]
  if (is.null(name)) name <- Find(function(own) any(own %in% unlist(sides)), dimnames(one))
  if (!any(nzchar(name)) || bc.is_meant_for_all(name, sides)) return()
  other <- setdiff(unlist(sides), c(name, ""))
  if (length(other) == 0L) return()
  bc.note_doubt(
    "names", "a 1 x 1 matrix is used with every cell, so its ", bc.quote(name), " is paired with ",
    bc.quote(other[[1L]]), " too; to pair them by name, use join(a, b) or lookup, and to use its ",
    "number everywhere, write b[1]"
  )
}

# The names of the lines that a vector's cells belong to. A mask and a list of names have none of
# their own, but remember those that they stand for.
bc.line_names <- function(v) {
  if (!is.matrix(v) || min(dim(v)) != 1L) return(NULL)
  names <- dimnames(v)[[if (nrow(v) == 1L) 2L else 1L]]
  if (is.null(names)) attr(v, "stands_for") else names
}

# `v` is a mask or a list of keys, with a cell for each of the lines that have these `names`.
bc.note_out_of_step <- function(names, v, noun) {
  own <- bc.line_names(v)
  if (is.null(own) || length(names) != length(own) || identical(names, own)) return()
  # A slice with all the same names is a sort by other means.
  if (setequal(names, own)) own <- as.vector(own)
  if (setequal(names, own)) names <- as.vector(names)
  bc.note_mismatch(names, own, 1L, cure = c(
    "make the ", noun, " from the same matrix, after any sort, or match the rows by name first ",
    "with join or lookup"
  ))
}
