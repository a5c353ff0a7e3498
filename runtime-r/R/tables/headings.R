# Finding the column of a matrix that a table's column is read from.

# Gives its position. The row names, if any are given, count as a last column headed `name`.
# `from` is the heading or the position that the program gives, or `NULL`.
bc.find_column <- function(m, name, from) {
  headings <- bc.headers(m, " ")
  if (is.numeric(from)) return(bc.numbered_column(m, name, from))
  if (any(nzchar(rownames(m)))) {
    if (is.null(from) && name == "name") return(ncol(m) + 1L)
    headings <- c(headings, "name")
  }
  wanted <- if (is.null(from)) bc.default_headings(name) else from
  found <- which(headings == wanted)
  if (length(found) == 0L && is.null(from)) found <- which(headings == name)
  if (length(found) == 0L) found <- bc.loose_headings(headings, wanted)
  if (length(found) != 1L) bc.stop_heading(m, name, wanted, headings, found)
  found
}

bc.numbered_column <- function(m, name, at) {
  if (at >= 1L && at <= ncol(m)) return(at)
  bc.stop(
    "cannot read ", name, " from column ", bc.string_of_int(at), ": ", bc.source_name(m), " has ",
    bc.count(ncol(m), "column")
  )
}

# A bracketed part may be missing on one side, but `Amount (EUR)` is never `Amount (USD)`.
bc.loose_headings <- function(headings, wanted) {
  bare <- function(text) bc.heading_key(sub(bc.closing_bracket, "", text, perl = TRUE))
  keys <- bc.heading_key(headings)
  key <- bc.heading_key(wanted)
  which(nzchar(key) & nzchar(keys) & (keys == key | bare(headings) == key | keys == bare(wanted)))
}

bc.closing_bracket <- "[([]([^][()]*)[])]\\h*$"

# Only the letters and digits, in lower case and without accents.
bc.heading_key <- function(text) {
  gsub("[^\\pL\\pN\u00df]", "", bc.without_accents(bc.lower_case(text)), perl = TRUE)
}

# The `names` and `units` in headings. In `Item(s)` or `Price (min)` the brackets hold a word,
# unless the column's own unit in `units` is of that category.
bc.split_table_headings <- function(headings, units) {
  split <- bc.split_headers(headings, any_unit = TRUE)
  category <- function(units) c(bc.unit_kinds, "")[match(units, c(bc.unit_names, ""))]
  is_word <- split$spellings %in% c("s", "in", "min", "t", "st") &
    category(split$units) != category(units)
  list(names = ifelse(is_word, headings, split$names), units = replace(split$units, is_word, ""))
}

bc.source_name <- function(m) {
  files <- unique(vapply(attr(m, "origin"), function(source) source$file, ""))
  if (length(files) == 1L) files else "the matrix"
}

bc.stop_heading <- function(m, name, wanted, headings, found) {
  if (length(found) > 1L) {
    bc.stop(
      bc.source_name(m), " has ", length(found), " columns that could be ", bc.quote(wanted), ": ",
      bc.list_some(sprintf("%s (column %d)", bc.quote(headings[found]), found)),
      "; choose one, as in ", name, " from ", found[[1L]]
    )
  }
  bc.stop(
    bc.source_name(m), " has no column ", bc.quote(wanted),
    if (any(nzchar(colnames(m)))) {
      c(
        "; its headings are ", bc.list_some(bc.quote(headings)), "; name the one to read, as in ",
        name, " from 'Heading'"
      )
    } else {
      c(", since it has no headings; give each column's position, as in ", name, " from 1")
    }
  )
}

# What a heading's bracketed part says if its figures are not in whole units: (cents), (EUR '000).
bc.scale_words <- paste0(
  "(?i)(?<![\\pL\\d])(cents?|cts?|pence|pennies|centimes|centavos|rappen|paise|\u00f6re|\u00f8re|",
  "minor units?|hundreds|thousands?|millions?|billions?|lakhs?|crores?|tausend|millionen|",
  "milliers|tsd|mio|mrd|mn|mln|bn|0{3}s?|(?:x|in) ?1[,. ]?0{2,}s?|1[,. ]?000s?|",
  "[kmt](?:eur|usd|gbp|chf|sek|nok|dkk))(?![\\pL\\d])|",
  "(?:\\p{Sc}|eur|usd|gbp|chf) ?(?:k|mm?|b)(?!\\pL)|(?<!\\pL)[kmt] ?\\p{Sc}|\u00a2|^ *(?:in )?k *$"
)

# Figures in cents or in thousands would be read a hundred or a thousand times too large or small.
bc.check_scale <- function(m, heading, name, kind, from) {
  bracketed <- bc.captures(bc.closing_bracket, heading)[[1L]]
  # For money, a lone m is no metre.
  is_scaled <- grepl(bc.scale_words, bracketed, perl = TRUE) ||
    (kind == "money" && grepl("^ *(in )?[cpm] *$", bracketed, ignore.case = TRUE))
  is_spelt_out <- is.character(from) && bc.heading_key(from) == bc.heading_key(heading)
  if (is_scaled && !is_spelt_out) {
    bc.stop(
      "the heading ", bc.quote(heading), " in ", bc.source_name(m), " says that its figures are ",
      "on another scale, such as cents or thousands; to read them as they are and convert them ",
      "yourself, write double ", name, " from '", heading, "'"
    )
  }
}
