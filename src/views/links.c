#include "views/links.h"

#include "core/model/outgoing.h"
#include "core/symbolic/fold.h"
#include "core/symbolic/segments.h"

#define MOST_STRETCHES_OF_AN_ITEM 64
#define MOST_STRETCHES_PICKED 512

typedef enum
{
  STRETCH_STAY,  /* being there */
  STRETCH_INPUT, /* answering an input there */
  STRETCH_LEAVE, /* letting time pass out of there */
} StretchKind;

/* A stretch of time in which each of the base machines stays in one state. */
typedef struct
{
  TfsmItem item;
  StretchKind kind;
  const char *input;
  TfsmId states[2];
  TfsmGuard ticks[2];
} Stretch;

struct TfsmLinks
{
  TfsmMachine *shown;    /* it owns the names of the inputs */
  TfsmMachine *bases[2]; /* the second may be NULL */
  GArray *stretches;

  /* The offset between the two clocks of a stretch is exact. A timed intersection forgets a clock
   * that no longer matters. */
  gboolean keeps_offsets;
};

typedef struct
{
  TfsmLinks *links;
  const TfsmTable *tables[2];
  TfsmTick open_ticks[2];
} Linker;

static TfsmLinks *
links_new (const TfsmMachine *shown, const TfsmMachine *a, const TfsmMachine *b)
{
  TfsmLinks *links = g_new (TfsmLinks, 1);

  *links = (TfsmLinks){ tfsm_machine_ref (shown),
                        { tfsm_machine_ref (a), b ? tfsm_machine_ref (b) : NULL },
                        g_array_new (FALSE, FALSE, sizeof (Stretch)),
                        b && shown->kind == TFSM_UNTIMED };
  return links;
}

/* How long @state lasts. A ½ step that is a loop does not end it. */
static TfsmTick
duration_of (const TfsmTable *table, TfsmId state)
{
  return table->machine->kind == TFSM_UNTIMED && table->next[state] == state
             ? TFSM_FOREVER
             : table->duration[state];
}

/* Adds the stretches for the @ticks after @origin. */
static void
add_stretches (Linker *linker, Stretch stretch, TfsmOrigin origin, TfsmGuard ticks)
{
  for (guint count = 0; count < MOST_STRETCHES_OF_AN_ITEM; count++)
    {
      TfsmTick length = ticks.last == TFSM_FOREVER ? TFSM_FOREVER : ticks.last - ticks.first + 1;

      for (guint side = 0; side < 2 && linker->tables[side]; side++)
        {
          TfsmAnchor *anchor = &origin.anchors[side];

          anchor->clock = tfsm_table_wait (linker->tables[side], &anchor->state,
                                           anchor->clock + (count == 0 ? ticks.first : 0));

          TfsmTick duration = duration_of (linker->tables[side], anchor->state);
          if (duration != TFSM_FOREVER)
            length = MIN (length, duration - anchor->clock);
        }
      if (length <= 0)
        return;
      for (guint side = 0; side < 2 && linker->tables[side]; side++)
        {
          TfsmAnchor *anchor = &origin.anchors[side];
          TfsmTick end = tfsm_ticks_add (anchor->clock, length);

          stretch.states[side] = anchor->state;
          stretch.ticks[side] = (TfsmGuard){ MIN (anchor->clock, linker->open_ticks[side]),
                                             MIN (end - 1, linker->open_ticks[side]) };
          anchor->clock = end;
        }
      g_array_append_val (linker->links->stretches, stretch);

      ticks.first = tfsm_ticks_add (ticks.first, length);
      if (length == TFSM_FOREVER || ticks.first > ticks.last)
        return;
    }
}

static void
link_state (Linker *linker, const TfsmOutgoing *outgoing, TfsmId state, TfsmOrigin origin)
{
  const TfsmMachine *shown = outgoing->machine;
  TfsmGuard life = tfsm_guard_clip (TFSM_GUARD_ALWAYS,
                                    origin.span > 1 ? origin.span : outgoing->duration[state]);

  add_stretches (linker, (Stretch){ tfsm_state_item (state), STRETCH_STAY }, origin, life);
  for (guint at = outgoing->start[state]; at < outgoing->start[state + 1]; at++)
    {
      const TfsmEdge *edge = tfsm_outgoing_edge (outgoing, at);
      TfsmItem item = tfsm_edge_item (outgoing->edges[at]);

      if (edge->input >= TFSM_HALF)
        add_stretches (linker, (Stretch){ item, STRETCH_LEAVE }, origin,
                       (TfsmGuard){ life.last, life.last });
      else if (edge->guard.first <= life.last)
        add_stretches (
            linker, (Stretch){ item, STRETCH_INPUT, tfsm_machine_input_name (shown, edge->input) },
            origin, (TfsmGuard){ edge->guard.first, MIN (edge->guard.last, life.last) });
    }
}

