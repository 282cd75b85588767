/* Asks Graphviz, in the helper process, where the nodes of a graph should stand. */
#pragma once

#include "diagram/scene/geometry.h"

#include <gio/gio.h>

typedef struct
{
  const char *engine; /* see graphviz-protocol.h */
  guint seed;
} TfsmAttempt;

typedef struct
{
  guint from;
  guint to;
  double length;   /* between the centres, for the spring models */
  TfsmPoint label; /* its size, for dot; 0 for none */
} TfsmLink;

typedef struct
{
  const TfsmPoint *sizes;
  guint n_nodes;
  const GArray *links; /* TfsmLink */
} TfsmGraph;

/* Returns the centres of the nodes, an array of TfsmPoint, for each attempt. Returns NULL if the
 * helper is missing, fails, takes more than @seconds or is cancelled.
 *
 * The helper is the program in $TFSM_LAYOUT_HELPER, or else the one that was built or installed
 * with this one. */
GPtrArray *tfsm_graphviz_place (const TfsmGraph *graph,
                                const TfsmAttempt *attempts,
                                guint n_attempts,
                                guint seconds,
                                GCancellable *cancellable);

/* Runs the helper with @argument, which may be NULL, on any @request. Fails as the above does. */
GBytes *
tfsm_graphviz_ask (const char *argument, GBytes *request, guint seconds, GCancellable *cancellable);
