/* The small dialogs that several parts of the window need. */
#pragma once

#include <adwaita.h>

/* Shows a message that has to be dismissed. @near is any widget of the window. */
void tfsm_show_error (GtkWidget *near, const char *heading, const char *body);

/* Shows a passing message. @text is not markup. */
void tfsm_show_toast (GtkWidget *near, const char *text);

/* Puts a timed word on the clipboard, and says so. */
void tfsm_copy_word (GtkWidget *near, const char *text);

/* Called with the local paths that were chosen, or NULL if the user thought better of it. */
typedef void (*TfsmPathsFunc) (const char *const *paths, gpointer data);

void tfsm_choose_files_to_open (GtkWidget *near, TfsmPathsFunc done, gpointer data);

/* @folder may be NULL. */
void tfsm_choose_file_to_save (GtkWidget *near,
                               const char *title,
                               const char *folder,
                               const char *name,
                               TfsmPathsFunc done,
                               gpointer data);

/* @text with its first letter in upper case, for a message that stands alone. */
char *tfsm_sentence (const char *text);
