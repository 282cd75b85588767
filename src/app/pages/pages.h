/* The pages of the window. The tabs, their keys and --page all come from this table. */
#pragma once

#include "app/documents/workspace.h"

typedef struct
{
  const char *id;
  const char *title; /* marked for translation, with a mnemonic */
  const char *icon;
  const char *key;
  gboolean shows_pair; /* it is about the two machines that are compared, not the current one */
  GtkWidget *(*create) (TfsmWorkspace *workspace);
} TfsmPage;

/* Ends with a row of zeros. */
extern const TfsmPage tfsm_pages[];

/* Returns NULL if there is no such page. */
const TfsmPage *tfsm_page_by_id (const char *id);

/* "draw, abstraction, compare, test". */
char *tfsm_list_pages (void);
