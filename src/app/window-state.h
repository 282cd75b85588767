/* Remembers the size of the window, its dividers, and what the user chose for the sidebar. */
#pragma once

#include <gtk/gtk.h>

typedef enum
{
  TFSM_CHOICE_NONE, /* the window decides */
  TFSM_CHOICE_SHOWN,
  TFSM_CHOICE_HIDDEN,
} TfsmChoice;

typedef struct
{
  TfsmChoice beside_one; /* on the pages about one machine */
  TfsmChoice beside_pair;
} TfsmSidebarChoices;

/* Restores them now, and saves them when @window closes. @sidebar must last as long as it does. */
void tfsm_window_state_keep (GtkWindow *window, TfsmSidebarChoices *sidebar);
