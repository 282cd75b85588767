/* A row that shows a long job at work, with a button that stops it. It goes when the job does, and
 * emits "stopped" if the user was the cause. */
#pragma once

#include "app/job.h"

#include <gtk/gtk.h>

#define TFSM_TYPE_PROGRESS (tfsm_progress_get_type ())
G_DECLARE_FINAL_TYPE (TfsmProgress, tfsm_progress, TFSM, PROGRESS, GtkBox)

/* Makes @box the place for the rows of its window. */
void tfsm_set_progress_area (GtkBox *box);

/* Starts a job whose owner is the window of @near. Takes @data. Closing the window cancels it. */
TfsmProgress *
tfsm_progress_start (GtkWidget *near, const char *text, const TfsmJobType *type, gpointer data);
