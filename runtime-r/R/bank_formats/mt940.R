# SWIFT's MT940 statement, and MT942, its interim report. A field starts with a tag and may go on
# over several lines: :25: is the account, :60F: the opening balance, :61: a transaction, :86: its
# description and :62F: the closing balance. At a page break the balances are :62M: and :60M:.

bc.mt940_tag <- ":(?i:2[0158]|25P|28[CD]|13D?|34F|6[02][FM]?|6[145]|86|90[CD]|NS):"

# The numbers of the fields that stand above a statement's opening balance.
bc.mt940_heads <- c("20", "21", "25", "28", "13", "34")

bc.read_mt940 <- function(input, options) {
  lines <- bc.cut_lines(bc.mt940_line_breaks(input$text), input$name)
  fields <- bc.mt940_fields(lines, input$name)
  statements <- bc.mt940_statements(fields, lines)
  entries <- which(fields$number == "61")
  rows <- c(bc.mt940_rows(fields, entries), bc.mt940_descriptions(fields, entries))
  left_out <- list(pending = rows$statement[rows$is_expected])
  rows <- lapply(rows, `[`, !rows$is_expected)
  parts <- bc.bank_parts(statements, rows, left_out)
  closings <- fields$tag[fields$number == "62"]
  if (identical(closings[length(closings)], "62M")) bc.note_more_pages(input$name)
  parts
}

# Some files have @@ for each line break, and some have none at all.
bc.mt940_line_breaks <- function(text) {
  if (bc.matches_bytes("@@:2[58]", text)) return(bc.replace_bytes("@@", "\n", text))
  if (bc.matches_bytes("\\n[\\x01-\\x09 ]*+:(2[58]|6[012])", text)) return(text)
  bc.replace_bytes(sprintf("(?<=[^\\n])(%s)", bc.mt940_tag), "\n\\1", text)
}

# Each field's `tag`, its `number` without the letter, its `line`, the `value` on that line and its
# `statement`. `more` has the `text` of the lines that continue a field, and that `field`.
bc.mt940_fields <- function(lines, file) {
  start <- sprintf("^(?:.*\\{4:)?[\\x01-\\x20]*+\\K%s", bc.mt940_tag)
  from <- regexpr(start, lines, perl = TRUE)
  line <- which(from > 0L)
  to <- (from + attr(from, "match.length"))[line]
  tag <- bc.upper_ascii(substr(lines[line], from[line] + 1L, to - 2L))
  value <- substring(lines[line], to)
  number <- substr(tag, 1L, 2L)
  previous <- function(x) c("", x)[seq_along(x)]
  # A description may break just before the minutes of a time such as 10:25:07.
  is_text <- tag %in% bc.mt940_heads & previous(number) == "86" &
    c(number[-1L], "") %in% c("61", "62", "86")
  line <- line[!is_text]
  tag <- tag[!is_text]
  number <- number[!is_text]
  standard <- which(number != "NS")
  is_head <- number[standard] %in% c(bc.mt940_heads, "60")
  starts <- standard[is_head & !previous(number[standard]) %in% bc.mt940_heads]
  other <- which(replace(nzchar(lines), line, FALSE))
  other <- other[!bc.matches_bytes("^(-?\\}|-[\\x01-\\x20]*+$|\\{[1-5]:)", lines[other])]
  list(
    file = file, tag = tag, number = number, line = line,
    value = value[!is_text],
    statement = pmax(findInterval(seq_along(line), starts), 1L),
    more = list(text = lines[other], field = findInterval(other, line))
  )
}

bc.mt940_statements <- function(fields, lines) {
  n <- max(fields$statement, 1L)
  last <- function(numbers) {
    at <- rev(which(fields$number %in% numbers))
    at[match(seq_len(n), fields$statement[at])]
  }
  value <- function(at) bc.squeeze(replace(fields$value[at], is.na(at), ""))
  is_interim <- !is.na(last(c("34", "90"))) & is.na(last("60"))
  bc.check_mt940_ends(fields, lines, last("62"), is_interim)
  opening <- bc.mt940_balances(value(last("60")), fields$line[last("60")], fields$file)
  closing <- bc.mt940_balances(value(last("62")), fields$line[last("62")], fields$file)
  # A later page need not name the account again.
  account <- value(last("25"))
  account <- c("", account)[cummax(seq_len(n) * nzchar(account)) + 1L]
  floor_currency <- bc.upper_ascii(substr(value(last("34")), 1L, 3L))
  list(
    format = ifelse(is_interim, "MT942", "MT940"), account = account,
    currency = bc.first_filled(opening$currency, closing$currency, floor_currency),
    opening = opening$amount, closing = closing$amount
  )
}

