# The formats that banks made for statements, recognised by their content.

# The parts of a statement file (see parts.R), or `NULL` if it is in none of these formats.
# `input` comes from `bc.decode_input`.
bc.read_bank_format <- function(input, options) {
  if (is.null(input$text)) {
    if (startsWith(bc.magic_bytes(input$path), "255044462d")) bc.stop_pdf_statement(input)
    return(NULL)
  }
  start <- substr(input$text, 1L, 65536L)
  fits <- function(format) {
    all(vapply(paste0("(?im)", format$signs), grepl, NA, start, perl = TRUE, useBytes = TRUE))
  }
  format <- Find(fits, bc.bank_formats())
  if (!is.null(format)) format$read(input, options)
}

# The first format is taken whose `signs` all occur near the start of the text. Many banks put
# lines of their own above the format's first line.
bc.bank_formats <- function() {
  camt <- "<([\\w.-]++:)?BkToCstmr(Stmt|AcctRpt|DbtCdtNtfctn)"
  mt940 <- c("(^|\\{4:|@@)[\\x01-\\x09 ]*+:2[05]:", ":(28C?|60[FM]|61):|\\A\\s*+(:20:|\\{1:)")
  list(
    list(signs = "\\A\\s*+%PDF-", read = bc.stop_pdf_statement),
    list(signs = "\\A\\s*+(\\[\\s*+)?(\\{\\s*+[\"}]|(?<=\\[)\\])", read = bc.stop_json_statement),
    list(signs = c("\\A\\s*+<", camt), read = bc.read_camt),
    list(signs = "^\\h*+OFXHEADER\\h*+:|(^|>)\\h*+<\\??OFX[\\s>]", read = bc.read_ofx),
    list(signs = "^\\h*+!(Type\\h*+:|Account\\h*+$|Option:|Clear:)", read = bc.read_qif),
    list(signs = mt940, read = bc.read_mt940),
    list(signs = c("^D *+\\d", "^[TU][-+ ]*+[\\d.]", "^\\^\\h*+$"), read = bc.read_qif)
  )
}

bc.stop_pdf_statement <- function(input, ...) {
  bc.stop(input$name, " is a PDF file, whose figures cannot be read reliably", bc.download_advice)
}

bc.stop_json_statement <- function(input, ...) {
  bc.stop(input$name, " is a JSON file, which each bank lays out differently", bc.download_advice)
}

bc.download_advice <- "; download the transactions as CSV, Excel, OFX, QIF, CAMT or MT940 instead"
