/* The files that were opened or saved lately, in the desktop's list. */
#pragma once

#include <gtk/gtk.h>

void tfsm_recent_add (const char *path);

/* The paths of the latest few that still exist, newest first. */
GStrv tfsm_recent_list (void);

/* Keeps @menu filled with an item for each of them. */
void tfsm_recent_fill_menu (GMenu *menu);
