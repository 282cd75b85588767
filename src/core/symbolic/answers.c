#include "core/symbolic/answers.h"

#include "core/util/tuples.h"

/* A leaf is the replies to this many inputs in a row, in two words each: the input, and the output
 * with the class. An inner node is one word, with its two children. An empty subtree is
 * TFSM_NO_ANSWER. */
#define LEAF_BITS 4
#define LEAF_INPUTS (1U << LEAF_BITS)

#define STEPS_FOR_A_NODE 4

struct TfsmAnswers
{
  const TfsmSegments *segments;
  const TfsmId *classes;
  TfsmTuples *nodes;
  guint height;    /* of the tree, which is 0 for an alphabet that fits in a leaf */
  GArray *found;   /* the result of tfsm_answers_of() */
  GArray *changes; /* working space */
};

TfsmAnswers *
tfsm_answers_new (const TfsmSegments *segments, const TfsmId *classes)
{
  TfsmAnswers *answers = g_new (TfsmAnswers, 1);
  guint n_inputs = tfsm_names_count (segments->table->inputs);

  *answers =
      (TfsmAnswers){ segments,
                     classes,
                     tfsm_tuples_new (),
                     n_inputs > LEAF_INPUTS ? g_bit_storage ((n_inputs - 1) >> LEAF_BITS) : 0,
                     g_array_new (FALSE, FALSE, sizeof (TfsmId)),
                     g_array_new (FALSE, FALSE, sizeof (TfsmId)) };
  tfsm_tuples_add (answers->nodes, (guint64[]){ 0 }, 0);
  return answers;
}

void
tfsm_answers_free (TfsmAnswers *answers)
{
  tfsm_tuples_free (answers->nodes);
  g_array_unref (answers->found);
  g_array_unref (answers->changes);
  g_free (answers);
}

static TfsmId
child_of (const TfsmAnswers *answers, TfsmId node, guint side)
{
  guint64 children = node == TFSM_NO_ANSWER ? 0 : *tfsm_tuples_get (answers->nodes, node, NULL);

  return side == 0 ? tfsm_high (children) : tfsm_low (children);
}

/* The tree @node, of @height, with @leaf in the place @number. */
static TfsmId
put_leaf (TfsmAnswers *answers, TfsmId node, guint height, guint number, TfsmId leaf)
{
  if (height == 0)
    return leaf;

  TfsmId children[] = { child_of (answers, node, 0), child_of (answers, node, 1) };
  guint side = number >> (height - 1) & 1;
  children[side] = put_leaf (answers, children[side], height - 1, number, leaf);

  guint64 word = tfsm_pack (children[0], children[1]);
  return word == 0 ? TFSM_NO_ANSWER : tfsm_tuples_add (answers->nodes, &word, 1);
}

static guint
put_reply (const TfsmAnswers *answers, guint64 *words, guint length, const TfsmRule *rule)
{
  words[length] = rule->input;
  words[length + 1] = tfsm_pack (rule->output, answers->classes[rule->target]);
  return length + 2;
}

static TfsmId
make_answer (TfsmAnswers *answers, TfsmId state, TfsmTick clock, guint64 *steps)
{
  const TfsmTable *table = answers->segments->table;
  const TfsmRule *rule = tfsm_table_next_rule (table, state, clock, NULL);
  TfsmId answer = TFSM_NO_ANSWER;

  while (rule)
    {
      guint64 words[2 * LEAF_INPUTS];
      guint number = rule->input >> LEAF_BITS;
      guint length = 0;

      for (; rule && rule->input >> LEAF_BITS == number;
           rule = tfsm_table_next_rule (table, state, clock, rule))
        length = put_reply (answers, words, length, rule);
      answer = put_leaf (answers, answer, answers->height, number,
                         tfsm_tuples_add (answers->nodes, words, length));
      *steps += length / 2 + STEPS_FOR_A_NODE * (answers->height + 1);
    }
  return answer;
}

/* @answer is that of the segment before @cursor. */
static TfsmId
change_answer (TfsmAnswers *answers, TfsmId answer, const TfsmCursor *cursor, guint64 *steps)
{
  tfsm_cursor_add_changes (cursor, g_array_set_size (answers->changes, 0));
  for (guint i = 0; i < answers->changes->len; i++)
    {
      guint number = g_array_index (answers->changes, TfsmId, i) >> LEAF_BITS;
      guint64 words[2 * LEAF_INPUTS];
      guint length = 0;

      if (i > 0 && g_array_index (answers->changes, TfsmId, i - 1) >> LEAF_BITS == number)
        continue;
      for (TfsmId input = number << LEAF_BITS; input >> LEAF_BITS == number; input++)
        {
          const TfsmRule *rule =
              tfsm_table_find_rule (answers->segments->table, cursor->state, input, cursor->clock);

          length = rule ? put_reply (answers, words, length, rule) : length;
        }
      answer = put_leaf (answers, answer, answers->height, number,
                         tfsm_tuples_add (answers->nodes, words, length));
      *steps += LEAF_INPUTS + STEPS_FOR_A_NODE * (answers->height + 1);
    }
  return answer;
}

const TfsmId *
tfsm_answers_of (TfsmAnswers *answers, TfsmId state, guint64 *steps)
{
  const TfsmSegments *segments = answers->segments;
  guint first = segments->start[state];
  guint count = segments->start[state + 1] - first;
  gboolean has_many =
      segments->table->start[state + 1] - segments->table->start[state] > LEAF_INPUTS
      && answers->height > 0;
  TfsmId *found =
      (TfsmId *) g_array_set_size (answers->found, MAX (count, answers->found->len))->data;

  for (guint i = 0; i < count; i++)
    {
      TfsmCursor cursor = { segments, state, first + i,
                            tfsm_segment_start (segments, state, first + i) };

      found[i] = i > 0 && has_many ? change_answer (answers, found[i - 1], &cursor, steps)
                                   : make_answer (answers, state, cursor.clock, steps);
    }
  return found;
}

static void
compare_leaves (const TfsmAnswers *answers, TfsmId before, TfsmId after, GArray *replies)
{
  guint n_old = 0;
  guint n_new = 0;
  const guint64 *old = tfsm_tuples_get (answers->nodes, before, &n_old);
  const guint64 *new = tfsm_tuples_get (answers->nodes, after, &n_new);

  for (guint i = 0, j = 0; i < n_old || j < n_new;)
    {
      guint64 input = MIN (i < n_old ? old[i] : G_MAXUINT64, j < n_new ? new[j] : G_MAXUINT64);
      guint64 was = i < n_old && old[i] == input ? old[i + 1] : G_MAXUINT64;
      guint64 is = j < n_new && new[j] == input ? new[j + 1] : G_MAXUINT64;

      if (was != is)
        g_array_append_vals (replies, &(TfsmReply){ (TfsmId) input, tfsm_high (is), tfsm_low (is) },
                             1);
      i += was != G_MAXUINT64 ? 2 : 0;
      j += is != G_MAXUINT64 ? 2 : 0;
    }
}

static void
compare_trees (
    const TfsmAnswers *answers, TfsmId before, TfsmId after, guint height, GArray *replies)
{
  if (before != after && height == 0)
    compare_leaves (answers, before, after, replies);
  for (guint side = 0; before != after && height > 0 && side < 2; side++)
    compare_trees (answers, child_of (answers, before, side), child_of (answers, after, side),
                   height - 1, replies);
}

void
tfsm_answers_compare (const TfsmAnswers *answers, TfsmId before, TfsmId after, GArray *replies)
{
  compare_trees (answers, before, after, answers->height, replies);
}
