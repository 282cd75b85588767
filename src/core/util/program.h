/* Finds the translations and other files that belong to the running program. */
#pragma once

/* Takes the user's locale, and finds our translations: in the build tree, or where they are
 * installed. Messages are UTF-8 in any locale, like the files. */
void tfsm_set_up_language (void);

/* @relative, from the folder of the running program. */
char *tfsm_path_near_program (const char *relative);

/* The path of the helper program @name: where it is installed, or in the build tree in src/@folder.
 */
char *tfsm_find_helper (const char *name, const char *folder);

/* For a program that makes and frees the same large arrays again and again: has the C library keep
 * them, since memory fresh from the system costs more than filling it. */
void tfsm_keep_freed_memory (void);
