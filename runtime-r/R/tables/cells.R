# Cutting a chunk of text into cells.

# The whole rows at the start of a chunk, and how many bytes they take.
bc.split_chunk <- function(chunk, sep, line) {
  stops <- paste0("\\n", if (sep != "") sprintf("\\x%02x", utf8ToInt(sep)))
  space <- paste(c(setdiff(c(" ", "\t"), sep), "\\xc2\\xa0"), collapse = "|")
  quoted <- "\"[^\"]*+(?:\"\"[^\"]*+)*+\""
  # A cell is plain, or quoted, or only begins with a quoted word. The first form is for speed.
  cell <- sprintf(
    "\\G(?:[!#-~](?<![%1$s])[^%1$s]*+|%2$s*+(?:%3$s%2$s*+|(?:%4$s|(?!\"))[^%1$s]*+))[%1$s]",
    stops, paste0("(?:", space, ")"), quoted, "\"[^\"\\n]*+\"(?!\")"
  )
  found <- gregexpr(cell, chunk, perl = TRUE, useBytes = TRUE)[[1L]]
  bytes <- charToRaw(chunk)
  ends <- cumsum(attr(found, "match.length"))
  last <- if (found[[1L]] > 0L) which(bytes[ends] == as.raw(10L))
  if (length(last) == 0L) return(list(bytes = 0L, next_line = line))
  whole <- seq_len(last[[length(last)]])
  lines <- line + c(0L, findInterval(ends[last], grepRaw("\n", bytes, fixed = TRUE, all = TRUE)))
  list(
    cells = bc.cut_cells(chunk, bytes, found[whole], ends[whole] - 1L, space),
    size = diff(c(0L, last)), line = lines[seq_along(last)],
    bytes = ends[[length(whole)]], next_line = lines[[length(lines)]]
  )
}

# The cells between these bytes, without the spaces and quotes around them.
bc.cut_cells <- function(chunk, bytes, from, to, space) {
  first <- bytes[from]
  # The high bytes include both of a no-break space.
  is_blank <- function(byte) byte <= as.raw(32L) | byte >= as.raw(160L)
  padded <- which(is_blank(first) | is_blank(bytes[pmax(to, from)]))
  padded <- padded[from[padded] <= to[padded]]
  if (length(padded) > 0L) {
    core <- sprintf("(?s)^(?:%1$s)*+\\K(?:.+(?<!%1$s|\\xc2)|)", space)
    found <- regexpr(core, substring(chunk, from[padded], to[padded]), perl = TRUE, useBytes = TRUE)
    from[padded] <- from[padded] + found - 1L
    to[padded] <- from[padded] + attr(found, "match.length") - 1L
    first <- bytes[from]
  }
  quoted <- which(first == as.raw(34L))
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
