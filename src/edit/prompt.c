#include "edit/prompt.h"

#include "core/model/check.h"
#include "core/model/notation.h"
#include "edit/operations.h"
#include "edit/proposals.h"

TfsmPrompt *
tfsm_prompt_new (TfsmBuffer *buffer, TfsmItem item)
{
  const TfsmMachine *machine = buffer->machine;
  TfsmPrompt *prompt = g_new0 (TfsmPrompt, 1);

  prompt->buffer = buffer;
  prompt->item = item;
  prompt->shown = tfsm_machine_ref (machine);
  prompt->text = item.kind == TFSM_ITEM_STATE
                     ? g_strdup (tfsm_machine_state_name (machine, item.id))
                     : tfsm_label_to_string (machine, tfsm_machine_edge (machine, item.id));
  return prompt;
}

static TfsmPrompt *
commit_and_ask (TfsmBuffer *buffer, const TfsmMachine *machine, TfsmItem item)
{
  guint series = tfsm_history_new_series ();

  tfsm_buffer_commit (buffer, machine, tfsm_selection_new_for (item), series);

  TfsmPrompt *prompt = tfsm_prompt_new (buffer, item);
  prompt->series = series;
  return prompt;
}

TfsmPrompt *
tfsm_prompt_new_state (TfsmBuffer *buffer, TfsmPoint centre)
{
  g_autoptr (TfsmMachine) machine = tfsm_buffer_begin (buffer);
  TfsmId state = tfsm_add_state (machine, centre);

  return commit_and_ask (buffer, machine, tfsm_state_item (state));
}

TfsmPrompt *
tfsm_prompt_new_edge (
    TfsmBuffer *buffer, TfsmId source, TfsmId target, TfsmPoint centre, gboolean timeout)
{
  g_autoptr (TfsmMachine) before = tfsm_buffer_begin (buffer);
  TfsmId existing = timeout ? tfsm_find_timeout (before, source) : TFSM_NONE;

  if (target == TFSM_NONE)
    target = tfsm_add_state (before, centre);
  if (existing != TFSM_NONE)
    {
      tfsm_reconnect (before, existing, source, target);
      return commit_and_ask (buffer, before, tfsm_edge_item (existing));
    }

  g_autoptr (TfsmMachine) machine = tfsm_machine_copy (before, NULL);
  g_autofree char *label =
      timeout ? tfsm_propose_timeout (machine, source) : tfsm_propose_transition (machine, source);
  TfsmId edge = tfsm_connect (machine, source, target, label, NULL);
  TfsmPrompt *prompt = commit_and_ask (buffer, machine, tfsm_edge_item (edge));

  prompt->before = g_steal_pointer (&before);
  return prompt;
}

void
tfsm_prompt_free (TfsmPrompt *prompt)
{
  tfsm_machine_unref (prompt->shown);
  g_clear_pointer (&prompt->before, tfsm_machine_unref);
  g_free (prompt->text);
  g_free (prompt);
}

gboolean
tfsm_prompt_is_stale (const TfsmPrompt *prompt)
{
  return prompt->buffer->machine != prompt->shown || prompt->buffer->unreadable;
}

/* A new edge is made afresh, so that its proposed symbols leave no trace. */
static TfsmMachine *
apply (const TfsmPrompt *prompt, const char *text, GError **error)
{
  g_autoptr (TfsmMachine) machine = prompt->before ? tfsm_machine_copy (prompt->before, NULL)
                                                   : tfsm_buffer_begin (prompt->buffer);
  g_autofree char *trimmed =
      g_str_equal (text, prompt->text) ? g_strdup (text) : g_strstrip (g_strdup (text));
  gboolean applied;

  if (prompt->item.kind == TFSM_ITEM_STATE)
    applied = tfsm_rename_state (machine, prompt->item.id, trimmed, error);
  else if (prompt->before)
    {
      const TfsmEdge *edge = tfsm_machine_edge (prompt->shown, prompt->item.id);

      applied = tfsm_connect (machine, edge->source, edge->target, trimmed, error) != TFSM_NONE;
    }
  else
    applied = tfsm_relabel (machine, prompt->item.id, trimmed, error);
  return applied ? g_steal_pointer (&machine) : NULL;
}

gboolean
tfsm_prompt_check (const TfsmPrompt *prompt, const char *text, char **problem, GError **error)
{
  g_autoptr (TfsmMachine) machine = apply (prompt, text, error);

  *problem = NULL;
  if (!machine || prompt->item.kind == TFSM_ITEM_STATE)
    return machine != NULL;

  /* Line numbers would mean nothing on the canvas. */
  for (TfsmId edge = 0; edge < machine->edges->len; edge++)
    tfsm_machine_edge (machine, edge)->line = 0;

  g_autoptr (GPtrArray) problems = tfsm_check (machine);
  for (guint i = 0; i < problems->len && !*problem; i++)
    {
      const TfsmProblem *found = problems->pdata[i];

      if (found->edge == prompt->item.id || found->other_edge == prompt->item.id)
        *problem = g_strdup (found->message);
    }
  return TRUE;
}

gboolean
tfsm_prompt_accept (TfsmPrompt *prompt, const char *text, GError **error)
{
  g_autoptr (TfsmMachine) machine = apply (prompt, text, error);

  if (!machine)
    return FALSE;

  /* A selected edge has a handle on the rim, just where the next edge is likely to be begun. */
  TfsmItem next = prompt->before
                      ? tfsm_state_item (tfsm_machine_edge (machine, prompt->item.id)->source)
                      : prompt->item;
  tfsm_buffer_commit (prompt->buffer, machine, tfsm_selection_new_for (next), prompt->series);
  return TRUE;
}

void
tfsm_prompt_cancel (TfsmPrompt *prompt)
{
  if (prompt->item.kind == TFSM_ITEM_EDGE)
    tfsm_buffer_retract (prompt->buffer, prompt->series);
}
