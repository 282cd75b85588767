#include "config.h"

#include "app/pages/pages.h"

#include "app/pages/abstraction-page.h"
#include "app/pages/compare-page.h"
#include "app/pages/draw-page.h"
#include "app/pages/test-page.h"

#include <glib/gi18n.h>

const TfsmPage tfsm_pages[] = {
  { "draw", N_ ("_Draw"), "document-edit-symbolic", "<Alt>1", FALSE, tfsm_draw_page_new },
  { "abstraction", N_ ("_Abstraction"), "tfsm-abstraction-symbolic", "<Alt>2", FALSE,
    tfsm_abstraction_page_new },
  { "compare", N_ ("_Compare"), "tfsm-compare-symbolic", "<Alt>3", TRUE, tfsm_compare_page_new },
  { "test", N_ ("_Test"), "tfsm-test-symbolic", "<Alt>4", FALSE, tfsm_test_page_new },
  { NULL },
};

const TfsmPage *
tfsm_page_by_id (const char *id)
{
  for (const TfsmPage *page = tfsm_pages; page->id; page++)
    if (g_strcmp0 (page->id, id) == 0)
      return page;
  return NULL;
}

char *
tfsm_list_pages (void)
{
  GString *list = g_string_new (tfsm_pages[0].id);

  for (const TfsmPage *page = tfsm_pages + 1; page->id; page++)
    g_string_append_printf (list, ", %s", page->id);
  return g_string_free (list, FALSE);
}
