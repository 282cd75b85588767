/* An open machine: a buffer with a title. Its file is the matter of document-file.h, and its
 * layout that of document-layout.h.
 *
 * Its property "title" is the marked title.
 *
 * Signals:
 *   "changed"        anything but the selection has changed
 *   "selected"       the selection has
 *   "arranged"       all states have new places
 *   "reveal"         asks views to bring the selection into sight
 *   "finish-typing"  asks entries to hand in their text; one that cannot says why, and returns TRUE
 *   "cancel-typing"  asks them to give it up; one that had any returns TRUE */
#pragma once

#include "edit/buffer/buffer.h"

#include <gio/gio.h>

#define TFSM_TYPE_DOCUMENT (tfsm_document_get_type ())
G_DECLARE_FINAL_TYPE (TfsmDocument, tfsm_document, TFSM, DOCUMENT, GObject)

/* One that has no file yet. It counts as unsaved only once it is edited. May be called from any
 * thread. */
TfsmDocument *tfsm_document_new (const char *title, const char *text);

gboolean tfsm_document_is_modified (TfsmDocument *self);

/* For a new document that could not be made again if it were closed. */
void tfsm_document_mark_unsaved (TfsmDocument *self);

/* The name of its file, or the title it was given; the same without an extension; and the same
 * with a mark if it is modified. */
const char *tfsm_document_get_title (TfsmDocument *self);
char *tfsm_document_get_stem (TfsmDocument *self);
char *tfsm_document_get_marked_title (TfsmDocument *self);

TfsmBuffer *tfsm_document_get_buffer (TfsmDocument *self);

/* The machine for analysis, which is another object only when its behaviour has changed. Fails
 * while the text cannot be read. */
const TfsmMachine *tfsm_document_get_behaviour (TfsmDocument *self, GError **error);

void tfsm_document_reveal (TfsmDocument *self, TfsmItem item);