# A statement ends with its closing balance, and an interim report with its totals or a dash.
bc.check_mt940_ends <- function(fields, lines, closing, is_interim) {
  n <- length(closing)
  tail <- lines[seq_along(lines) >= max(fields$line, 0L)]
  has_end_mark <- any(bc.matches_bytes("^-(\\}|[\\x01-\\x20]*+$)", tail))
  is_whole <- if (is_interim[[n]]) {
    has_end_mark || fields$number[[length(fields$number)]] == "90"
  } else {
    !is.na(closing[[n]]) && (has_end_mark || bc.matches_bytes("[.,]", fields$value[[closing[[n]]]]))
  }
  if (!is_whole || any(bc.matches_bytes("\\{1:|^:\\w{0,3}$", tail[-1L]))) {
    bc.stop_cut_short(fields$file, "MT940", "the closing balance (:62F:) of its last statement")
  }
  unclosed <- match(which(is.na(closing) & !is_interim), fields$statement)
  bc.refuse_damage(fields$file, fields$line[unclosed], "the statement has no closing balance")
}

# A lone mark is always the decimal one, even in `5,` and `1,250`. One more zero makes that plain.
bc.mt940_figures <- function(text) bc.replace_bytes("[.,](\\d{3})?\\K$", "0", text)

# `lines` is `NA` where a statement has no such balance.
bc.mt940_balances <- function(text, lines, file) {
  # The first statement of an account may open with zeros or blanks for its side and date.
  pattern <- "^([CD0]) ?(?:\\d{0,8} ?([A-Z]{3})|\\d{6}) ?(-?[\\d.,]+) ?(?:-?\\}.*|-)?$"
  parts <- bc.captures(pattern, bc.upper_ascii(text))
  amount <- bc.bank_amounts(bc.mt940_figures(parts[, 3L]), lines, file)$value
  wrong <- which(!is.na(lines) & is.na(amount))
  bc.refuse_damage(file, lines[wrong], bc.quote(text[[wrong[[1L]]]]), " is not a balance")
  is_overdrawn <- parts[, 1L] == "D"
  amount[is_overdrawn] <- -abs(amount[is_overdrawn])
  list(amount = amount, currency = bc.currency_code(parts[, 2L]))
}

# :61: holds the value date, the day of entry, the direction, a letter of the currency, the amount,
# a type, and references, with the bank's own after //. RC takes a credit back, and RD a debit.
bc.mt940_rows <- function(fields, entries) {
  text <- bc.squeeze(fields$value[entries])
  line <- fields$line[entries]
  parts <- bc.captures(paste0(
    "(?i)^(\\d{6}) ?(\\d{4})? ?([RE]?[CD]) ?[A-Z]? ?(\\d[\\d.,]*+|,\\d++)(?=[A-Z/]| (?!\\d)|$)",
    "(?:.*?//(.*))?"
  ), text)
  wrong <- which(parts[, 1L] == "")
  bc.refuse_damage(fields$file, line[wrong], bc.quote(text[[wrong[[1L]]]]), " is not a transaction")
  mark <- bc.upper_ascii(parts[, 3L])
  size <- bc.required_amounts(bc.mt940_figures(parts[, 4L]), line, fields$file)$value
  list(
    date = bc.mt940_dates(parts[, 1L], parts[, 2L], line, fields$file),
    amount = ifelse(mark %in% c("C", "RD", "EC"), 1, -1) * size + 0, id = bc.squeeze(parts[, 5L]),
    line = line, statement = fields$statement[entries], is_expected = startsWith(mark, "E")
  )
}

# The day of entry if there is one. It has no year, and takes that which puts it nearest to the
# value date.
bc.mt940_dates <- function(value_date, entry_day, lines, file) {
  written <- paste0(value_date, entry_day)
  distinct <- unique(written)
  part <- function(from) as.integer(substr(distinct, from, from + 1L))
  days <- function(year, month, day) {
    # Interest is reckoned in months of 30 days, so a value date may be 30 February.
    day <- day - (month == 2L & day %in% 29:30) * (day - 28L - (year %% 4L == 0L))
    as.numeric(as.Date(sprintf("%d-%d-%d", year, month, day), "%Y-%m-%d"))
  }
  year <- part(1L) + ifelse(part(1L) <= 68L, 2000L, 1900L)
  months_apart <- part(3L) - part(7L)
  entered <- days(year + (months_apart > 6L) - (months_apart < -6L), part(7L), part(9L))
  dates <- ifelse(is.na(entered), days(year, part(3L), part(5L)), entered)[match(written, distinct)]
  wrong <- which(is.na(dates))
  bc.refuse_damage(file, lines[wrong], bc.quote(value_date[[wrong[[1L]]]]), " is not a date")
  as.numeric(dates)
}
