#include "core/symbolic/witness-search.h"

#include "core/util/error.h"
#include "core/util/union-find.h"

#include <glib/gi18n.h>

/* A look-up in a large hash table waits for memory. */
#define STEPS_FOR_A_LOOKUP 3

void
tfsm_search_init (TfsmSearch *search,
                  const TfsmTable *left,
                  const TfsmTable *right,
                  gboolean one_way)
{
  *search = (TfsmSearch){ left, right, one_way,
                          .visits = g_array_new (FALSE, FALSE, sizeof (TfsmVisit)) };
  g_array_append_vals (search->visits,
                       &(TfsmVisit){ left->machine->initial, right->machine->initial }, 1);
}

void
tfsm_search_clear (TfsmSearch *search)
{
  g_clear_pointer (&search->visits, g_array_unref);
}

static gboolean
is_worth_a_visit (TfsmSearch *search, TfsmId left, TfsmId right)
{
  if (!search->queued)
    return !search->sets
           || !tfsm_sets_are_joined (search->sets, left, search->left->n_states + right);

  search->steps += STEPS_FOR_A_LOOKUP;
  return tfsm_pair_set_add (search->queued, left, right);
}

/* @a and @b are the rules for the input of @step, or NULL. */
static void
compare_rules (TfsmSearch *search, TfsmVisit step, const TfsmRule *a, const TfsmRule *b)
{
  search->steps++;
  if (!a && (!b || search->one_way))
    return;
  search->found = !a || !b || a->output != b->output;
  step.left = !a ? TFSM_NONE : search->found ? a->output : a->target;
  step.right = !b ? TFSM_NONE : search->found ? b->output : b->target;
  if (search->found)
    search->last = step;
  else if (is_worth_a_visit (search, step.left, step.right))
    g_array_append_val (search->visits, step);
}

void
tfsm_search_compare (
    TfsmSearch *search, TfsmId visit, TfsmTick delay, TfsmAnchor left, TfsmAnchor right)
{
  const TfsmRule *a = NULL;
  const TfsmRule *b = NULL;

  while (!search->found)
    {
      a = tfsm_table_next_rule (search->left, left.state, left.clock, a);
      if (search->one_way)
        b = a ? tfsm_table_find_rule (search->right, right.state, a->input, right.clock) : NULL;
      else
        b = tfsm_table_next_rule (search->right, right.state, right.clock, b);

      TfsmId input = MIN (a ? a->input : TFSM_NONE, b ? b->input : TFSM_NONE);
      if (input == TFSM_NONE)
        return;
      compare_rules (search, (TfsmVisit){ .parent = visit, .input = input, .delay = delay },
                     a && a->input == input ? a : NULL, b && b->input == input ? b : NULL);
    }
}

void
tfsm_search_compare_inputs (TfsmSearch *search,
                            TfsmId visit,
                            TfsmTick delay,
                            TfsmAnchor left,
                            TfsmAnchor right,
                            const GArray *inputs)
{
  for (guint i = 0; i < inputs->len && !search->found; i++)
    {
      TfsmId input = g_array_index (inputs, TfsmId, i);

      compare_rules (search, (TfsmVisit){ .parent = visit, .input = input, .delay = delay },
                     tfsm_table_find_rule (search->left, left.state, input, left.clock),
                     tfsm_table_find_rule (search->right, right.state, input, right.clock));
    }
}

gboolean
tfsm_search_compare_events (
    TfsmSearch *search, TfsmId visit, TfsmTick delay, TfsmId left, TfsmId right)
{
  if (left != right && !(search->one_way && left == TFSM_DEADLINE))
    {
      search->found = TRUE;
      search->last = (TfsmVisit){ left, right, visit, TFSM_TIMEOUT, delay };
    }
  return left == right && left != TFSM_DEADLINE;
}

static char *
output_name (const TfsmSearch *search, TfsmId output)
{
  return g_strdup (tfsm_table_event_name (search->right, output));
}

gboolean
tfsm_search_finish (const TfsmSearch *search, TfsmWitness **witness, GError **error)
{
  g_autoptr (GArray) path = g_array_new (FALSE, FALSE, sizeof (TfsmVisit));
  g_autoptr (TfsmWord) word = tfsm_word_new ();
  TfsmTime time = { 0, 0 };

  *witness = NULL;
  if (!search->found)
    return TRUE;

  g_array_append_val (path, search->last);
  for (TfsmId visit = search->last.parent; visit > 0;
       visit = tfsm_search_visit (search, visit).parent)
    g_array_append_val (path, g_array_index (search->visits, TfsmVisit, visit));
  for (guint i = path->len; i-- > 0;)
    {
      const TfsmVisit *step = &g_array_index (path, TfsmVisit, i);

      time = tfsm_time_add (time, tfsm_time_from_tick (step->delay));
      if (time.units > TFSM_MAX_TIME)
        {
          g_set_error_literal (error, TFSM_ERROR, TFSM_ERROR_LIMIT,
                               _ ("the machines differ, but the witness would pass the limit of "
                                  "4×10^18 for a timestamp"));
          return FALSE;
        }
      if (step->input != TFSM_TIMEOUT)
        tfsm_word_append (word, tfsm_names_get (search->right->inputs, step->input), time);
    }

  *witness = g_new (TfsmWitness, 1);
  **witness = (TfsmWitness){ g_steal_pointer (&word), output_name (search, search->last.left),
                             output_name (search, search->last.right), time };
  return TRUE;
}
