#include "core/symbolic/rebuild.h"

#include <glib/gi18n.h>

TfsmId
tfsm_rebuild_keep (TfsmRebuild *rebuild, TfsmId original)
{
  TfsmTimelines *timelines = rebuild->quotient->timelines;
  const TfsmMachine *machine = rebuild->quotient->segments->table->machine;

  if (rebuild->numbers[original])
    return rebuild->numbers[original] - 1;

  TfsmPending pending = { tfsm_timelines_head (timelines, tfsm_timelines_of (timelines, original)),
                          original, 0 };
  TfsmId state = tfsm_machine_inherit_state (rebuild->result, machine, original);

  tfsm_machine_state (rebuild->result, state)->notes =
      tfsm_notes_copy (tfsm_machine_state (machine, original)->notes);
  g_array_append_val (rebuild->pending, pending);
  rebuild->numbers[original] = state + 1;
  return state;
}

TfsmId
tfsm_rebuild_add (TfsmRebuild *rebuild, TfsmPending pending)
{
  const TfsmMachine *machine = rebuild->quotient->segments->table->machine;
  g_autoptr (GString) name = g_string_new (tfsm_machine_state_name (machine, pending.original));
  TfsmOrigin origin = tfsm_machine_origin (machine, pending.original);

  for (guint side = 0; side < G_N_ELEMENTS (origin.anchors); side++)
    origin.anchors[side].clock += pending.offset;
  g_string_append_c (name, '+');
  tfsm_number_append (name, pending.offset / 2);
  g_array_append_val (rebuild->pending, pending);
  return tfsm_machine_add_derived_state (rebuild->result, name, origin);
}

void
tfsm_rebuild_init (TfsmRebuild *rebuild, const TfsmQuotient *quotient, const gboolean *also)
{
  const TfsmTable *table = quotient->segments->table;
  const TfsmMachine *machine = table->machine;

  *rebuild = (TfsmRebuild){ quotient,
                            tfsm_machine_new_derived (machine, TFSM_TIMED),
                            .replies = g_array_new (FALSE, FALSE, sizeof (TfsmReply)),
                            .pending = g_array_new (FALSE, FALSE, sizeof (TfsmPending)),
                            .numbers = g_new0 (TfsmId, table->n_states),
                            .of_class = g_new0 (TfsmId, table->n_states) };
  tfsm_machine_reserve_edges (rebuild->result, machine->edges->len);
  tfsm_builder_init (&rebuild->builder, rebuild->result);
  rebuild->result->name = g_strdup (machine->name);
  for (guint part = 0; part < TFSM_N_PARTS; part++)
    rebuild->result->notes[part] = tfsm_notes_copy (machine->notes[part]);

  for (TfsmId state = 0; state < table->n_states; state++)
    if (tfsm_quotient_is_entry (quotient, state) || (also && also[state]))
      rebuild->of_class[quotient->classes[state]] = tfsm_rebuild_keep (rebuild, state);
  rebuild->result->initial = rebuild->numbers[machine->initial] - 1;
  for (TfsmId state = 0; state < table->n_states; state++)
    {
      TfsmId entry = quotient->entries[quotient->classes[state]];

      if (table->reachable[state] && entry != TFSM_NONE && entry != state)
        tfsm_machine_absorb (rebuild->result, rebuild->numbers[entry] - 1,
                             tfsm_machine_origin (machine, state));
    }
}

void
tfsm_rebuild_clear (TfsmRebuild *rebuild)
{
  g_clear_pointer (&rebuild->result, tfsm_machine_unref);
  tfsm_builder_clear (&rebuild->builder);
  g_array_unref (rebuild->replies);
  g_array_unref (rebuild->pending);
  g_free (rebuild->numbers);
  g_free (rebuild->of_class);
}

/* From @tick on, @state gives @answer in place of @before. */
static void
write_segment (TfsmRebuild *rebuild, TfsmId state, TfsmTick tick, TfsmId before, TfsmId answer)
{
  tfsm_answers_compare (tfsm_timelines_answers (rebuild->quotient->timelines), before, answer,
                        g_array_set_size (rebuild->replies, 0));
  for (guint i = 0; i < rebuild->replies->len; i++)
    {
      TfsmReply reply = g_array_index (rebuild->replies, TfsmReply, i);

      tfsm_builder_end_guard (&rebuild->builder, state, reply.input, tick);
      if (reply.output != TFSM_NONE)
        tfsm_builder_add (&rebuild->builder, state, (TfsmGuard){ tick, TFSM_FOREVER }, reply.input,
                          reply.output, rebuild->of_class[reply.target]);
    }
}

gboolean
tfsm_rebuild_allows (const TfsmRebuild *rebuild,
                     guint64 n_segments,
                     const TfsmBudget *budget,
                     GError **error)
{
  /* A transition begins or ends at each. */
  return tfsm_budget_allows (budget, N_ ("the new machine"), rebuild->result->states->len,
                             n_segments / 2, error);
}

gboolean
tfsm_rebuild_write (TfsmRebuild *rebuild,
                    TfsmId state,
                    TfsmTick duration,
                    TfsmId next,
                    const TfsmBudget *budget,
                    GError **error)
{
  TfsmPending at = tfsm_rebuild_pending (rebuild, state);
  const TfsmMachine *result = rebuild->result;
  TfsmId before = TFSM_NO_ANSWER;
  TfsmTick tick = 0;

  while (tick < duration)
    {
      /* With no timeout, the last guard may begin just after the largest constant. */
      TfsmTick end = MIN (tfsm_ticks_add (tick, at.head.length), duration);
      gboolean needs_no_timeout =
          duration == TFSM_FOREVER
          && (end == TFSM_FOREVER
              || (end == TFSM_LONGEST_STATE + 1
                  && tfsm_timelines_outline (rebuild->quotient->timelines, at.head.rest).depth
                         == 0));
      gboolean too_long = end > TFSM_LONGEST_STATE && !needs_no_timeout;

      end = too_long ? TFSM_LONGEST_STATE : end;
      if (end > tick)
        write_segment (rebuild, state, tick, tick == 0 ? TFSM_NO_ANSWER : before, at.head.answer);
      before = at.head.answer;
      if (at.head.length != TFSM_FOREVER && (at.head.length -= end - tick) == 0)
        at.head = tfsm_timelines_head (rebuild->quotient->timelines, at.head.rest);
      tick = end;
      if (too_long)
        {
          at.offset += TFSM_LONGEST_STATE;

          TfsmId continuation = tfsm_rebuild_add (rebuild, at);
          tfsm_builder_end_state (&rebuild->builder, state, TFSM_LONGEST_STATE, continuation,
                                  TFSM_SILENCE);
          g_array_index (rebuild->pending, TfsmPending, continuation).original = TFSM_NONE;
          state = continuation;
          duration = duration == TFSM_FOREVER ? TFSM_FOREVER : duration - TFSM_LONGEST_STATE;
          tick = 0;
        }
      if (!tfsm_budget_continues (budget, error)
          || !tfsm_budget_allows (budget, N_ ("the new machine"), result->states->len,
                                  result->edges->len, error))
        return FALSE;
    }
  tfsm_builder_end_state (&rebuild->builder, state, duration, next, TFSM_SILENCE);
  return tfsm_budget_continues (budget, error);
}
