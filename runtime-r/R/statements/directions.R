# Columns of words that say which way the money went.

# The `signs` to multiply the amounts by, and the `column` that gives them; or `NULL`.
bc.signs_from_option <- function(sheet, at, amount, options) {
  # The option serves all the files, though only some may need it.
  if (is.null(options$out) || options$has_several_files && any(amount < 0)) return(NULL)
  words <- bc.folded(strsplit(options$out, "|", fixed = TRUE)[[1L]])
  columns <- setdiff(seq_along(sheet$cells), unlist(sheet$amount_choices))
  found <- lapply(sheet$cells[columns], function(cells) {
    bc.by_distinct(cells[at], bc.folded) %in% words
  })
  k <- which.max(vapply(found, sum, 0L))
  if (any(found[[k]])) {
    return(list(signs = ifelse(found[[k]], -1, 1) * sign(amount), column = columns[[k]]))
  }
  if (options$has_several_files) return(NULL)
  bc.stop(
    sheet$file, " has no cell that says ", bc.quote(options$out), "; in the option out=, write ",
    "the whole text of the cells that mark money out"
  )
}

# Likewise, from a column of words such as debit and credit, from lines such as Withdrawals above
# the rows, or from marks in the amounts' cells.
bc.stated_directions <- function(sheet, at, amount_column, amount) {
  for (j in bc.direction_columns(sheet)) {
    signs <- bc.direction_signs(sheet, j, at)
    if (anyNA(signs[amount != 0])) next
    is_headed <- bc.means(sheet, "direction", "debit", "type")[[j]]
    signs <- bc.direction_factors(bc.or_zero(signs), amount, is_headed)
    if (!is.null(signs)) return(list(signs = signs, column = j))
  }
  if (any(amount < 0)) return(NULL)
  titles <- bc.section_titles(sheet)
  signs <- if (is.null(titles)) NA else bc.word_signs(titles[at])
  if (!anyNA(signs)) return(list(signs = signs))
  patterns <- sheet$patterns[[amount_column]]
  says_in <- patterns$says_in[patterns$of_cell[at]]
  if (any(says_in)) list(signs = ifelse(says_in, 1, -1))
}

# Amounts may have signs of their own beside the words: the same ones, a card's, or a few reversals.
bc.direction_factors <- function(signs, amount, is_headed) {
  if (!any(signs < 0)) return(if (is_headed && !any(amount < 0)) 1)
  if (sum(sign(amount[signs < 0])) < 0) return(1)
  if (sum(sign(amount[signs > 0])) < 0) return(-1)
  # One word all the way down, such as Debit for the kind of card, says nothing of signed amounts.
  if (any(signs > 0) || !any(amount < 0)) signs
}

# The columns of few different words. Those with a telling heading come first.
bc.direction_columns <- function(sheet) {
  means <- function(...) bc.means(sheet, ...)
  is_other <- means("status", "account", "balance") & !means("direction")
  is_dashes <- sheet$content == "empty" & means("direction")
  columns <- which(sheet$content == "text" & !is_other | is_dashes)
  has_few <- function(cells) length(unique(bc.sample_cells(cells))) <= 14L
  columns <- columns[vapply(sheet$cells[columns], has_few, NA)]
  columns[order(!means("direction", "debit", "credit")[columns], !means("type")[columns])]
}

# -1, 1 or `NA` for the rows `at`, by the words or letters in column `j`.
bc.direction_signs <- function(sheet, j, at) {
  bc.by_distinct(sheet$cells[[j]][at], function(text) {
    plain <- ifelse(nchar(text) == 1L, bc.lower_case(text), bc.plain_words(text))
    letters <- setdiff(plain, "")
    pairs <- c(bc.heading_initials(sheet, j), bc.direction_letters)
    pair <- Find(function(pair) all(letters %in% pair), pairs)
    is_headed <- bc.means(sheet, "direction", "debit", "type")[[j]]
    if (!is.null(pair) && (length(letters) == 2L || is_headed)) {
      signs <- c(-1, 1)[match(plain, pair)]
    } else {
      signs <- ifelse(bc.is_only_words(plain, "out"), -1, NA)
      signs[bc.is_only_words(plain, "into")] <- 1
    }
    # A card marks its credits alone.
    if (identical(letters, "cr")) replace(signs, plain == "", -1) else signs
  })
}

# Under a heading such as Af/Bij, the letters are those that its words start with.
bc.heading_initials <- function(sheet, j) {
  if (!all(sheet$meanings[j, c("debit", "credit")])) return(NULL)
  words <- strsplit(bc.plain_words(sheet$headings[[j]]), " ", fixed = TRUE)[[1L]]
  initials <- substr(c(words[bc.has_word(words, "out")], words[bc.has_word(words, "into")]), 1L, 1L)
  if (length(initials) == 2L && initials[[1L]] != initials[[2L]]) list(initials)
}

# Columns with few different values, which might tell one kind of transaction from another.
bc.kind_columns <- function(sheet, at) {
  means <- function(...) bc.means(sheet, ...)
  is_headed <- means("type", "direction") | means("debit") & means("credit")
  is_other <- means(setdiff(colnames(sheet$meanings), c("debit", "credit", "other_figure")))
  columns <- which(sheet$content %in% c("text", "number") & (is_headed | !is_other))
  columns <- columns[order(!is_headed[columns], sheet$content[columns] != "text")]
  columns <- setdiff(columns, sheet$amount_columns)
  Filter(function(j) {
    cells <- unique(sheet$cells[[j]][at])
    is_word <- nchar(cells) <= 24L & !grepl("[0-9]{4}", cells)
    length(cells) <= 30L && any(nzchar(cells)) && (is_headed[[j]] || all(is_word))
  }, columns)
}

bc.kind_signs <- function(sheet, j, at) {
  if (!bc.means(sheet, "type", "direction", "debit")[[j]]) return(rep(NA, length(at)))
  bc.word_signs(sheet$cells[[j]][at])
}

# -1, 1 or `NA` for the names of kinds of transaction.
bc.word_signs <- function(text) {
  bc.by_distinct(text, function(text) {
    plain <- bc.plain_words(text)
    is_out <- bc.has_word(plain, "spending") | bc.is_only_words(plain, "out")
    is_in <- bc.has_word(plain, "earning") | bc.is_only_words(plain, "into")
    # "Credit card payment" and "Fee reversal" mean the opposite of one of their words.
    is_vague <- is_out == is_in | is_in & bc.has_word(plain, "either_way") |
      grepl("revers|storn|credit card", plain)
    ifelse(is_vague, NA, is_in - is_out)
  })
}

# Whether a column that is not understood could hold the signs, so that ignoring it is unsafe.
bc.may_give_direction <- function(j, sheet, at) {
  cells <- unique(sheet$cells[[j]][at])
  is_headed <- bc.means(sheet, "type", "debit", "credit")[[j]]
  is_pair <- length(cells) == 2L & (length(at) > 2L | all(nchar(cells) <= 3L))
  has_direction <- any(bc.has_word(bc.plain_words(cells), c("out", "into"))) &
    length(cells) * 2L <= length(at)
  is_letter <- is_headed & all(nchar(cells) <= 2L) | all(cells %in% c("D", "S", "W"))
  sheet$meanings[[j, "direction"]] | is_pair | is_letter |
    length(cells) > 1L & (is_headed | has_direction)
}
