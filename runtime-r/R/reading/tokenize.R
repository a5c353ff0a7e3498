# Cutting a chunk of text into cells.

# Where the bytes with these codes lie, without the long vectors that comparing would make.
bc.find_bytes <- function(bytes, codes) {
  unlist(lapply(as.raw(codes), grepRaw, bytes, fixed = TRUE, all = TRUE))
}

bc.separator_pattern <- function(sep) if (sep == "") "" else sprintf("\\x%02x", utf8ToInt(sep))

# As `bc.split_chunk`, but quicker, for the usual chunk: each line has as many cells as the first,
# with no spaces around them, no quotes inside quotes and no no-break space. Others give `NULL`.
bc.split_even_chunk <- function(chunk, sep, line) {
  if (grepl("\\xc2\\xa0", chunk, perl = TRUE, useBytes = TRUE)) return(NULL)
  find_all <- function(...) gregexpr(paste0("\\G", ...), chunk, perl = TRUE, useBytes = TRUE)[[1L]]
  between <- bc.separator_pattern(sep)
  spaces <- paste(setdiff(c(" ", "\t"), sep), collapse = "")
  cell <- sprintf("(?|\"([^\"\\n]*+)\"|(?![\"%1$s])([^\\n%2$s]*+)(?<![%1$s]))", spaces, between)
  width <- 1L + if (sep == "") 0L else sum(find_all(cell, between) > 0L)
  # A pattern has a largest size.
  if (width > 100L) return(NULL)
  rows <- find_all(paste(rep(cell, width), collapse = between), "\\n")
  bytes <- sum(attr(rows, "match.length"))
  rest <- substr(chunk, bytes + 1L, nchar(chunk, "bytes"))
  # Most of a long chunk is worth keeping, as when only a footer is left.
  is_most <- bytes > max(nchar(rest, "bytes"), 1e6)
  if (!is_most && (bytes < 0L || grepl("[^\n]\n", rest, perl = TRUE, useBytes = TRUE))) return(NULL)
  from <- attr(rows, "capture.start")
  # Column by column, since like cells are found sooner among the strings that R already has.
  cells <- substring(chunk, from, from + attr(rows, "capture.length") - 1L)
  if (Encoding(chunk) == "bytes") Encoding(cells) <- "UTF-8"
  dim(cells) <- dim(from)
  cells <- t(cells)
  dim(cells) <- NULL
  list(
    cells = cells, size = rep(width, length(rows)), line = line - 1L + seq_along(rows),
    bytes = bytes, next_line = line + length(rows)
  )
}

# The whole rows at the start of a chunk, and how many bytes they take.
bc.split_chunk <- function(chunk, sep, line) {
  cell_ends <- paste0("\\n", bc.separator_pattern(sep))
  space <- paste(c(setdiff(c(" ", "\t"), sep), "\\xc2\\xa0"), collapse = "|")
  quoted <- "\"[^\"]*+(?:\"\"[^\"]*+)*+\""
  # A cell is plain, or quoted, or only begins with a quoted word. The `common` cases come first,
  # for speed.
  common <- sprintf("[!#-~](?<![%1$s])[^%1$s]*+|\"[^\"]*+\"", cell_ends)
  cell <- sprintf(
    "\\G(?:%5$s|%2$s*+(?:%3$s%2$s*+|(?:%4$s|(?!\"))[^%1$s]*+))[%1$s]",
    cell_ends, paste0("(?:", space, ")"), quoted, "\"[^\"\\n]*+\"(?!\")", common
  )
  found <- gregexpr(cell, chunk, perl = TRUE, useBytes = TRUE)[[1L]]
  bytes <- charToRaw(chunk)
  ends <- cumsum(attr(found, "match.length"))
  last <- if (found[[1L]] > 0L) bc.find_bytes(bytes[ends], 10L)
  if (length(last) == 0L) return(list(bytes = 0L, next_line = line))
  whole <- seq_len(last[[length(last)]])
  lines <- line + c(0L, findInterval(ends[last], bc.find_bytes(bytes, 10L)))
  list(
    cells = bc.cut_cells(chunk, bytes, found[whole], ends[whole] - 1L, space),
    size = diff(c(0L, last)), line = lines[seq_along(last)],
    bytes = ends[[length(whole)]], next_line = lines[[length(lines)]]
  )
}

# The cells between these bytes, without the spaces and quotes around them.
bc.cut_cells <- function(chunk, bytes, from, to, space) {
  first <- bytes[from]
  # A tab, a space, or either byte of a no-break space. An empty first cell has no last byte.
  last <- c(if (to[[1L]] == 0L) as.raw(0L), bytes[to])
  padded <- union(bc.find_bytes(first, c(9L, 32L, 194L)), bc.find_bytes(last, c(9L, 32L, 160L)))
  padded <- padded[from[padded] <= to[padded]]
  if (length(padded) > 0L) {
    core <- sprintf("(?s)^(?:%1$s)*+\\K(?:.+(?<!%1$s|\\xc2)|)", space)
    found <- regexpr(core, substring(chunk, from[padded], to[padded]), perl = TRUE, useBytes = TRUE)
    from[padded] <- from[padded] + found - 1L
    to[padded] <- from[padded] + attr(found, "match.length") - 1L
    first <- bytes[from]
  }
  quoted <- bc.find_bytes(first, 34L)
  quoted <- quoted[bytes[to[quoted]] == as.raw(34L)]
  from[quoted] <- from[quoted] + 1L
  to[quoted] <- to[quoted] - 1L
  cells <- substring(chunk, from, to)
  if (grepl("\"\"", chunk, perl = TRUE, useBytes = TRUE)) {
    cells[quoted] <- gsub("\"\"", "\"", cells[quoted], fixed = TRUE, useBytes = TRUE)
  }
  if (Encoding(chunk) == "bytes") Encoding(cells) <- "UTF-8"
  cells
}
