#include "support/reference.h"

#include "support/support.h"

#define MOST_INPUTS 4

#define STATE(reference, i) (&g_array_index ((reference)->states, ReferenceState, i))
#define TRANSITION(reference, i) (&g_array_index ((reference)->transitions, ReferenceTransition, i))

const char *
reference_symbol (char letter, int number)
{
  g_autofree char *name = g_strdup_printf ("%c%d", letter, number);

  return g_intern_string (name);
}

Reference *
reference_new (guint n_states)
{
  Reference *reference = g_new0 (Reference, 1);

  reference->states = g_array_new (FALSE, TRUE, sizeof (ReferenceState));
  reference->transitions = g_array_new (FALSE, TRUE, sizeof (ReferenceTransition));
  for (guint i = 0; i < n_states; i++)
    g_array_append_vals (reference->states, &(ReferenceState){ NO_BOUND, 0 }, 1);
  return reference;
}

Reference *
reference_copy (const Reference *reference)
{
  Reference copy = { reference->initial, g_array_copy (reference->states),
                     g_array_copy (reference->transitions) };

  return g_memdup2 (&copy, sizeof copy);
}

void
reference_free (Reference *reference)
{
  g_array_unref (reference->states);
  g_array_unref (reference->transitions);
  g_free (reference);
}

static int
pick (GRand *random, guint count)
{
  return g_rand_int_range (random, 0, (int) count);
}

Shape
shape_random (GRand *random)
{
  return (Shape){ 1 + pick (random, 5), 1 + pick (random, 2),         1 + pick (random, 2),
                  1 + pick (random, 4), 0.1 + 0.4 * pick (random, 3), 0.15 * pick (random, 3) };
}

/* Cuts the clock axis at random places, from the left. */
static void
add_random_guards (Reference *reference, GRand *random, Shape shape, int state, int input)
{
  gint64 timeout = STATE (reference, state)->timeout;
  gint64 highest = timeout == NO_BOUND ? shape.constant : timeout - 1;
  ReferenceTransition next = { .source = state, .input = reference_symbol ('i', input) };

  for (gboolean last = FALSE; !last;)
    {
      next.upper = next.lower + pick (random, (guint) shape.constant + 1);
      next.upper_open = g_rand_boolean (random);
      if (next.upper == next.lower && (next.lower_open || next.upper_open))
        continue;
      last = next.upper > highest || pick (random, 4) == 0;
      if (last)
        {
          next.upper = timeout;
          next.upper_open = TRUE;
        }
      next.output = reference_symbol ('o', pick (random, shape.outputs));
      next.target = pick (random, shape.states);
      if (g_rand_double (random) >= shape.gaps)
        g_array_append_val (reference->transitions, next);
      next.lower = next.upper;
      next.lower_open = !next.upper_open;
    }
}

Reference *
reference_random (GRand *random, Shape shape)
{
  Reference *reference = reference_new (shape.states);

  for (int state = 0; state < (int) shape.states; state++)
    {
      if (g_rand_double (random) < shape.timeouts)
        *STATE (reference, state) = (ReferenceState){ 1 + pick (random, (guint) shape.constant),
                                                      pick (random, shape.states) };
      for (int input = 0; input < (int) shape.inputs; input++)
        add_random_guards (reference, random, shape, state, input);
    }
  return reference;
}

static void
shift_transitions (Reference *copy, const GArray *transitions, const int *seconds)
{
  for (guint i = 0; i < transitions->len; i++)
    {
      ReferenceTransition early = g_array_index (transitions, ReferenceTransition, i);
      ReferenceTransition late = early;
      gint64 cut = seconds[early.source] ? STATE (copy, early.source)->timeout : NO_BOUND;

      if (cut != NO_BOUND
          && (early.upper == NO_BOUND || early.upper > cut
              || (early.upper == cut && !early.upper_open)))
        {
          late.source = seconds[early.source];
          late.lower_open = late.lower_open && late.lower >= cut;
          late.lower = MAX (late.lower - cut, 0);
          late.upper = late.upper == NO_BOUND ? NO_BOUND : late.upper - cut;
          g_array_append_val (copy->transitions, late);
          early.upper = cut;
          early.upper_open = TRUE;
        }
      if (cut == NO_BOUND || early.lower < cut)
        g_array_append_val (copy->transitions, early);
    }
}

