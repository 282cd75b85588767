edit_sources = files(
  'alignment.c',
  'attributes.c',
  'buffer.c',
  'clipboard.c',
  'commands.c',
  'draft.c',
  'feedback.c',
  'gestures.c',
  'history.c',
  'hit.c',
  'lines.c',
  'navigation.c',
  'operations.c',
  'prompt.c',
  'proposals.c',
  'revision.c',
  'scene-selection.c',
  'selection.c',
  'snap.c',
  'source.c',
  'stored-routes.c',
)

edit = declare_dependency(
  link_with: static_library('tfsm-edit', edit_sources, dependencies: diagram),
  dependencies: diagram,
)
