# The names of rows (side 1) and columns (side 2), and finding one by its name.

bc.side_nouns <- c("row", "column")

# With `""` for each default name.
bc.given_names <- function(m, side) {
  given <- dimnames(m)[[side]]
  if (is.null(given)) character(dim(m)[[side]]) else given
}

bc.names <- function(m, side) {
  names <- bc.given_names(m, side)
  unnamed <- which(!nzchar(names))
  names[unnamed] <- sprintf("%s%d", c("r", "c")[[side]], unnamed)
  names
}

# The `dimnames` for these given names, with nothing stored for a side that has none.
bc.dimnames <- function(rows, cols) {
  names <- list(if (any(nzchar(rows))) as.vector(rows), if (any(nzchar(cols))) as.vector(cols))
  if (any(lengths(names) > 0L)) names
}

# Matrices meet by position. The same names in another order suggest that this was not meant.
bc.note_order <- function(first, second, side) {
  if (is.null(first) || is.null(second) || identical(first, second)) return()
  if (!isTRUE(bc.state$noted_order) && all(nzchar(first)) && setequal(first, second)) {
    bc.state$noted_order <- TRUE
    at <- which(first != second)[[1L]]
    bc.note(
      "two matrices have the same ", bc.side_nouns[[side]], " names in another order, so ",
      bc.quote(first[[at]]), " meets ", bc.quote(second[[at]]), "; to go by name, write ",
      c("b[rownames(a), 0]", "b[0, colnames(a)]")[[side]], " for the second one"
    )
  }
}

bc.loose_name <- function(names) {
  unit <- "\\h*\\(\\h*(lb|oz|kg|g|ml|l|quart|gallon|(ft|m|km|mile)(\u00b2|\\^?2)?)\\h*\\)$"
  sub(unit, "", gsub("^\\h+|\\h+$", "", tolower(names), perl = TRUE), perl = TRUE)
}

# Every position with exactly this name, or with `loose`, this name once both are loosened.
bc.matches <- function(given, count, side, name, loose = FALSE) {
  if (loose) name <- bc.loose_name(name)
  if (!nzchar(name)) return(integer())
  found <- if (length(given) >= 200L && nchar(name, "bytes") < 1000L) {
    bc.indexed_matches(given, name, loose)
  } else {
    which((if (loose) bc.loose_name(given) else given) == name)
  }
  if (!startsWith(name, c("r", "c")[[side]])) return(found)
  default <- bc.default_match(given, count, name)
  if (is.null(default)) found else sort(c(found, default))
}

# The position that a name such as `r2` stands for, if that has no given name.
bc.default_match <- function(given, count, name) {
  if (!grepl("^.[1-9][0-9]{0,8}$", name)) return(NULL)
  at <- as.integer(substring(name, 2L))
  if (at <= count && (is.null(given) || !nzchar(given[[at]]))) at
}

bc.name_indexes <- new.env()

# A long list of names gets a hash table once it is searched often. Its address tells it from
# others at no cost, and holding the list keeps that address taken.
bc.indexed_matches <- function(given, name, loose) {
  address <- .Internal(address(given))
  index <- NULL
  for (each in bc.name_indexes$recent) {
    if (each$loose == loose && identical(each$address, address)) index <- each
  }
  if (is.null(index)) {
    index <- list2env(list(address = address, given = given, loose = loose, uses = 0L))
    index$keys <- if (loose) bc.loose_name(given) else given
    recent <- c(index, bc.name_indexes$recent)
    bc.name_indexes[["recent"]] <- recent[seq_len(min(length(recent), 12L))]
  }
  if (is.null(index$table)) {
    index$uses <- index$uses + 1L
    if (index$uses < 20L) return(which(index$keys == name))
    usable <- which(nzchar(index$keys) & nchar(index$keys, "bytes") < 1000L)
    keys <- index$keys[usable]
    index$table <- list2env(split(usable, factor(keys, unique(keys))), hash = TRUE)
  }
  as.integer(index$table[[name]])
}

# The positions that a name selects: its exact matches, or else its one loose match.
bc.named <- function(m, name, side) {
  given <- dimnames(m)[[side]]
  found <- bc.matches(given, dim(m)[[side]], side, name)
  if (length(found) > 0L) return(found)
  found <- bc.matches(given, dim(m)[[side]], side, name, loose = TRUE)
  if (length(found) == 1L) found else integer()
}

bc.stop_unknown_name <- function(m, name, side) {
  if (length(m) == 1L) {
    names <- bc.quote(c(bc.names(m, 2L), bc.names(m, 1L)))
    bc.stop("there is no column or row ", bc.quote(name), "; the names are ", bc.list_some(names))
  }
  noun <- bc.side_nouns[[side]]
  names <- bc.names(m, side)
  alike <- names[bc.loose_name(names) == bc.loose_name(name)]
  bc.stop(
    "there is no ", noun, " ", bc.quote(name),
    if (length(alike) == 0L) bc.suggest_name(name, names),
    if (length(names) == 0L) sprintf(": the matrix has no %ss", noun),
    if (length(alike) > 1L) c("; it could mean ", bc.list_some(bc.quote(alike))),
    if (length(alike) <= 1L && length(names) > 0L) {
      sprintf("; the %ss are %s", noun, bc.list_some(bc.quote(names)))
    }
  )
}

# The one name that starts with `name`, or else the one that is spelt nearly like it.
bc.suggest_name <- function(name, names) {
  name <- tolower(name)
  near <- names[nzchar(name) & startsWith(tolower(names), name)]
  if (length(near) == 0L && nchar(name) %in% 4:60) {
    near <- names[abs(nchar(names) - nchar(name)) <= 1L]
    near <- near[agrepl(name, tolower(near), max.distance = 1L + (nchar(name) > 5L))]
  }
  if (length(near) == 1L) c(" (did you mean ", bc.quote(near), "?)")
}
