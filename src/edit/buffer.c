#include "edit/buffer.h"

#include "core/model/check.h"
#include "diagram/layout/layout.h"
#include "edit/operations.h"
#include "formats/text/reader.h"
#include "formats/text/writer.h"

static void
notify (TfsmBuffer *buffer, TfsmChange change)
{
  if (buffer->changed)
    buffer->changed (buffer->listener, change);
}

static void
adopt_scene (TfsmBuffer *buffer, TfsmScene *scene)
{
  g_clear_pointer (&buffer->scene, tfsm_scene_unref);
  buffer->scene = scene;
  if (scene)
    tfsm_places_remember (buffer->places, scene);
}

/* Takes @machine and @selection. */
static void
adopt_machine (TfsmBuffer *buffer, TfsmMachine *machine, TfsmSelection *selection)
{
  g_autoptr (TfsmMachine) old_machine = buffer->machine;
  g_autoptr (TfsmSelection) old_selection = buffer->selection;
  TfsmScene *scene = tfsm_lay_out_quickly (machine, TFSM_NOTATION_PLAIN, buffer->places);

  buffer->machine = machine;
  buffer->selection =
      selection ? selection : tfsm_selection_carry_over (old_selection, old_machine, machine);
  g_ptr_array_extend_and_steal (buffer->problems, tfsm_check (machine));
  if (scene || !tfsm_can_draw (machine, NULL))
    adopt_scene (buffer, scene);
}

/* Takes @selection. */
static void
read_text (TfsmBuffer *buffer, TfsmSelection *selection)
{
  g_ptr_array_set_size (buffer->problems, 0);

  TfsmMachine *machine = tfsm_text_read (tfsm_buffer_text (buffer), buffer->problems);
  buffer->unreadable = !machine;
  if (machine)
    adopt_machine (buffer, machine, selection);
  else if (selection)
    tfsm_selection_free (selection);
  notify (buffer, TFSM_CHANGED_CONTENT);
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
  read_text (buffer, NULL);
  return buffer;
}

void
tfsm_buffer_free (TfsmBuffer *buffer)
{
  tfsm_history_free (buffer->history);
  tfsm_machine_unref (buffer->machine);
  g_ptr_array_unref (buffer->problems);
  g_clear_pointer (&buffer->scene, tfsm_scene_unref);
  tfsm_selection_free (buffer->selection);
  g_hash_table_unref (buffer->places);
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
    read_text (buffer, NULL);
}

TfsmMachine *
tfsm_buffer_begin (const TfsmBuffer *buffer)
{
  TfsmMachine *copy = tfsm_machine_copy (buffer->machine, NULL);

  for (TfsmId state = 0; !tfsm_buffer_needs_scene (buffer) && state < copy->states->len; state++)
    tfsm_place_state (copy, state, buffer->scene->nodes[state].centre);
  return copy;
}

/* An edit that comes to nothing must not rewrite the text, however it was typed. */
static gboolean
changes_nothing (const TfsmBuffer *buffer, const GString *text)
{
  g_autoptr (TfsmMachine) unchanged = tfsm_buffer_begin (buffer);
  g_autoptr (GString) unchanged_text = tfsm_text_write (unchanged);

  return g_string_equal (text, unchanged_text);
}

void
tfsm_buffer_commit (TfsmBuffer *buffer,
                    const TfsmMachine *edited,
                    TfsmSelection *selection,
                    guint series)
{
  g_autoptr (GString) text = tfsm_text_write (edited);

  if (!changes_nothing (buffer, text) && tfsm_history_record (buffer->history, text->str, series))
    read_text (buffer, selection);
  else if (selection)
    tfsm_buffer_select (buffer, selection);
}

void
tfsm_buffer_undo (TfsmBuffer *buffer)
{
  if (tfsm_history_undo (buffer->history))
    read_text (buffer, NULL);
}

void
tfsm_buffer_redo (TfsmBuffer *buffer)
{
  if (tfsm_history_redo (buffer->history))
    read_text (buffer, NULL);
}

void
tfsm_buffer_retract (TfsmBuffer *buffer, guint series)
{
  if (tfsm_history_retract (buffer->history, series))
    read_text (buffer, NULL);
}

void
tfsm_buffer_select (TfsmBuffer *buffer, TfsmSelection *selection)
{
  tfsm_selection_free (buffer->selection);
  buffer->selection = selection;
  notify (buffer, TFSM_CHANGED_SELECTION);
}
