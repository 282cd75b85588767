edit_sources = files(
  'attributes.c',
  'backdrop.c',
  'buffer.c',
  'clipboard.c',
  'commands.c',
  'draft.c',
  'feedback.c',
  'gestures.c',
  'history.c',
  'hit.c',
  'operations.c',
  'prompt.c',
  'proposals.c',
  'selection.c',
  'snap.c',
  'source.c',
)

edit = declare_dependency(
  link_with: static_library('tfsm-edit', edit_sources, dependencies: diagram),
  dependencies: diagram,
)
