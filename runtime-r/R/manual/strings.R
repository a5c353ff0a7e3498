# Strings, counted in code points.

#' The number of characters.
#' @bc int strlen(string text)
#' @manual
#' @inline nchar
#' @facts value=0..
#' @example disp strlen('receipt');
bc.strlen <- function(text) nchar(text)

#' The characters at these positions, which count from 1.
#' @bc string slice(string text, int mat positions)
#' @manual
#' @facts needs=vector(positions)
#' @example disp slice('2026-03-14', range(1, 7));
bc.slice_text <- function(text, positions) {
  codes <- utf8ToInt(enc2utf8(text))
  bc.check_vector(positions, "a list of positions")
  outside <- positions < 1L | positions > length(codes)
  if (any(outside)) {
    bc.stop(
      "there is no position ", bc.string_of_int(positions[outside][[1L]]), " in ", bc.quote(text),
      ", which has ", bc.count(length(codes), "character")
    )
  }
  intToUtf8(codes[as.vector(positions)])
}
