#include "core/diff/paths.h"

/* The tree of the ways that both machines take alike, which has the states of A. */
#define BOTH 2
#define NO_TREE 3

/* How a state is reached. */
typedef struct
{
  TfsmId source; /* TFSM_NONE if it is not; the state itself for the initial one */
  const TfsmStatement *statement;
  TfsmTick clock;
} Step;

struct TfsmPaths
{
  TfsmStatements sides[2];
  const TfsmId *partners[2];
  Step *trees[BOTH + 1];
};

/* The clock values at which a transition of @state can be taken. */
static TfsmGuard
live_guard (const TfsmPaths *paths, guint side, TfsmId state, TfsmGuard guard)
{
  return tfsm_guard_clip (guard, paths->sides[side].duration[state]);
}

/* The earliest clock value at which the machines of @tree take @pair from @state alike, or -1. */
static TfsmTick
find_clock (const TfsmPaths *paths, guint tree, TfsmId state, const TfsmStatement *pair[2])
{
  const TfsmStatement *own = pair[tree % 2];
  TfsmTick duration = paths->sides[tree % 2].duration[state];

  if (!own
      || (tree == BOTH
          && (!pair[1] || !tfsm_same_output (own, pair[1])
              || paths->partners[0][own->target] != pair[1]->target)))
    return -1;
  if (own->input >= TFSM_HALF)
    return tree != BOTH || duration == paths->sides[1].duration[paths->partners[0][state]]
               ? duration
               : -1;

  TfsmGuard guard = tfsm_guard_clip (own->guard, duration);
  if (tree == BOTH)
    guard = tfsm_guards_intersect (
        guard, live_guard (paths, 1, paths->partners[0][state], pair[1]->guard));
  return tfsm_guard_is_empty (guard) ? -1 : guard.first;
}

/* Adds the new states that the inputs of @state lead to, or with @by_waiting its timeout. */
static void
expand (const TfsmPaths *paths, guint tree, TfsmId state, gboolean by_waiting, GArray *queue)
{
  TfsmStatementWalk walk =
      tfsm_walk_statements (paths->sides, state, tree == BOTH ? paths->partners[0][state] : state);
  const TfsmStatement *pair[2];

  if (tree != BOTH)
    walk.end[1 - tree] = walk.at[1 - tree];
  while (tfsm_next_counterparts (&walk, pair))
    {
      const TfsmStatement *own = pair[tree % 2];
      TfsmTick clock = find_clock (paths, tree, state, pair);

      if (!own || clock < 0 || (own->input >= TFSM_HALF) != by_waiting
          || paths->trees[tree][own->target].source != TFSM_NONE)
        continue;
      paths->trees[tree][own->target] = (Step){ state, own, clock };
      g_array_append_val (queue, own->target);
    }
}

static void
grow_tree (TfsmPaths *paths, guint tree)
{
  const TfsmStatements *side = &paths->sides[tree % 2];
  g_autoptr (GArray) queue = g_array_new (FALSE, FALSE, sizeof (TfsmId));

  paths->trees[tree] = g_new0 (Step, side->n_states);
  for (TfsmId state = 0; state < side->n_states; state++)
    paths->trees[tree][state].source = state == side->initial ? state : TFSM_NONE;
  g_array_append_val (queue, side->initial);

  /* Waiting costs no input, so a layer takes in all that it leads to before the next is begun. */
  for (guint first = 0, end; first < queue->len; first = end)
    {
      for (end = first; end < queue->len; end++)
        expand (paths, tree, g_array_index (queue, TfsmId, end), TRUE, queue);
      for (guint i = first; i < end; i++)
        expand (paths, tree, g_array_index (queue, TfsmId, i), FALSE, queue);
    }
}

TfsmPaths *
tfsm_paths_new (const TfsmStatements sides[2], TfsmId *const partners[2])
{
  TfsmPaths *paths = g_memdup2 (
      &(TfsmPaths){ { sides[0], sides[1] }, { partners[0], partners[1] } }, sizeof (TfsmPaths));

  for (guint tree = 0; tree <= BOTH; tree++)
    grow_tree (paths, tree);
  return paths;
}

void
tfsm_paths_free (TfsmPaths *paths)
{
  tfsm_statements_clear (&paths->sides[0]);
  tfsm_statements_clear (&paths->sides[1]);
  for (guint tree = 0; tree <= BOTH; tree++)
    g_free (paths->trees[tree]);
  g_free (paths);
}

