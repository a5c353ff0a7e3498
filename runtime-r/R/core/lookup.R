# Finding a row or column by its name.

bc.loose_name <- function(names) sub(bc.unit_suffix, "", bc.folded(names), perl = TRUE)

# Every position with exactly this name, or with `loose`, this name once both are loosened.
bc.matches <- function(given, count, side, name, loose = FALSE) {
  if (loose) name <- bc.loose_name(name)
  if (!nzchar(name)) return(integer())
  found <- if (length(given) >= 200L && bc.can_hash(name)) {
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

# The positions that a name selects: its exact matches, or else its one loose match.
bc.named <- function(m, name, side) {
  given <- dimnames(m)[[side]]
  found <- bc.matches(given, dim(m)[[side]], side, name)
  if (length(found) > 0L) return(found)
  found <- bc.matches(given, dim(m)[[side]], side, name, loose = TRUE)
  if (length(found) != 1L) return(integer())
  if (side == 2L && !is.null(attr(m, "units"))) bc.note_named_unit(name, attr(m, "units")[[found]])
  found
}

# The quick way, for an exact name in a short list with no default names. Otherwise it gives 0.
bc.sole_position <- function(given, name) {
  found <- if (is.character(name) && all(nzchar(given))) seq_along(given)[given == name]
  if (length(found) == 1L) found else 0L
}
