#include "support/reference-waiting.h"

#define MOST_INPUTS 4

#define STATE(reference, i) (&g_array_index ((reference)->states, ReferenceState, i))
#define TRANSITION(reference, i) (&g_array_index ((reference)->transitions, ReferenceTransition, i))

typedef struct
{
  int state;
  gint64 clock;
  const ReferenceTransition
      *pending; /* whose output is still to come; the clock counts its delay */
} Configuration;

gint64
time_to_milli (TfsmTime time)
{
  return time.units * MILLI + time.billionths / (TFSM_TIME_SCALE / MILLI);
}

TfsmTime
time_from_milli (gint64 time)
{
  return (TfsmTime){ time / MILLI, (gint32) (time % MILLI) * (TFSM_TIME_SCALE / MILLI) };
}

static const char *
random_output (GRand *random)
{
  return reference_symbol ('o', g_rand_int_range (random, 0, 2));
}

void
reference_extend (Reference *reference, GRand *random, gboolean silent_delays)
{
  for (guint i = 0; i < reference->states->len; i++)
    {
      double chance = STATE (reference, i)->timeout == NO_BOUND ? 1 : g_rand_double (random);

      STATE (reference, i)->is_deadline = chance < 0.15;
      STATE (reference, i)->output = chance >= 0.15 && chance < 0.6 ? random_output (random) : NULL;
    }
  for (guint i = 0; i < reference->transitions->len; i++)
    {
      double chance = g_rand_double (random);

      if (chance < 0.2)
        TRANSITION (reference, i)->after = g_rand_int_range (random, 1, 4);
      if (chance > (silent_delays ? 0.1 : 0.2) && chance < 0.4)
        TRANSITION (reference, i)->output = g_intern_string ("");
    }
}

void
reference_mutate_waiting (Reference *reference, GRand *random)
{
  ReferenceState *state =
      STATE (reference, g_rand_int_range (random, 0, (int) reference->states->len));

  if (state->timeout != NO_BOUND && g_rand_boolean (random))
    {
      state->is_deadline = g_rand_int_range (random, 0, 3) == 0;
      state->output = state->is_deadline || state->output ? NULL : random_output (random);
    }
  else if (reference->transitions->len > 0)
    TRANSITION (reference, g_rand_int_range (random, 0, (int) reference->transitions->len))->after =
        g_rand_int_range (random, 0, 4);
}

/* Lets up to @most time pass, but not beyond a timeout, a deadline or a delayed output. Returns the
 * time, and sets @event to the output at its end, to "" for none, or to NULL for a deadline. */
static gint64
pass (const Reference *reference, Configuration *now, gint64 most, const char **event)
{
  const ReferenceState *state = STATE (reference, now->state);
  gint64 end = now->pending ? now->pending->after : state->timeout;

  *event = g_intern_string ("");
  if (end == NO_BOUND || now->clock + most < end * MILLI)
    {
      now->clock += most;
      return most;
    }

  gint64 passed = end * MILLI - now->clock;
  if (now->pending)
    *event = now->pending->output;
  else if (state->output || state->is_deadline)
    *event = state->output;
  *now = (Configuration){ now->pending ? now->pending->target : state->target, 0, NULL };
  return passed;
}

/* The output that is given at once, or NULL for no answer. */
static const char *
answer (const Reference *reference, Configuration *now, const char *input)
{
  for (guint i = 0; !now->pending && i < reference->transitions->len; i++)
    {
      const ReferenceTransition *t = TRANSITION (reference, i);

      if (t->source == now->state && t->input == input && reference_guard_holds (t, now->clock))
        {
          *now = (Configuration){ t->target, 0, t->after ? t : NULL };
          return t->after ? g_intern_string ("") : t->output;
        }
    }
  return NULL;
}

