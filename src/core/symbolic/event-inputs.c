#include "core/symbolic/event-inputs.h"

#include "core/model/builder.h"
#include "core/model/extensions.h"

/* No symbol can have this name. As an output it stands for a deadline. */
#define EVENT TFSM_HALF_NAME

TfsmMachine *
tfsm_events_to_inputs (const TfsmTable *table, gboolean keeps_delays)
{
  TfsmMachine *result = tfsm_copy_states (table->machine, NULL, NULL);
  TfsmId input = tfsm_names_add (result->inputs, EVENT);
  TfsmId deadline = tfsm_names_add (result->outputs, EVENT);

  for (TfsmId state = 0; state < table->n_states; state++)
    {
      TfsmGuard last_tick = { table->duration[state] - 1, table->duration[state] - 1 };
      TfsmId event = table->at_end[state];

      for (const TfsmRule *rule = table->rules + table->start[state];
           rule < table->rules + table->start[state + 1]; rule++)
        tfsm_machine_add_edge (result, tfsm_edge_guarded (state, rule->target, rule->guard,
                                                          rule->input, rule->output));
      tfsm_machine_state (result, state)->deadline = 0;
      if (event == TFSM_SILENCE && keeps_delays && state >= table->written->states->len)
        event = tfsm_names_find (result->outputs, "");

      if (event == TFSM_DEADLINE)
        tfsm_machine_add_edge (
            result, tfsm_edge_guarded (state, result->initial, last_tick, input, deadline));
      else if (event != TFSM_SILENCE)
        tfsm_machine_add_edge (
            result, tfsm_edge_guarded (state, table->next[state], last_tick, input, event));
      else if (table->next[state] != TFSM_NONE)
        tfsm_machine_add_edge (
            result, tfsm_edge_timeout (state, table->next[state], table->duration[state] / 2));
    }
  return result;
}

/* Takes the last name out of @names, and returns its number. */
static TfsmId
drop_last (TfsmNames **names)
{
  g_autoptr (TfsmNames) all = *names;
  TfsmId last = tfsm_names_count (all) - 1;

  *names = tfsm_names_new ();
  for (TfsmId id = 0; id < last; id++)
    tfsm_names_add (*names, tfsm_names_get (all, id));
  return last;
}

TfsmMachine *
tfsm_inputs_to_events (const TfsmMachine *machine)
{
  TfsmMachine *result = tfsm_copy_states (machine, NULL, NULL);
  TfsmId input = drop_last (&result->inputs);
  TfsmId deadline = drop_last (&result->outputs);
  TfsmId silence = tfsm_names_find (result->outputs, "");
  const TfsmEdge *event = NULL;
  g_auto (TfsmBuilder) builder;

  tfsm_builder_init (&builder, result);
  for (TfsmId id = 0; id < machine->edges->len; id++)
    {
      const TfsmEdge *edge = tfsm_machine_edge (machine, id);

      if (edge->input == input)
        event = edge;
      else
        tfsm_machine_add_edge (result, *edge);
      if (!event || (id + 1 < machine->edges->len && edge[1].source == edge->source))
        continue;

      /* A timeout after the event can only lead to where nothing is answered. */
      if (tfsm_edge_is_timeout (edge))
        g_array_set_size (result->edges, result->edges->len - 1);
      tfsm_builder_end_state (&builder, event->source, event->guard.last + 1,
                              event->output == deadline ? TFSM_NONE : event->target,
                              event->output == silence ? TFSM_SILENCE : event->output);
      event = NULL;
    }
  return result;
}
