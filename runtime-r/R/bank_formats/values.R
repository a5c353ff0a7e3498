# The amounts and dates of a file in a bank's format. `lines` tells where each text stands.

bc.stop_bank_value <- function(file, line, text, ...) {
  bc.stop(file, ", line ", line, ": ", bc.quote(text), " ", ...)
}

# Each text's `value` and the `currency` written beside it; the value of anything else is `NA`.
# `1.250` has the decimal mark that is `given`, or else that the other amounts show, or else the
# `usual` one if that is the mark in it.
bc.bank_amounts <- function(text, lines, file, given = NULL, usual = NULL) {
  if (length(text) == 0L) return(list(value = numeric(), currency = character()))
  text[nchar(text, "bytes") > 60L] <- ""
  templates <- bc.replace_bytes("[2-9]", "1", text)
  distinct <- unique(templates)
  of_text <- match(templates, distinct)
  patterns <- bc.amount_patterns(distinct)
  figure <- patterns$figure
  is_valid <- patterns$valid & !patterns$percent & patterns$unit == "" &
    gsub("[^0-9]", "", figure) == gsub("[^0-9]", "", distinct)
  marks <- ifelse(patterns$point, ".", ",")
  shown <- unique(marks[is_valid & patterns$point != patterns$comma])
  mark <- c(given, if (length(shown) == 1L) shown)[1L]
  ambiguous <- is_valid & patterns$ambiguous
  if (!is.null(mark)) {
    marks[ambiguous] <- mark
  } else {
    marks[ambiguous] <- gsub("[^.,]", "", figure[ambiguous])
    bc.ask_decimal_mark(text, lines, file, (ambiguous & !marks %in% usual)[of_text])
  }
  decimals <- nchar(ifelse(marks == ".", sub("^[^.]*.?", "", figure), sub("^[^,]*.?", "", figure)))
  scale <- ifelse(is_valid, patterns$sign * 10^decimals, NA)
  digits <- as.numeric(bc.replace_bytes("[^0-9]+", "", text))
  list(value = digits / scale[of_text] + 0, currency = patterns$currency[of_text])
}

bc.ask_decimal_mark <- function(text, lines, file, is_unsure) {
  at <- which(is_unsure)[1L]
  if (!is.na(at)) {
    bc.stop_bank_value(
      file, lines[[at]], text[[at]], "could have a decimal mark or a thousands separator; say ",
      "which mark comes before the decimals, with the option 'decimal=.' or 'decimal=,'"
    )
  }
}

# As `bc.bank_amounts`, where every text must be an amount.
bc.required_amounts <- function(text, lines, file, given = NULL, usual = NULL) {
  bc.refuse_damage(file, lines[text == ""], "a transaction or balance has no amount")
  amounts <- bc.bank_amounts(text, lines, file, given, usual)
  wrong <- which(is.na(amounts$value))
  bc.refuse_damage(file, lines[wrong], bc.quote(text[[wrong[[1L]]]]), " is not an amount")
  amounts
}

# Days from 1970-01-01. A time and its zone are dropped: the day is the one that the bank wrote.
bc.bank_dates <- function(text, lines, file, order = NULL) {
  bc.refuse_damage(file, lines[text == ""], "a transaction has no date")
  stamp <- "^((?:19|20)\\d\\d)(-?)(0\\d|1[0-2])\\2(\\d\\d)(?:\\d{4}.*|\\D.*)?$"
  written <- bc.replace_bytes(stamp, "\\1-\\3-\\4", text)
  iso <- distinct <- unique(written)
  other <- which(!bc.is_iso_date(distinct))
  refuse <- function(at, ..., is_ambiguous = FALSE) {
    at <- match(distinct[other][[at]], written)
    advice <- if (is_ambiguous) "; add the option 'dates=dmy' or 'dates=mdy'"
    bc.stop_bank_value(file, lines[[at]], text[[at]], ..., advice)
  }
  advise <- function(problem, ...) {
    if (problem == "month_first") return("add the option 'dates=mdy'")
    if (problem != "order") return("correct it in the file")
    "add the option 'dates=dmy', 'dates=mdy' or 'dates=ymd'"
  }
  if (length(other) > 0L) {
    order <- tolower(c(order, "")[[1L]])
    iso[other] <- bc.parse_dates(substr(distinct[other], 1L, 80L), order, refuse, advise)
  }
  as.numeric(as.Date(iso, "%Y-%m-%d"))[match(written, distinct)]
}

# XXX is the code for no currency.
bc.currency_code <- function(text) {
  code <- bc.upper_ascii(text)
  replace(code, code == "XXX", "")
}
