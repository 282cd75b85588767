/* Where a state comes to rest. */
#pragma once

#include "diagram/scene/scene.h"
#include "edit/selection.h"

typedef struct
{
  TfsmPoint centre;
  TfsmId column_with; /* the states that it lines up with, each TFSM_NONE if there is none */
  TfsmId row_with;
} TfsmSnap;

/* Moves @node into line with a state that it is nearly in line with, or else onto the grid; with
 * @loose, only to whole pixels. Then moves it off any state that it would cover. The states that
 * are @moving with it, which may be NULL, do not count. */
TfsmSnap tfsm_snap (const TfsmScene *scene,
                    const TfsmSelection *moving,
                    TfsmNode node,
                    double zoom,
                    gboolean loose);

/* The shape of a state with a short name. */
TfsmNode tfsm_new_node (TfsmPoint centre);
