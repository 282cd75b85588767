#include "config.h"

#include "edit/prompt.h"

#include "core/model/check.h"
#include "core/model/notation.h"
#include "core/util/error.h"
#include "diagram/layout/layout.h"
#include "diagram/layout/reroute.h"
#include "edit/gestures/snap.h"
#include "edit/lines.h"
#include "edit/operations.h"
#include "edit/proposals.h"

#include <glib/gi18n.h>

static TfsmPrompt *
prompt_new (TfsmBuffer *buffer)
{
  TfsmPrompt *prompt = g_new0 (TfsmPrompt, 1);

  prompt->buffer = buffer;
  prompt->base = tfsm_scene_ref (buffer->scene);
  prompt->source = prompt->target = TFSM_NONE;
  return prompt;
}

TfsmPrompt *
tfsm_prompt_new (TfsmBuffer *buffer, TfsmItem item)
{
  const TfsmMachine *machine = buffer->machine;
  const TfsmEdge *edge = item.kind == TFSM_ITEM_EDGE ? tfsm_machine_edge (machine, item.id) : NULL;
  TfsmPrompt *prompt = prompt_new (buffer);

  prompt->scene = tfsm_scene_ref (buffer->scene);
  prompt->item = item;
  prompt->is_timeout = edge && tfsm_edge_is_timeout (edge);
  prompt->is_line = edge && tfsm_line_is_selected (buffer->scene, item.id, buffer->selection);

  g_autoptr (GArray) line = prompt->is_line ? tfsm_line_edges (buffer->scene, item.id) : NULL;
  prompt->text = line   ? tfsm_line_as_shown (buffer->scene, line)
                 : edge ? tfsm_label_to_string (machine, edge)
                        : g_strdup (tfsm_machine_state_name (machine, item.id));
  return prompt;
}

TfsmPrompt *
tfsm_prompt_new_state (TfsmBuffer *buffer, TfsmPoint centre)
{
  g_autoptr (TfsmMachine) machine = tfsm_buffer_begin (buffer);
  TfsmItem state = tfsm_state_item (tfsm_add_state (machine, centre));
  guint series = tfsm_history_new_series ();

  tfsm_buffer_commit (buffer, machine, tfsm_selection_new_for (state), series);
  if (!tfsm_buffer_is_drawable (buffer))
    return NULL;

  TfsmPrompt *prompt = tfsm_prompt_new (buffer, state);
  prompt->series = series;
  return prompt;
}

/* Makes the drawn edge in @machine, with the label in @text. Returns it, or TFSM_NONE. */
static TfsmId
draw_edge (const TfsmPrompt *prompt, TfsmMachine *machine, const char *text, GError **error)
{
  TfsmId old = prompt->is_timeout ? tfsm_find_timeout (machine, prompt->source) : TFSM_NONE;
  TfsmId target =
      prompt->target == TFSM_NONE ? tfsm_add_state (machine, prompt->centre) : prompt->target;

  if (old == TFSM_NONE)
    return tfsm_connect (machine, prompt->source, target, text, error);
  tfsm_reconnect (machine, old, prompt->source, target);
  return tfsm_relabel (machine, old, text, error) ? old : TFSM_NONE;
}

static void
show_drawn_edge (TfsmPrompt *prompt)
{
  g_autoptr (TfsmMachine) machine = tfsm_buffer_begin (prompt->buffer);

  prompt->item = tfsm_edge_item (draw_edge (prompt, machine, prompt->text, NULL));
  g_clear_pointer (&prompt->scene, tfsm_scene_unref);
  if (prompt->item.id == TFSM_NONE)
    return;
  prompt->scene = tfsm_scene_new (machine, TFSM_NOTATION_PLAIN);
  tfsm_place_quickly (prompt->scene, NULL);
  tfsm_reroute (prompt->scene, prompt->base, NULL);
}

