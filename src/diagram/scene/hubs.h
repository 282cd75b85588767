/* The skeleton of a protocol: the shortest ways from its start, and the hubs, which are the states
 * that many others lead to, such as those for errors. */
#pragma once

#include "core/model/machine.h"

typedef struct
{
  /* For each state. */
  guint *order;     /* its place in a breadth-first search from the initial state */
  guint *depth;     /* in that search; a part that cannot be reached begins at 0 again */
  TfsmId *parent;   /* the state it was reached from, or TFSM_NONE */
  gboolean *is_hub; /* a quarter of all states lead to it, and five at least */
  guint n_hubs;
} TfsmHubs;

void tfsm_hubs_find (TfsmHubs *hubs, const TfsmMachine *machine);
void tfsm_hubs_clear (TfsmHubs *hubs);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (TfsmHubs, tfsm_hubs_clear)
