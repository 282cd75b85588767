/* Shared by pane.c, which shows things, and pane-actions.c, which takes commands. */
#pragma once

#include "app/canvas/canvas-editor.h"
#include "app/canvas/canvas-links.h"
#include "app/pages/pane.h"
#include "app/panels/state-table.h"

struct _TfsmPane
{
  GtkBox parent_instance;

  AdwBin *title_bin;
  GtkLabel *title;
  GtkLabel *size;
  GtkSpinner *spinner;
  GtkButton *enlarge_button;
  GtkSearchBar *search_bar;
  GtkEditable *search;
  GtkLabel *matches;
  GtkWidget *diagram;
  TfsmStateTable *table;
  TfsmCanvasEditor *editor;
  GtkWidget *zoom_buttons;
  GtkWidget *notice;
  GtkImage *notice_icon;
  GtkLabel *notice_text;
  GtkWidget *offers;
  GtkWidget *footer;
  GtkLabel *footer_text;
  GtkWidget *whole_button;

  TfsmCanvas *canvas;
  TfsmCanvasLinks *links;
  TfsmDocument *document;
  TfsmResult *result; /* beside a document only for a neighbourhood in it */
  TfsmViewOptions options;
  GSimpleActionGroup *actions;
  GSignalGroup *document_signals;
  char *fixed_title;
  char *placeholder;
  gboolean shows_table;
  GPtrArray *hidden_neighbours;
  guint progress_timer;
  guint match; /* the one of the search that is shown */
};

/* NULL unless it shows a result that is ready. */
const TfsmView *tfsm_pane_get_view (TfsmPane *self);

/* The whole machine, or NULL. */
const TfsmMachine *tfsm_pane_get_machine (TfsmPane *self);

void tfsm_pane_refresh (TfsmPane *self);

/* Draws only the neighbourhood of the state called @name, or with NULL everything again. */
void tfsm_pane_set_centre (TfsmPane *self, const char *name);

void tfsm_pane_add_actions (TfsmPane *self);
void tfsm_pane_update_actions (TfsmPane *self);
