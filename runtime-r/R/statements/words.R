# Looking words up, whatever their case, accents and punctuation.

# Small Latin letters and digits, with a space between words. Each sign of an East Asian script
# counts as a word, since those scripts have no spaces.
bc.plain_words <- function(text) {
  foreign <- paste(bc.plain_letters, collapse = "")
  plain <- paste(strrep(names(bc.plain_letters), nchar(bc.plain_letters)), collapse = "")
  # East Asian text has wide forms of the Latin letters.
  foreign <- paste0(foreign, "\uff41-\uff5a")
  plain <- paste0(plain, "a-z")
  text <- bc.without_accents(bc.lower_case(text))
  text <- bc.change_letters(text, function(each) chartr(foreign, plain, each))
  text <- gsub("[\\p{M}\u044a\u044c]", "", text, perl = TRUE)
  # German writes ae for an umlaut that it cannot type.
  text <- gsub("(?<=[aou])e", "", text, perl = TRUE)
  text <- gsub("([\u2e80-\ud7ff])", " \\1 ", text, perl = TRUE)
  trimws(gsub("[^\\pL\\d\u3005]+", " ", text, perl = TRUE))
}

# A pattern that finds any of a list's words in plain words.
bc.words_pattern <- function(words) {
  words <- gsub("(?<=[aou])e", "", unlist(strsplit(words, " ", fixed = TRUE)), perl = TRUE)
  words <- gsub("(?<=[\u2e80-\ud7ff])_?(?=[\u2e80-\ud7ff])|_", " ", words, perl = TRUE)
  words <- sub("^=(.*)", "^\\1$", gsub("*", "[a-z]*", words, fixed = TRUE))
  paste0("(?<![^ ])(?:", paste(words, collapse = "|"), ")(?![^ ])")
}

# Whether each plain text has a word of these lists of `bc.statement_words`.
bc.has_word <- function(plain, lists) {
  grepl(bc.words_pattern(unlist(bc.statement_words[lists])), plain, perl = TRUE)
}

bc.is_only_words <- function(plain, lists) nzchar(plain) & bc.without_words(plain, lists) == ""

bc.without_words <- function(plain, lists) {
  trimws(gsub(bc.words_pattern(unlist(bc.statement_words[lists])), "", plain, perl = TRUE))
}

# A row for each heading, with a column for each meaning in `bc.statement_headings`.
bc.heading_meanings <- function(headings) {
  headings <- substr(headings, 1L, 100L)
  codes <- paste0("\\b(?:(?i:in|en) )?(?:", chartr(" ", "|", bc.currency_codes), ")\\b")
  spellings <- bc.plain_words(c(
    headings,
    gsub("(?<=\\p{Ll})(?=\\p{Lu})", " ", headings, perl = TRUE),
    gsub(paste0("\\(.*\\)|\\[.*\\]|\\d+|", codes), "", headings, perl = TRUE)
  ))
  found <- lapply(bc.statement_headings, function(words) {
    rowSums(matrix(grepl(bc.words_pattern(words), spellings, perl = TRUE), ncol = 3L)) > 0L
  })
  do.call(cbind, found)
}

# The currency that each text names, by a code or a sign, or "".
bc.named_currency <- function(text) {
  text <- sub("(?i)\\beuro[as]?\\b", "EUR", gsub("[_()]", " ", text), perl = TRUE)
  found <- bc.usual_currency(bc.extract_currency(text)$currency)
  # In a heading the three are likelier to be English words in capitals.
  replace(found, !bc.is_currency_code(found) | found %in% c("ALL", "TOP", "CUP"), "")
}

# The code for another name of a currency. Any other text stays as it is.
bc.usual_currency <- function(text) {
  at <- match(bc.change_letters(text, toupper), bc.currency_names)
  replace(text, !is.na(at), names(bc.currency_names)[at[!is.na(at)]])
}

# Calls `f` once on the different values of a long column.
bc.by_distinct <- function(x, f) {
  distinct <- unique(x)
  results <- f(distinct)
  if (length(unique(results)) == 1L) rep(results[[1L]], length(x)) else results[match(x, distinct)]
}

bc.is_currency_code <- function(text) {
  codes <- strsplit(tolower(bc.currency_codes), " ", fixed = TRUE)[[1L]]
  bc.lower_case(bc.usual_currency(text)) %in% codes
}
