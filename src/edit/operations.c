#include "edit/operations.h"

#include "core/util/budget.h"
#include "core/util/error.h"
#include "edit/proposals.h"
#include "formats/text/label.h"
#include "formats/text/notes.h"
#include "formats/text/scanner.h"

#include <glib/gi18n.h>
#include <string.h>

static void
keep_comments (GString *orphans, const TfsmNotes *notes)
{
  if (notes && notes->above && strchr (notes->above, '#'))
    g_string_append (orphans, notes->above);
}

static TfsmNotes *
copy_notes (GString *orphans, const TfsmNotes *notes)
{
  TfsmNotes *copy = tfsm_notes_copy (notes);

  if (orphans->len > 0)
    {
      g_autofree char *own = tfsm_notes_ensure (&copy)->above;

      copy->above = g_strconcat (orphans->str, own, NULL);
      g_string_truncate (orphans, 0);
    }
  return copy;
}

TfsmMachine *
tfsm_machine_copy (const TfsmMachine *machine, const TfsmSelection *removed)
{
  TfsmMachine *copy = tfsm_machine_new_derived (machine, machine->kind);
  g_autofree TfsmId *ids = g_new0 (TfsmId, machine->states->len + 1);
  g_autoptr (GString) orphans = g_string_new (NULL);

  for (TfsmId state = 0; state < machine->states->len; state++)
    {
      const TfsmNotes *notes = tfsm_machine_state (machine, state)->notes;

      ids[state] = removed && tfsm_selection_has (removed, tfsm_state_item (state))
                       ? TFSM_NONE
                       : tfsm_machine_add_state (copy, tfsm_machine_state_name (machine, state));
      if (ids[state] == TFSM_NONE)
        keep_comments (orphans, notes);
      else
        *tfsm_machine_state (copy, ids[state]) =
            (TfsmState){ .notes = copy_notes (orphans, notes),
                         .deadline = tfsm_machine_state (machine, state)->deadline };
    }

  for (TfsmId id = 0; id < machine->edges->len; id++)
    {
      TfsmEdge edge = *tfsm_machine_edge (machine, id);

      edge.source = ids[edge.source];
      edge.target = ids[edge.target];
      if (edge.source == TFSM_NONE || edge.target == TFSM_NONE
          || (removed && tfsm_selection_has (removed, tfsm_edge_item (id))))
        {
          keep_comments (orphans, edge.notes);
          continue;
        }
      edge.notes = copy_notes (orphans, edge.notes);
      tfsm_machine_add_edge (copy, edge);
    }

  copy->origin_kind = TFSM_ORIGIN_NONE;
  copy->name = g_strdup (machine->name);
  copy->initial = machine->initial == TFSM_NONE ? TFSM_NONE : ids[machine->initial];
  for (guint part = 0; part < TFSM_PART_END; part++)
    copy->notes[part] = tfsm_notes_copy (machine->notes[part]);
  copy->notes[TFSM_PART_END] = copy_notes (orphans, machine->notes[TFSM_PART_END]);
  return copy;
}

void
tfsm_place_state (TfsmMachine *machine, TfsmId state, TfsmPoint centre)
{
  TfsmDrawing *drawing = &tfsm_notes_ensure (&tfsm_machine_state (machine, state)->notes)->drawing;

  tfsm_drawing_set (drawing, TFSM_DRAWING_X, tfsm_coordinate_round (centre.x));
  tfsm_drawing_set (drawing, TFSM_DRAWING_Y, tfsm_coordinate_round (centre.y));
}

void
tfsm_set_style (TfsmMachine *machine, TfsmStyle style)
{
  tfsm_notes_ensure (&machine->notes[TFSM_PART_HEADER])->drawing.style = style & 7U;
}

static void
store_spline (TfsmMachine *machine, const TfsmScene *scene, const TfsmArrow *arrow)
{
  for (guint i = 0; i < arrow->n_captions; i++)
    {
      TfsmNotes *notes = tfsm_notes_ensure (
          &tfsm_machine_edge (machine, scene->captions[arrow->first_caption + i].edge)->notes);

      g_bytes_unref (notes->spline);
      notes->spline = i == 0 && arrow->spline ? g_bytes_ref (arrow->spline) : NULL;
    }
}

void
tfsm_store_layout (TfsmMachine *machine, const TfsmScene *scene)
{
  for (TfsmId state = 0; state < scene->n_nodes; state++)
    tfsm_place_state (machine, state, scene->nodes[state].centre);
  if (!tfsm_scene_is_compact (scene))
    return;
  tfsm_set_style (machine, scene->style);
  for (TfsmId id = 0; id < scene->n_arrows; id++)
    store_spline (machine, scene, &scene->arrows[id]);
}

TfsmId
tfsm_add_state (TfsmMachine *machine, TfsmPoint centre)
{
  guint count = machine->states->len;
  g_autofree char *name = tfsm_propose_name (
      machine->state_names, count > 0 ? tfsm_machine_state_name (machine, count - 1) : "s0");
  TfsmId state = tfsm_machine_add_state (machine, name);

  tfsm_place_state (machine, state, centre);
  if (count == 0)
    machine->initial = state;
  return state;
}

static gboolean
refuse (GError **error, const char *message)
{
  g_set_error_literal (error, TFSM_ERROR, TFSM_ERROR_SYNTAX, message);
  return FALSE;
}

static gboolean
check_text (const char *name, GError **error)
{
  g_autofree char *objection = tfsm_name_objection (name);

  return !objection || refuse (error, objection);
}