Reference *
reference_disguise (const Reference *reference, GRand *random)
{
  Reference *copy = reference_new (0);
  g_autofree int *seconds =
      g_new0 (int, reference->states->len); /* the second half of each, or 0 */
  gint64 largest = 3;

  copy->initial = reference->initial;
  g_array_append_vals (copy->states, reference->states->data, reference->states->len);
  for (guint state = 0; state < reference->states->len; state++)
    largest = MAX (largest, STATE (copy, state)->timeout);
  for (guint state = 0; state < reference->states->len; state++)
    {
      ReferenceState rest = *STATE (copy, state);

      if (rest.timeout == 1 || g_rand_boolean (random))
        continue;

      gint64 cut =
          1 + pick (random, (guint) (rest.timeout == NO_BOUND ? largest : rest.timeout - 1));
      rest.timeout = rest.timeout == NO_BOUND ? NO_BOUND : rest.timeout - cut;
      seconds[state] = (int) copy->states->len;
      *STATE (copy, state) = (ReferenceState){ cut, seconds[state] };
      g_array_append_val (copy->states, rest);
    }
  shift_transitions (copy, reference->transitions, seconds);
  return copy;
}

void
reference_mutate (Reference *reference, GRand *random)
{
  int change = pick (random, 4);
  int state = pick (random, reference->states->len);

  if (change == 0 || reference->transitions->len == 0)
    {
      *STATE (reference, state) =
          (ReferenceState){ 1 + pick (random, 4), pick (random, reference->states->len) };
      return;
    }

  guint chosen = (guint) pick (random, reference->transitions->len);
  if (change == 1)
    TRANSITION (reference, chosen)->output = reference_symbol ('o', pick (random, 3));
  else if (change == 2)
    TRANSITION (reference, chosen)->target = state;
  else
    g_array_remove_index (reference->transitions, chosen);
}

Reference *
reference_partner (const Reference *reference, GRand *random)
{
  int kinship = pick (random, 5);
  Reference *partner = kinship == 0 ? reference_random (random, shape_random (random))
                                    : reference_disguise (reference, random);

  if (kinship > 1)
    reference_mutate (partner, random);
  return partner;
}

Reference *
reference_from_machine (const TfsmMachine *machine)
{
  Reference *reference = reference_new (machine->states->len);

  g_assert_cmpint (machine->kind, ==, TFSM_TIMED);
  reference->initial = (int) machine->initial;
  for (TfsmId state = 0; state < machine->states->len; state++)
    if (tfsm_machine_state (machine, state)->deadline)
      *STATE (reference, state) =
          (ReferenceState){ tfsm_machine_state (machine, state)->deadline, .is_deadline = TRUE };
  for (TfsmId id = 0; id < machine->edges->len; id++)
    {
      const TfsmEdge *edge = tfsm_machine_edge (machine, id);

      if (tfsm_edge_is_timeout (edge))
        {
          g_assert_cmpint (STATE (reference, edge->source)->timeout, ==, NO_BOUND);
          *STATE (reference, edge->source) =
              (ReferenceState){ tfsm_edge_delay (edge), (int) edge->target,
                                tfsm_edge_speaks (edge) ? g_intern_string (
                                    tfsm_machine_output_name (machine, edge->output))
                                                        : NULL };
          continue;
        }

      ReferenceTransition transition = {
        (int) edge->source,
        (int) edge->target,
        g_intern_string (tfsm_machine_input_name (machine, edge->input)),
        g_intern_string (tfsm_machine_output_name (machine, edge->output)),
        tfsm_guard_lower (edge->guard),
        edge->guard.last == TFSM_FOREVER ? NO_BOUND : tfsm_guard_upper (edge->guard),
        tfsm_guard_lower_is_open (edge->guard),
        tfsm_guard_upper_is_open (edge->guard),
        edge->after,
      };
      g_array_append_val (reference->transitions, transition);
    }
  return reference;
}

