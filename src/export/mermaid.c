#include "export/mermaid.h"

#include "core/model/notation.h"
#include "core/util/tuples.h"
#include "diagram/scene/display-names.h"

/* Whether the character at @at means nothing to Mermaid's grammar, to its Markdown or to HTML. */
static gboolean
is_plain (const char *text, const char *at)
{
  gboolean is_inner = at > text && g_ascii_isalnum (at[-1]) && g_ascii_isalnum (at[1]);

  /* Any line with "direction LR" in it is taken for that statement. */
  if (*at == ' ')
    return at > text && at[1] && at[1] != ' ' && g_ascii_tolower (at[-1]) != 'n';
  if ((guchar) *at >= 0x80)
    return !g_utf8_strchr ("ﬂ¶", -1, g_utf8_get_char (at)) && !tfsm_is_blank (g_utf8_get_char (at));
  if (*at == '[' || *at == ']')
    return at == text || at[1] == ':';
  return g_ascii_isalnum (*at) || strchr ("(,/=", *at) || (*at == ')' && at[1] != ' ')
         || (is_inner && strchr ("_-+", *at));
}

static void
append_text (GString *mermaid, const char *text)
{
  for (const char *at = text; *at; at = g_utf8_next_char (at))
    if (is_plain (text, at))
      g_string_append_unichar (mermaid, g_utf8_get_char (at));
    else
      g_string_append_printf (mermaid, "#%u;", g_utf8_get_char (at));
}

static void
free_string (gpointer string)
{
  g_string_free (string, TRUE);
}

GString *
tfsm_mermaid_write (const TfsmMachine *machine)
{
  GString *mermaid = g_string_new ("stateDiagram-v2\n");
  g_autoptr (TfsmTuples) pairs = tfsm_tuples_new ();
  g_autoptr (GPtrArray) lines = g_ptr_array_new_with_free_func (free_string);

  for (TfsmId state = 0; state < machine->states->len; state++)
    {
      const char *name = tfsm_machine_state_name (machine, state);
      g_autofree char *deadline = tfsm_deadline_to_string (machine, state);

      append_text (g_string_append (mermaid, "    state \""), *name ? name : "\"\"");
      if (deadline)
        g_string_append_printf (mermaid, "<br>%s", deadline);
      g_string_append_printf (mermaid, "\" as s%u\n", state);
    }
  if (machine->initial != TFSM_NONE)
    g_string_append_printf (mermaid, "    [*] --> s%u\n", machine->initial);

  /* Mermaid draws only one of the loops of a state, so edges with the same ends share an arrow. */
  for (TfsmId id = 0; id < machine->edges->len; id++)
    {
      const TfsmEdge *edge = tfsm_machine_edge (machine, id);
      TfsmId line = tfsm_tuples_add_pair (pairs, edge->source, edge->target);
      g_autofree char *label = tfsm_display_label (machine, edge, TRUE);

      if (line < lines->len)
        g_string_append (lines->pdata[line], "<br>");
      else
        {
          g_ptr_array_add (lines, g_string_new (NULL));
          g_string_printf (lines->pdata[line], "    s%u --> s%u: ", edge->source, edge->target);
        }
      append_text (lines->pdata[line], label);
    }
  for (guint i = 0; i < lines->len; i++)
    g_string_append_printf (mermaid, "%s\n", ((GString *) lines->pdata[i])->str);
  return mermaid;
}
