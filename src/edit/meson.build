edit_sources = files(
  'alignment.c',
  'attributes.c',
  'buffer/buffer.c',
  'buffer/draft.c',
  'buffer/history.c',
  'buffer/revision.c',
  'buffer/source.c',
  'buffer/stored-routes.c',
  'clipboard.c',
  'commands.c',
  'gestures/feedback.c',
  'gestures/gestures.c',
  'gestures/hit.c',
  'gestures/navigation.c',
  'gestures/snap.c',
  'lines.c',
  'operations.c',
  'prompt.c',
  'proposals.c',
  'scene-selection.c',
  'selection.c',
  'take-change.c',
)

edit = declare_dependency(
  link_with: static_library('tfsm-edit', edit_sources, dependencies: diagram),
  dependencies: diagram,
)
