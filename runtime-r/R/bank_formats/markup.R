# The tags of XML, and of the SGML that OFX 1 is written in. Nothing here reads a DTD or another
# file, and no declared entity is expanded.

# A tag is known by its position. For each there is a `step` (1 opens, -1 closes, 0 does both),
# a `name` (its place in `names`, which are in capitals and have no prefix), a `line`, and a `piece`
# (its place in `pieces`, the distinct texts from one `<` to the next).
bc.scan_tags <- function(text, file) {
  text <- bc.resolve_sections(text, file)
  tags <- bc.split_tags(text, file)
  if (!anyNA(tags$step)) return(tags)
  # Banks do not always escape a `<` in a name. Declarations are dropped in the same way, as text.
  tags <- NULL
  stray <- paste0("<(?!", bc.tag_pattern, ">)")
  bc.split_tags(gsub(stray, "&lt;", text, perl = TRUE, useBytes = TRUE), file)
}

bc.tag_pattern <- "(/?)(?:[\\w.-]++:)?([A-Za-z_][\\w.-]*+)(?:[\\s/][^<>]*+)?"

bc.split_tags <- function(text, file) {
  all_pieces <- bc.cut_text(text, "<", "tags", file)
  first_line <- 1L + bc.count_byte(all_pieces[1L], "\n")
  all_pieces <- all_pieces[-1L]
  pieces <- unique(all_pieces)
  piece <- match(all_pieces, pieces)
  rm(all_pieces)
  bc.check_piece_sizes(pieces, file)
  written <- bc.replace_bytes("(?s)>.+", ">", pieces)
  distinct <- unique(written)
  pattern <- paste0("^", bc.tag_pattern, ">$")
  name <- bc.upper_ascii(bc.replace_bytes(pattern, "\\2", distinct))
  step <- ifelse(startsWith(distinct, "/"), -1L, as.integer(!endsWith(distinct, "/>")))
  step[!bc.matches_bytes(pattern, distinct)] <- NA
  # A processing instruction is a tag with no name and no content.
  step[startsWith(distinct, "?")] <- 0L
  form <- match(written, distinct)
  breaks <- bc.count_byte(pieces, "\n")[piece]
  list(
    file = file, pieces = pieces, piece = piece, step = step[form][piece], names = name,
    name = match(name, name)[form][piece], line = first_line + cumsum(breaks) - breaks
  )
}

# Takes comments out, but for their line ends, and turns CDATA into escaped text.
bc.resolve_sections <- function(text, file) {
  if (!bc.matches_bytes("<!", text)) return(text)
  bc.check_piece_count(text, "<", "tags", file)
  pattern <- "(?si)<!--.*?(?:-->|\\z)|<!\\[CDATA\\[.*?(?:]]>|\\z)|<!ENTITY"
  from <- withCallingHandlers(
    gregexpr(pattern, text, perl = TRUE, useBytes = TRUE)[[1L]],
    # PCRE gives up on a section of many megabytes.
    warning = function(problem) bc.stop_long_piece(file)
  )
  if (from[[1L]] < 0L) return(text)
  to <- from + attr(from, "match.length") - 1L
  sections <- substring(text, from, to)
  bc.check_piece_sizes(sections, file)
  if (any(bc.matches_bytes("(?i)^<!E", sections))) {
    bc.stop(
      file, " declares XML entities, which a bank's statement never does, so it is not read; ",
      "download it again from the bank"
    )
  }
  sections <- bc.replace_bytes("(?s)^<!\\[.{6}|]]>\\z", "", bc.blank_comments(sections))
  sections <- bc.replace_bytes("<", "&lt;", bc.replace_bytes("&", "&amp;", sections))
  between <- bc.mark_utf8(substring(text, c(1L, to + 1L), c(from - 1L, nchar(text, "bytes"))))
  paste(rbind(between, c(sections, "")), collapse = "")
}

bc.blank_comments <- function(sections) {
  is_comment <- bc.matches_bytes("^<!-", sections)
  replace(sections, is_comment, strrep("\n", bc.count_byte(sections[is_comment], "\n")))
}

# The positions of the tags with one of these names, closing ones too.
bc.tags_named <- function(tags, names) which((tags$names %in% names)[tags$name])

bc.opening_tags <- function(tags, names) {
  at <- bc.tags_named(tags, names)
  at[tags$step[at] >= 0L]
}

# The text that follows each tag, or "" for `NA`.
bc.tag_text <- function(tags, at) {
  bc.from_pieces(tags, at, function(pieces) {
    bc.squeeze(bc.unescape_markup(bc.replace_bytes("^[^>]*+>", "", pieces)))
  })
}

bc.tag_attribute <- function(tags, at, name) {
  pattern <- sprintf("(?si)^[^>]*?[\\s:]%s\\s*+=\\s*+[\"']([^\"'>]*+).*|.+", name)
  bc.from_pieces(tags, at, function(pieces) bc.squeeze(bc.replace_bytes(pattern, "\\1", pieces)))
}

bc.from_pieces <- function(tags, at, extract) {
  piece <- tags$piece[at]
  distinct <- unique(piece[!is.na(piece)])
  c(extract(tags$pieces[distinct]), "")[match(piece, c(distinct, NA))]
}

# Reads numeric references and the predefined entities, with OFX's `&nbsp;`. Any other `&` stays.
bc.unescape_markup <- function(text) {
  at <- which(bc.matches_bytes("&", text))
  if (length(at) == 0L) return(text)
  reference <- "(?i)(&(?:amp|lt|gt|quot|apos|nbsp|#\\d{1,7}|#x[0-9a-f]{1,6});)"
  # Set between carriage returns, the references are the even pieces.
  pieces <- strsplit(bc.replace_bytes(reference, "\r\\1\r", text[at]), "\r", fixed = TRUE)
  group <- rep(seq_along(at), lengths(pieces))
  is_reference <- sequence(lengths(pieces)) %% 2L == 0L
  pieces <- unlist(pieces)
  distinct <- unique(pieces[is_reference])
  pieces[is_reference] <- bc.referenced_letters(distinct)[match(pieces[is_reference], distinct)]
  replace(text, at, bc.join_by(pieces, group, length(at), ""))
}

bc.referenced_letters <- function(references) {
  name <- tolower(substr(references, 2L, nchar(references) - 1L))
  code <- c(amp = 38L, lt = 60L, gt = 62L, quot = 34L, apos = 39L, nbsp = 32L)[name]
  is_hex <- startsWith(name, "#x")
  is_decimal <- startsWith(name, "#") & !is_hex
  code[is_hex] <- strtoi(substring(name[is_hex], 3L), 16L)
  code[is_decimal] <- strtoi(substring(name[is_decimal], 2L), 10L)
  code[code < 32L] <- 32L
  code[code > 0x10ffff | (code >= 0xd800 & code <= 0xdfff) | code %in% 0xfffe:0xffff] <- 0xfffd
  intToUtf8(code, multiple = TRUE)
}
