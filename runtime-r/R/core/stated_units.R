# Notes on names that state a unit, such as `Weight (kg)` and `Price per kg`.

# As `bc.spell_units`, but also as labels print them.
bc.written_units <- function(text) {
  bc.spell_units(ifelse(text %in% names(bc.unit_spellings), bc.unit_spellings[text], text))
}

# The unit that the one group of `pattern` finds in each name, also as a word, or `NA`.
bc.stated_units <- function(names, pattern) {
  text <- ifelse(grepl(pattern, names, perl = TRUE), sub(pattern, "\\1", names, perl = TRUE), "?")
  word <- bc.lower_case(text)
  units <- bc.written_units(text)
  # A lone capital is no unit: M may mean millions.
  units[is.na(units)] <- bc.written_units(replace(word, nchar(word) == 1L, "?"))[is.na(units)]
  units[is.na(units)] <- bc.unit_words[sub("s$", "", word)][is.na(units)]
  replace(units, units %in% "", NA)
}

bc.bracketed_units <- function(names) bc.stated_units(names, "^.*\\(\\h*([^()]*?)\\h*\\)\\h*$")

bc.price_units <- function(names) {
  bc.stated_units(names, "(?i)^.*(?:(?<!\\pL)per[\\h_]|/)\\h*(\\pL[^()/]*?)[\\h.)\\]]*$")
}

# A name finds its column whatever unit it states, and the numbers do not convert.
bc.note_named_unit <- function(name, unit) {
  stated <- bc.remembered("bracketed", name, bc.bracketed_units)
  if (is.na(stated) || !nzchar(unit) || stated == unit) return()
  bc.note_doubt(
    "named unit", bc.quote(name), " finds a column that is in ", unit, ", and does not ",
    "convert it; for its numbers in ", stated, ", write in_unit(m[0, j], '", stated, "')"
  )
}

# A product whose units the program converts by hand, so a price per another unit is meant.
#' @helper
bc.multiply_converted <- function(a, b) bc.operate(a, b, `*`, bc.product_unit)

# The columns of `prices` are multiplied by quantities in `units`.
bc.note_price_unit <- function(prices, units) {
  headings <- dimnames(prices)[[2L]]
  if (is.null(headings)) return()
  per <- bc.remembered("price", headings, bc.price_units)
  if (all(is.na(per))) return()
  count <- max(length(per), length(units))
  units <- rep_len(units, count)
  at <- which(rep_len(per, count) != units & nzchar(units))[1L]
  if (is.na(at)) return()
  j <- min(at, length(per))
  bc.note_doubt(
    "price", bc.quote(headings[[j]]), " multiplies a quantity in ", units[[at]],
    ", which is not converted; write the quantity as in_unit(q, '", per[[j]], "')"
  )
}
