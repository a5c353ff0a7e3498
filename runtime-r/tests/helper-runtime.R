# Gives the tests every definition. The definitions themselves see base R alone, as in a script.

runtime_files <- list.files(file.path("..", "R"), "[.]R$", recursive = TRUE, full.names = TRUE)
runtime <- new.env(parent = baseenv())
for (file in runtime_files) {
  sys.source(file, runtime, keep.source = TRUE)
}
list2env(as.list(runtime), environment())
