#include "core/model/properties.h"

#include "core/model/extensions.h"
#include "core/model/outgoing.h"

#include <glib/gi18n.h>

static const struct
{
  const char *id;
  const char *title;
} classes[TFSM_N_CLASSES] = {
  [TFSM_CLASS_UNTIMED] = { "untimed", N_ ("untimed") },
  [TFSM_CLASS_LCRO_GUARDS] = { "lcro-guards", N_ ("LCRO guards") },
  [TFSM_CLASS_LOOP_FREE_TIMEOUTS] = { "loop-free-timeouts", N_ ("loop-free timeouts") },
  [TFSM_CLASS_GUARDS] = { "guards-only", N_ ("guards only") },
  [TFSM_CLASS_TIMEOUTS] = { "timeouts-only", N_ ("timeouts only") },
  [TFSM_CLASS_GUARDS_AND_TIMEOUTS] = { "guards-and-timeouts", N_ ("guards and timeouts") },
};

static guint
count_covered_inputs (const TfsmOutgoing *outgoing, TfsmId state)
{
  TfsmTick end = tfsm_guard_clip (TFSM_GUARD_ALWAYS, outgoing->duration[state]).last;
  TfsmId input = TFSM_NONE;
  TfsmTick covered = -1;
  guint count = 0;

  for (guint at = outgoing->start[state]; at < outgoing->start[state + 1]; at++)
    {
      const TfsmEdge *edge = tfsm_outgoing_edge (outgoing, at);

      if (edge->input >= TFSM_HALF)
        break;
      if (edge->input != input)
        {
          input = edge->input;
          covered = -1;
        }
      if (covered < end && edge->guard.first <= covered + 1)
        {
          covered = MAX (covered, edge->guard.last);
          if (covered >= end)
            count++;
        }
    }
  return count;
}

gboolean
tfsm_is_complete (const TfsmMachine *machine)
{
  if (tfsm_find_extensions (machine) & (TFSM_EXTENSION_DELAYS | TFSM_EXTENSION_DEADLINES))
    return FALSE;

  g_autoptr (TfsmOutgoing) outgoing = tfsm_outgoing_new (machine);
  for (TfsmId state = 0; state < machine->states->len; state++)
    if (count_covered_inputs (outgoing, state) < tfsm_names_count (machine->inputs))
      return FALSE;
  return TRUE;
}

static TfsmId
timeout_target (const TfsmOutgoing *outgoing, TfsmId state)
{
  if (outgoing->duration[state] == TFSM_FOREVER)
    return TFSM_NONE;
  return tfsm_outgoing_edge (outgoing, outgoing->start[state + 1] - 1)->target;
}

static gboolean
has_timeout_loop (const TfsmOutgoing *outgoing)
{
  guint n_states = outgoing->machine->states->len;
  g_autofree guint *walk = g_new0 (guint, n_states + 1);

  for (TfsmId from = 0; from < n_states; from++)
    {
      TfsmId state = from;

      for (; state != TFSM_NONE && !walk[state]; state = timeout_target (outgoing, state))
        walk[state] = from + 1;
      if (state != TFSM_NONE && walk[state] == from + 1)
        return TRUE;
    }
  return FALSE;
}

guint
tfsm_classify (const TfsmMachine *machine)
{
  if (machine->kind == TFSM_UNTIMED || tfsm_find_extensions (machine))
    return 0;

  g_autoptr (TfsmOutgoing) outgoing = tfsm_outgoing_new (machine);
  gboolean timeouts = FALSE;
  gboolean guards = FALSE;
  gboolean lcro = TRUE;

  for (TfsmId id = 0; id < machine->edges->len; id++)
    {
      const TfsmEdge *edge = tfsm_machine_edge (machine, id);
      TfsmGuard life = tfsm_guard_clip (TFSM_GUARD_ALWAYS, outgoing->duration[edge->source]);

      if (tfsm_edge_is_timeout (edge))
        {
          timeouts = TRUE;
          continue;
        }
      guards |= edge->guard.first > 0 || edge->guard.last < life.last;
      lcro &= !tfsm_guard_lower_is_open (edge->guard) && tfsm_guard_upper_is_open (edge->guard);
    }

  const gboolean member[TFSM_N_CLASSES] = {
    [TFSM_CLASS_UNTIMED] = !guards && !timeouts,
    [TFSM_CLASS_LCRO_GUARDS] = !timeouts && lcro,
    [TFSM_CLASS_LOOP_FREE_TIMEOUTS] = !guards && !has_timeout_loop (outgoing),
    [TFSM_CLASS_GUARDS] = !timeouts,
    [TFSM_CLASS_TIMEOUTS] = !guards,
    [TFSM_CLASS_GUARDS_AND_TIMEOUTS] = TRUE,
  };
  guint bits = 0;
  for (guint which = 0; which < TFSM_N_CLASSES; which++)
    bits |= member[which] ? 1U << which : 0;
  return bits;
}

const char *
tfsm_class_id (TfsmClass which)
{
  return classes[which].id;
}

const char *
tfsm_class_title (TfsmClass which)
{
  return _ (classes[which].title);
}

char *
tfsm_classes_to_string (guint bits)
{
  GString *text = g_string_new (NULL);

  for (guint which = 0; which < TFSM_N_CLASSES; which++)
    if (bits & 1U << which)
      g_string_append_printf (text, "%s%s", text->len > 0 ? ", " : "", tfsm_class_title (which));
  return g_string_free (text, FALSE);
}
