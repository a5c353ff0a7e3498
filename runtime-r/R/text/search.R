# Searching text, in a string or in each cell.

# A bool for a string, and a mask for a matrix. `test` sees each different text once.
bc.test_text <- function(text, test) {
  if (!is.matrix(text)) return(test(text))
  distinct <- unique(as.vector(text))
  array(as.integer(test(distinct))[match(text, distinct)], dim(text))
}

# Going through capitals makes one letter of those that have two small forms.
bc.fold_case <- function(text) {
  if (bc.is_one_in_ascii(text)) return(tolower(text))
  bc.change_letters(text, function(each) tolower(toupper(each)))
}

#' Whether `part` occurs in the text, ignoring case.
#' @bc bool contains(string text, string part)
#' @bc int mat contains(string mat text, string part)
#' @facts rows=unnamed(text) cols=unnamed(text) cells=mask
#' @example disp contains({'CORNER MARKET'; 'North Rail'}, 'market');
bc.contains <- function(text, part) {
  if (is.matrix(text)) return(bc.test_text(text, function(each) bc.contains(each, part)))
  grepl(bc.fold_case(part), bc.fold_case(text), fixed = TRUE)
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

#' Picks out part of the text with a regular expression, as used by `matches`. It gives what the
#' first `( )` matched, or the whole match if there is no `( )`, or `''` if nothing matches.
#' @bc string extract(string text, string regex)
#' @bc string mat extract(string mat text, string regex)
#' @facts like=text
#' @example disp extract({'Invoice 2041, thanks'; 'Cash'}, 'Invoice ([0-9]+)');
bc.extract <- function(text, regex) {
  matching <- unique(text[as.logical(bc.matches_regex(text, regex))])
  if (length(matching) == 0L) return(bc.refill(text, character(length(text))))
  found <- regexpr(paste0("(*UTF)(*UCP)", regex), matching, perl = TRUE)
  has_group <- !is.null(attr(found, "capture.start"))
  from <- if (has_group) attr(found, "capture.start")[, 1L] else found
  size <- if (has_group) attr(found, "capture.length")[, 1L] else attr(found, "match.length")
  parts <- c(substring(matching, from, from + size - 1L), "")
  bc.refill(text, parts[match(text, matching, length(parts))])
}
