# Splitting text whose cells have a separator between them: CSV, TSV and the like.

bc.split_delimited <- function(input, options) {
  bc.refuse_options(options, "sheet", input$name, "not a workbook")
  start <- bc.text_start(input$text, options)
  sep <- c(options$sep, start$sep)[1L]
  sample <- bc.text_chunk(input$text, start$at, bc.sample_sizes$separator_bytes)
  if (is.null(sep)) sep <- bc.find_separator(sample, options$header)
  pieces <- bc.split_text(input$text, start, sep, input$name)
  inner <- if (is.null(options$sep)) bc.unwrap_rows(pieces, sep, input$name)
  if (!is.null(inner)) {
    pieces <- inner$pieces
    sep <- inner$sep
  }
  # In a single column, only quotes around a comma show that commas would separate.
  if (sep == "" && grepl("(?m)^\"[^\"]*,", sample, perl = TRUE, useBytes = TRUE)) sep <- ","
  list(pieces = pieces, sep = sep, dialect = list(kind = sep, assumes_point = sep == ","))
}

# Where the table's text starts, past the lines to skip and a first line such as "sep=;".
bc.text_start <- function(text, options) {
  first <- substr(text, 1L, 80L)
  hint <- "(?is)^\"?sep=([\t -~])\"?[,;\t ]*(\n.*)?$"
  has_hint <- grepl(hint, first, perl = TRUE, useBytes = TRUE)
  skip <- max(options$skip, has_hint)
  ends <- if (skip > 0L) bc.find_bytes(charToRaw(text), 10L)
  list(
    at = min(c(0L, ends)[skip + 1L], nchar(text, "bytes"), na.rm = TRUE) + 1L, line = skip + 1L,
    sep = if (has_hint) sub(hint, "\\1", first, perl = TRUE, useBytes = TRUE)
  )
}

bc.text_chunk <- function(text, at, size) {
  is_last <- at + size > nchar(text, "bytes")
  chunk <- if (is_last && at == 1L) text else substr(text, at, at + size - 1L)
  if (is_last && !endsWith(chunk, "\n")) paste0(chunk, "\n") else chunk
}

# A piece at a time, which bounds the memory and lets the progress show.
bc.split_text <- function(text, start, sep, file) {
  total <- nchar(text, "bytes")
  progress <- bc.progress(file)
  on.exit(progress(NULL))
  at <- start$at
  line <- start$line
  size <- 16777216L
  pieces <- list()
  while (at <= total) {
    chunk <- bc.text_chunk(text, at, size)
    piece <- bc.split_even_chunk(chunk, sep, line)
    if (is.null(piece)) piece <- bc.split_chunk(chunk, sep, line)
    if (piece$bytes == 0L && at + size > total) {
      bc.stop(
        file, ", line ", line, ": a cell starts with a quote (\") that is not closed at its end; ",
        "close it, and write each quote inside the cell twice"
      )
    }
    if (piece$bytes == 0L) size <- size * 4
    pieces[[length(pieces) + 1L]] <- piece
    at <- at + piece$bytes
    line <- piece$next_line
    progress(at / total)
  }
  pieces
}

# A function to call with the share that is done, and with `NULL` at the end.
bc.progress <- function(file, is_seen = isatty(stderr()), delay = 2) {
  started <- proc.time()[["elapsed"]]
  shown <- ""
  function(share) {
    if (!is_seen || proc.time()[["elapsed"]] - started < delay) return(invisible())
    text <- sprintf("reading %s: %.0f%%", basename(file), 100 * share)
    if (is.null(share)) text <- strrep(" ", nchar(shown, "width"))
    if (text != shown) cat("\r", text, if (is.null(share)) "\r", sep = "", file = stderr())
    shown <<- text
  }
}
