cli_sources = files(
  'constructions.c',
  'convert.c',
  'diff.c',
  'invocation.c',
  'main.c',
  'picture.c',
  'questions.c',
  'render.c',
)

cli = executable('tfsm', cli_sources, dependencies: [views, json_glib], install: true)
