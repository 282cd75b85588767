/* An open machine: a buffer, and the file that it belongs to.
 *
 * Signals: "changed", for anything but the selection; "selected"; "arranged", after a new layout;
 * "reveal", which asks views to
 * bring the selection into sight; and "flush", which asks them to hand in what is half typed. */
#pragma once

#include "edit/buffer.h"
#include "edit/draft.h"

#include <gio/gio.h>

#define TFSM_TYPE_DOCUMENT (tfsm_document_get_type ())
G_DECLARE_FINAL_TYPE (TfsmDocument, tfsm_document, TFSM, DOCUMENT, GObject)

/* One that has no file yet. It counts as unsaved only once it is edited. */
TfsmDocument *tfsm_document_new (const char *title, const char *text);

/* May be called from any thread. Text with errors opens; what is not text does not. */
TfsmDocument *tfsm_document_open (const char *path, GError **error);

TfsmDocument *tfsm_document_from_draft (const TfsmDraftContent *content);
void tfsm_document_to_draft (TfsmDocument *self, TfsmDraftContent *content);

gboolean tfsm_document_save (TfsmDocument *self, const char *path, GError **error);

/* Takes the text that is in the file now, as a step that can be undone. */
gboolean tfsm_document_reload (TfsmDocument *self, GError **error);

/* Whether the file differs from what was last opened or saved. The first looks now; the second
 * tells what was last noticed and has not been dismissed. */
gboolean tfsm_document_check_disk (TfsmDocument *self);
gboolean tfsm_document_is_outdated (TfsmDocument *self);

/* Something that the user should be told about how it was opened, or NULL. */
const char *tfsm_document_get_notice (TfsmDocument *self);
void tfsm_document_dismiss (TfsmDocument *self);

gboolean tfsm_document_is_modified (TfsmDocument *self);

/* The name of its file, or the title it was given; the same without an extension; and the same
 * with a mark if it is modified. */
const char *tfsm_document_get_title (TfsmDocument *self);
char *tfsm_document_get_stem (TfsmDocument *self);
char *tfsm_document_get_marked_title (TfsmDocument *self);
const char *tfsm_document_get_path (TfsmDocument *self);

/* Its file, or else the one that it was imported from; or NULL. */
const char *tfsm_document_get_origin (TfsmDocument *self);

TfsmBuffer *tfsm_document_get_buffer (TfsmDocument *self);

/* The machine for analysis. Fails while the text cannot be read. */
const TfsmMachine *tfsm_document_get_machine (TfsmDocument *self, GError **error);

/* Has the machine laid out in the background if it needs to be, and returns whether that, or
 * arranging, is under way. */
gboolean tfsm_document_lay_out (TfsmDocument *self);

/* Lets Graphviz place everything anew, as one step. An edit meanwhile cancels it. */
void tfsm_document_arrange (TfsmDocument *self);

void tfsm_document_reveal (TfsmDocument *self, TfsmItem item);
void tfsm_document_flush (TfsmDocument *self);
