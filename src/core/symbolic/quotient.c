#include "core/symbolic/quotient.h"

#include "core/util/blocks.h"
#include "core/util/partition.h"
#include "core/util/tuples.h"

#include <glib/gi18n.h>
#include <string.h>

#define HASHED_INPUTS 3
#define MOST_INPUTS_SORTED_BY 16

/* For each state, the states that lead to it: those from start[s] up to start[s + 1]. */
typedef struct
{
  guint *start;
  TfsmId *sources;
} Incoming;

/* The working data of partition refinement. A state is stale if its timeline has to be computed
 * again, because it mentions a state that has moved to a new class. */
typedef struct
{
  const TfsmTable *table;
  TfsmTimelines *timelines;
  TfsmBlocks *blocks;    /* the classes so far */
  const guint8 *entered; /* for each state, whether it is initial or the target of an input */
  Incoming by_input;
  Incoming by_timeout;
  TfsmId *stale;
  guint n_stale;
  TfsmId *next_in_group; /* links the stale states that have the same key */
} Refinement;

/* Lists the sources of the timeouts, or else of the inputs, by their target. It is a counting
 * sort: the count for state s is kept in start[s + 2], so that after summing and filling,
 * start[s] is where the sources of s begin. */
static Incoming
find_incoming (const TfsmTable *table, gboolean timeouts)
{
  guint count = table->n_states;
  Incoming incoming = { g_new0 (guint, count + 2),
                        g_new0 (TfsmId, (timeouts ? count : table->start[count]) + 1) };

  for (gboolean filling = FALSE; filling <= TRUE; filling++)
    {
      for (TfsmId state = 0; state < count; state++)
        for (guint at = timeouts ? 0 : table->start[state];
             at < (timeouts ? table->next[state] != TFSM_NONE : table->start[state + 1]); at++)
          {
            TfsmId target = timeouts ? table->next[state] : table->rules[at].target;

            if (filling)
              incoming.sources[incoming.start[target + 1]++] = state;
            else
              incoming.start[target + 2]++;
          }
      for (TfsmId state = 0; !filling && state < count; state++)
        incoming.start[state + 2] += incoming.start[state + 1];
    }
  return incoming;
}

static void
forget_sources (Refinement *refinement, const Incoming *incoming, TfsmId target)
{
  for (guint at = incoming->start[target]; at < incoming->start[target + 1]; at++)
    if (tfsm_timelines_forget (refinement->timelines, incoming->sources[at]))
      refinement->stale[refinement->n_stale++] = incoming->sources[at];
}

/* Splits the classes so that stale states stay together only if their @keys are equal, and none
 * stays with a state that is not stale. */
static void
split_by_keys (Refinement *refinement, const guint32 *keys)
{
  g_autoptr (TfsmTuples) groups = tfsm_tuples_new ();
  g_autofree TfsmId *firsts = g_new0 (TfsmId, refinement->n_stale);

  for (guint i = 0; i < refinement->n_stale; i++)
    {
      TfsmId state = refinement->stale[i];
      guint count = tfsm_tuples_count (groups);
      const TfsmBlock *block = &refinement->blocks->blocks[refinement->blocks->block_of[state]];

      if (!refinement->entered[state] || block->end - block->start == 1)
        continue;

      TfsmId group = tfsm_tuples_add (groups, (guint64[]){ keys[state] }, 1);

      refinement->next_in_group[state] = group == count ? TFSM_NONE : firsts[group];
      firsts[group] = state;
    }
  for (TfsmId group = 0; group < tfsm_tuples_count (groups); group++)
    {
      for (TfsmId state = firsts[group]; state != TFSM_NONE;
           state = refinement->next_in_group[state])
        tfsm_blocks_mark (refinement->blocks, state);
      tfsm_blocks_split (refinement->blocks);
    }
}

/* For each state, a hash of how it answers every sequence of up to HASHED_INPUTS inputs with no
 * delay. Equivalent states have equal hashes, so the classes can be split by them first. That
 * separates most states cheaply, and saves rounds of computing timelines. */
