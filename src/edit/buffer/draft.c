#include "edit/buffer/draft.h"

#include "formats/replace.h"

#include <fcntl.h>
#include <glib/gstdio.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

#define HEADER "# tfsm-draft 1 "
#define EXTENSION ".tfsm"

struct TfsmDraft
{
  char *path;
  char *lock_path;
  int lock; /* a descriptor, or -1 */
};

void
tfsm_draft_content_clear (TfsmDraftContent *content)
{
  g_clear_pointer (&content->title, g_free);
  g_clear_pointer (&content->path, g_free);
  g_clear_pointer (&content->checksum, g_free);
  g_clear_pointer (&content->text, g_free);
}

static char *
drafts_folder (void)
{
  return g_build_filename (g_get_user_state_dir (), "tfsm-editor", "drafts", NULL);
}

static TfsmDraft *
draft_called (const char *name)
{
  g_autofree char *folder = drafts_folder ();
  TfsmDraft *draft = g_new (TfsmDraft, 1);

  draft->path = g_build_filename (folder, name, NULL);
  draft->lock_path = g_strconcat (draft->path, ".lock", NULL);
  draft->lock = -1;
  return draft;
}

TfsmDraft *
tfsm_draft_new (void)
{
  g_autofree char *name =
      g_strdup_printf ("%" G_GINT64_FORMAT "-%08x" EXTENSION, g_get_real_time (), g_random_int ());

  return draft_called (name);
}

static gboolean
take_lock (TfsmDraft *draft)
{
  if (draft->lock < 0)
    draft->lock = g_open (draft->lock_path, O_RDWR | O_CREAT | O_CLOEXEC, 0600);
  return draft->lock >= 0 && flock (draft->lock, LOCK_EX | LOCK_NB) == 0;
}

static int
compare_paths (gconstpointer a, gconstpointer b)
{
  return strcmp ((*(TfsmDraft *const *) a)->path, (*(TfsmDraft *const *) b)->path);
}

GPtrArray *
tfsm_draft_claim_abandoned (void)
{
  GPtrArray *drafts = g_ptr_array_new ();
  g_autofree char *path = drafts_folder ();
  g_autoptr (GDir) folder = g_dir_open (path, 0, NULL);

  for (const char *name; folder && (name = g_dir_read_name (folder));)
    {
      TfsmDraft *draft = draft_called (name);

      if (g_str_has_suffix (name, EXTENSION) && take_lock (draft))
        g_ptr_array_add (drafts, draft);
      else
        tfsm_draft_free (draft);
    }
  g_ptr_array_sort (drafts, compare_paths);
  return drafts;
}

static char *
decode (const char *field)
{
  return *field ? g_uri_unescape_string (field, NULL) : NULL;
}

gboolean
tfsm_draft_read (const TfsmDraft *draft, TfsmDraftContent *content)
{
  g_autofree char *all = NULL;

  if (!g_file_get_contents (draft->path, &all, NULL, NULL) || !g_str_has_prefix (all, HEADER)
      || !strchr (all, '\n') || !g_utf8_validate (all, -1, NULL))
    return FALSE;

  char *end = strchr (all, '\n');
  *end = '\0';
  g_auto (GStrv) fields = g_strsplit (all + strlen (HEADER), " ", -1);
  g_autofree char *title = g_strv_length (fields) >= 3 ? decode (fields[0]) : NULL;
  if (!title)
    return FALSE;
  *content = (TfsmDraftContent){ g_utf8_make_valid (title, -1), decode (fields[1]),
                                 decode (fields[2]), g_strdup (end + 1) };
  return TRUE;
}

gboolean
tfsm_draft_write (TfsmDraft *draft, const TfsmDraftContent *content, GError **error)
{
  const char *const fields[] = { content->title, content->path, content->checksum };
  g_autoptr (GString) all = g_string_new (HEADER);
  g_autofree char *folder = drafts_folder ();

  for (guint i = 0; i < G_N_ELEMENTS (fields); i++)
    {
      g_string_append_uri_escaped (all, fields[i] ? fields[i] : "", "/", FALSE);
      g_string_append_c (all, i + 1 < G_N_ELEMENTS (fields) ? ' ' : '\n');
    }
  g_string_append (all, content->text);

  /* If either of these fails, so does the write, with the reason; or else only the lock is missing.
   */
  g_mkdir_with_parents (folder, 0700);
  take_lock (draft);
  return tfsm_file_write (draft->path, all->str, all->len, error);
}

static void
release_lock (TfsmDraft *draft)
{
  if (draft->lock >= 0)
    close (draft->lock);
  draft->lock = -1;
}

void
tfsm_draft_delete (TfsmDraft *draft)
{
  g_unlink (draft->path);
  g_unlink (draft->lock_path);
  release_lock (draft);
}

void
tfsm_draft_free (TfsmDraft *draft)
{
  release_lock (draft);
  g_free (draft->path);
  g_free (draft->lock_path);
  g_free (draft);
}
