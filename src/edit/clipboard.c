#include "edit/clipboard.h"

#include "core/model/extensions.h"
#include "core/model/problem.h"
#include "core/util/error.h"
#include "diagram/layout/orient.h"
#include "edit/operations.h"
#include "edit/proposals.h"
#include "formats/text/reader.h"
#include "formats/text/writer.h"

#include <glib/gi18n.h>

#define CLEARANCE 70.0
#define SHIFT_STEP 50.0

/* Adds the edge @id of @from to @to, between the states that @states maps its ends to. */
static TfsmId
transfer_edge (TfsmMachine *to, const TfsmMachine *from, TfsmId id, const TfsmId *states)
{
  TfsmEdge edge = *tfsm_machine_edge (from, id);

  edge.source = states[edge.source];
  edge.target = states[edge.target];
  edge.notes = tfsm_notes_copy (edge.notes);
  if (edge.notes)
    {
      edge.notes->drawing.has_route = FALSE;
      g_clear_pointer (&edge.notes->spline, g_bytes_unref);
    }
  if (edge.input < TFSM_HALF)
    edge.input = tfsm_names_add (to->inputs, tfsm_names_get (from->inputs, edge.input));
  if (edge.output < TFSM_HALF)
    edge.output = tfsm_names_add (to->outputs, tfsm_names_get (from->outputs, edge.output));
  to->has_free_steps |= from->has_free_steps && tfsm_edge_speaks (&edge);
  return tfsm_machine_add_edge (to, edge);
}

char *
tfsm_copy (const TfsmBuffer *buffer)
{
  g_autoptr (TfsmMachine) whole = tfsm_buffer_begin (buffer);
  g_autoptr (TfsmMachine) part = tfsm_machine_new (whole->kind);
  g_autofree TfsmId *states = g_new0 (TfsmId, whole->states->len + 1);
  const TfsmSelection *selection = buffer->selection;

  for (TfsmId state = 0; state < whole->states->len; state++)
    if (tfsm_selection_has (selection, tfsm_state_item (state)))
      {
        states[state] = tfsm_machine_add_state (part, tfsm_machine_state_name (whole, state));
        tfsm_machine_state (part, states[state])->notes =
            tfsm_notes_copy (tfsm_machine_state (whole, state)->notes);
        tfsm_machine_state (part, states[state])->deadline =
            tfsm_machine_state (whole, state)->deadline;
        if (state == whole->initial)
          part->initial = states[state];
      }

  for (TfsmId id = 0; id < whole->edges->len; id++)
    {
      const TfsmEdge *edge = tfsm_machine_edge (whole, id);
      gboolean in_card = tfsm_buffer_is_drawable (buffer)
                         && buffer->scene->arrows[buffer->scene->arrow_of_edge[id]].inside;

      if (!tfsm_selection_has (selection, tfsm_edge_item (id))
          && !(tfsm_selection_has (selection, tfsm_state_item (edge->source))
               && (in_card || tfsm_selection_has (selection, tfsm_state_item (edge->target)))))
        continue;
      states[edge->source] =
          tfsm_machine_add_state (part, tfsm_machine_state_name (whole, edge->source));
      states[edge->target] =
          tfsm_machine_add_state (part, tfsm_machine_state_name (whole, edge->target));
      transfer_edge (part, whole, id, states);
    }
  part->has_free_steps = whole->has_free_steps;
  return g_string_free (tfsm_text_write (part), FALSE);
}

static gboolean
covers_a_state (const TfsmScene *scene, const TfsmScene *part, TfsmPoint shift)
{
  for (TfsmId state = 0; state < part->n_nodes; state++)
    {
      TfsmNode moved = part->nodes[state];

      moved.centre = tfsm_point_add (moved.centre, shift);
      for (TfsmId other = 0; tfsm_state_is_placed (part->machine, state) && other < scene->n_nodes;
           other++)
        if (tfsm_rect_meets (tfsm_rect_grow (tfsm_node_bounds (&moved), CLEARANCE),
                             tfsm_node_bounds (&scene->nodes[other])))
          return TRUE;
    }
  return FALSE;
}

