#include "diagram/scene/display-names.h"

#include "core/model/notation.h"

#include <string.h>

/* A comma outside brackets would make one input look like a list of them. */
static gboolean
looks_like_a_list (const char *name)
{
  int depth = 0;

  for (const char *at = name; *at; at++)
    {
      depth += strchr ("([{", *at) ? 1 : strchr (")]}", *at) ? -1 : 0;
      if (*at == ',' && depth <= 0)
        return TRUE;
    }
  return FALSE;
}

static gboolean
needs_quotes (const char *name, gboolean is_input)
{
  if (!*name || *name == '"' || strpbrk (name, "\n\t") || strstr (name, "→")
      || tfsm_is_blank (g_utf8_get_char (name))
      || tfsm_is_blank (g_utf8_get_char (g_utf8_prev_char (name + strlen (name)))))
    return TRUE;

  /* Nor may a name seem to end with an output delay. */
  const char *delay = is_input ? NULL : g_strrstr (name, " after ");
  if (delay && g_ascii_isdigit (delay[strlen (" after ")]))
    return TRUE;

  /* The first slash ends the input, and a guard or a timeout comes before that. */
  return is_input
         && (strpbrk (name, "/:") || strchr ("[(", *name) || g_str_has_prefix (name, "t=")
             || looks_like_a_list (name));
}

void
tfsm_display_symbol (GString *text, const char *name, gboolean is_input)
{
  if (needs_quotes (name, is_input))
    tfsm_name_append_quoted (text, name);
  else
    tfsm_append (text, name);
}

char *
tfsm_display_label (const TfsmMachine *machine, const TfsmEdge *edge, gboolean with_output)
{
  GString *text = g_string_new (NULL);

  if (tfsm_edge_is_timeout (edge))
    g_string_printf (text, "t=%" G_GINT64_FORMAT, tfsm_edge_delay (edge));
  else if (edge->guarded)
    {
      tfsm_guard_append (text, edge->guard);
      tfsm_append (text, ": ");
    }
  if (!tfsm_edge_is_timeout (edge))
    tfsm_display_symbol (text, tfsm_machine_input_name (machine, edge->input), TRUE);
  if (with_output && edge->output != TFSM_TIMEOUT)
    {
      tfsm_append (text, "/");
      tfsm_display_symbol (text, tfsm_machine_output_name (machine, edge->output), FALSE);
      tfsm_delay_append (text, edge);
    }
  return g_string_free (text, FALSE);
}

const char *
tfsm_display_sign (const TfsmEdge *edge)
{
  if (edge->difference == TFSM_ONLY_IN_A)
    return "−";
  return edge->difference == TFSM_ONLY_IN_B ? "+" : NULL;
}

char *
tfsm_display_output (const TfsmMachine *machine, const TfsmEdge *edge)
{
  const char *name = tfsm_machine_output_name (machine, edge->output);
  GString *text = g_string_new (*name ? name : "\"\"");

  tfsm_delay_append (text, edge);
  return g_string_free (text, FALSE);
}
