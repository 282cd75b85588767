diagram_sources = files(
  'layout/clutter.c',
  'layout/graphviz.c',
  'layout/lanes.c',
  'layout/layout.c',
  'layout/orient.c',
  'layout/placement.c',
  'layout/reroute.c',
  'layout/router.c',
  'paint/clock-chart.c',
  'paint/line-mask.c',
  'paint/marks.c',
  'paint/painter.c',
  'paint/palette.c',
  'paint/pens.c',
  'paint/scene-cache.c',
  'paint/viewport.c',
  'scene/arrow-shape.c',
  'scene/captions.c',
  'scene/geometry.c',
  'scene/grid.c',
  'scene/line-breaks.c',
  'scene/scene.c',
  'scene/typesetter.c',
)

diagram_deps = [formats, pangocairo]
diagram = declare_dependency(
  link_with: static_library('tfsm-diagram', diagram_sources, dependencies: diagram_deps),
  dependencies: diagram_deps,
)

layout_helper = executable('tfsm-layout', 'layout/helper/main.c',
  dependencies: [formats, gvc, cgraph],
  install: true,
  install_dir: pkglibexecdir,
)
