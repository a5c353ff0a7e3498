# The nesting of XML tags, and finding elements by their path.

# Checks that the tags pair up, and adds the `parent` of each (0 at the top) and an `index` of the
# elements by name.
bc.xml_tree <- function(tags, format) {
  step <- tags$step
  depth <- cumsum(step)
  if (max(depth, 0L) > bc.max_tag_depth) {
    things <- "tags inside one another; it is probably damaged, so download it again"
    bc.stop_past_limit(tags$file, bc.max_tag_depth, things)
  }
  bc.refuse_damage(tags$file, tags$line[depth < 0L], "a tag is closed that was never opened")
  if (sum(step) > 0L || length(step) == 0L) bc.stop_cut_short(tags$file, format, "its closing tags")
  # From here on a tag's depth is that of its element, the outermost being 1.
  depth <- depth + (step < 1L)
  tags$parent <- integer(length(step))
  above <- integer()
  for (level in bc.positions_by(depth, max(depth))) {
    opening <- level[step[level] == 1L]
    closing <- level[step[level] == -1L]
    wrong <- closing[tags$name[opening] != tags$name[closing]]
    bc.refuse_damage(tags$file, tags$line[wrong], "a closing tag does not match the open one")
    tags$parent[level] <- c(0L, above)[findInterval(level, above) + 1L]
    above <- opening
  }
  tags$index <- bc.positions_by(replace(tags$name, step < 0L, NA), length(tags$names))
  tags
}

# For each code from 1 to `n`, the positions that have it.
bc.positions_by <- function(codes, n) {
  split(seq_along(codes), structure(codes, levels = as.character(seq_len(n)), class = "factor"))
}

bc.xml_named <- function(tree, name) as.integer(tree$index[[match(toupper(name), tree$names)]])

# The elements at a path such as "Acct/Id" below `nodes`: their positions, `at`, and for each the
# number of its node, `of`.
bc.xml_all <- function(tree, nodes, path) {
  found <- list(at = nodes, of = seq_along(nodes))
  for (name in strsplit(path, "/", fixed = TRUE)[[1L]]) {
    named <- if (length(found$at) > 0L) bc.xml_named(tree, name) else integer()
    parent <- match(tree$parent[named], found$at)
    found <- list(at = named[!is.na(parent)], of = found$of[parent[!is.na(parent)]])
  }
  found
}

# The first element at the path below each node, or `NA`.
bc.xml_first <- function(tree, nodes, path) {
  found <- bc.xml_all(tree, nodes, path)
  found$at[match(seq_along(nodes), found$of)]
}

# For each node, the text at the first of the paths that has some.
bc.xml_text <- function(tree, nodes, paths) {
  text <- character(length(nodes))
  for (path in paths) {
    empty <- which(text == "" & !is.na(nodes))
    text[empty] <- bc.tag_text(tree, bc.xml_first(tree, nodes[empty], path))
  }
  text
}

bc.xml_joined <- function(tree, nodes, path) {
  found <- bc.xml_all(tree, nodes, path)
  bc.squeeze(bc.join_by(bc.tag_text(tree, found$at), found$of, length(nodes)))
}
