views_sources = files(
  'change-marks.c',
  'fault-marks.c',
  'hiding.c',
  'links.c',
  'merged.c',
  'neighbourhood.c',
  'room.c',
  'run-marker.c',
  'shared-places.c',
  'simulation.c',
  'state-search.c',
  'table-cell.c',
  'time-axis.c',
  'view.c',
)

views = declare_dependency(
  link_with: static_library('tfsm-views', views_sources, dependencies: [edit, export]),
  dependencies: [edit, export],
)