static int
find_version (const Reference *reference)
{
  for (guint i = 0; i < reference->states->len; i++)
    if (STATE (reference, i)->output || STATE (reference, i)->is_deadline)
      return 2;
  for (guint i = 0; i < reference->transitions->len; i++)
    if (TRANSITION (reference, i)->after || !*TRANSITION (reference, i)->output)
      return 2;
  return 1;
}

char *
reference_to_text (const Reference *reference, char letter, gint64 scale)
{
  GString *text = g_string_new (NULL);

  g_string_printf (text, "tfsm %d\ninitial $%d\n", find_version (reference), reference->initial);
  for (guint i = 0; i < reference->states->len; i++)
    if (STATE (reference, i)->is_deadline)
      g_string_append_printf (text, "state $%u deadline=%" G_GINT64_FORMAT "\n", i,
                              STATE (reference, i)->timeout * scale);
    else
      g_string_append_printf (text, "state $%u\n", i);
  for (guint i = 0; i < reference->transitions->len; i++)
    {
      const ReferenceTransition *t = TRANSITION (reference, i);
      g_autofree char *upper = t->upper == NO_BOUND
                                   ? g_strdup ("∞")
                                   : g_strdup_printf ("%" G_GINT64_FORMAT, t->upper * scale);

      g_string_append_printf (text, "$%d -> $%d %c%" G_GINT64_FORMAT ",%s%c: %s/%s", t->source,
                              t->target, t->lower_open ? '(' : '[', t->lower * scale, upper,
                              t->upper_open ? ')' : ']', t->input, *t->output ? t->output : "\"\"");
      g_string_append_printf (text, t->after ? " after %" G_GINT64_FORMAT "\n" : "\n",
                              t->after * scale);
    }
  for (guint i = 0; i < reference->states->len; i++)
    if (STATE (reference, i)->timeout != NO_BOUND && !STATE (reference, i)->is_deadline)
      g_string_append_printf (text, "$%u -> $%d t=%" G_GINT64_FORMAT "%s%s\n", i,
                              STATE (reference, i)->target, STATE (reference, i)->timeout * scale,
                              STATE (reference, i)->output ? "/" : "",
                              STATE (reference, i)->output ? STATE (reference, i)->output : "");
  return g_strdelimit (g_string_free (text, FALSE), "$", letter);
}

TfsmMachine *
reference_to_machine (const Reference *reference)
{
  g_autofree char *text = reference_to_text (reference, 's', 1);

  return machine_from_text (text);
}

gboolean
reference_guard_holds (const ReferenceTransition *t, gint64 clock)
{
  if (t->lower_open ? clock <= t->lower * MILLI : clock < t->lower * MILLI)
    return FALSE;
  return t->upper == NO_BOUND
         || (t->upper_open ? clock < t->upper * MILLI : clock <= t->upper * MILLI);
}

static void
wait_for (const Reference *reference, int *state, gint64 *clock)
{
  for (const ReferenceState *now;
       (now = STATE (reference, *state))->timeout != NO_BOUND && *clock >= now->timeout * MILLI;)
    {
      *clock -= now->timeout * MILLI;
      *state = now->target;
    }
}

const char *
reference_step (const Reference *reference, int *state, gint64 delay, const char *input)
{
  const ReferenceTransition *taken = NULL;

  wait_for (reference, state, &delay);
  for (guint i = 0; i < reference->transitions->len; i++)
    {
      const ReferenceTransition *t = TRANSITION (reference, i);

      if (t->source == *state && t->input == input && reference_guard_holds (t, delay))
        {
          g_assert_null (taken);
          taken = t;
        }
    }
  if (!taken)
    return NULL;
  *state = taken->target;
  return taken->output;
}