static guint32 *
hash_first_answers (const TfsmTable *table)
{
  guint32 *hashes = g_new0 (guint32, table->n_states);

  for (guint depth = 0; depth < HASHED_INPUTS; depth++)
    {
      g_autofree guint32 *previous = hashes;

      hashes = g_new0 (guint32, table->n_states);
      for (TfsmId state = 0; state < table->n_states; state++)
        for (const TfsmRule *rule = table->rules + table->start[state];
             rule < table->rules + table->start[state + 1]; rule++)
          if (rule->guard.first == 0)
            hashes[state] =
                tfsm_hash_words ((guint64[]){ tfsm_pack (rule->input, rule->output),
                                              tfsm_pack (hashes[state], previous[rule->target]) },
                                 2);
    }
  return hashes;
}

/* Adds an arc for each state that answers @input, now or after timeouts: labelled with the earliest
 * tick at which it does and with the output, and leading to the target. */
static void
add_earliest_answers (const Refinement *refinement, TfsmId input, GArray *arcs, TfsmTuples *labels)
{
  const TfsmTable *table = refinement->table;
  g_autofree gboolean *answers = g_new0 (gboolean, table->n_states);
  guint first = arcs->len;

  for (TfsmId state = 0; state < table->n_states; state++)
    for (const TfsmRule *rule = table->rules + table->start[state];
         !answers[state] && rule < table->rules + table->start[state + 1]; rule++)
      if (rule->input == input)
        {
          answers[state] = TRUE;
          g_array_append_vals (
              arcs,
              &(TfsmArc){ state, rule->target,
                          tfsm_tuples_add_pair (labels, tfsm_pack (input, rule->output),
                                                (guint64) rule->guard.first) },
              1);
        }
  for (guint i = first; i < arcs->len; i++)
    {
      TfsmArc arc = g_array_index (arcs, TfsmArc, i);

      for (guint at = refinement->by_timeout.start[arc.source];
           at < refinement->by_timeout.start[arc.source + 1]; at++)
        {
          TfsmId earlier = refinement->by_timeout.sources[at];
          const guint64 *label = tfsm_tuples_get (labels, arc.label, NULL);

          if (!answers[earlier])
            g_array_append_vals (
                arcs,
                &(TfsmArc){ earlier, arc.target,
                            tfsm_tuples_add_pair (labels, label[0],
                                                  label[1] + (guint64) table->duration[earlier]) },
                1);
        }
    }
}

/* Equivalent states have the same earliest answers, and those lead to equivalent states. So
 * Hopcroft's method on them gives classes that need only be split further. All states are stale
 * afterwards. */
static gboolean
split_by_earliest_answers (Refinement *refinement, const TfsmBudget *budget, GError **error)
{
  const TfsmTable *table = refinement->table;
  g_autoptr (GArray) arcs = g_array_new (FALSE, FALSE, sizeof (TfsmArc));
  g_autoptr (TfsmTuples) labels = tfsm_tuples_new ();

  for (TfsmId input = 0; input < MIN (tfsm_names_count (table->inputs), MOST_INPUTS_SORTED_BY);
       input++)
    add_earliest_answers (refinement, input, arcs, labels);

  g_autofree TfsmId *classes = tfsm_partition (table->n_states, (TfsmArc *) arcs->data, arcs->len,
                                               tfsm_tuples_count (labels), budget, error);
  if (!classes)
    return FALSE;
  refinement->n_stale = 0;
  for (TfsmId state = 0; state < table->n_states; state++)
    {
      tfsm_timelines_forget (refinement->timelines, state);
      refinement->stale[refinement->n_stale++] = state;
    }
  split_by_keys (refinement, classes);
  return TRUE;
}

