#include "edit/buffer/buffer.h"

#include "core/model/behaviour.h"
#include "core/model/problem.h"
#include "diagram/layout/layout.h"
#include "diagram/layout/reroute.h"
#include "diagram/layout/router.h"
#include "diagram/scene/style.h"
#include "edit/operations.h"
#include "formats/suspicious-names.h"
#include "formats/text/writer.h"

static void
notify (TfsmBuffer *buffer, TfsmBufferChange change)
{
  if (buffer->changed)
    buffer->changed (buffer->listener, change);
}

static void
adopt_scene (TfsmBuffer *buffer, TfsmScene *scene)
{
  g_clear_pointer (&buffer->scene, tfsm_scene_unref);
  buffer->scene = scene;
  if (!scene)
    return;
  tfsm_places_remember (buffer->places, scene, FALSE);
  tfsm_history_attach (buffer->history, tfsm_scene_routes (scene));
}

/* Messages cite lines, so a change of those alone renews the problems, and the behaviour of a
 * machine with errors, whose results are only those messages. */
static void
update_behaviour (TfsmBuffer *buffer, TfsmRevision *revision)
{
  gboolean same = tfsm_same_behaviour (buffer->behaviour, revision->machine);

  if (same && !buffer->unreadable && !buffer->has_warnings && !revision->has_warnings
      && tfsm_same_lines (buffer->machine, revision->machine))
    return;

  tfsm_revision_check (revision);
  buffer->has_warnings = revision->has_warnings;
  g_ptr_array_unref (buffer->problems);
  buffer->problems = g_steal_pointer (&revision->problems);
  if (same && tfsm_problems_count (buffer->problems, TFSM_SEVERITY_ERROR) == 0)
    return;
  tfsm_machine_unref (buffer->behaviour);
  buffer->behaviour = tfsm_behaviour_of (revision->machine);
}

static void
update_scene (TfsmBuffer *buffer, TfsmRevision *revision, GBytes *routes)
{
  TfsmScene *scene = revision->scene;
  const TfsmScene *previous = buffer->scene;

  if (scene && previous && scene->style != previous->style)
    g_hash_table_remove_all (buffer->places);

  /* Cards with no places are laid out afresh, and so look as they will when the file is opened. */
  if (scene && tfsm_scene_is_compact (scene) && scene->n_nodes > 0
      && !tfsm_has_places (scene->machine))
    {
      previous = buffer->laid_out;
      if (!previous || previous->style != scene->style
          || !tfsm_same_behaviour (previous->machine, scene->machine))
        return;
      tfsm_places_remember (buffer->places, previous, TRUE);
    }
  if (!scene
      || (tfsm_place_quickly (scene, buffer->places) && previous
          && tfsm_reroute (scene, previous, routes)))
    adopt_scene (buffer, g_steal_pointer (&revision->scene));
}

/* Makes @revision, of the current text, what the buffer holds. Takes @selection. */
static void
adopt (TfsmBuffer *buffer, TfsmRevision *revision, TfsmSelection *selection, GBytes *routes)
{
  if (revision->machine)
    {
      g_autoptr (TfsmMachine) old_machine = buffer->machine;
      g_autoptr (TfsmSelection) old_selection = buffer->selection;

      update_behaviour (buffer, revision);
      update_scene (buffer, revision, routes);
      buffer->machine = tfsm_machine_ref (revision->machine);
      buffer->is_chosen = FALSE;
      buffer->selection =
          selection ? selection
                    : tfsm_selection_carry_over (old_selection, old_machine, buffer->machine);
    }
  else
    {
      g_ptr_array_unref (buffer->problems);
      buffer->problems = g_steal_pointer (&revision->problems);
    }
  buffer->unreadable = !revision->machine;
  notify (buffer, TFSM_CHANGED_CONTENT);
}

/* A text that undo or redo has returned to gets back the routes it had. */
static void
read_text (TfsmBuffer *buffer)
{
  g_auto (TfsmRevision) revision;

  tfsm_revision_read (&revision, tfsm_buffer_text (buffer));
  adopt (buffer, &revision, NULL, tfsm_history_attachment (buffer->history));
}

TfsmBuffer *
tfsm_buffer_new (const char *text)
{
  TfsmBuffer *buffer = g_new0 (TfsmBuffer, 1);

  buffer->history = tfsm_history_new (text);
  buffer->machine = tfsm_machine_new (TFSM_TIMED);
  buffer->problems = tfsm_problems_new ();
  buffer->selection = tfsm_selection_new ();
  buffer->places = tfsm_places_new ();
  buffer->behaviour = tfsm_machine_ref (buffer->machine);
  buffer->unreadable = TRUE;
  read_text (buffer);
  if (!buffer->unreadable)
    adopt_scene (buffer, tfsm_lay_out_quickly (buffer->machine, TFSM_NOTATION_PLAIN, NULL));
  return buffer;
}

void
tfsm_buffer_free (TfsmBuffer *buffer)
{
  tfsm_history_free (buffer->history);
  tfsm_machine_unref (buffer->machine);
  tfsm_machine_unref (buffer->behaviour);
  g_ptr_array_unref (buffer->problems);
  g_clear_pointer (&buffer->scene, tfsm_scene_unref);
  tfsm_selection_free (buffer->selection);
  g_hash_table_unref (buffer->places);
  g_clear_pointer (&buffer->laid_out, tfsm_scene_unref);
  g_clear_pointer (&buffer->other_style, tfsm_scene_unref);
  g_free (buffer);
}

gboolean
tfsm_buffer_needs_scene (const TfsmBuffer *buffer)
{
  return !buffer->scene || buffer->scene->machine != buffer->machine;
}

