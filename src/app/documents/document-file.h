/* The file of a document: opening, saving, reloading, and watching it for changes. The main thread
 * never waits for the file to be read or written. */
#pragma once

#include "app/documents/document.h"
#include "edit/buffer/draft.h"

/* @error is NULL after success. */
typedef void (*TfsmFileDone) (const GError *error, gpointer data);

/* For another thread. Text with errors opens; what is not text does not. */
TfsmDocument *tfsm_document_open (const char *path, GError **error);

/* Starts to watch the file of a document that was opened, in the main thread. */
void tfsm_document_watch (TfsmDocument *self);

TfsmDocument *tfsm_document_from_draft (const TfsmDraftContent *content);
void tfsm_document_to_draft (TfsmDocument *self, TfsmDraftContent *content);

/* Saves the text as it is now, after any saves that are under way. Unless it may @overwrite, it
 * fails with G_IO_ERROR_WRONG_ETAG if another program has changed the file. */
void tfsm_document_save (
    TfsmDocument *self, const char *path, gboolean overwrite, TfsmFileDone done, gpointer data);

/* Calls @done once no save is under way, which may be at once. */
void tfsm_document_wait_for_saves (TfsmDocument *self, TfsmFileDone done, gpointer data);
gboolean tfsm_document_is_saving (TfsmDocument *self);

/* Takes the text that is in the file now, as a step that can be undone. */
void tfsm_document_reload (TfsmDocument *self, TfsmFileDone done, gpointer data);

/* Its file; and that or else the one that it was imported from. Each may be NULL. */
const char *tfsm_document_get_path (TfsmDocument *self);
char *tfsm_document_get_folder (TfsmDocument *self);
const char *tfsm_document_get_origin (TfsmDocument *self);

/* What the user should be told, until it is dismissed: that another program has changed the file,
 * that the document comes from a draft, that its file had lists of inputs or catch-alls, and
 * anything else in words, or NULL. */
gboolean tfsm_document_is_outdated (TfsmDocument *self);
gboolean tfsm_document_is_recovered (TfsmDocument *self);
gboolean tfsm_document_offers_expanding (TfsmDocument *self);
const char *tfsm_document_get_notice (TfsmDocument *self);
void tfsm_document_dismiss (TfsmDocument *self);
