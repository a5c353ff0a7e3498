# Which amounts are money out. Each function here takes a reading and gives it back with its
# signed `amount`; see readings.R.

bc.signed_reading <- function(sheet, at, rows, reading, options) {
  prove <- function(amount) {
    bc.prove(rows, amount, reading$balance, reading$ends[[1L]], reading$ends[[2L]])
  }
  reading <- if (length(reading$columns) == 1L) {
    bc.one_column_signs(sheet, at, rows, reading, prove, options)
  } else if (sheet$is_named) {
    bc.named_sides(sheet, at, reading, prove, options)
  } else {
    bc.unnamed_sides(sheet, at, reading, prove)
  }
  reading$proof <- prove(reading$amount)
  bc.with_fees(sheet, at, reading, prove, options)
}

bc.with_problem <- function(reading, ...) replace(reading, "problem", list(function() bc.stop(...)))

bc.with_signs <- function(reading, signs, ...) {
  reading$amount <- reading$amount * signs
  c(reading, list(...))
}

bc.side_values <- function(sheet, at, columns) {
  lapply(sheet$values[columns], function(values) bc.or_zero(values[at]))
}

# Either column may be written with minus signs throughout. A few amounts with the other sign are
# reversals.
bc.named_sides <- function(sheet, at, reading, prove, options) {
  sides <- bc.side_values(sheet, at, reading$columns)
  lean <- vapply(sides, function(values) sum(sign(values)), 0)
  factors <- if (lean[[1L]] < 0) c(1, 1) else c(-1, if (lean[[2L]] < 0) -1 else 1)
  reading$amount <- factors[[1L]] * sides[[1L]] + factors[[2L]] * sides[[2L]]
  if (lean[[1L]] != 0 || all(sides[[1L]] == 0) || !is.null(options$sign)) return(reading)
  proof <- prove(reading$amount)
  if (bc.is_exact(proof) || all(sides[[1L]] %in% -sides[[1L]])) return(reading)
  bc.with_problem(
    reading, sheet$file, " has as many negative as positive amounts in ",
    bc.column_label(sheet, reading$columns[[1L]]), ", and no balances to show the signs; if the ",
    "negative ones are money that came back, add the option 'sign=keep'"
  )
}

bc.unnamed_sides <- function(sheet, at, reading, prove) {
  sides <- bc.side_values(sheet, at, reading$columns)
  is_signed <- vapply(sides, function(values) sum(sign(values)) < 0, NA)
  reading$amount <- sides[[2L]] + sides[[1L]] * if (any(is_signed)) 1 else -1
  if (any(is_signed)) return(reading)
  proof <- prove(reading$amount)
  if (bc.is_proved(proof)) {
    # The balance of a card that grows with each purchase would turn most rows into money in.
    is_card <- sum(sign(reading$amount)) < -length(at) / 2
    if (!proof$is_reversed) return(reading)
    if (!is_card) return(bc.with_signs(reading, -1))
  }
  worded <- bc.worded_way(sheet, at, reading$amount)
  if (!is.null(worded)) return(bc.with_signs(reading, worded$way, direction = worded$column))
  bc.doubtful_sides(sheet, reading)
}

# The `column` whose words agree with every sign, or with none, and the `way` to turn them.
bc.worded_way <- function(sheet, at, amount) {
  for (j in bc.direction_columns(sheet)) {
    way <- unique((bc.word_signs(sheet$cells[[j]][at]) * sign(amount))[amount != 0])
    if (length(way) == 1L && !is.na(way)) return(list(column = j, way = way))
  }
}

bc.doubtful_sides <- function(sheet, reading) {
  choices <- lapply(list(identity, rev), function(arrange) {
    bc.column_option(sheet, "amount", arrange(reading$columns))
  })
  if (sheet$header > 0L) {
    return(bc.with_problem(
      reading, sheet$file, " has two columns of amounts, and does not say which is money out; ",
      "name that one first, with the option ", choices[[1L]], " or ", choices[[2L]]
    ))
  }
  bc.with_signs(reading, 1, doubts = paste0(
    bc.column_label(sheet, reading$columns[[1L]]), " is taken as money out; if it is money in, ",
    "add the option ", choices[[2L]]
  ))
}

bc.one_column_signs <- function(sheet, at, rows, reading, prove, options) {
  amount <- reading$amount <- bc.or_zero(sheet$values[[reading$columns]][at])
  stated <- bc.signs_from_option(sheet, at, amount, options)
  # Among several files, sign=keep answers only those that would ask.
  is_kept <- identical(options$sign, "keep") & !options$has_several_files
  if (is.null(stated) && !is_kept) {
    stated <- bc.stated_directions(sheet, at, reading$columns, amount)
  }
  if (!is.null(stated)) return(bc.with_signs(reading, stated$signs, direction = stated$column))
  if (is.null(options$sign)) return(bc.inferred_signs(sheet, at, rows, reading, prove))
  if (options$sign == "flip" || !options$has_several_files) return(reading)
  inferred <- bc.inferred_signs(sheet, at, rows, reading, prove)
  if (is.null(c(inferred$problem, inferred$doubts))) inferred else reading
}

