#include "core/diff/state-changes.h"

typedef struct
{
  const TfsmStatements *sides;
  const TfsmId *partners;
  TfsmId states[2];
  TfsmTick last_tick; /* of both states, if they last equally long; otherwise TFSM_FOREVER */
  GArray *changes;    /* or NULL */
} Comparison;

/* Where both states end together, a guard up to the timeout is the same as one without an end. */
static TfsmGuard
guard_of (const Comparison *comparison, const TfsmStatement *statement)
{
  TfsmGuard guard = statement->guard;

  return guard.last == comparison->last_tick ? (TfsmGuard){ guard.first, TFSM_FOREVER } : guard;
}

static gboolean
same_answer (const Comparison *comparison, const TfsmStatement *a, const TfsmStatement *b)
{
  return tfsm_same_output (a, b) && comparison->partners[a->target] == b->target;
}

static gboolean
is_same (const Comparison *comparison, const TfsmStatement *a, const TfsmStatement *b)
{
  return same_answer (comparison, a, b)
         && tfsm_guards_equal (guard_of (comparison, a), guard_of (comparison, b));
}

/* Records that @a and @b differ within @ticks. Either may be NULL. */
static void
record (const Comparison *comparison,
        const TfsmStatement *a,
        const TfsmStatement *b,
        TfsmGuard ticks)
{
  TfsmChange change = { 0 };

  if (!comparison->changes)
    return;
  for (guint side = 0; side < 2; side++)
    {
      const TfsmStatements *statements = &comparison->sides[side];
      const TfsmStatement *statement = side == 0 ? a : b;
      TfsmEdge *edge = &change.edges[side];

      change.states[side] = tfsm_statements_lack (statements, comparison->states[side])
                                ? TFSM_NONE
                                : comparison->states[side];
      edge->source = TFSM_NONE;
      if (!statement)
        continue;

      TfsmGuard guard = tfsm_guards_intersect (statement->guard, ticks);
      *edge = *tfsm_machine_edge (statements->machine, statement->edge);
      if (!tfsm_guards_equal (edge->guard, guard))
        edge->guarded = !tfsm_guards_equal (guard, TFSM_GUARD_ALWAYS);
      edge->guard = guard;
      edge->notes = NULL;
    }
  g_array_append_val (comparison->changes, change);
}

/* The statement of @side in @walk that holds at @tick, or NULL. Lowers @last to the last tick for
 * which that stays so. The ticks that are asked for must rise. */
static const TfsmStatement *
statement_at (TfsmStatementWalk *walk, guint side, TfsmTick tick, TfsmTick *last)
{
  while (walk->at[side] < walk->end[side] && walk->at[side]->guard.last < tick)
    walk->at[side]++;
  if (walk->at[side] == walk->end[side])
    return NULL;

  TfsmGuard guard = walk->at[side]->guard;
  *last = MIN (*last, guard.first > tick ? guard.first - 1 : guard.last);
  return guard.first > tick ? NULL : walk->at[side];
}

static guint
compare_by_ticks (const Comparison *comparison, TfsmStatementWalk walk)
{
  guint count = 0;

  for (TfsmGuard run = TFSM_GUARD_ALWAYS;; run = (TfsmGuard){ run.last + 1, TFSM_FOREVER })
    {
      const TfsmStatement *a = statement_at (&walk, 0, run.first, &run.last);
      const TfsmStatement *b = statement_at (&walk, 1, run.first, &run.last);

      if (a && b ? !same_answer (comparison, a, b) : a || b)
        {
          record (comparison, a, b, run);
          count++;
        }
      if (run.last == TFSM_FOREVER || run.last == comparison->last_tick)
        return count;
    }
}

/* Returns how many statements of @walk both sides have. Adds the others to @rest, which may be
 * NULL. */
