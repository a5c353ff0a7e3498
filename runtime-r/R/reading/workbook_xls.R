# The old .xls format. readxl gives the values; what it leaves out is taken from the file's records,
# each of which is a type, a length and that many bytes.

bc.xls_records <- c(
  formula = 0x6, end = 0xa, date_mode = 0x22, sheet = 0x85, merged = 0xe5, constant = 0x205,
  format = 0x41e, start = 0x809
)

bc.xls_errors <- c(
  "#NULL!" = 0, "#DIV/0!" = 7, "#VALUE!" = 15, "#REF!" = 23, "#NAME?" = 29, "#NUM!" = 36,
  "#N/A" = 42
)

bc.split_old_workbook <- function(input, options) {
  path <- input$path
  bc.check_workbook(path, options)
  bc.need_package("readxl", paste("reading the workbook", path))
  bytes <- bc.guard_workbook(path, as.integer(bc.workbook_stream(bc.read_bytes(path, path))))
  word <- function(at) bytes[at] + 256L * bytes[at + 1L]
  book <- bc.guard_workbook(path, bc.find_xls_records(bytes, 1L))
  hidden <- which(bytes[book$sheet + 4L] != 0L)
  at <- bc.choose_sheet(bc.sheet_names(path, "xls"), hidden, options$sheet, path)
  start <- word(book$sheet[at]) + 65536 * word(book$sheet[at] + 2L) + 1L
  records <- bc.guard_workbook(path, bc.find_xls_records(bytes, start))
  sheet <- bc.read_sheet(path, at, readxl::read_xls)
  sheet$epoch <- if (any(bytes[book$date_mode] == 1L)) "1904-01-01" else "1899-12-30"

  formulas <- records$formula[word(records$formula + 12L) == 0xffff]
  formulas <- formulas[bytes[formulas + 6L] == 2L]
  constants <- records$constant[bytes[records$constant + 7L] == 1L]
  codes <- match(bytes[c(formulas + 8L, constants + 6L)], bc.xls_errors, length(bc.xls_errors))
  failed <- c(formulas, constants)
  places <- cbind(word(failed), word(failed + 2L)) + 1L
  sheet$cells <- bc.put_cells(sheet$cells, places, names(bc.xls_errors)[codes])

  ranges <- sequence(word(records$merged - 2L) %/% 8L, records$merged + 2L, 8L)
  sheet$merged <- cbind(word(ranges), word(ranges + 4L), word(ranges + 2L)) + 1L
  formats <- bytes[sequence(word(book$format - 2L), book$format)]
  if (grepl(bc.side_in_format, intToUtf8(formats[formats %in% 32:126]), perl = TRUE)) {
    bc.note_format(path, "Dr or Cr")
  }
  bc.split_sheet(sheet, path, options)
}

# By type, where the content of each record starts, in the part that begins at byte `at`.
bc.find_xls_records <- function(bytes, at) {
  starts <- types <- integer()
  count <- depth <- 0L
  repeat {
    type <- bytes[[at]] + 256L * bytes[[at + 1L]]
    count <- count + 1L
    types[[count]] <- type
    starts[[count]] <- at + 4L
    # A chart is a part inside its sheet.
    depth <- depth + (type == bc.xls_records[["start"]]) - (type == bc.xls_records[["end"]])
    if (depth <= 0L) return(lapply(bc.xls_records, function(wanted) starts[types == wanted]))
    at <- at + 4L + bytes[[at + 2L]] + 256L * bytes[[at + 3L]]
  }
}

# The file is a small disk, whose streams are chains of sectors. A damaged one fails in any way.
bc.workbook_stream <- function(bytes) {
  numbers <- function(bytes) readBin(bytes, "integer", length(bytes) %/% 4L, endian = "little")
  header <- numbers(bytes[1:512])
  size <- c("09" = 512L, "0c" = 4096L)[[as.character(bytes[[31L]])]]
  sectors <- function(at) {
    stopifnot(length(at) <= length(bytes) / size, at < length(bytes) / size)
    bytes[sequence(rep(size, length(at)), (at + 1L) * size + 1L)]
  }
  tables <- header[20:128]
  more <- header[[18L]]
  for (k in seq_len(min(header[[19L]], 100L))) {
    listed <- numbers(sectors(more))
    tables <- c(tables, listed[-length(listed)])
    more <- listed[[length(listed)]]
  }
  links <- numbers(sectors(tables[tables >= 0L]))
  stream <- function(first) sectors(bc.sector_chain(first, links))
  entries <- matrix(stream(header[[13L]]), 128L)
  names <- apply(entries[seq(1L, 17L, 2L), , drop = FALSE], 2L, function(name) {
    tolower(intToUtf8(as.integer(name[cumsum(name == 0L) == 0L]) %% 128L))
  })
  entry <- numbers(entries[, c(which(names == "workbook"), which(names == "book"))[[1L]]])
  if (entry[[31L]] >= header[[15L]]) return(stream(entry[[30L]]))
  # Short streams share the first entry's, in pieces of 64 bytes.
  pieces <- bc.sector_chain(entry[[30L]], numbers(stream(header[[16L]])))
  stream(numbers(entries[, 1L])[[30L]])[sequence(rep(64L, length(pieces)), pieces * 64L + 1L)]
}

bc.sector_chain <- function(at, links) {
  chain <- integer()
  while (at >= 0L) {
    stopifnot(length(chain) < length(links))
    chain[[length(chain) + 1L]] <- at
    at <- links[[at + 1L]]
  }
  chain
}
