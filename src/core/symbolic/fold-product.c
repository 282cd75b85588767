/* The product is first cut into pieces, wherever either machine passes the end of a guard, times
 * out or reaches its last region. Pieces that answer alike are then joined into runs. */
#include "core/symbolic/fold-product.h"

#include "core/explicit/product.h"
#include "core/model/extensions.h"
#include "core/symbolic/segments.h"
#include "core/util/tuples.h"

#include <glib/gi18n.h>

/* A state of the product. */
typedef struct
{
  TfsmAnchor sides[2];
} Pair;

typedef struct
{
  TfsmTick span;
  TfsmId next;    /* the piece that the ½ step from its last state leads to, or TFSM_NONE */
  TfsmId output;  /* of that step */
  guint entries;  /* how many other pieces have it as their next */
  gboolean joins; /* it continues the run of the piece before it */
  TfsmId state;   /* of the result, if a run begins with it */
} Piece;

typedef struct
{
  const TfsmSegments *segments[2];
  TfsmTick open_ticks[2];
  TfsmTuples *starts; /* numbers the pieces by their first states */
  GArray *pieces;
  const GArray *unfoldings;
  const TfsmBudget *budget;
} Folder;

/* The rules by which both machines give the same output to an input. */
typedef struct
{
  const TfsmRule *left;
  const TfsmRule *right;
} Answer;

static gboolean
is_within_budget (const Folder *folder, guint64 states, guint64 edges, GError **error)
{
  return tfsm_budget_continues (folder->budget, error)
         && tfsm_budget_allows (folder->budget, N_ ("the folded product"), states, edges, error);
}

static TfsmId
number_of (const Folder *folder, Pair pair)
{
  const guint64 words[] = { tfsm_pack (pair.sides[0].state, pair.sides[1].state),
                            (guint64) pair.sides[0].clock, (guint64) pair.sides[1].clock };

  return tfsm_tuples_add (folder->starts, words, G_N_ELEMENTS (words));
}

static Pair
start_of (const Folder *folder, TfsmId piece)
{
  const guint64 *words = tfsm_tuples_get (folder->starts, piece, NULL);

  return (Pair){ { { tfsm_high (words[0]), (TfsmTick) words[1] },
                   { tfsm_low (words[0]), (TfsmTick) words[2] } } };
}

static Piece *
get_piece (const Folder *folder, TfsmId piece)
{
  return &g_array_index (folder->pieces, Piece, piece);
}

/* Whether waiting never takes the machine of @side out of @state. */
static gboolean
is_endless (const Folder *folder, guint side, TfsmId state)
{
  const TfsmTable *table = folder->segments[side]->table;

  return table->duration[state] == TFSM_FOREVER
         || (table->machine->kind == TFSM_UNTIMED && table->next[state] == state);
}

/* Whether the machine of @side is in a region that ½ steps do not leave. */
static gboolean
is_at_rest (const Folder *folder, guint side, Pair pair)
{
  return pair.sides[side].clock == folder->open_ticks[side]
         && is_endless (folder, side, pair.sides[side].state);
}

static gboolean
stands_alone (Pair pair)
{
  return pair.sides[0].clock == 0 && pair.sides[1].clock == 0;
}

/* @ticks must not go beyond a timeout. */
static Pair
after_waiting (const Folder *folder, Pair pair, TfsmTick ticks)
{
  for (guint side = 0; side < 2; side++)
    {
      const TfsmTable *table = folder->segments[side]->table;
      TfsmAnchor *at = &pair.sides[side];

      at->clock += ticks;
      if (is_endless (folder, side, at->state))
        at->clock = MIN (at->clock, folder->open_ticks[side]);
      else if (at->clock == table->duration[at->state])
        *at = (TfsmAnchor){ table->next[at->state], 0 };
    }
  return pair;
}

/* What the last of @ticks brings, as TfsmTable.at_end has it. They must not go beyond a timeout. */
static TfsmId
find_event (const Folder *folder, Pair pair, TfsmTick ticks)
{
  TfsmId events[2];

  for (guint side = 0; side < 2; side++)
    events[side] = tfsm_cursor_event (
        &(TfsmCursor){ folder->segments[side], pair.sides[side].state, 0, pair.sides[side].clock },
        ticks);
  return events[0] == events[1] ? events[0] : TFSM_DEADLINE;
}