char *
reference_trace (const Reference *reference, const TfsmWord *word, gint64 until)
{
  GString *trace = g_string_new (NULL);
  Configuration now = { reference->initial };
  const char *output = "";
  gint64 time = 0;

  for (guint i = 0; i <= word->len && output; i++)
    {
      gint64 end = i < word->len ? time_to_milli (tfsm_word_letter (word, i)->time) : until;

      while (time < end && output)
        {
          time += pass (reference, &now, end - time, &output);
          if (output && *output)
            g_string_append_printf (trace, "%s@%d ", output, (int) time);
        }
      if (!output || i == word->len)
        break;
      output = answer (reference, &now, g_intern_string (tfsm_word_letter (word, i)->symbol));
      if (output)
        g_string_append_printf (trace, "%s@%d ", output, (int) time);
    }
  if (!output)
    g_string_append_printf (trace, "!@%d", (int) time);
  return g_string_free (trace, FALSE);
}

typedef struct
{
  Configuration sides[2];
} Pair;

/* Beyond every constant, the clock of a state that never ends need not run on. */
static const char *
pass_half (const Reference *reference, Configuration *now)
{
  gboolean matters = now->pending || STATE (reference, now->state)->timeout != NO_BOUND;
  const char *event = g_intern_string ("");

  for (guint i = 0; i < reference->transitions->len && !matters; i++)
    matters = now->clock
              <= MAX (TRANSITION (reference, i)->lower, TRANSITION (reference, i)->upper) * MILLI;
  if (matters)
    pass (reference, now, MILLI / 2, &event);
  return event;
}

static void
enqueue (GArray *pairs, GHashTable *seen, Pair pair)
{
  char *key = g_strdup_printf ("%d %d %p %d %d %p", pair.sides[0].state, (int) pair.sides[0].clock,
                               (const void *) pair.sides[0].pending, pair.sides[1].state,
                               (int) pair.sides[1].clock, (const void *) pair.sides[1].pending);

  if (g_hash_table_add (seen, key))
    g_array_append_val (pairs, pair);
}

int
reference_fewest_inputs (const Reference *a, const Reference *b, gboolean one_way)
{
  g_autoptr (GHashTable) seen = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (GArray) pairs = g_array_new (FALSE, FALSE, sizeof (Pair));

  enqueue (pairs, seen, (Pair){ { { a->initial }, { b->initial } } });
  for (guint first = 0, end, n_inputs = 0; first < pairs->len; first = end, n_inputs++)
    {
      for (end = first; end < pairs->len; end++)
        {
          Pair pair = g_array_index (pairs, Pair, end);
          const char *left = pass_half (a, &pair.sides[0]);

          if (left != pass_half (b, &pair.sides[1]) && (left || !one_way))
            return (int) n_inputs;
          if (left)
            enqueue (pairs, seen, pair);
        }
      for (guint i = first * MOST_INPUTS; i < end * MOST_INPUTS; i++)
        {
          Pair pair = g_array_index (pairs, Pair, i / MOST_INPUTS);
          const char *input = reference_symbol ('i', (int) (i % MOST_INPUTS));
          const char *left = answer (a, &pair.sides[0], input);

          if (left != answer (b, &pair.sides[1], input) && (left || !one_way))
            return (int) n_inputs + 1;
          if (left)
            enqueue (pairs, seen, pair);
        }
    }
  return -1;
}

static gint64
random_delay (GRand *random)
{
  return g_rand_boolean (random) ? g_rand_int_range (random, 0, 10) * (MILLI / 2)
                                 : g_rand_int_range (random, 0, 5 * MILLI);
}

TfsmWord *
word_random_waiting (GRand *random, const Reference *guide, gint64 *until)
{
  TfsmWord *word = tfsm_word_new ();

  for (int tries = g_rand_int_range (random, 0, 12); tries > 0; tries--)
    {
      tfsm_word_append (
          word, reference_symbol ('i', g_rand_int_range (random, 0, 2)),
          time_from_milli (time_to_milli (tfsm_word_end (word)) + random_delay (random)));

      g_autofree char *trace = reference_trace (guide, word, 0);
      if (strchr (trace, '!') && g_rand_int_range (random, 0, 20) > 0)
        g_array_set_size (word, word->len - 1);
    }
  *until = time_to_milli (tfsm_word_end (word)) + random_delay (random);
  return word;
}
