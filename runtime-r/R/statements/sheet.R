# Finding the transactions' table among a file's records.
#
# A sheet has the `records`, the `file`, the `titles` and the `rows` below the header (positions
# among the records), the `headings`, their `meanings`, and for each column its `cells` and what
# kind of `content` they have.

bc.statement_records <- function(input, options) {
  if (!is.null(input$format$refuse)) input$format$refuse(input$name)
  split <- input$format$split(input, options)
  rows <- bc.join_pieces(split$pieces)
  split$pieces <- NULL
  # Banks write ="0042" so that a spreadsheet leaves the cell as it is.
  if (any(grepl("=\"", input$text, perl = TRUE, useBytes = TRUE))) {
    at <- which(startsWith(as.character(rows$cells), "=\""))
    rows$cells[at] <- sub("^=\"([^\"]*)\"$", "\\1", rows$cells[at])
  }
  size <- sum(nchar(input$text, "bytes"))
  is_open <- size > 0L && !endsWith(input$text, "\n")
  c(bc.records(rows), split, file = input$name, ends_mid_line = is_open)
}

bc.statement_sheet <- function(records, options) {
  count <- length(records$size) - max(0L, options$footer)
  if (count < 1L) {
    bc.stop(records$file, " is empty, so it has no dates and amounts; download it again")
  }
  top <- bc.describe_rows(records, seq_len(min(count, bc.statement_samples$top_rows)))
  header <- if (isFALSE(options$header)) 0L else bc.statement_header(top, records)
  heads <- bc.header_rows(top, header)
  first <- if (header > 0L) max(heads) + 1L else bc.first_entry(top)
  rows <- bc.through(first, count)
  headings <- if (header > 0L) bc.joined_headings(records, heads)
  width <- max(length(headings), records$used[rows])
  # With no header, an empty last column may be that of money in.
  if (header == 0L && all(records$size[rows] > width)) width <- width + 1L
  bc.check_statement_width(records, rows, width)
  sheet <- list(
    records = records, file = records$file, header = header, rows = rows,
    titles = setdiff(seq_len(first - 1L), heads),
    headings = c(headings, character(width - length(headings)))
  )
  before <- records$before[rows]
  used <- records$used[rows]
  sheet$cells <- lapply(seq_len(width), function(j) {
    cells <- records$cells[before + j]
    if (min(used, j) < j) replace(cells, used < j, "") else cells
  })
  sheet$meanings <- bc.heading_meanings(sheet$headings)
  sheet
}

# A second line of nothing but headings, such as Debit and Credit under Amount, is part of it.
bc.header_rows <- function(top, header) {
  below <- header + 1L
  goes_on <- header > 0L && isTRUE(top$is_wordy[below] && top$known[below] == top$filled[below])
  c(header, if (goes_on && !top$has_amount[[below]]) below)
}

bc.joined_headings <- function(records, rows) {
  lines <- lapply(rows, function(row) {
    c(trimws(bc.row_cells(records, row)), character(max(records$used[rows]) - records$used[[row]]))
  })
  bc.printable(Reduce(bc.join_texts, lines))
}

# A pending row, or one with a faulty date, may stand above the first that is whole.
bc.first_entry <- function(top) {
  first <- c(which(top$is_entry), 1L)[[1L]]
  is_title <- !top$has_amount | top$filled < top$filled[[first]]
  max(0L, which(is_title[seq_len(first - 1L)])) + 1L
}

bc.statement_samples <- list(top_rows = 150L, column_cells = 120L, max_columns = 500L)

bc.check_statement_width <- function(records, rows, width) {
  limit <- bc.statement_samples$max_columns
  if (width > limit) {
    bc.stop(
      records$file, " has more than ", limit, " columns, which is too many for a statement; check ",
      "that it is the right file"
    )
  }
  bc.check_size(length(rows), width)
}

# For each row: how many cells are `filled`, whether it `has_amount`, whether it `is_entry`, with a
# date and an amount, and how many `known` headings it has, if it could head transactions.
bc.describe_rows <- function(records, rows) {
  used <- pmin(records$used[rows], bc.statement_samples$max_columns)
  row_of_cell <- rep(seq_along(rows), used)
  cells <- substr(records$cells[sequence(used, records$before[rows] + 1L)], 1L, 100L)
  count <- function(holds) tabulate(row_of_cell[holds], length(rows))
  is_date <- bc.looks_like_date(cells)
  is_amount <- !is_date & bc.amount_cells(cells)$valid
  is_wordy <- count(is_date) == 0L & count(is_amount) * 3L <= used & count(nzchar(cells)) > 1L
  at <- which(is_wordy[row_of_cell] & nzchar(cells))
  meanings <- bc.heading_meanings(cells[at])
  means <- function(...) count(at[rowSums(meanings[, c(...), drop = FALSE]) > 0L])
  list(
    filled = count(nzchar(cells)), has_amount = count(is_amount) > 0L, is_wordy = is_wordy,
    is_entry = count(is_date) > 0L & count(is_amount) > 0L, known = means(colnames(meanings)),
    is_header = means("date") > 0L & means("amount", "debit", "credit") > 0L &
      means("date", "amount", "debit", "credit") > 1L,
    names_payee = means("payee", "description", "memo") > 0L
  )
}

