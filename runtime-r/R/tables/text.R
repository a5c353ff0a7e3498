# Searching and changing text, in a string or in each cell.

# A bool for a string, and a mask for a matrix. `test` sees each different text once.
bc.test_text <- function(text, test) {
  if (!is.matrix(text)) return(test(text))
  distinct <- unique(as.vector(text))
  array(as.integer(test(distinct))[match(text, distinct)], dim(text))
}

# Going through capitals makes one letter of those that have two small forms.
bc.fold_case <- function(text) bc.change_letters(text, function(each) tolower(toupper(each)))

#' Whether `part` occurs in the text, ignoring case.
#' @bc bool contains(string text, string part)
#' @bc int mat contains(string mat text, string part)
#' @facts rows=unnamed(text) cols=unnamed(text) cells=mask
#' @example disp contains({'CORNER MARKET'; 'North Rail'}, 'market');
bc.contains <- function(text, part) {
  list(text, part)
  bc.test_text(text, function(each) grepl(bc.fold_case(part), bc.fold_case(each), fixed = TRUE))
}

#' Whether the text starts with `part`, ignoring case.
#' @bc bool starts_with(string text, string part)
#' @bc int mat starts_with(string mat text, string part)
#' @facts rows=unnamed(text) cols=unnamed(text) cells=mask
#' @example disp starts_with('ATM 0412', 'atm');
bc.starts_with <- function(text, part) {
  bc.test_text(text, function(each) startsWith(bc.fold_case(each), bc.fold_case(part)))
}

#' Whether the text ends with `part`, ignoring case.
#' @bc bool ends_with(string text, string part)
#' @bc int mat ends_with(string mat text, string part)
#' @facts rows=unnamed(text) cols=unnamed(text) cells=mask
#' @example disp ends_with('MARCH.CSV', '.csv');
bc.ends_with <- function(text, part) {
  bc.test_text(text, function(each) endsWith(bc.fold_case(each), bc.fold_case(part)))
}

#' Whether a Perl-style regular expression matches somewhere in the text. Case counts, unless it
#' starts with `(?i)`.
#' @bc bool matches(string text, string regex)
#' @bc int mat matches(string mat text, string regex)
#' @facts rows=unnamed(text) cols=unnamed(text) cells=mask
#' @example disp matches({'INV-2041'; 'invoice'}, '^INV-[0-9]+$');
bc.matches_regex <- function(text, regex) {
  list(text, regex)
  refuse <- function(problem) {
    bc.stop(
      bc.quote(regex), " is not a valid regular expression, or is too hard to match; to look for ",
      "plain text, use contains"
    )
  }
  # Left to itself, R takes ASCII text as bytes, and no accented letter as part of a word.
  unicode <- paste0("(*UTF)(*UCP)", regex)
  bc.test_text(text, function(each) {
    tryCatch(grepl(unicode, each, perl = TRUE), error = refuse, warning = refuse)
  })
}

#' For each cell, the category of the first rule `{part, category}` whose part it contains,
#' ignoring case; `other` if there is none. An empty part matches only empty cells.
#' @bc string mat categorize(string mat text, string mat rules, string other)
#' @bc string categorize(string text, string mat rules, string other)
#' @facts like=text
#' @example disp categorize({'CORNER MARKET'; 'Cinema'}, {'market', 'Food'}, 'Other');
bc.categorize <- function(text, rules, other) {
  list(text, rules, other)
  if (length(rules) > 0L && ncol(rules) != 2L) {
    bc.stop(
      "the rules of categorize need 2 columns, a part of the text and its category, but they have ",
      ncol(rules), "; separate one rule from the next with ;"
    )
  }
  distinct <- unique(as.vector(text))
  folded <- bc.fold_case(distinct)
  categories <- rep(other, length(distinct))
  open <- seq_along(distinct)
  for (i in seq_len(nrow(rules) * (ncol(rules) > 0L))) {
    part <- bc.fold_case(rules[[i, 1L]])
    found <- if (nzchar(part)) grepl(part, folded[open], fixed = TRUE) else folded[open] == ""
    categories[open[found]] <- rules[[i, 2L]]
    open <- open[!found]
  }
  bc.keep_origin(bc.refill(text, categories[match(text, distinct)]), rules)
}

#' In capital letters.
#' @bc string upper(string text)
#' @bc string mat upper(string mat text)
#' @facts like=text
#' @example disp upper('eur');
bc.upper <- function(text) bc.refill(text, bc.change_letters(text, toupper))

#' In small letters.
#' @bc string lower(string text)
#' @bc string mat lower(string mat text)
#' @facts like=text
#' @example disp lower({'CORNER MARKET', 'Rail'});
bc.lower <- function(text) bc.refill(text, bc.lower_case(text))

#' Without the spaces, tabs and line breaks at either end.
#' @bc string trim(string text)
#' @bc string mat trim(string mat text)
#' @facts like=text
#' @example disp '[' + trim('  rent ') + ']';
bc.trim <- function(text) bc.refill(text, trimws(text, whitespace = "[\\h\\v]"))

#' With `new` in place of each `old`, which is plain text whose case counts.
#' @bc string replace(string text, string old, string new)
#' @bc string mat replace(string mat text, string old, string new)
#' @facts like=text
#' @example disp replace('CARD 4411 Bakery', 'CARD 4411 ', '');
bc.replace <- function(text, old, new) {
  list(text, old, new)
  if (old == "") bc.stop("replace needs some text to look for, but it was given an empty string")
  growth <- nchar(new) / nchar(old) - 1
  if (growth > 0 && sum(nchar(text, "bytes") * growth) > 1e8) {
    bc.check_growth(sum((nchar(text) - nchar(gsub(old, "", text, fixed = TRUE))) * growth))
  }
  bc.refill(text, gsub(old, new, text, fixed = TRUE))
}

bc.check_growth <- function(characters) {
  if (characters > 1e8) bc.stop("the new text is too large: the limit is 100,000,000 characters")
}

#' The text `n` times over.
#' @bc string repeat(string text, int n)
#' @bc string mat repeat(string mat text, int n)
#' @facts like=text
#' @example disp repeat('=-', 10);
bc.repeat <- function(text, n) {
  force(text)
  if (n < 0L) bc.stop("cannot repeat text ", bc.string_of_int(n), " times: that is negative")
  bc.check_growth(sum(as.double(nchar(text))) * n)
  bc.refill(text, strrep(text, n))
}
