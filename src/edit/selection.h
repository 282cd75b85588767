/* Some of the states and edges of a machine. */
#pragma once

#include "core/model/machine.h"

typedef enum
{
  TFSM_ITEM_STATE,
  TFSM_ITEM_EDGE,
  TFSM_N_ITEM_KINDS
} TfsmItemKind;

/* A state or an edge; nothing if @id is TFSM_NONE. */
typedef struct
{
  TfsmItemKind kind;
  TfsmId id;
} TfsmItem;

#define TFSM_NO_ITEM ((TfsmItem){ TFSM_ITEM_STATE, TFSM_NONE })

static inline TfsmItem
tfsm_state_item (TfsmId id)
{
  return (TfsmItem){ TFSM_ITEM_STATE, id };
}

static inline TfsmItem
tfsm_edge_item (TfsmId id)
{
  return (TfsmItem){ TFSM_ITEM_EDGE, id };
}

/* The line of the text that states @item, and the item that @line states. */
guint tfsm_item_line (const TfsmMachine *machine, TfsmItem item);
TfsmItem tfsm_item_at_line (const TfsmMachine *machine, guint line);

typedef struct TfsmSelection TfsmSelection;

TfsmSelection *tfsm_selection_new (void);
TfsmSelection *tfsm_selection_new_for (TfsmItem item);
TfsmSelection *tfsm_selection_copy (const TfsmSelection *selection);
void tfsm_selection_free (TfsmSelection *selection);

gboolean tfsm_selection_has (const TfsmSelection *selection, TfsmItem item);
void tfsm_selection_set (TfsmSelection *selection, TfsmItem item, gboolean selected);
guint tfsm_selection_count (const TfsmSelection *selection, TfsmItemKind kind);
gboolean tfsm_selection_is_empty (const TfsmSelection *selection);

/* The first selected state, or else the first selected edge. */
TfsmItem tfsm_selection_first (const TfsmSelection *selection);

/* The selected item if there is exactly one, or else nothing. */
TfsmItem tfsm_selection_single (const TfsmSelection *selection);

/* What @selection of @before is in @after, another version of the machine. */
TfsmSelection *tfsm_selection_carry_over (const TfsmSelection *selection,
                                          const TfsmMachine *before,
                                          const TfsmMachine *after);

/* "state A", "timeout t=2 from A to C" or "2 states, 1 edge". Empty if nothing is selected. */
char *tfsm_selection_describe (const TfsmSelection *selection, const TfsmMachine *machine);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TfsmSelection, tfsm_selection_free)
