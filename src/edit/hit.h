/* What is under the pointer. */
#pragma once

#include "diagram/scene/scene.h"
#include "edit/selection.h"

typedef enum
{
  TFSM_HIT_NOTHING,
  TFSM_HIT_STATE,
  TFSM_HIT_RIM,     /* of a state: where a new edge begins */
  TFSM_HIT_CAPTION, /* the label of one edge */
  TFSM_HIT_CURVE,
  TFSM_HIT_START, /* the arrow at the initial state */
  TFSM_HIT_TAIL,  /* the ends of an arrow with a selected edge */
  TFSM_HIT_HEAD,
} TfsmHitKind;

typedef struct
{
  TfsmHitKind kind;
  TfsmItem item; /* for a whole arrow, its first edge */
  TfsmId arrow;  /* or TFSM_NONE */
} TfsmHit;

#define TFSM_NO_HIT ((TfsmHit){ TFSM_HIT_NOTHING, TFSM_NO_ITEM, TFSM_NONE })

/* The reach of the pointer is constant on the screen, hence @zoom. @selection may be NULL. */
TfsmHit tfsm_hit_test (const TfsmScene *scene,
                       const TfsmSelection *selection,
                       TfsmPoint point,
                       double zoom);

/* The state at or about @point, or TFSM_NONE. */
TfsmId tfsm_state_at (const TfsmScene *scene, TfsmPoint point, double zoom);

/* Selects or deselects what @hit stands for: a state, an edge, or all the edges of a curve. */
void
tfsm_select_hit (TfsmSelection *selection, const TfsmScene *scene, TfsmHit hit, gboolean selected);

/* Adds the states and the labels whose centres are in @band, and the edges between those states. */
void tfsm_select_band (TfsmSelection *selection, const TfsmScene *scene, TfsmRect band);

/* The one arrow that all the selected edges lie on, if no state is selected; or TFSM_NONE. */
TfsmId tfsm_selected_arrow (const TfsmScene *scene, const TfsmSelection *selection);

TfsmRect tfsm_item_bounds (const TfsmScene *scene, TfsmItem item);

/* The item after or before @item, for the Tab key: each state, then its edges. Ends in nothing. */
TfsmItem tfsm_next_item (const TfsmMachine *machine, TfsmItem item, gboolean backwards);

/* The state that is nearest to @from along @direction, a unit vector; or TFSM_NONE. */
TfsmId tfsm_state_towards (const TfsmScene *scene, TfsmPoint from, TfsmPoint direction);
