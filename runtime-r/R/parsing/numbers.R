# Amounts from text, a column at a time: `bc.column_patterns` checks how its cells are written,
# `bc.decimal_marks` decides the mark, and `bc.parse_amount_column` gives the values.

#' Turns text into numbers, reading amounts as people write them: `1,234.56`, `1.234,56`, `($3)`,
#' `5.00 DR`, `12%`, `2.5 lb`. An empty cell or a dash is an error, unless you give a number for it
#' as `blank`. If the cells do not show the decimal mark, give `mark` as `'.'` or `','`. A heading
#' such as `Weight (kg)` gives the column its name and unit. A single string gives a number with no
#' unit.
#' @bc double mat numbers(string mat t)
#' @bc double mat numbers(string mat t, double blank)
#' @bc double mat numbers(string mat t, string mark)
#' @bc double mat numbers(string mat t, string mark, double blank)
#' @bc double numbers(string t)
#' @bc double numbers(string t, double blank)
#' @bc double numbers(string t, string mark)
#' @bc double numbers(string t, string mark, double blank)
#' @written t
#' @facts rows=t cols=renamed(t)
#' @example disp numbers({'$1,250.00'; '($18.40)'; ''}, 0);
bc.numbers <- function(t, mark = NULL, blank = NULL, written = FALSE) {
  list(t, mark, blank)
  if (!is.null(mark) && !mark %in% c(".", ",")) {
    bc.stop("the decimal mark must be '.' or ',', not ", bc.quote(mark))
  }
  if (!is.matrix(t)) {
    plain <- bc.plain_amount(t, mark)
    if (!is.na(plain)) return(plain)
    return(bc.numbers(bc.scalar_as_cell(t), mark, blank, written)[[1L]])
  }
  headers <- bc.split_headers(bc.given_names(t, 2L))
  columns <- lapply(seq_len(ncol(t)), bc.column_patterns, t = t, allows_blank = !is.null(blank))
  marks <- bc.decimal_marks(t, columns, mark, written)
  values <- array(0, dim(t), bc.dimnames(rownames(t), headers$names))
  units <- headers$units
  for (j in seq_along(columns)) {
    units[[j]] <- bc.first_unit(c(units[[j]], columns[[j]]$unit))
    values[, j] <- bc.parse_amount_column(t, j, columns[[j]], marks[[j]], units[[j]], blank)
  }
  bc.note_doubt("unread unit", bc.unread_unit_note(t, headers$names, units))
  bc.with_units(values, units)
}

# Column `j` as a vector, given its patterns and its decimal mark.
bc.parse_amount_column <- function(t, j, patterns, mark, unit, blank) {
  values <- bc.amount_values(t, j, patterns, mark, unit)
  if (any(patterns$blank)) values[patterns$blank[patterns$of_cell]] <- blank
  bc.note_amounts(t, j, patterns, values)
  values
}

# `numbers` takes only `bc.heading_units` out of a heading, and a table takes any.
bc.split_headers <- function(headers, any_unit = FALSE) {
  pattern <- "^(.*?)\\h*\\(\\h*([^()]*?)\\h*\\)\\h*$"
  written <- sub(pattern, "\\2", headers, perl = TRUE)
  units <- bc.written_units(written)
  has_unit <- grepl(pattern, headers, perl = TRUE) & !units %in% c(NA, "") &
    (any_unit | trimws(written) %in% bc.heading_units)
  headers[has_unit] <- sub(pattern, "\\1", headers[has_unit], perl = TRUE)
  list(names = headers, units = replace(units, !has_unit, ""), spellings = written)
}

bc.column_patterns <- function(t, j, allows_blank) {
  # The digits of an exponent, of an area's unit or of a fraction do matter.
  matters <- paste0("[0-9.,][eE]|[a-z^]1\\W*$|", bc.fraction_hint)
  templates <- bc.digit_templates(unname(t[, j]), matters)
  patterns <- c(bc.amount_patterns(templates$template), templates)
  wrong <- which(ifelse(patterns$blank, !allows_blank, !patterns$valid))[1L]
  if (!is.na(wrong)) {
    bc.stop_cell(t, patterns$row[[wrong]], j, if (patterns$blank[[wrong]]) {
      advice <- "give the number for blank cells, as in numbers(t, 0)"
      c("is empty; ", bc.advice(t, j, "empty", advice))
    } else if (length(t) > 1L && !any(patterns$valid)) {
      is_amount <- function(text) bc.amount_patterns(text)$valid
      c("is not a number", bc.other_column_advice(t, j, "numbers", is_amount))
    } else {
      advice <- "correct it, or leave its row out with filter or drop_rows"
      c("is not a number; ", bc.advice(t, j, "wrong_cell", advice))
    })
  }
  bc.check_currencies(t, j, patterns)
  patterns
}

