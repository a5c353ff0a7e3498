# Text, tables and whole pages in HTML.

# A user's text, safe between tags. It is never put in an attribute.
bc.html_text <- function(text, line_break = "\n") {
  entities <- c("&" = "&amp;", "<" = "&lt;", ">" = "&gt;")
  for (sign in names(entities)) text <- gsub(sign, entities[[sign]], text, fixed = TRUE)
  text <- gsub("[\001-\010\013\014\016-\037\177]", "\ufffd", text, perl = TRUE)
  gsub("\r\n?|\n", line_break, text, perl = TRUE)
}

bc.file_title <- function(path) gsub("^.*[/\\\\]|\\.[^.]*$", "", path, perl = TRUE)

bc.html_page <- function(title, body, style = NULL) {
  title <- bc.html_text(title)
  c(
    "<!DOCTYPE html>", "<html>", "<head>", "<meta charset=\"utf-8\">",
    "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">",
    sprintf("<title>%s</title>", title), "<style>", bc.page_style, style, "</style>", "</head>",
    "<body>", "<main>", sprintf("<h1>%s</h1>", title), body, "</main>", "</body>", "</html>"
  )
}

# As `disp` shows a column, with commas between thousands unless it could be one of years.
bc.report_numbers <- function(x) {
  text <- bc.format_column(x)
  if (all(x %in% 1900:2100)) text else bc.group_thousands(text)
}

# `corner` heads the row names, which are left out if none is given. A table that has them and is
# more than `widest` characters wide comes in pieces, each with the names.
bc.html_table <- function(m, write_numbers, corner = "", widest = Inf) {
  if (ncol(m) == 0L) return("<p class=\"note\">An empty table.</p>")
  columns <- Map(
    function(j, name, unit) bc.html_column(name, unit, m[, j], write_numbers),
    seq_len(ncol(m)), bc.names(m, 2L), bc.units(m)
  )
  names <- bc.given_names(m, 1L)
  totals <- bc.lower_case(names) == "total"
  if (!bc.has_names(m, 1L)) return(bc.html_rows(columns, totals))
  scopes <- rep(c("col", "row"), c(1L, nrow(m)))
  first <- list(
    html = sprintf("<th scope=\"%s\">%s</th>", scopes, bc.html_text(c(corner, names))),
    width = bc.longest_word(names)
  )
  count <- max(1, ceiling(bc.html_width(columns) / widest))
  pieces <- split(columns, (seq_along(columns) - 1L) %/% ceiling(ncol(m) / count))
  unlist(lapply(unname(pieces), function(piece) bc.html_rows(c(list(first), piece), totals)))
}

bc.html_width <- function(columns) sum(vapply(columns, `[[`, 0, "width") + 2)

bc.html_rows <- function(columns, totals) {
  kinds <- c("", ifelse(totals, " class=\"total\"", ""))
  rows <- sprintf("<tr%s>%s</tr>", kinds, do.call(paste0, lapply(columns, `[[`, "html")))
  # The style sheet shrinks the type of a wide table, so that paper shows every column.
  c(
    sprintf("<div class=\"table\"><table style=\"--characters:%.0f\">", bc.html_width(columns)),
    "<thead>", rows[[1L]], "</thead>", "<tbody>", rows[-1L], "</tbody>", "</table></div>"
  )
}

bc.longest_word <- function(text) {
  max(0, nchar(unlist(strsplit(unique(text), " ", fixed = TRUE)), "width"))
}

# The header and cells of one column. Text that is all amounts lines up as numbers do.
bc.html_column <- function(name, unit, cells, write_numbers) {
  text <- if (is.character(cells)) cells else write_numbers(cells)
  numeric <- !is.character(cells) || all(bc.looks_like_amount(text[nzchar(text)]))
  negative <- numeric & grepl("(?<![eE])[-\u2212]", text, perl = TRUE)
  kind <- if (numeric) " class=\"number\"" else ""
  if (!numeric && all(nchar(text) <= 12L)) kind <- " class=\"short\""
  if (nzchar(unit)) unit <- sprintf(" <small>(%s)</small>", unit)
  kinds <- ifelse(negative, " class=\"number negative\"", kind)
  # A header such as 2026-03 must not break at its hyphen.
  header <- gsub("(\\S*-\\S*)", "<span>\\1</span>", bc.html_text(name))
  html <- c(
    sprintf("<th scope=\"col\"%s>%s%s</th>", kind, header, unit),
    sprintf("<td%s>%s</td>", kinds, bc.html_text(text))
  )
  list(html = html, width = bc.longest_word(c(name, text)))
}
