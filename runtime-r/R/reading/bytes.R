# The bytes of a file or of standard input.

bc.check_file_size <- function(size, file, megabytes = 500L) {
  if (size > megabytes * 1e6) {
    bc.stop(file, " is too large: the limit is ", megabytes, " MB; export a shorter period")
  }
}

bc.open_file <- function(path) {
  bc.log_path(path, "read")
  if (dir.exists(path)) bc.stop("cannot read ", bc.quote(path), ": it is a folder, not a file")
  if (!file.exists(path)) {
    bc.stop(
      "cannot read ", bc.typed_path(path), ": there is no such file",
      if (!grepl("^([/\\\\~]|[A-Za-z]:)", path)) c(" in the working folder, ", getwd()),
      bc.suggest_file(path), bc.slash_advice(path)
    )
  }
  bc.check_file_size(file.size(path), path)
  # With its folder in front, a name such as "clipboard" means nothing special to R.
  connection <- file(file.path(dirname(path), basename(path)), raw = TRUE)
  refuse <- function(problem) {
    close(connection)
    bc.stop("cannot read '", path, "': it is locked, or you have no permission to read it")
  }
  tryCatch(open(connection, "rb"), warning = refuse)
  connection
}

bc.read_bytes <- function(path, file) {
  if (path == "-") {
    # The console gives only lines, and so does a connection that has given one.
    if (interactive() || !is.null(bc.state$input)) return(bc.rest_of_input(file))
    connection <- bc.standard_input()
  } else {
    connection <- bc.open_file(path)
    on.exit(close(connection))
  }
  bc.reserve_heap(file.size(path))
  # A pipe does not tell its size.
  parts <- list(readBin(connection, "raw", max(file.size(path), 1, na.rm = TRUE)))
  repeat {
    more <- readBin(connection, "raw", 1e6)
    if (length(more) == 0L) break
    parts <- c(parts, list(more))
    bc.check_file_size(sum(lengths(parts)), file)
  }
  if (length(parts) == 1L) parts[[1L]] else unlist(parts)
}

# R widens its heap a little at each collection, and with many strings those are slow. Asking for
# bytes that are never touched widens it in one step.
bc.reserve_heap <- function(size) {
  if (isTRUE(size > 4e6)) readBin(raw(), "raw", min(8 * size, 1.1e8))
}
