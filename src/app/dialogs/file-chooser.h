/* Asks for files. @near is any widget of the window. */
#pragma once

#include <gtk/gtk.h>

/* Called with an array of GFile, which is empty if the user thought better of it. */
typedef void (*TfsmFilesFunc) (GPtrArray *files, gpointer data);

void tfsm_choose_files_to_open (GtkWidget *near, TfsmFilesFunc done, gpointer data);

/* Called with NULL if the user thought better of it, or has been told that the place will not do.
 */
typedef void (*TfsmPathFunc) (const char *path, gpointer data);

/* @folder may be NULL. */
void tfsm_choose_file_to_open (
    GtkWidget *near, const char *title, const char *folder, TfsmPathFunc done, gpointer data);
void tfsm_choose_file_to_save (GtkWidget *near,
                               const char *title,
                               const char *folder,
                               const char *name,
                               TfsmPathFunc done,
                               gpointer data);