/* The clock values at which @side takes its edge of @change, if it has one. */
static TfsmGuard
change_guard (const TfsmPaths *paths, const TfsmChange *change, guint side)
{
  const TfsmEdge *edge = &change->edges[side];

  if (!tfsm_change_has_edge (change, side))
    return (TfsmGuard){ 1, 0 };
  if (edge->input >= TFSM_HALF)
    return (TfsmGuard){ paths->sides[side].duration[edge->source], TFSM_FOREVER };
  return live_guard (paths, side, edge->source, edge->guard);
}

gboolean
tfsm_paths_is_past_timeout (const TfsmPaths *paths, const TfsmChange *change, guint side)
{
  return tfsm_change_has_edge (change, side)
         && tfsm_guard_is_empty (change_guard (paths, change, side));
}

/* The earliest clock value that shows @change to the machines of @tree, or -1. */
static TfsmTick
find_probe (const TfsmPaths *paths, const TfsmChange *change, guint tree)
{
  TfsmGuard own = change_guard (paths, change, tree % 2);
  TfsmGuard other = tree == BOTH ? change_guard (paths, change, 1) : own;

  if (tfsm_change_is_deadline (change))
    {
      TfsmTick first = TFSM_FOREVER;

      for (guint side = 0; side < 2; side++)
        if (tree == BOTH || tree == side)
          first = MIN (first, tfsm_statements_deadline (&paths->sides[side], change->states[side]));
      return first == TFSM_FOREVER ? -1 : first;
    }
  if (tfsm_change_is_state (change))
    return 0;
  if (tfsm_guard_is_empty (own) || tfsm_guard_is_empty (other))
    return !tfsm_guard_is_empty (own) ? own.first : tfsm_guard_is_empty (other) ? -1 : other.first;

  /* Where only the guard has changed, the clock must be in one guard and not in the other. */
  gboolean same_answer = paths->partners[0][change->edges[0].target] == change->edges[1].target;
  if (tree != BOTH || !same_answer || own.first != other.first || own.last == other.last
      || change->edges[0].after != change->edges[1].after
      || !g_str_equal (tfsm_machine_output_name (paths->sides[0].machine, change->edges[0].output),
                       tfsm_machine_output_name (paths->sides[1].machine, change->edges[1].output)))
    return MIN (own.first, other.first);
  return MIN (own.last, other.last) + 1;
}

/* The tree that leads to @change, or NO_TREE. */
static guint
choose_tree (const TfsmPaths *paths, const TfsmChange *change)
{
  static const guint trees[] = { BOTH, 0, 1 };

  for (guint i = 0; i < G_N_ELEMENTS (trees); i++)
    {
      TfsmId state = change->states[trees[i] % 2];

      if (state != TFSM_NONE && paths->trees[trees[i]][state].source != TFSM_NONE
          && find_probe (paths, change, trees[i]) >= 0)
        return trees[i];
    }
  return NO_TREE;
}

typedef struct
{
  TfsmWord *word;
  TfsmTime time;   /* of the last input */
  TfsmTick waited; /* since then */
} Writer;

static void
send (Writer *writer, const char *input)
{
  writer->time = tfsm_time_add (writer->time, tfsm_time_from_tick (writer->waited));
  writer->waited = 0;
  tfsm_word_append (writer->word, input, writer->time);
}

static const char *
input_name (const TfsmStatements *side, const TfsmStatement *statement)
{
  return tfsm_machine_input_name (side->machine,
                                  tfsm_machine_edge (side->machine, statement->edge)->input);
}

static void
write_path (Writer *writer, const TfsmPaths *paths, guint tree, TfsmId state)
{
  g_autoptr (GPtrArray) steps = g_ptr_array_new ();

  for (; paths->trees[tree][state].source != state; state = paths->trees[tree][state].source)
    g_ptr_array_add (steps, &paths->trees[tree][state]);
  for (guint i = steps->len; i-- > 0;)
    {
      const Step *step = steps->pdata[i];

      writer->waited += step->clock;
      if (step->statement->input < TFSM_HALF)
        send (writer, input_name (&paths->sides[tree % 2], step->statement));
      writer->waited += 2 * step->statement->after;
    }
}

/* The first transition from @at on that @side can take at @anchor, or NULL. */
static const TfsmStatement *
next_enabled (const TfsmStatements *side, TfsmAnchor anchor, const TfsmStatement *at)
{
  for (; at < tfsm_statements_end (side, anchor.state) && at->input < TFSM_HALF; at++)
    if (tfsm_guard_holds (at->guard, anchor.clock))
      return at;
  return NULL;
}

/* A silent timeout shows only in the answer to an input. This is one to end a word with: if
 * possible, one that the machines answer differently @clock ticks after they reached @change. */