static TfsmTick
ticks_until_cut (const Folder *folder, Pair pair)
{
  TfsmTick ticks = TFSM_FOREVER;

  for (guint side = 0; side < 2; side++)
    if (!is_at_rest (folder, side, pair))
      {
        TfsmAnchor at = pair.sides[side];
        TfsmCursor cursor = tfsm_cursor_at (folder->segments[side], at.state, at.clock);
        TfsmTick remaining = tfsm_cursor_remaining (&cursor);

        ticks = MIN (ticks,
                     remaining == TFSM_FOREVER ? folder->open_ticks[side] - at.clock : remaining);
      }
  return ticks == TFSM_FOREVER || stands_alone (pair) ? 1 : ticks;
}

/* Moves @answer, which starts as zeros, to the next input that the product answers in @pair. */
static gboolean
next_answer (const Folder *folder, Pair pair, Answer *answer)
{
  while ((answer->left = tfsm_table_next_rule (folder->segments[0]->table, pair.sides[0].state,
                                               pair.sides[0].clock, answer->left)))
    {
      answer->right = tfsm_table_find_rule (folder->segments[1]->table, pair.sides[1].state,
                                            answer->left->input, pair.sides[1].clock);
      if (answer->right && answer->right->output == answer->left->output)
        return TRUE;
    }
  return FALSE;
}

static TfsmId
target_of (const Folder *folder, Answer answer)
{
  return number_of (folder, (Pair){ { { answer.left->target, 0 }, { answer.right->target, 0 } } });
}

/* A lower bound on the runs that waiting in @pair leads through. Two timeout loops come back to the
 * same offset only after the least common multiple of their periods, and each round of either
 * begins a run. */
static guint64
count_rounds (const Folder *folder, Pair pair)
{
  TfsmTick left = folder->segments[0]->period[pair.sides[0].state];
  TfsmTick right = folder->segments[1]->period[pair.sides[1].state];
  TfsmTick longer = MAX (left, right);

  if (left == 1 || right == 1
      || !tfsm_table_is_silent (folder->segments[0]->table, pair.sides[0].state)
      || !tfsm_table_is_silent (folder->segments[1]->table, pair.sides[1].state))
    return 0;
  while (right > 0)
    {
      TfsmTick rest = left % right;

      left = right;
      right = rest;
    }
  return (guint64) (longer / left);
}

static gboolean
find_pieces (const Folder *folder, GError **error)
{
  guint64 n_edges = 0;

  number_of (folder, (Pair){ { { folder->segments[0]->table->machine->initial, 0 },
                               { folder->segments[1]->table->machine->initial, 0 } } });
  for (TfsmId id = 0; id < tfsm_tuples_count (folder->starts); id++)
    {
      Pair start = start_of (folder, id);
      Piece piece = { ticks_until_cut (folder, start) };

      if (stands_alone (start)
          && !is_within_budget (folder, count_rounds (folder, start), 0, error))
        return FALSE;
      for (Answer answer = { 0 }; next_answer (folder, start, &answer); n_edges++)
        target_of (folder, answer);
      piece.output = find_event (folder, start, piece.span);
      piece.next = piece.output == TFSM_DEADLINE
                       ? TFSM_NONE
                       : number_of (folder, after_waiting (folder, start, piece.span));
      g_array_append_val (folder->pieces, piece);
      if (!is_within_budget (folder, tfsm_tuples_count (folder->starts), ++n_edges, error))
        return FALSE;
    }
  return TRUE;
}

/* A piece in which one machine is at rest, by the clock of the other. */
typedef struct
{
  guint64 states;
  TfsmTick clock;
  TfsmId piece;
} Entry;

static int
compare_entries (gconstpointer left, gconstpointer right)
{
  const Entry *a = left;
  const Entry *b = right;

  if (a->states != b->states)
    return a->states < b->states ? -1 : 1;
  return (a->clock > b->clock) - (a->clock < b->clock);
}

/* The machine of @side can come to rest at any clock value of the other, and so in the middle of a
 * piece, which is made to end there. No other pieces can overlap: while both clocks run, a state
 * has only one state before it. */
static void
cut_overlaps (const Folder *folder, guint side)
{
  g_autoptr (GArray) entries = g_array_new (FALSE, FALSE, sizeof (Entry));

  for (TfsmId id = 0; id < folder->pieces->len; id++)
    {
      Pair start = start_of (folder, id);
      Entry entry = { tfsm_pack (start.sides[0].state, start.sides[1].state),
                      start.sides[1 - side].clock, id };

      if (is_at_rest (folder, side, start))
        g_array_append_val (entries, entry);
    }
  g_array_sort (entries, compare_entries);
  for (guint i = 1; i < entries->len; i++)
    {
      const Entry *before = &g_array_index (entries, Entry, i - 1);
      const Entry *entry = &g_array_index (entries, Entry, i);
      Piece *piece = get_piece (folder, before->piece);

      if (before->states == entry->states && entry->clock - before->clock < piece->span)
        *piece = (Piece){ entry->clock - before->clock, entry->piece, TFSM_SILENCE };
    }
}

