# A long list of names gets a hash table once it is searched often.

# An environment takes neither an empty key nor a very long one.
bc.can_hash <- function(names) nzchar(names) & nchar(names, "bytes") < 1000L

# A list is known by its address, which holding the list keeps taken. Comparing the names would
# read them all whenever two tables have the same ones.
bc.name_index <- function(given, loose) {
  address <- .Internal(address(given))
  for (index in bc.state$name_indexes) {
    if (index$loose == loose && identical(index$address, address)) return(index)
  }
  index <- list2env(list(
    address = address, given = given, loose = loose, uses = 0L, is_complete = FALSE,
    keys = if (loose) bc.loose_name(given) else given
  ))
  recent <- c(index, bc.state$name_indexes)
  bc.state$name_indexes <- recent[seq_len(min(length(recent), 12L))]
  index
}

# `NULL` if the names are so few that reading them all is quicker.
#' @helper
bc.side_index <- function(m, side) {
  given <- dimnames(m)[[side]]
  if (length(given) >= 200L) bc.name_index(given, FALSE)
}

bc.indexed_matches <- function(given, name, loose) {
  index <- bc.name_index(given, loose)
  if (is.null(index$table)) {
    index$uses <- index$uses + 1L
    if (index$uses < 20L) return(which(index$keys == name))
    usable <- which(bc.can_hash(index$keys))
    keys <- index$keys[usable]
    positions <- if (anyDuplicated(keys)) split(usable, keys) else as.list(`names<-`(usable, keys))
    index$table <- list2env(positions, hash = TRUE)
    index$is_complete <- length(usable) == length(given)
  }
  as.integer(index$table[[name]])
}