TfsmPrompt *
tfsm_prompt_new_edge (
    TfsmBuffer *buffer, TfsmId source, TfsmId target, TfsmPoint centre, gboolean timeout)
{
  const TfsmMachine *machine = buffer->machine;
  TfsmId old = timeout ? tfsm_find_timeout (machine, source) : TFSM_NONE;
  TfsmPrompt *prompt = prompt_new (buffer);

  prompt->is_new_edge = old == TFSM_NONE;
  prompt->is_timeout = timeout;
  prompt->source = source;
  prompt->target = target;
  prompt->centre = centre;
  if (old != TFSM_NONE)
    prompt->text = tfsm_label_to_string (machine, tfsm_machine_edge (machine, old));
  else
    prompt->text = timeout ? tfsm_propose_timeout (machine, source)
                           : tfsm_propose_transition (machine, source);
  show_drawn_edge (prompt);
  if (!prompt->scene)
    g_clear_pointer (&prompt, tfsm_prompt_free);
  return prompt;
}

void
tfsm_prompt_free (TfsmPrompt *prompt)
{
  tfsm_scene_unref (prompt->base);
  g_clear_pointer (&prompt->scene, tfsm_scene_unref);
  g_free (prompt->text);
  g_free (prompt);
}

static TfsmId
find_state (const TfsmMachine *then, TfsmId state, const TfsmMachine *now)
{
  return tfsm_names_find (now->state_names, tfsm_machine_state_name (then, state));
}

/* The edge between the same states with the same label; if there are several, the same number.
 * Failing that, it may have been relabelled where it was. */
static TfsmId
find_edge (const TfsmMachine *then, TfsmId id, const TfsmMachine *now)
{
  g_autofree char *label = tfsm_label_to_string (then, tfsm_machine_edge (then, id));
  TfsmId source = find_state (then, tfsm_machine_edge (then, id)->source, now);
  TfsmId target = find_state (then, tfsm_machine_edge (then, id)->target, now);
  TfsmId found = TFSM_NONE;

  for (TfsmId other = 0; other < now->edges->len && found != id; other++)
    {
      const TfsmEdge *edge = tfsm_machine_edge (now, other);
      g_autofree char *text = edge->source == source && edge->target == target
                                  ? tfsm_label_to_string (now, edge)
                                  : NULL;

      if (g_strcmp0 (text, label) == 0)
        found = other;
    }
  if (found == TFSM_NONE && now->edges->len == then->edges->len
      && tfsm_machine_edge (now, id)->source == source)
    return id;
  return found;
}

gboolean
tfsm_prompt_follow (TfsmPrompt *prompt)
{
  const TfsmBuffer *buffer = prompt->buffer;

  if (!tfsm_buffer_is_drawable (buffer) || buffer->scene == prompt->base)
    return buffer->scene != NULL;

  g_autoptr (TfsmScene) old = prompt->base;
  prompt->base = tfsm_scene_ref (buffer->scene);
  if (prompt->source == TFSM_NONE)
    {
      prompt->item.id = prompt->item.kind == TFSM_ITEM_STATE
                            ? find_state (old->machine, prompt->item.id, buffer->machine)
                            : find_edge (old->machine, prompt->item.id, buffer->machine);
      tfsm_scene_unref (prompt->scene);
      prompt->scene = tfsm_scene_ref (buffer->scene);
      return prompt->item.id != TFSM_NONE;
    }

  TfsmPoint from = old->nodes[prompt->source].centre;
  gboolean had_target = prompt->target != TFSM_NONE;
  prompt->source = find_state (old->machine, prompt->source, buffer->machine);
  prompt->target =
      had_target ? find_state (old->machine, prompt->target, buffer->machine) : TFSM_NONE;
  if (prompt->source == TFSM_NONE || (had_target && prompt->target == TFSM_NONE))
    return FALSE;

  /* A new target stays where it is from the source, as far as there is room. */
  TfsmPoint wanted = tfsm_point_add (buffer->scene->nodes[prompt->source].centre,
                                     tfsm_point_subtract (prompt->centre, from));
  prompt->centre = tfsm_snap (buffer->scene, NULL, tfsm_new_node (wanted), 1, TRUE).centre;
  show_drawn_edge (prompt);
  return prompt->scene != NULL;
}