static gboolean
answer_alike (const Folder *folder, Pair first, Pair second)
{
  for (Answer a = { 0 }, b = { 0 };;)
    {
      gboolean has_a = next_answer (folder, first, &a);
      gboolean has_b = next_answer (folder, second, &b);

      if (!has_a || !has_b)
        return has_a == has_b;
      if (a.left->input != b.left->input || a.left->output != b.left->output
          || a.left->target != b.left->target || a.right->target != b.right->target)
        return FALSE;
    }
}

static gboolean
ends_in_timeout (const Folder *folder, TfsmId piece)
{
  Pair start = start_of (folder, piece);

  for (guint side = 0; side < 2; side++)
    if (!is_endless (folder, side, start.sides[side].state)
        && start.sides[side].clock + get_piece (folder, piece)->span
               == folder->segments[side]->table->duration[start.sides[side].state])
      return TRUE;
  return FALSE;
}

static void
join_pieces (const Folder *folder)
{
  for (TfsmId id = 0; id < folder->pieces->len; id++)
    if (get_piece (folder, id)->next != id && get_piece (folder, id)->next != TFSM_NONE)
      get_piece (folder, get_piece (folder, id)->next)->entries++;
  for (TfsmId id = 0; id < folder->pieces->len; id++)
    {
      TfsmId next = get_piece (folder, id)->next;
      Pair start = start_of (folder, id);

      if (next != id && next != TFSM_NONE && get_piece (folder, next)->entries == 1)
        get_piece (folder, next)->joins = !stands_alone (start) && !ends_in_timeout (folder, id)
                                          && answer_alike (folder, start, start_of (folder, next));
    }
}

/* Returns the last piece of the run that begins with @piece, and sets its @span. */
static TfsmId
follow_run (const Folder *folder, TfsmId piece, TfsmTick *span)
{
  for (*span = 0;; piece = get_piece (folder, piece)->next)
    {
      TfsmId next = get_piece (folder, piece)->next;

      *span += get_piece (folder, piece)->span;
      if (next == piece || next == TFSM_NONE || !get_piece (folder, next)->joins)
        return piece;
    }
}

static void
append_half (GString *name, const TfsmMachine *machine, TfsmTick open, TfsmAnchor at, TfsmTick span)
{
  TfsmTick last = at.clock + span - 1;

  g_string_append (name, tfsm_machine_state_name (machine, at.state));
  if (machine->kind == TFSM_TIMED)
    tfsm_guard_append (g_string_append_c (name, ' '),
                       (TfsmGuard){ at.clock, last >= open ? TFSM_FOREVER : last });
}

static void
set_name (GString *name, const Folder *folder, Pair start, TfsmTick span)
{
  g_string_truncate (name, 0);
  for (guint side = 0; side < 2; side++)
    append_half (g_string_append (name, side ? TFSM_PAIR_SEPARATOR : ""),
                 folder->segments[side]->table->machine, folder->open_ticks[side],
                 start.sides[side], span);
}

void
tfsm_unfold_pair (GArray *unfoldings, const TfsmMachine *a, const TfsmMachine *b, TfsmOrigin state)
{
  g_autoptr (GString) name = g_string_new (NULL);
  g_autoptr (TfsmMachine) left = tfsm_expand_delays (a);
  g_autoptr (TfsmMachine) right = tfsm_expand_delays (b);

  append_half (name, left, tfsm_open_tick (a), state.anchors[0], 1);
  g_string_append (name, TFSM_PAIR_SEPARATOR);
  append_half (name, right, tfsm_open_tick (b), state.anchors[1], 1);
  tfsm_unfold_run (unfoldings, name->str, 0, state.span);
}

/* Adds to @shown the unfoldings that count from the state called @name, which is @tick ticks into
 * its run. */
static void
find_unfoldings (const GArray *unfoldings, const char *name, TfsmTick tick, GArray *shown)
{
  for (guint i = 0; i < unfoldings->len; i++)
    {
      const TfsmUnfolding *unfolding = &g_array_index (unfoldings, TfsmUnfolding, i);
      TfsmGuard ticks = { tick + unfolding->ticks.first, tick + unfolding->ticks.last };

      if (g_str_equal (unfolding->state, name))
        g_array_append_val (shown, ticks);
    }
}

