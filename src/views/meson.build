views_sources = files(
  'excerpt.c',
  'links.c',
  'run-marker.c',
  'simulation.c',
  'time-axis.c',
  'view.c',
)

views = declare_dependency(
  link_with: static_library('tfsm-views', views_sources, dependencies: [edit, export]),
  dependencies: [edit, export],
)
