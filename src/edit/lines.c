#include "edit/lines.h"

#include "core/model/notation.h"
#include "diagram/scene/card-lines.h"
#include "edit/operations.h"
#include "formats/text/label.h"

GArray *
tfsm_line_edges (const TfsmScene *scene, TfsmId edge)
{
  const TfsmArrow *arrow = &scene->arrows[scene->arrow_of_edge[edge]];
  GArray *edges = g_array_new (FALSE, FALSE, sizeof (TfsmId));
  guint first = arrow->first_caption;

  while (tfsm_line_end (scene, arrow, first) <= scene->caption_of_edge[edge])
    first = tfsm_line_end (scene, arrow, first);
  for (guint i = first, end = tfsm_line_end (scene, arrow, first); i < end; i++)
    g_array_append_val (edges, scene->captions[i].edge);
  return edges;
}

gboolean
tfsm_line_is_selected (const TfsmScene *scene, TfsmId edge, const TfsmSelection *selection)
{
  g_autoptr (GArray) edges = tfsm_line_edges (scene, edge);

  for (guint i = 0; i < edges->len; i++)
    if (!tfsm_selection_has (selection, tfsm_edge_item (g_array_index (edges, TfsmId, i))))
      return FALSE;
  return edges->len > 1 && tfsm_scene_is_compact (scene);
}

char *
tfsm_line_to_string (const TfsmMachine *machine, const GArray *edges)
{
  const TfsmEdge *first = tfsm_machine_edge (machine, g_array_index (edges, TfsmId, 0));
  GString *text = g_string_new (NULL);

  if (first->guarded)
    {
      tfsm_guard_append (text, first->guard);
      g_string_append (text, ": ");
    }
  for (guint i = 0; i < edges->len; i++)
    {
      g_string_append (text, i > 0 ? ", " : "");
      tfsm_names_append (text, machine->inputs,
                         tfsm_machine_edge (machine, g_array_index (edges, TfsmId, i))->input);
    }
  g_string_append_c (text, '/');
  tfsm_names_append (text, machine->outputs, first->output);
  return g_string_free (text, FALSE);
}

char *
tfsm_spell_out_line (const TfsmScene *scene, TfsmId edge)
{
  const TfsmArrow *arrow = &scene->arrows[scene->arrow_of_edge[edge]];

  if (!tfsm_scene_is_compact (scene) || scene->notation != TFSM_NOTATION_PLAIN
      || arrow->stroke != TFSM_STROKE_TRANSITION)
    return NULL;

  g_autoptr (GArray) edges = tfsm_line_edges (scene, edge);
  gboolean is_short = scene->legend->len > 0;
  for (guint i = 0; i < arrow->n_parts; i++)
    is_short |= tfsm_arrow_parts (scene, arrow)[i].role == TFSM_ROLE_OTHER
                && scene->captions[tfsm_arrow_parts (scene, arrow)[i].first_caption].edge
                       == g_array_index (edges, TfsmId, 0);
  return is_short ? tfsm_line_to_string (scene->machine, edges) : NULL;
}

/* The first of @stops in @text that is outside quotes, or the end. */
static const char *
find_unquoted (const char *text, const char *stops)
{
  gboolean quoted = FALSE;

  for (; *text && (quoted || !strchr (stops, *text)); text++)
    if (*text == '"')
      quoted = !quoted;
    else if (*text == '\\' && quoted && text[1])
      text++;
  return text;
}

/* A label for each input in @text, with the guard and the output that they share. */
static GPtrArray *
split_line (const char *text)
{
  GPtrArray *labels = g_ptr_array_new_with_free_func (g_free);
  const char *inputs = tfsm_label_skip_guard (text);
  const char *output = inputs ? find_unquoted (inputs, "/") : NULL;

  for (const char *start = inputs, *end; inputs && start <= output; start = end + 1)
    {
      end = find_unquoted (start, ",/");
      g_ptr_array_add (labels, g_strdup_printf ("%.*s%.*s%s", (int) (inputs - text), text,
                                                (int) (end - start), start, output));
    }
  if (!inputs)
    g_ptr_array_add (labels, g_strdup (text));
  return labels;
}

TfsmMachine *
tfsm_relabel_line (const TfsmMachine *machine,
                   const GArray *edges,
                   const char *text,
                   TfsmId *first,
                   GError **error)
{
  g_autoptr (GPtrArray) labels = split_line (text);
  g_autoptr (TfsmSelection) surplus = tfsm_selection_new ();
  TfsmEdge old = *tfsm_machine_edge (machine, g_array_index (edges, TfsmId, 0));

  /* The edges of a line are in the order of their numbers, so the others keep theirs. */
  for (guint i = labels->len; i < edges->len; i++)
    tfsm_selection_set (surplus, tfsm_edge_item (g_array_index (edges, TfsmId, i)), TRUE);

  g_autoptr (TfsmMachine) copy = tfsm_machine_copy (machine, surplus);
  for (guint i = 0; i < labels->len; i++)
    if (i < edges->len
            ? !tfsm_set_label (copy, g_array_index (edges, TfsmId, i), labels->pdata[i], error)
            : tfsm_connect (copy, old.source, old.target, labels->pdata[i], error) == TFSM_NONE)
      return NULL;
  tfsm_drop_symbol (copy, TFSM_OUTPUTS, old.output);
  *first = g_array_index (edges, TfsmId, 0);
  return g_steal_pointer (&copy);
}