/* Adds one state for the run, or several if it is unfolded. */
static void
add_run (const Folder *folder, TfsmMachine *result, Pair start, TfsmTick span)
{
  g_autoptr (GString) name = g_string_new (NULL);
  g_autoptr (GArray) shown = g_array_new (FALSE, FALSE, sizeof (TfsmGuard));

  for (TfsmTick tick = 0, end; tick < span; tick = end)
    {
      Pair at = after_waiting (folder, start, tick);

      if (folder->unfoldings && span > 1)
        {
          set_name (name, folder, at, 1);
          find_unfoldings (folder->unfoldings, name->str, tick, shown);
        }
      end = span;
      for (guint i = 0; i < shown->len; i++)
        if (g_array_index (shown, TfsmGuard, i).last >= tick)
          end = MIN (end, MAX (g_array_index (shown, TfsmGuard, i).first, tick + 1));
      set_name (name, folder, at, end - tick);
      tfsm_machine_add_derived_state (result, name,
                                      (TfsmOrigin){ { at.sides[0], at.sides[1] }, end - tick });
    }
}

static gboolean
add_states (const Folder *folder, TfsmMachine *result, GError **error)
{
  for (TfsmId id = 0; id < folder->pieces->len; id++)
    if (!get_piece (folder, id)->joins)
      {
        TfsmTick span = 0;

        follow_run (folder, id, &span);
        get_piece (folder, id)->state = result->states->len;
        add_run (folder, result, start_of (folder, id), span);
        if (!is_within_budget (folder, result->states->len, 0, error))
          return FALSE;
      }
  return TRUE;
}

static void
add_run_edges (const Folder *folder, TfsmMachine *result, TfsmId piece)
{
  Pair start = start_of (folder, piece);
  TfsmTick remaining = 0;
  TfsmId last = follow_run (folder, piece, &remaining);
  TfsmId next = get_piece (folder, last)->next;
  Pair end = start_of (folder, last);
  gboolean rests = is_at_rest (folder, 0, end) && is_at_rest (folder, 1, end);

  for (TfsmId state = get_piece (folder, piece)->state; remaining > 0; state++)
    {
      for (Answer answer = { 0 }; next_answer (folder, start, &answer);)
        tfsm_machine_add_edge (
            result,
            tfsm_edge_unguarded (state, get_piece (folder, target_of (folder, answer))->state,
                                 answer.left->input, answer.left->output));
      remaining -= tfsm_machine_origin (result, state).span;
      if (remaining > 0)
        tfsm_machine_add_edge (result,
                               tfsm_edge_unguarded (state, state + 1, TFSM_HALF, TFSM_HALF));
      else if (next != TFSM_NONE)
        tfsm_machine_add_edge (
            result, tfsm_edge_unguarded (state, rests ? state : get_piece (folder, next)->state,
                                         TFSM_HALF, get_piece (folder, last)->output));
    }
}

TfsmMachine *
tfsm_fold_product (const TfsmMachine *a,
                   const TfsmMachine *b,
                   const GArray *unfoldings,
                   const TfsmBudget *budget,
                   GError **error)
{
  g_autoptr (TfsmSegments) left = tfsm_segments_new (a, NULL, error);
  g_autoptr (TfsmSegments) right = left ? tfsm_segments_new (b, left, error) : NULL;

  if (!right)
    return NULL;

  g_autoptr (TfsmTuples) starts = tfsm_tuples_new ();
  g_autoptr (GArray) pieces = g_array_new (FALSE, FALSE, sizeof (Piece));
  const Folder folder = { { left, right }, { tfsm_open_tick (a), tfsm_open_tick (b) },
                          starts,          pieces,
                          unfoldings,      budget };

  if (!find_pieces (&folder, error))
    return NULL;
  cut_overlaps (&folder, 0);
  cut_overlaps (&folder, 1);
  join_pieces (&folder);

  g_autoptr (TfsmMachine) result =
      tfsm_machine_new_for_pairs (left->table->machine, right->table->machine, TFSM_UNTIMED);

  result->initial = 0;
  if (!add_states (&folder, result, error))
    return NULL;
  for (TfsmId id = 0; id < pieces->len; id++)
    {
      if (!get_piece (&folder, id)->joins)
        add_run_edges (&folder, result, id);
      if (!is_within_budget (&folder, 0, result->edges->len, error))
        return NULL;
    }
  return g_steal_pointer (&result);
}
