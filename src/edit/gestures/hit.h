/* What is under the pointer. */
#pragma once

#include "edit/scene-selection.h"

typedef enum
{
  TFSM_HIT_NOTHING,
  TFSM_HIT_STATE,
  TFSM_HIT_RIM,     /* of a state: where a new edge begins */
  TFSM_HIT_CAPTION, /* the label of one edge */
  TFSM_HIT_LINE,    /* the same inside a card */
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
  guint n_edges; /* that it stands for, which follow @item among the captions; 0 for a state */
} TfsmHit;

#define TFSM_NO_HIT ((TfsmHit){ TFSM_HIT_NOTHING, TFSM_NO_ITEM, TFSM_NONE })

/* The reach of the pointer is constant on the screen, hence @zoom. @selection may be NULL. */
TfsmHit tfsm_hit_test (const TfsmScene *scene,
                       const TfsmSelection *selection,
                       TfsmPoint point,
                       double zoom);

/* The state at or about @point, or TFSM_NONE. */
TfsmId tfsm_state_at (const TfsmScene *scene, TfsmPoint point, double zoom);

/* The state that @hit is on or inside, or TFSM_NONE. */
TfsmId tfsm_hit_state (const TfsmScene *scene, TfsmHit hit);

/* Selects or deselects what @hit stands for: a state, an edge, or all the edges of a line or a
 * curve. */
void
tfsm_select_hit (TfsmSelection *selection, const TfsmScene *scene, TfsmHit hit, gboolean selected);
