# Notes on columns of amounts that were parsed by the rules, but seem to mean something else.
# Each function whose name ends in `_note` gives the words, or `NULL` if all is well.

bc.note_amounts <- function(t, j, patterns, values) {
  if (any(patterns$percent)) {
    bc.note_doubt("percent", bc.mixed_percents_note(t, j, patterns, values))
  }
  if (nrow(t) > 1L) {
    bc.note_doubt("credit", bc.credits_note(t, j, patterns, values))
    bc.note_doubt("subtotal", bc.subtotal_note(t, j, values))
  }
}

# A fraction beside 5% agrees with it. So does a column of settings, such as a loan and its rate.
bc.mixed_percents_note <- function(t, j, patterns, values) {
  bare <- which(!(patterns$percent | patterns$blank)[patterns$of_cell] & values != 0)
  if (!grepl("%", bc.given_names(t, 2L)[[j]], fixed = TRUE)) {
    if (any(abs(values[bare]) > 100, nzchar(patterns$currency))) return(NULL)
    bare <- bare[abs(values[bare]) >= 1]
  }
  if (length(bare) == 0L) return(NULL)
  i <- patterns$row[patterns$percent][[1L]]
  c(
    bc.cell_place(t, bare[[1L]], j), bc.quote(t[[bare[[1L]], j]]), " is read as a plain number, ",
    "but ", bc.quote(t[[i, j]]), " as ", bc.string_of_double(values[[i]]), "; if all are ",
    "percentages, ", bc.advice(
      t, j, "percent", "write numbers(replace(", bc.column_code(t, j), ", '%', '')) / 100"
    )
  )
}

# A card statement marks its credits and leaves its purchases bare.
bc.credits_note <- function(t, j, patterns, values) {
  if (any(patterns$sign < 0, na.rm = TRUE)) return(NULL)
  marks <- bc.captures("(?i)(?<![a-z])(cr(?![a-z])\\.?)", patterns$template)[, 1L]
  credit <- which(nzchar(marks))[1L]
  if (is.na(credit)) return(NULL)
  if (!any((marks == "" & !patterns$blank)[patterns$of_cell] & values != 0)) return(NULL)
  i <- patterns$row[[credit]]
  c(
    bc.cell_place(t, i, j), bc.quote(t[[i, j]]), " is positive, like the amounts with no ",
    marks[[credit]], "; if credits should be subtracted, ", bc.advice(
      t, j, "credit", "write numbers(replace(", bc.column_code(t, j), ", '", marks[[credit]],
      "', '-'))"
    )
  )
}

# The label alone does not tell: a shop may be called Total, or the row may be filtered out by now.
bc.subtotal_note <- function(t, j, values) {
  for (source in attr(t, "origin")) {
    if (nrow(source$totals) == 0L) next
    amounts <- source$table[source$totals[, 1L], bc.source_columns(source, t, j), drop = FALSE]
    i <- bc.first_total(values, which(t[, j] %in% amounts), 2L)
    if (is.na(i)) next
    label <- source$totals[row(amounts)[[match(t[[i, j]], amounts)]], ]
    text <- source$table[[label[[1L]], label[[2L]]]]
    return(c(
      source$file, ", line ", source$lines[[label[[1L]]]], " (", bc.quote(text), ") adds up the ",
      "rows above it, so a sum would count them twice; ", bc.advice(
        t, j, "subtotal", "leave such rows out first, as in filter(t, not contains(",
        bc.column_code(source$table, label[[2L]]), ", '",
        bc.lower_case(bc.captures(bc.subtotal_word, text)[[1L]]), "'))"
      )
    ))
  }
}

# `names` are the headings of `t` less the `units` that were read. A unit of a category that no
# heading gives, such as hours, is in doubt only if the file has another of that category.
bc.unread_unit_note <- function(t, names, units) {
  if (!any(endsWith(names, ")"))) return(NULL)
  # These are as likely to speak of money.
  stated <- bc.bracketed_units(sub("(?i)\\((in|pounds?)\\)", "", names, perl = TRUE))
  kind_of <- function(units) bc.unit_kinds[match(units, bc.unit_names)]
  headings <- c(names, unlist(lapply(attr(t, "origin"), function(source) colnames(source$table))))
  beside <- unique(c(bc.bracketed_units(headings), units))
  risky <- c(kind_of(bc.heading_units), kind_of(beside)[duplicated(kind_of(beside))])
  j <- which(stated != units & kind_of(stated) %in% risky)[1L]
  if (is.na(j)) return(NULL)
  c(
    "numbers does not read the unit in the heading ", bc.quote(names[[j]]), ", so the column ",
    if (nzchar(units[[j]])) c("is in ", units[[j]]) else "has no unit and will not convert",
    "; ", if (stated[[j]] %in% bc.heading_units) {
      c("first rename it with colname, to end in (", stated[[j]], ")")
    } else {
      "read the file into a table with a double column"
    }
  )
}
