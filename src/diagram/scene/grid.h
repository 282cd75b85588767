/* Finds the things near a rectangle without looking at all of them. */
#pragma once

#include "core/model/names.h"
#include "diagram/scene/geometry.h"

typedef struct TfsmGrid TfsmGrid;

/* For things numbered below @count, most of which lie in @area. */
TfsmGrid *tfsm_grid_new (TfsmRect area, guint count);

/* The same for things of about @cell_size, where that is not the size of a state. */
TfsmGrid *tfsm_grid_new_with_cells (TfsmRect area, guint count, double cell_size);

void tfsm_grid_free (TfsmGrid *grid);

/* Puts @thing in @rect, and takes it from where it was. */
void tfsm_grid_put (TfsmGrid *grid, TfsmId thing, TfsmRect rect);

/* Returns, once each, the things that meet @rect. The result is valid until the next search. */
const TfsmId *tfsm_grid_search (TfsmGrid *grid, TfsmRect rect, guint *n_found);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TfsmGrid, tfsm_grid_free)
