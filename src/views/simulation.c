#include "views/simulation.h"

#include "core/model/notation.h"
#include "core/model/run.h"

#include <glib/gi18n.h>
#include <math.h>

#define MOST_SILENT_TIMEOUTS_IN_A_ROW 4
#define MOST_TIMEOUTS_IN_A_ROW 16

static TfsmTime
time_of_input (const TfsmWord *word, guint sent)
{
  return sent > 0 ? tfsm_word_letter (word, sent - 1)->time : (TfsmTime){ 0, 0 };
}

/* The timeout for a NULL @input. A table has no edges, since it merges them. */
static TfsmId
find_edge (const TfsmTable *table, TfsmId state, const char *input, TfsmTick clock)
{
  const TfsmMachine *machine = table->machine;
  TfsmId symbol = input ? tfsm_names_find (machine->inputs, input) : TFSM_HALF;

  for (TfsmId id = 0; id < machine->edges->len; id++)
    {
      const TfsmEdge *edge = tfsm_machine_edge (machine, id);

      if (edge->source == state && MIN (edge->input, TFSM_HALF) == symbol
          && (!input || tfsm_guard_holds (edge->guard, clock)))
        return id;
    }
  return TFSM_NONE;
}

/* From clock 0 in @state. */
static TfsmPosition
after_waiting (const TfsmTable *table, TfsmId state, TfsmTime delay)
{
  TfsmPosition position = { state, delay, TFSM_NONE, NULL };
  TfsmTick ticks = tfsm_time_to_tick (delay);

  if (state == TFSM_NONE)
    return position;

  TfsmTick clock = tfsm_table_wait (table, &position.state, ticks);
  if (clock >= table->duration[position.state])
    return (TfsmPosition){ TFSM_NONE, { 0, 0 }, TFSM_NONE, NULL };
  position.clock.units = clock / 2;
  if (ticks > 0 && clock == 0)
    {
      tfsm_table_wait (table, &state, ticks - 1);
      position.edge = find_edge (table, state, NULL, 0);
      if (table->at_end[state] != TFSM_SILENCE)
        position.output = tfsm_names_get (table->outputs, table->at_end[state]);
    }
  return position;
}

/* The same, and then @input. The edge is looked for only if @with_edge. */
static TfsmPosition
after_sending (
    const TfsmTable *table, TfsmId state, TfsmTime delay, const char *input, gboolean with_edge)
{
  TfsmTick clock =
      state == TFSM_NONE ? 0 : tfsm_table_wait (table, &state, tfsm_time_to_tick (delay));
  const TfsmRule *rule =
      state == TFSM_NONE
          ? NULL
          : tfsm_table_find_rule (table, state, tfsm_names_find (table->inputs, input), clock);

  if (!rule)
    return (TfsmPosition){ TFSM_NONE, { 0, 0 }, TFSM_NONE, NULL };
  return (TfsmPosition){ rule->target,
                         { 0, 0 },
                         with_edge ? find_edge (table, state, input, clock) : TFSM_NONE,
                         tfsm_names_get (table->outputs, rule->output) };
}

TfsmPosition
tfsm_locate (const TfsmTable *table, const TfsmWord *word, TfsmInstant instant)
{
  TfsmPosition position = { table->machine->initial, { 0, 0 }, TFSM_NONE, NULL };
  TfsmTime delay = tfsm_time_subtract (instant.time, time_of_input (word, instant.sent));

  for (guint i = 0; i < instant.sent; i++)
    position = after_sending (table, position.state, tfsm_word_delay (word, i),
                              tfsm_word_letter (word, i)->symbol, i + 1 == instant.sent);
  return tfsm_time_to_tick (delay) == 0 ? position : after_waiting (table, position.state, delay);
}

static const TfsmMoment *
last_moment (const TfsmSimulation *simulation)
{
  return tfsm_simulation_moment (simulation, simulation->moments->len - 1);
}

static void
add_wait (TfsmSimulation *simulation, const TfsmMoment *from, TfsmTime delay, gboolean after_gap)
{
  TfsmMoment moment = { { tfsm_time_add (from->instant.time, delay), from->instant.sent },
                        FALSE,
                        after_gap };

  if (tfsm_time_compare (moment.instant.time, last_moment (simulation)->instant.time) <= 0)
    return;
  for (guint track = 0; track < simulation->n_tracks; track++)
    moment.positions[track] =
        after_waiting (simulation->segments[track]->table, from->positions[track].state, delay);
  g_array_append_val (simulation->moments, moment);
}