bc.check_currencies <- function(t, j, patterns) {
  named <- which(nzchar(patterns$currency))
  other <- named[patterns$currency[named] != patterns$currency[named[1L]]]
  if (length(other) > 0L) {
    bc.stop_cell(
      t, patterns$row[[other[[1L]]]], j, "is in another currency than ",
      bc.quote(t[[patterns$row[[named[[1L]]]], j]]), " above it; ",
      bc.advice(t, j, "currency", "filter the rows by currency first")
    )
  }
}

bc.amount_values <- function(t, j, patterns, mark, unit) {
  kinds <- bc.unit_kinds[match(c(unit, patterns$unit), bc.unit_names)]
  clash <- which(kinds[-1L] != kinds[[1L]])[1L]
  if (!is.na(clash)) {
    bc.stop_cell(
      t, patterns$row[[clash]], j, "is in ", patterns$unit[[clash]], " (", kinds[[clash + 1L]],
      "), which cannot convert to the column's ", unit, " (", kinds[[1L]], ")"
    )
  }
  unmeasured <- which(nzchar(unit) & (nzchar(patterns$currency) | patterns$percent))[1L]
  if (!is.na(unmeasured)) {
    bc.stop_cell(
      t, patterns$row[[unmeasured]], j, "is ",
      if (patterns$percent[[unmeasured]]) "a percentage" else "money",
      ", but its column is in ", unit, "; ", bc.advice(
        t, j, "wrong_cell",
        "correct the cell or the column's name, or leave its row out with filter"
      )
    )
  }
  bc.check_short_units(t, j, patterns, unit)
  of_cell <- patterns$of_cell
  power <- patterns$power - nchar(sub(sprintf("^[^%s]*.?", mark), "", patterns$figure))
  values <- bc.scaled_digits(t[, j], patterns, power)
  if (!all(is.na(patterns$fraction))) {
    fractions <- (patterns$fraction * 10^patterns$power)[of_cell]
    values <- ifelse(is.na(fractions), values, fractions)
  }
  # R reads a figure with thousands of digits as nan.
  huge <- which(is.infinite(values) | is.nan(values))
  if (length(huge) > 0L) bc.stop_cell(t, huge[[1L]], j, "is too large for a double")
  values * (patterns$sign * bc.factors(patterns$unit, unit))[of_cell] + 0
}

# `t` also stands for teaspoons or thousands, and `st` for pieces. So each is a mass only among the
# units that it usually goes with.
bc.check_short_units <- function(t, j, patterns, unit) {
  for (short in intersect(c("t", "st"), patterns$spelling)) {
    is_tonne <- short == "t"
    others <- c(unit, patterns$unit[!patterns$blank])
    if (all(others %in% c(short, if (is_tonne) "kg" else "lb"))) next
    bc.stop_cell(
      t, patterns$row[[match(short, patterns$spelling)]], j, "may mean ",
      if (is_tonne) "tonnes, teaspoons or thousands" else "stone or pieces",
      " beside the other cells; write ", if (is_tonne) "tonnes, tsp" else "stone",
      " or the bare number in the cell"
    )
  }
}

# The digits of each cell's figure, times ten to the `power` of its pattern. The pattern tells at
# which bytes they lie, which is much quicker than cutting a string out of each cell.
bc.scaled_digits <- function(text, patterns, power) {
  of_cell <- patterns$of_cell
  count <- nchar(gsub("[^0-9]", "", patterns$figure))
  found <- gregexpr("[0-9]", patterns$template, perl = TRUE, useBytes = TRUE)
  places <- c(0L, unlist(found))
  last <- cumsum(lengths(found)) - lengths(found) + count + 1L
  bytes <- writeBin(c("", text), raw(), useBytes = TRUE)
  sizes <- (nchar(patterns$template, "bytes") + 1L)[of_cell]
  starts <- cumsum(sizes) - sizes + 1L
  values <- numeric(length(text))
  for (k in seq_len(min(max(count, 0L), 15L)) - 1L) {
    # A figure with fewer digits reads the zero byte before its cell.
    place <- places[ifelse(k < count, last - k, 1L)]
    values <- values + as.integer(bytes[starts + place[of_cell]] & as.raw(15L)) * 10^k
  }
  values <- values / (10^-power)[of_cell]
  # One division gives the very number that R would read only while both sides are short.
  long <- which((!power %in% -4:0 | count > 15L)[of_cell])
  digits <- substr(gsub("[^0-9]+", "", text[long], perl = TRUE), 1L, count[of_cell[long]])
  replace(values, long, as.numeric(sprintf("%se%.0f", digits, power[of_cell[long]])))
}