static gboolean
give_name (TfsmNames *names, TfsmId id, const char *name, GError **error)
{
  TfsmId holder = tfsm_names_find (names, name);

  if (holder != TFSM_NONE)
    return holder == id || refuse (error, _ ("this name is taken"));
  if (!*name)
    return refuse (error, _ ("a name is needed"));
  if (g_str_equal (name, TFSM_HALF_NAME))
    return refuse (error, _ ("½ is reserved for the time step"));
  if (!check_text (name, error))
    return FALSE;

  if (id == TFSM_NONE)
    tfsm_names_add (names, name);
  else
    tfsm_names_rename (names, id, name);
  return TRUE;
}

gboolean
tfsm_rename_state (TfsmMachine *machine, TfsmId state, const char *name, GError **error)
{
  return give_name (machine->state_names, state, name, error);
}

gboolean
tfsm_rename_machine (TfsmMachine *machine, const char *name, GError **error)
{
  if (!check_text (name, error))
    return FALSE;
  g_free (machine->name);
  machine->name = *name ? g_strdup (name) : NULL;
  return TRUE;
}

static gboolean
read_edge (TfsmMachine *machine, const char *text, TfsmEdge *edge, GError **error)
{
  g_auto (TfsmLabel) label;

  tfsm_label_init (&label);
  if (!tfsm_label_read (text, machine->kind, &label, error))
    return FALSE;
  if (label.is_timeout && label.delay == TFSM_FOREVER)
    return refuse (
        error, _ ("a timeout needs a number; to let the state wait for ever, delete the timeout"));
  *edge = tfsm_label_to_edge (&label, machine, edge->source, edge->target);
  return TRUE;
}

gboolean
tfsm_set_label (TfsmMachine *machine, TfsmId edge, const char *text, GError **error)
{
  TfsmEdge *stored = tfsm_machine_edge (machine, edge);
  TfsmNotes *notes = stored->notes;

  if (!read_edge (machine, text, stored, error))
    return FALSE;
  stored->notes = notes;
  return TRUE;
}

gboolean
tfsm_relabel (TfsmMachine *machine, TfsmId edge, const char *text, GError **error)
{
  TfsmEdge old = *tfsm_machine_edge (machine, edge);

  if (!tfsm_set_label (machine, edge, text, error))
    return FALSE;
  tfsm_drop_symbol (machine, TFSM_INPUTS, old.input);
  tfsm_drop_symbol (machine, TFSM_OUTPUTS, old.output);
  return TRUE;
}

TfsmId
tfsm_connect (TfsmMachine *machine, TfsmId source, TfsmId target, const char *text, GError **error)
{
  TfsmEdge edge = { .source = source, .target = target };

  return read_edge (machine, text, &edge, error) ? tfsm_machine_add_edge (machine, edge)
                                                 : TFSM_NONE;
}

void
tfsm_reconnect (TfsmMachine *machine, TfsmId edge, TfsmId source, TfsmId target)
{
  TfsmEdge *stored = tfsm_machine_edge (machine, edge);

  if (stored->source != source || stored->target != target)
    tfsm_notes_clear_drawing (stored->notes);
  stored->source = source;
  stored->target = target;
}

TfsmId
tfsm_find_timeout (const TfsmMachine *machine, TfsmId state)
{
  for (TfsmId id = 0; id < machine->edges->len; id++)
    if (tfsm_machine_edge (machine, id)->source == state
        && tfsm_machine_edge (machine, id)->input >= TFSM_HALF)
      return id;
  return TFSM_NONE;
}

TfsmNames *
tfsm_alphabet (const TfsmMachine *machine, TfsmAlphabet alphabet)
{
  return alphabet == TFSM_INPUTS ? machine->inputs : machine->outputs;
}

static TfsmId *
symbol_of (const TfsmMachine *machine, TfsmId edge, TfsmAlphabet alphabet)
{
  return alphabet == TFSM_INPUTS ? &tfsm_machine_edge (machine, edge)->input
                                 : &tfsm_machine_edge (machine, edge)->output;
}

gboolean
tfsm_symbol_is_used (const TfsmMachine *machine, TfsmAlphabet alphabet, TfsmId symbol)
{
  for (TfsmId edge = 0; edge < machine->edges->len; edge++)
    if (*symbol_of (machine, edge, alphabet) == symbol)
      return TRUE;
  return FALSE;
}

gboolean
tfsm_name_symbol (
    TfsmMachine *machine, TfsmAlphabet alphabet, TfsmId symbol, const char *name, GError **error)
{
  return give_name (tfsm_alphabet (machine, alphabet), symbol, name, error);
}

void
tfsm_drop_symbol (TfsmMachine *machine, TfsmAlphabet alphabet, TfsmId symbol)
{
  if (symbol >= TFSM_HALF || tfsm_symbol_is_used (machine, alphabet, symbol))
    return;

  g_autoptr (TfsmNames) old = tfsm_alphabet (machine, alphabet);
  TfsmNames *names = tfsm_names_new ();

  for (TfsmId id = 0; id < tfsm_names_count (old); id++)
    if (id != symbol)
      tfsm_names_add (names, tfsm_names_get (old, id));
  *(alphabet == TFSM_INPUTS ? &machine->inputs : &machine->outputs) = names;
  for (TfsmId edge = 0; edge < machine->edges->len; edge++)
    {
      TfsmId *used = symbol_of (machine, edge, alphabet);

      if (*used > symbol && *used < TFSM_HALF)
        (*used)--;
    }
}
