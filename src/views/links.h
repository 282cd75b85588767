/* What the states and edges of a diagram stand for in the machines that it was made from, so that
 * pointing at one thing can light up what it is in any other diagram. */
#pragma once

#include "diagram/paint/marks.h"
#include "edit/selection.h"

typedef struct TfsmLinks TfsmLinks;

/* The origins of @shown are in @a, and for pairs also in @b, which may be NULL. @shown may be @a
 * itself. Returns NULL if either has errors. */
TfsmLinks *tfsm_links_new (const TfsmMachine *shown, const TfsmMachine *a, const TfsmMachine *b);
void tfsm_links_free (TfsmLinks *links);

/* The part of @links for @selection, or NULL if that is nothing, or too much to be of use. */
TfsmLinks *tfsm_links_pick (const TfsmLinks *links, const TfsmSelection *selection);

/* One moment of @machine. */
TfsmLinks *tfsm_links_at (const TfsmMachine *machine, TfsmAnchor anchor);

/* One moment of @a and @b together. */
TfsmLinks *
tfsm_links_at_pair (const TfsmMachine *a, const TfsmMachine *b, const TfsmAnchor anchors[2]);

/* Adds to @found all that @links shares with @picked. Returns whether there is any. */
gboolean tfsm_links_find (const TfsmLinks *links, const TfsmLinks *picked, TfsmSelection *found);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TfsmLinks, tfsm_links_free)
