/* Unsaved work, kept on disk so that it outlives a crash.
 *
 * A draft is the text of the machine behind one comment line, so any editor can rescue it:
 *   # tfsm-draft 1 TITLE PATH CHECKSUM
 * with the three percent-encoded, and empty where there is none. A lock on a file beside it tells
 * other processes that its owner lives. */
#pragma once

#include <glib.h>

typedef struct
{
  char *title;
  char *path;     /* of the file that it was opened from or saved to, or NULL */
  char *checksum; /* of that file as it was then, or NULL */
  char *text;
} TfsmDraftContent;

void tfsm_draft_content_clear (TfsmDraftContent *content);

typedef struct TfsmDraft TfsmDraft;

/* Touches nothing on disk until it is written. */
TfsmDraft *tfsm_draft_new (void);

/* Returns the drafts, as TfsmDraft, whose owners have gone, oldest first. They are now the
 * caller's. */
GPtrArray *tfsm_draft_claim_abandoned (void);

gboolean tfsm_draft_read (const TfsmDraft *draft, TfsmDraftContent *content);
gboolean tfsm_draft_write (TfsmDraft *draft, const TfsmDraftContent *content, GError **error);
void tfsm_draft_delete (TfsmDraft *draft);

/* Leaves the draft on disk, for the next start to find. */
void tfsm_draft_free (TfsmDraft *draft);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (TfsmDraftContent, tfsm_draft_content_clear)
