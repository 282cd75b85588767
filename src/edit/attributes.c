#include "edit/attributes.h"

#include "core/model/notation.h"
#include "core/util/error.h"
#include "edit/operations.h"
#include "formats/text/label.h"

#include <glib/gi18n.h>

static char *
constant_to_string (gint64 value)
{
  return value == TFSM_FOREVER ? g_strdup ("∞") : g_strdup_printf ("%" G_GINT64_FORMAT, value);
}

static char *
optional_to_string (gint64 value)
{
  return value ? constant_to_string (value) : g_strdup ("");
}

char *
tfsm_attribute_get (const TfsmMachine *machine, TfsmAttribute attribute, TfsmId id)
{
  if (attribute == TFSM_ATTRIBUTE_TIMEOUT)
    {
      id = tfsm_find_timeout (machine, id);
      return id == TFSM_NONE
                 ? g_strdup ("")
                 : constant_to_string (tfsm_edge_delay (tfsm_machine_edge (machine, id)));
    }
  if (attribute == TFSM_ATTRIBUTE_MACHINE_NAME)
    return g_strdup (machine->name ? machine->name : "");
  if (attribute == TFSM_ATTRIBUTE_NAME)
    return g_strdup (tfsm_machine_state_name (machine, id));
  if (attribute == TFSM_ATTRIBUTE_DEADLINE)
    return optional_to_string (tfsm_machine_state (machine, id)->deadline);

  const TfsmEdge *edge = tfsm_machine_edge (machine, id);
  if (attribute == TFSM_ATTRIBUTE_OUTPUT_DELAY)
    return optional_to_string (edge->after);
  if (attribute == TFSM_ATTRIBUTE_INPUT)
    return g_strdup (tfsm_machine_input_name (machine, edge->input));
  if (attribute == TFSM_ATTRIBUTE_OUTPUT || attribute == TFSM_ATTRIBUTE_TIMEOUT_OUTPUT)
    return g_strdup (tfsm_machine_output_name (machine, edge->output));
  return constant_to_string (attribute == TFSM_ATTRIBUTE_UPPER ? tfsm_guard_upper (edge->guard)
                                                               : tfsm_guard_lower (edge->guard));
}

static gboolean
set_timeout (TfsmMachine **machine, TfsmId state, const char *text, GError **error)
{
  TfsmId edge = tfsm_find_timeout (*machine, state);
  gint64 delay = TFSM_FOREVER;

  if (*text && !tfsm_constant_read (text, &delay, error))
    return FALSE;

  if (delay == TFSM_FOREVER)
    {
      g_autoptr (TfsmSelection) removed = tfsm_selection_new_for (tfsm_edge_item (edge));
      g_autoptr (TfsmMachine) old = *machine;

      *machine = tfsm_machine_copy (old, removed);
    }
  else if (edge == TFSM_NONE && tfsm_machine_state (*machine, state)->deadline)
    {
      g_set_error_literal (
          error, TFSM_ERROR, TFSM_ERROR_SYNTAX,
          _ ("a state with a deadline cannot have a timeout; clear the deadline first"));
      return FALSE;
    }
  else if (edge == TFSM_NONE)
    tfsm_machine_add_edge (*machine, tfsm_edge_timeout (state, state, delay));
  else
    tfsm_machine_edge (*machine, edge)->guard = tfsm_edge_timeout (state, state, delay).guard;
  return TRUE;
}

static gboolean
set_deadline (TfsmMachine *machine, TfsmId state, const char *text, GError **error)
{
  gint64 *deadline = &tfsm_machine_state (machine, state)->deadline;

  if (!tfsm_deadline_read (*text ? text : "∞", deadline, error))
    return FALSE;
  if (*deadline == 0 || tfsm_find_timeout (machine, state) == TFSM_NONE)
    return TRUE;
  g_set_error_literal (
      error, TFSM_ERROR, TFSM_ERROR_SYNTAX,
      _ ("a state with a timeout cannot have a deadline; clear the timeout first"));
  return FALSE;
}

static gboolean
set_bound (TfsmEdge *edge, gboolean upper, const char *text, GError **error)
{
  TfsmGuard guard = edge->guard;
  gint64 value = 0;

  if (!tfsm_constant_read (text, &value, error))
    return FALSE;
  if (!upper && value == TFSM_FOREVER)
    {
      g_set_error_literal (error, TFSM_ERROR, TFSM_ERROR_SYNTAX, _ ("a guard cannot begin at ∞"));
      return FALSE;
    }
  edge->guard = tfsm_guard_from_bounds (
      upper ? tfsm_guard_lower (guard) : value, tfsm_guard_lower_is_open (guard),
      upper ? value : tfsm_guard_upper (guard), tfsm_guard_upper_is_open (guard));
  edge->guarded = TRUE;
  return TRUE;
}