/* The first timeout on any track after @ticks, and the last one up to them, counted from @from. */
static void
find_timeouts (const TfsmSimulation *simulation,
               const TfsmMoment *from,
               TfsmTick ticks,
               TfsmTick *next,
               TfsmTick *latest)
{
  *next = TFSM_FOREVER;
  *latest = 0;
  for (guint track = 0; track < simulation->n_tracks; track++)
    {
      const TfsmTable *table = simulation->segments[track]->table;
      TfsmId state = from->positions[track].state;

      if (state == TFSM_NONE)
        continue;

      TfsmTick entered = ticks - tfsm_table_wait (table, &state, ticks);
      TfsmTick end = tfsm_ticks_add (entered, table->duration[state]);

      /* Only a deadline can have passed. */
      *next = MIN (*next, end > ticks ? end : TFSM_FOREVER);
      *latest = MAX (*latest, end > ticks ? entered : end);
    }
}

/* The first few timeouts after @start ticks and within @delay, and the last. */
static void
add_timeouts (TfsmSimulation *simulation, const TfsmMoment *from, TfsmTick start, TfsmTime delay)
{
  TfsmTick end = tfsm_time_to_tick (delay);
  TfsmTick next = start;
  TfsmTick latest = 0;

  for (guint count = 0, n_silent = 0;; count++)
    {
      find_timeouts (simulation, from, next, &next, &latest);
      if (next > end)
        return;
      if (n_silent == MOST_SILENT_TIMEOUTS_IN_A_ROW || count == MOST_TIMEOUTS_IN_A_ROW)
        break;

      /* A ½ step into an open region is shown in its middle, unless the wait is over before. */
      TfsmTime time = tfsm_time_from_tick (next);
      add_wait (simulation, from, tfsm_time_compare (time, delay) < 0 ? time : delay, FALSE);

      const TfsmPosition *positions = last_moment (simulation)->positions;
      n_silent = positions[0].output || positions[1].output ? 0 : n_silent + 1;
    }

  TfsmTick first_left_out = next;
  find_timeouts (simulation, from, end, &next, &latest);
  add_wait (simulation, from, latest == end ? delay : tfsm_time_from_tick (latest),
            latest > first_left_out);
}

/* The ticks after @from at which waiting first brings the two machines different things. Returns
 * TFSM_FOREVER if it does not within @ticks. */
static TfsmTick
find_difference (const TfsmSimulation *simulation, const TfsmMoment *from, TfsmTick ticks)
{
  const TfsmTable *left = simulation->segments[0]->table;
  const TfsmTable *right = simulation->segments[1]->table;
  TfsmId states[] = { from->positions[0].state, from->positions[1].state };

  for (TfsmTick now = 0; states[0] != TFSM_NONE && states[1] != TFSM_NONE;)
    {
      TfsmEvent a = tfsm_table_event (left, states[0]);
      TfsmEvent b = tfsm_table_event (right, states[1]);

      now = tfsm_ticks_add (now, MIN (a.delay, b.delay));
      if (now > ticks)
        break;
      if (a.delay != b.delay
          || g_strcmp0 (tfsm_table_event_name (left, left->at_end[a.state]),
                        tfsm_table_event_name (right, right->at_end[b.state]))
                 != 0)
        return now;
      states[0] = left->next[a.state];
      states[1] = right->next[b.state];
    }
  return TFSM_FOREVER;
}

/* What happens within @delay after @from. A first difference is never left out. */
static void
add_waiting (TfsmSimulation *simulation, const TfsmMoment *from, TfsmTime delay)
{
  TfsmTick difference = simulation->n_tracks == 2 && !simulation->difference
                            ? find_difference (simulation, from, tfsm_time_to_tick (delay))
                            : TFSM_FOREVER;

  if (difference != TFSM_FOREVER)
    {
      add_timeouts (simulation, from, 0, tfsm_time_from_tick (difference));
      simulation->difference = simulation->moments->len - 1;
    }
  add_timeouts (simulation, from, difference == TFSM_FOREVER ? 0 : difference, delay);
}

