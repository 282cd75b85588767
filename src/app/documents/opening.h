#pragma once

#include "app/window.h"

/* Reads the files at @paths in another thread, then shows them in @window, in their order, and
 * reports those that cannot be opened. Unless @page is given, two files are shown on Compare. */
void tfsm_open_files (TfsmWindow *window, const char *const *paths, const char *page);
