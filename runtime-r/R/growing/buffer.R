# A matrix that a loop adds to is kept in a buffer with room to grow, which makes the loop linear.
# Its variable holds either the buffer or a matrix, and every function in this folder takes both.
# To finish a buffer is to make the matrix from it.

# `side` is 1 when rows are added and 2 when columns are. A line is one of them. Lines that are
# added in front are kept `backward`.
#' @helper
bc.growing <- function(m, side, backward = FALSE) {
  finished <- m
  if (backward) m <- bc.reversed(m, side)
  cells <- as.vector(if (side == 1L) t(m) else m)
  count <- dim(m)[[side]]
  width <- dim(m)[[3L - side]]
  names <- as.character(dimnames(m)[[side]])
  units <- bc.units(m)
  self <- environment()
  # By side, then again for the front. No line fits a matrix that has no width yet.
  self$fits <- replace(rep(-1L, 4L), side + 2L * backward, if (width > 0L) width else -1L)
  self$across <- bc.given_names(m, 3L - side)
  self$origin <- attr(m, "origin")
  self$add <- function(lines, added, given) {
    if (!is.null(given)) names[count + seq_len(added)] <<- given
    cells[count * width + seq_along(lines)] <<- lines
    count <<- count + added
    finished <<- NULL
  }
  self$add_units <- function(added) units[count + seq_along(added)] <<- added
  self$rename <- function(line, name) {
    names[line] <<- name
    finished <<- NULL
  }
  self$put <- function(at, value) {
    cells[at] <<- value
    finished <<- NULL
  }
  self
}

bc.reversed <- function(m, side) {
  at <- list(rows = seq_len(nrow(m)), cols = seq_len(ncol(m)))
  at[[side]] <- rev(at[[side]])
  reversed <- bc.part(m, at)
  # The names of the other side keep what they remember of their matrix.
  kept <- dimnames(m)[[3L - side]]
  if (!is.null(kept)) dimnames(reversed)[[3L - side]] <- kept
  reversed
}

#' @helper
bc.finish <- function(m) {
  if (!is.environment(m)) return(m)
  if (is.null(m$finished)) {
    size <- c(bc.grown_rows(m), bc.grown_cols(m))
    whole <- matrix(m$cells, size[[1L]], size[[2L]], byrow = m$side == 1L)
    along <- bc.padded_text(m$names, m$count)
    sides <- if (m$side == 1L) list(along, m$across) else list(m$across, along)
    dimnames(whole) <- bc.dimnames(sides[[1L]], sides[[2L]])
    attr(whole, "origin") <- m$origin
    whole <- bc.with_units(whole, bc.padded_text(m$units, size[[2L]]))
    m$finished <- if (m$backward) bc.reversed(whole, m$side) else whole
  }
  m$finished
}

# Names and units are stored only where there are any.
bc.padded_text <- function(text, count) {
  text <- text[seq_len(count)]
  replace(text, is.na(text), "")
}

#' @helper
bc.grown_rows <- function(m) {
  if (!is.environment(m)) dim(m)[[1L]] else if (m$side == 1L) m$count else m$width
}

#' @helper
bc.grown_cols <- function(m) {
  if (!is.environment(m)) dim(m)[[2L]] else if (m$side == 2L) m$count else m$width
}