static gboolean
refine_classes (Refinement *refinement, const TfsmBudget *budget, GError **error)
{
  TfsmBlocks *blocks = refinement->blocks;
  g_autofree guint32 *keys = hash_first_answers (refinement->table);
  guint64 size = tfsm_machine_size (refinement->table->machine);
  guint64 modest = tfsm_work_new (budget, size, TRUE).most;
  TfsmWork work = tfsm_work_new (budget, size, FALSE);

  /* Timelines mention only the classes of entered states, so only those need sorting. */
  for (TfsmId state = 0; state < refinement->table->n_states; state++)
    if (refinement->entered[state])
      refinement->stale[refinement->n_stale++] = state;
  split_by_keys (refinement, keys);
  while (refinement->n_stale > 0)
    {
      if (work.steps > modest && !split_by_earliest_answers (refinement, budget, error))
        return FALSE;
      modest = work.steps > modest ? G_MAXUINT64 : modest;

      guint n_old_blocks = blocks->n_blocks;

      /* A stale state's new timeline mentions a new class, so it differs from the timeline of every
       * state that is not stale. */
      for (guint i = 0; i < refinement->n_stale; i++)
        if (refinement->entered[refinement->stale[i]])
          keys[refinement->stale[i]] =
              tfsm_timelines_of (refinement->timelines, refinement->stale[i]);
      work.steps = tfsm_timelines_count_steps (refinement->timelines);
      if (!tfsm_work_continues (&work, N_ ("finding the equivalent states"), error))
        return FALSE;
      split_by_keys (refinement, keys);
      refinement->n_stale = 0;
      for (const TfsmBlock *block = blocks->blocks + n_old_blocks;
           block < blocks->blocks + blocks->n_blocks; block++)
        for (guint at = block->start; at < block->end; at++)
          forget_sources (refinement, &refinement->by_input, blocks->order[at]);
      for (guint i = 0; i < refinement->n_stale; i++)
        forget_sources (refinement, &refinement->by_timeout, refinement->stale[i]);
    }
  return TRUE;
}

static gboolean
merge_equivalent (TfsmQuotient *quotient,
                  TfsmBlocks *blocks,
                  const guint8 *entered,
                  const TfsmBudget *budget,
                  GError **error)
{
  const TfsmTable *table = quotient->segments->table;
  g_autofree TfsmId *stale = g_new (TfsmId, table->n_states);
  g_autofree TfsmId *next_in_group = g_new0 (TfsmId, table->n_states);
  Refinement refinement = { table,
                            quotient->timelines,
                            blocks,
                            entered,
                            find_incoming (table, FALSE),
                            find_incoming (table, TRUE),
                            stale,
                            0,
                            next_in_group };
  gboolean finished = refine_classes (&refinement, budget, error);

  g_free (refinement.by_input.start);
  g_free (refinement.by_input.sources);
  g_free (refinement.by_timeout.start);
  g_free (refinement.by_timeout.sources);
  return finished;
}

/* For each state, whether it is initial or an input leads there from a reachable one. */
static guint8 *
find_entered (const TfsmTable *table)
{
  guint8 *entered = g_new0 (guint8, table->n_states);

  entered[table->machine->initial] = TRUE;
  for (TfsmId state = 0; state < table->n_states; state++)
    for (guint at = table->start[state]; table->reachable[state] && at < table->start[state + 1];
         at++)
      entered[table->rules[at].target] = TRUE;
  return entered;
}

static void
choose_entries (TfsmQuotient *quotient, const guint8 *entered)
{
  const TfsmTable *table = quotient->segments->table;

  quotient->entries = g_new (TfsmId, table->n_states);
  memset (quotient->entries, 0xFF, table->n_states * sizeof (TfsmId));
  for (TfsmId state = table->n_states; state-- > 0;)
    if (entered[state])
      quotient->entries[quotient->classes[state]] = state;
  quotient->entries[quotient->classes[table->machine->initial]] = table->machine->initial;
}

TfsmQuotient *
tfsm_quotient_new (const TfsmMachine *machine,
                   gboolean merge,
                   const TfsmBudget *budget,
                   GError **error)
{
  TfsmSegments *segments = tfsm_segments_new (machine, NULL, error);

  if (!segments)
    return NULL;

  g_autoptr (TfsmQuotient) quotient = g_new0 (TfsmQuotient, 1);
  g_autofree guint8 *entered = find_entered (segments->table);
  g_auto (TfsmBlocks) blocks;

  tfsm_blocks_init (&blocks, machine->states->len);
  quotient->segments = segments;
  quotient->timelines =
      tfsm_timelines_new (segments, merge ? blocks.block_of : blocks.order, budget);
  if (merge && !merge_equivalent (quotient, &blocks, entered, budget, error))
    return NULL;
  quotient->classes = merge ? g_steal_pointer (&blocks.block_of) : g_steal_pointer (&blocks.order);
  choose_entries (quotient, entered);
  return g_steal_pointer (&quotient);
}

void
tfsm_quotient_free (TfsmQuotient *quotient)
{
  tfsm_timelines_free (quotient->timelines);
  tfsm_segments_free (quotient->segments);
  g_free (quotient->classes);
  g_free (quotient->entries);
  g_free (quotient);
}
