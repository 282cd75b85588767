/* What is worth showing unasked in a window of some size, in pixels. */
#pragma once

#include "core/model/machine.h"

/* Whether @a and @b can still be read with a third pane beside them. @b may be NULL. */
gboolean
tfsm_intersection_has_room (const TfsmMachine *a, const TfsmMachine *b, int width, int height);

/* Whether they and their abstractions can be read in two rows of three panes. */
gboolean
tfsm_abstractions_have_room (const TfsmMachine *a, const TfsmMachine *b, int width, int height);

/* Whether a list of @n_machines earns its place beside a page about one of them. */
gboolean tfsm_sidebar_has_room (guint n_machines, int width);