char *
reference_run (const Reference *reference, const TfsmWord *word)
{
  GString *outputs = g_string_new (NULL);
  int state = reference->initial;
  gint64 before = 0;

  for (guint i = 0; i < word->len; i++)
    {
      const TfsmLetter *letter = tfsm_word_letter (word, i);
      gint64 now = letter->time.units * MILLI + letter->time.billionths / (TFSM_TIME_SCALE / MILLI);
      const char *output =
          reference_step (reference, &state, now - before, g_intern_string (letter->symbol));

      if (!output)
        break;
      g_string_append_printf (outputs, "%s ", output);
      before = now;
    }
  return g_string_free (outputs, FALSE);
}

/* Lets half a unit pass. Beyond its last constant, the clock of a state with no timeout stands. */
static void
advance (const Reference *reference, int *state, gint64 *clock)
{
  gboolean matters = STATE (reference, *state)->timeout != NO_BOUND;

  for (guint i = 0; i < reference->transitions->len && !matters; i++)
    matters =
        *clock <= MAX (TRANSITION (reference, i)->lower, TRANSITION (reference, i)->upper) * MILLI;
  if (matters)
    *clock += MILLI / 2;
  wait_for (reference, state, clock);
}

typedef struct
{
  int left;
  int right;
  guint inputs;
} Visit;

/* Returns whether one more input can tell the two apart, and otherwise queues where it leads. */
static gboolean
explore (const Reference *a,
         const Reference *b,
         gboolean one_way,
         Visit visit,
         GArray *queue,
         gboolean *queued)
{
  g_autoptr (GHashTable) seen = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  gint64 x = 0;
  gint64 y = 0;

  while (g_hash_table_add (
      seen, g_strdup_printf ("%d %d %d %d", visit.left, (int) x, visit.right, (int) y)))
    {
      for (int input = 0; input < MOST_INPUTS; input++)
        {
          Visit next = { visit.left, visit.right, visit.inputs + 1 };
          const char *left = reference_step (a, &next.left, x, reference_symbol ('i', input));
          const char *right = reference_step (b, &next.right, y, reference_symbol ('i', input));
          gboolean *known = &queued[(guint) next.left * b->states->len + (guint) next.right];

          if (left != right && (left || !one_way))
            return TRUE;
          if (left && !*known)
            {
              *known = TRUE;
              g_array_append_val (queue, next);
            }
        }
      advance (a, &visit.left, &x);
      advance (b, &visit.right, &y);
    }
  return FALSE;
}

guint
reference_distance (const Reference *a, const Reference *b, gboolean one_way)
{
  g_autoptr (GArray) queue = g_array_new (FALSE, FALSE, sizeof (Visit));
  g_autofree gboolean *queued = g_new0 (gboolean, (gsize) a->states->len * b->states->len);

  g_array_append_vals (queue, &(Visit){ a->initial, b->initial, 0 }, 1);
  for (guint i = 0; i < queue->len; i++)
    if (explore (a, b, one_way, g_array_index (queue, Visit, i), queue, queued))
      return g_array_index (queue, Visit, i).inputs + 1;
  return 0;
}

TfsmWord *
word_random (GRand *random, const Reference *guide)
{
  TfsmWord *word = tfsm_word_new ();
  int state = guide->initial;
  gint64 now = 0;

  for (int length = 1 + pick (random, 8); length > 0; length--)
    {
      const char *input = NULL;
      gint64 delay = 0;

      for (int tries = 0; tries < 4; tries++)
        {
          int next = state;

          input = reference_symbol ('i', pick (random, 2));
          delay = (gint64) pick (random, pick (random, 4) ? 5 : 40) * MILLI
                  + (g_rand_boolean (random) ? pick (random, MILLI) : 0);
          if (reference_step (guide, &next, delay, input))
            {
              state = next;
              break;
            }
        }
      now += delay;
      tfsm_word_append (
          word, input,
          (TfsmTime){ now / MILLI, (gint32) (now % MILLI) * (TFSM_TIME_SCALE / MILLI) });
    }
  return word;
}
