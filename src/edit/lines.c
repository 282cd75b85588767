#include "edit/lines.h"

#include "core/model/notation.h"
#include "diagram/scene/card-lines.h"
#include "diagram/scene/short-names.h"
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

static void
append_inputs (GString *text, const TfsmMachine *machine, const GArray *edges)
{
  for (guint i = 0; i < edges->len; i++)
    {
      g_string_append (text, i > 0 ? ", " : "");
      tfsm_names_append (text, machine->inputs,
                         tfsm_machine_edge (machine, g_array_index (edges, TfsmId, i))->input);
    }
}

/* With @word, unless that is NULL, for the inputs. */
static char *
write_line (const TfsmMachine *machine, const GArray *edges, const char *word)
{
  const TfsmEdge *first = tfsm_machine_edge (machine, g_array_index (edges, TfsmId, 0));
  GString *text = g_string_new (NULL);

  if (first->guarded)
    {
      tfsm_guard_append (text, first->guard);
      g_string_append (text, ": ");
    }
  if (word)
    g_string_append (text, word);
  else
    append_inputs (text, machine, edges);
  g_string_append_c (text, '/');
  tfsm_names_append (text, machine->outputs, first->output);
  tfsm_delay_append (text, first);
  return g_string_free (text, FALSE);
}

char *
tfsm_line_to_string (const TfsmMachine *machine, const GArray *edges)
{
  return write_line (machine, edges, NULL);
}

/* The word that stands for the inputs of the line, or NULL if they are listed. */
static const char *
find_other_word (const TfsmScene *scene, const GArray *edges)
{
  TfsmId first = g_array_index (edges, TfsmId, 0);
  const TfsmArrow *arrow = &scene->arrows[scene->arrow_of_edge[first]];

  for (guint i = 0; i < arrow->n_parts; i++)
    {
      const TfsmLabelPart *part = &tfsm_arrow_parts (scene, arrow)[i];

      if (part->role == TFSM_ROLE_OTHER && part->first_caption == scene->caption_of_edge[first])
        return part->text;
    }
  return NULL;
}

char *
tfsm_line_as_shown (const TfsmScene *scene, const GArray *edges)
{
  const char *word = find_other_word (scene, edges);

  return write_line (scene->machine, edges,
                     word && tfsm_names_find (scene->machine->inputs, word) == TFSM_NONE ? word
                                                                                         : NULL);
}

char *
tfsm_spell_out_line (const TfsmScene *scene, TfsmId edge)
{
  const TfsmArrow *arrow = &scene->arrows[scene->arrow_of_edge[edge]];

  if (!tfsm_scene_is_compact (scene) || scene->notation != TFSM_NOTATION_PLAIN
      || arrow->stroke != TFSM_STROKE_TRANSITION)
    return NULL;

  g_autoptr (GArray) edges = tfsm_line_edges (scene, edge);
  return scene->legend->len > 0 || find_other_word (scene, edges)
             ? tfsm_line_to_string (scene->machine, edges)
             : NULL;
}

/* The first of @stops in @text that is outside quotes and brackets, or the end. */
static const char *
find_unquoted (const char *text, const char *stops)
{
  gboolean quoted = FALSE;
  int depth = 0;

  for (; *text && (quoted || (depth > 0 && *text != '/') || !strchr (stops, *text)); text++)
    if (*text == '"')
      quoted = !quoted;
    else if (*text == '\\' && quoted && text[1])
      text++;
    else if (!quoted)
      depth += (*text == '(') - (*text == ')');
  return text;
}

/* Appends @typed, or the symbol of @alphabet that it is the short name of. */
static void
append_symbol (GString *text, const char *typed, const TfsmNames *alphabet, GStrv short_names)
{
  for (TfsmId id = 0; short_names && id < tfsm_names_count (alphabet); id++)
    if (g_str_equal (typed, short_names[id]))
      {
        tfsm_names_append (text, alphabet, id);
        return;
      }
  g_string_append (text, typed);
}

char *
tfsm_expand_line (const TfsmScene *scene, const GArray *edges, const char *text)
{
  const TfsmMachine *machine = scene->machine;
  const char *inputs = tfsm_label_skip_guard (text);
  const char *slash = inputs ? find_unquoted (inputs, "/") : "";

  if (!*slash || !tfsm_scene_is_compact (scene))
    return g_strdup (text);

  g_auto (GStrv) short_names =
      scene->style == TFSM_STYLE_COMPACT_SHORT ? tfsm_shorten_symbols (machine) : NULL;
  GString *expanded = g_string_new_len (text, inputs - text);
  for (const char *start = inputs, *end; start <= slash; start = end + 1)
    {
      end = find_unquoted (start, ",/");

      g_autofree char *typed = g_strstrip (g_strndup (start, (gsize) (end - start)));
      if (edges && tfsm_names_find (machine->inputs, typed) == TFSM_NONE
          && (g_str_equal (typed, tfsm_other_word ()) || g_str_equal (typed, tfsm_any_word ())))
        append_inputs (expanded, machine, edges);
      else
        append_symbol (expanded, typed, machine->inputs, short_names);
      g_string_append_c (expanded, *end);
    }

  const char *delay = g_strrstr (slash, " after ");
  g_autofree char *output =
      g_strstrip (delay ? g_strndup (slash + 1, (gsize) (delay - slash)) : g_strdup (slash + 1));
  append_symbol (expanded, output, machine->outputs,
                 short_names ? short_names + tfsm_names_count (machine->inputs) : NULL);
  return g_string_free (g_string_append (expanded, delay ? delay : ""), FALSE);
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
