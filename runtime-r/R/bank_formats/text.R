# Cutting a file's text into pieces, and putting pieces together.

bc.cut_text <- function(text, at, things, file) {
  bc.check_piece_count(text, at, things, file)
  strsplit(text, at, fixed = TRUE, useBytes = TRUE)[[1L]]
}

bc.count_byte <- function(text, byte) {
  nchar(text, "bytes") - nchar(gsub(byte, "", text, fixed = TRUE, useBytes = TRUE), "bytes")
}

bc.cut_lines <- function(text, file) {
  lines <- bc.cut_text(text, "\n", "lines", file)
  bc.check_piece_sizes(lines, file)
  bc.mark_utf8(lines)
}

# As `gsub`, but by bytes, which takes linear time whatever the letters are.
bc.replace_bytes <- function(pattern, replacement, text) {
  bc.mark_utf8(gsub(pattern, replacement, text, perl = TRUE, useBytes = TRUE))
}

bc.matches_bytes <- function(pattern, text) grepl(pattern, text, perl = TRUE, useBytes = TRUE)

# On one line, with single spaces and none at the ends.
bc.squeeze <- function(text) {
  loose <- which(bc.matches_bytes("[\\x01-\\x1f\\x7f]|  |^ | $", text))
  spaced <- bc.replace_bytes("[\\x01-\\x20\\x7f]+", " ", text[loose])
  replace(text, loose, bc.replace_bytes("^ | $", "", spaced))
}

bc.upper_ascii <- function(text) {
  distinct <- unique(text)
  bc.replace_bytes("([a-z]+)", "\\U\\1", distinct)[match(text, distinct)]
}

# At each position, the first text that is not empty.
bc.first_filled <- function(...) {
  Reduce(function(text, other) replace(text, text == "", other[text == ""]), list(...))
}

# The first text of each of `n` groups, or "".
bc.first_by <- function(text, group, n) {
  at <- match(seq_len(n), group)
  replace(text[at], is.na(at), "")
}

# The texts of each of `n` groups, joined. A group's texts must be neighbours. One long text is
# made and cut again, at a carriage return, which decoded text never has.
bc.join_by <- function(text, group, n, between = " ") {
  is_first <- !duplicated(group)
  if (all(is_first)) return(bc.first_by(text, group, n))
  before <- replace(rep_len(between, length(text)), is_first, "\r")
  whole <- paste(c(rbind(before, text), "\r"), collapse = "")
  joined <- strsplit(whole, "\r", fixed = TRUE, useBytes = TRUE)[[1L]][-1L]
  bc.first_by(bc.mark_utf8(joined), group[is_first], n)
}
