#include "edit/buffer/draft.h"

static guint
count_abandoned (void)
{
  g_autoptr (GPtrArray) drafts = tfsm_draft_claim_abandoned ();

  g_ptr_array_set_free_func (drafts, (GDestroyNotify) tfsm_draft_free);
  return drafts->len;
}

static void
draft_comes_back_whole_once_its_owner_is_gone (void)
{
  TfsmDraftContent written = { "a b%\n", "/odd \xFF/m.tfsm", NULL, "half typed [0,\n∞" };
  g_auto (TfsmDraftContent) found = { 0 };
  TfsmDraft *draft = tfsm_draft_new ();

  g_assert_true (tfsm_draft_write (draft, &written, NULL));
  g_assert_cmpuint (count_abandoned (), ==, 0);
  tfsm_draft_free (draft);

  g_autoptr (GPtrArray) drafts = tfsm_draft_claim_abandoned ();
  g_assert_cmpuint (drafts->len, ==, 1);
  g_assert_true (tfsm_draft_read (drafts->pdata[0], &found));
  g_assert_cmpstr (found.title, ==, written.title);
  g_assert_cmpstr (found.path, ==, written.path);
  g_assert_null (found.checksum);
  g_assert_cmpstr (found.text, ==, written.text);

  tfsm_draft_delete (drafts->pdata[0]);
  tfsm_draft_free (drafts->pdata[0]);
  g_assert_cmpuint (count_abandoned (), ==, 0);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, G_TEST_OPTION_ISOLATE_DIRS, NULL);
  g_test_add_func ("/draft/draft-comes-back-whole-once-its-owner-is-gone",
                   draft_comes_back_whole_once_its_owner_is_gone);
  return g_test_run ();
}
