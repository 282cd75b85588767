testing_sources = files(
  'junit.c',
  'program.c',
  'protocol.c',
  'suite-file.c',
)

testing = declare_dependency(
  link_with: static_library('tfsm-testing', testing_sources, dependencies: formats),
  dependencies: formats,
)