static gboolean
set_symbol (TfsmMachine *machine, TfsmId id, gboolean output, const char *name, GError **error)
{
  const TfsmEdge *edge = tfsm_machine_edge (machine, id);
  g_autoptr (GString) label = g_string_new (NULL);

  if (!*name && !output)
    {
      g_set_error_literal (error, TFSM_ERROR, TFSM_ERROR_SYNTAX, _ ("a name is needed"));
      return FALSE;
    }
  if (output
      && g_regex_match_simple ("(^|\\s)after\\s+[0-9]+$", name, G_REGEX_DEFAULT,
                               G_REGEX_MATCH_DEFAULT))
    {
      g_set_error_literal (
          error, TFSM_ERROR, TFSM_ERROR_SYNTAX,
          _ ("this field takes only the name; an output delay has a field of its own"));
      return FALSE;
    }
  if (tfsm_edge_is_timeout (edge))
    g_string_printf (label, "t=%" G_GINT64_FORMAT, tfsm_edge_delay (edge));
  else if (edge->guarded)
    tfsm_guard_append (label, edge->guard);
  if (!tfsm_edge_is_timeout (edge))
    tfsm_name_append_quoted (label, output ? tfsm_machine_input_name (machine, edge->input) : name);
  g_string_append_c (label, '/');
  tfsm_name_append_quoted (label, output ? name : tfsm_machine_output_name (machine, edge->output));
  tfsm_delay_append (label, edge);
  return tfsm_relabel (machine, id, label->str, error);
}

/* The value of the timeout @id, or else the delay of its output. */
static gboolean
set_delay (TfsmMachine *machine, TfsmId id, const char *text, GError **error)
{
  TfsmEdge edge = *tfsm_machine_edge (machine, id);
  gboolean is_timeout = tfsm_edge_is_timeout (&edge);
  gint64 delay = 0;

  if ((*text || is_timeout) && !tfsm_constant_read (text, &delay, error))
    return FALSE;
  if (delay == TFSM_FOREVER)
    {
      g_set_error_literal (
          error, TFSM_ERROR, TFSM_ERROR_SYNTAX,
          is_timeout
              ? _ ("a timeout needs a number; to let the state wait for ever, delete the timeout")
              : _ ("an output delay cannot be ∞"));
      return FALSE;
    }
  if (is_timeout)
    edge.guard = tfsm_edge_timeout (edge.source, edge.target, delay).guard;
  else
    edge.after = delay;
  *tfsm_machine_edge (machine, id) = edge;
  return TRUE;
}

gboolean
tfsm_attribute_set (
    TfsmMachine **machine, TfsmAttribute attribute, TfsmId id, const char *text, GError **error)
{
  switch (attribute)
    {
    case TFSM_ATTRIBUTE_MACHINE_NAME:
      return tfsm_rename_machine (*machine, text, error);
    case TFSM_ATTRIBUTE_NAME:
      return tfsm_rename_state (*machine, id, text, error);
    case TFSM_ATTRIBUTE_TIMEOUT:
      return set_timeout (machine, id, text, error);
    case TFSM_ATTRIBUTE_DEADLINE:
      return set_deadline (*machine, id, text, error);
    case TFSM_ATTRIBUTE_LOWER:
    case TFSM_ATTRIBUTE_UPPER:
      return set_bound (tfsm_machine_edge (*machine, id), attribute == TFSM_ATTRIBUTE_UPPER, text,
                        error);
    case TFSM_ATTRIBUTE_INPUT:
    case TFSM_ATTRIBUTE_OUTPUT:
    case TFSM_ATTRIBUTE_TIMEOUT_OUTPUT:
      return set_symbol (*machine, id, attribute != TFSM_ATTRIBUTE_INPUT, text, error);
    default:
      return set_delay (*machine, id, text, error);
    }
}

void
tfsm_flip_guard_end (TfsmMachine *machine, TfsmId edge, gboolean upper)
{
  TfsmEdge *stored = tfsm_machine_edge (machine, edge);
  TfsmGuard guard = stored->guard;

  stored->guard = tfsm_guard_from_bounds (
      tfsm_guard_lower (guard), tfsm_guard_lower_is_open (guard) != !upper,
      tfsm_guard_upper (guard), tfsm_guard_upper_is_open (guard) != !!upper);
  stored->guarded = TRUE;
}
