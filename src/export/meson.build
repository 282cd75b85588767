export_sources = files(
  'automaton-names.c',
  'csv.c',
  'dot.c',
  'formats.c',
  'image.c',
  'large-png.c',
  'mermaid.c',
  'svg-text.c',
  'tchecker.c',
  'tex-text.c',
  'tikz-cards.c',
  'tikz.c',
  'uppaal.c',
)

export = declare_dependency(
  link_with: static_library('tfsm-export', export_sources, dependencies: [diagram, libpng]),
  dependencies: diagram,
)