static guint
find_common (const Comparison *comparison, TfsmStatementWalk walk, GPtrArray **rest)
{
  guint count = 0;

  while (walk.at[0] < walk.end[0] || walk.at[1] < walk.end[1])
    {
      gboolean has_both = walk.at[0] < walk.end[0] && walk.at[1] < walk.end[1];
      guint side =
          has_both ? walk.at[1]->guard.first < walk.at[0]->guard.first : walk.at[0] == walk.end[0];

      if (has_both && is_same (comparison, walk.at[0], walk.at[1]))
        {
          count++;
          walk.at[1 - side]++;
        }
      else if (rest)
        g_ptr_array_add (rest[side], (gpointer) walk.at[side]);
      walk.at[side]++;
    }
  return count;
}

static int
likeness (const Comparison *comparison, const TfsmStatement *a, const TfsmStatement *b)
{
  return 2 * same_answer (comparison, a, b) + tfsm_guards_meet (a->guard, b->guard)
         + 2 * tfsm_guards_equal (a->guard, b->guard);
}

/* Pairs off in order what the sides do not have in common. The side that has more leaves a
 * statement single where its next one suits better. */
static void
record_by_statements (const Comparison *comparison, TfsmStatementWalk walk)
{
  g_autoptr (GPtrArray) left = g_ptr_array_new ();
  g_autoptr (GPtrArray) right = g_ptr_array_new ();

  find_common (comparison, walk, (GPtrArray *[]){ left, right });
  for (guint i = 0, j = 0; i < left->len || j < right->len;)
    {
      const TfsmStatement *a = i < left->len ? left->pdata[i] : NULL;
      const TfsmStatement *b = j < right->len ? right->pdata[j] : NULL;

      if (a && b && left->len - i > right->len - j
          && likeness (comparison, left->pdata[i + 1], b) > likeness (comparison, a, b))
        b = NULL;
      else if (a && b && left->len - i < right->len - j
               && likeness (comparison, a, right->pdata[j + 1]) > likeness (comparison, a, b))
        a = NULL;
      record (comparison, a, b, TFSM_GUARD_ALWAYS);
      i += a != NULL;
      j += b != NULL;
    }
}

/* @walk has the statements of one input, or the timeouts. */
static guint
compare_input (const Comparison *comparison, TfsmStatementWalk walk)
{
  guint most = (guint) MAX (walk.end[0] - walk.at[0], walk.end[1] - walk.at[1]);
  guint by_statements = most - find_common (comparison, walk, NULL);
  Comparison trial = *comparison;

  if (by_statements == 0)
    return 0;
  trial.changes = NULL;
  if (by_statements > 1)
    {
      guint by_ticks = compare_by_ticks (&trial, walk);

      if (by_ticks > 0 && by_ticks < by_statements)
        return comparison->changes ? compare_by_ticks (comparison, walk) : by_ticks;
    }
  if (comparison->changes)
    record_by_statements (comparison, walk);
  return by_statements;
}

guint
tfsm_compare_states (const TfsmStatements sides[2],
                     const TfsmId *partners,
                     TfsmId a,
                     GArray *changes)
{
  TfsmId b = partners[a];
  TfsmTick duration = sides[0].duration[a];
  gboolean end_together = duration == sides[1].duration[b] && duration != TFSM_FOREVER;
  Comparison comparison = {
    sides, partners, { a, b }, end_together ? duration - 1 : TFSM_FOREVER, changes
  };
  TfsmStatementWalk all = tfsm_walk_statements (sides, a, b);
  guint count =
      tfsm_statements_lack (&sides[0], a) || tfsm_statements_lack (&sides[1], b)
      || tfsm_statements_deadline (&sides[0], a) != tfsm_statements_deadline (&sides[1], b);

  if (count > 0)
    record (&comparison, NULL, NULL, TFSM_GUARD_ALWAYS);
  while (all.at[0] < all.end[0] || all.at[1] < all.end[1])
    {
      TfsmStatementWalk one = all;
      TfsmId input = MIN (all.at[0] < all.end[0] ? all.at[0]->input : TFSM_NONE,
                          all.at[1] < all.end[1] ? all.at[1]->input : TFSM_NONE);

      for (guint side = 0; side < 2; side++)
        {
          while (all.at[side] < all.end[side] && all.at[side]->input == input)
            all.at[side]++;
          one.end[side] = all.at[side];
        }
      count += compare_input (&comparison, one);
    }
  return count;
}
