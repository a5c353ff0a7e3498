# Cells that differ only in their digits share a template, so a long column has few to analyse.

# `template` holds the distinct ones, `row` the first row of each, and `of_cell` each cell's. A cell
# keeps its own digits if its template has the pattern `matters`.
bc.digit_templates <- function(text, matters) {
  # Changing the bytes of all cells at once is quicker than `chartr`.
  bytes <- as.raw(replace(0:255, utf8ToInt("23456789") + 1L, utf8ToInt("1")))
  all <- readBin(bytes[as.integer(writeBin(text, raw(), useBytes = TRUE)) + 1L], "", length(text))
  row <- which(!duplicated(all))
  kept <- all[row][grepl(matters, bc.mark_utf8(all[row]), perl = TRUE)]
  if (length(kept) > 0L) {
    all[all %in% kept] <- text[all %in% kept]
    row <- which(!duplicated(all))
  }
  list(template = bc.mark_utf8(all[row]), row = row, of_cell = match(all, all[row]))
}

bc.mark_utf8 <- function(text) {
  if (length(text) > 0L) Encoding(text) <- "UTF-8"
  text
}
