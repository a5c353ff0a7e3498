# What reading and writing a file both ask of its path.

# R's functions for files fail near the system's limit, which is lowest on Windows.
bc.check_path <- function(path, action) {
  fits <- nchar(path, "bytes") <= 1000L && is.character(tryCatch(dirname(path), error = identity))
  if (!fits) bc.stop("cannot ", action, " ", bc.quote(path), ": it is too long to be a file's name")
}

# Tells `buckcal run --watch` of a file, folder or pattern that is about to be read or written.
bc.log_path <- function(path, action) {
  log_file <- Sys.getenv("BUCKCAL_PATH_LOG")
  if (!nzchar(log_file)) return(invisible())
  connection <- file(log_file, "ab")
  on.exit(close(connection))
  writeBin(enc2utf8(paste(action, path.expand(path))), connection, useBytes = TRUE)
}