static char *
tidy (const TfsmPrompt *prompt, const char *text)
{
  if (g_str_equal (text, prompt->text))
    return g_strdup (text);

  g_autofree char *trimmed = g_strstrip (g_strdup (text));
  gboolean is_number =
      g_ascii_isdigit (*trimmed) && strcspn (trimmed, ":<>=") >= strcspn (trimmed, "/");
  return g_strconcat (prompt->is_timeout && is_number ? "t=" : "", trimmed, NULL);
}

/* The machine with @text accepted. Sets @item to what was typed for, in that machine. */
static TfsmMachine *
apply (const TfsmPrompt *prompt, const char *text, TfsmItem *item, GError **error)
{
  if (prompt->buffer->scene != prompt->base || !tfsm_buffer_is_drawable (prompt->buffer))
    {
      g_set_error_literal (error, TFSM_ERROR, TFSM_ERROR_INVALID,
                           _ ("this has to wait until the drawing follows the text again"));
      return NULL;
    }

  g_autoptr (TfsmMachine) machine = tfsm_buffer_begin (prompt->buffer);
  g_autoptr (GArray) line =
      prompt->is_line ? tfsm_line_edges (prompt->base, prompt->item.id) : NULL;
  g_autofree char *typed = tidy (prompt, text);
  g_autofree char *tidied = prompt->item.kind == TFSM_ITEM_EDGE
                                ? tfsm_expand_line (prompt->base, line, typed)
                                : g_strdup (typed);

  *item = prompt->item;
  if (line)
    return tfsm_relabel_line (machine, line, tidied, &item->id, error);
  if (prompt->source != TFSM_NONE)
    item->id = draw_edge (prompt, machine, tidied, error);
  else if (!(item->kind == TFSM_ITEM_STATE ? tfsm_rename_state : tfsm_relabel) (machine, item->id,
                                                                                tidied, error))
    return NULL;
  return item->id == TFSM_NONE ? NULL : g_steal_pointer (&machine);
}

gboolean
tfsm_prompt_check (const TfsmPrompt *prompt, const char *text, char **problem, GError **error)
{
  TfsmItem item;
  g_autoptr (TfsmMachine) machine = apply (prompt, text, &item, error);

  if (problem)
    *problem = NULL;
  if (!machine || !problem || item.kind == TFSM_ITEM_STATE)
    return machine != NULL;

  /* Line numbers would mean nothing on the canvas. */
  for (TfsmId edge = 0; edge < machine->edges->len; edge++)
    tfsm_machine_edge (machine, edge)->line = 0;

  g_autoptr (GPtrArray) problems = tfsm_check (machine);
  for (guint i = 0; i < problems->len && !*problem; i++)
    {
      const TfsmProblem *found = problems->pdata[i];

      if (found->edge == item.id || found->other_edge == item.id)
        *problem = g_strdup (found->message);
    }

  /* In a large alphabet a new input is more often a slip than meant. */
  for (TfsmId input = 0; !*problem && tfsm_scene_is_compact (prompt->base)
                         && input < tfsm_names_count (machine->inputs);
       input++)
    if (tfsm_names_find (prompt->buffer->machine->inputs, tfsm_names_get (machine->inputs, input))
        == TFSM_NONE)
      *problem = g_strdup_printf (_ ("%s would be a new input, which no other state answers"),
                                  tfsm_names_get (machine->inputs, input));
  return TRUE;
}

gboolean
tfsm_prompt_accept (TfsmPrompt *prompt, const char *text, GError **error)
{
  TfsmItem item;
  g_autoptr (TfsmMachine) machine = apply (prompt, text, &item, error);

  if (!machine)
    return FALSE;

  /* A selected edge has a handle on the rim, just where the next edge is likely to be begun. */
  if (prompt->is_new_edge)
    item = tfsm_state_item (prompt->source);
  tfsm_buffer_commit (prompt->buffer, machine,
                      prompt->is_line ? NULL : tfsm_selection_new_for (item), prompt->series);
  return TRUE;
}