bc.inferred_signs <- function(sheet, at, rows, reading, prove) {
  amount <- reading$amount
  if (!any(amount < 0)) return(bc.unsigned_reading(sheet, at, rows, reading, prove))
  if (sum(sign(amount)) < 0) reading else bc.possible_card_reading(sheet, at, rows, reading, prove)
}

# Amounts that are all positive. Their signs may be in a column that gives the kind of each
# transaction, in the balances, or in their heading.
bc.unsigned_reading <- function(sheet, at, rows, reading, prove) {
  amount <- reading$amount
  kinds <- bc.kind_columns(sheet, at)
  by_words <- lapply(kinds, bc.kind_signs, sheet = sheet, at = at)
  k <- Position(function(signs) !anyNA(signs[amount != 0]), by_words)
  if (!is.na(k)) {
    worded <- bc.with_signs(reading, bc.or_zero(by_words[[k]]), direction = kinds[[k]])
    if (length(prove(worded$amount)$sizes) == 0L) return(worded)
  }
  suspects <- kinds[vapply(kinds, bc.may_give_direction, NA, sheet, at)]
  signs <- bc.signs_from_balances(rows$date, amount, reading$balance, reading$ends[[1L]])
  if (sum(!is.na(signs)) * 2L >= length(at)) {
    groups <- c(bc.each_at(sheet$cells[kinds], at), list(rows$payee))
    signs <- bc.complete_signs(signs, groups, by_words, is_plain = length(suspects) == 0L)
    reading <- bc.with_signs(reading, replace(signs, is.na(signs), 1))
    reading$remarks <- "signs from the balances"
    if (!any(signs < 0, na.rm = TRUE)) reading$doubts <- bc.card_doubt(sheet, "all")
    unknown <- which(is.na(signs) & amount != 0)
    if (length(unknown) == 0L) return(reading)
    return(bc.with_unsigned_problem(sheet, at, reading, c(suspects, kinds)[1L], unknown[[1L]]))
  }
  if (!is.na(k)) return(worded)
  if (length(suspects) == 0L) return(bc.one_sided_reading(sheet, reading))
  bc.with_unsigned_problem(sheet, at, reading, suspects[[1L]], 1L)
}

# All the amounts go one way. With no header, an empty column beside them is the other side.
bc.one_sided_reading <- function(sheet, reading) {
  j <- reading$columns
  side <- sheet$meanings[j, c("debit", "credit")]
  if (side[[1L]] && !side[[2L]]) return(bc.with_signs(reading, -1))
  if (sheet$header > 0L || sheet$is_named || !sheet$content[j + 1L] %in% "empty") {
    return(bc.with_signs(reading, 1, doubts = bc.card_doubt(sheet, "all")))
  }
  bc.with_signs(reading, -1, doubts = paste0(
    "c", j, " is taken as money out, beside an empty column for money in; if it is money in, add ",
    "the option 'sign=keep', and if not, ", sheet$flip_option
  ))
}

# The oldest row has no balance before it, so it goes as the others of its group do.
bc.complete_signs <- function(signs, groups, by_words, is_plain) {
  known <- !is.na(signs)
  guesses <- lapply(groups, function(cells) signs[known][match(cells, cells[known])])
  if (is_plain) by_words <- c(by_words, list(rep(signs[known][[1L]], length(signs))))
  for (guess in c(guesses, by_words)) {
    if (all(guess[known] == signs[known], na.rm = TRUE)) signs[is.na(signs)] <- guess[is.na(signs)]
  }
  signs
}

bc.with_unsigned_problem <- function(sheet, at, reading, j, unknown) {
  values <- if (!is.na(j)) unique(sheet$cells[[j]][at])
  bc.with_problem(
    reading, bc.row_place(sheet$records, sheet$rows[[at[[unknown]]]]), ": the amounts have no ",
    "signs, and the file does not say whether this one is money out; ",
    if (!is.na(j)) {
      c(
        "column ", bc.column_label(sheet, j), " has ", bc.list_some(bc.quote(values)), ", so name ",
        "those that mean money out, with | between them, as in the option ",
        bc.quote(paste0("out=", values[nzchar(values)][1L])), "; "
      )
    },
    "if all are money out, add the option ", sheet$flip_option, ", and if all are money in, ",
    "'sign=keep'"
  )
}
