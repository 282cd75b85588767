formats_sources = files(
  'dot/entities.c',
  'dot/graph.c',
  'dot/label.c',
  'dot/other-automata.c',
  'dot/positions.c',
  'dot/reader.c',
  'dot/strings.c',
  'dot/timers.c',
  'encoding.c',
  'expand-labels.c',
  'file.c',
  'loader.c',
  'other-formats.c',
  'pattern.c',
  'replace.c',
  'suspicious-names.c',
  'text/label.c',
  'text/notes.c',
  'text/reader.c',
  'text/scanner.c',
  'text/word-reader.c',
  'text/writer.c',
)

formats_deps = [core, cgraph, libm]
formats = declare_dependency(
  link_with: static_library('tfsm-formats', formats_sources, dependencies: formats_deps),
  dependencies: formats_deps,
)