TfsmLinks *
tfsm_links_new (const TfsmMachine *shown, const TfsmMachine *a, const TfsmMachine *b)
{
  g_autoptr (TfsmTable) left = tfsm_table_new (a, NULL, NULL);
  g_autoptr (TfsmTable) right = b ? tfsm_table_new (b, NULL, NULL) : NULL;

  if (!left || (b && !right))
    return NULL;

  g_autoptr (TfsmOutgoing) outgoing = tfsm_outgoing_new (shown);
  Linker linker = { links_new (shown, a, b),
                    { left, right },
                    { tfsm_open_tick (a), b ? tfsm_open_tick (b) : 0 } };

  for (TfsmId state = 0; state < shown->states->len; state++)
    link_state (&linker, outgoing, state, tfsm_machine_origin (shown, state));

  /* An edge with an output delay also stands for the state in which that passes. */
  for (TfsmId id = 0; shown == a && id < shown->edges->len; id++)
    if (tfsm_machine_edge (shown, id)->after)
      add_stretches (&linker, (Stretch){ tfsm_edge_item (id), STRETCH_STAY },
                     (TfsmOrigin){ { { tfsm_machine_edge (left->machine, id)->target } } },
                     (TfsmGuard){ 0, 2 * tfsm_machine_edge (shown, id)->after - 1 });
  for (guint i = 0;
       shown->absorbed
       && i < MIN (shown->absorbed->len, MOST_STRETCHES_OF_AN_ITEM * shown->states->len);
       i++)
    link_state (&linker, outgoing, g_array_index (shown->absorbed, TfsmAbsorbed, i).state,
                g_array_index (shown->absorbed, TfsmAbsorbed, i).origin);
  return linker.links;
}

void
tfsm_links_free (TfsmLinks *links)
{
  tfsm_machine_unref (links->shown);
  tfsm_machine_unref (links->bases[0]);
  g_clear_pointer (&links->bases[1], tfsm_machine_unref);
  g_array_unref (links->stretches);
  g_free (links);
}

TfsmLinks *
tfsm_links_pick (const TfsmLinks *links, const TfsmSelection *selection)
{
  g_autoptr (TfsmLinks) picked = links_new (links->shown, links->bases[0], links->bases[1]);

  for (guint i = 0; i < links->stretches->len; i++)
    if (tfsm_selection_has (selection, g_array_index (links->stretches, Stretch, i).item))
      g_array_append_val (picked->stretches, g_array_index (links->stretches, Stretch, i));
  return picked->stretches->len > 0 && picked->stretches->len <= MOST_STRETCHES_PICKED
             ? g_steal_pointer (&picked)
             : NULL;
}

TfsmLinks *
tfsm_links_at (const TfsmMachine *machine, TfsmAnchor anchor)
{
  TfsmLinks *links = links_new (machine, machine, NULL);
  TfsmTick tick = MIN (anchor.clock, tfsm_open_tick (machine));

  g_array_append_vals (
      links->stretches,
      &(Stretch){ TFSM_NO_ITEM, STRETCH_STAY, NULL, { anchor.state }, { { tick, tick } } }, 1);
  return links;
}

TfsmLinks *
tfsm_links_at_pair (const TfsmMachine *a, const TfsmMachine *b, const TfsmAnchor anchors[2])
{
  TfsmLinks *links = links_new (a, a, b);
  Stretch stretch = { TFSM_NO_ITEM, STRETCH_STAY };

  for (guint side = 0; side < 2; side++)
    {
      TfsmTick tick = MIN (anchors[side].clock, tfsm_open_tick (links->bases[side]));

      stretch.states[side] = anchors[side].state;
      stretch.ticks[side] = (TfsmGuard){ tick, tick };
    }
  links->keeps_offsets = TRUE;
  g_array_append_val (links->stretches, stretch);
  return links;
}

/* Whether the two clocks of @stretch are, at one moment, where those of @other end. A clock stops
 * in its last region. */
static gboolean
passes_end_of (const Stretch *stretch, const Stretch *other)
{
  TfsmTick delay = MAX (other->ticks[0].last - stretch->ticks[0].first,
                        other->ticks[1].last - stretch->ticks[1].first);

  for (guint side = 0; side < 2; side++)
    if (MIN (stretch->ticks[side].first + delay, stretch->ticks[side].last)
        != other->ticks[side].last)
      return FALSE;
  return TRUE;
}

/* Two stretches are one if they overlap in every base machine that both know of. */
static gboolean
overlap (const TfsmLinks *these, const Stretch *a, const TfsmLinks *those, const Stretch *b)
{
  gboolean shared = FALSE;

  for (guint i = 0; i < 2 && these->bases[i]; i++)
    {
      guint j = those->bases[i] == these->bases[i] ? i : 1 - i;

      if (those->bases[j] != these->bases[i])
        continue;
      if (a->states[i] != b->states[j] || a->ticks[i].first > b->ticks[j].last
          || b->ticks[j].first > a->ticks[i].last)
        return FALSE;
      shared = TRUE;
    }

  /* Two runs of a product can overlap in each machine, but not at the same moment. Those that do
   * meet stay together until one ends. */
  if (these->keeps_offsets && those->keeps_offsets && these->bases[0] == those->bases[0]
      && these->bases[1] == those->bases[1])
    return passes_end_of (a, b) || passes_end_of (b, a);
  return shared;
}

gboolean
tfsm_links_find (const TfsmLinks *links, const TfsmLinks *picked, TfsmSelection *found)
{
  /* The ½ steps along a timed state's life are part of what it became. */
  gboolean with_steps = links->shown->kind == TFSM_UNTIMED && picked->shown->kind == TFSM_TIMED;
  gboolean any = FALSE;

  for (const Stretch *a = (Stretch *) links->stretches->data;
       a < (Stretch *) links->stretches->data + links->stretches->len; a++)
    for (const Stretch *b = (Stretch *) picked->stretches->data;
         b < (Stretch *) picked->stretches->data + picked->stretches->len; b++)
      {
        gboolean alike = a->kind == b->kind
                         || (with_steps && a->kind == STRETCH_LEAVE && b->kind == STRETCH_STAY
                             && b->item.id != TFSM_NONE);

        if (alike && overlap (links, a, picked, b) && g_strcmp0 (a->input, b->input) == 0)
          {
            tfsm_selection_set (found, a->item, TRUE);
            any = TRUE;
          }
      }
  return any;
}
