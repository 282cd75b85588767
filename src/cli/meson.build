cli_common = files(
  'allocator.c',
  'constructions.c',
  'invocation.c',
  'main.c',
  'out-of-memory.c',
  'questions.c',
  'serve.c',
  'suite-choice.c',
  'suite.c',
  'test.c',
  'word-json.c',
)

cli_full = executable('tfsm-full',
  cli_common,
  files('convert.c', 'diff.c', 'full-commands.c', 'picture.c', 'render.c'),
  dependencies: [views, testing, json_glib],
  install: true,
  install_dir: pkglibexecdir,
)

cli = executable('tfsm', cli_common, 'quick-commands.c',
  dependencies: [testing, json_glib],
  link_depends: cli_full,
  install: true,
)