static void
add_input (TfsmSimulation *simulation, guint number)
{
  const TfsmLetter *letter = tfsm_word_letter (simulation->word, number);
  TfsmTime delay = tfsm_word_delay (simulation->word, number);
  TfsmMoment from = *last_moment (simulation);
  TfsmMoment moment = { { letter->time, number + 1 }, TRUE, FALSE };

  add_waiting (simulation, &from, delay);
  for (guint track = 0; track < simulation->n_tracks; track++)
    moment.positions[track] =
        after_sending (simulation->segments[track]->table, from.positions[track].state, delay,
                       letter->symbol, FALSE);
  if (simulation->n_tracks == 2 && !simulation->difference
      && g_strcmp0 (moment.positions[0].output, moment.positions[1].output) != 0)
    simulation->difference = simulation->moments->len;
  g_array_append_val (simulation->moments, moment);
}

TfsmSimulation *
tfsm_simulation_new (
    const TfsmMachine *a, const TfsmMachine *b, TfsmWord *word, TfsmTime end, GError **error)
{
  g_autoptr (TfsmSimulation) simulation = g_atomic_rc_box_new0 (TfsmSimulation);
  const TfsmMachine *const machines[TFSM_MOST_TRACKS] = { a, b };
  TfsmMoment moment = { 0 };

  simulation->word = g_array_ref (word);
  simulation->moments = g_array_new (FALSE, FALSE, sizeof (TfsmMoment));
  for (guint track = 0; track < TFSM_MOST_TRACKS && machines[track]; track++)
    {
      g_autoptr (TfsmRun) run = tfsm_run (machines[track], word, end, error);

      simulation->segments[track] = run ? tfsm_segments_new (machines[track], NULL, error) : NULL;
      if (!simulation->segments[track])
        return NULL;
      simulation->refusals[track] = g_steal_pointer (&run->refusal);
      simulation->n_tracks++;
      moment.positions[track] =
          (TfsmPosition){ machines[track]->initial, { 0, 0 }, TFSM_NONE, NULL };
    }

  g_array_append_val (simulation->moments, moment);
  for (guint number = 0; number < word->len; number++)
    add_input (simulation, number);
  moment = *last_moment (simulation);
  if (tfsm_time_compare (end, moment.instant.time) > 0)
    {
      add_waiting (simulation, &moment, tfsm_time_subtract (end, moment.instant.time));
      add_wait (simulation, &moment, tfsm_time_subtract (end, moment.instant.time), FALSE);
    }
  return g_steal_pointer (&simulation);
}

void
tfsm_simulation_set_observed (TfsmSimulation *simulation, const char *observed)
{
  simulation->observed = g_strdup (observed);
  simulation->difference = simulation->moments->len - 1;
}

TfsmSimulation *
tfsm_simulation_ref (TfsmSimulation *simulation)
{
  return g_atomic_rc_box_acquire (simulation);
}

static void
simulation_clear (gpointer data)
{
  TfsmSimulation *simulation = data;

  for (guint track = 0; track < simulation->n_tracks; track++)
    {
      tfsm_segments_free (simulation->segments[track]);
      g_free (simulation->refusals[track]);
    }
  g_free (simulation->observed);
  g_array_unref (simulation->word);
  g_array_unref (simulation->moments);
}

void
tfsm_simulation_unref (TfsmSimulation *simulation)
{
  g_atomic_rc_box_release_full (simulation, simulation_clear);
}

TfsmInstant
tfsm_simulation_instant (const TfsmSimulation *simulation, double place)
{
  guint number = (guint) CLAMP (place, 0, simulation->moments->len - 1);
  TfsmInstant instant = tfsm_simulation_moment (simulation, number)->instant;

  if (number + 1 == simulation->moments->len)
    return instant;

  /* Between two moments, time moves in round steps: ten to a hundred of them. */
  TfsmTime gap = tfsm_time_subtract (tfsm_simulation_moment (simulation, number + 1)->instant.time,
                                     instant.time);
  double length = (double) gap.units + (double) gap.billionths / TFSM_TIME_SCALE;
  double step = pow (10, floor (log10 (fmax (length, 1e-8))) - 1);
  double passed = floor (length * (place - number) / step) * step;
  TfsmTime delay = { (gint64) passed, (gint32) fmin (round (fmod (passed, 1) * TFSM_TIME_SCALE),
                                                     TFSM_TIME_SCALE - 1) };

  instant.time = tfsm_time_add (instant.time, tfsm_time_compare (delay, gap) < 0 ? delay : gap);
  return instant;
}