static TfsmPoint
find_shift (const TfsmScene *scene, const TfsmScene *part, const TfsmPoint *near)
{
  TfsmRect bounds = TFSM_RECT_NOTHING;

  for (TfsmId state = 0; state < part->n_nodes; state++)
    if (tfsm_state_is_placed (part->machine, state))
      bounds = tfsm_rect_union (bounds, tfsm_node_bounds (&part->nodes[state]));

  TfsmPoint wanted =
      near ? tfsm_point_subtract (*near, tfsm_rect_centre (bounds)) : (TfsmPoint){ 0, 0 };
  wanted = (TfsmPoint){ tfsm_snap_to_grid (wanted.x), tfsm_snap_to_grid (wanted.y) };
  for (guint step = 0;; step++)
    {
      guint distance = (step + 1) / 2;
      TfsmPoint shift = tfsm_point_along (
          wanted, step % 2 ? (TfsmPoint){ 0, 1 } : (TfsmPoint){ 1, 0 }, distance * SHIFT_STEP);

      if (!covers_a_state (scene, part, shift))
        return shift;
    }
}

static TfsmMachine *
read_part (const char *text, TfsmKind kind, GError **error)
{
  g_autoptr (GPtrArray) problems = tfsm_problems_new ();
  g_autoptr (TfsmMachine) part = tfsm_text_read (text, problems);

  if (!part)
    {
      const TfsmProblem *problem = problems->pdata[0];

      g_set_error (error, TFSM_ERROR, TFSM_ERROR_SYNTAX,
                   _ ("the text on the clipboard is not a machine: line %u, column %u: %s"),
                   problem->line, problem->column, problem->message);
      return NULL;
    }
  if (kind == TFSM_UNTIMED && part->kind == TFSM_TIMED && tfsm_find_extensions (part))
    {
      g_set_error_literal (
          error, TFSM_ERROR, TFSM_ERROR_KIND,
          _ ("timeouts, delays and deadlines cannot be pasted into an untimed machine"));
      return NULL;
    }
  for (TfsmId id = 0; part->kind != kind && id < part->edges->len; id++)
    {
      const TfsmEdge *edge = tfsm_machine_edge (part, id);

      if (edge->guarded || edge->input == TFSM_HALF || edge->output == TFSM_HALF)
        {
          g_set_error_literal (
              error, TFSM_ERROR, TFSM_ERROR_KIND,
              kind == TFSM_TIMED
                  ? _ ("½ steps cannot be pasted into a timed machine")
                  : _ ("guards and timeouts cannot be pasted into an untimed machine"));
          return NULL;
        }
    }
  return tfsm_can_draw (part, error) ? g_steal_pointer (&part) : NULL;
}

gboolean
tfsm_paste (TfsmBuffer *buffer, const char *text, const TfsmPoint *near, GError **error)
{
  g_autoptr (TfsmMachine) part = read_part (text, buffer->machine->kind, error);

  if (!part)
    return FALSE;

  g_autoptr (TfsmMachine) machine = tfsm_buffer_begin (buffer);
  g_autoptr (TfsmScene) shapes =
      tfsm_scene_new_styled (part, TFSM_NOTATION_PLAIN, buffer->scene->style);
  g_autofree TfsmId *states = g_new0 (TfsmId, part->states->len + 1);
  TfsmSelection *selection = tfsm_selection_new ();
  TfsmPoint shift = find_shift (buffer->scene, shapes, near);

  /* A new name must be free in the copy too, or two of its states would become one. */
  g_autoptr (TfsmNames) taken = tfsm_names_copy (machine->state_names);
  g_free (tfsm_names_merge (taken, part->state_names));

  for (TfsmId state = 0; state < part->states->len; state++)
    {
      const char *name = tfsm_machine_state_name (part, state);
      gboolean placed = tfsm_state_is_placed (part, state);
      gboolean clashes =
          placed && tfsm_names_find (buffer->machine->state_names, name) != TFSM_NONE;
      g_autofree char *fresh = clashes ? tfsm_propose_name (taken, name) : NULL;
      guint count = machine->states->len;

      states[state] = tfsm_machine_add_state (machine, fresh ? fresh : name);
      if (fresh)
        tfsm_names_add (taken, fresh);
      if (states[state] < count)
        continue;
      tfsm_machine_state (machine, count)->notes =
          tfsm_notes_copy (tfsm_machine_state (part, state)->notes);
      tfsm_machine_state (machine, count)->deadline = tfsm_machine_state (part, state)->deadline;
      tfsm_selection_set (selection, tfsm_state_item (count), TRUE);
      if (placed)
        tfsm_place_state (machine, count, tfsm_point_add (shapes->nodes[state].centre, shift));
    }
  for (TfsmId id = 0; id < part->edges->len; id++)
    tfsm_selection_set (selection, tfsm_edge_item (transfer_edge (machine, part, id, states)),
                        TRUE);
  if (machine->initial == TFSM_NONE && part->initial != TFSM_NONE)
    machine->initial = states[part->initial];

  tfsm_buffer_commit (buffer, machine, selection, 0);
  return TRUE;
}