# The header's position, or 0. A summary of the account may stand above it, under its own headings.
bc.statement_header <- function(top, records) {
  headers <- which(top$is_header)
  if (length(headers) == 0L) return(bc.unknown_header(top, records))
  entries <- tabulate(findInterval(which(top$is_entry), headers), length(headers))
  is_table <- entries > 1L | entries > 0L & top$names_payee[headers]
  best <- order(!is_table, !top$names_payee[headers], -top$known[headers] * !is_table)[[1L]]
  header <- headers[[best]]
  earlier <- which(top$is_entry & seq_along(top$filled) < header)
  earlier <- earlier[records$used[earlier] >= max(records$used[[header]], 3L)]
  # Transactions above the header mean that it only repeats, or starts another table.
  if (length(earlier) > 2L && !any(headers < header)) bc.unknown_header(top, records) else header
}

# Words that stand over the widest run of transactions, and are about as many as their cells.
bc.unknown_header <- function(top, records) {
  entries <- which(top$is_entry)
  if (length(entries) == 0L) return(c(which(top$is_wordy), 0L)[[1L]])
  usual <- which.max(tabulate(top$filled[entries]))
  first <- entries[top$filled[entries] >= usual - 1L][[1L]]
  above <- which(top$is_wordy & !top$has_amount & top$filled >= usual - 1L)
  above <- above[above < first & records$used[above] >= records$used[[first]] - 1L]
  max(0L, above)
}

# Some of a column's filled cells, from all along it.
bc.sample_cells <- function(cells) {
  some <- cells[bc.spread(length(cells), bc.statement_samples$column_cells)]
  if (all(nzchar(some))) return(some)
  filled <- which(nzchar(cells))
  cells[filled[bc.spread(length(filled), bc.statement_samples$column_cells)]]
}

bc.spread <- function(count, most) round(seq(1L, count, length.out = min(count, most)))

bc.means <- function(sheet, ...) rowSums(sheet$meanings[, c(...), drop = FALSE]) > 0L

# "empty", "date", "number", "currency" or "text" for each column, judged by the rows `at`.
bc.column_contents <- function(sheet, at) {
  samples <- lapply(sheet$cells, function(cells) bc.sample_cells(if (all(at)) cells else cells[at]))
  cells <- substr(as.character(unlist(samples)), 1L, 100L)
  column <- rep(seq_along(samples), lengths(samples))
  amounts <- bc.amount_cells(cells)
  count <- function(holds) tabulate(column[holds], length(samples))
  filled <- count(!amounts$blank)
  content <- rep("text", length(samples))
  is_currency <- bc.is_currency_code(cells) | grepl("^[A-Z]{0,2}\\p{Sc}$", cells, perl = TRUE)
  content[count(is_currency) > filled / 2] <- "currency"
  is_money <- bc.means(sheet, "amount", "debit", "credit", "balance") & !bc.means(sheet, "date")
  # Under a heading for money, faulty cells must be reported, not make the column text.
  is_figure <- amounts$valid | is_money[column] & startsWith(cells, "#")
  content[count(is_figure) > ifelse(is_money, 0, filled / 2)] <- "number"
  is_date <- count(bc.looks_like_date(cells)) > filled / 2
  content[is_date & !(is_money & content == "number")] <- "date"
  replace(content, filled == 0L, "empty")
}

# For each row, the last line above it that stands alone among the rows, or "". `NULL` if none does.
bc.section_titles <- function(sheet) {
  records <- sheet$records
  lines <- sheet$rows[!sheet$is_dated]
  lines <- lines[records$used[lines] == 1L]
  if (length(lines) == 0L) return(NULL)
  # The first section's line may stand above the header.
  lines <- c(intersect(sheet$header - 1L, sheet$titles), lines)
  titles <- substr(records$cells[records$before[lines] + 1L], 1L, 60L)
  c("", titles)[findInterval(sheet$rows, lines) + 1L]
}

# Fails with the place and the text of the cell in row `i` of the sheet.
bc.stop_in_sheet <- function(sheet, i, j, ...) {
  text <- sheet$cells[[j]][[i]]
  bc.stop(
    bc.row_place(sheet$records, sheet$rows[[i]]), ", column ", bc.column_label(sheet, j), ": ",
    if (nzchar(text)) bc.quote(text) else "the cell", " ", ...
  )
}