static gboolean
find_cursor (const TfsmSimulation *simulation, guint track, TfsmInstant instant, TfsmCursor *cursor)
{
  const TfsmSegments *segments = simulation->segments[track];
  TfsmPosition position = tfsm_locate (segments->table, simulation->word, instant);

  if (position.state != TFSM_NONE)
    *cursor = tfsm_cursor_at (
        segments, position.state,
        segments->table->machine->kind == TFSM_TIMED ? tfsm_time_to_tick (position.clock) : 0);
  return position.state != TFSM_NONE;
}

const TfsmEdge *
tfsm_find_delayed (const TfsmTable *table, TfsmId state)
{
  for (TfsmId id = 0; state >= table->written->states->len && id < table->written->edges->len; id++)
    if (tfsm_machine_edge (table->machine, id)->target == state)
      return tfsm_machine_edge (table->written, id);
  return NULL;
}

char *
tfsm_answer_to_string (const TfsmAnswer *answer)
{
  if (!answer->output)
    return g_strdup (_ ("no answer"));

  GString *text = g_string_new (*answer->output ? answer->output : _ ("no output"));
  tfsm_delay_append (text, &(TfsmEdge){ .after = answer->after });
  return g_string_free (text, FALSE);
}

static void
add_answers (GArray *inputs, GHashTable *positions, const TfsmCursor *cursor, guint track)
{
  const TfsmTable *table = cursor->segments->table;

  for (const TfsmRule *rule = NULL; (rule = tfsm_cursor_next_rule (cursor, rule));)
    {
      TfsmEnabledInput added = { tfsm_names_get (table->inputs, rule->input), .n_answers = 1 };
      gpointer position = NULL;

      if (!g_hash_table_lookup_extended (positions, added.input, NULL, &position))
        {
          position = GUINT_TO_POINTER (inputs->len);
          g_hash_table_insert (positions, (gpointer) added.input, position);
          g_array_append_val (inputs, added);
        }

      const TfsmEdge *delayed = tfsm_find_delayed (table, rule->target);
      g_array_index (inputs, TfsmEnabledInput, GPOINTER_TO_UINT (position)).answers[track] =
          (TfsmAnswer){ table->machine->kind == TFSM_TIMED ? rule->guard : TFSM_GUARD_ALWAYS,
                        tfsm_names_get (table->outputs, delayed ? delayed->output : rule->output),
                        tfsm_machine_state_name (table->machine,
                                                 delayed ? delayed->target : rule->target),
                        delayed ? delayed->after : 0 };
    }
}

static int
compare_differences (gconstpointer a, gconstpointer b)
{
  return ((const TfsmEnabledInput *) b)->differs - ((const TfsmEnabledInput *) a)->differs;
}

GArray *
tfsm_simulation_enabled (const TfsmSimulation *simulation, TfsmInstant instant)
{
  GArray *inputs = g_array_new (FALSE, FALSE, sizeof (TfsmEnabledInput));
  g_autoptr (GHashTable) positions = g_hash_table_new (g_str_hash, g_str_equal);
  TfsmCursor cursor;

  for (guint track = 0; track < simulation->n_tracks; track++)
    if (find_cursor (simulation, track, instant, &cursor))
      add_answers (inputs, positions, &cursor, track);
  for (guint i = 0; simulation->n_tracks == 2 && i < inputs->len; i++)
    {
      TfsmEnabledInput *enabled = &g_array_index (inputs, TfsmEnabledInput, i);
      const TfsmAnswer *answers = enabled->answers;

      enabled->differs = g_strcmp0 (answers[0].output, answers[1].output) != 0
                         || answers[0].after != answers[1].after;
      if (enabled->differs || answers[0].guard.first != answers[1].guard.first
          || answers[0].guard.last != answers[1].guard.last)
        enabled->n_answers = 2;
    }
  g_array_sort (inputs, compare_differences);
  return inputs;
}

char *
tfsm_enabled_input_describe (const TfsmEnabledInput *enabled)
{
  const TfsmAnswer *answers = enabled->answers;
  gboolean both = enabled->n_answers == 2
                  || (answers[1].target && !g_str_equal (answers[0].target, answers[1].target));
  GString *text = g_string_new (enabled->input);

  for (guint track = 0; track < (both ? 2 : 1); track++)
    {
      g_string_append (text, !both ? ": " : track == 0 ? "\nA: " : "\nB: ");
      if (!answers[track].output)
        {
          g_string_append (text, _ ("no answer"));
          continue;
        }

      g_autofree char *output = tfsm_answer_to_string (&answers[track]);
      tfsm_guard_append (text, answers[track].guard);
      g_string_append_printf (text, " %s → %s", output, answers[track].target);
    }
  return g_string_free (text, FALSE);
}

