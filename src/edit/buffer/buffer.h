/* A machine being edited: its text with its history, its behaviour and its drawing.
 *
 * An edit on the canvas changes a copy of the machine, which is then written out; an edit of the
 * text is read in. Text that cannot be read is kept, and the last machine with it. */
#pragma once

#include "edit/buffer/history.h"
#include "edit/buffer/revision.h"
#include "edit/selection.h"

typedef enum
{
  TFSM_CHANGED_CONTENT,
  TFSM_CHANGED_SELECTION,
} TfsmBufferChange;

/* Its members may be read, but are set only by the functions below. */
typedef struct
{
  TfsmHistory *history;
  TfsmMachine *machine; /* all that the text says */

  /* The same without comments and drawing data. It stays the very same object for as long as only
   * those change, so results that depend on it alone need no computing again. */
  TfsmMachine *behaviour;

  gboolean unreadable;   /* the text has syntax errors, and @machine is from an earlier one */
  GPtrArray *problems;   /* those errors, or else the problems of @machine */
  gboolean has_warnings; /* as in TfsmRevision */
  TfsmScene *scene;      /* NULL, or of an earlier machine, until tfsm_buffer_set_scene() */
  TfsmSelection *selection;
  gboolean is_chosen; /* the user selected that, and has made no edit since */
  GHashTable *places;
  TfsmScene *laid_out; /* the last from tfsm_buffer_set_scene(), or NULL */
  TfsmScene
      *other_style; /* the drawing before the last change of style, or NULL; commands.c sets it */

  void (*changed) (gpointer listener, TfsmBufferChange change);
  gpointer listener;
} TfsmBuffer;

TfsmBuffer *tfsm_buffer_new (const char *text);
void tfsm_buffer_free (TfsmBuffer *buffer);

static inline const char *
tfsm_buffer_text (const TfsmBuffer *buffer)
{
  return tfsm_history_text (buffer->history);
}

/* Whether nothing is drawn yet, in which case having no initial state is no fault. */
static inline gboolean
tfsm_buffer_is_blank (const TfsmBuffer *buffer)
{
  return !buffer->unreadable && buffer->machine->states->len == 0;
}

/* Whether the machine waits for tfsm_lay_out(), which is too slow to be run here. */
gboolean tfsm_buffer_needs_scene (const TfsmBuffer *buffer);
void tfsm_buffer_set_scene (TfsmBuffer *buffer, TfsmScene *scene);

/* Whether the text is readable and drawn, so that the drawing can be edited. */
gboolean tfsm_buffer_is_drawable (const TfsmBuffer *buffer);

/* Each change is one step of the history; for @series, see tfsm_history_record(). */
void tfsm_buffer_set_text (TfsmBuffer *buffer, const char *text, guint series);

/* The same for a text that has been read into @revision, which is used up. */
void tfsm_buffer_set_revision (TfsmBuffer *buffer, const char *text, TfsmRevision *revision);

/* Returns a copy of the machine to change, in which each state has the place it has on the screen.
 */
TfsmMachine *tfsm_buffer_begin (const TfsmBuffer *buffer);

/* Makes @edited the machine; it must not be changed afterwards. Takes @selection, of that machine;
 * NULL keeps what is selected. */
void tfsm_buffer_commit (TfsmBuffer *buffer,
                         TfsmMachine *edited,
                         TfsmSelection *selection,
                         guint series);

/* The same for an edit whose @routes are decided, as tfsm_reroute() takes them. */
void tfsm_buffer_commit_routed (TfsmBuffer *buffer, TfsmMachine *edited, GBytes *routes);

void tfsm_buffer_undo (TfsmBuffer *buffer);
void tfsm_buffer_redo (TfsmBuffer *buffer);

/* Takes @selection. */
void tfsm_buffer_select (TfsmBuffer *buffer, TfsmSelection *selection);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TfsmBuffer, tfsm_buffer_free)
