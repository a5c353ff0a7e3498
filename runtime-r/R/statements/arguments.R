# The paths and options of `read_statement`.

bc.statement_option_syntax <- rbind(
  date = c("^.+$", "a heading or a column's number, as in 'date=Posted'"),
  payee = c("^.+$", "a heading or a column's number, as in 'payee=Details'"),
  amount = c("^.+$", "a heading or a column's number, or two, as in 'amount=Spent|Received'"),
  sign = c("^(?i:flip|keep)$", "flip or keep, as in 'sign=flip'"),
  flip = c("^.+$", "the names of files, as in 'flip=card*.csv'"),
  out = c("^.+$", "the words that mark money out, as in 'out=Purchase|Fee'"),
  fees = c("^(?i:included|extra)$", "included or extra, as in 'fees=extra'"),
  processing = c("^(?i:keep|skip)$", "keep or skip, as in 'processing=skip'"),
  currency = c("^\\S+$", "a currency's code or the word any, as in 'currency=EUR'"),
  merge = c("^(?i:yes|no)$", "yes or no, as in 'merge=no'")
)

bc.statement_options <- function(written) {
  written <- as.vector(written)
  syntax <- rbind(bc.statement_option_syntax, bc.option_syntax)
  given <- bc.parse_options(written, syntax, "read_statement")
  is_own <- names(given) %in% rownames(bc.statement_option_syntax)
  options <- c(given[is_own], bc.read_options(written[!is_own]))
  keywords <- c("sign", "fees", "processing", "currency", "merge", "dates")
  for (name in intersect(keywords, names(options))) {
    options[[name]] <- bc.lower_case(options[[name]])
  }
  # In a list, `$date` would find `dates`.
  list2env(options, parent = emptyenv())
}

bc.statement_paths <- function(paths) {
  if (length(paths) == 0L) bc.stop("read_statement was given an empty list; name at least one file")
  found <- unlist(lapply(as.vector(t(paths)), bc.expand_path))
  found[!duplicated(normalizePath(found, mustWork = FALSE))]
}

bc.expand_path <- function(path) {
  bc.check_path(path, "read")
  bc.log_path(path, "read")
  is_folder <- dir.exists(path)
  if (!is_folder && (file.exists(path) || !grepl("[*?[]", path))) return(path)
  path <- sub("(.)/+$", "\\1", path)
  found <- if (is_folder) list.files(path, full.names = TRUE) else Sys.glob(path)
  if (!all(validUTF8(found))) {
    bc.stop("the name of a file in ", bc.typed_path(path), " is not valid text; rename it")
  }
  # Spreadsheets and Windows leave files of their own about.
  is_litter <- grepl("^~[$]|^(desktop[.]ini|thumbs[.]db)$", basename(found), ignore.case = TRUE)
  found <- enc2utf8(found[!dir.exists(found) & !is_litter])
  if (length(found) == 0L) {
    bc.stop(
      if (is_folder) "there is no file in the folder " else "no file matches ", bc.typed_path(path),
      bc.slash_advice(path)
    )
  }
  found[order(bc.lower_case(found), found, method = "radix")]
}

# The column that an option such as 'payee=Details' names.
bc.chosen_column <- function(sheet, option, value) {
  at <- c(
    which(sheet$headings == value), which(bc.folded(sheet$headings) == bc.folded(value)),
    which(seq_along(sheet$headings) == sub("^c", "", trimws(value)))
  )
  if (length(at) > 0L) return(at[[1L]])
  bc.stop(
    sheet$file, " has no column ", bc.quote(value), " for the option ", option, "=; choose one of ",
    "its columns: ", bc.list_some(bc.column_label(sheet, seq_along(sheet$headings)))
  )
}

bc.column_label <- function(sheet, j) {
  ifelse(nzchar(sheet$headings[j]), bc.quote(sheet$headings[j]), paste0("c", j))
}

# The option that would choose these columns.
bc.column_option <- function(sheet, option, j) {
  headings <- sheet$headings
  is_usable <- grepl("^[^'|\\\\[:cntrl:]]{1,40}$", headings) &
    !headings %in% headings[duplicated(headings)]
  paste0("'", option, "=", paste(ifelse(is_usable[j], headings[j], j), collapse = "|"), "'")
}

# The options for each of the `paths`. Those that `flip=` names get `sign=flip`.
bc.file_options <- function(paths, options) {
  options$has_several_files <- length(paths) > 1L
  each <- rep(list(options), length(paths))
  for (pattern in trimws(unlist(strsplit(c(options$flip, character()), "|", fixed = TRUE)))) {
    fits <- bc.fits_file_name(pattern, paths)
    if (!any(fits)) {
      bc.stop(
        "the option flip= names ", bc.quote(pattern), ", but no file matches that; the files are ",
        bc.list_some(basename(paths))
      )
    }
    each[fits] <- list(list2env(replace(as.list(options), "sign", "flip"), parent = emptyenv()))
  }
  each
}

bc.fits_file_name <- function(pattern, paths) {
  literal <- gsub("([^*\\pL\\d])", "\\\\\\1", bc.lower_case(pattern), perl = TRUE)
  ending <- paste0("(^|[/\\\\])", gsub("[*]+", "[^/]*", literal), "$")
  grepl(ending, bc.lower_case(paths), perl = TRUE)
}

# The option that would flip these `files`, and not the `others`.
bc.flip_option <- function(files, options, others = character()) {
  if (!options$has_several_files) return("'sign=flip'")
  names <- gsub("['|\\\\]", "*", basename(files))
  # Monthly exports differ in their numbers, and a pattern takes in next month's too.
  pattern <- unique(gsub("[0-9]+", "*", names))
  is_series <- length(names) > 1L && length(pattern) == 1L
  if (is_series && !any(bc.fits_file_name(pattern, others))) names <- pattern
  paste0("'flip=", paste(names, collapse = "|"), "'")
}