/* The ticks from @cursor to the next output or deadline. */
static TfsmTick
ticks_until_event (const TfsmCursor *cursor)
{
  TfsmTick delay = tfsm_table_event (cursor->segments->table, cursor->state).delay;

  return delay == TFSM_FOREVER ? TFSM_FOREVER : delay - cursor->clock;
}

static gboolean
find_next (const TfsmSimulation *simulation,
           TfsmInstant instant,
           TfsmTick (*ticks_until) (const TfsmCursor *cursor),
           TfsmTime *time)
{
  TfsmTime since = time_of_input (simulation->word, instant.sent);
  TfsmTick remaining = TFSM_FOREVER;
  TfsmCursor cursor;

  for (guint track = 0; track < simulation->n_tracks; track++)
    if (find_cursor (simulation, track, instant, &cursor))
      remaining = MIN (remaining, ticks_until (&cursor));
  if (remaining == TFSM_FOREVER || instant.time.units + remaining / 2 >= TFSM_MAX_TIME)
    return FALSE;
  *time = tfsm_time_add (
      since, tfsm_time_from_tick (tfsm_time_to_tick (tfsm_time_subtract (instant.time, since))
                                  + remaining));
  return TRUE;
}

gboolean
tfsm_simulation_next_change (const TfsmSimulation *simulation, TfsmInstant instant, TfsmTime *time)
{
  return find_next (simulation, instant, tfsm_cursor_remaining, time);
}

gboolean
tfsm_simulation_next_output (const TfsmSimulation *simulation, TfsmInstant instant, TfsmTime *time)
{
  return find_next (simulation, instant, ticks_until_event, time);
}

TfsmTime
tfsm_simulation_suggest_delay (const TfsmSimulation *simulation)
{
  const TfsmMachine *machine = simulation->segments[0]->table->machine;
  TfsmTick least = TFSM_FOREVER;
  TfsmTime delay = { 1, 0 };

  for (TfsmId id = 0; machine->kind == TFSM_TIMED && id < machine->edges->len; id++)
    {
      TfsmGuard guard = tfsm_machine_edge (machine, id)->guard;

      if (guard.first > 1 || guard.last > 0)
        least =
            MIN (least, guard.first > 1 ? guard.first : guard.last + (guard.last < TFSM_FOREVER));
    }

  /* At most half of the least constant, which has two ticks for each unit. */
  while (least < TFSM_FOREVER && 10 * delay.units <= least / 4)
    delay.units *= 10;
  return delay.units > 1 ? delay : tfsm_time_from_tick (1);
}

gboolean
tfsm_simulation_has_events (const TfsmSimulation *simulation)
{
  for (guint track = 0; track < simulation->n_tracks; track++)
    if (simulation->segments[track]->table->events)
      return TRUE;
  return FALSE;
}

char *
tfsm_simulation_describe (const TfsmSimulation *simulation, guint track, TfsmInstant instant)
{
  const TfsmTable *table = simulation->segments[track]->table;
  TfsmPosition position = tfsm_locate (table, simulation->word, instant);

  if (position.state == TFSM_NONE)
    return g_strdup (simulation->refusals[track]);

  const char *state = tfsm_machine_state_name (table->machine, position.state);
  g_autofree char *clock = tfsm_time_to_string (position.clock);
  const TfsmEdge *delayed = tfsm_find_delayed (table, position.state);
  if (delayed)
    {
      g_autofree char *left = tfsm_time_to_string (
          tfsm_time_subtract ((TfsmTime){ delayed->after, 0 }, position.clock));
      const char *output = tfsm_machine_output_name (table->written, delayed->output);

      return g_strdup_printf (
          _ ("%s is due in %s"),
          *output ? output : tfsm_machine_state_name (table->written, delayed->target), left);
    }
  if (position.output && !*position.output)
    return g_strdup_printf (_ ("enters %s with no output"), state);
  if (position.output)
    return g_strdup_printf (tfsm_edge_speaks (tfsm_machine_edge (table->machine, position.edge))
                                ? _ ("gives %s and enters %s")
                                : _ ("answers %s and enters %s"),
                            position.output, state);
  return table->machine->kind == TFSM_TIMED ? g_strdup_printf (_ ("in %s, clock %s"), state, clock)
                                            : g_strdup_printf (_ ("in %s"), state);
}
