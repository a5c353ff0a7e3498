# Notes: what a program says on standard error although it goes on.

# Says what was done, such as which lines of a file were skipped. The result is not in doubt.
bc.note_action <- function(...) {
  cat("note: ", ..., "\n", sep = "", file = stderr())
}

# Says that a result may be wrong and what to write instead, once for each `kind` and line. The
# words are `NULL` if all is well, and are not worked out for a line that has had its note.
bc.note_doubt <- function(kind, ...) {
  if (isTRUE(bc.state$notes_muted) || bc.is_noted(kind)) return(invisible())
  words <- paste(c(...), collapse = "")
  if (!nzchar(words)) return(invisible())
  if (!Sys.getenv("BUCKCAL_STRICT") %in% c("", "0")) bc.stop(words)
  places <- bc.running_places(Inf)
  bc.state$noted[kind] <- list(c(bc.state$noted[[kind]], places[1L]))
  words <- paste0(bc.note_place(places), words)
  bc.state$doubts <- union(bc.state$doubts, words)
  bc.note_action(words)
}

bc.is_noted <- function(kind) {
  noted <- bc.state$noted[[kind]]
  if (is.null(noted)) return(FALSE)
  # Each round of a loop comes here by the same calls, which is far quicker to see than the line.
  calls <- sys.calls()
  place <- bc.remembered("calls", calls, function(calls) bc.running_places(1L))
  all(place %in% noted)
}

# The lines of the source that are running, innermost first, and `most` at most. Following the
# callers, and not the stack, puts a lazy argument on the line where it is written.
bc.running_places <- function(most) {
  program <- bc.state$program
  lines <- integer()
  back <- 1L
  while (!is.null(program) && length(lines) < most) {
    frame <- parent.frame(back <- back + 1L)
    if (identical(frame, globalenv())) break
    if (!identical(parent.env(frame), program$home)) next
    at <- do.call(sys.nframe, list(), envir = frame)
    caller <- deparse(sys.call(at)[[1L]], nlines = 1L)
    lines <- c(lines, bc.line_of(sys.call(at + 1L), caller, program$last_line))
  }
  if (length(lines) > 0L) bc.place(lines, program$lines) else character()
}

bc.note_place <- function(places) {
  if (length(places) == 0L) return(sprintf("in %s: ", bc.state$called))
  paste0(paste(unique(places[c(1L, length(places))]), collapse = ", called from "), ": ")
}

# `look(x)`, kept for the last few values of `x`, so that a check in a loop is made only once.
bc.remembered <- function(topic, x, look) {
  recent <- bc.state$looked_at[[topic]]
  for (each in recent) if (identical(each[[1L]], x)) return(each[[2L]])
  found <- look(x)
  bc.state$looked_at[topic] <- list(c(list(list(x, found)), recent[seq_along(recent) < 8L]))
  found
}

# Starts a run, or an entry at the prompt.
bc.ready_notes <- function(home, lines) {
  lines <- bc.read_lines(lines)
  bc.state$program <- list(home = home, lines = lines, last_line = max(lines$starts))
  bc.state$noted <- NULL
}