static const char *
choose_last_input (const TfsmPaths *paths, const TfsmChange *change, guint tree, TfsmTick clock)
{
  const TfsmStatement *at[2] = { NULL, NULL };
  const char *answered = NULL;
  TfsmAnchor anchors[2] = { 0 };

  for (guint side = 0; side < 2; side++)
    if (tree == BOTH || tree == side)
      {
        const TfsmStatements *statements = &paths->sides[side];

        anchors[side] = (TfsmAnchor){ change->states[side], clock };
        if (clock == statements->duration[anchors[side].state]
            && tfsm_change_has_edge (change, side))
          anchors[side] = (TfsmAnchor){ change->edges[side].target, 0 };
        at[side] = next_enabled (statements, anchors[side],
                                 tfsm_statements_begin (statements, anchors[side].state));
      }

  while (at[0] && at[1] && at[0]->input == at[1]->input && tfsm_same_output (at[0], at[1]))
    {
      answered = answered ? answered : input_name (&paths->sides[0], at[0]);
      for (guint side = 0; side < 2; side++)
        at[side] = next_enabled (&paths->sides[side], anchors[side], at[side] + 1);
    }

  guint side = !at[0] || (at[1] && at[1]->input < at[0]->input);
  if (at[side])
    return input_name (&paths->sides[side], at[side]);
  for (side = 0; side < 2 && !answered; side++)
    if (tfsm_names_count (paths->sides[side].machine->inputs) > 0)
      answered = tfsm_names_get (paths->sides[side].machine->inputs, 0);
  return answered;
}

static gboolean
shows_by_waiting (const TfsmChange *change)
{
  return tfsm_change_is_deadline (change) || tfsm_edge_speaks (&change->edges[0])
         || tfsm_edge_speaks (&change->edges[1]);
}

TfsmWord *
tfsm_paths_word (const TfsmPaths *paths, const TfsmChange *change, TfsmTime *until)
{
  guint tree = choose_tree (paths, change);

  *until = (TfsmTime){ 0, 0 };
  if (tree == NO_TREE)
    return NULL;

  g_autoptr (TfsmWord) word = tfsm_word_new ();
  Writer writer = { word };
  guint side = !tfsm_change_has_edge (change, 0);
  TfsmTick clock = find_probe (paths, change, tree);

  write_path (&writer, paths, tree, change->states[tree % 2]);
  writer.waited += clock;
  if (tfsm_change_is_state (change) && writer.waited == 0)
    return g_steal_pointer (&word);
  if (shows_by_waiting (change))
    {
      *until = tfsm_time_add (writer.time, tfsm_time_from_tick (writer.waited));
      return g_steal_pointer (&word);
    }

  const char *input =
      tfsm_change_has_edge (change, side) && change->edges[side].input < TFSM_HALF
          ? tfsm_machine_input_name (paths->sides[side].machine, change->edges[side].input)
          : choose_last_input (paths, change, tree, clock);
  if (!input)
    return NULL;
  send (&writer, input);
  *until = tfsm_time_add (writer.time,
                          (TfsmTime){ MAX (change->edges[0].after, change->edges[1].after), 0 });
  return g_steal_pointer (&word);
}

/* The statement of A that @step of @tree takes or is the counterpart of, or NULL. */
static const TfsmStatement *
find_in_a (const TfsmPaths *paths, guint tree, const Step *step)
{
  if (tree != 1 || paths->partners[1][step->source] == TFSM_NONE)
    return tree != 1 ? step->statement : NULL;

  TfsmStatementWalk walk =
      tfsm_walk_statements (paths->sides, paths->partners[1][step->source], step->source);
  const TfsmStatement *pair[2];
  while (tfsm_next_counterparts (&walk, pair))
    if (pair[1] == step->statement)
      return pair[0];
  return NULL;
}

gboolean *
tfsm_paths_find_edges (const TfsmPaths *paths, const GArray *changes)
{
  gboolean *taken = g_new0 (gboolean, paths->sides[0].machine->edges->len + 1);
  g_autofree guint8 *seen = g_new0 (guint8, paths->sides[0].n_states); /* a bit for each tree */

  for (guint i = 0; i < changes->len; i++)
    {
      const TfsmChange *change = &g_array_index (changes, TfsmChange, i);
      guint tree = choose_tree (paths, change);

      for (TfsmId state = change->states[tree % 2]; tree != NO_TREE && !(seen[state] & 1U << tree);
           state = paths->trees[tree][state].source)
        {
          const TfsmStatement *statement = find_in_a (paths, tree, &paths->trees[tree][state]);

          seen[state] |= (guint8) (1U << tree);
          if (statement)
            taken[statement->edge] = TRUE;
        }
    }
  return taken;
}