void
tfsm_buffer_set_scene (TfsmBuffer *buffer, TfsmScene *scene)
{
  if (scene->machine != buffer->machine)
    return;
  g_hash_table_remove_all (buffer->places);
  g_clear_pointer (&buffer->laid_out, tfsm_scene_unref);
  buffer->laid_out = tfsm_scene_ref (scene);
  adopt_scene (buffer, tfsm_scene_ref (scene));
  notify (buffer, TFSM_CHANGED_CONTENT);
}

gboolean
tfsm_buffer_is_drawable (const TfsmBuffer *buffer)
{
  return !buffer->unreadable && !tfsm_buffer_needs_scene (buffer);
}

void
tfsm_buffer_set_text (TfsmBuffer *buffer, const char *text, guint series)
{
  if (tfsm_history_record (buffer->history, text, series))
    read_text (buffer);
}

void
tfsm_buffer_set_revision (TfsmBuffer *buffer, const char *text, TfsmRevision *revision)
{
  g_autoptr (GBytes) routes = NULL;

  if (!tfsm_history_record (buffer->history, text, 0))
    return;

  /* A text from elsewhere looks as it would if it were opened, as far as that is quick. */
  if (revision->scene && revision->scene->n_arrows <= TFSM_MOST_THOROUGH_ARROWS
      && tfsm_place_quickly (revision->scene, NULL))
    {
      tfsm_route (revision->scene);
      routes = tfsm_scene_routes (revision->scene);
    }
  adopt (buffer, revision, NULL, routes);
}

TfsmMachine *
tfsm_buffer_begin (const TfsmBuffer *buffer)
{
  TfsmMachine *copy = tfsm_machine_copy (buffer->machine, NULL);

  if (!tfsm_buffer_needs_scene (buffer))
    tfsm_store_layout (copy, buffer->scene);
  return copy;
}

static gboolean
same_drawing (const TfsmNotes *a, const TfsmNotes *b)
{
  TfsmDrawing left = tfsm_notes_drawing (a);
  TfsmDrawing right = tfsm_notes_drawing (b);

  return tfsm_drawing_equal (&left, &right);
}

/* An edit that comes to nothing must not rewrite the text, however it was typed. */
static gboolean
changes_nothing (const TfsmBuffer *buffer, const TfsmMachine *edited)
{
  TfsmStyle style = tfsm_notes_drawing (edited->notes[TFSM_PART_HEADER]).style;

  if (!tfsm_same_behaviour (buffer->machine, edited)
      || (style != tfsm_notes_drawing (buffer->machine->notes[TFSM_PART_HEADER]).style
          && !(buffer->scene && style == buffer->scene->style)))
    return FALSE;
  for (TfsmId state = 0; !tfsm_buffer_needs_scene (buffer) && state < edited->states->len; state++)
    {
      TfsmDrawing place = tfsm_notes_drawing (tfsm_machine_state (edited, state)->notes);

      if (tfsm_point_distance (
              (TfsmPoint){ place.values[TFSM_DRAWING_X], place.values[TFSM_DRAWING_Y] },
              buffer->scene->nodes[state].centre)
          > 0.01)
        return FALSE;
    }
  for (TfsmId edge = 0; edge < edited->edges->len; edge++)
    if (!same_drawing (tfsm_machine_edge (edited, edge)->notes,
                       tfsm_machine_edge (buffer->machine, edge)->notes))
      return FALSE;
  return TRUE;
}

static gboolean
has_suspect_state (const TfsmMachine *machine)
{
  for (TfsmId state = 0; state < machine->states->len; state++)
    if (tfsm_name_is_suspect (tfsm_machine_state_name (machine, state), TFSM_NAME_OF_STATE))
      return TRUE;
  return FALSE;
}

/* Takes @selection. */
static void
record (
    TfsmBuffer *buffer, TfsmMachine *edited, TfsmSelection *selection, GBytes *routes, guint series)
{
  g_autoptr (GString) text = tfsm_text_write_and_number (edited);
  g_auto (TfsmRevision) revision;

  tfsm_history_record (buffer->history, text->str, series);

  /* The writer declares every symbol, so only the name of a state can draw a warning from the
   * reader. */
  if (has_suspect_state (edited))
    tfsm_revision_read (&revision, text->str);
  else
    tfsm_revision_from_machine (&revision, edited);
  adopt (buffer, &revision, selection, routes);
}

void
tfsm_buffer_commit (TfsmBuffer *buffer, TfsmMachine *edited, TfsmSelection *selection, guint series)
{
  if (!changes_nothing (buffer, edited))
    record (buffer, edited, selection, NULL, series);
  else if (selection)
    tfsm_buffer_select (buffer, selection);
}

void
tfsm_buffer_commit_routed (TfsmBuffer *buffer, TfsmMachine *edited, GBytes *routes)
{
  g_auto (TfsmRevision) revision = { 0 };

  if (!changes_nothing (buffer, edited))
    {
      record (buffer, edited, NULL, routes, 0);
      return;
    }

  /* The routes alone may differ, which is no step of the history. */
  tfsm_revision_from_machine (&revision, buffer->machine);
  adopt (buffer, &revision, NULL, routes);
}

void
tfsm_buffer_undo (TfsmBuffer *buffer)
{
  if (tfsm_history_undo (buffer->history))
    read_text (buffer);
}

void
tfsm_buffer_redo (TfsmBuffer *buffer)
{
  if (tfsm_history_redo (buffer->history))
    read_text (buffer);
}

void
tfsm_buffer_select (TfsmBuffer *buffer, TfsmSelection *selection)
{
  tfsm_selection_free (buffer->selection);
  buffer->selection = selection;
  buffer->is_chosen = TRUE;
  notify (buffer, TFSM_CHANGED_SELECTION);
}
